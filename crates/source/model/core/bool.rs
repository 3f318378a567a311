//! Booleans.

use crate::fmt;
use crate::cmp::Ordering;
use crate::fmt::{Debug, Display, Formatter};
use crate::hash::{Hash, Hasher};
use crate::num::TryFromIntError;
use crate::ops::{BitAnd, BitAndAssign, BitOr, BitOrAssign, BitXor, BitXorAssign, Not};
use crate::str::{FromStr, ParseBoolError};

impl bool {
    pub fn then_some<T>(self, t: T) -> Option<T>;
    pub fn then<T, F: FnOnce() -> T>(self, f: F) -> Option<T>;
}
impl Copy for bool {}
impl Clone for bool { fn clone(&self) -> Self; }
impl Eq for bool {}
impl Ord for bool { fn cmp(&self, other: &Self) -> Ordering; }
impl PartialEq for bool { fn eq(&self, other: &Self) -> bool; }
impl PartialOrd for bool { fn partial_cmp(&self, other: &Self) -> Option<Ordering>; }
impl TryFrom<i128> for bool { type Error = TryFromIntError; fn try_from(value: i128) -> Result<Self, Self::Error>; }
impl TryFrom<i16> for bool { type Error = TryFromIntError; fn try_from(value: i16) -> Result<Self, Self::Error>; }
impl TryFrom<i32> for bool { type Error = TryFromIntError; fn try_from(value: i32) -> Result<Self, Self::Error>; }
impl TryFrom<i64> for bool { type Error = TryFromIntError; fn try_from(value: i64) -> Result<Self, Self::Error>; }
impl TryFrom<i8> for bool { type Error = TryFromIntError; fn try_from(value: i8) -> Result<Self, Self::Error>; }
impl TryFrom<u128> for bool { type Error = TryFromIntError; fn try_from(value: u128) -> Result<Self, Self::Error>; }
impl TryFrom<u16> for bool { type Error = TryFromIntError; fn try_from(value: u16) -> Result<Self, Self::Error>; }
impl TryFrom<u32> for bool { type Error = TryFromIntError; fn try_from(value: u32) -> Result<Self, Self::Error>; }
impl TryFrom<u64> for bool { type Error = TryFromIntError; fn try_from(value: u64) -> Result<Self, Self::Error>; }
impl TryFrom<u8> for bool { type Error = TryFromIntError; fn try_from(value: u8) -> Result<Self, Self::Error>; }
impl Default for bool { fn default() -> Self; }
impl Hash for bool { fn hash<H: Hasher>(&self, state: &mut H); }
impl Debug for bool { fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result; }
impl Display for bool { fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result; }
impl Not for &bool { type Output = <bool as Not>::Output; fn not(self) -> Self::Output; }
impl Not for bool { type Output = bool; fn not(self) -> Self::Output; }
impl BitAnd<&bool> for &bool { type Output = <bool as BitAnd>::Output; fn bitand(self, rhs: &bool) -> Self::Output; }
impl BitAnd<&bool> for bool { type Output = <bool as BitAnd>::Output; fn bitand(self, rhs: &bool) -> Self::Output; }
impl BitAnd<bool> for &bool { type Output = <bool as BitAnd>::Output; fn bitand(self, rhs: bool) -> Self::Output; }
impl BitAnd for bool { type Output = bool; fn bitand(self, rhs: Self) -> Self::Output; }
impl BitOr<&bool> for &bool { type Output = <bool as BitOr>::Output; fn bitor(self, rhs: &bool) -> Self::Output; }
impl BitOr<&bool> for bool { type Output = <bool as BitOr>::Output; fn bitor(self, rhs: &bool) -> Self::Output; }
impl BitOr<bool> for &bool { type Output = <bool as BitOr>::Output; fn bitor(self, rhs: bool) -> Self::Output; }
impl BitOr for bool { type Output = bool; fn bitor(self, rhs: Self) -> Self::Output; }
impl BitXor<&bool> for &bool { type Output = <bool as BitXor>::Output; fn bitxor(self, rhs: &bool) -> Self::Output; }
impl BitXor<&bool> for bool { type Output = <bool as BitXor>::Output; fn bitxor(self, rhs: &bool) -> Self::Output; }
impl BitXor<bool> for &bool { type Output = <bool as BitXor>::Output; fn bitxor(self, rhs: bool) -> Self::Output; }
impl BitXor for bool { type Output = bool; fn bitxor(self, rhs: Self) -> Self::Output; }
impl BitAndAssign<&bool> for bool { fn bitand_assign(&mut self, rhs: &bool); }
impl BitAndAssign for bool { fn bitand_assign(&mut self, rhs: Self); }
impl BitOrAssign<&bool> for bool { fn bitor_assign(&mut self, rhs: &bool); }
impl BitOrAssign for bool { fn bitor_assign(&mut self, rhs: Self); }
impl BitXorAssign<&bool> for bool { fn bitxor_assign(&mut self, rhs: &bool); }
impl BitXorAssign for bool { fn bitxor_assign(&mut self, rhs: Self); }
impl FromStr for bool { type Err = ParseBoolError; fn from_str(s: &str) -> Result<Self, Self::Err>; }
