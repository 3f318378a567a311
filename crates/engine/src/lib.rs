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

mod cache;
mod chalk;
mod infer;
mod limits;
mod program;
pub mod proof;
mod query;
mod session;
mod slg;
pub mod terms;

pub use cache::{Cache, ReadLog};
pub use chalk::{Priorities, SlgSolver};
pub use infer::{InferenceTable, OriginalValues, Snapshot, Unifier};
pub use limits::Limits;
pub use program::{Candidate, Clauses, CycleKind, Dialect, Negation, Program, Strategy, Tier};
pub use query::{Answer, CanonicalVarInfo, MaybeCause, Query, QueryGoal, Solution, variable_term};
pub use session::Session;
pub use slg::{StopReason, TRACE_TARGET};
