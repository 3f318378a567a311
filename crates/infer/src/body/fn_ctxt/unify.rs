//! Unification, snapshots and structural resolution in a body.

use sinopia_ir::{Ty, term};

use super::FnCtxt;
use crate::result::{BodyLocation, InferenceDiagnostic};
use crate::table::InferResult;
use crate::ty_util::is_ty_var;

impl FnCtxt<'_> {
    /// Unifies `a` and `b`, or else changes nothing.
    pub(crate) fn unify(&mut self, a: Ty, b: Ty, at: BodyLocation) -> InferResult {
        if a == b {
            return Ok(());
        }
        self.ocx.eq(a, b, at)?;
        self.record_unification_sites(at);
        Ok(())
    }

    /// Unifies the two types, or reports a mismatch.
    pub(crate) fn demand_eq(&mut self, expected: Ty, found: Ty, at: impl Into<BodyLocation>) {
        let at = at.into();
        if self.unify(expected, found, at).is_err() {
            self.report_mismatch(expected, found, at);
        }
    }

    pub(crate) fn report_mismatch(&mut self, expected: Ty, found: Ty, at: BodyLocation) {
        let (expected, found) = (self.resolve(expected), self.resolve(found));
        self.report_if_known(
            at,
            &[expected, found],
            InferenceDiagnostic::Mismatch { expected, found },
        );
    }

    /// Resolves `ty` shallowly. If it is a variable, this first solves the pending obligations,
    /// which may bind it.
    pub(crate) fn try_structurally_resolve(&mut self, ty: Ty) -> Ty {
        if self.is_unresolved(ty) {
            self.select_where_possible();
        }
        self.shallow_resolve(ty)
    }

    /// The same, where inference cannot go on without knowing the type. If it could still be any
    /// type, this reports that an annotation is needed, and makes it unknown.
    pub(crate) fn structurally_resolve(&mut self, ty: Ty, at: impl Into<BodyLocation>) -> Ty {
        let ty = self.try_structurally_resolve(ty);
        if !is_ty_var(ty) {
            return ty;
        }
        if !self.is_tainted() {
            let at = self.local_to_annotate(term::arg(ty)).map_or(at.into(), |(it, _)| it);
            self.report(at, InferenceDiagnostic::TypeAnnotationsNeeded(ty));
        }
        self.bind_to_unknown(ty);
        term::unknown()
    }

    /// Runs `attempt`, and undoes what it did if it fails. It must not report anything.
    pub(crate) fn commit_if_ok<T>(
        &mut self,
        attempt: impl FnOnce(&mut Self) -> InferResult<T>,
    ) -> InferResult<T> {
        self.in_snapshot(attempt, Result::is_ok)
    }

    /// Runs `probe`, and undoes what it did. It must not report anything.
    pub(crate) fn probe<T>(&mut self, probe: impl FnOnce(&mut Self) -> T) -> T {
        self.in_snapshot(probe, |_| false)
    }

    fn in_snapshot<T>(
        &mut self,
        run: impl FnOnce(&mut Self) -> T,
        keep: impl FnOnce(&T) -> bool,
    ) -> T {
        let snapshot = self.ocx.snapshot();
        let (uses, fallbacks) = (self.result.uses.len(), self.fallbacks.snapshot());
        let bounds = self.result.higher_ranked_bounds.len();
        let implicit = self.implicit_snapshot();
        let outcome = run(self);
        if keep(&outcome) {
            self.ocx.commit(snapshot);
        } else {
            self.ocx.rollback_to(snapshot);
            self.result.uses.truncate(uses);
            self.result.higher_ranked_bounds.truncate(bounds);
            self.fallbacks.rollback_to(fallbacks);
            self.rollback_implicit(implicit);
        }
        outcome
    }
}
