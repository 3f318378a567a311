//! The defaults that the impls in a proof declare for their parameters.

use base_db::Crate;
use hir_def::GenericDefId;
use itertools::Itertools;
use sinopia_engine::Unifier;
use sinopia_engine::terms::Has;
use sinopia_ir::{
    Bindings, Environment, Impl, Ir, Substitution, TraitRef, Ty, TyKind, WhereClause, term,
};
use sinopia_lower::{generics, impl_data, param_default};
use sinopia_source::Db;

use crate::environment::{head, hypotheses};
use crate::{ImplKind, Solver, goals, impls_matching};

/// A proof that is still open this many impls down brings no further default.
const DEEPEST: usize = 32;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ImplDefault {
    pub def: GenericDefId,
    pub index: usize,
    /// What the parameter is, and what it falls back to.
    pub variable: Ty,
    pub default: Ty,
}

/// The defaults of each impl that every proof of `goal` must use, at any depth, whether or not its
/// where clauses are decided yet. Those impls' parameters become variables of `bindings`.
pub fn impl_defaults(
    db: &dyn Db,
    krate: Crate,
    solver: &mut Solver<'_>,
    bindings: &mut Bindings,
    environment: &Environment,
    goal: TraitRef,
) -> Vec<ImplDefault> {
    let mut walk =
        Walk { db, krate, solver, bindings, environment, seen: Vec::new(), found: Vec::new() };
    walk.goal(goal, 0);
    walk.found
}

struct Walk<'a, 'db> {
    db: &'a dyn Db,
    krate: Crate,
    solver: &'a mut Solver<'db>,
    bindings: &'a mut Bindings,
    environment: &'a Environment,
    seen: Vec<TraitRef>,
    found: Vec<ImplDefault>,
}

impl Walk<'_, '_> {
    fn goal(&mut self, goal: TraitRef, depth: usize) {
        let goal = term::erase_lifetimes(self.bindings.resolve(goal));
        let is_open = term::has(&goal, Has::VARIABLES)
            && !matches!(
                goal.self_type_parameter(Ir).kind(Ir),
                TyKind::InferenceVar(_, chalk_ir::TyVariableKind::General)
            );
        let Some(trait_id) = term::trait_of(&goal)
            .filter(|_| is_open && depth < DEEPEST && !self.seen.contains(&goal))
        else {
            return;
        };
        self.seen.push(goal);
        let is_assumed = |it| matches!(head(it), sinopia_ir::DomainGoal::Holds(WhereClause::Implemented(it)) if it.trait_id == goal.trait_id && it.self_type_parameter(Ir) == goal.self_type_parameter(Ir));
        if hypotheses(self.environment).iter().any(is_assumed) {
            return;
        }
        let candidates =
            impls_matching(self.db, self.krate, trait_id, goal.substitution.as_slice(Ir));
        let applicable =
            candidates.iter().filter(|it| it.kind == ImplKind::Complete).map(|it| it.id).filter(
                |it| {
                    let snapshot = self.bindings.snapshot();
                    let applies = self.select(*it, goal).is_some();
                    self.bindings.rollback(snapshot);
                    applies
                },
            );
        let Ok(id) = applicable.collect::<Vec<_>>().into_iter().exactly_one() else { return };
        let (Some(params), Some(data)) = (self.select(id, goal), impl_data(self.db, id)) else {
            return;
        };
        let (def, args) = (id.generic_def(self.db), params.as_slice(Ir));
        for (index, arg) in args.iter().enumerate().filter(|_| matches!(id, Impl::Written(_))) {
            if let Some(Some(default)) = param_default(self.db, def, index)
                && let (Some(&variable), Some(&default)) = (arg.ty(Ir), default.subst(args).ty(Ir))
            {
                self.found.push(ImplDefault { def, index, variable, default });
            }
        }
        for clause in data.where_clauses.subst(args) {
            let clause = sinopia_engine::terms::instantiate(Ir, *clause.skip_binders(), |_| {
                term::arg(term::erased())
            });
            if let WhereClause::Implemented(inner) = clause {
                let mut unifier = Unifier::new(self.bindings, &Ir);
                let inner = unifier.hoist_aliases(inner);
                let equalities = goals::all(unifier.goals);
                self.solver.solve_in(self.bindings, self.environment, equalities);
                self.goal(inner, depth + 1);
            }
        }
    }

    /// The parameters with which `id` may prove `goal`. As in any inference, a specializing impl
    /// is no candidate, so the defaults of a chain are those of its root.
    fn select(&mut self, id: Impl, goal: TraitRef) -> Option<Substitution> {
        let params = generics(self.db, id.generic_def(self.db)).params.iter();
        let params = term::list(params.map(|it| {
            if it.is_lifetime() { term::arg(term::erased()) } else { self.bindings.fresh(&it.kind) }
        }));
        let header = impl_data(self.db, id).as_ref()?.header.subst(params.as_slice(Ir));
        let mut unifier = Unifier::new(self.bindings, &Ir);
        unifier.unify(&term::forget_unevaluated(header), &goal).ok()?;
        let conditions = [
            goals::all(unifier.goals),
            goals::all([goals::applies(id, params)]),
            goals::not(goals::shadowed(id)),
        ];
        let goal = self.bindings.resolve(goals::all(conditions));
        (!self.solver.solve_in(self.bindings, self.environment, goal).is_no()).then_some(params)
    }
}
