//! The limit on the size of an inferred type.
//!
//! Each `let a = (a, a)` doubles a type. Interning keeps it small in memory, but every walk over it
//! takes twice as long. So inference gives up at the first type that exceeds the solver's limits.

use sinopia_engine::terms::TypeInfo;
use sinopia_ir::{Ir, Ty};
use sinopia_rules::Solver;

use super::InferCtxt;

/// How many parts a type may have, and how deeply they may nest.
#[derive(Clone, Copy, Debug)]
pub(crate) struct SizeLimit {
    pub(crate) parts: u32,
    pub(crate) levels: u16,
}

impl InferCtxt<'_> {
    /// Returns the limit if `ty` exceeds it. A variable's value is resolved when the variable is
    /// bound, so a shallow resolution is enough here.
    pub(crate) fn exceeded_size_limit(&self, ty: Ty) -> Option<SizeLimit> {
        /// A type of this size is within any limit.
        const SMALL: u32 = 256;
        let TypeInfo { size, depth, .. } = TypeInfo::of_ty(Ir, &self.shallow_resolve(ty));
        if size <= SMALL {
            return None;
        }
        let limits = Solver::limits(self.db, self.krate);
        let (parts, levels) = (limits.type_size, limits.type_depth * 2);
        (size > parts || depth > levels).then_some(SizeLimit { parts, levels })
    }
}
