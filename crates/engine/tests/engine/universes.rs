//! Placeholders, and which variables may name them.

use crate::support::check;

const PROGRAM: &str = "same(X, X). any(X). one(a). wrap(X, f(X)).";

#[test]
fn a_variable_names_only_the_placeholders_that_were_in_scope_for_it() {
    check(
        PROGRAM,
        &[
            ("forall<T> exists<X> same(X, T)", "yes"),
            ("exists<X> forall<T> same(X, T)", "no"),
            ("exists<X> forall<T> wrap(T, X)", "no"),
            ("forall<T, U> same(T, U)", "no"),
            ("forall<T> any(T)", "yes"),
            ("forall<T> one(T)", "no"),
        ],
    );
}

#[test]
fn a_table_passes_on_that_it_narrowed_a_variable() {
    check(
        PROGRAM,
        &[
            ("exists<X> forall<T> exists<Y> { wrap(Y, X), same(Y, T) }", "no"),
            ("exists<X> forall<T> exists<Y> { same(X, Y), same(Y, T) }", "no"),
            ("forall<T> exists<X> forall<U> exists<Y> { wrap(Y, X), same(Y, U) }", "no"),
            ("forall<T> exists<X> forall<U> exists<Y> { wrap(Y, X), same(Y, T) }", "yes"),
        ],
    );
}

#[test]
fn an_answer_comes_back_in_the_universes_of_its_caller() {
    let goal = |last| {
        format!(
            "forall<A> forall<B> forall<C> forall<D> exists<X> {{ wrap(D, X), wrap({last}, X) }}"
        )
    };
    check(PROGRAM, &[(&goal("D"), "yes"), (&goal("B"), "no")]);
}

#[test]
fn a_hypothesis_holds_only_in_its_scope() {
    check(
        "p(f(X)) :- q(X).",
        &[
            ("forall<T> if (q(T)) p(f(T))", "yes"),
            ("forall<T, U> if (q(T)) p(f(U))", "no"),
            ("forall<T> { if (q(T)) q(T), q(T) }", "no"),
            ("if (q(a)) p(X)", "yes f(a)"),
        ],
    );
}

#[test]
fn the_program_says_what_a_placeholder_means_under_a_negation() {
    let (some, none) = ("forall<T> not one(T)", "forall<T> not one(f(T))");
    check(PROGRAM, &[(some, "no"), (none, "yes")]);
    check(&format!("#unprovable. {PROGRAM}"), &[(some, "yes"), (none, "yes")]);
}

#[test]
fn no_term_contains_itself() {
    check(PROGRAM, &[("wrap(X, X)", "no"), ("X = f(Y), Y = f(X)", "no")]);
}
