// A crate without a gate gets no fallback from one that has it.
//@ extern: auxiliary/gated.rs
fn function() { gated::lamp(); } //~ ERROR E0282
fn from_an_impl() { gated::glow(None); } //~ ERROR E0282
fn main(shade: gated::Shade) {
    let a = gated::dim(1); //~ TYPE a: i32
    let b = shade; //~ TYPE b: Shade<u8>
    let c = gated::pair::<u8>(1); //~ TYPE c: Option<u8>
}
