//! A tabled (SLG) solver for Horn clauses over chalk-ir terms.
//!
//! A [`Program`] supplies the clauses; a [`Session`] answers [`Query`]s about it, and shares the
//! tables that it finishes through a [`Cache`]. [`SlgSolver`] puts the same machine behind
//! [`chalk_solve::Solver`].
//!
//! **Invariant:** this crate knows chalk-ir and chalk-solve, and nothing of source text, salsa
//! or specialization.
//!
//! **Invariant:** a limit gives a [`MaybeCause`], never a wrong `No`, and nothing that a limit or an
//! unfinished cycle has touched reaches the cache.

mod answer;
mod basis;
mod bindings;
mod cache;
mod canonical;
mod chalk;
mod machine;
mod matching;
mod program;
pub mod proof;
mod query;
mod session;
pub mod terms;
mod unify;

pub use answer::{Answer, MaybeCause, Solution};
pub use basis::ReadLog;
pub use bindings::{InferenceTable, Snapshot};
pub use cache::Cache;
pub use canonical::OriginalValues;
pub use chalk::{Priorities, SlgSolver};
pub use program::{Candidate, Clauses, CycleKind, Dialect, Negation, Program, Strategy, Tier};
pub use query::{CanonicalVarInfo, Query, QueryGoal, variable_term};
pub use session::{Limits, Session, StopReason};
pub use unify::Unifier;

/// The `tracing` target of every span and event of the engine.
pub const TRACE_TARGET: &str = "sinopia::solver";
