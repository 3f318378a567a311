//! Limits on a file, which keep the front end from exhausting the stack or the memory.
//!
//! `nesting` checks how deep a file's syntax nests. The limit on macro expansions needs the
//! database, and is in `db::overflow`.

mod nesting;

pub(crate) use nesting::check_nesting;

/// The largest file that is read, in bytes.
pub(crate) const MAX_FILE_SIZE: usize = 32 << 20;

/// A stack size that is enough for any input within the limits. The memory is only reserved: it is
/// not used unless the input nests that deep.
pub const STACK_SIZE: usize = 256 << 20;
