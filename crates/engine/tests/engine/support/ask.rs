//! Asking goals, and reading the results as text.

use std::fmt;
use std::ops::ControlFlow;

use chalk_ir::{
    Constraint, Environment, GenericArg, GenericArgData, Lifetime, LifetimeData, Ty, TyKind,
    UniverseIndex,
};
use sinopia_engine::terms::Plain;
use sinopia_engine::{Answer, InferenceTable, Limits, MaybeCause, Query, Solution, StopReason};

use super::logic::Speaks;
use super::{Logic, Tables, Tree, parse};

/// A goal whose free variables are the outputs, in order of appearance.
pub(crate) struct Question(pub(crate) Query<Tree>);

impl Question {
    pub(crate) fn new(text: &str) -> Self {
        let mut bindings = InferenceTable::new(Plain(Tree), UniverseIndex::ROOT);
        let goal = bindings.instantiate_existentially(&parse::goal(text));
        Question(bindings.canonicalize_query(&Environment::new(Tree), goal).0)
    }
}

/// An answer as text. Its own variables read `?0`, and placeholders `!universe_index`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Reply {
    pub(crate) values: Vec<String>,
    pub(crate) constraints: Vec<String>,
    pub(crate) doubt: MaybeCause,
}

impl Reply {
    pub(crate) fn new(answer: &Answer<Tree>, doubt: MaybeCause) -> Self {
        let constraints = answer.constraints.iter().map(|it| match it {
            Constraint::LifetimeOutlives(a, b) => format!("{}: {}", lifetime(a), lifetime(b)),
            Constraint::TypeOutlives(a, b) => format!("{}: {}", ty(a), lifetime(b)),
        });
        Reply {
            values: answer.values.iter().map(term).collect(),
            constraints: constraints.collect(),
            doubt,
        }
    }

    pub(crate) fn of(solution: &Solution<Tree>) -> Option<Self> {
        match solution {
            Solution::No => None,
            Solution::Yes(answer) => Some(Reply::new(answer, MaybeCause::empty())),
            Solution::Maybe(answer, doubt) => {
                assert!(!doubt.is_empty(), "`Maybe` must give a reason");
                Some(Reply::new(answer, *doubt))
            }
        }
    }
}

impl fmt::Display for Reply {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let doubts: Vec<_> = self.doubt.iter_names().map(|(name, _)| name).collect();
        match &doubts[..] {
            [] => write!(f, "yes")?,
            _ => write!(f, "maybe({})", doubts.join(" "))?,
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

fn term(term: &GenericArg<Tree>) -> String {
    match term.data(Tree) {
        GenericArgData::Ty(it) => ty(it),
        GenericArgData::Lifetime(it) => lifetime(it),
        GenericArgData::Const(it) => format!("{it:?}"),
    }
}

fn ty(ty: &Ty<Tree>) -> String {
    match ty.kind(Tree) {
        TyKind::Adt(id, args) if args.is_empty(Tree) => id.0.as_str().to_owned(),
        TyKind::Adt(id, args) => {
            format!("{:?}({})", id.0, args.iter(Tree).map(term).collect::<Vec<_>>().join(", "))
        }
        TyKind::InferenceVar(var, _) => format!("?{}", var.index()),
        TyKind::Placeholder(it) => format!("!{}_{}", it.ui.counter, it.idx),
        other => format!("{other:?}"),
    }
}

fn lifetime(lifetime: &Lifetime<Tree>) -> String {
    match lifetime.data(Tree) {
        LifetimeData::Static => "'static".to_owned(),
        LifetimeData::InferenceVar(var) => format!("'?{}", var.index()),
        LifetimeData::Placeholder(it) => format!("'!{}_{}", it.ui.counter, it.idx),
        other => format!("{other:?}"),
    }
}

/// The solution of `goal`, in a new session over `tables`.
pub(crate) fn solve_in<D: Speaks>(
    logic: &Logic<D>,
    tables: &Tables,
    limits: Limits,
    goal: &str,
) -> String {
    let solution = logic.session(tables, limits).solve(&Question::new(goal).0);
    Reply::of(&solution).map_or("no".to_owned(), |it| it.to_string())
}

pub(crate) fn solve<D: Speaks>(logic: &Logic<D>, goal: &str) -> String {
    solve_in(logic, &Tables::default(), Limits::default(), goal)
}

/// Up to `most` answers of `goal`, in the order in which they come.
pub(crate) fn first_answers(
    logic: &Logic,
    tables: &Tables,
    limits: Limits,
    goal: &str,
    most: usize,
) -> (Vec<Reply>, StopReason) {
    let mut replies = Vec::new();
    let ending = logic.session(tables, limits).answers(&Question::new(goal).0, |answer, doubt| {
        replies.push(Reply::new(answer, doubt));
        if replies.len() < most { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
    });
    (replies, ending)
}

/// Checks each goal's solution with an empty cache, and then after each of the other goals.
#[track_caller]
pub(crate) fn check_within(limits: Limits, program: &str, cases: &[(&str, &str)]) {
    let logic = Logic::new(program);
    for (first, expected) in cases {
        let tables = Tables::default();
        assert_eq!(solve_in(&logic, &tables, limits, first), *expected, "`{first}`");
        for (goal, expected) in cases {
            let solution = solve_in(&logic, &tables, limits, goal);
            assert_eq!(solution, *expected, "`{goal}` after `{first}`");
        }
    }
}

#[track_caller]
pub(crate) fn check(program: &str, cases: &[(&str, &str)]) {
    check_within(Limits::default(), program, cases);
}
