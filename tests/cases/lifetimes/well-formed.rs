// The types and bounds of an item must be well-formed with their lifetimes.
pub trait St {}
impl St for &'static u8 {}
pub struct NeedSt<T: St>(T);
pub struct Static<T: 'static>(T);
pub struct Two<'a, 'b: 'a>(&'a u8, &'b u8);
pub trait Lend { type Item<'a> where Self: 'a; }
pub trait Out<'a, T: 'a> { type A; }
pub trait P<'a> {}

mod reference_to_projection {
    use super::*;
    trait A<'a> { type X; }
    impl<'a, T: Iterator> A<'a> for T { type X = &'a T::Item; } //~ ERROR E0309
}

mod implied_for_projection {
    use super::*;
    trait A<'a> { type X; }
    impl<'a, T: Iterator> A<'a> for (T, &'a T::Item) { type X = &'a T::Item; }
}

mod declared_bound_of_struct {
    use super::*;
    trait A<'a> { type X; }
    impl<'a, 'b> A<'a> for &'b u8 { type X = Two<'a, 'b>; } //~ ERROR E0478
}

mod nested_reference {
    use super::*;
    trait A<'a> { type X; }
    impl<'a, 'b> A<'a> for &'b u8 { type X = Option<&'a &'b u8>; } //~ ERROR E0491
}

mod inferred_bound_of_struct {
    use super::*;
    struct R<'a, T>(&'a T);
    trait A<'a> { type X; }
    impl<'a, 'b> A<'a> for &'b u8 { type X = R<'a, &'b u8>; } //~ ERROR E0477
}

mod use_of_generic_type {
    use super::*;
    trait A<'a> { type X; }
    impl<'a, T: Lend> A<'a> for T { type X = T::Item<'a>; } //~ ERROR E0309
}

mod implied_by_library_type {
    use super::*;
    trait A { type X; }
    impl<'a, T> A for std::slice::Iter<'a, T> { type X = &'a T; }
}

mod dropped_by_normalization {
    use super::*;
    trait P { type A; }
    impl<T> P for T { type A = (); }
    trait B<'a> { type X; }
    impl<'a, T> B<'a> for T { type X = <&'a T as P>::A; }
}

mod projection_implies_nothing {
    use super::*;
    trait P { type A; }
    impl<'a, T> P for (&'a u8, T) { type A = u8; }
    trait B { type X; }
    impl<'a, T> B for (&'a u8, T, <(&'a u8, T) as P>::A) { type X = &'a T; } //~ ERROR E0309
}

mod implied_after_normalization {
    use super::*;
    struct S<'a, T: Iterator<Item = U>, U>(&'a T::Item);
    trait A { type X; }
    impl<'a, T: Iterator<Item = U>, U> A for S<'a, T, U> { type X = &'a U; }
}

mod implied_through_field {
    use super::*;
    struct S<'a, T: IntoIterator>(&'a T::Item);
    trait A { type X; }
    impl<'a, U> A for S<'a, Vec<U>> { type X = &'a U; }
}

mod implied_under_binder {
    struct R<'x, 'a, T>(&'x u8, &'a T);
    struct S<'a, T>(for<'x> fn(R<'x, 'a, T>));
    trait Q { type X; }
    impl<'a, T> Q for S<'a, T> { type X = &'a T; }
}

mod field_infers_nothing_for_generic_type {
    use super::*;
    struct S<'a, T: Lend>(T::Item<'a>); //~ ERROR E0309
}

mod other_field_infers_it {
    use super::*;
    struct S<'a, T: Lend>(T::Item<'a>, &'a T);
}

mod field_infers_from_trait {
    use super::*;
    struct S<'a, U, T: Out<'a, U>>(T::A);
    impl<'a, U, T: Out<'a, U>> S<'a, U, T> {}
}

mod field_infers_from_object {
    use super::*;
    trait D<'a, T: 'a> {}
    struct S<'a, T>(Box<dyn D<'a, T>>);
    trait A { type X; }
    impl<'a, T> A for S<'a, T> { type X = &'a T; }
}

mod field_with_trait_bound {
    use super::*;
    struct S<'a>(NeedSt<&'a u8>); //~ ERROR other
}

mod field_needs_static {
    struct S<'a>(&'static &'a u8); //~ ERROR E0491
}

mod field_needs_static_projection {
    use super::*;
    struct S<T: Iterator>(&'static T::Item); //~ ERROR E0310
}

mod projection_declared_static {
    use super::*;
    trait A { type X: 'static; }
    fn f<T: A>() where Static<T::X>: Sized {}
    struct S<T: A>(Static<T::X>, &'static T::X);
}

mod object_shorter_than_trait_allows {
    trait D<'a>: 'a {}
    struct S<'a, 'b>(Box<dyn D<'a> + 'b>); //~ ERROR E0478
}

mod field_cannot_be_normalized {
    use super::*;
    trait P { type A; }
    impl<T: 'static> P for T { type A = (); }
    struct S<T>(<T as P>::A, T); //~ ERROR E0310
}

mod parameter_with_trait_bound {
    use super::*;
    fn f(x: NeedSt<&u8>) {} //~ ERROR other
}

mod signature_implies_outlives {
    use super::*;
    fn f<'a, T>(x: Static<T>, y: &'static &'a u8) {}
}

mod parameter_cannot_be_normalized {
    use super::*;
    trait P { type A; }
    impl<T: 'static> P for T { type A = (); }
    fn f<T>(x: <T as P>::A) {} //~ ERROR E0310
}

mod header_with_trait_bound {
    use super::*;
    trait A {}
    impl<'a> A for NeedSt<&'a u8> {} //~ ERROR other
}

mod where_clause {
    fn f<'a, T>() where &'a T: Sized {} //~ ERROR E0309
}

mod where_clause_implied {
    fn f<'a, T>(x: &'a T) where &'a T: Sized {}
}

mod arguments_of_bound {
    use super::*;
    fn f<'a, U, T: Out<'a, U>>() {} //~ ERROR E0309
}

mod generic_type_in_where_clause {
    use super::*;
    fn f<'a, T: Lend>() where T::Item<'a>: Copy {} //~ ERROR E0309
}

mod generic_type_under_binder {
    use super::*;
    fn f<T: Lend>() where for<'a> T::Item<'a>: Copy {}
}

mod binding {
    use super::*;
    fn f<'a, T, I: Iterator<Item = &'a T>>(i: I) {} //~ ERROR E0309
}

mod impl_trait_parameter {
    use super::*;
    fn f<'a, T>(i: impl Iterator<Item = &'a T>) {} //~ ERROR E0309
}

mod arguments_under_binder {
    fn f<'a, T, F: Fn(&u8, &'a T)>(i: F) {}
}

mod where_clause_is_not_normalized {
    use super::*;
    trait P { type A; }
    impl<T> P for T { type A = (); }
    fn f<'a, T>() where <&'a T as P>::A: Sized {} //~ ERROR E0309
}

mod transitive {
    fn f<'a, 'b: 'a, 'c: 'b, T: 'c>() where &'a T: Sized {}
}

mod equal_lifetimes {
    use super::*;
    fn f<'a, 'b, T: P<'a>>() where 'a: 'b, 'b: 'a, N<'b, T>: Sized {}
    struct N<'a, T: P<'a>>(&'a u8, T);
}

mod implied_for_value_of_projection {
    use super::*;
    fn f<'a, T: Iterator<Item = U>, U>(x: &'a T::Item) where &'a U: Sized {}
}

mod projection_normalized_first {
    use super::*;
    fn f<'a, T: Iterator<Item = U>, U>(x: &'a U) where &'a T::Item: Sized {}
}

mod higher_ranked_hypothesis {
    use super::*;
    fn f<T: Lend>() where for<'a> T::Item<'a>: 'static, T: 'static, Static<T::Item<'static>>: Sized {}
}

mod opaque_bounds {
    use super::*;
    fn f<'a, T>(x: &'a u8, t: T) -> impl Iterator<Item = &'a T> { None.into_iter() } //~ ERROR E0309
}

mod async_output {
    trait T<X> { async fn f<'a>(x: &'a u8) -> &'a X; } //~ ERROR E0309
}

mod supertrait_arguments {
    use super::*;
    trait A<'a, T>: From<&'a T> {} //~ ERROR E0309
}

mod bounds_of_associated_type {
    use super::*;
    trait A<'a, T> { type X: From<&'a T>; } //~ ERROR E0309
}

mod const_in_trait {
    use super::*;
    trait A<'a> { const C: &'a Self; } //~ ERROR E0309
}

mod const_elides_static {
    struct S<T>(T);
    impl<T> S<T> { const C: &[T] = &[]; } //~ ERROR E0310
}

mod const_implied_by_header {
    struct S<'a, T>(&'a T);
    impl<'a, T> S<'a, T> { const C: &'a [T] = &[]; }
}
