//! Goals and paths that are malformed.

use std::cell::Cell;

use insta::assert_snapshot;
use proptest::prelude::*;
use proptest::sample::{Index, select};
use sinopia::{Error, Snapshot, View};

use crate::support::{Fixture, render, seeded};

fn program() -> Snapshot {
    Fixture::new(
        "
        #![feature(specialization)]
        struct List<T>(T);
        struct Row<'a, const N: usize>(&'a [u8; N]);
        type Twice<T> = (T, T);
        trait Show { type Out; const SIZE: usize; fn show(); }
        impl<T> Show for List<T> {
            default type Out = T;
            default const SIZE: usize = 0;
            default fn show() {}
        }
        impl Show for List<u8> { type Out = u8; }
        trait Family { type Of<T>; }
        impl Family for u8 { type Of<T> = List<T>; }
        mod inner {}
        ",
    )
    .snapshot()
}

fn goals(texts: &[&str]) -> String {
    let snapshot = program();
    render::malformed(texts, |it| snapshot.solve(it, View::Analysis))
}

#[test]
fn goals_that_do_not_parse() {
    assert_snapshot!(goals(&[
        "",
        "u8",
        "u8:",
        "u8 =",
        "List<u8: Show",
        "u8: Show }",
        "u8: Show Copy",
        "u8: Show,, u8: Copy",
        "exists<> { u8: Show }",
        "exists<T> T: Show",
        "forall<T> { T: Show",
        "if (u8 = u16) { u8: Show }",
        "/* é */ u8: \"Show",
    ]));
}

#[test]
fn goals_that_make_no_sense() {
    assert_snapshot!(goals(&[
        "Lost: Show",
        "u8: Lost",
        "List<inner::Lost>: Show",
        "u8: List<u8>",
        "inner: Show",
        "List: Show",
        "List<u8, u8>: Show",
        "&'a u8: Show",
        "u8: Show<Lost = u8>",
        "<u8 as Show>::Lost = u8",
        "exists<T> { T: Show }, T: Show",
        "Self: Show",
    ]));
}

#[test]
fn paths() {
    let snapshot = program();
    let paths = [
        "",
        "show",
        "<u8 as Show>",
        "<u8 as Show>::lost",
        "<u8 as Lost>::show",
        "<Lost as Show>::show",
        "<u8 as Show>::show, u8",
    ];
    assert_snapshot!(render::malformed(&paths, |it| snapshot.resolve(it)));
}

#[test]
fn trait_names() {
    let snapshot = program();
    assert_snapshot!(render::malformed(&["Lost", "List", "1"], |it| snapshot.clauses(Some(it))));
}

#[test]
fn a_goal_that_nests_too_deep_is_refused() {
    let goal = format!("{}u8{}: Show", "List<".repeat(5000), ">".repeat(5000));
    let error = program().solve(&goal, View::Analysis).unwrap_err();
    assert!(error.to_string().contains("nests deeper than the limit"), "{error}");
}

const TOKENS: &str = "exists forall if not for dyn impl fn as const mut unsafe where Self self crate \
    super < > ( ) [ ] { } , : :: ; = + - * & ? ! # _ -> .. ... 'a 'b 'static '_ T U N u8 usize str \
    List Row Twice Show Family Out Of SIZE show inner Fn Sized Send Copy std vec 0 3 true 'x' \"s\" \
    é ' \" // /* $";

/// Goals and paths that are right, with a space between their tokens.
const SEEDS: &[&str] = &[
    "exists < T > { List < T > : Show < Out = u8 > }",
    "forall < 'a , T : Show + 'a > { & 'a T :: Out : Copy + 'a }",
    "forall < const N : usize > { Row < 'static , N > = Row < 'static , 3 > }",
    "forall < T > { if ( T : Family ) { not { T :: Of < u8 > = Twice < T > } } }",
    "dyn for < 'a > Fn ( & 'a u8 ) -> u8 + Send : Send , [ u8 ; 3 ] : Sized",
    "exists < U > { fn ( & u8 ) -> U = < u8 as Family > :: Of < U > }",
    "< List < u8 > as Show > :: show",
    "< List < Row < 'static , 3 > > as Show > :: SIZE",
    "< u8 as Family > :: Of",
];

/// Few strings of random tokens get past the parser, so most texts are seeds with a few changes.
fn texts() -> impl Strategy<Value = String> {
    let token = || select(TOKENS.split_whitespace().collect::<Vec<_>>());
    let soup = prop::collection::vec(token(), 0..12);
    let change = (any::<Index>(), 0..=1usize, prop::option::weighted(0.8, token()));
    let changed = (select(SEEDS), prop::collection::vec(change, 1..3)).prop_map(|(seed, all)| {
        let mut tokens: Vec<_> = seed.split(' ').collect();
        for (at, removed, added) in all {
            let at = at.index(tokens.len());
            tokens.splice(at..at + removed, added);
        }
        tokens
    });
    prop_oneof![1 => soup, 4 => changed].prop_map(|it| it.join(" "))
}

#[test]
fn no_text_is_an_internal_error() {
    let snapshot = program();
    let answered = Cell::new(0);
    let outcome = seeded(20_000).run(&texts(), |text| {
        for error in [snapshot.solve(&text, View::Reveal).err(), snapshot.resolve(&text).err()] {
            match error {
                None => answered.update(|it| it + 1),
                Some(Error::Malformed { range, .. }) => {
                    prop_assert!(text.get(range.clone()).is_some(), "{range:?} is not in the text");
                }
                Some(other) => prop_assert!(false, "{other}"),
            }
        }
        Ok(())
    });
    outcome.unwrap_or_else(|it| panic!("{it}"));
    assert!(answered.get() >= 200, "only {} texts reached the solver", answered.get());
}
