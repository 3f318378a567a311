//! Checks that an item is well-formed: all of it but the body of a function, a const or a static.
//!
//! - This file has the entry point, and checks where clauses, functions, type aliases and statics.
//! - `types` checks each type and bound that is written in an item. The other files build on it.
//! - `adts`, `consts`, `traits`, `impls` and `derives` check one kind of item each.
//! - `compare_impl_item` compares an item of an impl with the trait's declaration of it.
//! - `lifetimes` checks the item's types and bounds again, with lifetimes, and `gat_bounds` finds
//!   the outlives bounds that a generic associated type must declare.
//! - `receivers` checks the type of `self`.
//! - `constrained_params` finds the generic parameters that nothing determines.
//! - `param_defaults` checks the defaults of generic parameters, and `default_elision` checks
//!   `T = _`.

mod adts;
mod compare_impl_item;
mod constrained_params;
pub(crate) mod consts;
mod default_elision;
pub(crate) mod derives;
mod gat_bounds;
mod impls;
mod lifetimes;
mod param_defaults;
mod receivers;
mod traits;
mod types;

use hir_def::hir::generics::GenericParams;
use hir_def::signatures::{FunctionSignature, StaticFlags, StaticSignature, TypeAliasSignature};
use hir_def::{FunctionId, GenericDefId, StaticId, TypeAliasId};
use sinopia_engine::terms::TypeFlags;
use sinopia_ir::{Mode, Owner, TypingMode, WhereClause, term};
use sinopia_lower::{NoElision, lang_items, locate};
use sinopia_rules::{empty_environment, goals};
use sinopia_source::{Db, Gate};

use crate::checker::Checker;
use crate::diagnostic::{Diagnostic, Site};
use crate::{item_syntax, specialization};

/// Runs every check of the item `def`, including those of coherence and specialization that concern
/// it alone.
#[salsa::tracked(returns(deref))]
pub(crate) fn check(db: &dyn Db, def: GenericDefId) -> Vec<Diagnostic> {
    let mut checker = Checker::new(db, def);
    checker.check_param_defaults();
    checker.check_where_clauses();
    match def {
        GenericDefId::AdtId(id) => checker.check_adt(id),
        GenericDefId::TraitId(id) => checker.check_trait(id),
        GenericDefId::ImplId(id) => impls::check(&mut checker, id),
        GenericDefId::FunctionId(id) => checker.check_fn(id),
        GenericDefId::TypeAliasId(id) => checker.check_type_alias(id),
        GenericDefId::StaticId(id) => checker.check_static(id),
        GenericDefId::ConstId(id) => checker.check_const(id),
    }
    // As in rustc, lifetimes are checked only if the item has no other error.
    if !checker.has_errors() {
        checker.check_lifetimes();
    }
    if let Some(item) = locate::as_assoc_item(def)
        && let Some(owner) = Owner::of(db, item)
    {
        compare_impl_item::check_assoc_item(&mut checker, owner, item);
        specialization::check_assoc_item(&mut checker, owner, item);
    }
    checker.diagnostics
}

impl Checker<'_> {
    /// Whether the item is a type alias outside any trait or impl.
    fn is_free_alias(&self) -> bool {
        matches!(self.def, GenericDefId::TypeAliasId(id) if Owner::of(self.db, id.into()).is_none())
    }

    fn check_where_clauses(&mut self) {
        let first = self.diagnostics.len();
        for predicate in GenericParams::of(self.db, self.def).where_predicates() {
            // The bounds of a type alias are not enforced.
            if self.is_free_alias() {
                self.lower(|it| it.written_predicate(predicate));
                continue;
            }
            let bounds = self.lower_and_check(|it| it.written_predicate(predicate));
            self.check_bounds(&bounds);
            for bound in bounds {
                let clause = *bound.clause.instantiate_identity();
                self.check_where_clause_overflow(
                    clause,
                    Site::in_signature(self.def, bound.trait_path),
                );
                let is_trivial = !term::has(
                    clause.skip_binders(),
                    TypeFlags::PLACEHOLDERS | TypeFlags::ESCAPING,
                ) && clause.binders.is_empty(sinopia_ir::Ir);
                if is_trivial && !self.has_gate(Gate::TrivialBounds) {
                    let site = Site::in_signature(self.def, bound.trait_path);
                    self.with_environment(
                        empty_environment(Mode::analysis(TypingMode::Typing)),
                        |this| {
                            this.require(clause, site, |error| {
                                error.note(
                                    "a where clause that mentions no generic parameter must hold",
                                )
                            });
                        },
                    );
                }
            }
        }
        // If the where clauses overflow, no single one is to blame, so one error is reported at the
        // item's header.
        if let Some(mut overflow) =
            self.diagnostics[first..].iter().find(|it| it.code == Some("E0275")).cloned()
        {
            self.diagnostics.truncate(first);
            overflow.primary.site = Site::Header(self.def);
            self.report(overflow);
        }
    }

    fn check_fn(&mut self, id: FunctionId) {
        let signature = FunctionSignature::of(self.db, id);
        for &at in &signature.params {
            let ty = self.lower_and_check(|it| it.ty(at));
            if signature.has_body() && !self.has_gate(Gate::UnsizedFnParams) {
                self.require_sized(
                    ty,
                    Site::Type(self.def.into(), at),
                    "a parameter of a function must have a size",
                );
            }
        }
        if let Some(&at) = signature
            .params
            .first()
            .filter(|_| signature.has_self_param() && self.diagnostics.is_empty())
        {
            self.check_receiver(id, Site::Type(self.def.into(), at));
        }
        let Some(at) = signature.ret_type else { return };
        let site = Site::Type(self.def.into(), at);
        let ty = self.lower_and_check(|it| it.return_ty(at));
        match ty.kind(sinopia_ir::Ir) {
            _ if !signature.has_body() => {}
            sinopia_ir::TyKind::Dyn(_) => {
                let error = Diagnostic::error(
                    "E0746",
                    site,
                    "return type cannot be a trait object without pointer indirection",
                );
                self.report(error.help("return `impl Trait` or `Box<dyn Trait>`"));
            }
            _ => self.require_sized(ty, site, "the return type of a function must have a size"),
        }
        self.check_opaque_types(ty, id);
    }

    /// Checks the bounds of each `impl Trait` in `ty`.
    fn check_opaque_types(&mut self, ty: sinopia_ir::Ty, function: FunctionId) {
        let store = &FunctionSignature::of(self.db, function).store;
        for (opaque, at) in term::opaque_types(ty, function) {
            let hir_def::type_ref::TypeRef::ImplTrait(written) = &store[at] else { continue };
            let bounds = self.lower_and_check(|it| it.opaque_bounds(opaque, written));
            self.check_bounds(&bounds);
            for bound in &bounds {
                if let WhereClause::AliasEq(equality) =
                    bound.clause.instantiate_identity().skip_binders()
                {
                    self.check_opaque_types(equality.ty, function);
                }
            }
        }
    }

    fn check_type_alias(&mut self, id: TypeAliasId) {
        let signature = TypeAliasSignature::of(self.db, id);
        if self.is_free_alias() {
            let Some(at) = signature.ty else { return };
            let ty = self.lower(|it| it.without_elision(NoElision::Definition, |it| it.ty(at)));
            return self.check_unused_alias_params(ty);
        }
        if let Some(at) = signature.ty {
            self.lower_and_check(|it| it.without_elision(NoElision::Bound, |it| it.ty(at)));
        }
        if let Some(Owner::Trait(_)) = Owner::of(self.db, id.into()) {
            let own = term::alias(term::projection(
                id,
                sinopia_lower::generics(self.db, self.def).identity_args(),
            ));
            let bounds = self.lower_and_check(|lowerer| {
                lowerer.without_elision(NoElision::Bound, |lowerer| {
                    lowerer.declared_bounds(own, &signature.bounds)
                })
            });
            self.check_bounds(&bounds);
        }
    }

    fn check_static(&mut self, id: StaticId) {
        let signature = StaticSignature::of(self.db, id);
        let site = Site::Type(self.def.into(), signature.type_ref);
        let ty = self.lower_and_check(|it| it.ty(signature.type_ref));
        if signature.flags.contains(StaticFlags::EXTERN) {
            return;
        }
        self.require_sized(ty, site, "a static must have a size");
        if let Some(sync) = lang_items(self.db, self.krate).Sync
            && !signature.flags.contains(StaticFlags::MUTABLE)
            && !item_syntax::is_thread_local(self.db, self.def)
        {
            let clause = term::unquantified(WhereClause::Implemented(goals::implements(ty, sync)));
            self.require(clause, site, |it| it.note("a shared static must be `Sync`"));
        }
    }
}
