//! Threads with room for deep recursion.

use std::thread::Builder;

/// Parsers and solvers recurse as deep as their input nests.
const STACK_SIZE: usize = 256 << 20;

pub(crate) fn large_stack() -> Builder {
    Builder::new().stack_size(STACK_SIZE)
}
