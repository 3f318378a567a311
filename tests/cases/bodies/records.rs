// Fields, and the expressions that make structs and variants.
struct Pair<T> { left: T, right: u8 }
enum Shape { Circle { radius: f32 } }
type Letters = Pair<char>;
type Byte = u8;

fn made(boxed: &Box<Pair<(i8, bool)>>) {
    let pair = Pair { left: 1u16, right: 2 }; //~ TYPE pair: Pair<u16>
    let updated = Pair { right: 3, ..pair }; //~ TYPE updated: Pair<u16>
    let aliased = Letters { left: 'c', right: 0 }; //~ TYPE aliased: Pair<char>
    let deep = boxed.left.1; //~ TYPE deep: bool
}

fn missing() { Pair { left: 1 }; } //~ ERROR E0063
fn extra() { Pair { left: 1, right: 2, up: 3 }; } //~ ERROR E0560
fn in_variant() { Shape::Circle { radius: 1.0, side: 2.0 }; } //~ ERROR E0559
fn no_record() { Byte {}; } //~ ERROR E0071
fn wrong_type() { Letters { left: true, right: 0 }; } //~ ERROR E0308
fn no_field(pair: Letters) { pair.up; } //~ ERROR E0609
fn past_the_end(pair: (u8, u8)) { pair.2; } //~ ERROR E0609

// The expected type decides the projections in the fields, and so the coercions to them.
trait Extra { type State; }
struct Borrowed<'a, E: Extra> { state: &'a mut E::State }
fn borrow<E: Extra>(state: &mut Box<E::State>) -> Borrowed<'_, E> { Borrowed { state } }
