//! What strings can be searched for.

use crate::fmt;
use crate::fmt::{Debug, Formatter};

pub trait Pattern: Sized {
    type Searcher<'a>: Searcher<'a>;
    fn into_searcher(self, haystack: &str) -> Self::Searcher<'_>;
}
impl<'b> Pattern for &'b [char] { type Searcher<'a> = CharSliceSearcher<'a, 'b>; fn into_searcher(self, haystack: &str) -> Self::Searcher<'_>; }
impl<'b> Pattern for &'b str { type Searcher<'a> = StrSearcher<'a, 'b>; fn into_searcher(self, haystack: &str) -> Self::Searcher<'_>; }
impl<'b, const N: usize> Pattern for &'b [char; N] { type Searcher<'a> = CharArrayRefSearcher<'a, 'b, N>; fn into_searcher(self, haystack: &str) -> Self::Searcher<'_>; }
impl<const N: usize> Pattern for [char; N] { type Searcher<'a> = CharArraySearcher<'a, N>; fn into_searcher(self, haystack: &str) -> Self::Searcher<'_>; }
impl Pattern for char { type Searcher<'a> = CharSearcher<'a>; fn into_searcher(self, haystack: &str) -> Self::Searcher<'_>; }
impl<'b, 'c> Pattern for &'c &'b str { type Searcher<'a> = StrSearcher<'a, 'b>; fn into_searcher(self, haystack: &str) -> Self::Searcher<'_>; }
impl<F: FnMut(char) -> bool> Pattern for F { type Searcher<'a> = CharPredicateSearcher<'a, F>; fn into_searcher(self, haystack: &str) -> Self::Searcher<'_>; }

pub unsafe trait Searcher<'a> {
    fn haystack(&self) -> &'a str;
    fn next(&mut self) -> SearchStep;
}

pub unsafe trait ReverseSearcher<'a>: Searcher<'a> {
    fn next_back(&mut self) -> SearchStep;
}

pub trait DoubleEndedSearcher<'a>: ReverseSearcher<'a> {}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SearchStep { Match(usize, usize), Reject(usize, usize) }

#[derive(Clone, Debug)]
pub struct CharSearcher<'a>(&'a ());
unsafe impl<'a> Searcher<'a> for CharSearcher<'a> { fn haystack(&self) -> &'a str; fn next(&mut self) -> SearchStep; }
unsafe impl<'a> ReverseSearcher<'a> for CharSearcher<'a> { fn next_back(&mut self) -> SearchStep; }
impl<'a> DoubleEndedSearcher<'a> for CharSearcher<'a> {}

#[derive(Clone, Debug)]
pub struct StrSearcher<'a, 'b>(&'a (), &'b ());
unsafe impl<'a, 'b> Searcher<'a> for StrSearcher<'a, 'b> { fn haystack(&self) -> &'a str; fn next(&mut self) -> SearchStep; }
unsafe impl<'a, 'b> ReverseSearcher<'a> for StrSearcher<'a, 'b> { fn next_back(&mut self) -> SearchStep; }

#[derive(Clone, Debug)]
pub struct CharSliceSearcher<'a, 'b>(&'a (), &'b ());
unsafe impl<'a, 'b> Searcher<'a> for CharSliceSearcher<'a, 'b> { fn haystack(&self) -> &'a str; fn next(&mut self) -> SearchStep; }
unsafe impl<'a, 'b> ReverseSearcher<'a> for CharSliceSearcher<'a, 'b> { fn next_back(&mut self) -> SearchStep; }
impl<'a, 'b> DoubleEndedSearcher<'a> for CharSliceSearcher<'a, 'b> {}

#[derive(Clone)]
pub struct CharPredicateSearcher<'a, F: FnMut(char) -> bool>(F, &'a ());
impl<F: FnMut(char) -> bool> Debug for CharPredicateSearcher<'_, F> { fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result; }
unsafe impl<'a, F: FnMut(char) -> bool> Searcher<'a> for CharPredicateSearcher<'a, F> { fn haystack(&self) -> &'a str; fn next(&mut self) -> SearchStep; }
unsafe impl<'a, F: FnMut(char) -> bool> ReverseSearcher<'a> for CharPredicateSearcher<'a, F> { fn next_back(&mut self) -> SearchStep; }
impl<'a, F: FnMut(char) -> bool> DoubleEndedSearcher<'a> for CharPredicateSearcher<'a, F> {}

#[derive(Clone, Debug)]
pub struct CharArraySearcher<'a, const N: usize>(&'a ());
unsafe impl<'a, const N: usize> Searcher<'a> for CharArraySearcher<'a, N> { fn haystack(&self) -> &'a str; fn next(&mut self) -> SearchStep; }
unsafe impl<'a, const N: usize> ReverseSearcher<'a> for CharArraySearcher<'a, N> { fn next_back(&mut self) -> SearchStep; }
impl<'a, const N: usize> DoubleEndedSearcher<'a> for CharArraySearcher<'a, N> {}

#[derive(Clone, Debug)]
pub struct CharArrayRefSearcher<'a, 'b, const N: usize>(&'a (), &'b ());
unsafe impl<'a, 'b, const N: usize> Searcher<'a> for CharArrayRefSearcher<'a, 'b, N> { fn haystack(&self) -> &'a str; fn next(&mut self) -> SearchStep; }
unsafe impl<'a, 'b, const N: usize> ReverseSearcher<'a> for CharArrayRefSearcher<'a, 'b, N> { fn next_back(&mut self) -> SearchStep; }
impl<'a, 'b, const N: usize> DoubleEndedSearcher<'a> for CharArrayRefSearcher<'a, 'b, N> {}
