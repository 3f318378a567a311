//! What traits and impls lower to.

use insta::assert_snapshot;

use crate::support::{Fixture, render};

fn clauses(text: &str) -> String {
    let fixture = Fixture::new(text);
    fixture.check();
    render::clauses(&fixture.snapshot(), None)
}

#[test]
fn impls_and_supertraits() {
    assert_snapshot!(clauses(
        "
        trait Show {}
        trait Pretty<'a>: Show + 'a {}
        impl Show for u8 {}
        impl<T: Show, const N: usize> Show for [T; N] {}
        impl<T: ?Sized> Show for &T where T: for<'b> Pretty<'b> {}
        "
    ));
}

#[test]
fn associated_types() {
    assert_snapshot!(clauses(
        "
        trait Family { type Item: Copy; type Of<T: Clone>; }
        impl<F: Family> Family for Option<F> {
            type Item = F::Item;
            type Of<T: Clone> = (T, F);
        }
        "
    ));
}

#[test]
fn priority_is_a_guard() {
    assert_snapshot!(clauses(
        "
        #![feature(specialization)]
        trait Store { type Repr; fn put() {} }
        impl<T> Store for T { default type Repr = u8; default fn put() {} }
        impl<T: Copy> Store for T { default type Repr = T; }
        impl Store for bool { type Repr = u64; }
        "
    ));
}

#[test]
fn an_inherited_type_is_revealed_by_the_impl_that_seals_it() {
    assert_snapshot!(clauses(
        "
        #![feature(specialization)]
        trait Store { type Repr; }
        impl<T> Store for T { default type Repr = u8; }
        impl Store for bool {}
        "
    ));
}

#[test]
fn default_negative_and_derived_impls() {
    assert_snapshot!(clauses(
        "
        #![feature(specialization, auto_traits, negative_impls)]
        trait Greet { fn hello(); }
        default impl<T: Copy> Greet for T { fn hello() {} }
        impl Greet for u8 {}
        auto trait Calm {}
        #[derive(Default)]
        struct Loud<T>(T);
        impl<T> !Calm for Loud<T> {}
        "
    ));
}

#[test]
fn a_named_trait_has_the_impls_of_all_crates() {
    let fixture = Fixture::new(
        "
        //@ extern: base.rs
        struct Mine;
        impl base::Show for Mine {}
        trait Other {}
        //- base.rs
        pub trait Show {}
        impl Show for u8 {}
        ",
    );
    assert_snapshot!(render::clauses(&fixture.snapshot(), Some("base::Show")));
}
