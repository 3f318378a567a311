//! The engine as a [`chalk_solve::Solver`], running Chalk's own rules.

use std::convert::Infallible;
use std::fmt;
use std::ops::ControlFlow;

use chalk_ir::fold::TypeFoldable;
use chalk_ir::interner::{HasInterner, Interner};
use chalk_ir::{
    Canonical, CanonicalVarKind, CanonicalVarKinds, ConstrainedSubst, Constraints, DomainGoal,
    Environment, GenericArg, Goal, GoalData, InEnvironment, Substitution, ToGenericArg, UCanonical,
    UnificationDatabase, UniverseIndex,
};
use chalk_solve::clauses::program_clauses_for_goal;
use chalk_solve::coinductive_goal::IsCoinductive;
use chalk_solve::{Guidance, RustIrDatabase, Solution, Solver, SubstitutionResult};

use crate::query::variable_term;
use crate::terms::{Has, Leaf, Plain, Terms, instantiate, rewrite};
use crate::{
    Answer, Cache, Candidate, Clauses, Cycles, Dialect, Doubt, Ending, Limits, Program, Query,
    Reads, Session, Strategy, Subject, Tier, Variable,
};

type ChalkGoal<I> = UCanonical<InEnvironment<Goal<I>>>;

/// A stand-in for Chalk's solvers. Like them, it keeps its tables from one goal to the next, so
/// all its goals must be about the same program.
pub struct SlgSolver<I: Interner> {
    cache: Cache<I, Infallible>,
    limits: Limits,
}

impl<I: Interner> SlgSolver<I> {
    pub fn new(limits: Limits) -> Self {
        SlgSolver { cache: Cache::default(), limits }
    }

    fn session<'a>(
        &'a self,
        db: &'a dyn RustIrDatabase<I>,
        should_continue: &'a dyn Fn() -> bool,
    ) -> Session<'a, ChalkProgram<'a, I>> {
        Session::new(ChalkProgram { db, should_continue }, &self.cache, self.limits)
    }
}

impl<I: Interner> Default for SlgSolver<I> {
    fn default() -> Self {
        SlgSolver::new(Limits::default())
    }
}

impl<I: Interner> fmt::Debug for SlgSolver<I> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("SlgSolver").field("limits", &self.limits).finish_non_exhaustive()
    }
}

impl<I: Interner> Solver<I> for SlgSolver<I> {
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
        let query = from_chalk(i, goal);
        Some(match self.session(db, should_continue).solve(&query) {
            crate::Solution::No => return None,
            crate::Solution::Yes(answer) => Solution::Unique(answer_to_chalk(i, &query, &answer)),
            crate::Solution::Maybe(answer, _) if answer.binds() => {
                let Canonical { value, binders } = answer_to_chalk(i, &query, &answer);
                Solution::Ambig(Guidance::Definite(Canonical { value: value.subst, binders }))
            }
            crate::Solution::Maybe(..) => Solution::Ambig(Guidance::Unknown),
        })
    }

    fn solve_multiple(
        &mut self,
        db: &dyn RustIrDatabase<I>,
        goal: &ChalkGoal<I>,
        f: &mut dyn FnMut(SubstitutionResult<Canonical<ConstrainedSubst<I>>>, bool) -> bool,
    ) -> bool {
        let i = db.interner();
        let query = from_chalk(i, goal);
        // `f` is told whether another answer follows, so each is held back until that is known.
        let mut held = None;
        let ending = self.session(db, &|| true).answers(&query, |answer, doubt| {
            let result = match (doubt.is_empty(), answer.binds()) {
                (true, _) => SubstitutionResult::Definite(answer_to_chalk(i, &query, answer)),
                (false, true) => SubstitutionResult::Ambiguous(answer_to_chalk(i, &query, answer)),
                (false, false) => SubstitutionResult::Floundered,
            };
            if held.replace(result).is_none_or(|previous| f(previous, true)) {
                ControlFlow::Continue(())
            } else {
                ControlFlow::Break(())
            }
        });
        match ending {
            Ending::Stopped => false,
            Ending::Exhausted => held.is_none_or(|last| f(last, false)),
            Ending::Interrupted(_) => {
                held.is_none_or(|last| f(last, true)) && f(SubstitutionResult::Floundered, false)
            }
        }
    }
}

fn from_chalk<I: Interner>(i: I, goal: &ChalkGoal<I>) -> Query<I> {
    let binders = goal.canonical.binders.as_slice(i);
    let opened = instantiate(Plain(i), goal.canonical.value.clone(), |n| {
        variable_term(i, n, &binders[n].kind)
    });
    let variables =
        binders.iter().map(|it| Variable { kind: it.kind.clone(), universe: *it.skip_kind() });
    Query {
        environment: opened.environment,
        subject: Subject::Formula(opened.goal),
        variables: variables.collect(),
        outputs: binders.len(),
        universe: UniverseIndex { counter: goal.universes.saturating_sub(1) },
    }
}

/// Binds the canonical `variables` of `value`, as Chalk expects.
fn to_chalk<I: Interner, V>(i: I, variables: &[Variable<I>], value: V) -> Canonical<V>
where
    V: TypeFoldable<I> + HasInterner<Interner = I>,
{
    let value = rewrite(Plain(i), value, Has::VARIABLES, |leaf, kind| match leaf {
        Leaf::Variable(var) => Some((var.index() as usize, &kind).to_generic_arg(i)),
        _ => None,
    });
    let kinds = variables.iter().map(|it| CanonicalVarKind::new(it.kind.clone(), it.universe));
    Canonical { value, binders: CanonicalVarKinds::from_iter(i, kinds) }
}

fn answer_to_chalk<I: Interner>(
    i: I,
    query: &Query<I>,
    answer: &Answer<I>,
) -> Canonical<ConstrainedSubst<I>> {
    // The query's environment speaks of the query's variables, which the answer has replaced.
    let environment =
        rewrite(Plain(i), query.environment.clone(), Has::VARIABLES, |leaf, _| match leaf {
            Leaf::Variable(var) => Some(answer.values[var.index() as usize].clone()),
            _ => None,
        });
    let constraints =
        answer.constraints.iter().map(|it| InEnvironment::new(&environment, it.clone()));
    let value = ConstrainedSubst {
        subst: Substitution::from_iter(i, &answer.values),
        constraints: Constraints::from_iter(i, constraints),
    };
    to_chalk(i, &answer.variables, value)
}

struct ChalkProgram<'a, I: Interner> {
    db: &'a dyn RustIrDatabase<I>,
    should_continue: &'a dyn Fn() -> bool,
}

impl<I: Interner> Program for ChalkProgram<'_, I> {
    type I = I;
    type Terms = Plain<I>;
    /// The clause's position among those that Chalk gave for the goal.
    type Label = usize;
    type Fact = Infallible;

    const DIALECT: Dialect = Dialect::Lazy;

    fn terms(&self) -> Plain<I> {
        Plain(self.db.interner())
    }

    fn variances(&self) -> &dyn UnificationDatabase<I> {
        self.db.unification_database()
    }

    fn clauses(
        &self,
        query: &Query<I>,
        goal: &DomainGoal<I>,
        _: &mut Reads<Infallible>,
    ) -> Clauses<I, usize> {
        let i = self.terms().interner();
        let canonical =
            to_chalk(i, &query.variables, InEnvironment::new(&query.environment, goal.clone()));
        let chalk_goal = UCanonical { canonical, universes: query.universe.counter + 1 };
        let Ok(clauses) = program_clauses_for_goal(self.db, &chalk_goal) else {
            return Clauses::Undecided(Doubt::FLOUNDERED);
        };
        let candidates = clauses.into_iter().enumerate().map(|(label, mut clause)| {
            if !query.variables.is_empty() {
                // A clause from the environment mentions the variables that were just bound.
                clause = instantiate(Plain(i), clause, |n| {
                    variable_term(i, n, &query.variables[n].kind)
                });
            }
            Candidate { clause, label, tier: Tier::default() }
        });
        let coinductive = GoalData::DomainGoal(goal.clone()).intern(i).is_coinductive(self.db);
        Clauses::Listed(
            candidates.collect(),
            if coinductive { Cycles::Coinductive } else { Cycles::Inductive },
        )
    }

    fn strategy(&self, _: &Environment<I>) -> Strategy {
        Strategy::Enumerate
    }

    fn still_holds(&self, fact: &Infallible) -> bool {
        match *fact {}
    }

    fn checkpoint(&self) -> ControlFlow<()> {
        if (self.should_continue)() { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
    }

    fn show_goal(&self, goal: &Subject<I>) -> String {
        format!("{goal:?}")
    }

    fn show_label(&self, label: &usize) -> String {
        label.to_string()
    }

    fn show_term(&self, term: &GenericArg<I>) -> String {
        format!("{term:?}")
    }
}
