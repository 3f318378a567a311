//! Finds impls by their headers, without the solver.
//!
//! An index only narrows down which clauses are worth trying. It may return too many impls, but
//! never too few, so it decides nothing.
//!
//! - [`tree`] finds the impls that may match a goal.
//! - [`parents`] finds the impls that an impl may specialize.

mod parents;
mod tree;

pub use self::parents::is_trivially_always_applicable;
pub(crate) use self::parents::possible_parents;
pub(crate) use self::tree::{ImplIndex, IndexedImpl, impl_index, unindexed_impls};
pub use self::tree::{ImplKind, impls_matching};
