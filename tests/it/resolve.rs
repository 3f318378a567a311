//! The chain behind a resolved path.

use insta::assert_snapshot;
use sinopia::Outcome;

use crate::support::{Fixture, render};

#[test]
fn chains() {
    let fixture = Fixture::new(
        "
        #![feature(specialization)]
        trait Store { fn put(); fn get() {} }
        default impl<T> Store for T { fn put() {} }
        impl<T> Store for Option<T> {}
        impl<T: Clone> Store for Vec<T> { default fn put() {} default fn get() {} }
        impl Store for Vec<u8> { fn put() {} }
        ",
    );
    fixture.check();
    let paths = [
        "<Vec<u8> as Store>::put",
        "<Vec<u8> as Store>::get",
        "<Vec<u16> as Store>::put",
        "<Option<u8> as Store>::put",
        "<Option<u8> as Store>::get",
        "<u8 as Store>::put",
    ];
    assert_snapshot!(render::chains(&fixture.snapshot(), &paths));
}

#[test]
fn an_impl_that_depends_on_lifetimes_is_missed() {
    let fixture = Fixture::new(
        "
        #![feature(specialization)]
        #![allow(lifetime_dependent_specialization)]
        trait Keep { fn keep(); }
        impl<T> Keep for T { default fn keep() {} }
        impl Keep for &'static str { fn keep() {} }
        impl<T> Keep for (T, T) { fn keep() {} }
        ",
    );
    let paths = [
        "<&'static str as Keep>::keep",
        "<(u8, u8) as Keep>::keep",
        "<(&'static u8, &'static u8) as Keep>::keep",
    ];
    assert_snapshot!(render::chains(&fixture.snapshot(), &paths));
}

#[test]
fn the_missed_definition_is_the_most_specific_one() {
    let fixture = Fixture::new(
        "#![feature(specialization)]
        #![allow(lifetime_dependent_specialization)]
        trait Keep { fn hold(); fn pin(); fn lend(); }
        impl<T> Keep for T { default fn hold() {} default fn pin() {} default fn lend() {} }
        default impl<T: ?Sized> Keep for &'static T { fn hold() {} fn pin() {} }
        impl Keep for &'static str { fn hold() {} }
        ",
    );
    fixture.check();
    let snapshot = fixture.snapshot();
    for (path, missed_line) in [
        ("<&'static str as Keep>::hold", Some(6)),
        ("<&'static str as Keep>::pin", Some(5)),
        ("<&'static str as Keep>::lend", None),
        // No complete impl is under the `default impl` here, so it would never have run.
        ("<&'static u8 as Keep>::hold", None),
    ] {
        let resolution = snapshot.resolve(path).unwrap();
        let lines = [resolution.target, resolution.missed].map(|it| it.map(|it| it.line));
        assert_eq!(lines, [Some(4), missed_line], "{path}");
    }
}

#[test]
fn a_definition_is_missed_even_if_a_more_specific_impl_is_undecided() {
    let snapshot = Fixture::new(
        "#![feature(specialization)]
        trait Keep { fn hold(); }
        impl<T> Keep for T { default fn hold() {} }
        impl<T> Keep for (T, T) { default fn hold() {} }
        impl<T: Unresolved> Keep for (T, T) { fn hold() {} }
        ",
    )
    .snapshot();
    let resolution = snapshot.resolve("<(&'static u8, &'static u8) as Keep>::hold").unwrap();
    assert_eq!(resolution.missed.map(|it| it.line), Some(4));
}

#[test]
fn a_path_without_a_target_says_why() {
    let snapshot = Fixture::new("trait Shape { fn sides(&self); } impl Shape for u8 {}").snapshot();
    for (path, outcome) in [
        ("<dyn Shape as Shape>::sides", Outcome::Virtual),
        ("<(u8, u8) as Clone>::clone", Outcome::Builtin),
        ("<u16 as Shape>::sides", Outcome::NotImplemented),
        ("<u8 as Shape>::sides", Outcome::Missing),
    ] {
        let resolution = snapshot.resolve(path).unwrap();
        assert_eq!((resolution.outcome, resolution.target), (outcome, None), "{path}");
    }
}
