//! Which impls a crate may have.
//!
//! - `orphan` checks the orphan rule.
//! - `overlap` checks that of any two overlapping impls of a trait, one specializes the other.
//! - `inherent_impls` checks the self types of inherent impls, and clashes between their items.
//! - `builtin` checks impls of `Copy`, `Drop`, auto traits and others with rules of their own.
//! - `coerce_unsized` checks impls of `CoerceUnsized`.

mod builtin;
mod coerce_unsized;
pub(crate) mod inherent_impls;
pub(crate) mod orphan;
pub(crate) mod overlap;
