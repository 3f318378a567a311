//! Resolving the types in the result, so that no inference variable leaves the body.

use hir_def::hir::{Expr, ExprOrPatId};
use sinopia_engine::terms::TypeFlags;
use sinopia_ir::{Ir, Ty, TyKind, term};

use crate::body::fn_ctxt::FnCtxt;
use crate::result::{BodyLocation, InferenceResult, ItemUse};

impl FnCtxt<'_> {
    /// Returns the result, in which each variable has become its value or else unknown.
    pub(super) fn write_back(&mut self) -> InferenceResult {
        let mut result = std::mem::take(&mut self.result);
        result.hidden_types = self.hidden_types().to_vec();
        let resolve = |ty: &mut Ty| *ty = term::forget_variables(self.resolve(*ty));
        result.exprs.values_mut().chain(result.bindings.values_mut()).for_each(resolve);
        result.hidden_types.iter_mut().map(|(_, it)| it).for_each(resolve);
        let coercions =
            result.object_coercions.iter_mut().chain(&mut result.higher_ranked_coercions);
        coercions.flat_map(|(_, from, to)| [from, to]).for_each(resolve);
        result.higher_ranked_coercions.retain(|(_, from, to)| from != to && !self.is_tainted());
        result.applied_defaults.iter_mut().map(|(_, it)| &mut it.default.ty).for_each(resolve);
        result.uses.retain_mut(|item_use| {
            item_use.args = term::forget_variables(self.resolve(item_use.args));
            !self.is_builtin_operator(item_use)
        });
        result.higher_ranked_bounds.retain_mut(|(_, bound, _)| {
            *bound = term::forget_variables(self.resolve(*bound));
            // Without a lifetime, inference has decided the bound exactly.
            let has_lifetimes =
                TypeFlags::LIFETIMES | TypeFlags::PLACEHOLDERS | TypeFlags::ESCAPING;
            term::has(bound.skip_binders(), has_lifetimes) && !self.is_tainted()
        });
        result.opaque_auto_traits.retain_mut(|(_, trait_ref, _)| {
            *trait_ref = term::forget_variables(self.resolve(*trait_ref));
            let mut has_opaque = false;
            term::for_each_type(*trait_ref, |ty| {
                has_opaque |= matches!(ty.kind(Ir), TyKind::OpaqueType(..));
                !has_opaque
            });
            has_opaque && !self.is_tainted()
        });
        result.implicit.iter_mut().for_each(|it| self.resolve_implicit(it));
        result
    }

    /// Whether `item_use` is an operator on scalars, which is built in and calls no method.
    fn is_builtin_operator(&self, item_use: &ItemUse) -> bool {
        let BodyLocation::Node(ExprOrPatId::ExprId(id)) = item_use.at else { return false };
        matches!(self.body[id], Expr::BinaryOp { .. } | Expr::UnaryOp { .. })
            && item_use.args.type_parameters(Ir).all(|it| matches!(it.kind(Ir), TyKind::Scalar(_)))
    }
}
