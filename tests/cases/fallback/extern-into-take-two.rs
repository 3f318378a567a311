//@ extern: auxiliary/gated.rs auxiliary/stable.rs
#![feature(default_type_parameter_fallback_take_two)]
fn torch<T = _>() -> stable::Torch<T> { stable::Torch(None) }
fn shade<T = _>() -> Option<gated::Shade<T>> { None }
fn linted<T>(_: stable::Torch<T>) {} //~ WARN default_not_elided
fn differ<T = _>(_: stable::Torch<T>, _: gated::Shade<T>) {} //~ ERROR cannot_elide_default
fn main() {
    let a = torch(); //~ TYPE a: Torch<i8>
    let b = shade(); //~ TYPE b: Option<Shade<u8>>
}
