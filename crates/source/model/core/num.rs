//! Numeric errors and wrappers.

mod impls;
mod methods;

use crate::{error, fmt};
use crate::convert::Infallible;
use crate::fmt::{Binary, Display, Formatter, LowerHex, Octal, UpperHex};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ParseIntError(());
impl ParseIntError { pub const fn kind(&self) -> &IntErrorKind; }
impl Display for ParseIntError { fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result; }
impl error::Error for ParseIntError {}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ParseFloatError(());
impl Display for ParseFloatError { fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result; }
impl error::Error for ParseFloatError {}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct TryFromIntError(());
impl From<Infallible> for TryFromIntError { fn from(value: Infallible) -> Self; }
impl From<!> for TryFromIntError { fn from(value: !) -> Self; }
impl Display for TryFromIntError { fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result; }
impl error::Error for TryFromIntError {}

#[non_exhaustive]
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum IntErrorKind { Empty, InvalidDigit, PosOverflow, NegOverflow, Zero }

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Wrapping<T>(pub T);
impl<T: Binary> Binary for Wrapping<T> { fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result; }
impl<T: Display> Display for Wrapping<T> { fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result; }
impl<T: LowerHex> LowerHex for Wrapping<T> { fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result; }
impl<T: Octal> Octal for Wrapping<T> { fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result; }
impl<T: UpperHex> UpperHex for Wrapping<T> { fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result; }
