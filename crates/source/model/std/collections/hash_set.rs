//! Hash sets.

use alloc_crate::alloc::Global;
use core::fmt;
use core::alloc::Allocator;
use core::borrow::Borrow;
use core::fmt::{Debug, Formatter};
use core::hash::{BuildHasher, Hash};
use core::iter::FusedIterator;
use core::marker::PhantomData;
use core::ops::{BitAnd, BitOr, BitXor, Sub};
use core::panic::{RefUnwindSafe, UnwindSafe};
use crate::hash::RandomState;

#[derive(Clone)]
pub struct HashSet<T, S = RandomState, A: Allocator = Global>(PhantomData<T>, PhantomData<S>, PhantomData<A>);
impl<T> HashSet<T, RandomState> {
    pub fn new() -> HashSet<T, RandomState>;
    pub fn with_capacity(capacity: usize) -> HashSet<T, RandomState>;
}
impl<T, S> HashSet<T, S> {
    pub const fn with_hasher(hasher: S) -> HashSet<T, S>;
    pub fn with_capacity_and_hasher(capacity: usize, hasher: S) -> HashSet<T, S>;
}
impl<T, S, A: Allocator> HashSet<T, S, A> {
    pub fn capacity(&self) -> usize;
    pub fn iter(&self) -> Iter<'_, T>;
    pub fn len(&self) -> usize;
    pub fn is_empty(&self) -> bool;
    pub fn retain<F: FnMut(&T) -> bool>(&mut self, f: F);
    pub fn clear(&mut self);
    pub fn hasher(&self) -> &S;
}
impl<T: Eq + Hash, S: BuildHasher, A: Allocator> HashSet<T, S, A> {
    pub fn reserve(&mut self, additional: usize);
    pub fn shrink_to_fit(&mut self);
    pub fn shrink_to(&mut self, min_capacity: usize);
    pub fn contains<Q: Hash + Eq + ?Sized>(&self, value: &Q) -> bool where T: Borrow<Q>;
    pub fn get<Q: Hash + Eq + ?Sized>(&self, value: &Q) -> Option<&T> where T: Borrow<Q>;
    pub fn is_disjoint(&self, other: &HashSet<T, S, A>) -> bool;
    pub fn is_subset(&self, other: &HashSet<T, S, A>) -> bool;
    pub fn is_superset(&self, other: &HashSet<T, S, A>) -> bool;
    pub fn insert(&mut self, value: T) -> bool;
    pub fn replace(&mut self, value: T) -> Option<T>;
    pub fn remove<Q: Hash + Eq + ?Sized>(&mut self, value: &Q) -> bool where T: Borrow<Q>;
    pub fn take<Q: Hash + Eq + ?Sized>(&mut self, value: &Q) -> Option<T> where T: Borrow<Q>;
}
impl<T: Eq + Hash, S: BuildHasher, A: Allocator> Eq for HashSet<T, S, A> {}
impl<T: Eq + Hash, S: BuildHasher, A: Allocator> PartialEq for HashSet<T, S, A> { fn eq(&self, other: &Self) -> bool; }
impl<T: Eq + Hash, const N: usize> From<[T; N]> for HashSet<T, RandomState> { fn from(value: [T; N]) -> Self; }
impl<T, S: Default> Default for HashSet<T, S> { fn default() -> Self; }
impl<T: Debug, S, A: Allocator> Debug for HashSet<T, S, A> { fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result; }
impl<T: Eq + Hash + Clone, S: BuildHasher + Default> Sub<&HashSet<T, S>> for &HashSet<T, S> { type Output = HashSet<T, S>; fn sub(self, rhs: &HashSet<T, S>) -> Self::Output; }
impl<T: Eq + Hash + Clone, S: BuildHasher + Default> BitAnd<&HashSet<T, S>> for &HashSet<T, S> { type Output = HashSet<T, S>; fn bitand(self, rhs: &HashSet<T, S>) -> Self::Output; }
impl<T: Eq + Hash + Clone, S: BuildHasher + Default> BitOr<&HashSet<T, S>> for &HashSet<T, S> { type Output = HashSet<T, S>; fn bitor(self, rhs: &HashSet<T, S>) -> Self::Output; }
impl<T: Eq + Hash + Clone, S: BuildHasher + Default> BitXor<&HashSet<T, S>> for &HashSet<T, S> { type Output = HashSet<T, S>; fn bitxor(self, rhs: &HashSet<T, S>) -> Self::Output; }
impl<'a, T, S, A: Allocator> IntoIterator for &'a HashSet<T, S, A> { type Item = &'a T; type IntoIter = Iter<'a, T>; fn into_iter(self) -> Self::IntoIter; }
impl<T, S, A: Allocator> IntoIterator for HashSet<T, S, A> { type Item = T; type IntoIter = IntoIter<T, A>; fn into_iter(self) -> Self::IntoIter; }
impl<T: Eq + Hash, S: BuildHasher + Default> FromIterator<T> for HashSet<T, S> { fn from_iter<I: IntoIterator<Item = T>>(iter: I) -> Self; }
impl<'a, T: 'a + Eq + Hash + Copy, S: BuildHasher, A: Allocator> Extend<&'a T> for HashSet<T, S, A> { fn extend<I: IntoIterator<Item = &'a T>>(&mut self, iter: I); }
impl<T: Eq + Hash, S: BuildHasher, A: Allocator> Extend<T> for HashSet<T, S, A> { fn extend<I: IntoIterator<Item = T>>(&mut self, iter: I); }

#[derive(Debug)]
pub struct Iter<'a, K: 'a>(&'a K);
impl<K> Clone for Iter<'_, K> { fn clone(&self) -> Self; }
impl<K> Default for Iter<'_, K> { fn default() -> Self; }
impl<'a, K> Iterator for Iter<'a, K> { type Item = &'a K; fn next(&mut self) -> Option<Self::Item>; }
impl<K> ExactSizeIterator for Iter<'_, K> {}
impl<K> FusedIterator for Iter<'_, K> {}

pub struct IntoIter<K, A: Allocator = Global>(PhantomData<K>, PhantomData<A>);
impl<K> Default for IntoIter<K> { fn default() -> Self; }
impl<K: Debug, A: Allocator> Debug for IntoIter<K, A> { fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result; }
impl<K, A: Allocator> Iterator for IntoIter<K, A> { type Item = K; fn next(&mut self) -> Option<Self::Item>; }
impl<K, A: Allocator> ExactSizeIterator for IntoIter<K, A> {}
impl<K, A: Allocator> FusedIterator for IntoIter<K, A> {}
impl<K: UnwindSafe + RefUnwindSafe, A: Allocator + UnwindSafe> UnwindSafe for IntoIter<K, A> {}
