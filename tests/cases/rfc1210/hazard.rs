// RFC 1210, "Detailed design" and "Hazard: interactions with type checking".
#![feature(specialization)]

// A concrete type wins over a bound that it meets.
trait Named { fn name(&self) -> u8; }
trait Caption { fn caption(&self) -> u8; }
struct City;
struct River;
impl Named for City { fn name(&self) -> u8 { 1 } }
impl Named for River { fn name(&self) -> u8 { 2 } }
impl<N: Named> Caption for N { default fn caption(&self) -> u8 { self.name() } } //~ DEF named
impl Caption for River { fn caption(&self) -> u8 { 0 } } //~ DEF river
fn captions() {
    City.caption(); //~ RUNS named
    River.caption(); //~ RUNS river
}

// Generic code may rely on a final type of a blanket impl...
trait Pack {
    type Parcel;
    fn pack(self) -> Self::Parcel;
}
impl<G> Pack for G {
    type Parcel = [G; 1];
    fn pack(self) -> [G; 1] { [self] }
}
fn relies<G>(goods: G) -> [G; 1] { goods.pack() }
//? forall<G> { <G as Pack>::Parcel = [G; 1] } => yes

// ...so no impl may replace it.
impl Pack for char {
    type Parcel = u32; //~ ERROR E0520
    fn pack(self) -> u32 { 0 } //~ ERROR E0520
}

// The same holds for any lifetime and type in the header.
struct Cursor<'t, E>(&'t E);
impl<'t, E> Iterator for Cursor<'t, E> {
    type Item = (usize, &'t E);
    fn next(&mut self) -> Option<(usize, &'t E)> { None }
}
fn step<'t, E>(mut cursor: Cursor<'t, E>) -> Option<(usize, &'t E)> { cursor.next() }
