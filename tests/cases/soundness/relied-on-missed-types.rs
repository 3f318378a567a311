// Where type checking relied on a type of a missed impl, allowing the lint does not help.
#![feature(specialization, assoc_default_groups)]
#![allow(lifetime_dependent_specialization)]
trait Marker {}
impl Marker for &'static str {}
impl Marker for u8 {}

trait Repr { type Out; const LEN: usize; fn make() -> Self::Out; }
impl<T> Repr for T {
    default { type Out = Box<u8>; const LEN: usize = 1; fn make() -> Box<u8> { Box::new(0) } }
}
impl<T: Marker> Repr for T { type Out = usize; const LEN: usize = 2; fn make() -> usize { 0 } }

fn in_body<T: Marker>() { let _: usize = T::make(); }
fn opaquely<T>() { let _: <T as Repr>::Out = T::make(); }
fn indirectly<T: Marker>() { in_body::<T>() }

fn needs<T: Repr<Out = usize>>() {}
fn in_bound<T: Marker>() { needs::<T>() }

trait Small {}
impl<T: Repr<Out = usize>> Small for T {}
fn needs_small<T: Small>() {}
fn in_nested_bound<T: Marker>() { needs_small::<T>() }

trait Wrap { type Inner; }
impl<T> Wrap for T { type Inner = <T as Repr>::Out; }
fn through_another_type<T: Marker>(n: usize) -> <T as Wrap>::Inner { n }

struct Holder<T>(T);
trait Count { fn count() -> usize; }
impl<T: Marker> Count for Holder<T> { fn count() -> <T as Repr>::Out { loop {} } }

trait Base { type Value; }
trait Derived: Base<Value = usize> {}
impl<T> Base for Holder<T> { type Value = <T as Repr>::Out; }
impl<T: Marker> Derived for Holder<T> {}
fn by_supertrait<D: Derived>(n: usize) -> D::Value { n }

struct Cell<T>(<T as Repr>::Out);
impl<T: Marker> Clone for Cell<T> { fn clone(&self) -> Self { loop {} } }
impl<T: Marker> Copy for Cell<T> {}

fn in_length<T: Marker>() { let _: [u8; <Option<T> as Size>::N] = [0, 0]; }
trait Size { const N: usize; }
impl<T> Size for T { default const N: usize = 1; }
impl<T: Marker> Size for Option<T> { const N: usize = 2; }

struct Guard<T: Marker>(T);
impl<T: Marker> Drop for Guard<T> { fn drop(&mut self) { in_body::<T>() } }

fn a() { in_body::<&'static str>() } //~ ERROR lifetime_dependent_specialization
fn b() { indirectly::<&'static str>() } //~ ERROR lifetime_dependent_specialization
fn c() { in_bound::<&'static str>() } //~ ERROR lifetime_dependent_specialization
fn d() { in_nested_bound::<&'static str>() } //~ ERROR lifetime_dependent_specialization
fn e() { through_another_type::<&'static str>(0); } //~ ERROR lifetime_dependent_specialization
fn f() { Holder::<&'static str>::count(); } //~ ERROR lifetime_dependent_specialization
fn g() { by_supertrait::<Holder<&'static str>>(0); } //~ ERROR lifetime_dependent_specialization
fn h(cell: Cell<&'static str>) { let _twice = (cell, cell); } //~ ERROR lifetime_dependent_specialization
fn i() { in_length::<&'static str>() } //~ ERROR lifetime_dependent_specialization
// A panic in `sound` would run the destructor.
fn j() { let guard = Guard("text"); sound(); std::mem::forget(guard) } //~ ERROR lifetime_dependent_specialization

fn sound() {
    opaquely::<&'static str>();
    let _ = <&'static str as Repr>::LEN;
    in_body::<u8>();
    in_nested_bound::<u8>();
    in_length::<u8>();
}
