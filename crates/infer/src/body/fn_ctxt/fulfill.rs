//! Registering the obligations of a body, and reporting those that fail.

use chalk_ir::fold::TypeFoldable;
use sinopia_engine::terms::TypeFlags;
use sinopia_ir::{Ir, QuantifiedWhereClause, TraitRef, Ty, TyKind, WhereClause, term};
use sinopia_lower::trait_data;
use sinopia_rules::goals;

use super::FnCtxt;
use crate::obligations::{
    FulfillmentError, FulfillmentErrorCode, Obligation, ObligationCause, abandon_projection,
};
use crate::result::{BodyLocation, InferenceDiagnostic};
use crate::ty_util::erase_bound_lifetimes;

impl FnCtxt<'_> {
    /// Replaces each projection in `value` by its value, or by a variable if that is not known yet.
    pub(crate) fn normalize<V: TypeFoldable<Ir>>(
        &mut self,
        value: V,
        at: impl Into<BodyLocation>,
    ) -> V {
        let at = at.into();
        let value = self.note_projections(value, at);
        self.ocx.normalize(value, at, ObligationCause::Language)
    }

    pub(crate) fn register_predicate(
        &mut self,
        clause: WhereClause,
        at: BodyLocation,
        cause: ObligationCause,
    ) {
        let clause = self.note_projections(clause, at);
        let trait_ref = match self.ocx.register(clause, at, cause) {
            Some(WhereClause::Implemented(trait_ref)) => trait_ref,
            Some(WhereClause::AliasEq(equality)) => {
                self.note_projections(TyKind::Alias(equality.alias).intern(Ir), at);
                return;
            }
            _ => return,
        };
        self.note_goal(trait_ref, at);
        if matches!(cause, ObligationCause::Bound(..))
            && term::trait_of(&trait_ref).is_some_and(|it| trait_data(self.db, it).is_auto)
        {
            self.result.opaque_auto_traits.push((at, trait_ref, cause));
        }
    }

    /// Registers `clause` with the lifetimes of its `for<..>` erased.
    pub(crate) fn register_bound(
        &mut self,
        clause: QuantifiedWhereClause,
        at: BodyLocation,
        cause: ObligationCause,
    ) {
        let before = self.ocx.pending().mark();
        self.register_predicate(erase_bound_lifetimes(*clause.skip_binders()), at, cause);
        if !clause.binders.is_empty(Ir) && self.ocx.pending().mark() != before {
            self.ocx.pending_mut().set_higher_ranked(clause);
        }
    }

    pub(crate) fn register_trait(
        &mut self,
        trait_ref: TraitRef,
        at: impl Into<BodyLocation>,
        cause: ObligationCause,
    ) {
        self.register_predicate(WhereClause::Implemented(trait_ref), at.into(), cause);
    }

    pub(crate) fn require_sized(&mut self, ty: Ty, at: BodyLocation, cause: ObligationCause) {
        if let Some(sized) = self.lang.Sized {
            self.register_trait(goals::implements(ty, sized), at, cause);
        }
    }

    /// Solves the pending obligations as far as possible, and reports those that fail.
    pub(crate) fn select_where_possible(&mut self) {
        for error in self.ocx.select_where_possible() {
            self.report_fulfillment_error(error);
        }
    }

    pub(crate) fn report_fulfillment_error(&mut self, error: FulfillmentError<BodyLocation>) {
        let Obligation { clause, at, cause } = error.obligation;
        let clause = self.resolve(clause);
        self.set_tainted();
        if !term::has(&clause, TypeFlags::ERRORS) && !self.follows_from_reported(clause, at) {
            let diagnostic = match error.code {
                FulfillmentErrorCode::Overflow(maybe_cause) => {
                    InferenceDiagnostic::Overflow { clause, maybe_cause }
                }
                FulfillmentErrorCode::Unsatisfied => InferenceDiagnostic::Unsatisfied {
                    clause,
                    blame: self.ocx.blame(clause),
                    cause,
                },
            };
            self.report(at, diagnostic);
        }
        abandon_projection(self, clause);
    }

    /// Whether `clause` is about a projection, and a trait bound on the same type has already been
    /// reported `at` the same place. When a type lacks a trait, the projections of that trait and
    /// of its supertraits fail too, and need no error of their own.
    fn follows_from_reported(&self, clause: WhereClause, at: BodyLocation) -> bool {
        matches!(clause, WhereClause::AliasEq(_))
            && self.result.diagnostics.iter().any(|reported| match &reported.diagnostic {
                InferenceDiagnostic::Unsatisfied {
                    clause: bound @ WhereClause::Implemented(_),
                    ..
                } => reported.at == at && term::self_ty_of(bound) == term::self_ty_of(&clause),
                _ => false,
            })
    }
}
