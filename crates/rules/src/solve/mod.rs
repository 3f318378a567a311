//! Runs the rules on the engine.
//!
//! - [`program`] presents the rules as the engine's `Program`.
//! - [`solver`] is what the rest of Sinopia calls, with each crate's cache of tables.
//! - [`labels`] names impls and definitions in clauses and traces.

mod labels;
mod program;
mod solver;

pub use self::labels::item_label;
pub use self::solver::{Solver, evaluate_query};
