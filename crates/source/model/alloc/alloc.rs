//! The global allocator.

use core::ptr::NonNull;

pub use core::alloc::*;

#[derive(Clone, Copy, Debug, Default)]
#[unstable(feature = "allocator_api")]
pub struct Global;
unsafe impl Allocator for Global { fn allocate(&self, layout: Layout) -> Result<NonNull<[u8]>, AllocError>; unsafe fn deallocate(&self, ptr: NonNull<u8>, layout: Layout); }
