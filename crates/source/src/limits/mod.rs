//! Limits on the input, which keep the front end from exhausting the stack or the memory.

mod expansions;
mod nesting;

pub use expansions::Runaway;
pub(crate) use expansions::Watch;
pub(crate) use nesting::check_nesting;

/// The size of a file, in bytes.
pub(crate) const LARGEST_FILE: usize = 32 << 20;

/// The stack that is enough for any input within the limits. It is reserved, and only used if the
/// input nests that deep.
pub const STACK_SIZE: usize = 256 << 20;
