// RFC 1210, "Default impls".
#![feature(specialization)]

// A child may leave out a `default` item, and must leave out a final one.
trait Door { fn open(); fn shut(); fn lock(); }
impl<D: Copy> Door for D {
    default fn open() {} //~ DEF any_open
    default fn shut() {}
    fn lock() {} //~ DEF any_lock
}
impl Door for u8 { fn shut() {} } //~ DEF byte_shut
impl Door for u16 { fn lock() {} } //~ ERROR E0520
//> <u8 as Door>::open => any_open
//> <u8 as Door>::shut => byte_shut
//> <u8 as Door>::lock => any_lock

// A `default impl` may leave out items, implements nothing, and seals nothing.
trait Codec { fn encode(); fn decode(); }
default impl<C: Copy> Codec for C { fn decode() {} } //~ DEF partial
impl Codec for u8 { fn encode() {} }
impl Codec for u16 { fn encode() {} fn decode() {} } //~ DEF own
impl Codec for u32 {} //~ ERROR E0046
fn assumes<C: Copy>() { <C as Codec>::decode() } //~ ERROR E0277
//? char: Codec => no
//> <u8 as Codec>::decode => partial
//> <u16 as Codec>::decode => own

// A provided method behaves as one in a blanket `default impl` does.
trait Sugared { fn hint() {} } //~ DEF sugared
trait Spelt { fn hint(); }
default impl<C> Spelt for C { fn hint() {} } //~ DEF spelt
impl Sugared for u8 {}
impl Spelt for u8 {}
//> <u8 as Sugared>::hint => sugared
//> <u8 as Spelt>::hint => spelt
//? u16: Sugared => no
//? u16: Spelt => no

// The rule of overlap applies to them too.
trait Hot {}
trait Wet {}
trait Weather { fn warn(); fn advise(); }
default impl<C: Hot> Weather for C { fn warn() {} }
default impl<C: Wet> Weather for C { fn advise() {} } //~ ERROR E0119
