// The default-groups RFC, on defaults outside a group.
#![feature(assoc_default_groups, specialization)]

// "Background and The status quo", (1): without a default, an impl gives every item.
trait Gauge {
    type Reading;
    const IDLE: Self::Reading;
}
impl Gauge for u8 { const IDLE: Self::Reading = loop {}; } //~ ERROR E0046

// (2) and (3): provided items may not assume the default...
trait Meter {
    type Reading = f32;
    const IDLE: Self::Reading = 0.5f32; //~ ERROR E0308
    fn volts(reading: Self::Reading) -> f32 { reading } //~ ERROR E0308
    fn relay(reading: Self::Reading) -> Self::Reading { reading }
}
// (4): ...as an impl may replace the type alone.
impl Meter for u8 { type Reading = String; }
// "Semantics and type checking": an impl that leaves it out has the default.
impl Meter for u16 { fn volts(reading: f32) -> f32 { reading } }
//? <u8 as Meter>::Reading = String => yes
//? <u16 as Meter>::Reading = f32 => yes

// "Changes in this RFC", (5): the same goes for a `default type` in an impl.
trait Dial {
    type Reading;
    fn volts(reading: Self::Reading) -> f32;
}
impl<E> Dial for Option<E> {
    default type Reading = f32;
    default fn volts(reading: Self::Reading) -> f32 { reading } //~ ERROR E0308
}

// "Semantics and type checking": nor may the value of a const be assumed.
trait Frame {
    const WIDTH: usize = 2; //~ DEF width
    fn blank() {
        let _: [u8; Self::WIDTH] = [0, 0]; //~ ERROR E0308
    }
}
// "Consistency with associated `const`s": ungrouped items are overridden one by one.
impl Frame for u8 { fn blank() {} } //~ DEF blank
//> <u8 as Frame>::WIDTH => width
//> <u8 as Frame>::blank => blank
