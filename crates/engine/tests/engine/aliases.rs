//! Aliases, which the eager dialect reads as functions.

use crate::support::check;

const PROGRAM: &str = "@item(vec(X)) -> X. @item(text) -> char. @twice(X) -> @item(@item(X)).
    @spin(X) -> @spin(X). copy(char).";

#[test]
fn an_alias_stands_for_its_value() {
    for strategy in ["", "#merge."] {
        check(
            &format!("{strategy} {PROGRAM}"),
            &[
                ("X = @item(vec(a))", "yes a"),
                ("X = pair(@twice(vec(text)), b)", "yes pair(char, b)"),
                ("copy(@item(text))", "yes"),
                ("copy(@item(vec(a)))", "no"),
                ("@item(vec(X)) = a", "yes a"),
            ],
        );
    }
}

#[test]
fn an_alias_with_no_value_fails() {
    check(PROGRAM, &[("X = @item(a)", "no"), ("X = @spin(a)", "no")]);
}

#[test]
fn the_expected_value_does_not_choose_a_clause_when_merging() {
    check(PROGRAM, &[("@item(X) = a", "yes vec(a)")]);
    check(&format!("#merge. {PROGRAM}"), &[("@item(X) = a", "maybe(SEVERAL) ?0")]);
}
