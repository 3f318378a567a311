//! Proposes concrete types for the header of an impl, the simplest first.
//!
//! The solver's own enumeration does not serve here. It leaves a variable open where any type will
//! do, and has no reason to prefer the types that hold a lifetime, or that a user can name.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use chalk_ir::{FnSubst, Mutability, Safety, Scalar, UintTy, UniverseIndex};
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
}

impl<'db> Search<'db> {
    pub(super) fn new(names: Names<'db>) -> Self {
        Search { db: names.db, names }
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

    /// The impls whose header may match `bound`. The standard library's come last, since the user's
    /// own make better examples.
    pub(super) fn candidates(
        &self,
        draft: &Draft,
        bound: WhereClause,
    ) -> Vec<(Impl, &'db ImplData)> {
        let db = self.db;
        let Some(goal) = self.trait_goal(draft.table.resolve(bound)) else { return Vec::new() };
        let matching = term::trait_of(&goal)
            .map(|it| impls_matching(db, self.names.krate, it, goal.substitution.as_slice(Ir)));
        let complete = matching.into_iter().flatten().filter(|it| it.kind == ImplKind::Complete);
        let mut found: Vec<_> =
            complete.filter_map(|it| Some((it.id, impl_data(db, it.id).as_ref()?))).collect();
        found.sort_by_key(|(id, _)| id.krate(db).data(db).origin.is_lang());
        found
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
    /// the impl does not match, or brings in a type that the user cannot name.
    pub(super) fn prove_by(
        &self,
        draft: &Draft,
        bound: WhereClause,
        id: Impl,
        data: &ImplData,
    ) -> Option<(Draft, Vec<WhereClause>)> {
        let goal = self.trait_goal(bound)?;
        let mut next = draft.clone();
        next.pending.retain(|it| *it != bound);
        let kept = next.pending.len();
        let (header, _) = next.add_impl(self.db, id, data);
        next.unify(goal.substitution.as_slice(Ir), header.as_slice(Ir))?;
        let added = next.pending[kept..].to_vec();
        self.names.has_paths(next.table.resolve(next.args)).then_some((next, added))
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
}

/// The instances of a draft that hold a lifetime. This is a best-first search, in which each impl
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
            self.taken += 1;
            match step {
                Step::Prove(draft, bound) => self.prove(search, cost, &draft, bound),
                Step::Guess(draft) => {
                    let found = draft.simplify(solver).and_then(|it| self.guess(search, cost, it));
                    if found.is_some() {
                        return found;
                    }
                }
            }
        }
        None
    }

    fn prove(&mut self, search: &Search<'_>, cost: usize, draft: &Draft, bound: WhereClause) {
        for (id, data) in search.candidates(draft, bound).into_iter().rev() {
            let Some((next, added)) = search.prove_by(draft, bound, id, data) else { continue };
            let header = data.trait_ref.instantiate_identity();
            let is_closed = !term::has(header, TypeFlags::LIFETIMES | TypeFlags::PLACEHOLDERS);
            let bounds = added.iter().filter_map(|it| search.trait_goal(*it)).count();
            self.push(cost + bounds + usize::from(is_closed), Step::Guess(next));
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
                && term::has(&args, TypeFlags::LIFETIMES)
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
