// Which ancestor an impl inherits an item from, and which one makes it final.
#![feature(specialization)]

// A `default impl` that leaves an item out seals nothing, and hides nothing above it.
trait Pack { fn open(); fn shut(); }
impl<T> Pack for T {
    default fn open() {}
    fn shut() {}
}
default impl<T> Pack for Option<T> {}
impl Pack for Option<u8> {
    fn open() {}
    fn shut() {} //~ ERROR E0520
}
impl Pack for Option<u16> {}

// Only the nearest definition counts, so a mistake is reported once.
trait Seal { fn press(); }
impl<T> Seal for T { fn press() {} }
impl<T> Seal for Option<T> { default fn press() {} } //~ ERROR E0520
impl Seal for Option<u8> { fn press() {} }

// An item that no ancestor defines is missing, however many there are.
trait Wrap { fn fold(); fn tie(); }
default impl<T> Wrap for T {}
default impl<T> Wrap for Option<T> { fn fold() {} }
impl Wrap for Option<u8> {} //~ ERROR E0046
impl Wrap for Option<u16> { fn tie() {} }

// Under two impls that overlap, neither is the parent. Only the overlap is reported.
trait Pair { fn swap(); }
impl<T> Pair for (T, u8) { fn swap() {} }
impl<T> Pair for (u8, T) { fn swap() {} } //~ ERROR E0119
impl Pair for (u8, u8) { fn swap() {} }
