//! Checks that types and bounds are well-formed: each name resolves, and each generic argument
//! meets the bounds of its parameter.

use hir_def::ExpressionStoreOwnerId;
use hir_def::expr_store::ExpressionStore;
use hir_def::hir::Expr;
use hir_def::resolver::HasResolver;
use hir_def::type_ref::TypeRefId;
use rustc_hash::FxHashSet;
use sinopia_engine::MaybeCause;
use sinopia_engine::terms::TypeFlags;
use sinopia_ir::{Bound, Ir, QuantifiedWhereClause, Ty, WhereClause, term};
use sinopia_lower::{AnonConst, LoweringHooks, TyLowerer, TyLoweringDiagnostic, predicates};
use sinopia_rules::{ImplKind, WfObligation, goals, impls_matching, wf_obligations};

use crate::bodies;
use crate::checker::Checker;
use crate::checker::dyn_compatibility::dyn_incompatibility_error;
use crate::diagnostic::Site;
use crate::error_reporting::{lowering_error, note_required_by, overflow_error_for};

/// Records the diagnostics, types and anonymous consts that lowering comes across.
#[derive(Default)]
struct Recorder {
    lowering_diagnostics: Vec<(Option<TypeRefId>, TyLoweringDiagnostic)>,
    types: Vec<(TypeRefId, Ty)>,
    constants: Vec<AnonConst>,
}

impl LoweringHooks for Recorder {
    fn diagnostic(&mut self, at: Option<TypeRefId>, diagnostic: TyLoweringDiagnostic) {
        self.lowering_diagnostics.push((at, diagnostic));
    }

    fn lowered(&mut self, at: TypeRefId, ty: Ty) {
        self.types.push((at, ty));
    }

    fn constant(&mut self, constant: AnonConst) {
        self.constants.push(constant);
    }
}

impl Checker<'_> {
    /// Runs `lower`, reports its errors, and checks its anonymous consts. Returns its result, and
    /// each type that it lowered, inner types first.
    fn lower_recording<R>(
        &mut self,
        owner: ExpressionStoreOwnerId,
        lower: impl FnOnce(&mut TyLowerer<'_>) -> R,
    ) -> (R, Vec<(TypeRefId, Ty)>) {
        let mut recorder = Recorder::default();
        let store = ExpressionStore::of(self.db, owner);
        let lowerer = TyLowerer::new(self.db, self.def, store, self.def.resolver(self.db));
        let result = lower(&mut lowerer.with_hooks(&mut recorder));
        for (at, diagnostic) in recorder.lowering_diagnostics {
            if self.should_report(&diagnostic) {
                self.report(lowering_error(
                    self.db,
                    at.map_or(Site::Header(self.def), |it| Site::Type(owner, it)),
                    &diagnostic,
                ));
            }
        }
        // Lowering has already checked the type of a literal or a path that it could evaluate.
        let needs_inference = |constant: &AnonConst| {
            !matches!(store[constant.expr], Expr::Literal(_) | Expr::Path(_))
                || term::has(&constant.value, TypeFlags::ERRORS)
        };
        for constant in recorder.constants.into_iter().filter(needs_inference) {
            self.diagnostics.extend(bodies::check_anon_const(self.db, owner, constant));
        }
        (result, recorder.types)
    }

    /// Lowers a part of the item's signature, and reports the names in it that do not resolve.
    pub(super) fn lower<R>(&mut self, lower: impl FnOnce(&mut TyLowerer<'_>) -> R) -> R {
        self.lower_recording(self.def.into(), lower).0
    }

    /// Like [`Checker::lower`], and also checks that each type is well-formed.
    pub(super) fn lower_and_check<R>(&mut self, lower: impl FnOnce(&mut TyLowerer<'_>) -> R) -> R {
        self.lower_and_check_in(self.def.into(), lower)
    }

    /// Like [`Checker::lower_and_check`], for types that are written in `owner`, such as a
    /// variant's fields.
    pub(super) fn lower_and_check_in<R>(
        &mut self,
        owner: ExpressionStoreOwnerId,
        lower: impl FnOnce(&mut TyLowerer<'_>) -> R,
    ) -> R {
        let (result, types) = self.lower_recording(owner, lower);
        // Inner types come first, so each obligation is reported at the smallest type that has it.
        let mut seen = FxHashSet::default();
        let first = self.diagnostics.len();
        for (at, ty) in types {
            let site = Site::Type(owner, at);
            for obligation in wf_obligations(self.db, ty, &mut seen) {
                // Only the first error is reported: a projection that fails would fail again in
                // each type around it.
                if self.diagnostics.len() == first {
                    self.check_wf_obligation(obligation, site);
                }
            }
            if self.diagnostics.len() == first
                && matches!(ty.kind(Ir), sinopia_ir::TyKind::Alias(_))
                && !term::has(&ty, TypeFlags::ESCAPING)
            {
                let ty = self.for_solver(ty);
                let cause = self.solver.normalize(&self.environment, ty).err().unwrap_or_default();
                self.diagnostics.extend(overflow_error_for(cause, site, || {
                    format!("{} == _", self.printer().ty(&ty))
                }));
            }
        }
        result
    }

    fn check_wf_obligation(&mut self, obligation: WfObligation, site: Site) {
        let db = self.db;
        match obligation {
            WfObligation::Bound { clause, of, trait_path } => {
                self.require(clause, site, |it| note_required_by(db, it, of, trait_path))
            }
            WfObligation::Sized(ty) => self.require_sized(
                ty,
                site,
                "only the last field of a tuple or a struct may lack a size",
            ),
            WfObligation::Object(id) => {
                self.diagnostics.extend(dyn_incompatibility_error(db, id, site))
            }
        }
    }

    /// Reports E0275 if `clause` also matches an impl of this crate, and proving it through that
    /// impl overflows. The solver tries the impl as well as the where clause.
    pub(super) fn check_where_clause_overflow(
        &mut self,
        clause: QuantifiedWhereClause,
        site: Site,
    ) {
        let WhereClause::Implemented(goal) = *self.for_solver(clause).skip_binders() else {
            return;
        };
        let Some(id) = term::trait_of(&goal).filter(|_| {
            goal.self_type_parameter(Ir).adt_id(Ir).is_some()
                && !term::has(&goal, TypeFlags::ESCAPING)
        }) else {
            return;
        };
        let matching = impls_matching(self.db, self.krate, id, goal.substitution.as_slice(Ir));
        for id in matching
            .iter()
            .filter(|it| it.kind == ImplKind::Complete && it.id.krate(self.db) == self.krate)
            .map(|it| it.id)
            .collect::<Vec<_>>()
        {
            let cause = self
                .solver
                .holds(&self.environment, goals::applies_to(self.db, id, goal.substitution))
                .maybe_cause();
            if cause.intersects(MaybeCause::OVERFLOW) {
                return self.diagnostics.extend(overflow_error_for(cause, site, || {
                    self.printer().quantified_where_clause(&clause)
                }));
            }
        }
    }

    /// Checks that the arguments of each trait in `bounds` meet that trait's own where clauses.
    pub(super) fn check_bounds(&mut self, bounds: &[Bound]) {
        for bound in bounds.iter().filter(|it| it.trait_path.is_some()) {
            let WhereClause::Implemented(trait_ref) =
                *bound.clause.instantiate_identity().skip_binders()
            else {
                continue;
            };
            let Some(id) = term::trait_of(&trait_ref)
                .filter(|it| !sinopia_lower::supertraits(self.db, *it).is_cyclic)
            else {
                continue;
            };
            for required in predicates(self.db, id.into()) {
                // A where clause that mentions a higher-ranked lifetime is checked where the bound
                // is used.
                let used = term::params_in(*required.clause.instantiate_identity());
                if !used
                    .into_iter()
                    .any(|n| term::has(trait_ref.substitution.at(Ir, n), TypeFlags::ESCAPING))
                {
                    let (db, site) = (self.db, Site::in_signature(self.def, bound.trait_path));
                    let clause = required.clause.instantiate(trait_ref.substitution.as_slice(Ir));
                    self.require(clause, site, |error| {
                        note_required_by(db, error, id.into(), required.trait_path)
                    });
                }
            }
        }
    }
}
