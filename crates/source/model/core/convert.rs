//! Conversions between types.

use crate::{error, fmt};
use crate::fmt::{Display, Formatter};

pub trait AsMut<T: ?Sized> {
    fn as_mut(&mut self) -> &mut T;
}
impl<T: AsMut<U> + ?Sized, U: ?Sized> AsMut<U> for &mut T { fn as_mut(&mut self) -> &mut U; }

pub trait AsRef<T: ?Sized> {
    fn as_ref(&self) -> &T;
}
impl<T: AsRef<U> + ?Sized, U: ?Sized> AsRef<U> for &T { fn as_ref(&self) -> &U; }
impl<T: AsRef<U> + ?Sized, U: ?Sized> AsRef<U> for &mut T { fn as_ref(&self) -> &U; }

pub trait From<T>: Sized {
    fn from(value: T) -> Self;
}
impl<T> From<T> for T { fn from(value: T) -> Self; }

pub trait Into<T>: Sized {
    fn into(self) -> T;
}
impl<T, U: From<T>> Into<U> for T { fn into(self) -> U; }

pub trait TryFrom<T>: Sized {
    type Error;
    fn try_from(value: T) -> Result<Self, Self::Error>;
}
impl<T, U: Into<T>> TryFrom<U> for T { type Error = Infallible; fn try_from(value: U) -> Result<Self, Self::Error>; }

pub trait TryInto<T>: Sized {
    type Error;
    fn try_into(self) -> Result<T, Self::Error>;
}
impl<T, U: TryFrom<T>> TryInto<U> for T { type Error = <U as TryFrom<T>>::Error; fn try_into(self) -> Result<U, Self::Error>; }

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Infallible {}
impl From<!> for Infallible { fn from(value: !) -> Self; }
impl Display for Infallible { fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result; }
impl error::Error for Infallible {}

pub const fn identity<T>(x: T) -> T;
