//! Ordered sets.

use core::fmt;
use core::alloc::Allocator;
use core::borrow::Borrow;
use core::cmp::Ordering;
use core::fmt::{Debug, Formatter};
use core::hash::{Hash, Hasher};
use core::iter::FusedIterator;
use core::marker::PhantomData;
use core::ops::{BitAnd, BitOr, BitXor, Sub};
use core::panic::{RefUnwindSafe, UnwindSafe};
use crate::alloc::Global;

pub struct BTreeSet<T, A: Allocator + Clone = Global>(PhantomData<T>, PhantomData<A>);
impl<T> BTreeSet<T> { pub const fn new() -> BTreeSet<T>; }
impl<T, A: Allocator + Clone> BTreeSet<T, A> {
    pub fn clear(&mut self) where A: Clone;
    pub fn contains<Q: Ord + ?Sized>(&self, value: &Q) -> bool where T: Borrow<Q> + Ord;
    pub fn get<Q: Ord + ?Sized>(&self, value: &Q) -> Option<&T> where T: Borrow<Q> + Ord;
    pub fn is_disjoint(&self, other: &BTreeSet<T, A>) -> bool where T: Ord;
    pub fn is_subset(&self, other: &BTreeSet<T, A>) -> bool where T: Ord;
    pub fn is_superset(&self, other: &BTreeSet<T, A>) -> bool where T: Ord;
    pub fn first(&self) -> Option<&T> where T: Ord;
    pub fn last(&self) -> Option<&T> where T: Ord;
    pub fn pop_first(&mut self) -> Option<T> where T: Ord;
    pub fn pop_last(&mut self) -> Option<T> where T: Ord;
    pub fn insert(&mut self, value: T) -> bool where T: Ord;
    pub fn replace(&mut self, value: T) -> Option<T> where T: Ord;
    pub fn remove<Q: Ord + ?Sized>(&mut self, value: &Q) -> bool where T: Borrow<Q> + Ord;
    pub fn take<Q: Ord + ?Sized>(&mut self, value: &Q) -> Option<T> where T: Borrow<Q> + Ord;
    pub fn retain<F: FnMut(&T) -> bool>(&mut self, f: F) where T: Ord;
    pub fn append(&mut self, other: &mut Self) where T: Ord, A: Clone;
    pub fn split_off<Q: ?Sized + Ord>(&mut self, value: &Q) -> Self where T: Borrow<Q> + Ord, A: Clone;
    pub fn iter(&self) -> Iter<'_, T>;
    pub fn len(&self) -> usize;
    pub fn is_empty(&self) -> bool;
}
impl<T, A: Allocator + Clone + Unpin> Unpin for BTreeSet<T, A> {}
impl<T: Clone, A: Allocator + Clone> Clone for BTreeSet<T, A> { fn clone(&self) -> Self; }
impl<T: Eq, A: Allocator + Clone> Eq for BTreeSet<T, A> {}
impl<T: Ord, A: Allocator + Clone> Ord for BTreeSet<T, A> { fn cmp(&self, other: &Self) -> Ordering; }
impl<T: PartialEq, A: Allocator + Clone> PartialEq for BTreeSet<T, A> { fn eq(&self, other: &Self) -> bool; }
impl<T: PartialOrd, A: Allocator + Clone> PartialOrd for BTreeSet<T, A> { fn partial_cmp(&self, other: &Self) -> Option<Ordering>; }
impl<T: Ord, const N: usize> From<[T; N]> for BTreeSet<T> { fn from(value: [T; N]) -> Self; }
impl<T> Default for BTreeSet<T> { fn default() -> Self; }
impl<T: Hash, A: Allocator + Clone> Hash for BTreeSet<T, A> { fn hash<H: Hasher>(&self, state: &mut H); }
impl<T: Debug, A: Allocator + Clone> Debug for BTreeSet<T, A> { fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result; }
impl<T: Ord + Clone, A: Allocator + Clone> Sub<&BTreeSet<T, A>> for &BTreeSet<T, A> { type Output = BTreeSet<T, A>; fn sub(self, rhs: &BTreeSet<T, A>) -> Self::Output; }
impl<T: Ord + Clone, A: Allocator + Clone> BitAnd<&BTreeSet<T, A>> for &BTreeSet<T, A> { type Output = BTreeSet<T, A>; fn bitand(self, rhs: &BTreeSet<T, A>) -> Self::Output; }
impl<T: Ord + Clone, A: Allocator + Clone> BitOr<&BTreeSet<T, A>> for &BTreeSet<T, A> { type Output = BTreeSet<T, A>; fn bitor(self, rhs: &BTreeSet<T, A>) -> Self::Output; }
impl<T: Ord + Clone, A: Allocator + Clone> BitXor<&BTreeSet<T, A>> for &BTreeSet<T, A> { type Output = BTreeSet<T, A>; fn bitxor(self, rhs: &BTreeSet<T, A>) -> Self::Output; }
impl<'a, T, A: Allocator + Clone> IntoIterator for &'a BTreeSet<T, A> { type Item = &'a T; type IntoIter = Iter<'a, T>; fn into_iter(self) -> Self::IntoIter; }
impl<T, A: Allocator + Clone> IntoIterator for BTreeSet<T, A> { type Item = T; type IntoIter = IntoIter<T, A>; fn into_iter(self) -> Self::IntoIter; }
impl<T: Ord> FromIterator<T> for BTreeSet<T> { fn from_iter<I: IntoIterator<Item = T>>(iter: I) -> Self; }
impl<'a, T: 'a + Ord + Copy, A: Allocator + Clone> Extend<&'a T> for BTreeSet<T, A> { fn extend<I: IntoIterator<Item = &'a T>>(&mut self, iter: I); }
impl<T: Ord, A: Allocator + Clone> Extend<T> for BTreeSet<T, A> { fn extend<I: IntoIterator<Item = T>>(&mut self, iter: I); }
impl<T: RefUnwindSafe, A: Allocator + Clone + UnwindSafe> UnwindSafe for BTreeSet<T, A> {}

#[derive(Debug)]
pub struct Iter<'a, T: 'a>(&'a T);
impl<T> Clone for Iter<'_, T> { fn clone(&self) -> Self; }
impl<T> Default for Iter<'_, T> { fn default() -> Self; }
impl<'a, T> Iterator for Iter<'a, T> { type Item = &'a T; fn next(&mut self) -> Option<Self::Item>; }
impl<'a, T> DoubleEndedIterator for Iter<'a, T> { fn next_back(&mut self) -> Option<Self::Item>; }
impl<T> ExactSizeIterator for Iter<'_, T> {}
impl<T> FusedIterator for Iter<'_, T> {}

#[derive(Debug)]
pub struct IntoIter<T, A: Allocator + Clone = Global>(PhantomData<T>, PhantomData<A>);
impl<T, A: Allocator + Clone + Unpin> Unpin for IntoIter<T, A> {}
impl<T, A: Allocator + Default + Clone> Default for IntoIter<T, A> { fn default() -> Self; }
impl<T, A: Allocator + Clone> Iterator for IntoIter<T, A> { type Item = T; fn next(&mut self) -> Option<Self::Item>; }
impl<T, A: Allocator + Clone> DoubleEndedIterator for IntoIter<T, A> { fn next_back(&mut self) -> Option<Self::Item>; }
impl<T, A: Allocator + Clone> ExactSizeIterator for IntoIter<T, A> {}
impl<T, A: Allocator + Clone> FusedIterator for IntoIter<T, A> {}
impl<T: RefUnwindSafe, A: Allocator + Clone + UnwindSafe> UnwindSafe for IntoIter<T, A> {}
