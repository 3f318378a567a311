//! Owned counterparts of borrowed data.

use core::fmt;
use core::alloc::Allocator;
use core::fmt::{Debug, Display, Formatter};
use core::ops::{Add, AddAssign, Deref};
use crate::string::String;
use crate::vec::Vec;

pub use core::borrow::{Borrow, BorrowMut};

#[derive(Eq, PartialOrd, Ord, Hash)]
pub enum Cow<'a, B: ToOwned + ?Sized + 'a> { Borrowed(&'a B), Owned(<B as ToOwned>::Owned) }
impl<B: ?Sized + ToOwned> Cow<'_, B> {
    pub fn to_mut(&mut self) -> &mut <B as ToOwned>::Owned;
    pub fn into_owned(self) -> <B as ToOwned>::Owned;
}
impl<B: ?Sized + ToOwned> Clone for Cow<'_, B> { fn clone(&self) -> Self; }
impl<T: PartialEq<U> + Clone, U, A: Allocator> PartialEq<Vec<U, A>> for Cow<'_, [T]> { fn eq(&self, other: &Vec<U, A>) -> bool; }
impl PartialEq<String> for Cow<'_, str> { fn eq(&self, other: &String) -> bool; }
impl<T: PartialEq<U> + Clone, U> PartialEq<&[U]> for Cow<'_, [T]> { fn eq(&self, other: &&[U]) -> bool; }
impl<T: PartialEq<U> + Clone, U> PartialEq<&mut [U]> for Cow<'_, [T]> { fn eq(&self, other: &&mut [U]) -> bool; }
impl PartialEq<&str> for Cow<'_, str> { fn eq(&self, other: &&str) -> bool; }
impl PartialEq<Cow<'_, str>> for &str { fn eq(&self, other: &Cow<'_, str>) -> bool; }
impl PartialEq<Cow<'_, str>> for str { fn eq(&self, other: &Cow<'_, str>) -> bool; }
impl<'a, 'b, B: PartialEq<C> + ToOwned + ?Sized, C: ToOwned + ?Sized> PartialEq<Cow<'b, C>> for Cow<'a, B> { fn eq(&self, other: &Cow<'b, C>) -> bool; }
impl PartialEq<str> for Cow<'_, str> { fn eq(&self, other: &str) -> bool; }
impl<T: ?Sized + ToOwned> AsRef<T> for Cow<'_, T> { fn as_ref(&self) -> &T; }
impl<'a, T: Clone> From<&'a Vec<T>> for Cow<'a, [T]> { fn from(value: &'a Vec<T>) -> Self; }
impl<'a, T: Clone> From<Vec<T>> for Cow<'a, [T]> { fn from(value: Vec<T>) -> Self; }
impl<'a> From<&'a String> for Cow<'a, str> { fn from(value: &'a String) -> Self; }
impl<'a> From<String> for Cow<'a, str> { fn from(value: String) -> Self; }
impl<'a, T: Clone> From<&'a [T]> for Cow<'a, [T]> { fn from(value: &'a [T]) -> Self; }
impl<'a, T: Clone, const N: usize> From<&'a [T; N]> for Cow<'a, [T]> { fn from(value: &'a [T; N]) -> Self; }
impl<'a> From<&'a str> for Cow<'a, str> { fn from(value: &'a str) -> Self; }
impl<B: ToOwned<Owned: Default> + ?Sized> Default for Cow<'_, B> { fn default() -> Self; }
impl<'a, B: ?Sized + ToOwned> Borrow<B> for Cow<'a, B> { fn borrow(&self) -> &B; }
impl<B: Debug + ToOwned<Owned: Debug> + ?Sized> Debug for Cow<'_, B> { fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result; }
impl<B: Display + ToOwned<Owned: Display> + ?Sized> Display for Cow<'_, B> { fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result; }
impl<'a> Add<&'a str> for Cow<'a, str> { type Output = Cow<'a, str>; fn add(self, rhs: &'a str) -> Self::Output; }
impl<'a> Add for Cow<'a, str> { type Output = Cow<'a, str>; fn add(self, rhs: Self) -> Self::Output; }
impl<'a> AddAssign<&'a str> for Cow<'a, str> { fn add_assign(&mut self, rhs: &'a str); }
impl<'a> AddAssign for Cow<'a, str> { fn add_assign(&mut self, rhs: Self); }
impl<B: ?Sized + ToOwned> Deref for Cow<'_, B> { type Target = B; fn deref(&self) -> &Self::Target; }
impl<'a> FromIterator<String> for Cow<'a, str> { fn from_iter<T: IntoIterator<Item = String>>(iter: T) -> Self; }
impl<'a, 'b> FromIterator<&'b str> for Cow<'a, str> { fn from_iter<T: IntoIterator<Item = &'b str>>(iter: T) -> Self; }
impl<'a, T: Clone> FromIterator<T> for Cow<'a, [T]> { fn from_iter<I: IntoIterator<Item = T>>(iter: I) -> Self; }
impl<'a> FromIterator<char> for Cow<'a, str> { fn from_iter<T: IntoIterator<Item = char>>(iter: T) -> Self; }

pub trait ToOwned {
    type Owned: Borrow<Self>;
    fn to_owned(&self) -> Self::Owned;
    fn clone_into(&self, target: &mut Self::Owned) { loop {} }
}
impl ToOwned for str { type Owned = String; fn to_owned(&self) -> Self::Owned; }
impl<T: Clone> ToOwned for T { type Owned = T; fn to_owned(&self) -> Self::Owned; }
impl<T: Clone> ToOwned for [T] { type Owned = Vec<T>; fn to_owned(&self) -> Self::Owned; }
