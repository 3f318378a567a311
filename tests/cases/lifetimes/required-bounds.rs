// A generic associated type must declare the outlives bounds that hold wherever its trait uses it.

mod borrows_from_self {
    trait A { type G<'a>; fn f(&self) -> Self::G<'_>; } //~ ERROR other
}

mod one_use_needs_nothing {
    trait A { type G<'a>; fn f(&self) -> Self::G<'_>; fn g<'a>() -> Self::G<'a>; }
}

mod declared {
    trait A { type G<'a> where Self: 'a; fn f(&self) -> Self::G<'_>; }
}

mod trait_is_static {
    trait A: 'static { type G<'a>; fn f(&self) -> Self::G<'_>; }
}

mod between_lifetimes {
    trait A { type G<'a, 'b>; fn f<'a, 'b>(x: &'a &'b u8) -> Self::G<'a, 'b>; } //~ ERROR other
}

mod from_where_clause {
    trait A { type G<'a, T>; fn f<'a, T: 'a>() -> Self::G<'a, T>; } //~ ERROR other
}

mod through_another_type {
    trait A {
        type G<'a>; //~ ERROR other
        type I<'a>: Iterator<Item = Self::G<'a>>; //~ ERROR other
        fn f(&self) -> Self::I<'_>;
    }
}

mod used_at_static {
    trait A { type G<'a>; fn f(&self) -> Self::G<'static>; }
}

mod used_in_input {
    trait A { type G<'a>; fn f<'a>(&'a self, x: Self::G<'a>); } //~ ERROR other
}

mod used_at_unrelated_lifetime {
    trait A { type G<'a>; fn f(&self, x: Self::G<'_>); }
}

mod in_impl_trait {
    trait A { type G<'a>; fn f(&self) -> impl Iterator<Item = Self::G<'_>>; } //~ ERROR other
}

mod in_async_output {
    trait A { type G<'a>; async fn f(&self) -> Self::G<'_>; } //~ ERROR other
}

mod output_implies_nothing {
    trait A { type G<'a>; fn f<'a>() -> &'a Self::G<'a>; }
}

mod lifetime_of_trait {
    trait A<'t> { type G<X>; fn f<X>(x: &'t X) -> Self::G<X>; } //~ ERROR other
}

mod used_under_binder {
    trait A {
        type G<'a>;
        fn f(&self, x: for<'a> fn(Self::G<'a>));
        fn g(&self) -> Self::G<'_>;
    }
}

mod concrete_argument {
    trait A { type G<'a, T>; fn g<'a>(x: &'a u8) -> Self::G<'a, u8>; } //~ ERROR other
}
