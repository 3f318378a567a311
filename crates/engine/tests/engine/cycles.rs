//! What cycles mean, wherever the search enters them.

use sinopia_engine::Limits;

use crate::support::{Logic, Mode, Tables, check, check_in, first_answers, for_each_mode};

const RING: &str = "p :- q. q :- p.";

#[test]
fn a_cycle_is_as_weak_as_its_weakest_goal() {
    for (directives, expected) in [
        ("", "no"),
        ("#coinductive p.", "no"),
        ("#undecided p.", "no"),
        ("#undecided p. #coinductive q.", "maybe(CYCLE)"),
        ("#coinductive p q.", "yes"),
    ] {
        check_in(
            Mode::INDUCTIVE,
            &format!("{directives} {RING}"),
            &[("p", expected), ("q", expected)],
        );
    }
}

#[test]
fn a_cycle_is_ambiguous_for_the_type_checker_unless_it_is_coinductive() {
    for (directives, expected) in
        [("", "maybe(CYCLE)"), ("#coinductive p.", "maybe(CYCLE)"), ("#coinductive p q.", "yes")]
    {
        check_in(
            [Mode::Typing],
            &format!("{directives} {RING}"),
            &[("p", expected), ("q", expected)],
        );
    }
}

#[test]
fn an_inductive_goal_may_rest_on_a_coinductive_cycle_of_its_own_component() {
    check_in(
        Mode::INDUCTIVE,
        "#coinductive c. i :- c. c :- i. c :- c.",
        &[("i", "yes"), ("c", "yes")],
    );
}

#[test]
fn a_result_that_assumed_a_failed_goal_does_not_leak() {
    check(
        "#coinductive a b c. a :- b, c, missing. b :- a. c :- b. top :- a. top :- c.",
        &[("a", "no"), ("b", "no"), ("c", "no"), ("top", "no"), ("not b", "yes")],
    );
}

#[test]
fn a_provisional_answer_is_not_passed_to_the_caller() {
    for_each_mode(Mode::ENUMERATING, |mode| {
        let logic =
            Logic::new(mode, "p(a) :- not q. q :- p(X), not one(X). p(b) :- one(a). one(a).");
        let (answers, _) = first_answers(&logic, &Tables::default(), Limits::default(), "p(X)", 9);
        assert_eq!(answers.iter().map(ToString::to_string).collect::<Vec<_>>(), ["yes b"]);
    });
}

#[test]
fn a_cycle_through_negation_is_undefined_unless_something_else_decides_it() {
    let program = "p :- not q. q :- not p.";
    check(program, &[("p", "maybe(CYCLE)"), ("not q", "maybe(CYCLE)")]);
    check(&format!("{program} q."), &[("p", "no"), ("q", "yes")]);
    let unfounded = "p :- not q. q :- not p, r. r :- q.";
    check_in(Mode::INDUCTIVE, unfounded, &[("p", "yes"), ("q", "no"), ("r", "no")]);
    check_in([Mode::Typing], unfounded, &[("p", "maybe(CYCLE)"), ("r", "maybe(CYCLE)")]);
}

#[test]
fn an_undecided_cycle_through_a_goal_with_variables_is_not_a_failure() {
    check(
        "#undecided p. p(a) :- p(X).",
        &[("p(a)", "maybe(CYCLE)"), ("p(X)", "maybe(CYCLE) a"), ("p(b)", "no")],
    );
}

#[test]
fn an_undecided_table_still_enumerates_what_has_a_finite_proof() {
    for_each_mode(Mode::ENUMERATING, |mode| {
        let logic = Logic::new(mode, "#undecided nat. nat(z). nat(s(X)) :- nat(X).");
        let (answers, _) =
            first_answers(&logic, &Tables::default(), Limits::default(), "nat(X)", 3);
        let answers: Vec<_> = answers.iter().map(ToString::to_string).collect();
        assert_eq!(answers, ["yes z", "yes s(z)", "yes s(s(z))"]);
    });
}

#[test]
fn an_ambiguous_answer_that_a_cycle_proves_reaches_the_caller_as_certain() {
    check(
        "#coinductive q. u :- not u. p(a) :- u. p(a) :- q, q. q :- p(X), not any(X). q :- q. any(X).",
        &[("p(X)", "yes a")],
    );
}
