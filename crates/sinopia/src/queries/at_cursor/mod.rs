//! The queries that an editor makes about one point in a file.
//!
//! `node` finds the expression, pattern or type at the cursor. From that, `types` reports its type,
//! and `targets` reports the definition that it refers to. `impls` and `groups` describe the impl
//! and the `default { }` group that contain the cursor.

mod groups;
mod impls;
mod node;
mod targets;
mod types;

pub use groups::Group;
pub use impls::{ImplDetails, ImplHeader, OpenItem};
pub use targets::{Target, TargetInstance};
pub use types::{Opacity, Typed};
