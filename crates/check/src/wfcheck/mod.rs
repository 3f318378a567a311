//! Checks that an item is well-formed: all of it but the body of a function, a const or a static.
//!
//! - This file has the entry point, and checks where clauses, functions, type aliases and statics.
//! - `types` checks each type and bound that is written in an item. The other files build on it.
//! - `adts`, `consts`, `traits`, `impls` and `derives` check one kind of item each.
//! - `compare_impl_item` compares an item of an impl with the trait's declaration of it.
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
mod impls;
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

#[salsa::tracked(returns(deref))]
pub(crate) fn check(db: &dyn Db, def: GenericDefId) -> Vec<Diagnostic> {
    let mut checker = Checker::new(db, def);
    checker.param_defaults();
    checker.where_clauses();
    match def {
        GenericDefId::AdtId(id) => checker.adt(id),
        GenericDefId::TraitId(id) => checker.trait_declaration(id),
        GenericDefId::ImplId(id) => impls::check(&mut checker, id),
        GenericDefId::FunctionId(id) => checker.function(id),
        GenericDefId::TypeAliasId(id) => checker.type_alias(id),
        GenericDefId::StaticId(id) => checker.static_item(id),
        GenericDefId::ConstId(id) => checker.const_item(id),
    }
    if let Some(item) = locate::as_assoc_item(def)
        && let Some(owner) = Owner::of(db, item)
    {
        compare_impl_item::check_member(&mut checker, owner, item);
        specialization::check_member(&mut checker, owner, item);
    }
    checker.found
}

impl Checker<'_> {
    fn is_free_alias(&self) -> bool {
        matches!(self.def, GenericDefId::TypeAliasId(id) if Owner::of(self.db, id.into()).is_none())
    }

    fn where_clauses(&mut self) {
        let first = self.found.len();
        for predicate in GenericParams::of(self.db, self.def).where_predicates() {
            // The bounds of a type alias are not enforced.
            if self.is_free_alias() {
                self.resolved(|it| it.written_predicate(predicate));
                continue;
            }
            let bounds = self.well_formed(|it| it.written_predicate(predicate));
            self.bounds_well_formed(&bounds);
            for bound in bounds {
                let clause = *bound.clause.identity();
                self.endless_where_clause(clause, Site::in_signature(self.def, bound.written));
                let is_trivial = !term::has(
                    clause.skip_binders(),
                    TypeFlags::PLACEHOLDERS | TypeFlags::ESCAPING,
                ) && clause.binders.is_empty(sinopia_ir::Ir);
                if is_trivial && !self.has_gate(Gate::TrivialBounds) {
                    let site = Site::in_signature(self.def, bound.written);
                    self.within(empty_environment(Mode::analysis(TypingMode::Typing)), |it| {
                        it.require(clause, site, |it| {
                            it.note("a where clause that mentions no generic parameter must hold")
                        });
                    });
                }
            }
        }
        // If the where clauses cannot be normalized, none of them is more to blame than another.
        if let Some(mut overflow) =
            self.found[first..].iter().find(|it| it.code == Some("E0275")).cloned()
        {
            self.found.truncate(first);
            overflow.primary.site = Site::Header(self.def);
            self.report(overflow);
        }
    }

    fn function(&mut self, id: FunctionId) {
        let signature = FunctionSignature::of(self.db, id);
        for &at in &signature.params {
            let ty = self.well_formed(|it| it.ty(at));
            if signature.has_body() && !self.has_gate(Gate::UnsizedFnParams) {
                self.require_sized(
                    ty,
                    Site::Type(self.def.into(), at),
                    "a parameter of a function must have a size",
                );
            }
        }
        if let Some(&at) =
            signature.params.first().filter(|_| signature.has_self_param() && self.found.is_empty())
        {
            self.receiver(id, Site::Type(self.def.into(), at));
        }
        let Some(at) = signature.ret_type else { return };
        let site = Site::Type(self.def.into(), at);
        let ty = self.well_formed(|it| it.return_ty(at));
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
        self.opaque_types(ty, id);
    }

    /// The bounds of each `impl Trait` in `ty`.
    fn opaque_types(&mut self, ty: sinopia_ir::Ty, function: FunctionId) {
        let store = &FunctionSignature::of(self.db, function).store;
        for (opaque, at) in term::opaque_types(ty, function) {
            let hir_def::type_ref::TypeRef::ImplTrait(written) = &store[at] else { continue };
            let bounds = self.well_formed(|it| it.opaque_bounds(opaque, written));
            self.bounds_well_formed(&bounds);
            for bound in &bounds {
                if let WhereClause::AliasEq(it) = bound.clause.identity().skip_binders() {
                    self.opaque_types(it.ty, function);
                }
            }
        }
    }

    fn type_alias(&mut self, id: TypeAliasId) {
        let signature = TypeAliasSignature::of(self.db, id);
        if self.is_free_alias() {
            let Some(at) = signature.ty else { return };
            let ty = self.resolved(|it| it.without_elision(NoElision::Definition, |it| it.ty(at)));
            return self.unused_in_alias(ty);
        }
        if let Some(at) = signature.ty {
            let ty = self.well_formed(|it| it.without_elision(NoElision::Bound, |it| it.ty(at)));
            if matches!(Owner::of(self.db, id.into()), Some(Owner::Impl(_))) {
                self.outlives_in(ty, Site::Type(self.def.into(), at));
            }
        }
        if let Some(Owner::Trait(_)) = Owner::of(self.db, id.into()) {
            let own = term::alias(term::projection(
                id,
                sinopia_lower::generics(self.db, self.def).identity(),
            ));
            let bounds = self.well_formed(|it| {
                it.without_elision(NoElision::Bound, |it| {
                    it.declared_bounds(own, &signature.bounds)
                })
            });
            self.bounds_well_formed(&bounds);
        }
    }

    fn static_item(&mut self, id: StaticId) {
        let signature = StaticSignature::of(self.db, id);
        let site = Site::Type(self.def.into(), signature.type_ref);
        let ty = self.well_formed(|it| it.ty(signature.type_ref));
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
