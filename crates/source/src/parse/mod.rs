//! Helpers over the files that the front end has parsed.
//!
//! - `attrs` reads attributes from the syntax, with `cfg_attr` expanded.
//! - `errors` filters and rewords the parser's errors.
//! - `search` tests quickly whether a tree contains a kind of node.
//! - `prefetch` parses a crate's files on other threads, ahead of name resolution.

pub mod attrs;
mod errors;
mod prefetch;
mod search;

pub use errors::{
    syntax_message, {group_delimiters, syntax_errors},
};
pub use prefetch::prefetch_parses;
pub use search::has_descendant;
