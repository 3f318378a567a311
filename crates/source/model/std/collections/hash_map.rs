//! Hash maps.

use alloc_crate::alloc::Global;
use core::fmt;
use core::alloc::Allocator;
use core::borrow::Borrow;
use core::fmt::{Debug, Formatter};
use core::hash::{BuildHasher, Hash};
use core::iter::FusedIterator;
use core::marker::PhantomData;
use core::ops::Index;
use core::panic::{RefUnwindSafe, UnwindSafe};

pub use crate::hash::{DefaultHasher, RandomState};

#[derive(Clone)]
pub struct HashMap<K, V, S = RandomState, A: Allocator = Global>(PhantomData<K>, PhantomData<V>, PhantomData<S>, PhantomData<A>, &'static mut ());
impl<K, V> HashMap<K, V, RandomState> {
    pub fn new() -> HashMap<K, V, RandomState>;
    pub fn with_capacity(capacity: usize) -> HashMap<K, V, RandomState>;
}
impl<K, V, S> HashMap<K, V, S> {
    pub const fn with_hasher(hash_builder: S) -> HashMap<K, V, S>;
    pub fn with_capacity_and_hasher(capacity: usize, hasher: S) -> HashMap<K, V, S>;
}
impl<K, V, S, A: Allocator> HashMap<K, V, S, A> {
    pub fn capacity(&self) -> usize;
    pub fn keys(&self) -> Keys<'_, K, V>;
    pub fn values(&self) -> Values<'_, K, V>;
    pub fn values_mut(&mut self) -> ValuesMut<'_, K, V>;
    pub fn iter(&self) -> Iter<'_, K, V>;
    pub fn iter_mut(&mut self) -> IterMut<'_, K, V>;
    pub fn len(&self) -> usize;
    pub fn is_empty(&self) -> bool;
    pub fn retain<F: FnMut(&K, &mut V) -> bool>(&mut self, f: F);
    pub fn clear(&mut self);
    pub fn hasher(&self) -> &S;
}
impl<K: Eq + Hash, V, S: BuildHasher, A: Allocator> HashMap<K, V, S, A> {
    pub fn reserve(&mut self, additional: usize);
    pub fn shrink_to_fit(&mut self);
    pub fn shrink_to(&mut self, min_capacity: usize);
    pub fn entry(&mut self, key: K) -> Entry<'_, K, V, A>;
    pub fn get<Q: Hash + Eq + ?Sized>(&self, k: &Q) -> Option<&V> where K: Borrow<Q>;
    pub fn get_key_value<Q: Hash + Eq + ?Sized>(&self, k: &Q) -> Option<(&K, &V)> where K: Borrow<Q>;
    pub fn get_disjoint_mut<Q: Hash + Eq + ?Sized, const N: usize>(&mut self, ks: [&Q; N]) -> [Option<&mut V>; N] where K: Borrow<Q>;
    pub unsafe fn get_disjoint_unchecked_mut<Q: Hash + Eq + ?Sized, const N: usize>(&mut self, ks: [&Q; N]) -> [Option<&mut V>; N] where K: Borrow<Q>;
    pub fn contains_key<Q: Hash + Eq + ?Sized>(&self, k: &Q) -> bool where K: Borrow<Q>;
    pub fn get_mut<Q: Hash + Eq + ?Sized>(&mut self, k: &Q) -> Option<&mut V> where K: Borrow<Q>;
    pub fn insert(&mut self, k: K, v: V) -> Option<V>;
    pub fn remove<Q: Hash + Eq + ?Sized>(&mut self, k: &Q) -> Option<V> where K: Borrow<Q>;
    pub fn remove_entry<Q: Hash + Eq + ?Sized>(&mut self, k: &Q) -> Option<(K, V)> where K: Borrow<Q>;
}
impl<K: Eq + Hash, V: Eq, S: BuildHasher, A: Allocator> Eq for HashMap<K, V, S, A> {}
impl<K: Eq + Hash, V: PartialEq, S: BuildHasher, A: Allocator> PartialEq for HashMap<K, V, S, A> { fn eq(&self, other: &Self) -> bool; }
impl<K: Eq + Hash, V, const N: usize> From<[(K, V); N]> for HashMap<K, V, RandomState> { fn from(value: [(K, V); N]) -> Self; }
impl<K, V, S: Default> Default for HashMap<K, V, S> { fn default() -> Self; }
impl<K: Debug, V: Debug, S, A: Allocator> Debug for HashMap<K, V, S, A> { fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result; }
impl<K: Eq + Hash + Borrow<Q>, Q: Eq + Hash + ?Sized, V, S: BuildHasher, A: Allocator> Index<&Q> for HashMap<K, V, S, A> { type Output = V; fn index(&self, index: &Q) -> &Self::Output; }
impl<'a, K, V, S, A: Allocator> IntoIterator for &'a HashMap<K, V, S, A> { type Item = (&'a K, &'a V); type IntoIter = Iter<'a, K, V>; fn into_iter(self) -> Self::IntoIter; }
impl<'a, K, V, S, A: Allocator> IntoIterator for &'a mut HashMap<K, V, S, A> { type Item = (&'a K, &'a mut V); type IntoIter = IterMut<'a, K, V>; fn into_iter(self) -> Self::IntoIter; }
impl<K, V, S, A: Allocator> IntoIterator for HashMap<K, V, S, A> { type Item = (K, V); type IntoIter = IntoIter<K, V, A>; fn into_iter(self) -> Self::IntoIter; }
impl<K: Eq + Hash, V, S: BuildHasher + Default> FromIterator<(K, V)> for HashMap<K, V, S> { fn from_iter<T: IntoIterator<Item = (K, V)>>(iter: T) -> Self; }
impl<'a, K: Eq + Hash + Copy, V: Copy, S: BuildHasher, A: Allocator> Extend<(&'a K, &'a V)> for HashMap<K, V, S, A> { fn extend<T: IntoIterator<Item = (&'a K, &'a V)>>(&mut self, iter: T); }
impl<K: Eq + Hash, V, S: BuildHasher, A: Allocator> Extend<(K, V)> for HashMap<K, V, S, A> { fn extend<T: IntoIterator<Item = (K, V)>>(&mut self, iter: T); }
impl<K: UnwindSafe, V: UnwindSafe, S: UnwindSafe> UnwindSafe for HashMap<K, V, S> {}

pub enum Entry<'a, K: 'a, V: 'a, A: Allocator = Global> { Occupied(OccupiedEntry<'a, K, V, A>), Vacant(VacantEntry<'a, K, V, A>) }
impl<'a, K, V, A: Allocator> Entry<'a, K, V, A> {
    pub fn or_insert(self, default: V) -> &'a mut V;
    pub fn or_insert_with<F: FnOnce() -> V>(self, default: F) -> &'a mut V;
    pub fn or_insert_with_key<F: FnOnce(&K) -> V>(self, default: F) -> &'a mut V;
    pub fn key(&self) -> &K;
    pub fn and_modify<F: FnOnce(&mut V)>(self, f: F) -> Self;
    pub fn insert_entry(self, value: V) -> OccupiedEntry<'a, K, V, A>;
}
impl<'a, K, V: Default> Entry<'a, K, V> { pub fn or_default(self) -> &'a mut V; }
impl<K: Debug, V: Debug> Debug for Entry<'_, K, V> { fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result; }

pub struct OccupiedEntry<'a, K: 'a, V: 'a, A: Allocator = Global>(&'a mut K, &'a mut V, &'a mut A);
impl<'a, K, V, A: Allocator> OccupiedEntry<'a, K, V, A> {
    pub fn key(&self) -> &K;
    pub fn remove_entry(self) -> (K, V);
    pub fn get(&self) -> &V;
    pub fn get_mut(&mut self) -> &mut V;
    pub fn into_mut(self) -> &'a mut V;
    pub fn insert(&mut self, value: V) -> V;
    pub fn remove(self) -> V;
}
impl<K: Debug, V: Debug, A: Allocator> Debug for OccupiedEntry<'_, K, V, A> { fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result; }

pub struct VacantEntry<'a, K: 'a, V: 'a, A: Allocator = Global>(K, &'a mut V, &'a mut A);
impl<'a, K: 'a, V: 'a, A: Allocator> VacantEntry<'a, K, V, A> {
    pub fn key(&self) -> &K;
    pub fn into_key(self) -> K;
    pub fn insert(self, value: V) -> &'a mut V;
    pub fn insert_entry(self, value: V) -> OccupiedEntry<'a, K, V, A>;
}
impl<K: Debug, V, A: Allocator> Debug for VacantEntry<'_, K, V, A> { fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result; }

#[derive(Debug)]
pub struct Iter<'a, K: 'a, V: 'a>(&'a K, &'a V);
impl<K, V> Clone for Iter<'_, K, V> { fn clone(&self) -> Self; }
impl<K, V> Default for Iter<'_, K, V> { fn default() -> Self; }
impl<'a, K, V> Iterator for Iter<'a, K, V> { type Item = (&'a K, &'a V); fn next(&mut self) -> Option<Self::Item>; }
impl<K, V> ExactSizeIterator for Iter<'_, K, V> {}
impl<K, V> FusedIterator for Iter<'_, K, V> {}

#[derive(Debug)]
pub struct IterMut<'a, K: 'a, V: 'a>(&'a mut K, &'a mut V);
impl<K, V> Default for IterMut<'_, K, V> { fn default() -> Self; }
impl<'a, K, V> Iterator for IterMut<'a, K, V> { type Item = (&'a K, &'a mut V); fn next(&mut self) -> Option<Self::Item>; }
impl<K, V> ExactSizeIterator for IterMut<'_, K, V> {}
impl<K, V> FusedIterator for IterMut<'_, K, V> {}

pub struct IntoIter<K, V, A: Allocator = Global>(PhantomData<K>, PhantomData<V>, PhantomData<A>);
impl<K, V> Default for IntoIter<K, V> { fn default() -> Self; }
impl<K: Debug, V: Debug, A: Allocator> Debug for IntoIter<K, V, A> { fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result; }
impl<K, V, A: Allocator> Iterator for IntoIter<K, V, A> { type Item = (K, V); fn next(&mut self) -> Option<Self::Item>; }
impl<K, V, A: Allocator> ExactSizeIterator for IntoIter<K, V, A> {}
impl<K, V, A: Allocator> FusedIterator for IntoIter<K, V, A> {}
impl<K: UnwindSafe + RefUnwindSafe, V: UnwindSafe + RefUnwindSafe, A: Allocator + UnwindSafe> UnwindSafe for IntoIter<K, V, A> {}

pub struct Keys<'a, K: 'a, V: 'a>(&'a K, &'a V);
impl<K, V> Clone for Keys<'_, K, V> { fn clone(&self) -> Self; }
impl<K, V> Default for Keys<'_, K, V> { fn default() -> Self; }
impl<K: Debug, V> Debug for Keys<'_, K, V> { fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result; }
impl<'a, K, V> Iterator for Keys<'a, K, V> { type Item = &'a K; fn next(&mut self) -> Option<Self::Item>; }
impl<K, V> ExactSizeIterator for Keys<'_, K, V> {}
impl<K, V> FusedIterator for Keys<'_, K, V> {}

pub struct Values<'a, K: 'a, V: 'a>(&'a K, &'a V);
impl<K, V> Clone for Values<'_, K, V> { fn clone(&self) -> Self; }
impl<K, V> Default for Values<'_, K, V> { fn default() -> Self; }
impl<K, V: Debug> Debug for Values<'_, K, V> { fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result; }
impl<'a, K, V> Iterator for Values<'a, K, V> { type Item = &'a V; fn next(&mut self) -> Option<Self::Item>; }
impl<K, V> ExactSizeIterator for Values<'_, K, V> {}
impl<K, V> FusedIterator for Values<'_, K, V> {}

pub struct ValuesMut<'a, K: 'a, V: 'a>(&'a mut K, &'a mut V);
impl<K, V> Default for ValuesMut<'_, K, V> { fn default() -> Self; }
impl<K, V: Debug> Debug for ValuesMut<'_, K, V> { fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result; }
impl<'a, K, V> Iterator for ValuesMut<'a, K, V> { type Item = &'a mut V; fn next(&mut self) -> Option<Self::Item>; }
impl<K, V> ExactSizeIterator for ValuesMut<'_, K, V> {}
impl<K, V> FusedIterator for ValuesMut<'_, K, V> {}
