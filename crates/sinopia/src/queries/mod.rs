//! The queries of a [`Snapshot`](crate::Snapshot), each with the types of its answer.
//!
//! A module is named after the method that it adds to `Snapshot`. It calls the compiler crates and
//! converts their results to plain data. `at_cursor` has the queries that an editor makes about
//! one point in a file.

pub(crate) mod at_cursor;
pub(crate) mod audit;
pub(crate) mod clauses;
pub(crate) mod compat;
mod completions;
pub(crate) mod diagnostics;
pub(crate) mod dispatch;
pub(crate) mod explain;
pub(crate) mod graph;
pub(crate) mod impact;
pub(crate) mod resolve;
pub(crate) mod solve;
pub(crate) mod stats;
pub(crate) mod translate;
pub(crate) mod types;
