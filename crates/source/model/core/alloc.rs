//! Allocators.

use crate::{error, fmt};
use crate::fmt::{Display, Formatter};
use crate::ptr::NonNull;

pub unsafe trait Allocator {
    fn allocate(&self, layout: Layout) -> Result<NonNull<[u8]>, AllocError>;
    unsafe fn deallocate(&self, ptr: NonNull<u8>, layout: Layout);
}
unsafe impl<A: Allocator + ?Sized> Allocator for &A { fn allocate(&self, layout: Layout) -> Result<NonNull<[u8]>, AllocError>; unsafe fn deallocate(&self, ptr: NonNull<u8>, layout: Layout); }
unsafe impl<A: Allocator + ?Sized> Allocator for &mut A { fn allocate(&self, layout: Layout) -> Result<NonNull<[u8]>, AllocError>; unsafe fn deallocate(&self, ptr: NonNull<u8>, layout: Layout); }

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct AllocError;
impl Display for AllocError { fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result; }
impl error::Error for AllocError {}

#[lang = "alloc_layout"]
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Layout(());
impl Layout {
    pub const unsafe fn from_size_align_unchecked(size: usize, align: usize) -> Self;
    pub const fn size(&self) -> usize;
    pub const fn align(&self) -> usize;
    pub const fn new<T>() -> Self;
    pub const fn for_value<T: ?Sized>(t: &T) -> Self;
    pub const fn dangling_ptr(&self) -> NonNull<u8>;
    pub const fn pad_to_align(&self) -> Layout;
}
