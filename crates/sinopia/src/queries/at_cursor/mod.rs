//! Questions about a position.

mod groups;
mod impls;
mod node;
mod targets;
mod types;

pub use groups::Group;
pub use impls::{ImplDetails, ImplHeader, OpenItem};
pub use targets::{Target, TargetInstance};
pub use types::{Opacity, Typed};
