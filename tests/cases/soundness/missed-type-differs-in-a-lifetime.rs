// A missed impl's type may differ from its parent's only in a lifetime. Erasure hides that, and
// code that relied on it could still make a short borrow `'static`.
#![feature(specialization, assoc_default_groups)]
#![allow(lifetime_dependent_specialization)]
trait Marker {}
impl Marker for &'static str {}
impl Marker for u8 {}

trait Repr<'a> { type Out; fn keep(value: Self::Out); fn make() -> Self::Out; }
impl<'a, T> Repr<'a> for T {
    default {
        type Out = &'static u8;
        fn keep(value: &'static u8) { let _: Self::Out = value; }
        fn make() -> Self::Out { &0 }
    }
}
impl<'a, T: Marker> Repr<'a> for T {
    type Out = &'a u8;
    fn keep(_: &'a u8) {}
    fn make() -> &'a u8 { &0 }
}

fn in_body<'a, T: Marker>(short: &'a u8) { <T as Repr<'a>>::keep(short) }

fn needs<'a, T: Repr<'a, Out = &'a u8>>(short: &'a u8) { T::keep(short) }
fn in_bound<'a, T: Marker>(short: &'a u8) { needs::<T>(short) }

trait Give<'a> { fn give(short: &'a u8); }
impl<'a, T: Repr<'a, Out = &'a u8>> Give<'a> for T { fn give(short: &'a u8) { T::keep(short) } }
fn in_nested_bound<'a, T: Marker>(short: &'a u8) { T::give(short) }

trait Pass<'a>: Repr<'a> { fn pass() -> Option<Self::Out>; }
impl<'a, T: Marker> Pass<'a> for T { fn pass() -> Option<&'a u8> { None } }
fn in_signature<'a, T: Pass<'a>>() { T::pass(); }

fn opaquely<'a, T>() { <T as Repr<'a>>::keep(<T as Repr<'a>>::make()) }

fn a(short: &u8) { in_body::<&'static str>(short) } //~ ERROR lifetime_dependent_specialization
fn b(short: &u8) { in_bound::<&'static str>(short) } //~ ERROR lifetime_dependent_specialization
fn c(short: &u8) { in_nested_bound::<&'static str>(short) } //~ ERROR lifetime_dependent_specialization
fn d() { in_signature::<&'static str>() } //~ ERROR lifetime_dependent_specialization

fn sound(short: &u8) {
    // The parent's group assumes its own type, and that is the one that is used.
    opaquely::<&'static str>();
    in_body::<u8>(short);
    in_bound::<u8>(short);
    in_nested_bound::<u8>(short);
    in_signature::<u8>();
}
