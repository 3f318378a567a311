// The default of an alias is a fallback.
#![feature(default_type_parameter_fallback)]
type Outcome<T, E = char> = Result<T, E>;
type Both<A = u8, B = A> = Option<(A, B)>;
//? Outcome<u8> = Result<u8, char> => yes
//? Both<_, bool> = Option<(u8, bool)> => yes
fn main() {
    let a: Outcome<u8> = Ok(1); //~ TYPE a: Result<u8, char>
    let b: Outcome<u8> = Err(true); //~ TYPE b: Result<u8, bool>
    let c: Outcome<u8, _> = Ok(1); //~ TYPE c: Result<u8, char>
    let d: Both = None; //~ TYPE d: Option<(u8, u8)>
    let e = Outcome::Ok(true); //~ TYPE e: Result<bool, char>
}
