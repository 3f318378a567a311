//! Double-ended queues.

use core::fmt;
use core::alloc::Allocator;
use core::cmp::Ordering;
use core::fmt::{Debug, Formatter};
use core::hash::{Hash, Hasher};
use core::iter::FusedIterator;
use core::marker::PhantomData;
use core::ops::{Index, IndexMut, RangeBounds};
use crate::alloc::Global;
use crate::vec::Vec;

#[derive(Clone)]
pub struct VecDeque<T, A: Allocator = Global>(PhantomData<T>, PhantomData<A>);
impl<T, A: Allocator> VecDeque<T, A> {
    pub fn get(&self, index: usize) -> Option<&T>;
    pub fn get_mut(&mut self, index: usize) -> Option<&mut T>;
    pub fn swap(&mut self, i: usize, j: usize);
    pub fn capacity(&self) -> usize;
    pub fn reserve_exact(&mut self, additional: usize);
    pub fn reserve(&mut self, additional: usize);
    pub fn shrink_to_fit(&mut self);
    pub fn shrink_to(&mut self, min_capacity: usize);
    pub fn truncate(&mut self, len: usize);
    pub fn iter(&self) -> Iter<'_, T>;
    pub fn iter_mut(&mut self) -> IterMut<'_, T>;
    pub fn as_slices(&self) -> (&[T], &[T]);
    pub fn as_mut_slices(&mut self) -> (&mut [T], &mut [T]);
    pub fn len(&self) -> usize;
    pub fn is_empty(&self) -> bool;
    pub fn range<R: RangeBounds<usize>>(&self, range: R) -> Iter<'_, T>;
    pub fn range_mut<R: RangeBounds<usize>>(&mut self, range: R) -> IterMut<'_, T>;
    pub fn clear(&mut self);
    pub fn contains(&self, x: &T) -> bool where T: PartialEq<T>;
    pub fn front(&self) -> Option<&T>;
    pub fn front_mut(&mut self) -> Option<&mut T>;
    pub fn back(&self) -> Option<&T>;
    pub fn back_mut(&mut self) -> Option<&mut T>;
    pub fn pop_front(&mut self) -> Option<T>;
    pub fn pop_back(&mut self) -> Option<T>;
    pub fn pop_front_if(&mut self, predicate: impl FnOnce(&mut T) -> bool) -> Option<T>;
    pub fn pop_back_if(&mut self, predicate: impl FnOnce(&mut T) -> bool) -> Option<T>;
    pub fn push_front(&mut self, value: T);
    pub fn push_front_mut(&mut self, value: T) -> &mut T;
    pub fn push_back(&mut self, value: T);
    pub fn push_back_mut(&mut self, value: T) -> &mut T;
    pub fn swap_remove_front(&mut self, index: usize) -> Option<T>;
    pub fn swap_remove_back(&mut self, index: usize) -> Option<T>;
    pub fn insert(&mut self, index: usize, value: T);
    pub fn insert_mut(&mut self, index: usize, value: T) -> &mut T;
    pub fn remove(&mut self, index: usize) -> Option<T>;
    pub fn split_off(&mut self, at: usize) -> Self where A: Clone;
    pub fn append(&mut self, other: &mut Self);
    pub fn retain<F: FnMut(&T) -> bool>(&mut self, f: F);
    pub fn retain_mut<F: FnMut(&mut T) -> bool>(&mut self, f: F);
    pub fn resize_with(&mut self, new_len: usize, generator: impl FnMut() -> T);
    pub fn make_contiguous(&mut self) -> &mut [T];
    pub fn rotate_left(&mut self, n: usize);
    pub fn rotate_right(&mut self, n: usize);
    pub fn binary_search(&self, x: &T) -> Result<usize, usize> where T: Ord;
    pub fn binary_search_by<'a, F: FnMut(&'a T) -> Ordering>(&'a self, f: F) -> Result<usize, usize>;
    pub fn binary_search_by_key<'a, B: Ord, F: FnMut(&'a T) -> B>(&'a self, b: &B, f: F) -> Result<usize, usize>;
    pub fn partition_point<P: FnMut(&T) -> bool>(&self, pred: P) -> usize;
}
impl<T> VecDeque<T> {
    pub const fn new() -> VecDeque<T>;
    pub fn with_capacity(capacity: usize) -> VecDeque<T>;
}
impl<T: Clone, A: Allocator> VecDeque<T, A> { pub fn resize(&mut self, new_len: usize, value: T); }
impl<T: Eq, A: Allocator> Eq for VecDeque<T, A> {}
impl<T: Ord, A: Allocator> Ord for VecDeque<T, A> { fn cmp(&self, other: &Self) -> Ordering; }
impl<T: PartialEq<U>, U, A: Allocator> PartialEq<Vec<U, A>> for VecDeque<T, A> { fn eq(&self, other: &Vec<U, A>) -> bool; }
impl<T: PartialEq<U>, U, A: Allocator> PartialEq<&[U]> for VecDeque<T, A> { fn eq(&self, other: &&[U]) -> bool; }
impl<T: PartialEq<U>, U, A: Allocator, const N: usize> PartialEq<&[U; N]> for VecDeque<T, A> { fn eq(&self, other: &&[U; N]) -> bool; }
impl<T: PartialEq<U>, U, A: Allocator> PartialEq<&mut [U]> for VecDeque<T, A> { fn eq(&self, other: &&mut [U]) -> bool; }
impl<T: PartialEq<U>, U, A: Allocator, const N: usize> PartialEq<&mut [U; N]> for VecDeque<T, A> { fn eq(&self, other: &&mut [U; N]) -> bool; }
impl<T: PartialEq<U>, U, A: Allocator, const N: usize> PartialEq<[U; N]> for VecDeque<T, A> { fn eq(&self, other: &[U; N]) -> bool; }
impl<T: PartialEq, A: Allocator> PartialEq for VecDeque<T, A> { fn eq(&self, other: &Self) -> bool; }
impl<T: PartialOrd, A: Allocator> PartialOrd for VecDeque<T, A> { fn partial_cmp(&self, other: &Self) -> Option<Ordering>; }
impl<T, A: Allocator> From<Vec<T, A>> for VecDeque<T, A> { fn from(value: Vec<T, A>) -> Self; }
impl<T, const N: usize> From<[T; N]> for VecDeque<T> { fn from(value: [T; N]) -> Self; }
impl<T> Default for VecDeque<T> { fn default() -> Self; }
impl<T: Hash, A: Allocator> Hash for VecDeque<T, A> { fn hash<H: Hasher>(&self, state: &mut H); }
impl<T: Debug, A: Allocator> Debug for VecDeque<T, A> { fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result; }
impl<T, A: Allocator> Index<usize> for VecDeque<T, A> { type Output = T; fn index(&self, index: usize) -> &Self::Output; }
impl<T, A: Allocator> IndexMut<usize> for VecDeque<T, A> { fn index_mut(&mut self, index: usize) -> &mut Self::Output; }
impl<T, A: Allocator> Drop for VecDeque<T, A> { fn drop(&mut self); }
impl<'a, T, A: Allocator> IntoIterator for &'a VecDeque<T, A> { type Item = &'a T; type IntoIter = Iter<'a, T>; fn into_iter(self) -> Self::IntoIter; }
impl<'a, T, A: Allocator> IntoIterator for &'a mut VecDeque<T, A> { type Item = &'a mut T; type IntoIter = IterMut<'a, T>; fn into_iter(self) -> Self::IntoIter; }
impl<T, A: Allocator> IntoIterator for VecDeque<T, A> { type Item = T; type IntoIter = IntoIter<T, A>; fn into_iter(self) -> Self::IntoIter; }
impl<T> FromIterator<T> for VecDeque<T> { fn from_iter<I: IntoIterator<Item = T>>(iter: I) -> Self; }
impl<'a, T: 'a + Copy, A: Allocator> Extend<&'a T> for VecDeque<T, A> { fn extend<I: IntoIterator<Item = &'a T>>(&mut self, iter: I); }
impl<T, A: Allocator> Extend<T> for VecDeque<T, A> { fn extend<I: IntoIterator<Item = T>>(&mut self, iter: I); }

#[derive(Debug)]
pub struct Iter<'a, T: 'a>(&'a T);
impl<T> Clone for Iter<'_, T> { fn clone(&self) -> Self; }
impl<T> Default for Iter<'_, T> { fn default() -> Self; }
impl<'a, T> Iterator for Iter<'a, T> { type Item = &'a T; fn next(&mut self) -> Option<Self::Item>; }
impl<'a, T> DoubleEndedIterator for Iter<'a, T> { fn next_back(&mut self) -> Option<Self::Item>; }
impl<T> ExactSizeIterator for Iter<'_, T> {}
impl<T> FusedIterator for Iter<'_, T> {}

#[derive(Debug)]
pub struct IterMut<'a, T: 'a>(&'a mut T);
impl<T> Default for IterMut<'_, T> { fn default() -> Self; }
impl<'a, T> Iterator for IterMut<'a, T> { type Item = &'a mut T; fn next(&mut self) -> Option<Self::Item>; }
impl<'a, T> DoubleEndedIterator for IterMut<'a, T> { fn next_back(&mut self) -> Option<Self::Item>; }
impl<T> ExactSizeIterator for IterMut<'_, T> {}
impl<T> FusedIterator for IterMut<'_, T> {}

#[derive(Clone)]
pub struct IntoIter<T, A: Allocator = Global>(PhantomData<T>, PhantomData<A>);
impl<T: Debug, A: Allocator> Debug for IntoIter<T, A> { fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result; }
impl<T, A: Allocator> Iterator for IntoIter<T, A> { type Item = T; fn next(&mut self) -> Option<Self::Item>; }
impl<T, A: Allocator> DoubleEndedIterator for IntoIter<T, A> { fn next_back(&mut self) -> Option<Self::Item>; }
impl<T, A: Allocator> ExactSizeIterator for IntoIter<T, A> {}
impl<T, A: Allocator> FusedIterator for IntoIter<T, A> {}
