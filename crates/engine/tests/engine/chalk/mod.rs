//! [`SlgSolver`] in the place of Chalk's solvers, running Chalk's rules.

mod database;

use chalk_ir::{
    BoundVar, Canonical, Constraint, DebruijnIndex, Goal, GoalData, InEnvironment, LifetimeData,
    Mutability, QuantifierKind, Substitution, SubtypeGoal, Ty, TyKind, UCanonical,
};
use chalk_solve::ext::GoalExt;
use chalk_solve::rust_ir::Polarity::{Negative, Positive};
use chalk_solve::{Guidance, Solution, Solver, SubstitutionResult};
use sinopia_engine::SlgSolver;

use self::database::Database;
use crate::support::{Tree, goal, ty};

fn database() -> Database {
    let structs =
        ["int", "raw", "vec(T)", "pair(T, U)", "list(vec(list))", "bad(worse, raw)", "worse(bad)"];
    structs
        .into_iter()
        .fold(Database::default(), Database::with_struct)
        .with_impl(Positive, "clone(int)")
        .with_impl(Positive, "clone(vec(T)) :- clone(T)")
        .with_impl(Positive, "twin(pair(T, T))")
        .with_impl(Positive, "shared(vec(T)) :- send(T)")
        .with_impl(Positive, "listed(vec(int))")
        .with_impl(Positive, "listed(vec(vec(T))) :- listed(vec(T))")
        .with_impl(Positive, "spin(T) :- spin(T)")
        .with_impl(Positive, "any(T) :- T: 'static")
        .with_impl(Negative, "send(raw)")
}

fn canonical(text: &str) -> UCanonical<InEnvironment<Goal<Tree>>> {
    GoalData::Quantified(QuantifierKind::Exists, goal(text)).intern(Tree).into_peeled_goal(Tree)
}

fn solve(text: &str) -> Option<Solution<Tree>> {
    SlgSolver::default().solve(&database(), &canonical(text))
}

fn first(values: &Substitution<Tree>) -> Ty<Tree> {
    values.at(Tree, 0).assert_ty_ref(Tree).clone()
}

/// A type whose variables are bound by the answer around it.
fn value(text: &str) -> Ty<Tree> {
    ty(text).skip_binders().clone()
}

#[test]
fn one_solver_decides_a_series_of_closed_goals() {
    let (database, mut solver) = (database(), SlgSolver::default());
    for (goal, holds) in [
        ("clone(vec(vec(int)))", true),
        ("clone(vec(raw))", false),
        ("not clone(raw)", true),
        ("forall<T> clone(vec(T))", false),
        ("forall<T> if (clone(T)) clone(vec(T))", true),
        ("spin(int)", false),
        ("send(list)", true),
        ("send(bad)", false),
        ("send(worse)", false),
    ] {
        let unique = solver.solve(&database, &canonical(goal)).map(|it| it.is_unique());
        assert_eq!(unique, holds.then_some(true), "`{goal}`");
    }
}

#[test]
fn a_unique_answer_is_canonical() {
    for (goal, expected, variables) in [
        ("twin(pair(X, int))", "int", 0),
        ("twin(X)", "pair(T, T)", 1),
        ("if (marked(vec(X))) marked(vec(int))", "int", 0),
    ] {
        let Some(Solution::Unique(Canonical { value: answer, binders })) = solve(goal) else {
            panic!("`{goal}` has one answer")
        };
        assert_eq!((first(&answer.subst), binders.len(Tree)), (value(expected), variables));
    }
}

#[test]
fn an_ambiguous_answer_gives_what_guidance_there_is() {
    assert_eq!(solve("clone(X)"), Some(Solution::Ambig(Guidance::Unknown)));
    assert_eq!(solve("send(X)"), Some(Solution::Ambig(Guidance::Unknown)));
    for goal in ["shared(X)", "listed(X)"] {
        let Some(Solution::Ambig(Guidance::Definite(guidance))) = solve(goal) else {
            panic!("`{goal}` holds only of a `vec`")
        };
        assert_eq!(first(&guidance.value), value("vec(T)"));
    }
}

/// `exists<U> { &'static int <: U }`, and `exists<U, V> { V <: U }`.
#[test]
fn a_supertype_gets_lifetimes_of_its_own() {
    let below = |a: Ty<Tree>| {
        let pair = ty("pair(U, V)");
        let goal = GoalData::SubtypeGoal(SubtypeGoal { a, b: value("U") }).intern(Tree);
        let goal = GoalData::Quantified(QuantifierKind::Exists, pair.map(|_| goal));
        SlgSolver::default().solve(&database(), &goal.intern(Tree).into_peeled_goal(Tree))
    };
    let forever = LifetimeData::Static.intern(Tree);
    let reference = |lifetime| TyKind::Ref(Mutability::Not, lifetime, value("int")).intern(Tree);
    let Some(Solution::Unique(answer)) = below(reference(forever.clone())) else {
        panic!("it holds")
    };
    let own = BoundVar::new(DebruijnIndex::INNERMOST, 0).to_lifetime(Tree);
    assert_eq!(first(&answer.value.subst), reference(own.clone()));
    let constraints = answer.value.constraints.iter(Tree).map(|it| it.goal.clone());
    assert_eq!(Vec::from_iter(constraints), [Constraint::LifetimeOutlives(forever, own)]);

    let other = BoundVar::new(DebruijnIndex::INNERMOST, 1).to_ty(Tree);
    assert_eq!(below(other), Some(Solution::Ambig(Guidance::Unknown)));
}

#[test]
fn outlives_goals_come_back_as_constraints() {
    let Some(Solution::Unique(answer)) = solve("any(int)") else { panic!("it holds") };
    let constraints: Vec<_> =
        answer.value.constraints.iter(Tree).map(|it| it.goal.clone()).collect();
    let forever = LifetimeData::Static.intern(Tree);
    assert_eq!(constraints, [Constraint::TypeOutlives(value("int"), forever)]);
}

#[test]
fn multiple_answers_say_whether_more_follow() {
    let collect = |goal, limit| {
        let mut seen = Vec::new();
        let mut each = |result, more| {
            let answer: Option<Canonical<chalk_ir::ConstrainedSubst<Tree>>> = match result {
                SubstitutionResult::Definite(answer) => Some(answer),
                _ => None,
            };
            seen.push((answer.map(|it| first(&it.value.subst)), more));
            seen.len() < limit
        };
        let finished =
            SlgSolver::default().solve_multiple(&database(), &canonical(goal), &mut each);
        (seen, finished)
    };
    let clones = vec![(Some(value("int")), true), (Some(value("vec(int)")), true)];
    assert_eq!(collect("clone(X)", 2), (clones, false));
    assert_eq!(collect("twin(pair(X, int))", 9), (vec![(Some(value("int")), false)], true));
    assert_eq!(collect("send(X)", 9), (vec![(None, false)], true));
    assert_eq!(collect("spin(X)", 9), (vec![], true));
}

#[test]
fn a_search_that_may_not_continue_is_ambiguous() {
    let (database, goal, mut solver) = (database(), canonical("clone(raw)"), SlgSolver::default());
    let stopped = solver.solve_limited(&database, &goal, &|| false);
    assert_eq!(stopped, Some(Solution::Ambig(Guidance::Unknown)));
    assert_eq!(solver.solve(&database, &goal), None);
}
