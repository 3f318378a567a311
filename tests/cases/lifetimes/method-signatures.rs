// The type of an impl's method or const must be a subtype of the trait's.
use std::cell::Cell;
use std::future::Future;
use std::pin::Pin;

mod asks_for_static {
    trait T { fn f(x: &u8); }
    impl T for u8 { fn f(x: &'static u8) {} } //~ ERROR E0308
}

mod accepts_more {
    trait T { fn f(x: &'static u8); }
    impl T for u8 { fn f(x: &u8) {} }
}

mod promises_more {
    trait T { fn f(x: &u8) -> &u8; }
    impl T for u8 { fn f(x: &u8) -> &'static u8 { loop {} } }
}

mod promises_less {
    trait T { fn f(x: &u8) -> &'static u8; }
    impl T for u8 { fn f(x: &u8) -> &u8 { loop {} } } //~ ERROR other
}

mod output_elided_from_self {
    trait T { fn f<'a>(&self, x: &'a u8) -> &'a u8; }
    impl T for u8 { fn f(&self, x: &u8) -> &u8 { loop {} } } //~ ERROR other
}

mod two_lifetimes_made_one {
    trait T { fn f(&self, x: &u8) -> &u8; }
    impl T for u8 { fn f<'a>(&'a self, x: &'a u8) -> &'a u8 { loop {} } } //~ ERROR other
}

mod covariant_inputs_may_share {
    trait T { fn f(&self, x: &u8); }
    impl T for u8 { fn f<'a>(&'a self, x: &'a u8) {} }
}

mod invariant_inputs_may_not_share {
    use super::*;
    trait T { fn f(x: Cell<&u8>, y: Cell<&u8>); }
    impl T for u8 { fn f<'a>(x: Cell<&'a u8>, y: Cell<&'a u8>) {} } //~ ERROR other
}

mod covariant_containers {
    trait T { fn f(x: Vec<&u8>, y: Option<&u8>); }
    impl T for u8 { fn f<'a>(x: Vec<&'a u8>, y: Option<&'a u8>) {} }
}

mod receiver_with_lifetime_of_impl {
    trait T { fn f(&self); }
    impl<'a> T for &'a u8 { fn f(&'a self) {} } //~ ERROR E0308
}

mod item_borrowed_from_iterator {
    struct I<'a>(&'a u8);
    impl<'a> Iterator for I<'a> {
        type Item = &'a u8;
        fn next(&mut self) -> Option<&u8> { None } //~ ERROR other
    }
}

mod item_lives_longer {
    struct I<'a>(&'a u8);
    impl<'a> Iterator for I<'a> {
        type Item = &'a u8;
        fn next(&mut self) -> Option<&'static u8> { None }
    }
}

mod late_bound_for_early {
    struct I<'a>(&'a u8);
    impl<'a> From<&'a str> for I<'a> { fn from(x: &str) -> I<'_> { loop {} } }
}

mod elided_in_header {
    struct I<'a>(&'a u8);
    impl From<&str> for I<'_> { fn from(x: &str) -> I<'_> { loop {} } } //~ ERROR other
}

mod less_general_pointer {
    trait T { fn f(x: fn(&u8)); }
    impl T for u8 { fn f(x: fn(&'static u8)) {} }
}

mod more_general_pointer {
    trait T { fn f(x: fn(&'static u8)); }
    impl T for u8 { fn f(x: fn(&u8)) {} } //~ ERROR E0308
}

mod more_general_object {
    trait T { fn f(x: &dyn Fn(&'static u8)); }
    impl T for u8 { fn f(x: &dyn Fn(&u8)) {} } //~ ERROR E0308
}

mod less_general_object {
    trait T { fn f(x: &dyn Fn(&u8)); }
    impl T for u8 { fn f(x: &dyn Fn(&'static u8)) {} }
}

mod pointer_in_invariant_position {
    use super::*;
    trait T { fn f(x: Cell<fn(&u8)>); }
    impl T for u8 { fn f(x: Cell<fn(&'static u8)>) {} } //~ ERROR E0308
}

mod binder_in_another_order {
    use super::*;
    trait T { fn f(x: Cell<fn(&u8, &u8)>); }
    impl T for u8 { fn f(x: Cell<for<'b, 'a> fn(&'a u8, &'b u8)>) {} }
}

mod object_lifetime_in_input {
    trait T { fn f(x: &dyn Send); }
    impl T for u8 { fn f(x: &(dyn Send + 'static)) {} } //~ ERROR E0308
}

mod object_lifetime_in_output {
    trait T { fn f(&self) -> Box<dyn Send>; }
    impl T for u8 { fn f(&self) -> Box<dyn Send + '_> { loop {} } } //~ ERROR other
}

mod object_default_behind_mut {
    trait T { fn f(x: &mut dyn Send); }
    impl T for u8 { fn f<'a>(x: &'a mut (dyn Send + 'a)) {} }
}

mod object_default_through_pointer {
    trait T { fn f<'a>(x: &'a mut *mut (dyn Send + 'a)); }
    impl T for u8 { fn f<'a>(x: &'a mut *mut dyn Send) {} }
}

mod object_default_from_trait {
    trait D<'a>: 'a {}
    trait T<'a> { fn f(x: Box<dyn D<'a> + 'a>); }
    impl<'a> T<'a> for u8 { fn f(x: Box<dyn D<'a>>) {} }
}

mod object_default_from_supertrait {
    trait D<'a>: 'a {}
    trait E<'a>: D<'a> {}
    struct S<'a>(Box<dyn E<'a>>, &'static u8);
    fn f<'a, 'b>(x: &'b dyn E<'a>) {}
    trait T { fn f<'a>(x: Box<dyn D<'a>>); }
    impl T for u8 { fn f<'b>(x: Box<dyn D<'b>>) {} }
}

mod contravariant_too_short {
    struct Co<'a>(fn(&'a u8));
    trait T { fn f(x: Co<'static>); }
    impl<'a> T for &'a u8 { fn f(x: Co<'a>) {} } //~ ERROR E0308
}

mod contravariant_long_enough {
    struct Co<'a>(fn(&'a u8));
    trait T<'a> { fn f(x: Co<'a>); }
    impl<'a> T<'a> for u8 { fn f(x: Co<'static>) {} }
}

mod variance_of_recursive_types {
    enum R<'a> { N(&'a u8), C(Box<S<'a>>) }
    struct S<'a>(R<'a>, fn(R<'a>));
    trait T { fn f(x: R<'static>); }
    impl<'a> T for &'a u8 { fn f(x: R<'a>) {} } //~ ERROR E0308
}

mod bivariant_parameter {
    struct Bi<I: Iterator<Item = X>, X>(I);
    trait T<I: Iterator<Item = X>, X> { fn f(x: Bi<I, X>); }
    impl<I: Iterator<Item = X>, X> T<I, X> for u8 { fn f(x: Bi<I, I::Item>) {} }
}

mod formatter_is_invariant {
    trait T { fn f(x: &mut std::fmt::Formatter<'_>); }
    impl T for u8 { fn f<'a>(x: &'a mut std::fmt::Formatter<'a>) {} } //~ ERROR other
}

mod implies_more_of_late_bound {
    trait P { type A; }
    impl<X> P for X { type A = (); }
    trait T { fn f<'a,'b>(x: &'a u8, y: &'b u8, z: ()) -> &'a u8; }
    impl T for u8 {
        fn f<'a,'b>(x: &'a u8, y: &'b u8, z: <&'a &'b u8 as P>::A) -> &'a u8 { x } //~ ERROR other
    }
}

mod implies_static {
    trait P { type A; }
    impl<X> P for X { type A = (); }
    trait T { fn f<X>(z: ()); }
    impl T for u8 { fn f<X>(z: <&'static X as P>::A) {} } //~ ERROR E0310
}

mod implies_more_of_trait_lifetimes {
    trait P { type A; }
    impl<X> P for X { type A = (); }
    trait T<'a,'b> { fn f(z: ()); }
    impl<'a,'b> T<'a,'b> for u8 { fn f(z: <&'a &'b u8 as P>::A) {} } //~ ERROR E0491
}

mod pinned_receiver {
    use super::*;
    trait T { fn f(self: Pin<&mut Self>, x: &u8) -> &u8; }
    impl T for u8 {
        fn f<'a>(self: Pin<&'a mut u8>, x: &u8) -> &'a u8 { loop {} }
    }
}

mod self_is_a_reference {
    trait T { fn f(self, x: &u8) -> &u8; }
    impl<'s> T for &'s u8 { fn f(self, x: &u8) -> &u8 { x } }
    impl<'s> T for &'s i8 { fn f<'a>(self, x: &'a u8) -> &'a u8 { x } }
}

mod self_holds_a_reference {
    trait T { fn f(self: Box<Self>, x: &u8) -> &u8; }
    impl<'s> T for (&'s u8,) { fn f(self: Box<Self>, x: &u8) -> &u8 { x } }
}

mod pointer_does_not_count_for_elision {
    trait T { fn f<'a>(g: fn(&'a u8), x: &u8) -> &u8; }
    impl T for u8 { fn f<'a, 'b>(g: fn(&'a u8), x: &'b u8) -> &'b u8 { x } }
}

mod other_lifetime_is_early_bound {
    trait T { fn f<'a, 'b: 'b>(x: &'a u8, y: &'b u8); }
    impl T for u8 { fn f<'a: 'a, 'b>(x: &'a u8, y: &'b u8) {} } //~ ERROR E0308
}

mod generic_type_normalized {
    trait L { type I<'a> where Self: 'a; fn n(&mut self) -> Self::I<'_>; }
    impl<X> L for Vec<X> {
        type I<'a> = &'a X where X: 'a;
        fn n<'b>(&'b mut self) -> &'b X { loop {} }
    }
}

mod generic_type_at_other_lifetime {
    trait L { type I<'a>; fn n<'a>(x: &'a u8, y: &u8) -> Self::I<'a>; }
    impl<X: L> L for Vec<X> {
        type I<'a> = X::I<'a>;
        fn n<'b>(x: &u8, y: &'b u8) -> X::I<'b> { loop {} } //~ ERROR other
    }
}

mod async_asks_for_static {
    trait T { async fn f(&self, x: &u8); }
    impl T for u8 { async fn f(&self, x: &'static u8) {} } //~ ERROR E0308
}

mod async_output_differs {
    trait T { async fn f<'a>(x: &'a u8) -> &'a u8; }
    impl T for u8 { async fn f<'a>(x: &'a u8) -> &'static u8 { &1 } } //~ ERROR E0308
}

mod async_output_renamed {
    trait T { async fn f<'a>(x: &'a u8) -> &'a u8; }
    impl T for u8 { async fn f(x: &u8) -> &u8 { x } }
    impl T for i8 { async fn f<'z>(x: &'z u8) -> &'z u8 { x } }
}

mod opaque_must_be_static {
    trait T { fn f(&self) -> impl Sized + 'static; }
    impl T for u8 { fn f(&self) -> &u8 { self } } //~ ERROR E0477
}

mod opaque_parameter_must_be_static {
    trait T { fn f(&self) -> impl Sized + 'static; }
    impl<X> T for Vec<X> { fn f(&self) -> Option<X> { None } } //~ ERROR E0310
}

mod opaque_outlives_self {
    trait T { fn f<'a>(&'a self) -> impl Sized + 'a; }
    impl<X> T for Vec<X> { fn f(&self) -> &[X] { self } }
    impl T for u8 { fn f<'b>(&'b self) -> impl Sized + 'b { self } }
}

mod future_as_async {
    use super::*;
    trait T { fn f(&self) -> impl Future<Output = &u8>; }
    impl T for u8 { async fn f(&self) -> &u8 { self } }
}

mod opaque_refined {
    trait T { fn f<'a>(&'a self) -> impl Iterator<Item = &'a u8> + 'a; }
    impl T for Vec<u8> {
        fn f<'b>(&'b self) -> std::slice::Iter<'b, u8> { self.iter() }
    }
    impl<X> T for (Vec<u8>, X) {
        fn f(&self) -> impl Iterator<Item = &u8> { self.0.iter() }
    }
}

mod boxed_future {
    use super::*;
    trait T {
        fn f<'a, 'b, 'r>(&'a self, x: &'b u8) -> Pin<Box<dyn Future<Output = ()> + 'r>> where 'a: 'r, 'b: 'r, Self: 'r;
    }
    impl<X> T for Vec<X> {
        fn f<'x, 'y, 'z>(&'x self, x: &'y u8) -> Pin<Box<dyn Future<Output = ()> + 'z>> where 'x: 'z, 'y: 'z, Self: 'z, X: 'z { loop {} }
    }
}

mod const_too_short {
    trait T { const C: &'static u8; }
    impl<'a> T for &'a u8 { const C: &'a u8 = &1; } //~ ERROR E0308
}

mod const_lives_longer {
    trait T<'a> { const C: &'a u8; }
    impl<'a> T<'a> for u8 { const C: &'static u8 = &1; }
}

mod const_less_general {
    trait T { const C: fn(&u8); }
    impl T for u8 { const C: fn(&'static u8) = |_| (); } //~ ERROR E0308
}

mod const_more_general {
    trait T { const C: fn(&'static u8); }
    impl T for u8 { const C: fn(&u8) = |_| (); }
}
