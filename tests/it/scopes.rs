//! Goals and paths that are asked at a position.

use sinopia::{Error, Outcome, Question, Snapshot, View};

use crate::support::{Fixture, cursor, render};

#[track_caller]
fn check(snapshot: &Snapshot, point: &str, goals: &[(&str, &str)]) {
    for (goal, expected) in goals {
        let answer =
            match snapshot.solve(Question::at(*goal, cursor(snapshot, point)), View::Analysis) {
                Ok(solution) => render::answer(&solution),
                Err(Error::Malformed { text, range, .. }) => format!("malformed: {}", &text[range]),
                Err(error) => panic!("{error}"),
            };
        assert_eq!(answer, *expected, "`{goal}` at `{point}`");
    }
}

#[test]
fn parameters_and_where_clauses_are_in_scope() {
    let snapshot = Fixture::new(
        "
        struct Pair<A: Copy, const N: usize>([A; N]);
        impl<A: Copy, const N: usize> Pair<A, N> {
            fn fill<I, U: ?Sized>(items: I) where I: Iterator<Item = A>, { /* body */ }
        }
        trait Sink: Clone { type In: Default; fn put(); }
        fn other() {}
        ",
    )
    .snapshot();
    check(
        &snapshot,
        "/* $body",
        &[
            ("Option<A>: Clone", "yes"),
            ("I: Clone", "no"),
            ("U: Sized", "no"),
            ("I::Item: Copy", "yes"),
            ("exists<X> { I::Item = X }", "yes X = A"),
            ("exists<X> { Self = X }", "yes X = Pair<A, N>"),
            ("forall<X: Copy> { (X, A): Clone }", "yes"),
            ("forall<X> { X = A }", "no"),
            ("forall<I> { I: Sized }", "malformed: I"),
        ],
    );
    check(&snapshot, "$    fn fill", &[("I: Iterator", "yes")]);
    check(&snapshot, "struct $Pair", &[("[A; N]: Copy", "yes")]);
    check(&snapshot, "$impl<A", &[("A: Clone", "yes"), ("I: Sized", "malformed: I")]);
    check(
        &snapshot,
        "fn $put",
        &[("Self: Clone + Sink", "yes"), ("Self::In: Default", "yes"), ("Self: Copy", "no")],
    );
    check(&snapshot, "fn $other", &[("A: Sized", "malformed: A")]);
}

#[test]
fn lifetimes_count_as_they_are_declared_and_implied() {
    let snapshot = Fixture::new(
        "
        trait Parse<'a> {}
        fn read<'a, 'b: 'a, 'c, T: Parse<'a>, U, V>(_: &'c U, _: &V) {}
        ",
    )
    .snapshot();
    check(
        &snapshot,
        "fn $read",
        &[
            ("'b: 'a", "yes"),
            ("'a: 'b", "no"),
            ("T: Parse<'a>", "yes"),
            ("T: Parse<'static>", "no"),
            ("U: 'c", "yes"),
            ("U: 'static", "no"),
            ("V: 'c", "no"),
        ],
    );
}

#[test]
fn a_group_s_types_are_assumed_inside_it_alone() {
    let snapshot = Fixture::new(
        "
        #![feature(specialization, assoc_default_groups)]
        trait Intern { type Key; fn inside(); fn outside(); }
        impl<T> Intern for T {
            default { type Key = u64; fn inside() {} }
            default fn outside() {}
        }
        ",
    )
    .snapshot();
    check(
        &snapshot,
        "u64; fn $inside",
        &[("Self::Key = u64", "yes"), ("<u8 as Intern>::Key = u64", "no")],
    );
    check(&snapshot, "default fn $outside", &[("Self::Key = u64", "no")]);
}

#[test]
fn names_resolve_in_the_module_or_the_block() {
    let snapshot = Fixture::new(
        "
        struct Thing;
        mod inner { #[derive(Clone)] struct Thing; /* module */ }
        fn outer<T>() { #[derive(Clone)] struct Local; /* block */ mod deep { /* deep */ } }
        ",
    )
    .snapshot();
    check(&snapshot, "/* $module", &[("Thing: Clone", "yes"), ("super::Thing: Clone", "no")]);
    check(&snapshot, "/* $block", &[("Local: Clone", "yes"), ("T: Sized", "yes")]);
    check(&snapshot, "/* $deep", &[("T: Sized", "malformed: T")]);
}

#[test]
fn a_path_has_a_target_only_if_no_parameter_can_change_it() {
    let snapshot = Fixture::new(
        "
        #![feature(specialization)]
        trait Show { fn show(); }
        impl<T> Show for T { default fn show() {} }
        impl<T: Copy> Show for Option<T> { fn show() {} }
        fn here<A, B: Copy>() {}
        ",
    )
    .snapshot();
    let resolve = |path| {
        let it = snapshot.resolve(Question::at(path, cursor(&snapshot, "fn $here"))).unwrap();
        (it.outcome, it.target.map(|it| it.line))
    };
    assert_eq!(resolve("<Option<B> as Show>::show"), (Outcome::Defined, Some(4)));
    assert_eq!(resolve("<Vec<A> as Show>::show"), (Outcome::Defined, Some(3)));
    assert_eq!(resolve("<Option<A> as Show>::show"), (Outcome::Generic, None));
    assert_eq!(resolve("<A as Show>::show"), (Outcome::Generic, None));
    assert_eq!(resolve("<A as Clone>::clone"), (Outcome::NotImplemented, None));
}
