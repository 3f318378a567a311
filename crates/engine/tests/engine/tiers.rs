//! Clauses that are tried only when better ones give nothing.

use crate::support::{Logic, Mode, check, check_in, for_each_mode, solve};

#[test]
fn a_later_tier_answers_only_if_the_earlier_ones_do_not() {
    check(
        "pick(X, best) :- good(X). [1] pick(X, next) :- fair(X).
         [2] pick(X, last). good(a). fair(a). fair(b).",
        &[("pick(a, Y)", "yes best"), ("pick(b, Y)", "yes next"), ("pick(c, Y)", "yes last")],
    );
}

#[test]
fn all_the_clauses_of_one_tier_are_tried() {
    check("[1] p(a). [1] p(b).", &[("p(X)", "maybe(SEVERAL) ?0")]);
}

#[test]
fn a_tier_that_is_not_needed_costs_nothing() {
    for_each_mode(Mode::ALL, |mode| {
        let logic = Logic::new(mode, "p(a). [1] p(b) :- costly.");
        assert_eq!(solve(&logic, "p(X)"), "yes a");
        assert_eq!(logic.expanded(), "p");
    });
}

#[test]
fn an_ambiguous_answer_keeps_a_later_tier_from_deciding() {
    check("#input q. p(a) :- q(X). [1] p(b).", &[("p(X)", "maybe(FLOUNDERED) a")]);
}

#[test]
fn an_answer_that_only_assumed_itself_does_not_block_a_later_tier() {
    check_in([Mode::Selection], "p(X) :- p(X). [1] p(b).", &[("p(b)", "yes")]);
}
