//! Subgoals that have to wait for their variables.

use crate::support::{Mode, check, check_in};

const PROGRAM: &str = "#input sized next. sized(a). next(a, b). next(b, c).
    one(a). other(b). any(X). both(a). both(b).";

#[test]
fn a_floundered_subgoal_is_asked_again_when_its_variable_is_bound() {
    check(
        PROGRAM,
        &[
            ("sized(X), one(X)", "yes a"),
            ("sized(X), other(X)", "no"),
            ("next(Y, Z), next(X, Y), one(X)", "yes b, c, a"),
        ],
    );
}

#[test]
fn a_subgoal_that_stays_floundered_is_ambiguous_unless_another_fails() {
    check(
        PROGRAM,
        &[
            ("sized(X)", "maybe(FLOUNDERED) ?0"),
            ("sized(X), one(Y)", "maybe(FLOUNDERED) ?0, a"),
            ("sized(X), missing(Y)", "no"),
            ("not exists<X> sized(X)", "maybe(FLOUNDERED)"),
        ],
    );
}

#[test]
fn a_negation_waits_for_its_variables() {
    check_in(
        Mode::ENUMERATING,
        PROGRAM,
        &[
            ("not one(X)", "maybe(FLOUNDERED) ?0"),
            ("not one(X), both(X)", "yes b"),
            ("not any(X)", "no"),
            ("not missing(X)", "yes ?0"),
        ],
    );
}
