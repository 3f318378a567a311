//! The engine as a [`chalk_solve::Solver`], which runs Chalk's rules in the lazy dialect.
//!
//! This is the only module that uses chalk-solve, and Sinopia's own rules do not use it.
//!
//! - `convert` translates goals and answers.
//! - `program` presents Chalk's rules as a [`Program`](crate::Program).
//! - `guidance` finds what the answers of an ambiguous goal have in common.

mod convert;
mod guidance;
mod program;

use std::convert::Infallible;
use std::fmt;
use std::ops::ControlFlow;

use chalk_ir::interner::Interner;
use chalk_ir::{Canonical, ConstrainedSubst};
use chalk_solve::{Guidance, RustIrDatabase, Solution, Solver, SubstitutionResult};

use self::convert::{ChalkGoal, answer_to_chalk, from_chalk};
use self::guidance::definite_guidance;
use self::program::{ChalkProgram, ItemClauses};
use crate::cache::Cache;
use crate::limits::Limits;
use crate::query::{self, Answer};
use crate::session::Session;
use crate::slg::StopReason;
use crate::terms::{Plain, Terms};

/// Whether to respect the priorities of Chalk's clauses. Its rules let a projection equal both its
/// value and, with a low priority, a placeholder type. Its two solvers treat that differently.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Priorities {
    /// Both are answers, as in chalk-engine. This is the default.
    Ignored,
    /// The placeholder is an answer only if there is no value, as for chalk-recursive.
    Heeded,
}

/// A replacement for Chalk's solvers. Like them, it keeps its tables from one goal to the next, so
/// all its goals must be about the same program.
pub struct SlgSolver<I: Interner, T = Plain<I>> {
    cache: Cache<I, Infallible>,
    clauses: ItemClauses<I>,
    limits: Limits,
    priorities: Priorities,
    terms: fn(I) -> T,
}

impl<I: Interner> SlgSolver<I> {
    pub fn new(limits: Limits) -> Self {
        SlgSolver::with_terms(Plain, limits)
    }
}

impl<I: Interner, T: Terms<I = I>> SlgSolver<I, T> {
    /// A solver for an interner that caches each type's [`TypeInfo`](crate::terms::TypeInfo), which
    /// lets most folds be skipped.
    pub fn with_terms(terms: fn(I) -> T, limits: Limits) -> Self {
        let (cache, clauses) = (Cache::default(), ItemClauses::default());
        SlgSolver { cache, clauses, limits, priorities: Priorities::Ignored, terms }
    }

    /// A solver with these `priorities`, the same other settings, and no tables yet.
    #[must_use]
    pub fn with_priorities(self, priorities: Priorities) -> Self {
        SlgSolver { priorities, ..SlgSolver::with_terms(self.terms, self.limits) }
    }

    fn terms(&self, db: &dyn RustIrDatabase<I>) -> T {
        (self.terms)(db.interner())
    }

    fn program<'a>(
        &'a self,
        db: &'a dyn RustIrDatabase<I>,
        should_continue: &'a dyn Fn() -> bool,
    ) -> ChalkProgram<'a, T> {
        let (terms, priorities) = (self.terms(db), self.priorities);
        ChalkProgram { db, terms, priorities, items: &self.clauses, should_continue }
    }

    fn session<'a>(
        &'a self,
        db: &'a dyn RustIrDatabase<I>,
        should_continue: &'a dyn Fn() -> bool,
    ) -> Session<'a, ChalkProgram<'a, T>> {
        Session::new(self.program(db, should_continue), &self.cache, self.limits)
    }
}

impl<I: Interner> Default for SlgSolver<I> {
    fn default() -> Self {
        SlgSolver::new(Limits::default())
    }
}

impl<I: Interner, T> fmt::Debug for SlgSolver<I, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("SlgSolver").field("limits", &self.limits).finish_non_exhaustive()
    }
}

impl<I: Interner, T: Terms<I = I>> Solver<I> for SlgSolver<I, T> {
    fn solve(&mut self, db: &dyn RustIrDatabase<I>, goal: &ChalkGoal<I>) -> Option<Solution<I>> {
        self.solve_limited(db, goal, &|| true)
    }

    fn solve_limited(
        &mut self,
        db: &dyn RustIrDatabase<I>,
        goal: &ChalkGoal<I>,
        should_continue: &dyn Fn() -> bool,
    ) -> Option<Solution<I>> {
        let i = db.interner();
        let query = from_chalk(self.terms(db), goal);
        Some(match self.session(db, should_continue).solve(&query) {
            query::Solution::No => return None,
            query::Solution::Yes(answer) => Solution::Unique(answer_to_chalk(i, &answer)),
            query::Solution::Maybe(answer, _) => {
                let search =
                    || definite_guidance(self.program(db, should_continue), &query, self.limits);
                let shared = Some(answer).filter(Answer::binds).or_else(search);
                Solution::Ambig(shared.map_or(Guidance::Unknown, |answer| {
                    let Canonical { value, binders } = answer_to_chalk(i, &answer);
                    Guidance::Definite(Canonical { value: value.subst, binders })
                }))
            }
        })
    }

    fn solve_multiple(
        &mut self,
        db: &dyn RustIrDatabase<I>,
        goal: &ChalkGoal<I>,
        f: &mut dyn FnMut(SubstitutionResult<Canonical<ConstrainedSubst<I>>>, bool) -> bool,
    ) -> bool {
        let i = db.interner();
        let query = from_chalk(self.terms(db), goal);
        // `f` is told whether another answer follows, so each is held back until that is known.
        let mut previous_answer = None;
        let stop_reason = self.session(db, &|| true).answers(&query, |answer, cause| {
            let result = match (cause.is_empty(), answer.binds()) {
                (true, _) => SubstitutionResult::Definite(answer_to_chalk(i, answer)),
                (false, true) => SubstitutionResult::Ambiguous(answer_to_chalk(i, answer)),
                (false, false) => SubstitutionResult::Floundered,
            };
            if previous_answer.replace(result).is_none_or(|previous| f(previous, true)) {
                ControlFlow::Continue(())
            } else {
                ControlFlow::Break(())
            }
        });
        match stop_reason {
            StopReason::Stopped => false,
            StopReason::Exhausted => previous_answer.is_none_or(|last| f(last, false)),
            StopReason::Interrupted(_) => {
                previous_answer.is_none_or(|last| f(last, true))
                    && f(SubstitutionResult::Floundered, false)
            }
        }
    }
}
