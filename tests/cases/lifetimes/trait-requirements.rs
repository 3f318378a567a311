// An impl proves its supertraits, the trait's where clauses and the bounds of its types with lifetimes.
use std::any::Any;

pub trait St {}
impl St for &'static u8 {}

mod supertrait_only_for_static {
    use super::*;
    trait S: St {}
    impl<'a> S for &'a u8 {} //~ ERROR E0308
}

mod supertrait_implies_static {
    use super::*;
    trait S: Any {}
    impl<'a> S for &'a u8 {} //~ ERROR E0478
}

mod trait_is_static {
    trait F: 'static {}
    impl<'a> F for &'a u8 {} //~ ERROR E0478
}

mod blanket_needs_static_parameter {
    trait A {}
    impl<T: 'static> A for T {}
    trait S: A {}
    impl<T> S for Vec<T> {} //~ ERROR E0310
}

mod blanket_needs_static_reference {
    trait A {}
    impl<T: 'static> A for T {}
    trait S: A {}
    impl<'a> S for &'a u8 {} //~ ERROR E0477
}

mod blanket_needs_outlives {
    trait A<'x> {}
    impl<'x, T: 'x> A<'x> for T {}
    trait S<'x>: A<'x> {}
    impl<'x, T> S<'x> for Vec<T> {} //~ ERROR E0309
}

mod impl_relates_lifetimes {
    trait A<'x> {}
    impl<'x, 'y: 'x> A<'x> for &'y u8 {}
    trait S<'x>: A<'x> {}
    impl<'x, 'y> S<'x> for &'y u8 {} //~ ERROR E0803
}

mod impl_repeats_lifetime {
    trait A<'x> {}
    impl<'x> A<'x> for &'x u8 {}
    trait S<'x>: A<'x> {}
    impl<'x, 'y> S<'x> for &'y u8 {} //~ ERROR E0803
}

mod supertrait_for_all {
    trait A<'x> {}
    impl<'x> A<'x> for &'x u8 {}
    trait S: for<'x> A<'x> {}
    impl<'y> S for &'y u8 {} //~ ERROR other
}

mod where_clause_at_other_lifetime {
    trait A<'x> {}
    trait S<'x>: A<'x> {}
    impl<'x, 'y, T: A<'y>> S<'x> for (T, &'y u8) where (T, &'y u8): A<'y> {} //~ ERROR E0308
}

mod parameter_at_one_lifetime {
    trait A<'x> {}
    trait S: for<'x> A<'x> {}
    impl<T: A<'static>> S for T {} //~ ERROR E0277
}

mod binding_of_supertrait {
    trait A { type X; }
    impl<'a> A for &'a u8 { type X = &'a u8; }
    trait S: A<X = &'static u8> {}
    impl<'a> S for &'a u8 {} //~ ERROR E0308
}

mod type_bound_only_for_static {
    use super::*;
    trait A { type X: St; }
    impl<'a> A for &'a u8 { type X = &'a u8; } //~ ERROR other
}

mod type_bound_implies_static {
    use super::*;
    trait A { type X: Any; }
    impl<'a> A for &'a u8 { type X = &'a u8; } //~ ERROR E0477
}

mod projection_as_value {
    trait A { type X: 'static; }
    impl<T: Iterator> A for Vec<T> { type X = T::Item; } //~ ERROR E0310
}

mod projection_of_static_parameter {
    trait A { type X: 'static; }
    impl<T: Iterator + 'static> A for Vec<T> { type X = T::Item; }
}

mod projection_with_own_bound {
    trait A { type X: 'static; }
    impl<T: Iterator> A for Vec<T> where T::Item: 'static { type X = T::Item; }
}

mod generic_type_outlives {
    trait A { type X<'a>: 'a; }
    impl<T> A for Vec<T> { type X<'a> = T; } //~ ERROR E0309
}

mod generic_type_outlives_reference {
    trait A { type X<'a>: 'a; }
    impl<'b> A for &'b u8 { type X<'a> = &'b u8; } //~ ERROR E0477
}

mod generic_type_binding {
    trait A { type X<'a>: Iterator<Item = &'a u8>; }
    impl A for u8 { type X<'a> = std::slice::Iter<'static, u8>; } //~ ERROR E0308
}

mod type_bound_for_all {
    trait P<'a> {}
    impl<'a> P<'a> for &'a u8 {}
    trait A { type X: for<'a> P<'a>; }
    impl<'b> A for &'b u8 { type X = &'b u8; } //~ ERROR other
}

mod implied_by_header {
    trait A<'a, 'b: 'a> {}
    impl<'a, 'b> A<'a, 'b> for &'a &'b u8 {}
}

mod copy_derived {
    struct H<T>(*const T);
    impl<T> Clone for H<T> { fn clone(&self) -> Self { loop {} } }
    impl<T: 'static> Copy for H<T> {}
    #[derive(Clone, Copy)] struct S<T>(H<T>); //~ ERROR E0204
}

mod copy_only_for_static {
    struct H<'a>(&'a u8);
    impl Clone for H<'_> { fn clone(&self) -> Self { loop {} } }
    impl Copy for H<'static> {}
    #[derive(Clone)] struct S<'a>(H<'a>);
    impl Copy for S<'_> {} //~ ERROR E0204
}

mod drop_adds_static {
    struct S<T>(T);
    impl<T: 'static> Drop for S<T> { fn drop(&mut self) {} } //~ ERROR E0367
}

mod drop_restates_inferred_bound {
    struct S<'a, T>(&'a T);
    impl<'a, T: 'a> Drop for S<'a, T> { fn drop(&mut self) {} }
}

mod drop_relates_lifetimes {
    struct S<'a, 'b>(&'a u8, &'b u8);
    impl<'a, 'b: 'a> Drop for S<'a, 'b> { fn drop(&mut self) {} } //~ ERROR E0367
}

mod drop_adds_any {
    use super::*;
    struct S<T>(T);
    impl<T: Any> Drop for S<T> { fn drop(&mut self) {} } //~ ERROR E0367
}
