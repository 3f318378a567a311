// The default of an alias is filled in as it is without a gate.
#![feature(default_type_parameter_fallback_take_two)]
type Outcome<T, E = char> = Result<T, E>;
struct Cell<T = u8>(Option<T>);
type Unlinted<T> = Cell<T>;
//? Outcome<u8> = Result<u8, char> => yes
fn main() {
    let a: Outcome<u8> = Ok(1); //~ TYPE a: Result<u8, char>
    let b: Outcome<u8, _> = Err(true); //~ TYPE b: Result<u8, bool>
}
fn fixed() { let _a: Outcome<u8> = Err(true); } //~ ERROR E0308
fn no_fallback() { let _a: Outcome<u8, _> = Ok(1); } //~ ERROR E0282
