//! What `audit` finds out about specializing impls.
//!
//! - `class` sorts them by whether lifetimes can decide that they apply.
//! - `names` finds the types that a user can name, and their paths.
//! - `witness` finds types for which a lifetime does decide it.
//! - `never` finds the impls that run for no type.
//! - `hidden` finds the code that may hold specializing impls, and that the audit cannot see.

mod class;
mod hidden;
mod names;
mod never;
mod witness;

pub use self::class::{Cause, Class, Classification, Dependence, classify};
pub use self::hidden::{Hidden, HiddenBy, hidden_impls};
pub use self::names::{Names, declared_path, exported_paths};
pub use self::never::{Never, never_runs};
pub use self::witness::{MAX_SEARCH_STEPS, Witness, Witnesses, witnesses};
