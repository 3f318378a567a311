//! Ordered maps.

use core::fmt;
use core::alloc::Allocator;
use core::borrow::Borrow;
use core::cmp::Ordering;
use core::fmt::{Debug, Formatter};
use core::hash::{Hash, Hasher};
use core::iter::FusedIterator;
use core::marker::PhantomData;
use core::ops::Index;
use core::panic::{RefUnwindSafe, UnwindSafe};
use crate::alloc::Global;

pub struct BTreeMap<K, V, A: Allocator + Clone = Global>(PhantomData<K>, PhantomData<V>, PhantomData<A>);
impl<K, V> BTreeMap<K, V> { pub const fn new() -> BTreeMap<K, V>; }
impl<K, V, A: Allocator + Clone> BTreeMap<K, V, A> {
    pub fn clear(&mut self);
    pub fn get<Q: Ord + ?Sized>(&self, key: &Q) -> Option<&V> where K: Borrow<Q> + Ord;
    pub fn get_key_value<Q: Ord + ?Sized>(&self, k: &Q) -> Option<(&K, &V)> where K: Borrow<Q> + Ord;
    pub fn first_key_value(&self) -> Option<(&K, &V)> where K: Ord;
    pub fn first_entry(&mut self) -> Option<OccupiedEntry<'_, K, V, A>> where K: Ord;
    pub fn pop_first(&mut self) -> Option<(K, V)> where K: Ord;
    pub fn last_key_value(&self) -> Option<(&K, &V)> where K: Ord;
    pub fn last_entry(&mut self) -> Option<OccupiedEntry<'_, K, V, A>> where K: Ord;
    pub fn pop_last(&mut self) -> Option<(K, V)> where K: Ord;
    pub fn contains_key<Q: Ord + ?Sized>(&self, key: &Q) -> bool where K: Borrow<Q> + Ord;
    pub fn get_mut<Q: Ord + ?Sized>(&mut self, key: &Q) -> Option<&mut V> where K: Borrow<Q> + Ord;
    pub fn insert(&mut self, key: K, value: V) -> Option<V> where K: Ord;
    pub fn remove<Q: Ord + ?Sized>(&mut self, key: &Q) -> Option<V> where K: Borrow<Q> + Ord;
    pub fn remove_entry<Q: Ord + ?Sized>(&mut self, key: &Q) -> Option<(K, V)> where K: Borrow<Q> + Ord;
    pub fn retain<F: FnMut(&K, &mut V) -> bool>(&mut self, f: F) where K: Ord;
    pub fn append(&mut self, other: &mut Self) where K: Ord, A: Clone;
    pub fn entry(&mut self, key: K) -> Entry<'_, K, V, A> where K: Ord;
    pub fn split_off<Q: ?Sized + Ord>(&mut self, key: &Q) -> Self where K: Borrow<Q> + Ord, A: Clone;
    pub fn iter(&self) -> Iter<'_, K, V>;
    pub fn iter_mut(&mut self) -> IterMut<'_, K, V>;
    pub fn keys(&self) -> Keys<'_, K, V>;
    pub fn values(&self) -> Values<'_, K, V>;
    pub fn values_mut(&mut self) -> ValuesMut<'_, K, V>;
    pub fn len(&self) -> usize;
    pub fn is_empty(&self) -> bool;
}
impl<K, V, A: Allocator + Clone + Unpin> Unpin for BTreeMap<K, V, A> {}
impl<K: Clone, V: Clone, A: Allocator + Clone> Clone for BTreeMap<K, V, A> { fn clone(&self) -> Self; }
impl<K: Eq, V: Eq, A: Allocator + Clone> Eq for BTreeMap<K, V, A> {}
impl<K: Ord, V: Ord, A: Allocator + Clone> Ord for BTreeMap<K, V, A> { fn cmp(&self, other: &Self) -> Ordering; }
impl<K: PartialEq, V: PartialEq, A: Allocator + Clone> PartialEq for BTreeMap<K, V, A> { fn eq(&self, other: &Self) -> bool; }
impl<K: PartialOrd, V: PartialOrd, A: Allocator + Clone> PartialOrd for BTreeMap<K, V, A> { fn partial_cmp(&self, other: &Self) -> Option<Ordering>; }
impl<K: Ord, V, const N: usize> From<[(K, V); N]> for BTreeMap<K, V> { fn from(value: [(K, V); N]) -> Self; }
impl<K, V> Default for BTreeMap<K, V> { fn default() -> Self; }
impl<K: Hash, V: Hash, A: Allocator + Clone> Hash for BTreeMap<K, V, A> { fn hash<H: Hasher>(&self, state: &mut H); }
impl<K: Debug, V: Debug, A: Allocator + Clone> Debug for BTreeMap<K, V, A> { fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result; }
impl<K: Borrow<Q> + Ord, Q: Ord + ?Sized, V, A: Allocator + Clone> Index<&Q> for BTreeMap<K, V, A> { type Output = V; fn index(&self, index: &Q) -> &Self::Output; }
impl<K, V, A: Allocator + Clone> Drop for BTreeMap<K, V, A> { fn drop(&mut self); }
impl<'a, K, V, A: Allocator + Clone> IntoIterator for &'a BTreeMap<K, V, A> { type Item = (&'a K, &'a V); type IntoIter = Iter<'a, K, V>; fn into_iter(self) -> Self::IntoIter; }
impl<'a, K, V, A: Allocator + Clone> IntoIterator for &'a mut BTreeMap<K, V, A> { type Item = (&'a K, &'a mut V); type IntoIter = IterMut<'a, K, V>; fn into_iter(self) -> Self::IntoIter; }
impl<K, V, A: Allocator + Clone> IntoIterator for BTreeMap<K, V, A> { type Item = (K, V); type IntoIter = IntoIter<K, V, A>; fn into_iter(self) -> Self::IntoIter; }
impl<K: Ord, V> FromIterator<(K, V)> for BTreeMap<K, V> { fn from_iter<T: IntoIterator<Item = (K, V)>>(iter: T) -> Self; }
impl<'a, K: Ord + Copy, V: Copy, A: Allocator + Clone> Extend<(&'a K, &'a V)> for BTreeMap<K, V, A> { fn extend<T: IntoIterator<Item = (&'a K, &'a V)>>(&mut self, iter: T); }
impl<K: Ord, V, A: Allocator + Clone> Extend<(K, V)> for BTreeMap<K, V, A> { fn extend<T: IntoIterator<Item = (K, V)>>(&mut self, iter: T); }
impl<K: RefUnwindSafe, V: RefUnwindSafe, A: UnwindSafe + Allocator + Clone> UnwindSafe for BTreeMap<K, V, A> {}

pub enum Entry<'a, K: 'a, V: 'a, A: Allocator + Clone = Global> { Vacant(VacantEntry<'a, K, V, A>), Occupied(OccupiedEntry<'a, K, V, A>) }
impl<'a, K: Ord, V, A: Allocator + Clone> Entry<'a, K, V, A> {
    pub fn or_insert(self, default: V) -> &'a mut V;
    pub fn or_insert_with<F: FnOnce() -> V>(self, default: F) -> &'a mut V;
    pub fn or_insert_with_key<F: FnOnce(&K) -> V>(self, default: F) -> &'a mut V;
    pub fn key(&self) -> &K;
    pub fn and_modify<F: FnOnce(&mut V)>(self, f: F) -> Self;
    pub fn insert_entry(self, value: V) -> OccupiedEntry<'a, K, V, A>;
}
impl<'a, K: Ord, V: Default, A: Allocator + Clone> Entry<'a, K, V, A> { pub fn or_default(self) -> &'a mut V; }
impl<K: Debug + Ord, V: Debug, A: Allocator + Clone> Debug for Entry<'_, K, V, A> { fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result; }

pub struct OccupiedEntry<'a, K, V, A: Allocator + Clone = Global>(&'a mut K, &'a mut V, &'a mut A);
impl<'a, K: Ord, V, A: Allocator + Clone> OccupiedEntry<'a, K, V, A> {
    pub fn key(&self) -> &K;
    pub fn remove_entry(self) -> (K, V);
    pub fn get(&self) -> &V;
    pub fn get_mut(&mut self) -> &mut V;
    pub fn into_mut(self) -> &'a mut V;
    pub fn insert(&mut self, value: V) -> V;
    pub fn remove(self) -> V;
}
impl<K: Debug + Ord, V: Debug, A: Allocator + Clone> Debug for OccupiedEntry<'_, K, V, A> { fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result; }

pub struct VacantEntry<'a, K, V, A: Allocator + Clone = Global>(&'a mut K, &'a mut V, &'a mut A);
impl<'a, K: Ord, V, A: Allocator + Clone> VacantEntry<'a, K, V, A> {
    pub fn key(&self) -> &K;
    pub fn into_key(self) -> K;
    pub fn insert(self, value: V) -> &'a mut V;
    pub fn insert_entry(self, value: V) -> OccupiedEntry<'a, K, V, A>;
}
impl<K: Debug + Ord, V, A: Allocator + Clone> Debug for VacantEntry<'_, K, V, A> { fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result; }

#[derive(Debug)]
pub struct Iter<'a, K: 'a, V: 'a>(&'a K, &'a V);
impl<K, V> Clone for Iter<'_, K, V> { fn clone(&self) -> Self; }
impl<'a, K: 'a, V: 'a> Default for Iter<'a, K, V> { fn default() -> Self; }
impl<'a, K: 'a, V: 'a> Iterator for Iter<'a, K, V> { type Item = (&'a K, &'a V); fn next(&mut self) -> Option<Self::Item>; }
impl<'a, K: 'a, V: 'a> DoubleEndedIterator for Iter<'a, K, V> { fn next_back(&mut self) -> Option<Self::Item>; }
impl<K, V> ExactSizeIterator for Iter<'_, K, V> {}
impl<K, V> FusedIterator for Iter<'_, K, V> {}

#[derive(Debug)]
pub struct IterMut<'a, K: 'a, V: 'a>(&'a mut K, &'a mut V);
impl<'a, K: 'a, V: 'a> Default for IterMut<'a, K, V> { fn default() -> Self; }
impl<'a, K, V> Iterator for IterMut<'a, K, V> { type Item = (&'a K, &'a mut V); fn next(&mut self) -> Option<Self::Item>; }
impl<'a, K, V> DoubleEndedIterator for IterMut<'a, K, V> { fn next_back(&mut self) -> Option<Self::Item>; }
impl<K, V> ExactSizeIterator for IterMut<'_, K, V> {}
impl<K, V> FusedIterator for IterMut<'_, K, V> {}

pub struct IntoIter<K, V, A: Allocator + Clone = Global>(PhantomData<K>, PhantomData<V>, PhantomData<A>);
impl<K, V, A: Allocator + Clone + Unpin> Unpin for IntoIter<K, V, A> {}
impl<K, V, A: Allocator + Default + Clone> Default for IntoIter<K, V, A> { fn default() -> Self; }
impl<K: Debug, V: Debug, A: Allocator + Clone> Debug for IntoIter<K, V, A> { fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result; }
impl<K, V, A: Allocator + Clone> Drop for IntoIter<K, V, A> { fn drop(&mut self); }
impl<K, V, A: Allocator + Clone> Iterator for IntoIter<K, V, A> { type Item = (K, V); fn next(&mut self) -> Option<Self::Item>; }
impl<K, V, A: Allocator + Clone> DoubleEndedIterator for IntoIter<K, V, A> { fn next_back(&mut self) -> Option<Self::Item>; }
impl<K, V, A: Allocator + Clone> ExactSizeIterator for IntoIter<K, V, A> {}
impl<K, V, A: Allocator + Clone> FusedIterator for IntoIter<K, V, A> {}
impl<K: RefUnwindSafe, V: RefUnwindSafe, A: Allocator + Clone + UnwindSafe> UnwindSafe for IntoIter<K, V, A> {}

pub struct Keys<'a, K, V>(&'a K, &'a V);
impl<K, V> Clone for Keys<'_, K, V> { fn clone(&self) -> Self; }
impl<K, V> Default for Keys<'_, K, V> { fn default() -> Self; }
impl<K: Debug, V> Debug for Keys<'_, K, V> { fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result; }
impl<'a, K, V> Iterator for Keys<'a, K, V> { type Item = &'a K; fn next(&mut self) -> Option<Self::Item>; }
impl<'a, K, V> DoubleEndedIterator for Keys<'a, K, V> { fn next_back(&mut self) -> Option<Self::Item>; }
impl<K, V> ExactSizeIterator for Keys<'_, K, V> {}
impl<K, V> FusedIterator for Keys<'_, K, V> {}

pub struct Values<'a, K, V>(&'a K, &'a V);
impl<K, V> Clone for Values<'_, K, V> { fn clone(&self) -> Self; }
impl<K, V> Default for Values<'_, K, V> { fn default() -> Self; }
impl<K, V: Debug> Debug for Values<'_, K, V> { fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result; }
impl<'a, K, V> Iterator for Values<'a, K, V> { type Item = &'a V; fn next(&mut self) -> Option<Self::Item>; }
impl<'a, K, V> DoubleEndedIterator for Values<'a, K, V> { fn next_back(&mut self) -> Option<Self::Item>; }
impl<K, V> ExactSizeIterator for Values<'_, K, V> {}
impl<K, V> FusedIterator for Values<'_, K, V> {}

pub struct ValuesMut<'a, K, V>(&'a mut K, &'a mut V);
impl<K, V> Default for ValuesMut<'_, K, V> { fn default() -> Self; }
impl<K, V: Debug> Debug for ValuesMut<'_, K, V> { fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result; }
impl<'a, K, V> Iterator for ValuesMut<'a, K, V> { type Item = &'a mut V; fn next(&mut self) -> Option<Self::Item>; }
impl<'a, K, V> DoubleEndedIterator for ValuesMut<'a, K, V> { fn next_back(&mut self) -> Option<Self::Item>; }
impl<K, V> ExactSizeIterator for ValuesMut<'_, K, V> {}
impl<K, V> FusedIterator for ValuesMut<'_, K, V> {}
