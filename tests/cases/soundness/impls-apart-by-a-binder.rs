// Only a `for<'a>` bound keeps these impls apart. With lifetimes erased both seem to apply, which
// must not leave their types undecided and the code that uses them unchecked.
#![feature(specialization)]
trait Final { type Out; }
impl<T: for<'a> Fn(&'a u8)> Final for T { type Out = u16; }
impl Final for fn(&'static u8) { type Out = u8; }

fn right() {
    let _: <fn(&'static u8) as Final>::Out = 1u8;
    let _: <fn(&u8) as Final>::Out = 1u16;
}
fn wrong() { let _: <fn(&'static u8) as Final>::Out = 1u16; } //~ ERROR E0308

trait Nested {}
impl<T: Final<Out = u16>> Nested for T {}
fn nested<T: Nested>() {}
fn through_an_impl() { nested::<fn(&'static u8)>() } //~ ERROR E0277

trait General { fn run() {} }
impl<T: for<'a> Fn(&'a u8)> General for T {}

trait Partial { type Out; fn take(_: Self::Out); }
default impl<T: for<'a> Fn(&'a u8)> Partial for T { type Out = u16; }
impl Partial for fn(&'static u8) {
    default type Out = u8;
    fn take(_: Self::Out) { <fn(&'static u8) as General>::run() } //~ ERROR other
}
fn opaque() { <fn(&'static u8) as Partial>::take(1u16) } //~ ERROR E0308
