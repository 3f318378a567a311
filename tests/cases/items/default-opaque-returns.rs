// A method cannot be `default` if the trait declares it `async` or with an `impl Trait` result.
#![feature(specialization, assoc_default_groups)]
trait Job { async fn run(); }
trait List { fn all() -> Vec<impl Sized>; }

impl<T> List for Vec<T> { default fn all() -> Vec<impl Sized> { vec![0u8] } } //~ ERROR E0053 //~ ERROR other
impl<T> List for Box<T> { default fn all() -> Vec<u8> { vec![] } } //~ ERROR E0053 //~ ERROR other
default impl<T> Job for Vec<T> { async fn run() {} } //~ ERROR E0053 //~ ERROR other
impl<T> Job for Box<T> { default { async fn run() {} } } //~ ERROR E0053 //~ ERROR other

// These may be overridden: a trait's own definitions, and a method that only takes `impl Trait`.
trait Fine {
    async fn provided() {}
    default { type A = u8; async fn grouped() -> Self::A { 0u8 } }
    fn takes(_: impl Sized);
}
impl<T> Fine for T {
    async fn provided() {}
    default fn takes(_: impl Sized) {}
}
