//! The defaults that the impls in a proof declare for their parameters.
//!
//! Defaults matter only for ambiguous goals, and their answers name neither the impl nor its
//! parameters. So this module visits the proof itself. At each goal the engine says which clause
//! the solver must use, and what that clause's conditions are. Nothing here chooses between
//! clauses, or knows the conditions of any rule.

use std::collections::VecDeque;

use base_db::Crate;
use chalk_ir::QuantifierKind;
use chalk_ir::cast::Cast;
use chalk_ir::fold::TypeFoldable;
use hir_def::GenericDefId;
use rustc_hash::FxHashSet;
use sinopia_engine::terms::{TypeFlags, instantiate};
use sinopia_engine::{MaybeCause, Selection, Unifier};
use sinopia_ir::{
    AliasEq, AliasTy, DomainGoal, Environment, GenericArg, Goal, GoalData, Impl, InferenceTable,
    Ir, Owner, ProjectionTy, Solution, TraitRef, Ty, WhereClause, term,
};
use sinopia_lower::{generics, param_default};
use sinopia_source::Db;

use crate::logic::{ClauseLabel, Rule};
use crate::solve::Solver;

/// How many clauses whose conditions overflow are entered in one round. A default inside one may
/// end the overflow, but such a proof can branch without end.
const MAX_OVERFLOWING_CLAUSES: u32 = 8;

/// The default of one parameter of an impl that a proof uses.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ImplDefault {
    /// The impl, and the position of the parameter.
    pub def: GenericDefId,
    pub index: usize,
    /// The argument for the parameter in this proof.
    pub variable: Ty,
    pub default: Ty,
}

/// The part of a goal's proof that has not been visited yet. It is kept from one round of fallback
/// to the next.
#[derive(Clone, Debug, Default)]
pub struct Frontier {
    /// The trait goals for which several clauses are still possible.
    goals: Vec<TraitRef>,
    /// The undecided projections, which link the parameters of visited impls to other types.
    equalities: Vec<Goal>,
}

impl Frontier {
    pub fn new(goal: TraitRef) -> Frontier {
        Frontier { goals: vec![goal], equalities: Vec::new() }
    }
}

/// Advances `frontier` as far as there is only one way to prove its goals, and returns the defaults
/// of the impls on the way. Those impls' parameters become variables of `table`.
pub fn impl_defaults(
    db: &dyn Db,
    krate: Crate,
    solver: &mut Solver<'_>,
    table: &mut InferenceTable,
    environment: &Environment,
    frontier: &mut Frontier,
) -> Vec<ImplDefault> {
    let Frontier { goals, equalities } = std::mem::take(frontier);
    let max_depth = Solver::limits(db, krate).depth;
    let mut visitor = ProofVisitor {
        db,
        solver,
        table,
        environment,
        frontier,
        queue: goals.into_iter().map(|it| (it, max_depth)).collect(),
        seen: FxHashSet::default(),
        overflowing_clauses: 0,
        defaults: Vec::new(),
    };
    equalities.into_iter().for_each(|it| visitor.solve_equality(it));
    while let Some((goal, depth_left)) = visitor.queue.pop_front() {
        visitor.visit_goal(goal, depth_left);
    }
    visitor.defaults
}

/// The trait goal whose impl gives `projection` its value.
pub fn projection_trait_ref(db: &dyn Db, projection: ProjectionTy) -> Option<TraitRef> {
    let item = term::type_alias_of(projection.associated_ty_id);
    let Owner::Trait(id) = Owner::of(db, item.into())? else { return None };
    let args = &projection.substitution.as_slice(Ir)[..generics(db, item.into()).parent_count];
    Some(term::trait_ref(id, term::list(args)))
}

struct ProofVisitor<'a, 'db> {
    db: &'a dyn Db,
    solver: &'a mut Solver<'db>,
    table: &'a mut InferenceTable,
    environment: &'a Environment,
    frontier: &'a mut Frontier,
    /// The goals to visit, each with how many more levels may be entered.
    queue: VecDeque<(TraitRef, u32)>,
    seen: FxHashSet<TraitRef>,
    overflowing_clauses: u32,
    defaults: Vec<ImplDefault>,
}

impl ProofVisitor<'_, '_> {
    fn visit_goal(&mut self, goal: TraitRef, depth_left: u32) {
        let goal = self.replace_aliases(goal, depth_left);
        let goal = term::erase_lifetimes(self.table.resolve(goal));
        // No default can matter to a goal without variables.
        if depth_left == 0 || !term::has(&goal, TypeFlags::VARIABLES) || !self.seen.insert(goal) {
            return;
        }
        let clause = match self.solver.select(self.table, self.environment, goal) {
            Selection::Unique(clause) => clause,
            Selection::Ambiguous => return self.frontier.goals.push(goal),
            Selection::Refuted => return,
        };
        self.collect_defaults(clause.label, &clause.args);
        let overflows = clause.maybe_cause.intersects(MaybeCause::OVERFLOW);
        self.overflowing_clauses += u32::from(overflows);
        if !overflows || self.overflowing_clauses <= MAX_OVERFLOWING_CLAUSES {
            clause.nested.into_iter().for_each(|it| self.visit_nested(it, depth_left - 1));
        }
    }

    /// The variables of an impl's clause are the impl's parameters, in order.
    fn collect_defaults(&mut self, label: ClauseLabel, args: &[GenericArg]) {
        let (Rule::ImplementedFromImpl, Some(Owner::Impl(Impl::Written(id)))) =
            (label.rule, label.origin)
        else {
            return;
        };
        let def = id.into();
        for (index, arg) in args.iter().enumerate() {
            if let Some(Some(default)) = param_default(self.db, def, index)
                && let (Some(&variable), Some(&default)) =
                    (arg.ty(Ir), default.instantiate(args).ty(Ir))
            {
                let default = term::erase_lifetimes(default);
                self.defaults.push(ImplDefault { def, index, variable, default });
            }
        }
    }

    fn visit_nested(&mut self, goal: Goal, depth_left: u32) {
        match goal.data(Ir) {
            // A `for<'a>` bound. Lifetimes play no part in fallback.
            GoalData::Quantified(QuantifierKind::ForAll, binders) => {
                let erased = |_| term::arg(term::erased());
                self.visit_nested(
                    instantiate(Ir, binders.skip_binders().clone(), erased),
                    depth_left,
                );
            }
            GoalData::DomainGoal(DomainGoal::Holds(WhereClause::Implemented(trait_ref))) => {
                let trait_ref = self.replace_aliases(*trait_ref, depth_left);
                self.queue.push_back((trait_ref, depth_left));
            }
            GoalData::DomainGoal(DomainGoal::Holds(equality @ WhereClause::AliasEq(_))) => {
                let equality = self.replace_aliases(*equality, depth_left);
                self.visit_equality(equality, depth_left);
            }
            _ => {}
        }
    }

    /// `value` with a new variable for each projection in it.
    fn replace_aliases<V: TypeFoldable<Ir>>(&mut self, value: V, depth_left: u32) -> V {
        let mut unifier = Unifier::new(self.table, &Ir);
        let value = unifier.replace_aliases_with_infer(value);
        unifier.goals.into_iter().for_each(|it| self.visit_equality(it, depth_left));
        value
    }

    /// A projection selects an impl of its trait, as a bound does.
    fn visit_equality(&mut self, equality: WhereClause, depth_left: u32) {
        if let WhereClause::AliasEq(AliasEq { alias: AliasTy::Projection(projection), .. }) =
            equality
        {
            self.queue.extend(projection_trait_ref(self.db, projection).map(|it| (it, depth_left)));
        }
        self.solve_equality(equality.cast(Ir));
    }

    /// Binds what `equality` fixes, and keeps it for the next round if it is undecided.
    fn solve_equality(&mut self, equality: Goal) {
        let equality = term::erase_lifetimes(self.table.resolve(equality));
        let solution = self.solver.solve_in(self.table, self.environment, equality.clone());
        if let Solution::Maybe(..) = solution {
            self.frontier.equalities.push(equality);
        }
    }
}
