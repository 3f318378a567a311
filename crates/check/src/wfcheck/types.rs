//! Types and bounds must be well-formed: what they name exists, and their arguments meet its bounds.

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
use crate::checker::dyn_compatibility::incompatible_object;
use crate::diagnostic::Site;
use crate::error_reporting::{overflow_for, problem, required_by};

#[derive(Default)]
struct Recorder {
    problems: Vec<(Option<TypeRefId>, TyLoweringDiagnostic)>,
    types: Vec<(TypeRefId, Ty)>,
    constants: Vec<AnonConst>,
}

impl LoweringHooks for Recorder {
    fn problem(&mut self, at: Option<TypeRefId>, problem: TyLoweringDiagnostic) {
        self.problems.push((at, problem));
    }

    fn lowered(&mut self, at: TypeRefId, ty: Ty) {
        self.types.push((at, ty));
    }

    fn constant(&mut self, constant: AnonConst) {
        self.constants.push(constant);
    }
}

impl Checker<'_> {
    fn lower<R>(
        &mut self,
        owner: ExpressionStoreOwnerId,
        lower: impl FnOnce(&mut TyLowerer<'_>) -> R,
    ) -> (R, Vec<(TypeRefId, Ty)>) {
        let mut recorder = Recorder::default();
        let store = ExpressionStore::of(self.db, owner);
        let lowerer = TyLowerer::new(self.db, self.def, store, self.def.resolver(self.db));
        let result = lower(&mut lowerer.with_hooks(&mut recorder));
        for (at, it) in recorder.problems {
            if self.is_sure_of(&it) {
                self.report(problem(
                    self.db,
                    at.map_or(Site::Header(self.def), |it| Site::Type(owner, it)),
                    &it,
                ));
            }
        }
        // The value of a literal or a path comes with its type, which the lowering has compared.
        let needs_inference = |it: &AnonConst| {
            !matches!(store[it.expr], Expr::Literal(_) | Expr::Path(_))
                || term::has(&it.value, TypeFlags::ERRORS)
        };
        for constant in recorder.constants.into_iter().filter(needs_inference) {
            self.found.extend(bodies::check_constant(self.db, owner, constant));
        }
        (result, recorder.types)
    }

    /// Lowers a part of the item's signature, and reports the names in it that do not resolve.
    pub(super) fn resolved<R>(&mut self, lower: impl FnOnce(&mut TyLowerer<'_>) -> R) -> R {
        self.lower(self.def.into(), lower).0
    }

    /// The same, and checks each type in it.
    pub(super) fn well_formed<R>(&mut self, lower: impl FnOnce(&mut TyLowerer<'_>) -> R) -> R {
        self.well_formed_in(self.def.into(), lower)
    }

    pub(super) fn well_formed_in<R>(
        &mut self,
        owner: ExpressionStoreOwnerId,
        lower: impl FnOnce(&mut TyLowerer<'_>) -> R,
    ) -> R {
        let (result, types) = self.lower(owner, lower);
        // Inner types come first, so each requirement is blamed on the smallest type that has it.
        let mut seen = FxHashSet::default();
        let first = self.found.len();
        for (at, ty) in types {
            let site = Site::Type(owner, at);
            for requirement in wf_obligations(self.db, ty, &mut seen) {
                // One broken projection would fail again in each type around it.
                if self.found.len() == first {
                    self.requirement(requirement, site);
                }
            }
            if self.found.len() == first
                && matches!(ty.kind(Ir), sinopia_ir::TyKind::Alias(_))
                && !term::has(&ty, TypeFlags::ESCAPING)
            {
                let ty = self.prepare(ty);
                let doubt = self.solver.normalize(&self.environment, ty).err().unwrap_or_default();
                self.found.extend(overflow_for(doubt, site, || {
                    format!("{} == _", self.printer().ty(&ty))
                }));
            }
        }
        result
    }

    fn requirement(&mut self, requirement: WfObligation, site: Site) {
        let db = self.db;
        match requirement {
            WfObligation::Bound { clause, of, written } => {
                self.require(clause, site, |it| required_by(db, it, of, written))
            }
            WfObligation::Sized(ty) => self.require_sized(
                ty,
                site,
                "only the last field of a tuple or a struct may lack a size",
            ),
            WfObligation::Object(id) => self.found.extend(incompatible_object(db, id, site)),
        }
    }

    /// A where clause that an impl also matches is tried through that impl too, which must end.
    pub(super) fn endless_where_clause(&mut self, clause: QuantifiedWhereClause, site: Site) {
        let WhereClause::Implemented(goal) = *self.prepare(clause).skip_binders() else { return };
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
            let doubt = self
                .solver
                .holds(&self.environment, goals::applies_to(self.db, id, goal.substitution))
                .maybe_cause();
            if doubt.intersects(MaybeCause::OVERFLOW) {
                return self
                    .found
                    .extend(overflow_for(doubt, site, || self.printer().quantified(&clause)));
            }
        }
    }

    /// The arguments of each trait among `bounds` must meet that trait's own where clauses.
    pub(super) fn bounds_well_formed(&mut self, bounds: &[Bound]) {
        for bound in bounds.iter().filter(|it| it.written.is_some()) {
            let WhereClause::Implemented(it) = *bound.clause.identity().skip_binders() else {
                continue;
            };
            let Some(id) = term::trait_of(&it)
                .filter(|it| !sinopia_lower::supertraits(self.db, *it).is_cyclic)
            else {
                continue;
            };
            for required in predicates(self.db, id.into()) {
                // What depends on a bound lifetime is checked where the bound is used.
                let used = term::params_in(*required.clause.identity());
                if !used
                    .into_iter()
                    .any(|n| term::has(it.substitution.at(Ir, n), TypeFlags::ESCAPING))
                {
                    let (db, site) = (self.db, Site::in_signature(self.def, bound.written));
                    let clause = required.clause.subst(it.substitution.as_slice(Ir));
                    self.require(clause, site, |error| {
                        required_by(db, error, id.into(), required.written)
                    });
                }
            }
        }
    }
}
