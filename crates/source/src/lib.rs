//! Sinopia's inputs: files, crate graphs, the standard library, and the syntax of default groups.
//! They live in one salsa database, which is shared with the *front end*: the crates of
//! rust-analyzer that parse, expand macros and resolve names.
//!
//! Each module uses only those before it:
//!
//! - `limits`: how large a file may be, and how deep its syntax may nest.
//! - `preprocess`: rewrites a file's text for the parser, without moving any offset.
//! - `contents`: reads and decodes a file, from disk or from the built-in standard library.
//! - `db`: the salsa database, its files, and positions in them.
//! - `workspace`: builds the crate graph of a Cargo project or a lone file.
//! - `parse`: helpers over parsed files, for attributes, syntax errors and prefetching.
//! - `features`: the feature gates that a crate enables.
//!
//! **Invariant:** below the command line, only this crate touches the file system or runs a
//! process. Only it acts on which standard library is loaded. The API just reports that.

mod contents;
mod db;
mod features;
mod limits;
mod parse;
mod preprocess;
mod workspace;

pub use db::{Database, Db, ExpansionOverflow, File, Position, Span, absolute};
pub use features::{FallbackDesign, Gate, has_gate, is_extended};
pub use limits::STACK_SIZE;
pub use parse::{
    attrs, group_delimiters, has_descendant, prefetch_parses, syntax_errors, syntax_message,
};
pub use preprocess::groups;
pub use workspace::{
    CargoOptions, CfgOption, CrateInput, CrateRole, Input, LiteralFallback, LoadError,
    LoadProgress, Options, Project, Std, StdChoice, crate_role, is_abridged,
};
