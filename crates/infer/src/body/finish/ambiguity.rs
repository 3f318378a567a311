//! Reporting a type that is still not inferred at the end of a body.

use sinopia_engine::terms::{Leaf, TypeFlags, TypeInfo, rewrite};
use sinopia_ir::{DefId, GenericArg, Ir, Ty, TyKind, WhereClause, term};

use crate::body::fn_ctxt::FnCtxt;
use crate::obligations::ObligationCause;
use crate::result::{BodyLocation, InferenceDiagnostic};
use crate::ty_util::variables_in;

impl FnCtxt<'_> {
    /// The local variable that the user should annotate to determine `variable`: the one with the
    /// smallest type that contains it. Returns its location and its type.
    pub(crate) fn local_to_annotate(&self, variable: GenericArg) -> Option<(BodyLocation, Ty)> {
        let is_written = |id: &hir_def::hir::BindingId| !self.body[*id].name.is_generated();
        let locals = self
            .locals
            .declared()
            .iter()
            .filter(|(_, id)| is_written(id))
            .map(|(at, id)| (*at, self.resolve(self.result.bindings[id])));
        locals
            .filter(|(_, ty)| variables_in(*ty).contains(&variable))
            .min_by_key(|(_, ty)| TypeInfo::of_ty(Ir, ty).size)
    }

    /// Whether `clause` holds whatever sized types its variables become. Such a clause is no help
    /// in inferring them.
    fn holds_for_any_sized_type(&mut self, clause: WhereClause) -> bool {
        let Some(body) = self.owner.as_def_with_body() else { return false };
        // This stands for any sized type, because no impl can name it.
        let id = chalk_ir::CoroutineId(DefId::Closure(body, self.root));
        let any = term::arg(TyKind::Coroutine(id, term::list([term::unit()])).intern(Ir));
        let clause = rewrite(Ir, clause, TypeFlags::VARIABLES, |leaf, kind| {
            matches!(leaf, Leaf::Variable(_))
                .then(|| if kind == term::TYPE { any } else { term::unknown_arg(&kind) })
        });
        self.ocx.predicate_must_hold(clause)
    }

    /// Reports the first ambiguous obligation, or else the first expression whose type has a
    /// variable. Only one is reported, because the others probably follow from it.
    pub(super) fn report_ambiguity(&mut self) {
        let stalled = self.ocx.pending_mut().take_ambiguities().into_iter().map(|obligation| {
            let clause = self.resolve(obligation.clause);
            (self.holds_for_any_sized_type(clause), obligation, clause)
        });
        let (at, variable, diagnostic) = match stalled
            .min_by_key(|(is_only_sized, ..)| *is_only_sized)
        {
            Some((is_only_sized, obligation, clause)) => {
                let variable = variables_in(clause).first().copied();
                let diagnostic = match term::self_ty_of(&clause).filter(|_| is_only_sized) {
                    Some(ty) => InferenceDiagnostic::TypeAnnotationsNeeded(ty),
                    None => InferenceDiagnostic::Ambiguous { clause, cause: obligation.cause },
                };
                (
                    obligation.at,
                    variable.filter(|_| obligation.cause != ObligationCause::UnqualifiedTraitItem),
                    diagnostic,
                )
            }
            None => {
                let unresolved = self
                    .result
                    .exprs
                    .iter()
                    .map(|(id, ty)| (*id, self.resolve(*ty)))
                    .filter(|(_, it)| !variables_in(*it).is_empty());
                let Some((id, ty)) = unresolved.min_by_key(|(id, _)| id.into_raw()) else { return };
                (
                    id.into(),
                    variables_in(ty).first().copied(),
                    InferenceDiagnostic::TypeAnnotationsNeeded(ty),
                )
            }
        };
        match (variable.and_then(|it| self.local_to_annotate(it)), diagnostic) {
            (local, InferenceDiagnostic::TypeAnnotationsNeeded(_))
                if variable.is_some_and(|it| it.constant(Ir).is_some()) =>
            {
                self.report(local.map_or(at, |(it, _)| it), InferenceDiagnostic::UninferredConst)
            }
            (Some((at, ty)), InferenceDiagnostic::TypeAnnotationsNeeded(_)) => {
                self.report(at, InferenceDiagnostic::TypeAnnotationsNeeded(ty))
            }
            (local, diagnostic) => self.report(local.map_or(at, |(it, _)| it), diagnostic),
        };
    }
}
