// What a cast infers without the gate, a default does not decide otherwise.
#![feature(default_type_parameter_fallback)]

struct Pair<A, B = A>(A, B);

fn pair<A, B>(_: *mut A, _: *mut B) -> Option<Pair<A, B>> { None }
fn make<T = u8>() -> T { loop {} }
fn take<T = u8>(value: T) -> T { value }

fn pointers<A, B>(a: &mut A, b: &mut B) {
    let mut both = Pair(make(), make()); //~ TYPE both: Pair<A, B>
    both = pair(a as *mut _, b as *mut _).unwrap();
}

// A cast from or to a type that is wholly unknown infers nothing.
fn numbers() {
    let narrow = make(); //~ TYPE narrow: u8
    let _ = narrow as u64;
    let cast = take(300u16 as _); //~ TYPE cast: u8
}
