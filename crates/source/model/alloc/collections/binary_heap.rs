//! Priority queues.

use core::fmt;
use core::alloc::Allocator;
use core::fmt::{Debug, Formatter};
use core::iter::FusedIterator;
use core::marker::PhantomData;
use crate::alloc::Global;
use crate::vec::Vec;

#[derive(Clone)]
pub struct BinaryHeap<T, A: Allocator = Global>(PhantomData<T>, PhantomData<A>);
impl<T> BinaryHeap<T> {
    pub const fn new() -> BinaryHeap<T>;
    pub fn with_capacity(capacity: usize) -> BinaryHeap<T>;
}
impl<T, A: Allocator> BinaryHeap<T, A> {
    pub fn iter(&self) -> Iter<'_, T>;
    pub fn peek(&self) -> Option<&T>;
    pub fn capacity(&self) -> usize;
    pub fn reserve_exact(&mut self, additional: usize);
    pub fn reserve(&mut self, additional: usize);
    pub fn shrink_to_fit(&mut self);
    pub fn shrink_to(&mut self, min_capacity: usize);
    pub fn as_slice(&self) -> &[T];
    pub fn into_vec(self) -> Vec<T, A>;
    pub fn len(&self) -> usize;
    pub fn is_empty(&self) -> bool;
    pub fn clear(&mut self);
}
impl<T: Ord, A: Allocator> BinaryHeap<T, A> {
    pub fn pop(&mut self) -> Option<T>;
    pub fn push(&mut self, item: T);
    pub fn into_sorted_vec(self) -> Vec<T, A>;
    pub fn append(&mut self, other: &mut Self);
    pub fn retain<F: FnMut(&T) -> bool>(&mut self, f: F);
}
impl<T: Ord, A: Allocator> From<Vec<T, A>> for BinaryHeap<T, A> { fn from(value: Vec<T, A>) -> Self; }
impl<T: Ord, const N: usize> From<[T; N]> for BinaryHeap<T> { fn from(value: [T; N]) -> Self; }
impl<T> Default for BinaryHeap<T> { fn default() -> Self; }
impl<T: Debug, A: Allocator> Debug for BinaryHeap<T, A> { fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result; }
impl<'a, T, A: Allocator> IntoIterator for &'a BinaryHeap<T, A> { type Item = &'a T; type IntoIter = Iter<'a, T>; fn into_iter(self) -> Self::IntoIter; }
impl<T, A: Allocator> IntoIterator for BinaryHeap<T, A> { type Item = T; type IntoIter = IntoIter<T, A>; fn into_iter(self) -> Self::IntoIter; }
impl<T: Ord> FromIterator<T> for BinaryHeap<T> { fn from_iter<I: IntoIterator<Item = T>>(iter: I) -> Self; }
impl<'a, T: 'a + Ord + Copy, A: Allocator> Extend<&'a T> for BinaryHeap<T, A> { fn extend<I: IntoIterator<Item = &'a T>>(&mut self, iter: I); }
impl<T: Ord, A: Allocator> Extend<T> for BinaryHeap<T, A> { fn extend<I: IntoIterator<Item = T>>(&mut self, iter: I); }

#[derive(Debug)]
pub struct Iter<'a, T: 'a>(&'a T);
impl<T> Clone for Iter<'_, T> { fn clone(&self) -> Self; }
impl<T> Default for Iter<'_, T> { fn default() -> Self; }
impl<'a, T> Iterator for Iter<'a, T> { type Item = &'a T; fn next(&mut self) -> Option<Self::Item>; }
impl<'a, T> DoubleEndedIterator for Iter<'a, T> { fn next_back(&mut self) -> Option<Self::Item>; }
impl<T> ExactSizeIterator for Iter<'_, T> {}
impl<T> FusedIterator for Iter<'_, T> {}

#[derive(Clone)]
pub struct IntoIter<T, A: Allocator = Global>(PhantomData<T>, PhantomData<A>);
impl<T> Default for IntoIter<T> { fn default() -> Self; }
impl<T: Debug, A: Allocator> Debug for IntoIter<T, A> { fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result; }
impl<T, A: Allocator> Iterator for IntoIter<T, A> { type Item = T; fn next(&mut self) -> Option<Self::Item>; }
impl<T, A: Allocator> DoubleEndedIterator for IntoIter<T, A> { fn next_back(&mut self) -> Option<Self::Item>; }
impl<T, A: Allocator> ExactSizeIterator for IntoIter<T, A> {}
impl<T, A: Allocator> FusedIterator for IntoIter<T, A> {}
