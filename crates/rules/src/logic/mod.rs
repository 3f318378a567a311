//! The vocabulary in which rules are written. Nothing here knows a rule's content or the solver.
//!
//! - [`rule`] names every rule.
//! - [`builder`] writes a clause, and [`goals`] the goals in it.
//! - [`environment`] holds the mode and the hypotheses under which a goal is solved.
//! - [`elaborate`] turns where clauses into hypotheses, with the help of [`outlives`].

pub(crate) mod builder;
pub(crate) mod elaborate;
pub(crate) mod environment;
pub mod goals;
pub(crate) mod outlives;
mod rule;

pub use self::rule::{Clause, ClauseLabel, Rule};
