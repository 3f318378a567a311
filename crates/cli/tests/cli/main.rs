//! Tests of the `sinopia` binary, run as a user runs it.

mod audit;
mod baseline;
mod book;
mod build;
mod cargo;
mod check;
mod clauses;
mod dispatch;
mod evolution;
mod explain;
mod failures;
mod graph;
mod hidden;
mod lessons;
mod limits;
mod lsp;
mod released;
mod rendered;
mod repl;
mod resolve;
mod saved;
mod solve;
mod stats;
mod support;
mod translate;
mod types;
