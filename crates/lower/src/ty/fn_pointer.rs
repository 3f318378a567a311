//! Function pointer types.

use chalk_ir::{FnSubst, Safety};
use hir_def::expr_store::{ExpressionStore, StoreVisitor};
use hir_def::type_ref::{FnType, TypeRef, TypeRefId};
use hir_def::{ExpressionStoreOwnerId, GenericDefId};
use hir_expand::name::Name;
use sinopia_ir::{FnPointer, term};
use syntax::{AstNode, ast};

use super::{TyLowerer, TyLoweringDiagnostic};
use crate::decls::{body_of, variants};

impl TyLowerer<'_> {
    pub(super) fn fn_pointer(&mut self, id: TypeRefId, fn_type: &FnType) -> FnPointer {
        let (params, output) = fn_type.split_params_and_ret();
        let written = self.binder_from_syntax(id, fn_type);
        let names = written.as_deref().or(fn_type.binder.as_deref()).unwrap_or_default();
        let (num_binders, types) = self.under_binder(names, |this| {
            let (mut types, elision) = this
                .fn_inputs(|this| params.iter().map(|(_, it)| this.ty(*it)).collect::<Vec<_>>());
            let output = this.with_elision(elision, |this| this.ty(output));
            let diagnostic = TyLoweringDiagnostic::UnconstrainedLifetime { is_binding: false };
            this.check_constrained_lifetimes(term::list(types.iter().copied()), output, diagnostic);
            types.push(output);
            types
        });
        let safety = if fn_type.is_unsafe { Safety::Unsafe } else { Safety::Safe };
        FnPointer {
            num_binders,
            sig: chalk_ir::FnSig {
                abi: fn_type.abi.as_str(),
                safety,
                variadic: fn_type.is_varargs,
            },
            substitution: FnSubst(term::list(types)),
        }
    }

    /// Reads the `for<..>` of a function pointer from the syntax, if the front end may have
    /// misplaced it. In `for<'a> fn(fn(&'a T))`, the front end attaches the binder to the inner
    /// type.
    fn binder_from_syntax(&self, id: TypeRefId, fn_type: &FnType) -> Option<Vec<Name>> {
        let may_have_taken = fn_type.binder.is_some() && !self.binders.is_empty();
        if !may_have_taken && !has_inner_binder(self.store, id) {
            return None;
        }
        let (_, source_map) = ExpressionStore::with_source_map(self.db, self.store_owner()?);
        let source = source_map.type_syntax(id).ok()?;
        let node = source.value.to_node(&source.file_id.parse_or_expand(self.db));
        let binder =
            node.syntax().parent().and_then(ast::ForType::cast).and_then(|it| it.for_binder());
        let Some(params) = binder.and_then(|it| it.generic_param_list()) else {
            return Some(Vec::new());
        };
        let lifetimes = params.lifetime_params().filter_map(|it| it.lifetime());
        Some(lifetimes.map(|it| Name::new_lifetime(it.text())).collect())
    }

    /// The signature, field list or body that `self.store` belongs to.
    fn store_owner(&self) -> Option<ExpressionStoreOwnerId> {
        let fields = match self.def {
            GenericDefId::AdtId(id) => variants(self.db, id),
            _ => Vec::new(),
        };
        let body = std::iter::once_with(|| body_of(self.db, self.def)).flatten().map(Into::into);
        let mut owners =
            std::iter::once(self.def.into()).chain(fields.into_iter().map(Into::into)).chain(body);
        owners.find(|it| std::ptr::eq(ExpressionStore::of(self.db, *it), self.store))
    }
}

/// Whether a function pointer nested in the type `id` has a `for<..>`.
fn has_inner_binder(store: &ExpressionStore, id: TypeRefId) -> bool {
    struct BinderFinder<'a>(&'a ExpressionStore, bool);
    impl StoreVisitor for BinderFinder<'_> {
        fn on_type(&mut self, id: TypeRefId) {
            self.1 |= matches!(&self.0[id], TypeRef::Fn(fn_type) if fn_type.binder.is_some());
            self.0.visit_type_ref_children(id, &mut *self);
        }
    }
    let mut finder = BinderFinder(store, false);
    store.visit_type_ref_children(id, &mut finder);
    finder.1
}
