// Only a `for<'a>` bound keeps these impls apart. With lifetimes erased both seem to apply, which
// must not leave a type undecided, or give one impl the items of the other.
#![feature(specialization, associated_type_defaults, assoc_default_groups)]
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

trait FromDefaultImpl { type Out; }
default impl<T> FromDefaultImpl for T { type Out = u8; }
impl<T: for<'a> Fn(&'a u8)> FromDefaultImpl for T { type Out = u16; }
impl FromDefaultImpl for fn(&'static u8) {}

trait FromTrait { type Out = u8; }
impl<T: for<'a> Fn(&'a u8)> FromTrait for T { type Out = u16; }
impl FromTrait for fn(&'static u8) {}

fn inherited() {
    let _: <fn(&'static u8) as FromDefaultImpl>::Out = 1u8;
    let _: <fn(&'static u8) as FromDefaultImpl>::Out = 1u16; //~ ERROR E0308
    let _: <fn(&'static u8) as FromTrait>::Out = 1u8;
    let _: <fn(&'static u8) as FromTrait>::Out = 1u16; //~ ERROR E0308
    let _: <fn(&u8) as FromTrait>::Out = 1u16;
}

trait Wants {}
impl<T: FromTrait<Out = u16>> Wants for T {}
fn wants<T: Wants>() {}
fn inherited_through_an_impl() { wants::<fn(&'static u8)>() } //~ ERROR E0277

trait Grouped { fn a(); fn b(); }
default impl<T> Grouped for T { default { fn a() {} fn b() {} } }
impl<T: for<'a> Fn(&'a u8)> Grouped for T { fn a() {} fn b() {} }
impl Grouped for fn(&'static u8) { fn a() {} } //~ ERROR default_group_incomplete

// Whether a missed type is relied on is decided, although that type is one of the above.
trait Pair { type Out; }
impl<T> Pair for T { default type Out = u32; }
impl<T> Pair for (T, T) { type Out = <fn(&'static u8) as Partial>::Out; }
fn convert<T>(it: <fn(&'static u8) as Partial>::Out) { let _: <(T, T) as Pair>::Out = it; }
#[allow(lifetime_dependent_specialization)]
fn relies() { let _ = convert::<&str>; } //~ ERROR lifetime_dependent_specialization
