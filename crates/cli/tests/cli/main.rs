//! Tests of the `sinopia` binary, run as a user runs it.

mod cargo;
mod check;
mod clauses;
mod failures;
mod resolve;
mod solve;
mod support;
