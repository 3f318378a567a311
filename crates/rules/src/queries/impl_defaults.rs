//! The defaults that the impls in a proof declare for their parameters.

use std::collections::VecDeque;

use base_db::Crate;
use chalk_ir::TyVariableKind;
use chalk_ir::fold::TypeFoldable;
use hir_def::{GenericDefId, TraitId};
use itertools::Itertools;
use rustc_hash::FxHashSet;
use sinopia_engine::terms::TypeFlags;
use sinopia_engine::{MaybeCause, Unifier};
use sinopia_ir::{
    BuiltinTrait, DomainGoal, Environment, Goal, Impl, InferenceTable, Ir, Solution, Substitution,
    TraitRef, Ty, TyKind, WhereClause, term,
};
use sinopia_lower::{adt_data, generics, impl_data, param_default, trait_data};
use sinopia_source::Db;

use crate::index::{ImplKind, impls_matching};
use crate::logic::environment::{head, hypotheses};
use crate::logic::goals;
use crate::solve::Solver;

/// How many impls whose conditions overflow are looked into. A default inside one may be what ends
/// the overflow, but such a proof can branch without end.
const OVERFLOWS: u32 = 8;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ImplDefault {
    pub def: GenericDefId,
    pub index: usize,
    /// What the parameter is, and what it falls back to.
    pub variable: Ty,
    pub default: Ty,
}

/// What is left to look at of the proof of a goal.
#[derive(Clone, Debug)]
pub struct Frontier {
    /// The subgoals for which no impl is selected yet.
    goals: Vec<TraitRef>,
    /// The undecided projections, which link the parameters of selected impls to the other types.
    equalities: Vec<Goal>,
}

impl Frontier {
    pub fn new(goal: TraitRef) -> Frontier {
        Frontier { goals: vec![goal], equalities: Vec::new() }
    }
}

/// Advances `frontier`, and gives the defaults of each impl that it passes: those that every proof
/// must use, at any depth, whether or not their where clauses are decided yet. Those impls'
/// parameters become variables of `bindings`.
pub fn impl_defaults(
    db: &dyn Db,
    krate: Crate,
    solver: &mut Solver<'_>,
    table: &mut InferenceTable,
    environment: &Environment,
    frontier: &mut Frontier,
) -> Vec<ImplDefault> {
    let Frontier { goals, equalities } = frontier.clone();
    frontier.goals.clear();
    frontier.equalities.clear();
    let depth = Solver::limits(db, krate).depth;
    let mut walk = Walk {
        db,
        krate,
        solver,
        table,
        environment,
        frontier,
        queue: goals.into_iter().map(|it| (it, depth)).collect(),
        seen: FxHashSet::default(),
        overflows: 0,
        found: Vec::new(),
    };
    equalities.into_iter().for_each(|it| walk.equate(it));
    while let Some((goal, depth)) = walk.queue.pop_front() {
        walk.goal(goal, depth);
    }
    walk.found
}

struct Walk<'a, 'db> {
    db: &'a dyn Db,
    krate: Crate,
    solver: &'a mut Solver<'db>,
    table: &'a mut InferenceTable,
    environment: &'a Environment,
    frontier: &'a mut Frontier,
    /// Each goal with how many impls down to look.
    queue: VecDeque<(TraitRef, u32)>,
    seen: FxHashSet<TraitRef>,
    overflows: u32,
    found: Vec<ImplDefault>,
}

impl Walk<'_, '_> {
    fn goal(&mut self, goal: TraitRef, depth: u32) {
        let goal = term::erase_lifetimes(self.table.resolve(goal));
        let Some(trait_id) = term::trait_of(&goal).filter(|_| {
            depth > 0 && term::has(&goal, TypeFlags::VARIABLES) && self.seen.insert(goal)
        }) else {
            return;
        };
        let self_ty = goal.self_type_parameter(Ir);
        let is_assumed = |it| match head(it) {
            DomainGoal::Holds(WhereClause::Implemented(it)) => {
                it.trait_id == goal.trait_id && it.self_type_parameter(Ir) == self_ty
            }
            _ => false,
        };
        if matches!(self_ty.kind(Ir), TyKind::InferenceVar(_, TyVariableKind::General))
            || hypotheses(self.environment).iter().any(is_assumed)
        {
            return self.frontier.goals.push(goal);
        }
        let candidates =
            impls_matching(self.db, self.krate, trait_id, goal.substitution.as_slice(Ir));
        if candidates.is_empty() {
            return self.components(trait_id, goal, depth);
        }
        let applicable =
            candidates.iter().filter(|it| it.kind == ImplKind::Complete).map(|it| it.id).filter(
                |it| {
                    let snapshot = self.table.snapshot();
                    let applies = self.select(*it, goal).is_some();
                    self.table.rollback_to(snapshot);
                    applies
                },
            );
        let Ok(id) = applicable.collect::<Vec<_>>().into_iter().exactly_one() else {
            return self.frontier.goals.push(goal);
        };
        let (Some((params, overflows)), Some(data)) =
            (self.select(id, goal), impl_data(self.db, id))
        else {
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
        if !self.may_descend(overflows) {
            return;
        }
        for clause in data.where_clauses.subst(args) {
            let clause = sinopia_engine::terms::instantiate(Ir, *clause.skip_binders(), |_| {
                term::arg(term::erased())
            });
            match clause {
                WhereClause::Implemented(inner) => self.subgoal(inner, depth),
                WhereClause::AliasEq(_) => {
                    let clause = self.hoist(clause);
                    self.equate(goals::all([clause]));
                }
                WhereClause::LifetimeOutlives(_) | WhereClause::TypeOutlives(_) => {}
            }
        }
    }

    fn may_descend(&mut self, overflows: bool) -> bool {
        self.overflows += u32::from(overflows);
        !overflows || self.overflows <= OVERFLOWS
    }

    fn subgoal(&mut self, goal: TraitRef, depth: u32) {
        let goal = self.hoist(goal);
        self.queue.push_back((goal, depth - 1));
    }

    /// `value` with a variable for each projection in it.
    fn hoist<V: TypeFoldable<Ir>>(&mut self, value: V) -> V {
        let mut unifier = Unifier::new(self.table, &Ir);
        let value = unifier.replace_aliases_with_infer(value);
        unifier.goals.into_iter().for_each(|it| self.equate(goals::all([it])));
        value
    }

    fn equate(&mut self, equality: Goal) {
        let equality = self.table.resolve(equality);
        if let Solution::Maybe(..) =
            self.solver.solve_in(self.table, self.environment, equality.clone())
        {
            self.frontier.equalities.push(equality);
        }
    }

    /// Follows the built-in rules that pass a trait on to what a type holds.
    fn components(&mut self, id: TraitId, goal: TraitRef, depth: u32) {
        let data = trait_data(self.db, id);
        let is_auto = data.is_auto && goal.substitution.len(Ir) == 1;
        let is_copy = matches!(data.builtin, Some(BuiltinTrait::Copy | BuiltinTrait::Clone));
        let parts: Vec<Ty> = match goal.self_type_parameter(Ir).kind(Ir) {
            TyKind::Tuple(_, fields) if is_auto || is_copy => fields.type_parameters(Ir).collect(),
            TyKind::Adt(adt, args) if is_auto => adt_data(self.db, adt.0)
                .fields
                .iter()
                .map(|it| it.subst(args.as_slice(Ir)))
                .collect(),
            TyKind::Array(it, _)
            | TyKind::Slice(it)
            | TyKind::Raw(_, it)
            | TyKind::Ref(_, _, it)
                if is_auto =>
            {
                vec![*it]
            }
            _ => return,
        };
        let solution = self.solver.solve_in(self.table, self.environment, goals::all([goal]));
        if overflows(&solution).is_some_and(|it| self.may_descend(it)) {
            parts.into_iter().for_each(|it| self.subgoal(goals::implements(it, id), depth));
        }
    }

    /// The parameters with which `id` may prove `goal`, and whether asking overflowed. As in any
    /// inference, a specializing impl is no candidate, so a chain has the defaults of its root.
    fn select(&mut self, id: Impl, goal: TraitRef) -> Option<(Substitution, bool)> {
        let params = generics(self.db, id.generic_def(self.db)).params.iter();
        let params = term::list(params.map(|it| {
            if it.is_lifetime() { term::arg(term::erased()) } else { self.table.fresh(&it.kind) }
        }));
        let header = impl_data(self.db, id).as_ref()?.trait_ref.subst(params.as_slice(Ir));
        let mut unifier = Unifier::new(self.table, &Ir);
        unifier.unify(&term::forget_unevaluated(header), &goal).ok()?;
        let conditions = [
            goals::all(unifier.goals),
            goals::all([goals::applies(id, params)]),
            goals::not(goals::shadowed(id)),
        ];
        let goal = self.table.resolve(goals::all(conditions));
        Some((params, overflows(&self.solver.solve_in(self.table, self.environment, goal))?))
    }
}

/// Whether the search met a limit. `None` if the goal cannot hold.
fn overflows(solution: &Solution) -> Option<bool> {
    match solution {
        Solution::No => None,
        Solution::Yes(_) => Some(false),
        Solution::Maybe(_, maybe_cause) => Some(maybe_cause.intersects(MaybeCause::OVERFLOW)),
    }
}
