//! String slices.

use crate::{error, fmt};
use crate::clone::CloneToUninit;
use crate::cmp::Ordering;
use crate::fmt::{Debug, Display, Formatter};
use crate::hash::{Hash, Hasher};
use crate::iter::FusedIterator;
use crate::marker::PhantomData;
use crate::ops::{Index, IndexMut};
use crate::slice::SliceIndex;
use crate::str::pattern::{DoubleEndedSearcher, Pattern, ReverseSearcher};

pub mod pattern;

impl str {
    pub const fn len(&self) -> usize { self.as_bytes().len() }
    pub const fn is_empty(&self) -> bool { self.len() == 0 }
    pub const fn from_utf8(v: &[u8]) -> Result<&str, Utf8Error>;
    pub const fn from_utf8_mut(v: &mut [u8]) -> Result<&mut str, Utf8Error>;
    pub const unsafe fn from_utf8_unchecked(v: &[u8]) -> &str;
    pub const unsafe fn from_utf8_unchecked_mut(v: &mut [u8]) -> &mut str;
    pub const fn is_char_boundary(&self, index: usize) -> bool;
    pub const fn floor_char_boundary(&self, index: usize) -> usize;
    pub const fn ceil_char_boundary(&self, index: usize) -> usize;
    pub const fn as_bytes(&self) -> &[u8] { unsafe { crate::mem::transmute(self) } }
    pub const unsafe fn as_bytes_mut(&mut self) -> &mut [u8];
    pub const fn as_ptr(&self) -> *const u8;
    pub const fn as_mut_ptr(&mut self) -> *mut u8;
    pub fn get<I: SliceIndex<str>>(&self, i: I) -> Option<&I::Output>;
    pub fn get_mut<I: SliceIndex<str>>(&mut self, i: I) -> Option<&mut I::Output>;
    pub unsafe fn get_unchecked<I: SliceIndex<str>>(&self, i: I) -> &I::Output;
    pub unsafe fn get_unchecked_mut<I: SliceIndex<str>>(&mut self, i: I) -> &mut I::Output;
    pub const fn split_at(&self, mid: usize) -> (&str, &str);
    pub const fn split_at_mut(&mut self, mid: usize) -> (&mut str, &mut str);
    pub const fn split_at_checked(&self, mid: usize) -> Option<(&str, &str)>;
    pub const fn split_at_mut_checked(&mut self, mid: usize) -> Option<(&mut str, &mut str)>;
    pub fn chars(&self) -> Chars<'_>;
    pub fn char_indices(&self) -> CharIndices<'_>;
    pub fn bytes(&self) -> Bytes<'_>;
    pub fn split_whitespace(&self) -> SplitWhitespace<'_>;
    pub fn lines(&self) -> Lines<'_>;
    pub fn contains<P: Pattern>(&self, pat: P) -> bool;
    pub fn starts_with<P: Pattern>(&self, pat: P) -> bool;
    pub fn ends_with<P: Pattern>(&self, pat: P) -> bool where for<'a> P::Searcher<'a>: ReverseSearcher<'a>;
    pub fn find<P: Pattern>(&self, pat: P) -> Option<usize>;
    pub fn rfind<P: Pattern>(&self, pat: P) -> Option<usize> where for<'a> P::Searcher<'a>: ReverseSearcher<'a>;
    pub fn split<P: Pattern>(&self, pat: P) -> Split<'_, P>;
    pub fn splitn<P: Pattern>(&self, n: usize, pat: P) -> SplitN<'_, P>;
    pub fn split_once<P: Pattern>(&self, delimiter: P) -> Option<(&str, &str)>;
    pub fn rsplit_once<P: Pattern>(&self, delimiter: P) -> Option<(&str, &str)> where for<'a> P::Searcher<'a>: ReverseSearcher<'a>;
    pub fn trim(&self) -> &str;
    pub fn trim_start(&self) -> &str;
    pub fn trim_end(&self) -> &str;
    pub fn trim_matches<P: Pattern>(&self, pat: P) -> &str where for<'a> P::Searcher<'a>: DoubleEndedSearcher<'a>;
    pub fn trim_start_matches<P: Pattern>(&self, pat: P) -> &str;
    pub fn strip_prefix<P: Pattern>(&self, prefix: P) -> Option<&str>;
    pub fn strip_suffix<P: Pattern>(&self, suffix: P) -> Option<&str> where for<'a> P::Searcher<'a>: ReverseSearcher<'a>;
    pub fn trim_end_matches<P: Pattern>(&self, pat: P) -> &str where for<'a> P::Searcher<'a>: ReverseSearcher<'a>;
    pub fn parse<F: FromStr>(&self) -> Result<F, F::Err>;
    pub const fn is_ascii(&self) -> bool;
    pub const fn eq_ignore_ascii_case(&self, other: &str) -> bool;
    pub const fn make_ascii_uppercase(&mut self);
    pub const fn make_ascii_lowercase(&mut self);
    pub const fn trim_ascii_start(&self) -> &str;
    pub const fn trim_ascii_end(&self) -> &str;
    pub const fn trim_ascii(&self) -> &str;
}
unsafe impl CloneToUninit for str { unsafe fn clone_to_uninit(&self, dest: *mut u8); }
impl Eq for str {}
impl Ord for str { fn cmp(&self, other: &Self) -> Ordering; }
impl PartialEq for str { fn eq(&self, other: &Self) -> bool; }
impl PartialOrd for str { fn partial_cmp(&self, other: &Self) -> Option<Ordering>; }
impl AsMut<str> for str { fn as_mut(&mut self) -> &mut str; }
impl AsRef<[u8]> for str { fn as_ref(&self) -> &[u8]; }
impl AsRef<str> for str { fn as_ref(&self) -> &str; }
impl Default for &mut str { fn default() -> Self; }
impl Default for &str { fn default() -> Self; }
impl Hash for str { fn hash<H: Hasher>(&self, state: &mut H); }
impl Debug for str { fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result; }
impl Display for str { fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result; }
impl !error::Error for &str {}
impl<I: SliceIndex<str>> Index<I> for str { type Output = <I as SliceIndex<str>>::Output; fn index(&self, index: I) -> &Self::Output; }
impl<I: SliceIndex<str>> IndexMut<I> for str { fn index_mut(&mut self, index: I) -> &mut Self::Output; }

pub trait FromStr: Sized {
    type Err;
    fn from_str(s: &str) -> Result<Self, Self::Err>;
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Utf8Error(());
impl Utf8Error {
    pub const fn valid_up_to(&self) -> usize;
    pub const fn error_len(&self) -> Option<usize>;
}
impl Display for Utf8Error { fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result; }
impl error::Error for Utf8Error {}

#[non_exhaustive]
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ParseBoolError;
impl Display for ParseBoolError { fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result; }
impl error::Error for ParseBoolError {}

#[derive(Clone, Debug)]
pub struct Chars<'a>(&'a ());
impl<'a> Chars<'a> { pub fn as_str(&self) -> &'a str; }
impl<'a> Iterator for Chars<'a> { type Item = char; fn next(&mut self) -> Option<Self::Item>; }
impl<'a> DoubleEndedIterator for Chars<'a> { fn next_back(&mut self) -> Option<Self::Item>; }
impl FusedIterator for Chars<'_> {}

#[derive(Clone, Debug)]
pub struct CharIndices<'a>(&'a ());
impl<'a> CharIndices<'a> {
    pub fn as_str(&self) -> &'a str;
    pub fn offset(&self) -> usize;
}
impl<'a> Iterator for CharIndices<'a> { type Item = (usize, char); fn next(&mut self) -> Option<Self::Item>; }
impl<'a> DoubleEndedIterator for CharIndices<'a> { fn next_back(&mut self) -> Option<Self::Item>; }
impl FusedIterator for CharIndices<'_> {}

#[derive(Clone, Debug)]
pub struct Bytes<'a>(&'a ());
impl Iterator for Bytes<'_> { type Item = u8; fn next(&mut self) -> Option<Self::Item>; }
impl DoubleEndedIterator for Bytes<'_> { fn next_back(&mut self) -> Option<Self::Item>; }
impl ExactSizeIterator for Bytes<'_> {}
impl FusedIterator for Bytes<'_> {}

#[derive(Clone, Debug)]
pub struct Lines<'a>(&'a ());
impl<'a> Iterator for Lines<'a> { type Item = &'a str; fn next(&mut self) -> Option<Self::Item>; }
impl<'a> DoubleEndedIterator for Lines<'a> { fn next_back(&mut self) -> Option<Self::Item>; }
impl FusedIterator for Lines<'_> {}

pub struct Split<'a, P: Pattern>(PhantomData<fn() -> P>, <P as Pattern>::Searcher<'a>);
impl<'a, P: Pattern<Searcher<'a>: Clone>> Clone for Split<'a, P> { fn clone(&self) -> Self; }
impl<'a, P: Pattern<Searcher<'a>: Debug>> Debug for Split<'a, P> { fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result; }
impl<'a, P: Pattern> Iterator for Split<'a, P> { type Item = &'a str; fn next(&mut self) -> Option<Self::Item>; }
impl<'a, P: Pattern<Searcher<'a>: DoubleEndedSearcher<'a>>> DoubleEndedIterator for Split<'a, P> { fn next_back(&mut self) -> Option<Self::Item>; }
impl<'a, P: Pattern> FusedIterator for Split<'a, P> {}

pub struct SplitN<'a, P: Pattern>(PhantomData<fn() -> P>, <P as Pattern>::Searcher<'a>);
impl<'a, P: Pattern<Searcher<'a>: Clone>> Clone for SplitN<'a, P> { fn clone(&self) -> Self; }
impl<'a, P: Pattern<Searcher<'a>: Debug>> Debug for SplitN<'a, P> { fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result; }
impl<'a, P: Pattern> Iterator for SplitN<'a, P> { type Item = &'a str; fn next(&mut self) -> Option<Self::Item>; }
impl<'a, P: Pattern> FusedIterator for SplitN<'a, P> {}

#[derive(Clone, Debug)]
pub struct SplitWhitespace<'a>(&'a ());
impl<'a> Iterator for SplitWhitespace<'a> { type Item = &'a str; fn next(&mut self) -> Option<Self::Item>; }
impl<'a> DoubleEndedIterator for SplitWhitespace<'a> { fn next_back(&mut self) -> Option<Self::Item>; }
impl FusedIterator for SplitWhitespace<'_> {}

pub const fn from_utf8(v: &[u8]) -> Result<&str, Utf8Error>;
pub const fn from_utf8_mut(v: &mut [u8]) -> Result<&mut str, Utf8Error>;
pub const unsafe fn from_utf8_unchecked(v: &[u8]) -> &str;
pub const unsafe fn from_utf8_unchecked_mut(v: &mut [u8]) -> &mut str;
