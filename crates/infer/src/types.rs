//! The types that are written in a body.

use hir_def::GenericDefId;
use hir_def::type_ref::TypeRefId;
use rustc_hash::FxHashSet;
use sinopia_engine::terms::Has;
use sinopia_ir::{GenericArg, Ty, term};
use sinopia_lower::{Client, Constant, Hole, Lowerer, Problem};
use sinopia_rules::{Requirement, requirements};
use sinopia_source::FallbackDesign;

use crate::context::Infer;
use crate::{At, Fault, Why};

struct BodyClient<'a, 'db> {
    cx: &'a mut Infer<'db>,
    at: At,
    types: Vec<(TypeRefId, Ty)>,
    constants: Vec<Constant>,
}

impl Client for BodyClient<'_, '_> {
    fn problem(&mut self, at: Option<TypeRefId>, problem: Problem) {
        self.cx.fail(at.map_or(self.at, At::Type), Fault::Lowering(problem));
    }

    fn lowered(&mut self, at: TypeRefId, ty: Ty) {
        self.cx.is_tainted |= term::has(&ty, Has::ERRORS);
        self.types.push((at, ty));
    }

    fn constant(&mut self, constant: Constant) {
        self.constants.push(constant);
    }

    fn infer(&mut self, hole: Hole<'_>) -> Option<GenericArg> {
        let variable = self.cx.fresh(hole.kind);
        let is_mechanical = |def| {
            matches!(def, GenericDefId::TypeAliasId(_))
                && FallbackDesign::of(self.cx.db, self.cx.krate) == Some(FallbackDesign::TakeTwo)
        };
        if let Some((def, _, before)) = hole.param.filter(|(it, ..)| !is_mechanical(*it)) {
            self.cx.add_fallback(variable, def, before, hole.at.map_or(self.at, At::Type));
        }
        Some(variable)
    }
}

impl Infer<'_> {
    /// Lowers something in the current scope, and requires the types in it to be well-formed. The
    /// result is not normalized.
    pub(crate) fn lower<R>(
        &mut self,
        at: impl Into<At>,
        lower: impl FnOnce(&mut Lowerer<'_>) -> R,
    ) -> R {
        let lowerer = Lowerer::new(self.db, self.def, self.body, self.resolver.clone());
        let mut client =
            BodyClient { cx: self, at: at.into(), types: Vec::new(), constants: Vec::new() };
        let result = lower(&mut lowerer.with_client(&mut client));
        let BodyClient { types, constants, .. } = client;
        for Constant { expr, ty, .. } in constants {
            // It is evaluated at compile time, so a panic in it ends nothing.
            let diverges = self.diverges;
            self.expr_coerced(expr, ty);
            self.diverges = diverges;
        }
        let mut seen = FxHashSet::default();
        for (at, ty) in types {
            self.require_well_formed(ty, At::Type(at), &mut seen);
        }
        result
    }

    pub(crate) fn written_ty(&mut self, id: TypeRefId) -> Ty {
        let ty = self.lower(At::Type(id), |it| it.ty(id));
        self.normalize(ty, At::Type(id))
    }

    pub(crate) fn require_well_formed(&mut self, ty: Ty, at: At, seen: &mut FxHashSet<Ty>) {
        for requirement in requirements(self.db, ty, seen) {
            match requirement {
                Requirement::Bound { clause, of, written } => {
                    self.require_bound(clause, at, Why::Bound(of, written))
                }
                Requirement::Sized(ty) => self.require_sized(ty, at, Why::Language),
                Requirement::Object(id) => self.result.objects.push((at, id)),
            }
        }
    }
}
