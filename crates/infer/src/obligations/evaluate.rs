//! Questions that the solver answers at once, and that leave no obligation pending.

use chalk_ir::cast::CastTo;
use chalk_ir::fold::TypeFoldable;
use sinopia_engine::MaybeCause;
use sinopia_engine::terms::replace_consts;
use sinopia_ir::{Environment, Goal, InferenceTable, Ir, Solution, TraitRef, Ty, WhereClause};
use sinopia_rules::{Blame, Solver, blame, evaluate_consts, goals};

use super::{Assumption, ObligationCtxt};

impl<'db, L: Copy> ObligationCtxt<'db, L> {
    /// The solver's answer for `trait_ref`. This binds no variable.
    pub(crate) fn evaluate(&mut self, trait_ref: TraitRef) -> Solution {
        let goal = goals::all([trait_ref]);
        let (query, _) = self.infcx.table_mut().canonicalize_query(&self.environment, goal);
        self.solver.solve(&query)
    }

    /// Whether `trait_ref` holds, or may hold once more is inferred. This binds no variable.
    pub(crate) fn predicate_may_hold(&mut self, trait_ref: TraitRef) -> bool {
        !self.evaluate(self.infcx.resolve(trait_ref)).is_no()
    }

    /// Whether `goal`, which must have no variables, certainly holds.
    pub(crate) fn predicate_must_hold(&mut self, goal: impl CastTo<Goal>) -> bool {
        self.solver.holds(&self.environment, goal).is_yes()
    }

    /// Solves `trait_ref`, and binds the variables that the answer determines.
    pub(crate) fn solve_and_bind(&mut self, trait_ref: TraitRef) -> Solution {
        let goal = self.infcx.resolve(trait_ref);
        self.solver.solve_in(self.infcx.table_mut(), &self.environment, goal)
    }

    /// Explains why `clause` does not hold.
    pub(crate) fn blame(&mut self, clause: WhereClause) -> Blame {
        let goal = goals::all([clause]);
        let (query, _) = self.infcx.table_mut().canonicalize_query(&self.environment, goal);
        blame(&mut self.solver, &query)
    }

    /// Resolves `value`, erases its lifetimes and evaluates its associated consts.
    pub(crate) fn evaluate_consts<V: TypeFoldable<Ir>>(&mut self, value: V, at: L) -> V {
        replace_consts(Ir, self.infcx.resolve(value), |&written| {
            let value =
                evaluate_consts(self.db, &mut self.solver, self.def, &self.environment, written);
            self.assume(at, Some(Assumption::Evaluates(written, value)));
            value
        })
    }

    /// Normalizes `ty`, which must have no variables, completely or not at all.
    pub(crate) fn deeply_normalize(&mut self, ty: Ty, at: L) -> Result<Ty, MaybeCause> {
        let ty = self.evaluate_consts(ty, at);
        let normal = self.solver.normalize(&self.environment, ty)?;
        self.assume(at, (normal != ty).then_some(Assumption::Normalizes(ty, normal)));
        Ok(normal)
    }

    /// Lends the solver, the table and the environment to a function that asks the solver itself.
    pub(crate) fn with_solver<R>(
        &mut self,
        ask: impl FnOnce(&mut Solver<'db>, &mut InferenceTable, &Environment) -> R,
    ) -> R {
        ask(&mut self.solver, self.infcx.table_mut(), &self.environment)
    }
}
