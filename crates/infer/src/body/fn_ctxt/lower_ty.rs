//! Lowering the types that are written in a body.

use hir_def::type_ref::TypeRefId;
use hir_def::{GenericDefId, TypeAliasId};
use hir_expand::name::Name;
use rustc_hash::FxHashSet;
use sinopia_ir::{GenericArg, Substitution, Ty};
use sinopia_lower::{AnonConst, InferArg, LoweringHooks, TyLowerer, TyLoweringDiagnostic};
use sinopia_rules::{WfObligation, may_be_higher_ranked, wf_obligations};
use sinopia_source::FallbackDesign;

use super::FnCtxt;
use crate::obligations::ObligationCause;
use crate::result::{BodyLocation, InferenceDiagnostic};

/// Gives the lowering inference variables, and collects the types and constants that it lowers so
/// that they can be checked afterwards.
struct BodyHooks<'a, 'db> {
    fcx: &'a mut FnCtxt<'db>,
    at: BodyLocation,
    types: Vec<(TypeRefId, Ty)>,
    constants: Vec<AnonConst>,
}

impl LoweringHooks for BodyHooks<'_, '_> {
    fn diagnostic(&mut self, at: Option<TypeRefId>, diagnostic: TyLoweringDiagnostic) {
        self.fcx.report(
            at.map_or(self.at, BodyLocation::Type),
            InferenceDiagnostic::Lowering(diagnostic),
        );
    }

    fn lowered(&mut self, at: TypeRefId, ty: Ty) {
        self.fcx.taint_if_unknown(ty);
        self.types.push((at, ty));
    }

    fn constant(&mut self, constant: AnonConst) {
        self.constants.push(constant);
        self.fcx.record_implicit(|it| it.constants.push(constant));
    }

    fn instantiated(
        &mut self,
        at: Option<TypeRefId>,
        segment: &Name,
        def: GenericDefId,
        args: Substitution,
    ) {
        let at = at.map_or(self.at, BodyLocation::Type);
        self.fcx.record_instantiation(at, Some(segment), def, args);
    }

    fn object_default(&mut self, at: TypeRefId, item: TypeAliasId, default: Ty) {
        self.fcx.record_implicit(|it| it.object_defaults.push((at, item, default)));
    }

    fn infer(&mut self, arg: InferArg<'_>) -> Option<GenericArg> {
        let variable = self.fcx.next_var(arg.kind);
        // Under Take II the defaults of a type alias are not fallbacks.
        let ignores_defaults = |def| {
            matches!(def, GenericDefId::TypeAliasId(_))
                && FallbackDesign::of(self.fcx.db, self.fcx.krate) == Some(FallbackDesign::TakeTwo)
        };
        if let Some((def, _, before)) = arg.param.filter(|(it, ..)| !ignores_defaults(*it)) {
            self.fcx.add_fallback(
                variable,
                def,
                before,
                arg.at.map_or(self.at, BodyLocation::Type),
            );
        }
        Some(variable)
    }
}

impl FnCtxt<'_> {
    /// Lowers something in the current scope, and requires the types in it to be well-formed. The
    /// result is not normalized.
    pub(crate) fn lower<R>(
        &mut self,
        at: impl Into<BodyLocation>,
        lower: impl FnOnce(&mut TyLowerer<'_>) -> R,
    ) -> R {
        let lowerer = TyLowerer::new(self.db, self.def, self.body, self.resolver.clone());
        let mut hooks =
            BodyHooks { fcx: self, at: at.into(), types: Vec::new(), constants: Vec::new() };
        let result = lower(&mut lowerer.with_hooks(&mut hooks));
        let BodyHooks { types, constants, .. } = hooks;
        for AnonConst { expr, ty, .. } in constants {
            // The constant is evaluated at compile time, so a panic in it does not make the body
            // diverge.
            self.ignoring_divergence(|this| this.check_expr_coercible_to(expr, ty));
        }
        let mut seen = FxHashSet::default();
        for (at, ty) in types {
            self.register_wf_obligations(ty, BodyLocation::Type(at), &mut seen);
        }
        result
    }

    /// Lowers and normalizes a type.
    pub(crate) fn lower_ty(&mut self, id: TypeRefId) -> Ty {
        let ty = self.lower(BodyLocation::Type(id), |it| it.ty(id));
        self.normalize(ty, BodyLocation::Type(id))
    }

    /// Requires `ty` to be well-formed. The types in `seen` are skipped.
    pub(crate) fn register_wf_obligations(
        &mut self,
        ty: Ty,
        at: BodyLocation,
        seen: &mut FxHashSet<Ty>,
    ) {
        for obligation in wf_obligations(self.db, ty, seen) {
            match obligation {
                WfObligation::Bound { clause, of, trait_path } => {
                    let cause = ObligationCause::Bound(of, trait_path);
                    if may_be_higher_ranked(self.db, self.krate, &clause) {
                        self.result.higher_ranked_bounds.push((at, clause, cause));
                    }
                    self.register_bound(clause, at, cause)
                }
                WfObligation::Sized(ty) => self.require_sized(ty, at, ObligationCause::Language),
                WfObligation::Object(id) => self.result.dyn_traits.push((at, id)),
            }
        }
    }
}
