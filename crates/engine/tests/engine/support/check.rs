//! Asking goals, and reading the results as text.

use std::fmt;
use std::ops::ControlFlow;

use chalk_ir::{
    Constraint, Environment, GenericArg, GenericArgData, Lifetime, LifetimeData, Ty, TyKind,
    UniverseIndex,
};
use sinopia_engine::terms::Plain;
use sinopia_engine::{Answer, InferenceTable, Limits, MaybeCause, Query, Solution, StopReason};

use super::{Logic, Mode, Tables, Tree, parse};

/// A goal whose free variables are the outputs, in order of appearance.
pub(crate) struct TextQuery(pub(crate) Query<Tree>);

impl TextQuery {
    pub(crate) fn new(text: &str) -> Self {
        let mut table = InferenceTable::new(Plain(Tree), UniverseIndex::ROOT);
        let goal = table.instantiate_existentially(&parse::goal(text));
        TextQuery(table.canonicalize_query(&Environment::new(Tree), goal).0)
    }
}

/// An answer as text. Its own variables read `?0`, and placeholders `!universe_index`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct AnswerText {
    pub(crate) values: Vec<String>,
    pub(crate) constraints: Vec<String>,
    pub(crate) cause: MaybeCause,
}

impl AnswerText {
    pub(crate) fn new(answer: &Answer<Tree>, cause: MaybeCause) -> Self {
        let constraints = answer.constraints.iter().map(|constraint| match constraint {
            Constraint::LifetimeOutlives(a, b) => format!("{}: {}", lifetime(a), lifetime(b)),
            Constraint::TypeOutlives(a, b) => format!("{}: {}", ty(a), lifetime(b)),
        });
        AnswerText {
            values: answer.values.iter().map(term).collect(),
            constraints: constraints.collect(),
            cause,
        }
    }

    pub(crate) fn of(solution: &Solution<Tree>) -> Option<Self> {
        match solution {
            Solution::No => None,
            Solution::Yes(answer) => Some(AnswerText::new(answer, MaybeCause::empty())),
            Solution::Maybe(answer, cause) => {
                assert!(!cause.is_empty(), "`Maybe` must give a reason");
                Some(AnswerText::new(answer, *cause))
            }
        }
    }
}

impl fmt::Display for AnswerText {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let causes: Vec<_> = self.cause.iter_names().map(|(name, _)| name).collect();
        match &causes[..] {
            [] => write!(f, "yes")?,
            _ => write!(f, "maybe({})", causes.join(" "))?,
        }
        if !self.values.is_empty() {
            write!(f, " {}", self.values.join(", "))?;
        }
        if !self.constraints.is_empty() {
            write!(f, " if {}", self.constraints.join(", "))?;
        }
        Ok(())
    }
}

pub(crate) fn term(term: &GenericArg<Tree>) -> String {
    match term.data(Tree) {
        GenericArgData::Ty(arg) => ty(arg),
        GenericArgData::Lifetime(arg) => lifetime(arg),
        GenericArgData::Const(arg) => format!("{arg:?}"),
    }
}

fn ty(ty: &Ty<Tree>) -> String {
    match ty.kind(Tree) {
        TyKind::Adt(id, args) if args.is_empty(Tree) => id.0.as_str().to_owned(),
        TyKind::Adt(id, args) => {
            format!("{:?}({})", id.0, args.iter(Tree).map(term).collect::<Vec<_>>().join(", "))
        }
        TyKind::InferenceVar(var, _) => format!("?{}", var.index()),
        TyKind::Placeholder(index) => format!("!{}_{}", index.ui.counter, index.idx),
        other => format!("{other:?}"),
    }
}

fn lifetime(lifetime: &Lifetime<Tree>) -> String {
    match lifetime.data(Tree) {
        LifetimeData::Static => "'static".to_owned(),
        LifetimeData::InferenceVar(var) => format!("'?{}", var.index()),
        LifetimeData::Placeholder(index) => format!("'!{}_{}", index.ui.counter, index.idx),
        other => format!("{other:?}"),
    }
}

/// The solution of `goal`, in a new session over `tables`.
pub(crate) fn solve_in(logic: &Logic, tables: &Tables, limits: Limits, goal: &str) -> String {
    let solution = logic.session(tables, limits).solve(&TextQuery::new(goal).0);
    AnswerText::of(&solution).map_or("no".to_owned(), |it| it.to_string())
}

pub(crate) fn solve(logic: &Logic, goal: &str) -> String {
    solve_in(logic, &Tables::default(), Limits::default(), goal)
}

/// Up to `limit` answers of `goal`, in the order in which they come.
pub(crate) fn first_answers(
    logic: &Logic,
    tables: &Tables,
    limits: Limits,
    goal: &str,
    limit: usize,
) -> (Vec<AnswerText>, StopReason) {
    let mut answers = Vec::new();
    let stop_reason =
        logic.session(tables, limits).answers(&TextQuery::new(goal).0, |answer, cause| {
            answers.push(AnswerText::new(answer, cause));
            if answers.len() < limit { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
        });
    (answers, stop_reason)
}

/// Checks each goal's solution with an empty cache, and then after each of the other goals.
#[track_caller]
pub(crate) fn check_within<const N: usize>(
    modes: [Mode; N],
    limits: Limits,
    program: &str,
    cases: &[(&str, &str)],
) {
    for mode in modes {
        let logic = Logic::new(mode, program);
        for (first, expected) in cases {
            let tables = Tables::default();
            assert_eq!(solve_in(&logic, &tables, limits, first), *expected, "{mode:?}: `{first}`");
            for (goal, expected) in cases {
                let solution = solve_in(&logic, &tables, limits, goal);
                assert_eq!(solution, *expected, "{mode:?}: `{goal}` after `{first}`");
            }
        }
    }
}

/// [`check_within`] the default limits.
#[track_caller]
pub(crate) fn check_in<const N: usize>(modes: [Mode; N], program: &str, cases: &[(&str, &str)]) {
    check_within(modes, Limits::default(), program, cases);
}

/// [`check_in`] every mode.
#[track_caller]
pub(crate) fn check(program: &str, cases: &[(&str, &str)]) {
    check_in(Mode::ALL, program, cases);
}
