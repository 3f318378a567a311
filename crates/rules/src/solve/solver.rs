//! Solves goals with the rules of one crate.

use std::ops::ControlFlow;

use base_db::Crate;
use chalk_ir::cast::{Cast, CastTo};
use chalk_ir::fold::TypeFoldable;
use chalk_ir::visit::TypeVisitable;
use hir_def::nameres::crate_def_map;
use sinopia_engine::proof::Proof;
use sinopia_engine::terms::TypeFlags;
use sinopia_engine::{Cache, Limits, MaybeCause, Selection, Session, StopReason, Unifier};
use sinopia_ir::{
    Answer, Environment, Generics, Goal, Impl, InferenceTable, Ir, Query, Solution, Substitution,
    TraitRef, term,
};
use sinopia_lower::{generics, impl_data};
use sinopia_source::Db;

use super::program::RulesProgram;
use crate::clauses::facts::Version;
use crate::logic::{ClauseLabel, goals};

/// The finished tables of a crate. This query has no dependencies, so salsa keeps them across
/// revisions. Before a table is used, the facts that it was built from are checked.
#[salsa::tracked(returns(ref), no_eq)]
fn tables(_db: &dyn Db, _krate: Crate) -> Cache<Ir, Version> {
    Cache::default()
}

#[salsa::tracked(returns(copy))]
fn recursion_limit(db: &dyn Db, krate: Crate) -> u32 {
    crate_def_map(db, krate).recursion_limit()
}

/// The solution of `query`, given the impls that `krate` can see, memoized by salsa.
#[salsa::tracked(returns(ref))]
pub fn evaluate_query(db: &dyn Db, krate: Crate, query: Query) -> Solution {
    Solver::new(db, krate).solve(&query)
}

/// Solves goals for the salsa query that created it. It must not outlive that query.
///
/// A query with many goals should keep one solver, which then checks each cached table only once.
pub struct Solver<'db> {
    krate: Crate,
    session: Session<'db, RulesProgram<'db>>,
}

impl<'db> Solver<'db> {
    pub fn new(db: &'db dyn Db, krate: Crate) -> Self {
        Solver {
            krate,
            session: Session::new(
                RulesProgram::new(db, krate),
                tables(db, krate),
                Solver::limits(db, krate),
            ),
        }
    }

    /// The crate whose impls, and whose dependencies' impls, the solver sees.
    pub(crate) fn krate(&self) -> Crate {
        self.krate
    }

    /// The engine's limits for the crate's `#![recursion_limit]`. The depth is doubled, because one
    /// level of rustc's can take two tables.
    pub fn limits(db: &dyn Db, krate: Crate) -> Limits {
        /// Terms are folded recursively, so their depth must fit the thread's stack.
        const MAX_TYPE_DEPTH: u16 = 2_048;
        let depth = recursion_limit(db, krate).saturating_mul(2);
        let default = Limits::default();
        let type_depth =
            u16::try_from(depth).unwrap_or(u16::MAX).clamp(default.type_depth, MAX_TYPE_DEPTH);
        Limits { depth, type_depth, ..default }
    }

    pub fn solve(&mut self, query: &Query) -> Solution {
        self.session.solve(query)
    }

    pub fn prove(&mut self, query: &Query) -> (Solution, Proof<Ir, ClauseLabel>) {
        self.session.prove(query)
    }

    pub fn answers(
        &mut self,
        query: &Query,
        each: impl FnMut(&Answer, MaybeCause) -> ControlFlow<()>,
    ) -> StopReason {
        self.session.answers(query, each)
    }

    /// Solves a goal that has no inference variables.
    pub fn holds(&mut self, environment: &Environment, goal: impl CastTo<Goal>) -> Solution {
        self.solve_for_outputs(&mut InferenceTable::new(Ir, Generics::UNIVERSE), environment, goal)
    }

    /// Solves a goal over the variables of `table`, and binds those that the solution fixes.
    pub fn solve_in(
        &mut self,
        table: &mut InferenceTable,
        environment: &Environment,
        goal: impl CastTo<Goal>,
    ) -> Solution {
        let (query, call) = table.canonicalize_query(environment, goal.cast(Ir));
        let solution = self.solve(&query);
        if let Solution::Yes(answer) | Solution::Maybe(answer, _) = &solution {
            // The answer is an instance of the goal, so it unifies.
            let _ = call.apply(&mut Unifier::new(table, &Ir), answer);
        }
        solution
    }

    /// Like [`Self::solve_in`], for a goal whose only variables are the values of projections.
    ///
    /// An erased lifetime passes for the `'a` of a `for<'a>` bound, so two impls that only such a
    /// bound keeps apart both seem to apply. The goal is then asked again with `'static`, which
    /// meets every condition that a free lifetime can, and no more.
    pub fn solve_for_outputs(
        &mut self,
        table: &mut InferenceTable,
        environment: &Environment,
        goal: impl CastTo<Goal>,
    ) -> Solution {
        let goal = goal.cast::<Goal>(Ir);
        let solution = self.solve_in(table, environment, goal.clone());
        let is_ambiguous = matches!(solution, Solution::Maybe(_, cause)
            if (MaybeCause::SEVERAL | MaybeCause::FLOUNDERED).contains(cause));
        if !is_ambiguous || !term::has(&goal, TypeFlags::LIFETIMES) {
            return solution;
        }
        self.solve_in(table, environment, term::replace_erased(goal, &mut term::static_lifetime))
    }

    /// The only clause that may prove `goal`, a trait goal with no alias in it. If there is one,
    /// its variables become variables of `table`.
    pub(crate) fn select(
        &mut self,
        table: &mut InferenceTable,
        environment: &Environment,
        goal: TraitRef,
    ) -> Selection<Ir, ClauseLabel> {
        self.session.select(table, environment, &goal.cast(Ir))
    }

    /// The arguments for an impl's parameters with which it applies to the trait arguments `args`,
    /// if it does. A lifetime that nothing fixes is erased.
    pub fn impl_args(
        &mut self,
        db: &dyn Db,
        environment: &Environment,
        id: Impl,
        args: Substitution,
    ) -> Option<Substitution> {
        let mut table = InferenceTable::new(Ir, Generics::UNIVERSE);
        let params = term::list(
            generics(db, id.generic_def(db)).params.iter().map(|it| table.fresh(&it.kind)),
        );
        let header = impl_data(db, id).as_ref()?.trait_ref.instantiate(params.as_slice(Ir));
        let equal = goals::all_equal(args, header.substitution).into_iter();
        let applies = goals::all(equal.chain([goals::applies(id, params).cast(Ir)]));
        self.solve_in(&mut table, environment, applies)
            .is_yes()
            .then(|| term::forget_variables(table.resolve(params)))
    }

    /// `value` with its projections normalized. The error says why that is undecided, and is empty
    /// if a projection has no value.
    pub fn normalize<V>(&mut self, environment: &Environment, value: V) -> Result<V, MaybeCause>
    where
        V: TypeFoldable<Ir> + TypeVisitable<Ir>,
    {
        if !term::has(&value, TypeFlags::ALIASES) {
            return Ok(value);
        }
        let mut table = InferenceTable::new(Ir, Generics::UNIVERSE);
        let mut unifier = Unifier::new(&mut table, &Ir);
        let value = unifier.replace_aliases_with_infer(value);
        let goal = goals::all(unifier.goals);
        let solution = self.solve_for_outputs(&mut table, environment, goal);
        let value = table.resolve(value);
        let never_ends =
            solution.maybe_cause().intersects(MaybeCause::OVERFLOW | MaybeCause::CYCLE);
        if solution.is_no() || never_ends || term::has(&value, TypeFlags::VARIABLES) {
            Err(solution.maybe_cause())
        } else {
            Ok(value)
        }
    }
}
