//! The unstable features that a crate enables.
//!
//! - `gates` lists the feature gates that Sinopia knows, and looks them up in a crate.
//! - `fallback` derives from the gates which design of type parameter fallback applies.

mod fallback;
mod gates;

pub use fallback::FallbackDesign;
pub use gates::{Gate, has_gate, is_extended};
