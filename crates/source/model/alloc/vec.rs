//! Growable arrays.

use core::{fmt, slice};
use core::alloc::Allocator;
use core::borrow::{Borrow, BorrowMut};
use core::cmp::Ordering;
use core::fmt::{Debug, Formatter};
use core::hash::{Hash, Hasher};
use core::iter::FusedIterator;
use core::marker::PhantomData;
use core::mem::MaybeUninit;
use core::ops::{Deref, DerefMut, Index, IndexMut, RangeBounds};
use core::panic::UnwindSafe;
use core::slice::SliceIndex;
use crate::alloc::Global;
use crate::borrow::{Cow, ToOwned};
use crate::boxed::Box;
use crate::collections::binary_heap::BinaryHeap;
use crate::collections::vec_deque::VecDeque;
use crate::string::String;

#[derive(Clone)]
pub struct Vec<T, A: Allocator = Global>(PhantomData<T>, PhantomData<A>);
impl<T> Vec<T> {
    pub const fn new() -> Self;
    pub fn with_capacity(capacity: usize) -> Self;
    pub unsafe fn from_raw_parts(ptr: *mut T, length: usize, capacity: usize) -> Self;
    pub fn into_raw_parts(self) -> (*mut T, usize, usize);
}
impl<T, A: Allocator> Vec<T, A> {
    pub fn push(&mut self, value: T);
    pub fn push_mut(&mut self, value: T) -> &mut T;
    pub const fn capacity(&self) -> usize;
    pub fn reserve(&mut self, additional: usize);
    pub fn reserve_exact(&mut self, additional: usize);
    pub fn shrink_to_fit(&mut self);
    pub fn shrink_to(&mut self, min_capacity: usize);
    pub fn into_boxed_slice(self) -> Box<[T], A>;
    pub fn truncate(&mut self, len: usize);
    pub const fn as_slice(&self) -> &[T];
    pub const fn as_mut_slice(&mut self) -> &mut [T];
    pub const fn as_ptr(&self) -> *const T;
    pub const fn as_mut_ptr(&mut self) -> *mut T;
    pub unsafe fn set_len(&mut self, new_len: usize);
    pub fn swap_remove(&mut self, index: usize) -> T;
    pub fn insert(&mut self, index: usize, element: T);
    pub fn insert_mut(&mut self, index: usize, element: T) -> &mut T;
    pub fn remove(&mut self, index: usize) -> T;
    pub fn retain<F: FnMut(&T) -> bool>(&mut self, f: F);
    pub fn retain_mut<F: FnMut(&mut T) -> bool>(&mut self, f: F);
    pub fn dedup_by_key<F: FnMut(&mut T) -> K, K: PartialEq>(&mut self, key: F);
    pub fn dedup_by<F: FnMut(&mut T, &mut T) -> bool>(&mut self, same_bucket: F);
    pub fn pop(&mut self) -> Option<T>;
    pub fn pop_if(&mut self, predicate: impl FnOnce(&mut T) -> bool) -> Option<T>;
    pub fn append(&mut self, other: &mut Self);
    pub fn drain<R: RangeBounds<usize>>(&mut self, range: R) -> Drain<'_, T, A>;
    pub fn clear(&mut self);
    pub const fn len(&self) -> usize;
    pub const fn is_empty(&self) -> bool;
    pub fn split_off(&mut self, at: usize) -> Self where A: Clone;
    pub fn resize_with<F: FnMut() -> T>(&mut self, new_len: usize, f: F);
    pub fn leak<'a>(self) -> &'a mut [T] where A: 'a;
    pub fn spare_capacity_mut(&mut self) -> &mut [MaybeUninit<T>];
}
impl<T: Clone, A: Allocator> Vec<T, A> {
    pub fn resize(&mut self, new_len: usize, value: T);
    pub fn extend_from_slice(&mut self, other: &[T]);
    pub fn extend_from_within<R: RangeBounds<usize>>(&mut self, src: R);
}
impl<T, A: Allocator, const N: usize> Vec<[T; N], A> { pub fn into_flattened(self) -> Vec<T, A>; }
impl<T: PartialEq, A: Allocator> Vec<T, A> { pub fn dedup(&mut self); }
impl<T: Eq, A: Allocator> Eq for Vec<T, A> {}
impl<T: Ord, A: Allocator> Ord for Vec<T, A> { fn cmp(&self, other: &Self) -> Ordering; }
impl<T: PartialEq<U>, U, A: Allocator> PartialEq<&[U]> for Vec<T, A> { fn eq(&self, other: &&[U]) -> bool; }
impl<T: PartialEq<U>, U, A: Allocator, const N: usize> PartialEq<&[U; N]> for Vec<T, A> { fn eq(&self, other: &&[U; N]) -> bool; }
impl<T: PartialEq<U>, U, A: Allocator> PartialEq<&mut [U]> for Vec<T, A> { fn eq(&self, other: &&mut [U]) -> bool; }
impl<T: PartialEq<U>, U, A: Allocator> PartialEq<[U]> for Vec<T, A> { fn eq(&self, other: &[U]) -> bool; }
impl<T: PartialEq<U>, U, A: Allocator, const N: usize> PartialEq<[U; N]> for Vec<T, A> { fn eq(&self, other: &[U; N]) -> bool; }
impl<T: PartialEq<U>, U, A: Allocator> PartialEq<Vec<U, A>> for &[T] { fn eq(&self, other: &Vec<U, A>) -> bool; }
impl<T: PartialEq<U>, U, A: Allocator> PartialEq<Vec<U, A>> for &mut [T] { fn eq(&self, other: &Vec<U, A>) -> bool; }
impl<T: PartialEq<U>, U, A: Allocator> PartialEq<Vec<U, A>> for [T] { fn eq(&self, other: &Vec<U, A>) -> bool; }
impl<T: PartialEq<U>, U, A1: Allocator, A2: Allocator> PartialEq<Vec<U, A2>> for Vec<T, A1> { fn eq(&self, other: &Vec<U, A2>) -> bool; }
impl<T: PartialOrd, A1: Allocator, A2: Allocator> PartialOrd<Vec<T, A2>> for Vec<T, A1> { fn partial_cmp(&self, other: &Vec<T, A2>) -> Option<Ordering>; }
impl<T, A: Allocator> AsMut<[T]> for Vec<T, A> { fn as_mut(&mut self) -> &mut [T]; }
impl<T, A: Allocator> AsMut<Vec<T, A>> for Vec<T, A> { fn as_mut(&mut self) -> &mut Vec<T, A>; }
impl<T, A: Allocator> AsRef<[T]> for Vec<T, A> { fn as_ref(&self) -> &[T]; }
impl<T, A: Allocator> AsRef<Vec<T, A>> for Vec<T, A> { fn as_ref(&self) -> &Vec<T, A>; }
impl<T, A: Allocator> From<Box<[T], A>> for Vec<T, A> { fn from(value: Box<[T], A>) -> Self; }
impl<T: Clone> From<&[T]> for Vec<T> { fn from(value: &[T]) -> Self; }
impl<T: Clone, const N: usize> From<&[T; N]> for Vec<T> { fn from(value: &[T; N]) -> Self; }
impl<T: Clone> From<&mut [T]> for Vec<T> { fn from(value: &mut [T]) -> Self; }
impl<T: Clone, const N: usize> From<&mut [T; N]> for Vec<T> { fn from(value: &mut [T; N]) -> Self; }
impl From<&str> for Vec<u8> { fn from(value: &str) -> Self; }
impl<T, const N: usize> From<[T; N]> for Vec<T> { fn from(value: [T; N]) -> Self; }
impl<T, A: Allocator> From<BinaryHeap<T, A>> for Vec<T, A> { fn from(value: BinaryHeap<T, A>) -> Self; }
impl<'a, T> From<Cow<'a, [T]>> for Vec<T> where [T]: ToOwned<Owned = Vec<T>> { fn from(value: Cow<'a, [T]>) -> Self; }
impl From<String> for Vec<u8> { fn from(value: String) -> Self; }
impl<T, A: Allocator> From<VecDeque<T, A>> for Vec<T, A> { fn from(value: VecDeque<T, A>) -> Self; }
impl<T, A: Allocator, const N: usize> TryFrom<Vec<T, A>> for [T; N] { type Error = Vec<T, A>; fn try_from(value: Vec<T, A>) -> Result<Self, Self::Error>; }
impl<T> Default for Vec<T> { fn default() -> Self; }
impl<T, A: Allocator> Borrow<[T]> for Vec<T, A> { fn borrow(&self) -> &[T]; }
impl<T, A: Allocator> BorrowMut<[T]> for Vec<T, A> { fn borrow_mut(&mut self) -> &mut [T]; }
impl<T: Hash, A: Allocator> Hash for Vec<T, A> { fn hash<H: Hasher>(&self, state: &mut H); }
impl<T: Debug, A: Allocator> Debug for Vec<T, A> { fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result; }
impl<T, A: Allocator> Deref for Vec<T, A> { type Target = [T]; fn deref(&self) -> &Self::Target; }
impl<T, A: Allocator> DerefMut for Vec<T, A> { fn deref_mut(&mut self) -> &mut Self::Target; }
impl<T, I: SliceIndex<[T]>, A: Allocator> Index<I> for Vec<T, A> { type Output = <I as SliceIndex<[T]>>::Output; fn index(&self, index: I) -> &Self::Output; }
impl<T, I: SliceIndex<[T]>, A: Allocator> IndexMut<I> for Vec<T, A> { fn index_mut(&mut self, index: I) -> &mut Self::Output; }
impl<T, A: Allocator> Drop for Vec<T, A> { fn drop(&mut self); }
impl<'a, T, A: Allocator> IntoIterator for &'a Vec<T, A> { type Item = &'a T; type IntoIter = slice::Iter<'a, T>; fn into_iter(self) -> Self::IntoIter; }
impl<'a, T, A: Allocator> IntoIterator for &'a mut Vec<T, A> { type Item = &'a mut T; type IntoIter = slice::IterMut<'a, T>; fn into_iter(self) -> Self::IntoIter; }
impl<T, A: Allocator> IntoIterator for Vec<T, A> { type Item = T; type IntoIter = IntoIter<T, A>; fn into_iter(self) -> Self::IntoIter; }
impl<T> FromIterator<T> for Vec<T> { fn from_iter<I: IntoIterator<Item = T>>(iter: I) -> Self; }
impl<'a, T: Copy + 'a, A: Allocator> Extend<&'a T> for Vec<T, A> { fn extend<I: IntoIterator<Item = &'a T>>(&mut self, iter: I); }
impl<T, A: Allocator> Extend<T> for Vec<T, A> { fn extend<I: IntoIterator<Item = T>>(&mut self, iter: I); }

#[derive(Clone)]
pub struct IntoIter<T, A: Allocator = Global>(PhantomData<T>, PhantomData<A>);
impl<T, A: Allocator> IntoIter<T, A> {
    pub fn as_slice(&self) -> &[T];
    pub fn as_mut_slice(&mut self) -> &mut [T];
}
unsafe impl<T: Send, A: Allocator + Send> Send for IntoIter<T, A> {}
unsafe impl<T: Sync, A: Allocator + Sync> Sync for IntoIter<T, A> {}
impl<T, A: Allocator> AsRef<[T]> for IntoIter<T, A> { fn as_ref(&self) -> &[T]; }
impl<T, A: Allocator + Default> Default for IntoIter<T, A> { fn default() -> Self; }
impl<T: Debug, A: Allocator> Debug for IntoIter<T, A> { fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result; }
impl<T, A: Allocator> Drop for IntoIter<T, A> { fn drop(&mut self); }
impl<T, A: Allocator> Iterator for IntoIter<T, A> { type Item = T; fn next(&mut self) -> Option<Self::Item>; }
impl<T, A: Allocator> DoubleEndedIterator for IntoIter<T, A> { fn next_back(&mut self) -> Option<Self::Item>; }
impl<T, A: Allocator> ExactSizeIterator for IntoIter<T, A> {}
impl<T, A: Allocator> FusedIterator for IntoIter<T, A> {}
impl<T: UnwindSafe, A: Allocator + UnwindSafe> UnwindSafe for IntoIter<T, A> {}

pub struct Drain<'a, T: 'a, A: Allocator + 'a = Global>(&'a T, &'a A);
impl<'a, T, A: Allocator> Drain<'a, T, A> { pub fn as_slice(&self) -> &[T]; }
unsafe impl<T: Send, A: Send + Allocator> Send for Drain<'_, T, A> {}
unsafe impl<T: Sync, A: Sync + Allocator> Sync for Drain<'_, T, A> {}
impl<'a, T, A: Allocator> AsRef<[T]> for Drain<'a, T, A> { fn as_ref(&self) -> &[T]; }
impl<T: Debug, A: Allocator> Debug for Drain<'_, T, A> { fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result; }
impl<T, A: Allocator> Drop for Drain<'_, T, A> { fn drop(&mut self); }
impl<T, A: Allocator> Iterator for Drain<'_, T, A> { type Item = T; fn next(&mut self) -> Option<Self::Item>; }
impl<T, A: Allocator> DoubleEndedIterator for Drain<'_, T, A> { fn next_back(&mut self) -> Option<Self::Item>; }
impl<T, A: Allocator> ExactSizeIterator for Drain<'_, T, A> {}
impl<T, A: Allocator> FusedIterator for Drain<'_, T, A> {}

// What `vec!` expands to.
pub fn from_elem<T: Clone>(elem: T, n: usize) -> Vec<T>;
pub fn from_array<T, const N: usize>(items: [T; N]) -> Vec<T>;
