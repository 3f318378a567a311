//! Tests of Sinopia through its public API, one topic a module.
//!
//! A test is a Rust snippet with its expectation beside it: see [`support`].

mod answers;
mod bad_goals;
mod book;
mod cases;
mod cfg;
mod clauses;
mod codes;
mod compat;
mod crates;
mod editions;
mod edits;
mod examples;
mod fallback;
mod gates;
mod group_soundness;
mod host;
mod lints;
mod macros;
mod modules;
mod overflow;
mod overlap;
mod positions;
mod prefixes;
mod real_crates;
mod real_std;
mod rejected;
mod resolve;
mod runner;
mod scopes;
mod support;
mod text;
mod threads;
mod tokens;
mod unknown;

/// As in the `sinopia` binary. With the system's allocator, the tests take a quarter longer.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;
