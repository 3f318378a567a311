// Without a gate, a default is filled in where it is left out of a type, and does no more.
struct Tin<T = u8>(Option<T>);
trait Stamp<M = u8> { fn stamp(&self) -> Option<M> { None } }
impl Stamp<u8> for () {}
impl Stamp<char> for () {}
impl<T = u8> Tin<T> {} //~ ERROR invalid_type_param_default
trait Label { fn label<T = u8>(); } //~ ERROR invalid_type_param_default
fn hole(_: Tin<_>) {} //~ ERROR E0121
struct Elided<T = _>(Tin<T>); //~ ERROR E0121
fn not_linted<T>(_: Tin<T>) {}
fn filled_in() {
    let a: Tin = Tin(None); //~ TYPE a: Tin<u8>
    let b = Tin(Some(1)); //~ TYPE b: Tin<i32>
}
fn fixed() { let _a: Tin = Tin(Some(true)); } //~ ERROR E0308
fn hole_in_a_body() { let _a: Tin<_> = Tin(None); } //~ ERROR E0282
fn trait_parameter() { ().stamp(); } //~ ERROR E0283
