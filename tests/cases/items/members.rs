// An impl has its trait's items, once each, and no others.
trait Shape {
    type Unit;
    const SIDES: u8;
    fn area();
    fn describe() {}
}
impl Shape for u8 { type Unit = (); const SIDES: u8 = 3; fn area() {} }
impl Shape for u16 { const SIDES: u8 = 3; fn area() {} } //~ ERROR E0046
impl Shape for u32 { type Unit = (); fn area() {} } //~ ERROR E0046
impl Shape for u64 { type Unit = (); const SIDES: u8 = 3; } //~ ERROR E0046

trait Empty {}
impl Empty for u8 {
    fn extra() {} //~ ERROR E0407
    type Extra = (); //~ ERROR E0437
    const EXTRA: u8 = 0; //~ ERROR E0438
}

trait Provided { fn run() {} const LIMIT: u8 = 0; }
impl Provided for u8 {
    fn run() {}
    fn run() {} //~ ERROR E0201
}
impl Provided for u16 { const run: u8 = 0; } //~ ERROR E0323
impl Provided for u32 { fn LIMIT() {} } //~ ERROR E0324
impl Provided for u64 { type run = (); } //~ ERROR E0325
