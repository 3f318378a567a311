//! Sinopia's inputs: files, crate graphs, the standard library, and the syntax of default groups.
//! They live in one salsa database, which rust-analyzer's front end shares.
//!
//! **Invariant:** below the command line, only this crate touches the file system or runs a
//! process. Only it knows which standard library is loaded.

pub mod attrs;
mod cargo;
mod contents;
mod database;
mod error;
mod fallback;
mod gates;
mod given;
pub mod groups;
mod limits;
mod location;
mod proc_macros;
mod project;
mod prune;
mod read_ahead;
mod respell;
mod search;
mod stdlib;
mod syntax_errors;
mod text;
mod tokens;
mod vfs;

pub use cargo::CargoOptions;
pub use database::{Database, Db};
pub use error::LoadError;
pub use fallback::{FallbackDesign, LiteralFallback};
pub use gates::{Gate, has_gate};
pub use given::CrateInput;
pub use limits::{ExpansionOverflow, STACK_SIZE};
pub use location::{Position, Span};
pub use project::{
    CfgOption, CrateRole, Input, LoadProgress, Options, Project, crate_role, is_abridged,
};
pub use read_ahead::prefetch_parses;
pub use search::has_descendant;
pub use stdlib::{Std, StdChoice};
pub use syntax_errors::{syntax_errors, syntax_message};
pub use vfs::{File, absolute};
