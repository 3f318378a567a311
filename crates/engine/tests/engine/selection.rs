//! Which clause the solver must use for a goal.

use chalk_ir::{DomainGoal, Environment, GoalData, UniverseIndex, WhereClause};
use sinopia_engine::{InferenceTable, Limits, Selection};

use crate::support::{AnySession, Logic, Mode, Tables, Tree, goal, term};

/// The selected clause and its nested goals, then `goal` as it is afterwards.
fn select(program: &str, text: &str) -> String {
    let (logic, tables) = (Logic::new(Mode::Typing, program), Tables::default());
    let AnySession::Eager(mut session) = logic.session(&tables, Limits::default()) else {
        unreachable!("the type checker's mode is eager")
    };
    let mut table = InferenceTable::new(Tree, UniverseIndex::ROOT);
    let goal = table.instantiate_existentially(&goal(text));
    let GoalData::DomainGoal(atom) = goal.data(Tree) else { panic!("`{text}` is no atom") };
    let selection = session.select(&mut table, &Environment::new(Tree), atom);
    let show = |goal: &chalk_ir::Goal<Tree>| match table.resolve(goal.clone()).data(Tree) {
        GoalData::DomainGoal(DomainGoal::Holds(WhereClause::Implemented(atom))) => {
            let args: Vec<_> = atom.substitution.iter(Tree).map(term).collect();
            format!("{}({})", atom.trait_id.0.as_str(), args.join(", "))
        }
        other => format!("{other:?}"),
    };
    let outcome = match selection {
        Selection::Unique(clause) => {
            let nested: Vec<_> = clause.nested.iter().map(show).collect();
            format!("`{}` needs [{}]", clause.label, nested.join(", "))
        }
        Selection::Ambiguous => "ambiguous".to_owned(),
        Selection::Refuted => "refuted".to_owned(),
    };
    format!("{outcome} for {}", show(&goal))
}

#[test]
fn the_only_clause_is_selected_while_its_conditions_are_ambiguous() {
    assert_eq!(
        select("p(f(X)) :- q(X). p(g(X)). q(a). q(b).", "p(f(Y))"),
        "`p(f(X)) :- q(X)` needs [q(?0)] for p(f(?0))"
    );
}

#[test]
fn a_clause_whose_conditions_fail_does_not_count() {
    let program = "p(a, X) :- q(X). p(b, X) :- r(X). q(c). r(d).";
    assert_eq!(select(program, "p(Y, c)"), "`p(a, X) :- q(X)` needs [q(c)] for p(a, c)");
    assert_eq!(select(program, "p(Y, e)"), "refuted for p(?0, e)");
}

#[test]
fn nothing_is_bound_if_several_clauses_may_hold() {
    assert_eq!(select("p(a). p(b).", "p(Y)"), "ambiguous for p(?0)");
    assert_eq!(select("#input p. p(a).", "p(Y)"), "ambiguous for p(?0)");
}

#[test]
fn a_later_tier_counts_only_if_the_earlier_ones_fail() {
    let program = "p(X, a) :- q(X). [1] p(X, b). q(c).";
    assert_eq!(select(program, "p(c, Y)"), "`p(X, a) :- q(X)` needs [q(c)] for p(c, a)");
    assert_eq!(select(program, "p(d, Y)"), "`[1] p(X, b)` needs [] for p(d, b)");
}

#[test]
fn an_inline_condition_is_replaced_by_its_own() {
    assert_eq!(
        select("#inline q. p(X) :- q(X). q(X) :- r(X), s(X). r(a). r(b). s(X).", "p(Y)"),
        "`p(X) :- q(X)` needs [r(?0), s(?0)] for p(?0)"
    );
}
