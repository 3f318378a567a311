//! Ranges and their bounds.

use crate::iter::{FusedIterator, Step};

#[lang = "Range"]
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Range<Idx> { pub start: Idx, pub end: Idx }
impl<Idx: PartialOrd<Idx>> Range<Idx> {
    pub fn contains<U: ?Sized + PartialOrd<Idx>>(&self, item: &U) -> bool where Idx: PartialOrd<U>;
    pub fn is_empty(&self) -> bool where Idx: PartialOrd<Idx>;
}
impl<T> RangeBounds<T> for Range<&T> { fn start_bound(&self) -> Bound<&T>; fn end_bound(&self) -> Bound<&T>; }
impl<T> RangeBounds<T> for Range<T> { fn start_bound(&self) -> Bound<&T>; fn end_bound(&self) -> Bound<&T>; }
impl<A: Step> Iterator for Range<A> { type Item = A; fn next(&mut self) -> Option<Self::Item>; }
impl<A: Step> DoubleEndedIterator for Range<A> { fn next_back(&mut self) -> Option<Self::Item>; }
impl ExactSizeIterator for Range<i16> {}
impl ExactSizeIterator for Range<i32> {}
impl ExactSizeIterator for Range<i8> {}
impl ExactSizeIterator for Range<isize> {}
impl ExactSizeIterator for Range<u16> {}
impl ExactSizeIterator for Range<u32> {}
impl ExactSizeIterator for Range<u8> {}
impl ExactSizeIterator for Range<usize> {}
impl<A: Step> FusedIterator for Range<A> {}

#[lang = "RangeFrom"]
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct RangeFrom<Idx> { pub start: Idx }
impl<Idx: PartialOrd<Idx>> RangeFrom<Idx> { pub fn contains<U: ?Sized + PartialOrd<Idx>>(&self, item: &U) -> bool where Idx: PartialOrd<U>; }
impl<T> RangeBounds<T> for RangeFrom<&T> { fn start_bound(&self) -> Bound<&T>; fn end_bound(&self) -> Bound<&T>; }
impl<T> RangeBounds<T> for RangeFrom<T> { fn start_bound(&self) -> Bound<&T>; fn end_bound(&self) -> Bound<&T>; }
impl<A: Step> Iterator for RangeFrom<A> { type Item = A; fn next(&mut self) -> Option<Self::Item>; }
impl<A: Step> FusedIterator for RangeFrom<A> {}

#[lang = "RangeTo"]
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct RangeTo<Idx> { pub end: Idx }
impl<Idx: PartialOrd<Idx>> RangeTo<Idx> { pub fn contains<U: ?Sized + PartialOrd<Idx>>(&self, item: &U) -> bool where Idx: PartialOrd<U>; }
impl<T> RangeBounds<T> for RangeTo<&T> { fn start_bound(&self) -> Bound<&T>; fn end_bound(&self) -> Bound<&T>; }
impl<T> RangeBounds<T> for RangeTo<T> { fn start_bound(&self) -> Bound<&T>; fn end_bound(&self) -> Bound<&T>; }

#[lang = "RangeFull"]
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct RangeFull;
impl<T: ?Sized> RangeBounds<T> for RangeFull { fn start_bound(&self) -> Bound<&T>; fn end_bound(&self) -> Bound<&T>; }

#[lang = "RangeInclusive"]
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct RangeInclusive<Idx>(Idx);
impl<Idx> RangeInclusive<Idx> {
    #[lang = "range_inclusive_new"] pub const fn new(start: Idx, end: Idx) -> Self;
    pub const fn start(&self) -> &Idx;
    pub const fn end(&self) -> &Idx;
    pub fn into_inner(self) -> (Idx, Idx);
}
impl<Idx: PartialOrd<Idx>> RangeInclusive<Idx> {
    pub fn contains<U: ?Sized + PartialOrd<Idx>>(&self, item: &U) -> bool where Idx: PartialOrd<U>;
    pub fn is_empty(&self) -> bool where Idx: PartialOrd;
}
impl<T> RangeBounds<T> for RangeInclusive<&T> { fn start_bound(&self) -> Bound<&T>; fn end_bound(&self) -> Bound<&T>; }
impl<T> RangeBounds<T> for RangeInclusive<T> { fn start_bound(&self) -> Bound<&T>; fn end_bound(&self) -> Bound<&T>; }
impl<A: Step> Iterator for RangeInclusive<A> { type Item = A; fn next(&mut self) -> Option<Self::Item>; }
impl<A: Step> DoubleEndedIterator for RangeInclusive<A> { fn next_back(&mut self) -> Option<Self::Item>; }
impl ExactSizeIterator for RangeInclusive<i16> {}
impl ExactSizeIterator for RangeInclusive<i8> {}
impl ExactSizeIterator for RangeInclusive<u16> {}
impl ExactSizeIterator for RangeInclusive<u8> {}
impl<A: Step> FusedIterator for RangeInclusive<A> {}

#[lang = "RangeToInclusive"]
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct RangeToInclusive<Idx> { pub end: Idx }
impl<Idx: PartialOrd<Idx>> RangeToInclusive<Idx> { pub fn contains<U: ?Sized + PartialOrd<Idx>>(&self, item: &U) -> bool where Idx: PartialOrd<U>; }
impl<T> RangeBounds<T> for RangeToInclusive<&T> { fn start_bound(&self) -> Bound<&T>; fn end_bound(&self) -> Bound<&T>; }
impl<T> RangeBounds<T> for RangeToInclusive<T> { fn start_bound(&self) -> Bound<&T>; fn end_bound(&self) -> Bound<&T>; }

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Bound<T> { Included(T), Excluded(T), Unbounded }
impl<T> Bound<T> {
    pub fn as_ref(&self) -> Bound<&T>;
    pub fn map<U, F: FnOnce(T) -> U>(self, f: F) -> Bound<U>;
}
impl<T: Clone> Bound<&T> { pub fn cloned(self) -> Bound<T> where T: Clone; }
impl<'a, T: ?Sized + 'a> RangeBounds<T> for (Bound<&'a T>, Bound<&'a T>) { fn start_bound(&self) -> Bound<&T>; fn end_bound(&self) -> Bound<&T>; }
impl<T> RangeBounds<T> for (Bound<T>, Bound<T>) { fn start_bound(&self) -> Bound<&T>; fn end_bound(&self) -> Bound<&T>; }

pub trait RangeBounds<T: ?Sized> {
    fn start_bound(&self) -> Bound<&T>;
    fn end_bound(&self) -> Bound<&T>;
    fn contains<U: ?Sized + PartialOrd<T>>(&self, item: &U) -> bool where T: PartialOrd<U> { loop {} }
}
