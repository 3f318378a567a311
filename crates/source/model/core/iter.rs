//! Iteration, and the iterators that need no collection, such as `once`.

mod traits;
mod adapters;
pub use self::traits::*;
pub use self::adapters::*;

use crate::fmt;
use crate::fmt::{Debug, Formatter};
use crate::marker::PhantomData;

pub struct Empty<T>(PhantomData<fn() -> T>);
impl<T> Clone for Empty<T> { fn clone(&self) -> Self; }
impl<T> Default for Empty<T> { fn default() -> Self; }
impl<T> Debug for Empty<T> { fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result; }
impl<T> Iterator for Empty<T> { type Item = T; fn next(&mut self) -> Option<Self::Item>; }
impl<T> DoubleEndedIterator for Empty<T> { fn next_back(&mut self) -> Option<Self::Item>; }
impl<T> ExactSizeIterator for Empty<T> {}
impl<T> FusedIterator for Empty<T> {}

#[derive(Clone, Debug)]
pub struct Once<T>(T);
impl<T> Iterator for Once<T> { type Item = T; fn next(&mut self) -> Option<Self::Item>; }
impl<T> DoubleEndedIterator for Once<T> { fn next_back(&mut self) -> Option<Self::Item>; }
impl<T> ExactSizeIterator for Once<T> {}
impl<T> FusedIterator for Once<T> {}

#[derive(Clone)]
pub struct OnceWith<F>(F);
impl<F> Debug for OnceWith<F> { fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result; }
impl<A, F: FnOnce() -> A> Iterator for OnceWith<F> { type Item = A; fn next(&mut self) -> Option<Self::Item>; }
impl<A, F: FnOnce() -> A> DoubleEndedIterator for OnceWith<F> { fn next_back(&mut self) -> Option<Self::Item>; }
impl<A, F: FnOnce() -> A> ExactSizeIterator for OnceWith<F> {}
impl<A, F: FnOnce() -> A> FusedIterator for OnceWith<F> {}

#[derive(Clone, Debug)]
pub struct Repeat<A>(A);
impl<A: Clone> Iterator for Repeat<A> { type Item = A; fn next(&mut self) -> Option<Self::Item>; }
impl<A: Clone> DoubleEndedIterator for Repeat<A> { fn next_back(&mut self) -> Option<Self::Item>; }
impl<A: Clone> FusedIterator for Repeat<A> {}

#[derive(Clone, Debug)]
pub struct RepeatN<A>(A);
impl<A: Clone> Iterator for RepeatN<A> { type Item = A; fn next(&mut self) -> Option<Self::Item>; }
impl<A: Clone> DoubleEndedIterator for RepeatN<A> { fn next_back(&mut self) -> Option<Self::Item>; }
impl<A: Clone> ExactSizeIterator for RepeatN<A> {}
impl<A: Clone> FusedIterator for RepeatN<A> {}

#[derive(Clone, Copy)]
pub struct RepeatWith<F>(F);
impl<F> Debug for RepeatWith<F> { fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result; }
impl<A, F: FnMut() -> A> Iterator for RepeatWith<F> { type Item = A; fn next(&mut self) -> Option<Self::Item>; }
impl<A, F: FnMut() -> A> FusedIterator for RepeatWith<F> {}

#[derive(Clone)]
pub struct FromFn<F>(F);
impl<F> Debug for FromFn<F> { fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result; }
impl<T, F: FnMut() -> Option<T>> Iterator for FromFn<F> { type Item = T; fn next(&mut self) -> Option<Self::Item>; }

#[derive(Clone)]
pub struct Successors<T, F>(T, F);
impl<T: Debug, F> Debug for Successors<T, F> { fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result; }
impl<T, F: FnMut(&T) -> Option<T>> Iterator for Successors<T, F> { type Item = T; fn next(&mut self) -> Option<Self::Item>; }
impl<T, F: FnMut(&T) -> Option<T>> FusedIterator for Successors<T, F> {}

pub fn chain<A: IntoIterator, B: IntoIterator<Item = A::Item>>(a: A, b: B) -> Chain<A::IntoIter, B::IntoIter>;
pub const fn empty<T>() -> Empty<T>;
pub fn from_fn<T, F: FnMut() -> Option<T>>(f: F) -> FromFn<F>;
pub fn once<T>(value: T) -> Once<T>;
pub fn once_with<A, F: FnOnce() -> A>(make: F) -> OnceWith<F>;
pub fn repeat<T: Clone>(elt: T) -> Repeat<T>;
pub fn repeat_n<T: Clone>(element: T, count: usize) -> RepeatN<T>;
pub fn repeat_with<A, F: FnMut() -> A>(repeater: F) -> RepeatWith<F>;
pub fn successors<T, F: FnMut(&T) -> Option<T>>(first: Option<T>, succ: F) -> Successors<T, F>;
pub fn zip<A: IntoIterator, B: IntoIterator>(a: A, b: B) -> Zip<A::IntoIter, B::IntoIter>;
