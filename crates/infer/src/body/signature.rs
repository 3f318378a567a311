//! The start of inference: checking a body against the signature of its item.

use hir_def::FunctionId;
use hir_def::expr_store::Body;
use hir_def::signatures::FunctionSignature;
use hir_def::type_ref::{TypeRef, TypeRefId};
use sinopia_engine::terms::{TypeFlags, replace_types};
use sinopia_ir::{DefId, Ir, Ty, TyKind, term};
use sinopia_lower::{fn_sig, opaque_bounds};

use crate::body::fn_ctxt::FnCtxt;
use crate::obligations::ObligationCause;
use crate::result::BodyLocation;

impl FnCtxt<'_> {
    /// Checks a body that is a single value of the `declared` type.
    pub(super) fn check_const(&mut self, declared: Ty) {
        let ty = self.normalize_signature_ty(declared, None);
        self.check_expr_coercible_to(self.root, ty);
    }

    /// Normalizes a type from the item's own signature. A failure is not reported here, because the
    /// check of the item reports it.
    fn normalize_signature_ty(&mut self, ty: Ty, written: Option<TypeRefId>) -> Ty {
        let at = BodyLocation::Signature(self.def, written);
        self.ocx.deeply_normalize(ty, at).map_or_else(|_| self.unknown(), term::erase_lifetimes)
    }

    pub(super) fn check_fn(&mut self, id: FunctionId, body: &Body) {
        let signature = fn_sig(self.db, id).instantiate_identity();
        let written = FunctionSignature::of(self.db, id);
        // In edition 2015 a parameter may have no name. The parser then reads its type as one or
        // more patterns, so the parameters may not line up with the signature.
        let is_aligned = written.params.len() == signature.params.len();
        let mut params = written.params.iter().zip(&signature.params);
        if let Some(receiver) = body.self_param {
            let ty = params
                .next()
                .map_or_else(term::unknown, |(at, it)| self.normalize_signature_ty(*it, Some(*at)));
            self.result.bindings.insert(receiver.formal, ty);
        }
        for param in &body.params {
            // The last parameter of a variadic function has no type.
            match params
                .next()
                .filter(|(at, _)| is_aligned && written.store[**at] != TypeRef::Error)
            {
                Some((at, ty)) => {
                    let ty = self.normalize_signature_ty(*ty, Some(*at));
                    self.check_pat_top(param.formal, ty);
                }
                None => body.walk_bindings_in_pat(param.formal, |id| {
                    let unknown = self.unknown();
                    self.result.bindings.insert(id, unknown);
                }),
            }
        }
        // The parameters have their types from the signature, so they need no annotation and no
        // `Sized` check here.
        self.locals.clear_declared();
        let output = self.normalize_signature_ty(signature.output, written.ret_type);
        let output = match output.kind(Ir) {
            // A function cannot return a bare `dyn Trait`. The check of the item reports that.
            TyKind::Dyn(_) => self.unknown(),
            _ => self.replace_opaque_types_with_vars(output, id),
        };
        self.with_return_ty(output, |this| this.check_return_value(this.root));
    }

    /// Replaces each `impl Trait` of `function` by a variable for its hidden type, and requires the
    /// bounds of the `impl Trait` to hold for that variable.
    fn replace_opaque_types_with_vars<V: chalk_ir::fold::TypeFoldable<Ir>>(
        &mut self,
        value: V,
        function: FunctionId,
    ) -> V {
        replace_types(Ir, value, TypeFlags::TYPES, |ty| match ty.kind(Ir) {
            TyKind::OpaqueType(id, _)
                if let DefId::Opaque(owner, at) = id.0
                    && owner == function =>
            {
                if let Some(hidden) = self.hidden_type(at) {
                    return Some(hidden);
                }
                let hidden = self.define_opaque_type(at);
                let written = FunctionSignature::of(self.db, function)
                    .ret_type
                    .filter(|_| !FunctionSignature::of(self.db, function).is_async());
                for bound in opaque_bounds(self.db, function, at) {
                    let clause = self.replace_opaque_types_with_vars(
                        *bound.clause.instantiate_identity(),
                        function,
                    );
                    self.register_bound(
                        clause,
                        BodyLocation::Signature(self.def, written),
                        ObligationCause::Language,
                    );
                }
                Some(hidden)
            }
            _ => None,
        })
    }
}
