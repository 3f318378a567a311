// The gate of the body's crate decides, whichever the default's crate has.
//@ extern: auxiliary/gated.rs auxiliary/stable.rs
#![feature(default_type_parameter_fallback)]
fn main() {
    let a = stable::Torch(None); //~ TYPE a: Torch<i8>
    let b: stable::Fuel = Some(true); //~ TYPE b: Option<bool>
    let c = gated::lamp(); //~ TYPE c: Lamp<u8>
    let d = gated::dim(1); //~ TYPE d: u16
    let e = gated::glow(None); //~ TYPE e: Option<char>
    let f: gated::Wick = Some(true); //~ TYPE f: Option<bool>
}
