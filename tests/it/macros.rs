//! `macro_rules!` and the built-in derives.

use crate::support::check;

#[test]
fn macros_write_impls_members_and_types() {
    check(
        "
        trait Show { type Out; }
        macro_rules! pair { ($t:ty) => { ($t, $t) }; }
        macro_rules! out { ($t:ty) => { type Out = pair!($t); }; }
        macro_rules! tuples {
            () => {};
            ($head:ident $($tail:ident)*) => {
                impl<$head, $($tail),*> Show for ($head, $($tail,)*) { out!($head); }
                tuples!($($tail)*);
            };
        }
        tuples!(A B C);
        //? exists<X> { <(u8, bool, char) as Show>::Out = X } => yes X = (u8, u8)
        //? (u8,): Show => yes
        //? (u8, u8, u8, u8): Show => no
        //? pair!(u8): Show => yes
        ",
    );
}

#[test]
fn a_macro_writes_default_items() {
    check(
        "
        #![feature(specialization)]
        trait Store { type Repr; }
        macro_rules! repr { ($t:ty) => { default type Repr = $t; }; }
        impl<T> Store for T { repr!(u8); }
        //? <bool as Store>::Repr = u8 => no
        //?reveal <bool as Store>::Repr = u8 => yes
        ",
    );
}

#[test]
fn an_exported_macro_names_its_own_crate() {
    check(
        "
        //@ extern: base.rs
        struct Mine;
        trait Show {}
        base::show!(Mine);
        //? Mine: base::Show => yes
        //? Mine: Show => no
        //- base.rs
        pub trait Show {}
        #[macro_export]
        macro_rules! show { ($t:ty) => { impl $crate::Show for $t {} }; }
        ",
    );
}

#[test]
fn a_macro_inside_a_body_writes_impls() {
    check(
        "
        trait Show {}
        fn function() {
            macro_rules! show { ($t:ty) => { impl Show for $t {} }; }
            show!(u8);
        }
        //? u8: Show => yes
        ",
    );
}

#[test]
fn derives_bound_each_type_parameter() {
    check(
        "
        use std::{fmt::Debug, hash::Hash, marker::PhantomData};
        struct Plain;
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
        struct All<T>(PhantomData<T>);
        #[derive(Clone, PartialEq)]
        enum Mixed<'a, T, const N: usize> { Row(&'a [T; N]), Empty }
        #[derive(Clone, Copy)]
        union Bits { raw: u8 }
        //? All<u8>: Clone + Copy + Debug + Default + Eq + Ord + Hash => yes
        //? All<f32>: PartialOrd => yes
        //? All<f32>: Eq => no
        //? All<u8>: PartialEq<All<u16>> => no
        //? All<Plain>: Clone => no
        //? Mixed<'static, u8, 2>: Clone + PartialEq => yes
        //? Mixed<'static, Plain, 2>: Clone => no
        //? Bits: Copy => yes
        ",
    );
}

#[test]
fn derives_bound_the_projections_in_fields() {
    check(
        "
        trait Source { type Item; }
        struct Plain;
        impl Source for u8 { type Item = Plain; }
        impl Source for u16 { type Item = u8; }
        #[derive(Clone)]
        struct Holds<S: Source>(Option<S::Item>);
        //? Holds<u8>: Clone => no
        //? Holds<u16>: Clone => yes
        ",
    );
}

#[test]
fn a_derived_default_needs_no_bound_on_an_enum() {
    check(
        "
        struct Plain;
        #[derive(Default)]
        enum Maybe<T> { #[default] Nothing, Just(T) }
        //? Maybe<Plain>: Default => yes
        ",
    );
}
