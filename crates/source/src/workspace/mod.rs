//! Builds the crate graph, in the same way for a Cargo project, a lone file and either standard
//! library.
//!
//! [`Project::load`], in `project`, runs the steps:
//!
//! 1. `stdlib` finds the standard library, whose crates start the graph.
//! 2. `cargo` adds the crates of a Cargo project, or `standalone` those that are given without one.
//! 3. `install` puts the graph into the database.
//!
//! The other files define the data. `input` is what the user asks for, and `error` how that can
//! fail. `draft` is the unfinished graph, and `spec` one crate of it, with its `role` and its `cfg`
//! options.

mod cargo;
mod cfg;
mod draft;
mod error;
mod input;
mod install;
mod project;
mod role;
mod spec;
mod standalone;
mod stdlib;

pub use self::cfg::CfgOption;
pub use self::error::LoadError;
pub use self::input::{CargoOptions, CrateInput, Input, LiteralFallback, LoadProgress, Options};
pub use self::project::{Project, is_abridged};
pub use self::role::{CrateRole, crate_role};
pub use self::stdlib::{Std, StdChoice};
