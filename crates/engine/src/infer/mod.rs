//! Inference variables, and the operations on terms that contain them.
//!
//! - `table`: the variables, their values and universes, and snapshots.
//! - `unify`: equality and subtyping.
//! - `canonical`: turns a goal into a [`Query`](crate::Query), and applies an answer to the goal.
//! - `matching`: unifies a goal with the head of a clause, without instantiating the clause first.

mod canonical;
mod matching;
mod table;
mod unify;

pub use canonical::OriginalValues;
pub(crate) use matching::ClauseArgs;
pub use table::{InferenceTable, Snapshot};
pub(crate) use unify::RelationResult;
pub use unify::Unifier;
