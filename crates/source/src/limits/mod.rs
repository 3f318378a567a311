//! Limits on a file, which keep the front end from exhausting the stack or the memory.
//!
//! `nesting` checks how deep a file's syntax nests. The limit on macro expansions needs the
//! database, and is in `db::overflow`.

mod nesting;

pub(crate) use nesting::check_nesting;

/// The size of a file, in bytes.
pub(crate) const MAX_FILE_SIZE: usize = 32 << 20;

/// The stack that is enough for any input within the limits. It is reserved, and only used if the
/// input nests that deep.
pub const STACK_SIZE: usize = 256 << 20;
