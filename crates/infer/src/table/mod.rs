//! Inference variables and unification.
//!
//! This file has [`InferCtxt`], which creates variables, resolves them and takes snapshots.
//! `relate` unifies two types, `opaque` stores the hidden types of `impl Trait`s, and `size` limits
//! how large a type may grow. Nothing here asks the solver.

mod opaque;
mod relate;
mod size;

use base_db::Crate;
use chalk_ir::TyVariableKind;
use chalk_ir::fold::TypeFoldable;
use hir_def::GenericDefId;
use sinopia_engine::Unifier;
use sinopia_ir::{
    Const, GenericArg, Generics, InferenceTable, Ir, Substitution, Ty, TyKind, VariableKind, term,
};
use sinopia_lower::generics;
use sinopia_source::Db;

use self::opaque::OpaqueTypeStorage;
pub(crate) use self::relate::{InferResult, PredicateEmittingRelation, TypeError};
pub(crate) use self::size::SizeLimit;

/// The inference variables of one run of inference, and what is known about them.
pub(crate) struct InferCtxt<'db> {
    db: &'db dyn Db,
    krate: Crate,
    /// The item whose generic parameters the types may mention.
    def: GenericDefId,
    table: InferenceTable,
    opaque_types: OpaqueTypeStorage,
    is_tainted: bool,
    /// How often unification has ignored the bound lifetimes of two different types.
    ignored_binders: usize,
}

/// A state to which an [`InferCtxt`] can roll back.
#[must_use]
pub(crate) struct InferSnapshot {
    table: sinopia_engine::Snapshot,
    is_tainted: bool,
}

impl<'db> InferCtxt<'db> {
    pub(crate) fn new(db: &'db dyn Db, krate: Crate, def: GenericDefId) -> Self {
        InferCtxt {
            db,
            krate,
            def,
            table: InferenceTable::new(Ir, Generics::UNIVERSE),
            opaque_types: OpaqueTypeStorage::default(),
            is_tainted: false,
            ignored_binders: 0,
        }
    }

    /// The engine's table, for canonicalizing a goal and applying the solver's answer.
    pub(crate) fn table_mut(&mut self) -> &mut InferenceTable {
        &mut self.table
    }

    pub(crate) fn next_ty_var(&mut self) -> Ty {
        self.table.fresh_ty(TyVariableKind::General)
    }

    pub(crate) fn next_int_var(&mut self) -> Ty {
        self.table.fresh_ty(TyVariableKind::Integer)
    }

    pub(crate) fn next_float_var(&mut self) -> Ty {
        self.table.fresh_ty(TyVariableKind::Float)
    }

    /// A new type or const variable, or the erased lifetime.
    pub(crate) fn next_var(&mut self, kind: &VariableKind) -> GenericArg {
        match kind {
            VariableKind::Lifetime => term::arg(term::erased()),
            _ => self.table.fresh(kind),
        }
    }

    /// Arguments for `def`: those that are `known`, then a new variable for each other parameter.
    pub(crate) fn fresh_args(&mut self, def: GenericDefId, known: &[GenericArg]) -> Substitution {
        let rest: Vec<_> = generics(self.db, def).params[known.len()..]
            .iter()
            .map(|it| self.next_var(&it.kind))
            .collect();
        term::list(known.iter().chain(&rest))
    }

    /// The value of `ty` if it is a bound variable, and otherwise `ty`.
    pub(crate) fn shallow_resolve(&self, ty: Ty) -> Ty {
        self.table.shallow_resolve_ty(&ty)
    }

    pub(crate) fn shallow_resolve_const(&self, constant: &Const) -> Const {
        self.table.shallow_resolve_const(constant)
    }

    /// Replaces each bound variable in `value` by its value, at any depth, and erases lifetimes.
    pub(crate) fn resolve<V: TypeFoldable<Ir>>(&self, value: V) -> V {
        term::erase_lifetimes(self.table.resolve(value))
    }

    /// Whether `ty` is a variable that has no value yet. That includes the variable of a literal.
    pub(crate) fn is_unresolved(&self, ty: Ty) -> bool {
        matches!(self.shallow_resolve(ty).kind(Ir), TyKind::InferenceVar(..))
    }

    /// Whether an error or an unknown type has been seen. An ambiguity may then be a mere
    /// consequence of it, and is not reported.
    pub(crate) fn is_tainted(&self) -> bool {
        self.is_tainted
    }

    /// A count that grows whenever unification ignores the bound lifetimes of two different types.
    pub(crate) fn ignored_binders(&self) -> usize {
        self.ignored_binders
    }

    pub(crate) fn set_tainted(&mut self) {
        self.is_tainted = true;
    }

    /// Returns the unknown type, and taints the context.
    pub(crate) fn unknown(&mut self) -> Ty {
        self.set_tainted();
        term::unknown()
    }

    /// Binds each variable in `ty` to the unknown type or const, and taints the context.
    pub(crate) fn bind_to_unknown(&mut self, ty: Ty) {
        self.set_tainted();
        let ty = self.resolve(ty);
        let _ = Unifier::new(&mut self.table, &Ir).unify(&ty, &term::forget_variables(ty));
    }

    pub(crate) fn snapshot(&mut self) -> InferSnapshot {
        InferSnapshot { table: self.table.snapshot(), is_tainted: self.is_tainted }
    }

    pub(crate) fn commit(&mut self, snapshot: InferSnapshot) {
        self.table.commit(snapshot.table);
    }

    pub(crate) fn rollback_to(&mut self, snapshot: InferSnapshot) {
        self.table.rollback_to(snapshot.table);
        self.is_tainted = snapshot.is_tainted;
    }
}
