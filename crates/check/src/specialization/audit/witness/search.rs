//! Proposes concrete types for the header of an impl, the simplest first.
//!
//! The solver's own enumeration does not serve here. It leaves a variable open where any type will
//! do, and has no reason to prefer the types that hold a lifetime, or that a user can name.

use std::cell::RefCell;
use std::cmp::Reverse;
use std::collections::BTreeMap;
use std::rc::Rc;

use chalk_ir::{FnSubst, Mutability, Safety, Scalar, UintTy, UniverseIndex};
use itertools::Itertools;
use rustc_hash::FxHashMap;
use sinopia_engine::Unifier;
use sinopia_engine::terms::{Leaf, TypeFlags, instantiate};
use sinopia_infer::dispatch;
use sinopia_ir::{
    BuiltinTrait, FnPointer, GenericArg, Impl, ImplData, InferenceTable, Ir, QuantifiedWhereClause,
    Substitution, TraitRef, TyKind, VariableKind, WhereClause, term,
};
use sinopia_lower::{generics, impl_data, trait_data};
use sinopia_rules::{ImplKind, Solver, impls_matching};
use sinopia_source::Db;

use super::super::names::{Names, default_after};

/// How many drafts one search may look at.
pub const MAX_SEARCH_STEPS: usize = 200;

/// Trait arguments that still have variables, and the bounds that they must meet. All lifetimes are
/// erased.
#[derive(Clone)]
pub(super) struct Draft {
    table: InferenceTable,
    args: Substitution,
    pending: Vec<WhereClause>,
}

impl Draft {
    /// The header of the impl, with a variable for each parameter. Also returns those variables.
    pub(super) fn of_impl(db: &dyn Db, id: Impl, data: &ImplData) -> (Draft, Substitution) {
        let table = InferenceTable::new(Ir, UniverseIndex::ROOT);
        let mut draft = Draft { table, args: Substitution::empty(Ir), pending: Vec::new() };
        let (header, params) = draft.add_impl(db, id, data);
        let mut unifier = Unifier::new(&mut draft.table, &Ir);
        draft.args = unifier.replace_aliases_with_infer(header);
        draft.pending.extend(unifier.goals);
        (draft, params)
    }

    /// Adds the where clauses of an impl. Returns its header, and the values of its parameters.
    fn add_impl(&mut self, db: &dyn Db, id: Impl, data: &ImplData) -> (Substitution, Substitution) {
        let params = generics(db, id.generic_def(db)).params.iter().map(|param| {
            if param.is_lifetime() {
                term::arg(term::erased())
            } else {
                self.table.fresh(&param.kind)
            }
        });
        let params = term::list(params);
        let clauses = data.where_clauses.instantiate(params.as_slice(Ir));
        self.pending.extend(clauses.into_iter().map(without_lifetimes).filter(|clause| {
            matches!(clause, WhereClause::Implemented(_) | WhereClause::AliasEq(_))
        }));
        let header = data.trait_ref.instantiate(params.as_slice(Ir)).substitution;
        (term::erase_lifetimes(header), params)
    }

    fn unify(&mut self, a: &[GenericArg], b: &[GenericArg]) -> Option<()> {
        let mut unifier = Unifier::new(&mut self.table, &Ir);
        unifier.unify(a, b).ok()?;
        self.pending.extend(unifier.goals);
        Some(())
    }

    /// Drops the bounds that hold. Returns `None` if one cannot.
    fn simplify(mut self, solver: &mut Solver<'_>) -> Option<Draft> {
        loop {
            let before = std::mem::take(&mut self.pending);
            for &bound in &before {
                // The solver never guesses the `Self` type, so there is no point in asking.
                let self_ty = term::self_ty_of(&bound).map(|it| self.table.shallow_resolve_ty(&it));
                if self_ty.is_some_and(|it| matches!(it.kind(Ir), TyKind::InferenceVar(..))) {
                    self.pending.push(bound);
                    continue;
                }
                let solution = solver.solve_in(&mut self.table, &dispatch::environment(), bound);
                if solution.is_no() {
                    return None;
                }
                self.pending.extend((!solution.is_yes()).then_some(bound));
            }
            if self.pending.len() == before.len() {
                self.pending = self.table.resolve(self.pending);
                self.args = self.table.resolve(self.args);
                return Some(self);
            }
        }
    }
}

/// `clause` with its lifetimes erased, the higher-ranked ones too.
pub(super) fn without_lifetimes(clause: QuantifiedWhereClause) -> WhereClause {
    let erased = |n| term::unknown_arg(&clause.binders.as_slice(Ir)[n]);
    term::erase_lifetimes(instantiate(Ir, *clause.skip_binders(), erased))
}

/// The type and const variables in `value`.
fn variables_in(value: impl chalk_ir::fold::TypeFoldable<Ir>) -> Vec<GenericArg> {
    let mut found = Vec::new();
    term::for_each_leaf(value, TypeFlags::VARIABLES, |leaf, kind| match (leaf, kind) {
        (Leaf::Variable(it), VariableKind::Ty(kind)) => found.push(term::arg(it.to_ty(Ir, kind))),
        (Leaf::Variable(it), VariableKind::Const(ty)) => found.push(term::arg(it.to_const(Ir, ty))),
        _ => {}
    });
    found
}

/// The ways to make a draft more concrete.
pub(super) struct Search<'db> {
    db: &'db dyn Db,
    names: Names<'db>,
    /// The results of [`Search::rank`].
    impls: RefCell<FxHashMap<Impl, Option<(bool, usize)>>>,
}

impl<'db> Search<'db> {
    pub(super) fn new(names: Names<'db>) -> Self {
        Search { db: names.db, names, impls: RefCell::default() }
    }

    /// `bound` as a trait goal that impls may prove. `Sized` and its like have none.
    fn trait_goal(&self, bound: WhereClause) -> Option<TraitRef> {
        let WhereClause::Implemented(goal) = bound else { return None };
        let is_size = matches!(
            trait_data(self.db, term::trait_of(&goal)?).builtin,
            Some(BuiltinTrait::Sized | BuiltinTrait::MetaSized | BuiltinTrait::PointeeSized)
        );
        (!is_size).then_some(goal)
    }

    /// The impls whose header may match `bound` and has only types that the user can name, each
    /// with the cost of using it. The standard library's come last, since the user's own make
    /// better examples.
    pub(super) fn candidates(&self, draft: &Draft, bound: WhereClause) -> Vec<(Impl, usize)> {
        let db = self.db;
        let Some(goal) = self.trait_goal(draft.table.resolve(bound)) else { return Vec::new() };
        let matching = term::trait_of(&goal)
            .map(|it| impls_matching(db, self.names.krate, it, goal.substitution.as_slice(Ir)));
        let complete = matching.into_iter().flatten().filter(|it| it.kind == ImplKind::Complete);
        let mut known = self.impls.borrow_mut();
        let found = complete.filter_map(|indexed| {
            let id = indexed.id;
            let (is_std, cost) = (*known.entry(id).or_insert_with(|| self.rank(id)))?;
            Some((is_std, (id, cost)))
        });
        found.sorted_by_key(|(is_std, _)| *is_std).map(|(_, it)| it).collect()
    }

    /// Whether the impl is the standard library's, and its cost: one for each bound that it adds,
    /// and one if it has no room for a lifetime. `None` if its header cannot be written.
    fn rank(&self, id: Impl) -> Option<(bool, usize)> {
        let (db, data) = (self.db, impl_data(self.db, id).as_ref()?);
        let header = data.trait_ref.instantiate_identity().substitution;
        let clauses = data.where_clauses.instantiate_identity().iter();
        let bounds = clauses.filter_map(|it| self.trait_goal(*it.skip_binders())).count();
        let is_closed = !term::has(&header, TypeFlags::LIFETIMES | TypeFlags::PLACEHOLDERS);
        let is_std = id.krate(db).data(db).origin.is_lang();
        self.names.has_paths(header).then_some((is_std, bounds + usize::from(is_closed)))
    }

    /// For a trait that the language implements for a type if its parts do, the same bound on each
    /// variable inside the `Self` type.
    pub(super) fn bounds_on_parts(&self, draft: &Draft, bound: WhereClause) -> Vec<WhereClause> {
        let Some(goal) = self.trait_goal(draft.table.resolve(bound)) else { return Vec::new() };
        let Some(id) = term::trait_of(&goal) else { return Vec::new() };
        let (data, whole) = (trait_data(self.db, id), *goal.substitution.at(Ir, 0));
        if !data.is_auto && !matches!(data.builtin, Some(BuiltinTrait::Copy | BuiltinTrait::Clone))
        {
            return Vec::new();
        }
        let parts =
            variables_in(whole).into_iter().filter(|it| *it != whole && it.ty(Ir).is_some());
        parts.map(|it| WhereClause::Implemented(term::trait_ref(id, term::list([it])))).collect()
    }

    /// The draft in which the impl `id` proves `bound`, and the bounds that this adds. `None` if
    /// the impl does not match.
    pub(super) fn prove_by(
        &self,
        draft: &Draft,
        bound: WhereClause,
        id: Impl,
    ) -> Option<(Draft, Vec<WhereClause>)> {
        let (goal, data) = (self.trait_goal(bound)?, impl_data(self.db, id).as_ref()?);
        let mut next = draft.clone();
        next.pending.retain(|it| *it != bound);
        let kept = next.pending.len();
        let (header, _) = next.add_impl(self.db, id, data);
        next.unify(goal.substitution.as_slice(Ir), header.as_slice(Ir))?;
        let added = next.pending[kept..].to_vec();
        Some((next, added))
    }

    /// Values to try for `variable` before any impl is consulted, best first.
    fn guesses(&self, draft: &mut Draft, variable: GenericArg) -> Vec<GenericArg> {
        if let Some(constant) = variable.constant(Ir) {
            return vec![term::arg(term::constant(constant.data(Ir).ty, 1))];
        }
        let mut guesses = Vec::new();
        term::for_each_type(draft.args, |ty| {
            if let TyKind::Adt(id, args) = ty.kind(Ir)
                && let Some(n) = args.iter(Ir).position(|it| *it == variable)
            {
                guesses.extend(default_after(self.db, id.0.into(), &args.as_slice(Ir)[..n]));
            }
            true
        });
        for goal in draft.pending.iter().filter_map(|it| self.trait_goal(*it)) {
            let builtin = term::trait_of(&goal).and_then(|it| trait_data(self.db, it).builtin);
            if let Some(BuiltinTrait::Fn | BuiltinTrait::FnMut | BuiltinTrait::FnOnce) = builtin
                && let [callee, inputs] = goal.substitution.as_slice(Ir)
                && let Some(TyKind::Tuple(_, inputs)) = inputs.ty(Ir).map(|it| it.kind(Ir))
                && *callee == variable
            {
                let types = inputs.iter(Ir).copied().chain([draft.table.fresh(&term::TYPE)]);
                let pointer = FnPointer {
                    num_binders: 0,
                    sig: chalk_ir::FnSig { abi: "Rust", safety: Safety::Safe, variadic: false },
                    substitution: FnSubst(term::list(types)),
                };
                guesses.push(term::arg(TyKind::Function(pointer).intern(Ir)));
            }
        }
        let byte = term::scalar(Scalar::Uint(UintTy::U8));
        let reference = TyKind::Ref(Mutability::Not, term::erased(), byte).intern(Ir);
        guesses.extend([term::arg(reference), term::arg(byte)]);
        guesses
    }
}

enum Step {
    /// Check the draft's bounds, and guess a value for one of its variables.
    Guess(Draft),
    /// Try each impl that may prove this bound.
    Prove(Draft, WhereClause),
    /// Prove the bound by this impl.
    ProveBy(Rc<Draft>, WhereClause, Impl),
}

/// The instances of a draft that a user can name. This is a best-first search, in which each impl
/// that is used adds to the cost of an instance.
pub(super) struct Instances {
    /// Keyed by the cost, and then so that the latest step comes first.
    queue: BTreeMap<(usize, Reverse<usize>), Step>,
    pushed: usize,
    taken: usize,
}

impl Instances {
    pub(super) fn of(draft: Draft) -> Instances {
        let mut instances = Instances { queue: BTreeMap::new(), pushed: 0, taken: 0 };
        instances.push(0, Step::Guess(draft));
        instances
    }

    pub(super) fn is_cut_short(&self) -> bool {
        self.taken == MAX_SEARCH_STEPS && !self.queue.is_empty()
    }

    fn push(&mut self, cost: usize, step: Step) {
        self.pushed += 1;
        self.queue.insert((cost, Reverse(self.pushed)), step);
    }

    pub(super) fn next(
        &mut self,
        search: &Search<'_>,
        solver: &mut Solver<'_>,
    ) -> Option<Substitution> {
        while self.taken < MAX_SEARCH_STEPS {
            let ((cost, _), step) = self.queue.pop_first()?;
            let draft = match step {
                Step::Guess(draft) => Some(draft),
                Step::Prove(draft, bound) => {
                    self.prove(search, cost, Rc::new(draft), bound);
                    continue;
                }
                Step::ProveBy(draft, bound, id) => {
                    search.prove_by(&draft, bound, id).map(|(next, _)| next)
                }
            };
            self.taken += 1;
            let found = draft.and_then(|it| self.guess(search, cost, it.simplify(solver)?));
            if found.is_some() {
                return found;
            }
        }
        None
    }

    fn prove(&mut self, search: &Search<'_>, cost: usize, draft: Rc<Draft>, bound: WhereClause) {
        for &(id, added) in search.candidates(&draft, bound).iter().rev() {
            self.push(cost + added, Step::ProveBy(draft.clone(), bound, id));
        }
    }

    /// Returns the arguments of `draft` if they are an instance. If they still have a variable,
    /// queues the ways to give it a value.
    fn guess(
        &mut self,
        search: &Search<'_>,
        cost: usize,
        mut draft: Draft,
    ) -> Option<Substitution> {
        // A bound on a partly known type says the most about its variables, so it goes first.
        let goals = draft.pending.iter().filter_map(|it| search.trait_goal(*it));
        let goal = goals.filter(|it| term::has(it, TypeFlags::VARIABLES)).min_by_key(|goal| {
            match goal.self_type_parameter(Ir).kind(Ir) {
                TyKind::Alias(_) => 2,
                TyKind::InferenceVar(..) => 1,
                _ => 0,
            }
        });
        let Some(&variable) = variables_in((goal, draft.args, draft.pending.clone())).first()
        else {
            let args = term::erase_lifetimes(draft.args);
            let is_instance = draft.pending.is_empty()
                && search.names.has_paths(args)
                && search.names.is_stable(args);
            return is_instance.then_some(args);
        };
        for value in search.guesses(&mut draft, variable).into_iter().rev() {
            let mut next = draft.clone();
            if next.unify(&[variable], &[value]).is_some() {
                self.push(cost, Step::Guess(next));
            }
        }
        if let Some(goal) = goal {
            self.push(cost + 1, Step::Prove(draft, WhereClause::Implemented(goal)));
        }
        None
    }
}
