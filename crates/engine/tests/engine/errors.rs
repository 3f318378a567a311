//! The error type, which stands for a type that could not be resolved.

use crate::support::{Mode, check_in};

const PROGRAM: &str = "one(a). broken(error). any(X). @item(a) -> error.";

#[test]
fn unifying_with_an_error_is_unknown_in_the_eager_dialect() {
    check_in(
        Mode::EAGER,
        PROGRAM,
        &[
            ("one(error)", "maybe(UNKNOWN)"),
            ("broken(a)", "maybe(UNKNOWN)"),
            ("broken(error)", "maybe(UNKNOWN)"),
            ("f(error) = f(error)", "maybe(UNKNOWN)"),
            ("not one(error)", "maybe(UNKNOWN)"),
            ("@item(a) = b", "maybe(UNKNOWN)"),
        ],
    );
}

#[test]
fn unifying_with_an_error_succeeds_in_the_lazy_dialect() {
    check_in([Mode::Chalk], PROGRAM, &[("one(error)", "yes"), ("not broken(a)", "no")]);
}

#[test]
fn an_error_does_not_affect_a_result_that_holds_for_every_type() {
    check_in(
        Mode::ALL,
        PROGRAM,
        &[("any(error)", "yes"), ("one(f(error))", "no"), ("one(error), missing", "no")],
    );
}
