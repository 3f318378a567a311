//! Limits on the input, which keep the front end from exhausting the stack or the memory.

mod nesting;
mod runaway;

pub(crate) use nesting::check_nesting;
pub use runaway::ExpansionOverflow;
pub(crate) use runaway::Watch;

/// The size of a file, in bytes.
pub(crate) const LARGEST_FILE: usize = 32 << 20;

/// The stack that is enough for any input within the limits. It is reserved, and only used if the
/// input nests that deep.
pub const STACK_SIZE: usize = 256 << 20;
