//! Unification that turns the projections it meets into obligations.

use sinopia_ir::{GenericArg, Substitution, Ty, WhereClause};

use super::{ObligationCause, ObligationCtxt};
use crate::table::{InferCtxt, InferResult, PredicateEmittingRelation};

impl<L: Copy> ObligationCtxt<'_, L> {
    /// Unifies `a` and `b`. If that fails, no variable is bound and no obligation is added.
    pub(crate) fn eq(&mut self, a: Ty, b: Ty, at: L) -> InferResult {
        let snapshot = self.snapshot();
        let outcome = Equate { ocx: self, at }.relate_tys(a, b);
        match outcome {
            Ok(()) => self.commit(snapshot),
            Err(_) => self.rollback_to(snapshot),
        }
        outcome
    }

    /// Unifies `a` and `b` pair by pair. A failure does not undo what was unified before it.
    pub(crate) fn eq_args(&mut self, a: &[GenericArg], b: &[GenericArg], at: L) -> InferResult {
        Equate { ocx: self, at }.relate_args(a, b)
    }
}

/// One unification, whose obligations are located `at` one place.
struct Equate<'a, 'db, L> {
    ocx: &'a mut ObligationCtxt<'db, L>,
    at: L,
}

impl<'db, L: Copy> PredicateEmittingRelation<'db> for Equate<'_, 'db, L> {
    fn infcx(&mut self) -> &mut InferCtxt<'db> {
        self.ocx.infcx_mut()
    }

    fn normalize(&mut self, args: Substitution) -> Substitution {
        self.ocx.normalize(args, self.at, ObligationCause::Language)
    }

    fn register_predicate(&mut self, clause: WhereClause) {
        self.ocx.register(clause, self.at, ObligationCause::Language);
    }

    fn check_size(&mut self, ty: Ty) {
        self.ocx.check_size(ty, self.at);
    }
}
