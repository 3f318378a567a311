//! Inference variables and their values.

use chalk_ir::fold::TypeFoldable;
use chalk_ir::interner::{HasInterner, Interner};
use chalk_ir::{
    Binders, Const, DomainGoal, Environment, GenericArg, GenericArgData, InferenceVar, Lifetime,
    PlaceholderIndex, Ty, TyVariableKind, UniverseIndex, VariableKind, cast::Cast,
};
use smallvec::SmallVec;

use crate::query::{Query, variable_term};
use crate::terms::{Leaf, Terms, TypeFlags, TypeInfo, instantiate, rewrite, rewrite_atom};

#[derive(Clone, Debug)]
struct VarData<I: Interner> {
    universe: UniverseIndex,
    value: Option<GenericArg<I>>,
}

/// A set of inference variables, each of them unbound or bound to a term.
#[derive(Clone, Debug)]
pub struct InferenceTable<T: Terms> {
    terms: T,
    vars: SmallVec<[VarData<T::I>; 3]>,
    /// The highest universe so far. New variables are created in it, so they can name every
    /// placeholder.
    universe: UniverseIndex,
    /// The variables changed since the oldest open snapshot, each with its old universe.
    undo_log: Option<Vec<(InferenceVar, UniverseIndex)>>,
}

/// A state that an [`InferenceTable`] can roll back to.
#[derive(Debug)]
#[must_use]
pub struct Snapshot {
    vars: usize,
    /// The length of the undo log, if an outer snapshot is open.
    undo_log: Option<usize>,
}

impl<T: Terms> InferenceTable<T> {
    /// A table with no variables, in which the placeholders up to `universe` are in scope.
    pub fn new(terms: T, universe: UniverseIndex) -> Self {
        InferenceTable { terms, vars: SmallVec::new(), universe, undo_log: None }
    }

    /// A table with the variables of `query`, all unbound.
    pub fn of_query(terms: T, query: &Query<T::I>) -> Self {
        let vars = query.variables.iter().map(|it| VarData { universe: it.universe, value: None });
        InferenceTable { vars: vars.collect(), ..InferenceTable::new(terms, query.universe) }
    }

    pub fn terms(&self) -> T {
        self.terms
    }

    pub fn fresh(&mut self, kind: &VariableKind<T::I>) -> GenericArg<T::I> {
        self.fresh_in(kind, self.universe)
    }

    pub fn fresh_ty(&mut self, kind: TyVariableKind) -> Ty<T::I> {
        self.fresh(&VariableKind::Ty(kind)).assert_ty_ref(self.terms.interner()).clone()
    }

    pub(crate) fn fresh_in(
        &mut self,
        kind: &VariableKind<T::I>,
        universe: UniverseIndex,
    ) -> GenericArg<T::I> {
        self.vars.push(VarData { universe, value: None });
        variable_term(self.terms.interner(), self.vars.len() - 1, kind)
    }

    /// The newest universe.
    pub(crate) fn universe(&self) -> UniverseIndex {
        self.universe
    }

    pub fn new_universe(&mut self) -> UniverseIndex {
        self.universe = self.universe.next();
        self.universe
    }

    /// The value under `binders`, with a new variable for each bound one.
    pub fn instantiate_existentially<V>(&mut self, binders: &Binders<V>) -> V
    where
        V: Clone + TypeFoldable<T::I> + HasInterner<Interner = T::I>,
    {
        let kinds = binders.binders.iter(self.terms.interner());
        let args: SmallVec<[_; 4]> = kinds.map(|kind| self.fresh(kind)).collect();
        instantiate(self.terms, binders.skip_binders().clone(), |n| args[n].clone())
    }

    /// The value under `binders`, with a placeholder of a new universe for each bound variable.
    pub fn instantiate_universally<V>(&mut self, binders: &Binders<V>) -> V
    where
        V: Clone + TypeFoldable<T::I> + HasInterner<Interner = T::I>,
    {
        let i = self.terms.interner();
        let kinds = binders.binders.as_slice(i);
        let ui = if kinds.is_empty() { self.universe } else { self.new_universe() };
        instantiate(self.terms, binders.skip_binders().clone(), |idx| {
            placeholder_term(i, PlaceholderIndex { ui, idx }, &kinds[idx])
        })
    }

    pub(crate) fn universe_of(&self, var: InferenceVar) -> UniverseIndex {
        self.vars[var.index() as usize].universe
    }

    /// The data of the unbound `var`, after logging it for a rollback.
    fn var_mut(&mut self, var: InferenceVar) -> &mut VarData<T::I> {
        let data = &mut self.vars[var.index() as usize];
        debug_assert!(data.value.is_none(), "only free variables change");
        if let Some(undo_log) = &mut self.undo_log {
            undo_log.push((var, data.universe));
        }
        data
    }

    /// Moves the unbound `var` down to `universe`, so that it cannot name the placeholders of a
    /// higher one.
    pub(crate) fn lower_universe(&mut self, var: InferenceVar, universe: UniverseIndex) {
        if self.universe_of(var) > universe {
            self.var_mut(var).universe = universe;
        }
    }

    pub(crate) fn bind(&mut self, var: InferenceVar, value: GenericArg<T::I>) {
        self.var_mut(var).value = Some(value);
    }

    fn value(&self, var: Option<InferenceVar>) -> Option<&GenericArg<T::I>> {
        self.vars[var?.index() as usize].value.as_ref()
    }

    /// `ty`, or its value if it is an inference variable that has one.
    #[inline]
    pub fn shallow_resolve_ty(&self, ty: &Ty<T::I>) -> Ty<T::I> {
        let i = self.terms.interner();
        let mut ty = ty;
        while let Some(value) = self.value(ty.inference_var(i)) {
            ty = value.assert_ty_ref(i);
        }
        ty.clone()
    }

    pub(crate) fn shallow_resolve_lifetime(&self, lifetime: &Lifetime<T::I>) -> Lifetime<T::I> {
        let i = self.terms.interner();
        let mut lifetime = lifetime;
        while let Some(value) = self.value(lifetime.inference_var(i)) {
            lifetime = value.assert_lifetime_ref(i);
        }
        lifetime.clone()
    }

    pub fn shallow_resolve_const(&self, constant: &Const<T::I>) -> Const<T::I> {
        let i = self.terms.interner();
        let mut constant = constant;
        while let Some(value) = self.value(constant.inference_var(i)) {
            constant = value.assert_const_ref(i);
        }
        constant.clone()
    }

    /// `value`, with each inference variable that has a value replaced by it.
    #[inline]
    pub fn resolve<V: TypeFoldable<T::I>>(&self, value: V) -> V {
        if self.vars.is_empty() {
            return value;
        }
        rewrite(self.terms, value, TypeFlags::VARIABLES, |leaf, _| self.resolve_leaf(leaf))
    }

    pub(crate) fn resolve_atom(&self, goal: &DomainGoal<T::I>) -> DomainGoal<T::I> {
        if self.vars.is_empty() {
            return goal.clone();
        }
        rewrite_atom(self.terms, goal, TypeFlags::VARIABLES, |leaf, _| self.resolve_leaf(leaf))
    }

    fn resolve_leaf(&self, leaf: Leaf) -> Option<GenericArg<T::I>> {
        let Leaf::Variable(var) = leaf else { return None };
        Some(self.resolve(self.value(Some(var))?.clone()))
    }

    pub(crate) fn resolve_environment(&self, environment: &Environment<T::I>) -> Environment<T::I> {
        if TypeInfo::of_environment(self.terms, environment).has(TypeFlags::VARIABLES) {
            self.resolve(environment.clone())
        } else {
            environment.clone()
        }
    }

    pub fn snapshot(&mut self) -> Snapshot {
        let snapshot =
            Snapshot { vars: self.vars.len(), undo_log: self.undo_log.as_ref().map(Vec::len) };
        self.undo_log.get_or_insert_default();
        snapshot
    }

    /// Keeps what happened since `snapshot`.
    pub fn commit(&mut self, snapshot: Snapshot) {
        if snapshot.undo_log.is_none() {
            self.undo_log = None;
        }
    }

    /// Undoes what happened since `snapshot`.
    pub fn rollback_to(&mut self, snapshot: Snapshot) {
        if let Some(undo_log) = &mut self.undo_log {
            for (var, universe) in undo_log.drain(snapshot.undo_log.unwrap_or(0)..).rev() {
                self.vars[var.index() as usize] = VarData { universe, value: None };
            }
        }
        self.vars.truncate(snapshot.vars);
        self.commit(snapshot);
    }
}

/// The placeholder `index` as a term.
pub(crate) fn placeholder_term<I: Interner>(
    i: I,
    index: PlaceholderIndex,
    kind: &VariableKind<I>,
) -> GenericArg<I> {
    match kind {
        VariableKind::Ty(_) => index.to_ty(i).cast(i),
        VariableKind::Lifetime => index.to_lifetime(i).cast(i),
        VariableKind::Const(ty) => index.to_const(i, ty.clone()).cast(i),
    }
}

/// The inference variable that `term` is, if it is one.
pub(crate) fn as_variable<I: Interner>(i: I, term: &GenericArg<I>) -> Option<InferenceVar> {
    match term.data(i) {
        GenericArgData::Ty(ty) => ty.inference_var(i),
        GenericArgData::Lifetime(lifetime) => lifetime.inference_var(i),
        GenericArgData::Const(constant) => constant.inference_var(i),
    }
}
