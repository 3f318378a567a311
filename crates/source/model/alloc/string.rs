//! Growable strings.

use core::{error, fmt};
use core::alloc::Allocator;
use core::borrow::{Borrow, BorrowMut};
use core::convert::Infallible;
use core::fmt::{Display, Formatter};
use core::ops::{Add, AddAssign, Deref, DerefMut, Index, IndexMut, RangeBounds};
use core::slice::SliceIndex;
use core::str::{FromStr, Utf8Error};
use core::str::pattern::Pattern;
use crate::borrow::Cow;
use crate::boxed::Box;
use crate::vec::Vec;

#[lang = "String"]
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct String(());
impl String {
    pub const fn new() -> String;
    pub fn with_capacity(capacity: usize) -> String;
    pub fn from_utf8(vec: Vec<u8>) -> Result<String, FromUtf8Error>;
    pub fn from_utf8_lossy(v: &[u8]) -> Cow<'_, str>;
    pub fn from_utf16_lossy(v: &[u16]) -> String;
    pub fn into_raw_parts(self) -> (*mut u8, usize, usize);
    pub unsafe fn from_raw_parts(buf: *mut u8, length: usize, capacity: usize) -> String;
    pub unsafe fn from_utf8_unchecked(bytes: Vec<u8>) -> String;
    pub const fn into_bytes(self) -> Vec<u8>;
    pub const fn as_str(&self) -> &str;
    pub const fn as_mut_str(&mut self) -> &mut str;
    pub fn push_str(&mut self, string: &str);
    pub fn extend_from_within<R: RangeBounds<usize>>(&mut self, src: R);
    pub const fn capacity(&self) -> usize;
    pub fn reserve(&mut self, additional: usize);
    pub fn reserve_exact(&mut self, additional: usize);
    pub fn shrink_to_fit(&mut self);
    pub fn shrink_to(&mut self, min_capacity: usize);
    pub fn push(&mut self, ch: char);
    pub const fn as_bytes(&self) -> &[u8];
    pub fn truncate(&mut self, new_len: usize);
    pub fn pop(&mut self) -> Option<char>;
    pub fn remove(&mut self, idx: usize) -> char;
    pub fn retain<F: FnMut(char) -> bool>(&mut self, f: F);
    pub fn insert(&mut self, idx: usize, ch: char);
    pub fn insert_str(&mut self, idx: usize, string: &str);
    pub const unsafe fn as_mut_vec(&mut self) -> &mut Vec<u8>;
    pub const fn len(&self) -> usize;
    pub const fn is_empty(&self) -> bool;
    pub fn split_off(&mut self, at: usize) -> String;
    pub fn clear(&mut self);
    pub fn replace_range<R: RangeBounds<usize>>(&mut self, range: R, replace_with: &str);
    pub fn into_boxed_str(self) -> Box<str>;
    pub fn leak<'a>(self) -> &'a mut str;
}
impl PartialEq<&str> for String { fn eq(&self, other: &&str) -> bool; }
impl PartialEq<Cow<'_, str>> for String { fn eq(&self, other: &Cow<'_, str>) -> bool; }
impl PartialEq<String> for &str { fn eq(&self, other: &String) -> bool; }
impl PartialEq<String> for str { fn eq(&self, other: &String) -> bool; }
impl PartialEq<str> for String { fn eq(&self, other: &str) -> bool; }
impl AsMut<str> for String { fn as_mut(&mut self) -> &mut str; }
impl AsRef<[u8]> for String { fn as_ref(&self) -> &[u8]; }
impl AsRef<str> for String { fn as_ref(&self) -> &str; }
impl From<Box<str>> for String { fn from(value: Box<str>) -> Self; }
impl From<&String> for String { fn from(value: &String) -> Self; }
impl From<&mut str> for String { fn from(value: &mut str) -> Self; }
impl From<&str> for String { fn from(value: &str) -> Self; }
impl<'a> From<Cow<'a, str>> for String { fn from(value: Cow<'a, str>) -> Self; }
impl From<char> for String { fn from(value: char) -> Self; }
impl TryFrom<Vec<u8>> for String { type Error = FromUtf8Error; fn try_from(value: Vec<u8>) -> Result<Self, Self::Error>; }
impl Borrow<str> for String { fn borrow(&self) -> &str; }
impl BorrowMut<str> for String { fn borrow_mut(&mut self) -> &mut str; }
impl Display for String { fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result; }
impl fmt::Write for String { fn write_str(&mut self, s: &str) -> fmt::Result; }
impl Add<&str> for String { type Output = String; fn add(self, rhs: &str) -> Self::Output; }
impl AddAssign<&str> for String { fn add_assign(&mut self, rhs: &str); }
impl Deref for String { type Target = str; fn deref(&self) -> &Self::Target; }
impl DerefMut for String { fn deref_mut(&mut self) -> &mut Self::Target; }
impl<I: SliceIndex<str>> Index<I> for String { type Output = <I as SliceIndex<str>>::Output; fn index(&self, index: I) -> &Self::Output; }
impl<I: SliceIndex<str>> IndexMut<I> for String { fn index_mut(&mut self, index: I) -> &mut Self::Output; }
impl<A: Allocator> FromIterator<Box<str, A>> for String { fn from_iter<T: IntoIterator<Item = Box<str, A>>>(iter: T) -> Self; }
impl<'a> FromIterator<&'a char> for String { fn from_iter<T: IntoIterator<Item = &'a char>>(iter: T) -> Self; }
impl<'a> FromIterator<&'a str> for String { fn from_iter<T: IntoIterator<Item = &'a str>>(iter: T) -> Self; }
impl<'a> FromIterator<Cow<'a, str>> for String { fn from_iter<T: IntoIterator<Item = Cow<'a, str>>>(iter: T) -> Self; }
impl FromIterator<String> for String { fn from_iter<T: IntoIterator<Item = String>>(iter: T) -> Self; }
impl FromIterator<char> for String { fn from_iter<T: IntoIterator<Item = char>>(iter: T) -> Self; }
impl<A: Allocator> Extend<Box<str, A>> for String { fn extend<T: IntoIterator<Item = Box<str, A>>>(&mut self, iter: T); }
impl<'a> Extend<&'a char> for String { fn extend<T: IntoIterator<Item = &'a char>>(&mut self, iter: T); }
impl<'a> Extend<&'a str> for String { fn extend<T: IntoIterator<Item = &'a str>>(&mut self, iter: T); }
impl<'a> Extend<Cow<'a, str>> for String { fn extend<T: IntoIterator<Item = Cow<'a, str>>>(&mut self, iter: T); }
impl Extend<String> for String { fn extend<T: IntoIterator<Item = String>>(&mut self, iter: T); }
impl Extend<char> for String { fn extend<T: IntoIterator<Item = char>>(&mut self, iter: T); }
impl FromStr for String { type Err = Infallible; fn from_str(s: &str) -> Result<Self, Self::Err>; }
impl<'b> Pattern for &'b String { type Searcher<'a> = <&'b str as Pattern>::Searcher<'a>; fn into_searcher(self, haystack: &str) -> Self::Searcher<'_>; }

pub trait ToString {
    fn to_string(&self) -> String;
}
impl<T: Display + ?Sized> ToString for T { fn to_string(&self) -> String; }

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct FromUtf8Error(());
impl FromUtf8Error {
    pub fn as_bytes(&self) -> &[u8];
    pub fn into_bytes(self) -> Vec<u8>;
    pub fn utf8_error(&self) -> Utf8Error;
}
impl Display for FromUtf8Error { fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result; }
impl error::Error for FromUtf8Error {}
