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

// An impl that may or may not be an ancestor matters only for the items that it defines.
trait Lid { fn fit(); fn lift(); }
impl<T> Lid for T { fn fit() {} default fn lift() {} }
impl<T> Lid for Option<T> { default fn lift() {} }
impl<T: Unresolved> Lid for Option<T> { default fn lift() {} } //~ ERROR E0405
impl Lid for Option<u8> { fn fit() {} } //~ ERROR E0520

// Nor is an item missing if such an impl defines it.
trait Cap { fn twist(); }
impl<T: Unresolved> Cap for T { default fn twist() {} } //~ ERROR E0405
impl Cap for u8 {}

// An impl that applies to nothing has no parent, and inherits from the trait alone.
struct Never;
trait Cork { fn pop() {} }
impl<T> Cork for T { default fn pop() {} }
impl<T> Cork for (T, Never) where for<'a> Never: Sealed {}
trait Sealed {}
