//! Iterators over slices.

use crate::iter::FusedIterator;

#[derive(Debug)]
pub struct Iter<'a, T: 'a>(&'a T);
impl<'a, T> Iter<'a, T> { pub fn as_slice(&self) -> &'a [T]; }
unsafe impl<T: Sync> Send for Iter<'_, T> {}
unsafe impl<T: Sync> Sync for Iter<'_, T> {}
impl<T> Clone for Iter<'_, T> { fn clone(&self) -> Self; }
impl<T> AsRef<[T]> for Iter<'_, T> { fn as_ref(&self) -> &[T]; }
impl<T> Default for Iter<'_, T> { fn default() -> Self; }
impl<'a, T> Iterator for Iter<'a, T> { type Item = &'a T; fn next(&mut self) -> Option<Self::Item>; }
impl<'a, T> DoubleEndedIterator for Iter<'a, T> { fn next_back(&mut self) -> Option<Self::Item>; }
impl<T> ExactSizeIterator for Iter<'_, T> {}
impl<T> FusedIterator for Iter<'_, T> {}

#[derive(Debug)]
pub struct IterMut<'a, T: 'a>(&'a T, &'a mut ());
impl<'a, T> IterMut<'a, T> {
    pub fn into_slice(self) -> &'a mut [T];
    pub fn as_slice(&self) -> &[T];
}
unsafe impl<T: Send> Send for IterMut<'_, T> {}
unsafe impl<T: Sync> Sync for IterMut<'_, T> {}
impl<T> AsRef<[T]> for IterMut<'_, T> { fn as_ref(&self) -> &[T]; }
impl<T> Default for IterMut<'_, T> { fn default() -> Self; }
impl<'a, T> Iterator for IterMut<'a, T> { type Item = &'a mut T; fn next(&mut self) -> Option<Self::Item>; }
impl<'a, T> DoubleEndedIterator for IterMut<'a, T> { fn next_back(&mut self) -> Option<Self::Item>; }
impl<T> ExactSizeIterator for IterMut<'_, T> {}
impl<T> FusedIterator for IterMut<'_, T> {}

#[derive(Debug)]
pub struct Chunks<'a, T: 'a>(&'a T);
impl<T> Clone for Chunks<'_, T> { fn clone(&self) -> Self; }
impl<'a, T> Iterator for Chunks<'a, T> { type Item = &'a [T]; fn next(&mut self) -> Option<Self::Item>; }
impl<'a, T> DoubleEndedIterator for Chunks<'a, T> { fn next_back(&mut self) -> Option<Self::Item>; }
impl<T> ExactSizeIterator for Chunks<'_, T> {}
impl<T> FusedIterator for Chunks<'_, T> {}

#[derive(Debug)]
pub struct ChunksMut<'a, T: 'a>(&'a T, &'a mut ());
unsafe impl<T: Send> Send for ChunksMut<'_, T> {}
unsafe impl<T: Sync> Sync for ChunksMut<'_, T> {}
impl<'a, T> Iterator for ChunksMut<'a, T> { type Item = &'a mut [T]; fn next(&mut self) -> Option<Self::Item>; }
impl<'a, T> DoubleEndedIterator for ChunksMut<'a, T> { fn next_back(&mut self) -> Option<Self::Item>; }
impl<T> ExactSizeIterator for ChunksMut<'_, T> {}
impl<T> FusedIterator for ChunksMut<'_, T> {}

#[derive(Debug)]
pub struct ChunksExact<'a, T: 'a>(&'a T);
impl<'a, T> ChunksExact<'a, T> { pub fn remainder(&self) -> &'a [T]; }
impl<T> Clone for ChunksExact<'_, T> { fn clone(&self) -> Self; }
impl<'a, T> Iterator for ChunksExact<'a, T> { type Item = &'a [T]; fn next(&mut self) -> Option<Self::Item>; }
impl<'a, T> DoubleEndedIterator for ChunksExact<'a, T> { fn next_back(&mut self) -> Option<Self::Item>; }
impl<T> ExactSizeIterator for ChunksExact<'_, T> {}
impl<T> FusedIterator for ChunksExact<'_, T> {}

#[derive(Debug)]
pub struct Windows<'a, T: 'a>(&'a T);
impl<T> Clone for Windows<'_, T> { fn clone(&self) -> Self; }
impl<'a, T> Iterator for Windows<'a, T> { type Item = &'a [T]; fn next(&mut self) -> Option<Self::Item>; }
impl<'a, T> DoubleEndedIterator for Windows<'a, T> { fn next_back(&mut self) -> Option<Self::Item>; }
impl<T> ExactSizeIterator for Windows<'_, T> {}
impl<T> FusedIterator for Windows<'_, T> {}
