//! Outlives goals, in both dialects.

use crate::support::{Mode, check_in};

const PROGRAM: &str = "'static: 'a. longer('a, 'b) :- 'a: 'b. same(X, X). forever('static).
    all('a) :- forall<T> T: 'a.";

#[test]
fn an_eager_program_decides_between_known_lifetimes() {
    check_in(
        Mode::EAGER,
        PROGRAM,
        &[
            ("forall<'a> longer('static, 'a)", "yes"),
            ("forall<'a> longer('a, 'a)", "yes"),
            ("forall<'a> longer('a, 'static)", "no"),
            ("forall<'a, 'b> if ('a: 'b) longer('a, 'b)", "yes"),
            ("forall<'a, 'b> if ('a: 'b) same(r('a), r('b))", "no"),
            ("forall<'a, 'b> if ('a: 'b) if ('b: 'a) same(r('a), r('b))", "yes"),
        ],
    );
}

#[test]
fn an_eager_constraint_travels_until_its_lifetimes_are_known() {
    check_in(
        Mode::EAGER,
        PROGRAM,
        &[
            ("longer('a, 'b)", "yes '?0, '?1 if '?0: '?1"),
            ("forall<'a> exists<'b> { longer('a, 'b), forever('b) }", "no"),
            ("forall<'a> exists<'b> { longer('b, 'a), forever('b) }", "yes"),
        ],
    );
}

#[test]
fn a_hidden_lifetime_links_those_on_either_side_of_it() {
    check_in(
        Mode::EAGER,
        PROGRAM,
        &[
            ("exists<'v> { 'a: 'v, 'v: 'b }", "yes '?0, '?1 if '?0: '?1"),
            ("forall<'a, 'b> exists<'v> { 'a: 'v, 'v: 'b }", "no"),
            ("forall<'a, 'b> if ('a: 'b) exists<'v> { 'a: 'v, 'v: 'b }", "yes"),
            ("forall<T, 'b> exists<'v> { T: 'v, 'v: 'b }", "no"),
        ],
    );
}

#[test]
fn a_lifetime_outlives_a_placeholder_that_it_cannot_name_only_as_static_does() {
    check_in(
        Mode::EAGER,
        PROGRAM,
        &[
            ("forall<'a> 'v: 'a", "yes '?0 if '?0: 'static"),
            ("exists<'v> forall<'a> same(r('v), r('a))", "no"),
        ],
    );
}

#[test]
fn a_lazy_program_leaves_every_outlives_goal_to_the_caller() {
    check_in(
        [Mode::Chalk],
        PROGRAM,
        &[
            ("forall<'a> longer('a, 'static)", "yes if '!1_0: 'static"),
            ("forall<'a, 'b> same(r('a), r('b))", "yes if '!1_0: '!1_1, '!1_1: '!1_0"),
            ("same(r('a), r('static))", "yes 'static"),
            ("forall<'a> not longer('a, 'static)", "maybe(FLOUNDERED)"),
        ],
    );
}

#[test]
fn a_placeholder_that_a_table_made_is_not_taken_for_one_of_its_caller() {
    check_in(
        [Mode::Chalk],
        PROGRAM,
        &[("forall<U> { U: 'static, all('static) }", "yes if !1_0: 'static, !2_0: 'static")],
    );
    check_in(
        Mode::EAGER,
        PROGRAM,
        &[
            ("exists<'a> { all('a), forever('a) }", "no"),
            ("exists<'a> { forall<U> if (U: 'static) all('a), forever('a) }", "no"),
        ],
    );
    // The goal needs no hypothesis about `U`, so its table mentions no universe but the root.
    let scoped = format!("{PROGRAM} #global all.");
    check_in(
        Mode::EAGER,
        &scoped,
        &[("exists<'a> { forall<U> if (U: 'static) all('a), forever('a) }", "no")],
    );
}

#[test]
fn a_constraint_is_not_decided_without_the_hypotheses_that_it_arose_under() {
    check_in(
        Mode::EAGER,
        &format!("{PROGRAM} given('a, 'b) :- if ('a: 'b) 'a: 'b."),
        &[
            ("given('a, 'b)", "maybe(FLOUNDERED) '?0, '?1"),
            ("forall<'a> exists<'v> { given('a, 'v), forever('v) }", "yes"),
        ],
    );
}
