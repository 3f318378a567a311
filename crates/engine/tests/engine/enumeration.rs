//! Answers on demand.

use sinopia_engine::{Limits, StopReason};

use crate::support::{Logic, Mode, Tables, check_in, first_answers, for_each_mode};

const NATURALS: &str = "nat(s(X)) :- nat(X). nat(z).";

fn take(logic: &Logic, goal: &str, limit: usize) -> (Vec<String>, StopReason) {
    let (answers, stop_reason) =
        first_answers(logic, &Tables::default(), Limits::default(), goal, limit);
    (answers.iter().map(ToString::to_string).collect(), stop_reason)
}

#[test]
fn an_infinite_table_gives_its_simplest_answers_first() {
    for_each_mode(Mode::ENUMERATING, |mode| {
        let (answers, stop_reason) = take(&Logic::new(mode, NATURALS), "nat(X)", 3);
        assert_eq!(answers, ["yes z", "yes s(z)", "yes s(s(z))"]);
        assert_eq!(stop_reason, StopReason::Stopped);
    });
}

#[test]
fn no_work_is_done_for_an_answer_that_is_not_wanted() {
    for_each_mode(Mode::ENUMERATING, |mode| {
        let logic = Logic::new(mode, "p(a) :- first. p(b) :- second. first. second.");
        assert_eq!(take(&logic, "p(X)", 1).0, ["yes a"]);
        assert_eq!(logic.expanded(), "p first");
    });
}

#[test]
fn one_recursive_clause_does_not_starve_another() {
    for_each_mode(Mode::ENUMERATING, |mode| {
        let logic = Logic::new(mode, "t(l(X)) :- t(X). t(r(X)) :- t(X). t(z).");
        let (mut answers, _) = take(&logic, "t(X)", 15);
        answers.retain(|it| it.matches('(').count() == 2);
        answers.sort();
        assert_eq!(answers, ["yes l(l(z))", "yes l(r(z))", "yes r(l(z))", "yes r(r(z))"]);
    });
}

#[test]
fn an_infinite_subgoal_does_not_hide_the_next_clause() {
    for_each_mode(Mode::ENUMERATING, |mode| {
        let logic =
            Logic::new(mode, &format!("{NATURALS} p(X) :- nat(X). p(X) :- other(X). other(a)."));
        let (answers, stop_reason) = take(&logic, "p(X)", usize::MAX);
        assert_eq!(stop_reason, StopReason::Exhausted);
        assert!(answers.contains(&"yes a".to_owned()));
    });
}

#[test]
fn a_search_of_an_infinite_table_stops_once_the_result_is_clear() {
    check_in(
        Mode::ENUMERATING,
        &format!("{NATURALS} #input big. big(s(s(s(X))))."),
        &[
            ("nat(X)", "maybe(SEVERAL) ?0"),
            ("exists<X> { nat(X), big(X) }", "yes"),
            ("not exists<X> nat(X)", "no"),
        ],
    );
}

#[test]
fn left_recursion_ends_and_gives_each_answer_once() {
    for_each_mode(Mode::ENUMERATING, |mode| {
        let logic = Logic::new(
            mode,
            "path(X, Z) :- path(X, Y), edge(Y, Z). path(X, Y) :- edge(X, Y).
         edge(a, b). edge(b, c). edge(c, a). edge(d, a).",
        );
        let (answers, stop_reason) = take(&logic, "path(a, X)", usize::MAX);
        assert_eq!(answers, ["yes b", "yes c", "yes a"]);
        assert_eq!(stop_reason, StopReason::Exhausted);
    });
}

#[test]
fn an_ambiguous_answer_comes_again_once_it_is_proved() {
    for_each_mode(Mode::ENUMERATING, |mode| {
        let logic = Logic::new(mode, "#input q. p(a) :- q(X). p(a) :- r, r. r.");
        assert_eq!(take(&logic, "p(X)", usize::MAX).0, ["maybe(FLOUNDERED) a", "yes a"]);
    });
}

#[test]
fn merging_never_guesses() {
    let program = "p(a). p(b). q(b). q(c). one(a).";
    check_in(Mode::ENUMERATING, program, &[("p(X), q(X)", "yes b")]);
    check_in(
        Mode::MERGING,
        program,
        &[("p(X), q(X)", "maybe(SEVERAL) ?0"), ("p(X), one(X)", "yes a"), ("q(X), one(X)", "no")],
    );
}
