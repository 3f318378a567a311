//! An incremental solver for Rust's trait system, with specialization.
//!
//! A [`Host`] holds a project and takes edits. A [`Snapshot`] of the host answers queries.
//!
//! ```
//! use sinopia::{Config, Host, Std, Verdict, View};
//!
//! let mut config = Config::default();
//! config.std = Std::Builtin;
//! config.files.push(("lib.rs".into(), "trait Show {} impl Show for u8 {}".into()));
//! let mut host = Host::load("lib.rs", &config)?;
//! assert_eq!(host.snapshot().solve("u16: Show", View::Analysis)?.result, Verdict::No);
//!
//! host.set_file("lib.rs", "trait Show {} impl<T: Copy> Show for T {}");
//! assert_eq!(host.snapshot().solve("u16: Show", View::Analysis)?.result, Verdict::Yes);
//! # Ok::<(), sinopia::Error>(())
//! ```
//!
//! **Invariant:** answers are plain, serializable data. No type of rust-analyzer, Chalk or salsa
//! appears in the public API.
//!
//! The source has four private modules, and each uses only those before it:
//!
//! - `data`: the source locations, errors and progress reports that all queries share.
//! - `host`: loading and editing a project, and running a query on a snapshot of it.
//! - `scope`: where a query is asked, and what is in scope there.
//! - `queries`: one module for each query, with the types of its answer.

#![warn(missing_docs)]

mod data;
mod host;
mod queries;
mod scope;

pub use data::{Cursor, Error, Location, Observer, Place, Position, Progress, Stage};
pub use host::{
    Canceller, Config, Crate, Edition, Host, LintLevel, LiteralFallback, Snapshot, Std,
};
pub use queries::at_cursor::{
    Group, ImplDetails, ImplHeader, Opacity, OpenItem, Target, TargetInstance, Typed,
};
pub use queries::audit::{
    Audit, AuditOptions, AuditedImpl, Baseline, Class, Comparison, Dependence, Hidden, HiddenKind,
    Never, Standing, Trend, Witness,
};
pub use queries::clauses::Clause;
pub use queries::compat::{Change, EvolutionRule};
pub use queries::diagnostics::{
    Applicability, Diagnostic, Edit, Label, Level, Note, NoteKind, Suggestion,
};
pub use queries::dispatch::{Call, Dispatch, Instance, Overflow, Reach};
pub use queries::explain::{Explanation, Step, StepKind};
pub use queries::graph::{GraphItem, GraphNode, ImplKind};
pub use queries::impact::{Impact, Retyped};
pub use queries::resolve::{ChainLink, Outcome, Provision, Resolution};
pub use queries::solve::{Reason, Solution, Verdict};
pub use queries::stats::Stats;
pub use queries::translate::{
    GuardedCode, TranslateOptions, TranslatedCrate, TranslatedFile, Translation,
};
pub use queries::types::{Binding, Fallback};
pub use scope::{Question, View};

/// The `tracing` target of the solver's spans and events, all at the `DEBUG` level.
pub const TRACE_TARGET: &str = sinopia_engine::TRACE_TARGET;
