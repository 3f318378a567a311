//! Writing items and types so that they mean the same wherever the text is put.
//!
//! - `site` is the place where a name is needed.
//! - `public` lists the paths that a crate offers to others.
//! - `paths` finds a path to an item. If there is none, `exports` makes one.
//! - `types` writes types with those paths.

mod exports;
mod paths;
mod public;
mod site;
mod types;

pub(crate) use self::paths::{Names, Reach};
pub(crate) use self::site::Site;
pub(crate) use self::types::{TypeWriter, angled, is_default_arg};
