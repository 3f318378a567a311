//! Translates crates that use the four RFCs to Rust that rustc builds.
//!
//! **Invariant:** this crate decides nothing about a program. Which default applies, which type is
//! inferred and what a member may assume are the answers of `rules` and `infer`.
//!
//! **Invariant:** the result is a set of edits to the user's text, and no edit moves a line.
//!
//! **Invariant:** what cannot be translated is a [`Refusal`], and never a program that does
//! something else.
//!
//! Each module uses only those before it:
//!
//! - `refusal`: why a program is not translated.
//! - `text`: edits, and moving them out of macro expansions.
//! - `sources`: the files of a crate.
//! - `unused`: keeps what only a deleted default has used from being linted.
//! - `names`: paths and types, written for the place where they are put.
//! - `annotate`: spells out what rustc would not infer, or would infer differently.
//! - `groups`: translates groups and associated defaults.
//! - `gates`: rewrites the attributes at the top of a crate.
//! - `disabled`: guards the code that a `cfg` disables.
//! - `translation`: runs all of that over a project.

mod annotate;
mod disabled;
mod gates;
mod groups;
mod names;
mod refusal;
mod sources;
mod text;
mod translation;
mod unused;

pub use gates::enabled_gates;
pub use refusal::Refusal;
pub use sources::Sources;
pub use text::FileEdits;
pub use translation::{Translation, candidates};
