//! The salsa database, and the files in it. The two belong together: the database owns the files,
//! and each file is a salsa input that is created when a query first asks for it.
//!
//! - `database` defines the database, and answers the front end's requests for files.
//! - `vfs` is the virtual file system, which maps paths and ids to files and applies edits.
//! - `path` makes paths absolute, so that a file has one path.
//! - `location` has spans, and converts between offsets and lines and columns.
//! - `overflow` stops macros and modules that expand without end.

mod database;
mod location;
mod overflow;
mod path;
mod vfs;

pub use database::{Database, Db};
pub use location::{Position, Span};
pub use overflow::ExpansionOverflow;
pub use path::absolute;
pub use vfs::File;
