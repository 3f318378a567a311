//! The limit on the types in a body.
//!
//! Each `let a = (a, a)` doubles a type. It stays small in memory, but all that walks it takes
//! twice as long. So inference gives up on a body at the first type that passes the solver's limits.

use sinopia_engine::terms::TypeInfo;
use sinopia_ir::{Ir, Ty};
use sinopia_rules::Solver;

use crate::context::Infer;
use crate::{BodyLocation, InferenceDiagnostic};

impl Infer<'_> {
    /// Notes if `ty` is too large. A variable's value is resolved when it is bound, so the
    /// outermost part is enough to look at.
    pub(crate) fn watch_size(&mut self, ty: Ty, at: BodyLocation) {
        /// Within any limit.
        const SMALL: u32 = 256;
        let TypeInfo { size, depth, .. } = TypeInfo::of_ty(Ir, &self.shallow(ty));
        if size > SMALL && self.oversized.is_none() {
            let limits = Solver::limits(self.db, self.krate);
            let (parts, levels) = (limits.type_size, limits.type_depth * 2);
            self.oversized = (size > parts || depth > levels)
                .then_some((at, InferenceDiagnostic::TooLarge { parts, levels }));
        }
    }
}
