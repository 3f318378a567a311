//! Aliases, which the eager dialect replaces by variables and normalizes as functions.

use sinopia_engine::Limits;

use crate::support::{Logic, Mode, Tables, check_in, for_each_mode, solve, solve_in};

const PROGRAM: &str = "@item(vec(X)) -> X. @item(text) -> char. @twice(X) -> @item(@item(X)).
    @spin(X) -> @spin(X). copy(char).";

#[test]
fn an_alias_stands_for_its_value() {
    check_in(
        Mode::EAGER,
        PROGRAM,
        &[
            ("X = @item(vec(a))", "yes a"),
            ("X = pair(@twice(vec(text)), b)", "yes pair(char, b)"),
            ("copy(@item(text))", "yes"),
            ("copy(@item(vec(a)))", "no"),
            ("@item(vec(X)) = a", "yes a"),
        ],
    );
}

#[test]
fn an_alias_with_no_value_fails() {
    check_in(Mode::EAGER, PROGRAM, &[("X = @item(a)", "no")]);
}

#[test]
fn an_alias_that_is_its_own_value_is_a_cycle() {
    check_in([Mode::Query, Mode::Selection], PROGRAM, &[("X = @spin(a)", "no")]);
    check_in([Mode::Typing], PROGRAM, &[("X = @spin(a)", "maybe(CYCLE) ?0")]);
}

#[test]
fn the_expected_value_does_not_choose_a_clause_when_merging() {
    check_in([Mode::Query], PROGRAM, &[("@item(X) = a", "yes vec(a)")]);
    check_in(Mode::MERGING, PROGRAM, &[("@item(X) = a", "maybe(SEVERAL) ?0")]);
}

#[test]
fn the_expected_value_never_chooses_a_clause_for_a_ground_alias() {
    check_in(Mode::EAGER, "@f(a) -> b. @f(a) -> c.", &[("@f(a) = b", "maybe(SEVERAL)")]);
    // `c` is not the value, because the first tier has one.
    check_in(Mode::EAGER, "@f(a) -> b. [1] @f(a) -> c.", &[("@f(a) = c", "no")]);
}

#[test]
fn a_ground_alias_is_not_enumerated() {
    check_in(
        Mode::EAGER,
        "@f(a) -> b. @f(a) -> c. #input p. p(b).",
        &[("p(@f(a))", "maybe(FLOUNDERED SEVERAL)")],
    );
}

#[test]
fn goals_that_expect_different_values_share_the_table_of_an_alias() {
    for_each_mode(Mode::EAGER, |mode| {
        let logic = Logic::new(mode, PROGRAM);
        assert_eq!(solve(&logic, "@item(text) = char, not @item(text) = a"), "yes");
        assert_eq!(logic.expanded(), "item");
    });
}

#[test]
fn a_goal_with_an_alias_shares_the_table_of_its_normal_form() {
    for_each_mode(Mode::EAGER, |mode| {
        let (logic, tables) = (Logic::new(mode, PROGRAM), Tables::default());
        for goal in ["copy(char)", "copy(@item(text))"] {
            assert_eq!(solve_in(&logic, &tables, Limits::default(), goal), "yes");
        }
        assert_eq!(logic.expanded(), "copy item");
    });
}

#[test]
fn the_eager_dialect_replaces_aliases_in_every_kind_of_goal() {
    let program = format!("{PROGRAM} char: 'a.");
    for_each_mode(Mode::EAGER, |mode| {
        let logic = Logic::new(mode, &program);
        assert_eq!(solve(&logic, "@item(text): 'static"), "yes");
        assert_eq!(logic.expanded(), "item outlives");
    });
    let logic = Logic::new(Mode::Chalk, &program);
    assert!(solve(&logic, "@item(text): 'static").starts_with("yes if "));
    assert_eq!(logic.expanded(), "");
}

#[test]
fn the_lazy_dialect_leaves_alias_eq_to_the_program() {
    let logic = Logic::new(Mode::Chalk, PROGRAM);
    assert_eq!(solve(&logic, "X = @item(text)"), "no");
    assert_eq!(logic.expanded(), "alias_eq");
}
