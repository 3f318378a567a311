//! The end of inference for a body.
//!
//! This file runs the steps that had to wait until all the code was checked. `ambiguity` reports
//! what is still not inferred, and `writeback` resolves the types in the result.

mod ambiguity;
mod writeback;

use sinopia_ir::term;

use crate::body::fn_ctxt::FnCtxt;
use crate::obligations::ObligationCause;
use crate::result::{InferenceDiagnostic, InferenceResult, LocatedDiagnostic};
use crate::table::SizeLimit;

impl FnCtxt<'_> {
    pub(super) fn finish(&mut self) -> InferenceResult {
        if let Some((at, SizeLimit { parts, levels })) = self.ocx.oversized() {
            let diagnostic = InferenceDiagnostic::TooLarge { parts, levels };
            return InferenceResult {
                exprs: self.body.exprs().map(|(id, _)| (id, term::unknown())).collect(),
                diagnostics: vec![LocatedDiagnostic { at, diagnostic }],
                ..InferenceResult::default()
            };
        }
        if self.fallbacks.has_defaults() {
            self.coerce_casts_before_defaults();
        }
        self.apply_fallbacks();
        self.check_casts();
        self.apply_fallbacks();
        self.analyze_closures();
        for (at, id) in self.locals.declared().to_vec() {
            self.require_sized(self.result.bindings[&id], at, ObligationCause::LocalVariable);
        }
        self.select_where_possible();
        if !self.is_tainted()
            && let Some(overflow) = self.ocx.pending_mut().take_stalled_overflow()
        {
            self.report_fulfillment_error(overflow);
        }
        if !self.is_tainted() {
            self.report_ambiguity();
        }
        self.write_back()
    }
}
