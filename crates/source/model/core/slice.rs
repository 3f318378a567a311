//! Slices.

mod iter;
pub use self::iter::*;

use crate::fmt;
use crate::clone::CloneToUninit;
use crate::cmp::Ordering;
use crate::fmt::{Debug, Formatter};
use crate::hash::{Hash, Hasher};
use crate::ops::{
    Bound, Index, IndexMut, Range, RangeBounds, RangeFrom, RangeFull, RangeInclusive, RangeTo,
    RangeToInclusive,
};

impl [u8] {
    pub const fn is_ascii(&self) -> bool;
    pub const fn eq_ignore_ascii_case(&self, other: &[u8]) -> bool;
    pub const fn make_ascii_uppercase(&mut self);
    pub const fn make_ascii_lowercase(&mut self);
    pub const fn trim_ascii_start(&self) -> &[u8];
    pub const fn trim_ascii_end(&self) -> &[u8];
    pub const fn trim_ascii(&self) -> &[u8];
}
impl<T> [T] {
    #[lang = "slice_len_fn"] pub const fn len(&self) -> usize;
    pub const fn is_empty(&self) -> bool;
    pub const fn first(&self) -> Option<&T>;
    pub const fn first_mut(&mut self) -> Option<&mut T>;
    pub const fn split_first(&self) -> Option<(&T, &[T])>;
    pub const fn split_first_mut(&mut self) -> Option<(&mut T, &mut [T])>;
    pub const fn split_last(&self) -> Option<(&T, &[T])>;
    pub const fn split_last_mut(&mut self) -> Option<(&mut T, &mut [T])>;
    pub const fn last(&self) -> Option<&T>;
    pub const fn last_mut(&mut self) -> Option<&mut T>;
    pub const fn first_chunk<const N: usize>(&self) -> Option<&[T; N]>;
    pub const fn first_chunk_mut<const N: usize>(&mut self) -> Option<&mut [T; N]>;
    pub const fn split_first_chunk<const N: usize>(&self) -> Option<(&[T; N], &[T])>;
    pub const fn split_first_chunk_mut<const N: usize>(&mut self) -> Option<(&mut [T; N], &mut [T])>;
    pub const fn split_last_chunk<const N: usize>(&self) -> Option<(&[T], &[T; N])>;
    pub const fn split_last_chunk_mut<const N: usize>(&mut self) -> Option<(&mut [T], &mut [T; N])>;
    pub const fn last_chunk<const N: usize>(&self) -> Option<&[T; N]>;
    pub const fn last_chunk_mut<const N: usize>(&mut self) -> Option<&mut [T; N]>;
    pub fn get<I: SliceIndex<Self>>(&self, index: I) -> Option<&I::Output>;
    pub fn get_mut<I: SliceIndex<Self>>(&mut self, index: I) -> Option<&mut I::Output>;
    pub unsafe fn get_unchecked<I: SliceIndex<Self>>(&self, index: I) -> &I::Output;
    pub unsafe fn get_unchecked_mut<I: SliceIndex<Self>>(&mut self, index: I) -> &mut I::Output;
    pub const fn as_ptr(&self) -> *const T;
    pub const fn as_mut_ptr(&mut self) -> *mut T;
    pub const fn as_ptr_range(&self) -> Range<*const T>;
    pub const fn as_mut_ptr_range(&mut self) -> Range<*mut T>;
    pub const fn as_array<const N: usize>(&self) -> Option<&[T; N]>;
    pub const fn as_mut_array<const N: usize>(&mut self) -> Option<&mut [T; N]>;
    pub const fn swap(&mut self, a: usize, b: usize);
    pub const fn reverse(&mut self);
    pub fn iter(&self) -> Iter<'_, T>;
    pub fn iter_mut(&mut self) -> IterMut<'_, T>;
    pub fn windows(&self, size: usize) -> Windows<'_, T>;
    pub fn chunks(&self, chunk_size: usize) -> Chunks<'_, T>;
    pub fn chunks_mut(&mut self, chunk_size: usize) -> ChunksMut<'_, T>;
    pub fn chunks_exact(&self, chunk_size: usize) -> ChunksExact<'_, T>;
    pub const unsafe fn as_chunks_unchecked<const N: usize>(&self) -> &[[T; N]];
    pub const fn as_chunks<const N: usize>(&self) -> (&[[T; N]], &[T]);
    pub const fn as_rchunks<const N: usize>(&self) -> (&[T], &[[T; N]]);
    pub const unsafe fn as_chunks_unchecked_mut<const N: usize>(&mut self) -> &mut [[T; N]];
    pub const fn as_chunks_mut<const N: usize>(&mut self) -> (&mut [[T; N]], &mut [T]);
    pub const fn as_rchunks_mut<const N: usize>(&mut self) -> (&mut [T], &mut [[T; N]]);
    pub const fn split_at(&self, mid: usize) -> (&[T], &[T]);
    pub const fn split_at_mut(&mut self, mid: usize) -> (&mut [T], &mut [T]);
    pub const unsafe fn split_at_unchecked(&self, mid: usize) -> (&[T], &[T]);
    pub const unsafe fn split_at_mut_unchecked(&mut self, mid: usize) -> (&mut [T], &mut [T]);
    pub const fn split_at_checked(&self, mid: usize) -> Option<(&[T], &[T])>;
    pub const fn split_at_mut_checked(&mut self, mid: usize) -> Option<(&mut [T], &mut [T])>;
    pub fn contains(&self, x: &T) -> bool where T: PartialEq;
    pub fn starts_with(&self, needle: &[T]) -> bool where T: PartialEq;
    pub fn ends_with(&self, needle: &[T]) -> bool where T: PartialEq;
    pub fn binary_search(&self, x: &T) -> Result<usize, usize> where T: Ord;
    pub fn binary_search_by<'a, F: FnMut(&'a T) -> Ordering>(&'a self, f: F) -> Result<usize, usize>;
    pub fn binary_search_by_key<'a, B: Ord, F: FnMut(&'a T) -> B>(&'a self, b: &B, f: F) -> Result<usize, usize>;
    pub fn sort_unstable(&mut self) where T: Ord;
    pub fn sort_unstable_by<F: FnMut(&T, &T) -> Ordering>(&mut self, compare: F);
    pub fn sort_unstable_by_key<K: Ord, F: FnMut(&T) -> K>(&mut self, f: F);
    pub fn select_nth_unstable(&mut self, index: usize) -> (&mut [T], &mut T, &mut [T]) where T: Ord;
    pub fn select_nth_unstable_by<F: FnMut(&T, &T) -> Ordering>(&mut self, index: usize, compare: F) -> (&mut [T], &mut T, &mut [T]);
    pub fn select_nth_unstable_by_key<K: Ord, F: FnMut(&T) -> K>(&mut self, index: usize, f: F) -> (&mut [T], &mut T, &mut [T]);
    pub const fn rotate_left(&mut self, mid: usize);
    pub const fn rotate_right(&mut self, k: usize);
    pub fn fill(&mut self, value: T) where T: Clone;
    pub fn fill_with<F: FnMut() -> T>(&mut self, f: F);
    pub fn clone_from_slice(&mut self, src: &[T]) where T: Clone;
    pub const fn copy_from_slice(&mut self, src: &[T]) where T: Copy;
    pub fn copy_within<R: RangeBounds<usize>>(&mut self, src: R, dest: usize) where T: Copy;
    pub fn swap_with_slice(&mut self, other: &mut [T]);
    pub unsafe fn align_to<U>(&self) -> (&[T], &[U], &[T]);
    pub unsafe fn align_to_mut<U>(&mut self) -> (&mut [T], &mut [U], &mut [T]);
    pub fn is_sorted(&self) -> bool where T: PartialOrd;
    pub fn is_sorted_by<'a, F: FnMut(&'a T, &'a T) -> bool>(&'a self, compare: F) -> bool;
    pub fn is_sorted_by_key<'a, F: FnMut(&'a T) -> K, K: PartialOrd>(&'a self, f: F) -> bool;
    pub fn partition_point<P: FnMut(&T) -> bool>(&self, pred: P) -> usize;
    pub fn split_off_first<'a>(self: &mut &'a Self) -> Option<&'a T>;
    pub fn split_off_first_mut<'a>(self: &mut &'a mut Self) -> Option<&'a mut T>;
    pub fn split_off_last<'a>(self: &mut &'a Self) -> Option<&'a T>;
    pub fn split_off_last_mut<'a>(self: &mut &'a mut Self) -> Option<&'a mut T>;
    pub fn element_offset(&self, element: &T) -> Option<usize>;
}
unsafe impl<T: Clone> CloneToUninit for [T] { unsafe fn clone_to_uninit(&self, dest: *mut u8); }
impl<T: Eq> Eq for [T] {}
impl<T: Ord> Ord for [T] { fn cmp(&self, other: &Self) -> Ordering; }
impl<T: PartialEq<U>, U> PartialEq<[U]> for [T] { fn eq(&self, other: &[U]) -> bool; }
impl<T: PartialEq<U>, U, const N: usize> PartialEq<[U; N]> for &[T] { fn eq(&self, other: &[U; N]) -> bool; }
impl<T: PartialEq<U>, U, const N: usize> PartialEq<[U; N]> for &mut [T] { fn eq(&self, other: &[U; N]) -> bool; }
impl<T: PartialEq<U>, U, const N: usize> PartialEq<[U; N]> for [T] { fn eq(&self, other: &[U; N]) -> bool; }
impl<T: PartialOrd> PartialOrd for [T] { fn partial_cmp(&self, other: &Self) -> Option<Ordering>; }
impl<T> AsMut<[T]> for [T] { fn as_mut(&mut self) -> &mut [T]; }
impl<T> AsRef<[T]> for [T] { fn as_ref(&self) -> &[T]; }
impl<T> Default for &[T] { fn default() -> Self; }
impl<T> Default for &mut [T] { fn default() -> Self; }
impl<T: Hash> Hash for [T] { fn hash<H: Hasher>(&self, state: &mut H); }
impl<T: Debug> Debug for [T] { fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result; }
impl<T, I: SliceIndex<[T]>> Index<I> for [T] { type Output = <I as SliceIndex<[T]>>::Output; fn index(&self, index: I) -> &Self::Output; }
impl<T, I: SliceIndex<[T]>> IndexMut<I> for [T] { fn index_mut(&mut self, index: I) -> &mut Self::Output; }
impl<T> !Iterator for [T] {}
impl<'a, T> IntoIterator for &'a [T] { type Item = &'a T; type IntoIter = Iter<'a, T>; fn into_iter(self) -> Self::IntoIter; }
impl<'a, T> IntoIterator for &'a mut [T] { type Item = &'a mut T; type IntoIter = IterMut<'a, T>; fn into_iter(self) -> Self::IntoIter; }

pub unsafe trait SliceIndex<T: ?Sized> {
    type Output: ?Sized;
    fn get(self, slice: &T) -> Option<&Self::Output>;
    fn get_mut(self, slice: &mut T) -> Option<&mut Self::Output>;
    unsafe fn get_unchecked(self, slice: *const T) -> *const Self::Output;
    unsafe fn get_unchecked_mut(self, slice: *mut T) -> *mut Self::Output;
    fn index(self, slice: &T) -> &Self::Output;
    fn index_mut(self, slice: &mut T) -> &mut Self::Output;
}
unsafe impl<T> SliceIndex<[T]> for Range<usize> { type Output = [T]; fn get(self, slice: &[T]) -> Option<&Self::Output>; fn get_mut(self, slice: &mut [T]) -> Option<&mut Self::Output>; unsafe fn get_unchecked(self, slice: *const [T]) -> *const Self::Output; unsafe fn get_unchecked_mut(self, slice: *mut [T]) -> *mut Self::Output; fn index(self, slice: &[T]) -> &Self::Output; fn index_mut(self, slice: &mut [T]) -> &mut Self::Output; }
unsafe impl SliceIndex<str> for Range<usize> { type Output = str; fn get(self, slice: &str) -> Option<&Self::Output>; fn get_mut(self, slice: &mut str) -> Option<&mut Self::Output>; unsafe fn get_unchecked(self, slice: *const str) -> *const Self::Output; unsafe fn get_unchecked_mut(self, slice: *mut str) -> *mut Self::Output; fn index(self, slice: &str) -> &Self::Output; fn index_mut(self, slice: &mut str) -> &mut Self::Output; }
unsafe impl<T> SliceIndex<[T]> for RangeFrom<usize> { type Output = [T]; fn get(self, slice: &[T]) -> Option<&Self::Output>; fn get_mut(self, slice: &mut [T]) -> Option<&mut Self::Output>; unsafe fn get_unchecked(self, slice: *const [T]) -> *const Self::Output; unsafe fn get_unchecked_mut(self, slice: *mut [T]) -> *mut Self::Output; fn index(self, slice: &[T]) -> &Self::Output; fn index_mut(self, slice: &mut [T]) -> &mut Self::Output; }
unsafe impl SliceIndex<str> for RangeFrom<usize> { type Output = str; fn get(self, slice: &str) -> Option<&Self::Output>; fn get_mut(self, slice: &mut str) -> Option<&mut Self::Output>; unsafe fn get_unchecked(self, slice: *const str) -> *const Self::Output; unsafe fn get_unchecked_mut(self, slice: *mut str) -> *mut Self::Output; fn index(self, slice: &str) -> &Self::Output; fn index_mut(self, slice: &mut str) -> &mut Self::Output; }
unsafe impl<T> SliceIndex<[T]> for RangeTo<usize> { type Output = [T]; fn get(self, slice: &[T]) -> Option<&Self::Output>; fn get_mut(self, slice: &mut [T]) -> Option<&mut Self::Output>; unsafe fn get_unchecked(self, slice: *const [T]) -> *const Self::Output; unsafe fn get_unchecked_mut(self, slice: *mut [T]) -> *mut Self::Output; fn index(self, slice: &[T]) -> &Self::Output; fn index_mut(self, slice: &mut [T]) -> &mut Self::Output; }
unsafe impl SliceIndex<str> for RangeTo<usize> { type Output = str; fn get(self, slice: &str) -> Option<&Self::Output>; fn get_mut(self, slice: &mut str) -> Option<&mut Self::Output>; unsafe fn get_unchecked(self, slice: *const str) -> *const Self::Output; unsafe fn get_unchecked_mut(self, slice: *mut str) -> *mut Self::Output; fn index(self, slice: &str) -> &Self::Output; fn index_mut(self, slice: &mut str) -> &mut Self::Output; }
unsafe impl<T> SliceIndex<[T]> for RangeFull { type Output = [T]; fn get(self, slice: &[T]) -> Option<&Self::Output>; fn get_mut(self, slice: &mut [T]) -> Option<&mut Self::Output>; unsafe fn get_unchecked(self, slice: *const [T]) -> *const Self::Output; unsafe fn get_unchecked_mut(self, slice: *mut [T]) -> *mut Self::Output; fn index(self, slice: &[T]) -> &Self::Output; fn index_mut(self, slice: &mut [T]) -> &mut Self::Output; }
unsafe impl SliceIndex<str> for RangeFull { type Output = str; fn get(self, slice: &str) -> Option<&Self::Output>; fn get_mut(self, slice: &mut str) -> Option<&mut Self::Output>; unsafe fn get_unchecked(self, slice: *const str) -> *const Self::Output; unsafe fn get_unchecked_mut(self, slice: *mut str) -> *mut Self::Output; fn index(self, slice: &str) -> &Self::Output; fn index_mut(self, slice: &mut str) -> &mut Self::Output; }
unsafe impl<T> SliceIndex<[T]> for RangeInclusive<usize> { type Output = [T]; fn get(self, slice: &[T]) -> Option<&Self::Output>; fn get_mut(self, slice: &mut [T]) -> Option<&mut Self::Output>; unsafe fn get_unchecked(self, slice: *const [T]) -> *const Self::Output; unsafe fn get_unchecked_mut(self, slice: *mut [T]) -> *mut Self::Output; fn index(self, slice: &[T]) -> &Self::Output; fn index_mut(self, slice: &mut [T]) -> &mut Self::Output; }
unsafe impl SliceIndex<str> for RangeInclusive<usize> { type Output = str; fn get(self, slice: &str) -> Option<&Self::Output>; fn get_mut(self, slice: &mut str) -> Option<&mut Self::Output>; unsafe fn get_unchecked(self, slice: *const str) -> *const Self::Output; unsafe fn get_unchecked_mut(self, slice: *mut str) -> *mut Self::Output; fn index(self, slice: &str) -> &Self::Output; fn index_mut(self, slice: &mut str) -> &mut Self::Output; }
unsafe impl<T> SliceIndex<[T]> for RangeToInclusive<usize> { type Output = [T]; fn get(self, slice: &[T]) -> Option<&Self::Output>; fn get_mut(self, slice: &mut [T]) -> Option<&mut Self::Output>; unsafe fn get_unchecked(self, slice: *const [T]) -> *const Self::Output; unsafe fn get_unchecked_mut(self, slice: *mut [T]) -> *mut Self::Output; fn index(self, slice: &[T]) -> &Self::Output; fn index_mut(self, slice: &mut [T]) -> &mut Self::Output; }
unsafe impl SliceIndex<str> for RangeToInclusive<usize> { type Output = str; fn get(self, slice: &str) -> Option<&Self::Output>; fn get_mut(self, slice: &mut str) -> Option<&mut Self::Output>; unsafe fn get_unchecked(self, slice: *const str) -> *const Self::Output; unsafe fn get_unchecked_mut(self, slice: *mut str) -> *mut Self::Output; fn index(self, slice: &str) -> &Self::Output; fn index_mut(self, slice: &mut str) -> &mut Self::Output; }
unsafe impl<T> SliceIndex<[T]> for (Bound<usize>, Bound<usize>) { type Output = [T]; fn get(self, slice: &[T]) -> Option<&Self::Output>; fn get_mut(self, slice: &mut [T]) -> Option<&mut Self::Output>; unsafe fn get_unchecked(self, slice: *const [T]) -> *const Self::Output; unsafe fn get_unchecked_mut(self, slice: *mut [T]) -> *mut Self::Output; fn index(self, slice: &[T]) -> &Self::Output; fn index_mut(self, slice: &mut [T]) -> &mut Self::Output; }
unsafe impl<T> SliceIndex<[T]> for usize { type Output = T; fn get(self, slice: &[T]) -> Option<&Self::Output>; fn get_mut(self, slice: &mut [T]) -> Option<&mut Self::Output>; unsafe fn get_unchecked(self, slice: *const [T]) -> *const Self::Output; unsafe fn get_unchecked_mut(self, slice: *mut [T]) -> *mut Self::Output; fn index(self, slice: &[T]) -> &Self::Output; fn index_mut(self, slice: &mut [T]) -> &mut Self::Output; }
unsafe impl SliceIndex<str> for (Bound<usize>, Bound<usize>) { type Output = str; fn get(self, slice: &str) -> Option<&Self::Output>; fn get_mut(self, slice: &mut str) -> Option<&mut Self::Output>; unsafe fn get_unchecked(self, slice: *const str) -> *const Self::Output; unsafe fn get_unchecked_mut(self, slice: *mut str) -> *mut Self::Output; fn index(self, slice: &str) -> &Self::Output; fn index_mut(self, slice: &mut str) -> &mut Self::Output; }

pub const fn from_mut<T>(s: &mut T) -> &mut [T];
pub const unsafe fn from_raw_parts<'a, T>(data: *const T, len: usize) -> &'a [T];
pub const unsafe fn from_raw_parts_mut<'a, T>(data: *mut T, len: usize) -> &'a mut [T];
pub const fn from_ref<T>(s: &T) -> &[T];
