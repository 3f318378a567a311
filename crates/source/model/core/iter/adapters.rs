//! Iterators that wrap other iterators.

use crate::fmt;
use crate::fmt::{Debug, Formatter};
use crate::iter::{FusedIterator, Repeat, RepeatWith};
use crate::marker::PhantomData;

#[derive(Clone, Debug, Default)]
pub struct Chain<A, B>(A, B);
impl<A: Iterator, B: Iterator<Item = A::Item>> Iterator for Chain<A, B> { type Item = <A as Iterator>::Item; fn next(&mut self) -> Option<Self::Item>; }
impl<A: DoubleEndedIterator, B: DoubleEndedIterator<Item = A::Item>> DoubleEndedIterator for Chain<A, B> { fn next_back(&mut self) -> Option<Self::Item>; }
impl<A: FusedIterator, B: FusedIterator<Item = A::Item>> FusedIterator for Chain<A, B> {}

#[derive(Clone, Debug, Default)]
pub struct Cloned<I>(I);
impl<'a, I: Iterator<Item = &'a T>, T: Clone + 'a> Iterator for Cloned<I> { type Item = T; fn next(&mut self) -> Option<Self::Item>; }
impl<'a, I: DoubleEndedIterator<Item = &'a T>, T: Clone + 'a> DoubleEndedIterator for Cloned<I> { fn next_back(&mut self) -> Option<Self::Item>; }
impl<'a, I: ExactSizeIterator<Item = &'a T>, T: Clone + 'a> ExactSizeIterator for Cloned<I> {}
impl<'a, I: FusedIterator<Item = &'a T>, T: Clone + 'a> FusedIterator for Cloned<I> {}

#[derive(Clone, Debug, Default)]
pub struct Copied<I>(I);
impl<'a, I: Iterator<Item = &'a T>, T: Copy + 'a> Iterator for Copied<I> { type Item = T; fn next(&mut self) -> Option<Self::Item>; }
impl<'a, I: DoubleEndedIterator<Item = &'a T>, T: Copy + 'a> DoubleEndedIterator for Copied<I> { fn next_back(&mut self) -> Option<Self::Item>; }
impl<'a, I: ExactSizeIterator<Item = &'a T>, T: Copy + 'a> ExactSizeIterator for Copied<I> {}
impl<'a, I: FusedIterator<Item = &'a T>, T: Copy + 'a> FusedIterator for Copied<I> {}

#[derive(Clone, Debug)]
pub struct Cycle<I>(I);
impl<I: Clone + Iterator> Iterator for Cycle<I> { type Item = <I as Iterator>::Item; fn next(&mut self) -> Option<Self::Item>; }
impl<I: Clone + Iterator> FusedIterator for Cycle<I> {}

#[derive(Clone, Debug, Default)]
pub struct Enumerate<I>(I);
impl<I: Iterator> Iterator for Enumerate<I> { type Item = (usize, <I as Iterator>::Item); fn next(&mut self) -> Option<Self::Item>; }
impl<I: ExactSizeIterator + DoubleEndedIterator> DoubleEndedIterator for Enumerate<I> { fn next_back(&mut self) -> Option<Self::Item>; }
impl<I: ExactSizeIterator> ExactSizeIterator for Enumerate<I> {}
impl<I: FusedIterator> FusedIterator for Enumerate<I> {}

#[derive(Clone)]
pub struct Filter<I, P>(I, P);
impl<I: Debug, P> Debug for Filter<I, P> { fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result; }
impl<I: Iterator, P: FnMut(&I::Item) -> bool> Iterator for Filter<I, P> { type Item = <I as Iterator>::Item; fn next(&mut self) -> Option<Self::Item>; }
impl<I: DoubleEndedIterator, P: FnMut(&I::Item) -> bool> DoubleEndedIterator for Filter<I, P> { fn next_back(&mut self) -> Option<Self::Item>; }
impl<I: FusedIterator, P: FnMut(&I::Item) -> bool> FusedIterator for Filter<I, P> {}

#[derive(Clone)]
pub struct FilterMap<I, F>(I, F);
impl<I: Debug, F> Debug for FilterMap<I, F> { fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result; }
impl<B, I: Iterator, F: FnMut(I::Item) -> Option<B>> Iterator for FilterMap<I, F> { type Item = B; fn next(&mut self) -> Option<Self::Item>; }
impl<B, I: DoubleEndedIterator, F: FnMut(I::Item) -> Option<B>> DoubleEndedIterator for FilterMap<I, F> { fn next_back(&mut self) -> Option<Self::Item>; }
impl<B, I: FusedIterator, F: FnMut(I::Item) -> Option<B>> FusedIterator for FilterMap<I, F> {}

pub struct FlatMap<I, U: IntoIterator, F>(I, PhantomData<fn() -> U>, F, <U as IntoIterator>::IntoIter);
impl<I: Clone, U: Clone + IntoIterator<IntoIter: Clone>, F: Clone> Clone for FlatMap<I, U, F> { fn clone(&self) -> Self; }
impl<I: Debug, U: IntoIterator<IntoIter: Debug>, F> Debug for FlatMap<I, U, F> { fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result; }
impl<I: Iterator, U: IntoIterator, F: FnMut(I::Item) -> U> Iterator for FlatMap<I, U, F> { type Item = <U as IntoIterator>::Item; fn next(&mut self) -> Option<Self::Item>; }
impl<I: DoubleEndedIterator, U: IntoIterator<IntoIter: DoubleEndedIterator>, F: FnMut(I::Item) -> U> DoubleEndedIterator for FlatMap<I, U, F> { fn next_back(&mut self) -> Option<Self::Item>; }
impl<I: FusedIterator, U: IntoIterator, F: FnMut(I::Item) -> U> FusedIterator for FlatMap<I, U, F> {}

pub struct Flatten<I: Iterator<Item: IntoIterator>>(I, <<I as Iterator>::Item as IntoIterator>::IntoIter);
impl<I: Clone + Iterator<Item: IntoIterator<IntoIter = U, Item = U::Item>>, U: Clone + Iterator> Clone for Flatten<I> { fn clone(&self) -> Self; }
impl<I: Default + Iterator<Item: IntoIterator>> Default for Flatten<I> { fn default() -> Self; }
impl<I: Debug + Iterator<Item: IntoIterator<IntoIter = U, Item = U::Item>>, U: Debug + Iterator> Debug for Flatten<I> { fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result; }
impl<I: Iterator<Item: IntoIterator<IntoIter = U, Item = U::Item>>, U: Iterator> Iterator for Flatten<I> { type Item = <U as Iterator>::Item; fn next(&mut self) -> Option<Self::Item>; }
impl<I: DoubleEndedIterator<Item: IntoIterator<IntoIter = U, Item = U::Item>>, U: DoubleEndedIterator> DoubleEndedIterator for Flatten<I> { fn next_back(&mut self) -> Option<Self::Item>; }
impl<I: FusedIterator<Item: IntoIterator<IntoIter = U, Item = U::Item>>, U: Iterator> FusedIterator for Flatten<I> {}

#[derive(Clone, Debug, Default)]
pub struct Fuse<I>(I);
impl<I: Iterator> Iterator for Fuse<I> { type Item = <I as Iterator>::Item; fn next(&mut self) -> Option<Self::Item>; }
impl<I: DoubleEndedIterator> DoubleEndedIterator for Fuse<I> { fn next_back(&mut self) -> Option<Self::Item>; }
impl<I: ExactSizeIterator> ExactSizeIterator for Fuse<I> {}
impl<I: Iterator> FusedIterator for Fuse<I> {}

#[derive(Clone)]
pub struct Inspect<I, F>(I, F);
impl<I: Debug, F> Debug for Inspect<I, F> { fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result; }
impl<I: Iterator, F: FnMut(&I::Item)> Iterator for Inspect<I, F> { type Item = <I as Iterator>::Item; fn next(&mut self) -> Option<Self::Item>; }
impl<I: DoubleEndedIterator, F: FnMut(&I::Item)> DoubleEndedIterator for Inspect<I, F> { fn next_back(&mut self) -> Option<Self::Item>; }
impl<I: ExactSizeIterator, F: FnMut(&I::Item)> ExactSizeIterator for Inspect<I, F> {}
impl<I: FusedIterator, F: FnMut(&I::Item)> FusedIterator for Inspect<I, F> {}

#[derive(Clone)]
pub struct Map<I, F>(I, F);
impl<I: Debug, F> Debug for Map<I, F> { fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result; }
impl<B, I: Iterator, F: FnMut(I::Item) -> B> Iterator for Map<I, F> { type Item = B; fn next(&mut self) -> Option<Self::Item>; }
impl<B, I: DoubleEndedIterator, F: FnMut(I::Item) -> B> DoubleEndedIterator for Map<I, F> { fn next_back(&mut self) -> Option<Self::Item>; }
impl<B, I: ExactSizeIterator, F: FnMut(I::Item) -> B> ExactSizeIterator for Map<I, F> {}
impl<B, I: FusedIterator, F: FnMut(I::Item) -> B> FusedIterator for Map<I, F> {}

#[derive(Clone)]
pub struct MapWhile<I, P>(I, P);
impl<I: Debug, P> Debug for MapWhile<I, P> { fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result; }
impl<B, I: Iterator, P: FnMut(I::Item) -> Option<B>> Iterator for MapWhile<I, P> { type Item = B; fn next(&mut self) -> Option<Self::Item>; }

pub struct Peekable<I: Iterator>(I, <I as Iterator>::Item);
impl<I: Iterator> Peekable<I> {
    pub fn peek(&mut self) -> Option<&I::Item>;
    pub fn peek_mut(&mut self) -> Option<&mut I::Item>;
    pub fn next_if(&mut self, func: impl FnOnce(&I::Item) -> bool) -> Option<I::Item>;
    pub fn next_if_eq<T: ?Sized>(&mut self, expected: &T) -> Option<I::Item> where I::Item: PartialEq<T>;
    pub fn next_if_map<R>(&mut self, f: impl FnOnce(I::Item) -> Result<R, I::Item>) -> Option<R>;
    pub fn next_if_map_mut<R>(&mut self, f: impl FnOnce(&mut I::Item) -> Option<R>) -> Option<R>;
}
impl<I: Clone + Iterator> Clone for Peekable<I> where I::Item: Clone { fn clone(&self) -> Self; }
impl<I: Debug + Iterator> Debug for Peekable<I> where I::Item: Debug { fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result; }
impl<I: Iterator> Iterator for Peekable<I> { type Item = <I as Iterator>::Item; fn next(&mut self) -> Option<Self::Item>; }
impl<I: DoubleEndedIterator> DoubleEndedIterator for Peekable<I> { fn next_back(&mut self) -> Option<Self::Item>; }
impl<I: ExactSizeIterator> ExactSizeIterator for Peekable<I> {}
impl<I: FusedIterator> FusedIterator for Peekable<I> {}

#[derive(Clone, Debug, Default)]
pub struct Rev<T>(T);
impl<I: DoubleEndedIterator> Iterator for Rev<I> { type Item = <I as Iterator>::Item; fn next(&mut self) -> Option<Self::Item>; }
impl<I: DoubleEndedIterator> DoubleEndedIterator for Rev<I> { fn next_back(&mut self) -> Option<Self::Item>; }
impl<I: ExactSizeIterator + DoubleEndedIterator> ExactSizeIterator for Rev<I> {}
impl<I: FusedIterator + DoubleEndedIterator> FusedIterator for Rev<I> {}

#[derive(Clone)]
pub struct Scan<I, St, F>(I, St, F);
impl<I: Debug, St: Debug, F> Debug for Scan<I, St, F> { fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result; }
impl<B, I: Iterator, St, F: FnMut(&mut St, I::Item) -> Option<B>> Iterator for Scan<I, St, F> { type Item = B; fn next(&mut self) -> Option<Self::Item>; }

#[derive(Clone, Debug)]
pub struct Skip<I>(I);
impl<I: Iterator> Iterator for Skip<I> { type Item = <I as Iterator>::Item; fn next(&mut self) -> Option<Self::Item>; }
impl<I: DoubleEndedIterator + ExactSizeIterator> DoubleEndedIterator for Skip<I> { fn next_back(&mut self) -> Option<Self::Item>; }
impl<I: ExactSizeIterator> ExactSizeIterator for Skip<I> {}
impl<I: FusedIterator> FusedIterator for Skip<I> {}

#[derive(Clone)]
pub struct SkipWhile<I, P>(I, P);
impl<I: Debug, P> Debug for SkipWhile<I, P> { fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result; }
impl<I: Iterator, P: FnMut(&I::Item) -> bool> Iterator for SkipWhile<I, P> { type Item = <I as Iterator>::Item; fn next(&mut self) -> Option<Self::Item>; }
impl<I: FusedIterator, P: FnMut(&I::Item) -> bool> FusedIterator for SkipWhile<I, P> {}

#[derive(Clone, Debug)]
pub struct StepBy<I>(I);
impl<I: Iterator> Iterator for StepBy<I> { type Item = <I as Iterator>::Item; fn next(&mut self) -> Option<Self::Item>; }
impl<I: DoubleEndedIterator + ExactSizeIterator> DoubleEndedIterator for StepBy<I> { fn next_back(&mut self) -> Option<Self::Item>; }
impl<I: ExactSizeIterator> ExactSizeIterator for StepBy<I> {}

#[derive(Clone, Debug)]
pub struct Take<I>(I);
impl<I: Iterator> Iterator for Take<I> { type Item = <I as Iterator>::Item; fn next(&mut self) -> Option<Self::Item>; }
impl<I: DoubleEndedIterator + ExactSizeIterator> DoubleEndedIterator for Take<I> { fn next_back(&mut self) -> Option<Self::Item>; }
impl<T: Clone> DoubleEndedIterator for Take<Repeat<T>> { fn next_back(&mut self) -> Option<Self::Item>; }
impl<I: ExactSizeIterator> ExactSizeIterator for Take<I> {}
impl<T: Clone> ExactSizeIterator for Take<Repeat<T>> {}
impl<F: FnMut() -> A, A> ExactSizeIterator for Take<RepeatWith<F>> {}
impl<I: FusedIterator> FusedIterator for Take<I> {}

#[derive(Clone)]
pub struct TakeWhile<I, P>(I, P);
impl<I: Debug, P> Debug for TakeWhile<I, P> { fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result; }
impl<I: Iterator, P: FnMut(&I::Item) -> bool> Iterator for TakeWhile<I, P> { type Item = <I as Iterator>::Item; fn next(&mut self) -> Option<Self::Item>; }
impl<I: FusedIterator, P: FnMut(&I::Item) -> bool> FusedIterator for TakeWhile<I, P> {}

#[derive(Clone, Debug)]
pub struct Zip<A, B>(A, B);
impl<A: Iterator, B: Iterator> Iterator for Zip<A, B> { type Item = (<A as Iterator>::Item, <B as Iterator>::Item); fn next(&mut self) -> Option<Self::Item>; }
impl<A: DoubleEndedIterator + ExactSizeIterator, B: DoubleEndedIterator + ExactSizeIterator> DoubleEndedIterator for Zip<A, B> { fn next_back(&mut self) -> Option<Self::Item>; }
impl<A: ExactSizeIterator, B: ExactSizeIterator> ExactSizeIterator for Zip<A, B> {}
impl<A: FusedIterator, B: FusedIterator> FusedIterator for Zip<A, B> {}
