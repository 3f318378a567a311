//! A tabled (SLG) solver for Horn clauses over chalk-ir terms.
//!
//! A [`Program`] supplies the clauses. A [`Session`] answers [`Query`]s about it, and shares the
//! tables that it completes through a [`Cache`]. [`SlgSolver`] offers the same search as a
//! [`chalk_solve::Solver`].
//!
//! Each module uses only those before it:
//!
//! - [`terms`]: flags, sizes and folds for chalk-ir's terms.
//! - `query`: canonical goals and their answers.
//! - `infer`: inference variables, unification and canonicalization.
//! - `cache`: complete tables, and the facts that they depend on.
//! - `program`: the trait that supplies the clauses.
//! - `limits`: where a search gives up.
//! - [`proof`]: the record of a search.
//! - `slg`: the search.
//! - `session`: the entry points.
//! - `inspect`: which clause must prove an ambiguous goal.
//! - `chalk`: the adapter to Chalk's `Solver` trait and Chalk's rules.
//!
//! **Invariant:** this crate knows chalk-ir and chalk-solve, and nothing of source text, salsa
//! or specialization.
//!
//! **Invariant:** a limit gives a [`MaybeCause`], never a wrong `No`. No result that depends on a
//! limit or on an incomplete cycle reaches the cache.

mod cache;
mod chalk;
mod infer;
mod inspect;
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
pub use inspect::{SelectedClause, Selection};
pub use limits::Limits;
pub use program::{Candidate, Clauses, CycleKind, Dialect, Negation, Program, Strategy, Tier};
pub use query::{Answer, CanonicalVarInfo, MaybeCause, Query, QueryGoal, Solution, variable_term};
pub use session::Session;
pub use slg::{StopReason, TRACE_TARGET};
