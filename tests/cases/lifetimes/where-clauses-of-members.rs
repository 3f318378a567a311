// The where clauses of an impl's item must follow from those of the trait's, lifetimes included.
use std::any::Any;

pub trait St {}
impl St for &'static u8 {}
pub trait Lend { type Item<'a> where Self: 'a; }

mod adds_static {
    trait T { fn f<X>(x: X); }
    impl T for u8 { fn f<X: 'static>(x: X) {} } //~ ERROR E0276
}

mod adds_static_through_trait {
    use super::*;
    trait T { fn f<X>(x: X); }
    impl T for u8 { fn f<X: Any>(x: X) {} } //~ ERROR E0310
}

mod static_is_declared {
    use super::*;
    trait T { fn f<X: 'static>(x: X); }
    impl T for u8 { fn f<X: Any>(x: X) {} }
}

mod relates_own_lifetimes {
    trait T { fn f<'a: 'a, 'b: 'b>(); }
    impl T for u8 { fn f<'a: 'b, 'b: 'b>() {} } //~ ERROR E0276
}

mod relates_lifetimes_of_parameters {
    trait T { fn f<'a: 'a, 'b: 'b>(x: &'a u8, y: &'b u8); }
    impl T for u8 { fn f<'a: 'b, 'b: 'b>(x: &'a u8, y: &'b u8) {} } //~ ERROR E0623
}

mod relates_lifetimes_of_trait {
    trait T<'a, 'b> { fn f(); }
    impl<'a, 'b> T<'a, 'b> for u8 { fn f() where 'a: 'b {} } //~ ERROR E0276
}

mod other_lifetime_of_impl {
    trait T<'a, X> { fn f<Y: 'a>(); }
    impl<'a, 'b, X> T<'a, X> for &'b u8 { fn f<Y: 'b>() {} } //~ ERROR E0276
}

mod implied_by_signature {
    trait T { fn f<'a: 'a, X>(x: &'a X); }
    impl T for u8 { fn f<'a, X: 'a>(x: &'a X) {} }
}

mod header_implies_nothing_here {
    trait T<'a, X> { fn f(); }
    impl<'a, X> T<'a, X> for &'a X { fn f() where X: 'a {} } //~ ERROR E0276
}

mod trait_at_other_lifetime {
    trait Q<'a> {}
    trait T { fn f<'a: 'a, 'b: 'b, X: Q<'a>>(); }
    impl T for u8 { fn f<'a: 'a, 'b: 'b, X: Q<'b>>() {} } //~ ERROR E0308
}

mod for_all_from_one {
    trait Q<'a> {}
    trait T<'x> { fn f<X: Q<'x>>(); }
    impl<'x> T<'x> for u8 { fn f<X: for<'a> Q<'a>>() {} } //~ ERROR E0276
}

mod one_from_for_all {
    trait Q<'a> {}
    trait T<'x> { fn f<X: for<'a> Q<'a>>(); }
    impl<'x> T<'x> for u8 { fn f<X: Q<'x>>() {} }
}

mod binding_at_other_lifetime {
    use super::*;
    trait T<'x> { fn f<X: Iterator<Item = &'x u8>>(); }
    impl<'x> T<'x> for u8 { fn f<X: Iterator<Item = &'static u8>>() {} } //~ ERROR E0308
}

mod impl_only_for_static {
    use super::*;
    trait T<'x> { fn f<X>() where X: Sized; }
    impl<'x> T<'x> for u8 { fn f<X>() where &'x u8: St {} } //~ ERROR E0308
}

mod generic_type_adds_bound {
    trait T { type G<'a>; }
    impl<X> T for Vec<X> { type G<'a> = &'a X where X: 'a; } //~ ERROR E0276
}

mod generic_type_restates_bound {
    use super::*;
    impl<X> Lend for (X,X) { type Item<'a> = &'a X where X: 'a; }
}

mod generic_type_asks_static {
    use super::*;
    impl<X> Lend for (X,X,X) { type Item<'a> = &'a X where X: 'static; } //~ ERROR E0276
}

mod generic_type_relates_lifetimes {
    trait T { type G<'a, 'b>; }
    impl T for u8 { type G<'a, 'b> = () where 'a: 'b; } //~ ERROR E0276
}
