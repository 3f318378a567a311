//! Higher-ranked bounds, such as `for<'a> T: Trait<'a>`.
//!
//! Inference erases lifetimes, so it accepts such a bound if it holds for any one lifetime. This
//! module checks that it holds for all.

use sinopia_infer::{BodyLocation, ObligationCause};
use sinopia_ir::{Ir, QuantifiedWhereClause, TyKind, TypingMode, term};

use super::BodyChecker;
use crate::diagnostic::Diagnostic;

impl BodyChecker<'_> {
    /// The error, if `bound` holds for some lifetime and not for all.
    pub(super) fn higher_ranked_error(
        &mut self,
        at: BodyLocation,
        bound: QuantifiedWhereClause,
        cause: ObligationCause,
    ) -> Option<Diagnostic> {
        let bound = term::forget_rigid(bound);
        if !self.item.is_refuted(TypingMode::Typing, self.item.caller_bounds(), bound) {
            return None;
        }
        let (site, text) = (self.site(at), self.item.printer().quantified_where_clause(&bound));
        let error = match term::self_ty_of(bound.skip_binders())?.kind(Ir) {
            TyKind::Placeholder(_) => Diagnostic::error(
                "E0277",
                site,
                format!("the trait bound `{text}` is not satisfied"),
            ),
            _ => Diagnostic::uncoded(site, format!("no impl is general enough for `{text}`")),
        };
        Some(self.note_obligation_cause(
            error.label("it holds for some lifetimes, but not for all"),
            cause,
        ))
    }
}
