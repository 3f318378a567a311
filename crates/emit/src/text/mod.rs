//! Changing source text without moving any line.
//!
//! The passes record an [`Edit`] wherever the code is, which may be in a macro's expansion. `lift`
//! then moves each edit out of the expansions and into a file, and `files` applies it there.
//!
//! - `tree` has small helpers over syntax trees.
//! - `edit` has the edits, and the order in which they apply.
//! - `hygiene` finds the variables that must be renamed when a macro is expanded as text.
//! - `print` writes tokens with their edits.
//! - `arguments` maps an edit in an expansion to the macro's arguments.

mod arguments;
mod edit;
mod files;
mod hygiene;
mod lift;
mod print;
pub(crate) mod tree;

pub(crate) use self::edit::{Edits, FileEditor};
pub use self::files::FileEdits;
pub(crate) use self::lift::lift;
pub(crate) use self::print::{TokenPrinter, extern_path};
