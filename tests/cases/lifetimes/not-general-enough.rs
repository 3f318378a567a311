// A `for<'a>` bound at a call or a coercion must hold for every lifetime.
use std::future::Future;
use std::pin::Pin;

pub trait P<'a> {}
pub struct Tok<'a>(&'a u8);
impl<'a> P<'a> for Tok<'a> {}
impl<'a> P<'a> for u8 {}
impl P<'static> for i8 {}
pub trait Own {}
impl<T: for<'a> P<'a>> Own for T {}
pub fn all<T: for<'a> P<'a>>(t: T) {}
pub fn own<T: Own>(t: T) {}
pub fn call<F: Fn(&u8)>(f: F) {}
pub fn map<F: Fn(&u8) -> &u8>(f: F) {}
pub fn any<R, F: Fn(&u8) -> R>(f: F) {}
pub fn id(x: &u8) -> &u8 { x }

mod borrowing_type {
    use super::*;
    fn f() { all(Tok(&1)) } //~ ERROR other
}

mod general_impl {
    use super::*;
    fn f() { all(1u8); own(1u8) }
}

mod nested_in_impl {
    use super::*;
    fn f() { own(Tok(&1)) } //~ ERROR other
}

mod nested_and_static {
    use super::*;
    fn f() { own(1i8) } //~ ERROR other
}

mod parameter_at_one_lifetime {
    use super::*;
    fn f<'a, T: P<'a>>(t: T) { all(t) } //~ ERROR E0277
}

mod parameter_nested_in_impl {
    use super::*;
    fn f<'a, T: P<'a>>(t: T) { own(t) } //~ ERROR E0277
}

mod parameter_for_all {
    use super::*;
    fn f<T: for<'a> P<'a>>(t: T) { own(t) }
}

mod coercion {
    use super::*;
    fn f() { let _: &dyn for<'a> P<'a> = &Tok(&1); } //~ ERROR other
}

mod coercion_nested_in_impl {
    use super::*;
    fn f() { let _: &dyn Own = &Tok(&1); } //~ ERROR other
}

mod binding_asks_static {
    trait L<'a> { type O; }
    impl<'a> L<'a> for u8 { type O = &'a u8; }
    fn g<T: for<'a> L<'a, O = &'static u8>>() {}
    fn f() { g::<u8>() } //~ ERROR E0308
}

mod binding_at_free_lifetime {
    trait L<'a> { type O; }
    impl<'a, 'b> L<'a> for &'b u8 { type O = &'b u8; }
    fn g<T: for<'a> L<'a, O = &'a u8>>() {}
    fn f() { g::<&u8>() } //~ ERROR E0308
}

mod function_for_static {
    use super::*;
    fn g(x: &'static u8) {}
    fn f() { call(g) } //~ ERROR other
}

mod early_bound_function {
    use super::*;
    fn g<'a: 'a>(x: &'a u8) {}
    fn f() { call(g) } //~ ERROR other
}

mod late_bound_functions {
    use super::*;
    fn g(x: &u8) {}
    fn f() { call(g); map(id) }
}

mod generic_function {
    use super::*;
    fn g<T>(x: T) {}
    fn f() { call(g) } //~ ERROR other
}

mod output_names_bound_lifetime {
    use super::*;
    fn f() { any(id) } //~ ERROR E0308
}

mod output_is_static {
    use super::*;
    fn g(x: &u8) -> &'static u8 { &1 }
    fn f() { map(g) } //~ ERROR E0308
}

mod constructor {
    use super::*;
    fn f() { any(Tok) } //~ ERROR other
}

mod functions_merged_to_pointer {
    use super::*;
    fn a(x: &u8) {}
    fn b(x: &u8) {}
    fn f(c: bool) { call(if c { a } else { b }); for g in [a, b] { call(g) } }
}

mod opaque_output_captures_nothing {
    use super::*;
    fn g<'a>(x: &'a u8) -> impl Sized { }
    fn f() { any(g) }
}

mod pointer_at_free_lifetime {
    use super::*;
    fn f<'a>(g: fn(&'a u8)) { call(g) } //~ ERROR other
}

mod general_pointers {
    use super::*;
    fn f(g: fn(&u8), h: fn(&u8) -> &u8) { call(g); map(h) }
}

mod general_objects {
    use super::*;
    fn f(g: &dyn Fn(&u8), h: Box<dyn Fn(&u8) -> &u8>) { call(g); map(h) }
}

mod general_opaque {
    use super::*;
    fn mk<'a>(x: &'a u8) -> impl Fn(&u8) -> &u8 + 'a { |y| y }
    fn f() { map(mk(&1)) }
}

mod opaque_at_free_lifetime {
    use super::*;
    fn mk<'a>(x: &'a u8) -> impl Fn(&'a u8) { |y| () }
    fn f() { call(mk(&1)) } //~ ERROR other
}

mod closure_without_annotation {
    use super::*;
    fn f() { let c = |_| (); call(c) } //~ ERROR other
}

mod general_closures {
    use super::*;
    fn f() { let c = |_: &u8| (); call(c); call(|_| ()); map(|x| x); any(|x| *x) }
}

mod closure_for_static {
    use super::*;
    fn f() { let c = |_: &'static u8| (); call(c) } //~ ERROR other
}

mod closure_output_is_not_bound {
    use super::*;
    fn f() { let c = |x: &u8| x; map(c) } //~ ERROR E0308
}

mod closures_with_expected_signature {
    use super::*;
    fn f() { map(|x: &u8| x); map(|x: &u8| -> &u8 { x }); map(|x| -> &u8 { x }); map(|_| &1); map((|x| x)); map({ |x| x }); }
}

mod boxed_closures {
    use super::*;
    fn f() { let v: Vec<Box<dyn Fn(&u8) -> &u8>> = vec![Box::new(|x| x), Box::new(id)]; }
}

mod closure_returns_boxed_future {
    use super::*;
    fn g<F: for<'a> Fn(&'a u8) -> Pin<Box<dyn Future<Output = u8> + 'a>>>(f: F) {}
    fn f() { g(|x| Box::pin(async move { *x })) }
}

mod closure_through_supertrait {
    trait Al: Fn(&u8) -> &u8 {}
    impl<T: Fn(&u8) -> &u8> Al for T {}
    fn g(t: impl Al) {}
    fn f() { g(|x| x) }
}

mod closure_over_generic_type {
    trait Each { type Item<'a>; fn each<F: FnMut(Self::Item<'_>)>(f: F) {} }
    impl Each for u8 { type Item<'a> = &'a u8; }
    impl Each for i8 { type Item<'a> = i8; }
    fn f<T: Each>() { u8::each(|x| ()); i8::each(|x| ()); T::each(|x| ()); i8::each(drop) }
}

mod closure_in_a_nested_call {
    use super::*;
    fn hint<F: Fn(&u8) -> &u8>(f: F) -> F { f }
    fn by_reference<F: Fn(&u8) -> &u8>(f: &F) -> &F { f }
    fn take<T>(t: T) {}
    fn f() { take(hint(|x| x)); take(hint({ let y = 1; move |x| x })); map(hint(|x| x)) }
    fn g() { fn borrow<T>(t: &T) {} borrow(by_reference(&|x| x)) }
    fn h() -> impl Sized { hint(|x| x) }
}

mod closure_bound_names_its_own_output {
    use super::*;
    trait Handler<'a>: Fn(&'a u8) -> Self::Reply { type Reply: Future; }
    impl<'a, T: Fn(&'a u8) -> R, R: Future> Handler<'a> for T { type Reply = R; }
    fn serve<T: for<'a> Handler<'a>>(t: T) {}
    async fn reply(x: &u8) {}
    fn f() { serve(reply); serve(|x: &u8| async {}) }
}

mod closure_elides_in_alias {
    use super::*;
    type R<'a> = &'a u8;
    fn f() { let c = |_: R| (); call(c); let c = |_: R<'_>| (); call(c); }
}
