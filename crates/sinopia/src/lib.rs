//! An incremental solver for Rust's trait system, with specialization.
//!
//! A [`Host`] holds a project and takes edits. A [`Snapshot`] of it answers questions.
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
//! appears here.

#![warn(missing_docs)]

mod asking;
mod at;
mod audit;
mod clauses;
mod compat;
mod config;
mod crates;
mod cursor;
mod diagnostics;
mod dispatch;
mod error;
mod explain;
mod graph;
mod host;
mod impact;
mod location;
mod progress;
mod question;
mod resolve;
mod solve;
mod stats;
mod types;

pub use asking::Canceller;
pub use at::{Group, ImplDetails, ImplHeader, Opacity, OpenItem, Target, TargetInstance, Typed};
pub use audit::{AuditedImpl, Class, Dependence};
pub use clauses::Clause;
pub use compat::{Change, EvolutionRule};
pub use config::{Config, Edition, LintLevel, LiteralFallback, Std};
pub use crates::Crate;
pub use cursor::Cursor;
pub use diagnostics::{Applicability, Diagnostic, Edit, Label, Level, Note, NoteKind, Suggestion};
pub use dispatch::{Call, Dispatch, Instance, Overflow, Reach};
pub use error::Error;
pub use explain::{Explanation, Step, StepKind};
pub use graph::{GraphItem, GraphNode, ImplKind};
pub use host::{Host, Snapshot};
pub use impact::{Impact, Retyped};
pub use location::{Location, Place, Position};
pub use progress::{Observer, Progress, Stage};
pub use question::Question;
pub use resolve::{ChainLink, Outcome, Provision, Resolution};
pub use solve::{Reason, Solution, Verdict, View};
pub use stats::Stats;
pub use types::{Binding, Fallback};

/// The `tracing` target of the solver's spans and events, all at the `DEBUG` level.
pub const TRACE_TARGET: &str = sinopia_engine::TRACE_TARGET;
