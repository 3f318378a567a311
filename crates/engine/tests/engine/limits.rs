//! Each limit makes a goal ambiguous, and never gives `No`.

use sinopia_engine::{Limits, MaybeCause, StopReason};

use crate::support::{
    Logic, Mode, Tables, check, check_in, check_within, first_answers, for_each_mode, solve_in,
};

const CHAIN: &str = "a :- b. b :- c. c :- d. d.";

#[test]
fn every_amount_of_fuel_gives_the_answer_or_is_ambiguous() {
    for_each_mode(Mode::ALL, |mode| {
        let logic = Logic::new(mode, &format!("{CHAIN} p :- not q. q :- a, not b."));
        let solutions: Vec<_> = (0..100)
            .map(|fuel| {
                solve_in(&logic, &Tables::default(), Limits { fuel, ..Limits::default() }, "p")
            })
            .collect();
        let starved = solutions.iter().take_while(|it| *it == "maybe(FUEL)").count();
        assert!((5..95).contains(&starved), "{solutions:?}");
        assert!(solutions[starved..].iter().all(|it| it == "yes"), "{solutions:?}");
    });
}

#[test]
fn an_enumeration_says_that_it_ran_out_of_fuel() {
    for_each_mode(Mode::ENUMERATING, |mode| {
        let logic = Logic::new(mode, "nat(z). nat(s(X)) :- nat(X).");
        let limits = Limits { fuel: 50, ..Limits::default() };
        let (answers, stop_reason) =
            first_answers(&logic, &Tables::default(), limits, "nat(X)", usize::MAX);
        assert_eq!(answers[0].to_string(), "yes z");
        assert_eq!(stop_reason, StopReason::Interrupted(MaybeCause::FUEL));
    });
}

#[test]
fn depth_counts_nested_tables_whether_or_not_they_are_cached() {
    check_within(
        Mode::ALL,
        Limits { depth: 3, ..Limits::default() },
        CHAIN,
        &[("b", "yes"), ("a", "maybe(DEPTH)"), ("not a", "maybe(DEPTH)")],
    );
}

#[test]
fn the_tables_of_a_cached_cycle_count_towards_the_depth() {
    check_within(
        Mode::INDUCTIVE,
        Limits { depth: 4, ..Limits::default() },
        "top :- a. a :- b. b :- c. c :- a.",
        &[("a", "no"), ("b", "no"), ("top", "maybe(DEPTH)")],
    );
}

#[test]
fn a_goal_that_overflowed_deep_down_is_tried_again_with_twice_the_depth() {
    check_within(
        Mode::ALL,
        Limits { depth: 5, ..Limits::default() },
        &format!("{CHAIN} top :- x. x :- y. y :- z. z :- b. top :- b."),
        &[("top", "yes")],
    );
}

#[test]
fn goals_that_grow_for_ever_overflow_before_the_fuel_runs_out() {
    check_within(
        Mode::ALL,
        Limits { depth: 40, ..Limits::default() },
        "p(X) :- p(f(X)). fork(X) :- fork(l(X)), fork(r(X)).",
        &[("p(a)", "maybe(DEPTH)"), ("fork(a)", "maybe(DEPTH)"), ("p(a), missing", "no")],
    );
}

#[test]
fn a_goal_that_is_too_large_is_not_asked() {
    let cases = [("p(a)", "maybe(SIZE)"), ("not p(a)", "maybe(SIZE)")];
    check_within(
        Mode::ALL,
        Limits { type_size: 100, ..Limits::default() },
        "p(X) :- p(f(X, X)).",
        &cases,
    );
    check_within(
        Mode::ALL,
        Limits { type_depth: 10, ..Limits::default() },
        "p(X) :- p(f(X)).",
        &cases,
    );
}

#[test]
fn an_answer_that_is_too_large_binds_nothing() {
    let program = "big(f(f(f(a)))).";
    check(program, &[("big(X)", "yes f(f(f(a)))")]);
    let limits = Limits { type_depth: 3, ..Limits::default() };
    check_within(Mode::ALL, limits, program, &[("big(X)", "maybe(SIZE) ?0")]);
}

#[test]
fn the_answers_past_the_limit_are_not_taken_to_be_missing() {
    let program = "p(a). p(b). p(c). p(d). #input last. last(d).";
    let goal = "exists<X> { p(X), last(X) }";
    check_in(Mode::ENUMERATING, program, &[(goal, "yes")]);
    let limits = Limits { answers: 2, ..Limits::default() };
    check_within(Mode::ENUMERATING, limits, program, &[(goal, "maybe(FLOUNDERED ANSWERS)")]);
}
