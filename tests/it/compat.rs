//! Two versions of a crate.

use sinopia::EvolutionRule::{self, *};

use crate::support::Fixture;

const GATES: &str = "#![feature(specialization, assoc_default_groups, default_type_parameter_fallback_take_two)]\n#![allow(default_not_elided)]\n";

/// Asserts that both versions are right, and that the step between them falls under `expected`.
#[track_caller]
fn evolves(old: &str, new: &str, expected: &[EvolutionRule]) {
    let [old, new] = [old, new].map(|it| Fixture::new(&format!("{GATES}{it}")).snapshot());
    assert_eq!([&old, &new].map(|it| it.diagnostics().unwrap()), [[], []]);
    let rules: Vec<_> = old.compat(&new).unwrap().iter().map(|it| it.rule).collect();
    assert_eq!(rules, expected);
}

#[test]
fn a_new_parameter_is_compatible_if_it_has_a_default_and_stays_hidden() {
    evolves("pub struct Log(u8);", "pub struct Log<S = u8>(S);", &[NewDefaultedParameter]);
    evolves("pub fn sort() {}", "pub fn sort<O = u8>() {}", &[NewDefaultedParameter]);
    evolves("pub struct Log(u8);", "pub struct Log<S>(S);", &[NewWithoutDefault]);
}

#[test]
fn a_new_parameter_that_clients_can_meet_may_break() {
    evolves("pub struct Log(pub u8);", "pub struct Log<S = u8>(pub S);", &[NewExposedParameter]);
    evolves("pub enum Log { To(u8) }", "pub enum Log<S = u8> { To(S) }", &[NewExposedParameter]);
    evolves("pub fn put(_: u8) {}", "pub fn put<T = u8>(_: T) {}", &[NewExposedParameter]);
    evolves(
        "pub trait Put { fn put(_: u8); }",
        "pub trait Put<T = u8> { fn put(_: T); }",
        &[NewExposedParameter],
    );
}

#[test]
fn an_api_may_be_generalized_in_the_release_that_adds_the_parameter() {
    let before = "pub struct Log(u8); pub fn close(_: Log) {}
        impl Log { pub fn len(&self) {} } impl Drop for Log { fn drop(&mut self) {} }";
    let after = "pub struct Log<S = u8>(S); pub fn close<S = _>(_: Log<S>) {}
        impl<S = _> Log<S> { pub fn len(&self) {} }
        impl<S = _> Drop for Log<S> { fn drop(&mut self) {} }";
    let same = GeneralizedInSameRelease;
    evolves(before, after, &[NewDefaultedParameter, same, same, same]);
    evolves(
        "pub struct Log<S = u8>(S); pub fn close(_: Log) {}",
        "pub struct Log<S = u8>(S); pub fn close<S = _>(_: Log<S>) {}",
        &[GeneralizedLater],
    );
}

#[test]
fn any_change_to_the_default_of_an_existing_parameter_may_break() {
    evolves("pub fn make<T>() {}", "pub fn make<T = u8>() {}", &[DefaultAdded]);
    evolves("pub fn make<T = u8>() {}", "pub fn make<T = i8>() {}", &[DefaultChanged]);
    evolves("pub fn make<T = u8>() {}", "pub fn make<T>() {}", &[DefaultRemoved]);
    evolves(
        "pub trait Tr {} impl<T> Tr for Vec<T> {}",
        "pub trait Tr {} impl<T = u8> Tr for Vec<T> {}",
        &[DefaultAdded],
    );
}

#[test]
fn renaming_and_private_items_change_nothing() {
    evolves("pub fn pair<A, B = A>() {}", "pub fn pair<X, Y = X>() {}", &[]);
    evolves("mod inner { pub fn make<T>() {} }", "mod inner { pub fn make<T = u8>() {} }", &[]);
    evolves(
        "mod a { pub fn make<T>() {} } pub use a::make;",
        "mod b { pub fn make<T = u8>() {} } pub use b::make;",
        &[DefaultAdded],
    );
}

#[test]
fn a_new_associated_type_needs_a_default() {
    evolves("pub trait Tr {}", "pub trait Tr { type A = u8; }", &[NewDefaultedType]);
    evolves("pub trait Tr {}", "pub trait Tr { type A; }", &[NewWithoutDefault]);
    evolves("pub trait Tr { type A = u8; }", "pub trait Tr { type A = i8; }", &[DefaultChanged]);
    evolves("pub trait Tr { type A = u8; }", "pub trait Tr { type A; }", &[DefaultRemoved]);
}

#[test]
fn default_may_break_in_both_directions() {
    let with = |items| {
        format!("pub trait Tr {{ type A; fn f() {{}} }} impl<T> Tr for Vec<T> {{ {items} }}")
    };
    evolves(&with("type A = u8;"), &with("default type A = u8;"), &[MadeOpaque]);
    evolves(&with("default type A = u8;"), &with("type A = u8;"), &[MadeFinal]);
    evolves(&with("type A = u8; default fn f() {}"), &with("type A = u8;"), &[MadeFinal]);
    evolves(&with("type A = u8; fn f() {}"), &with("type A = u8; default fn f() {}"), &[]);
}

#[test]
fn a_group_may_neither_grow_nor_split() {
    let with = |items| format!("pub trait Tr {{ {items} }}");
    let both = with("default { fn f() {} fn g() {} }");
    evolves(&both, &with("default { fn f() {} fn g() {} fn h() {} }"), &[GroupExtended]);
    evolves(&both, &with("default { fn f() {} } fn g() {}"), &[GroupSplit]);
    evolves(&both, &with("default { fn f() {} default { fn g() {} } }"), &[]);
    evolves(&both, &with("default { fn f() {} fn g() {} } default { fn h() {} fn i() {} }"), &[]);
}
