//! The traits that numbers implement.

use crate::fmt;
use crate::char::TryFromCharError;
use crate::cmp::Ordering;
use crate::fmt::{Binary, Debug, Display, Formatter, LowerExp, LowerHex, Octal, UpperExp, UpperHex};
use crate::hash::{Hash, Hasher};
use crate::iter::{Product, Step, Sum};
use crate::num::{ParseFloatError, ParseIntError, TryFromIntError, Wrapping};
use crate::ops::{
    Add, AddAssign, BitAnd, BitAndAssign, BitOr, BitOrAssign, BitXor, BitXorAssign, Div, DivAssign,
    Mul, MulAssign, Neg, Not, Rem, RemAssign, Shl, ShlAssign, Shr, ShrAssign, Sub, SubAssign,
};
use crate::str::FromStr;

macro_rules! numbers {
    ($($t:ident)*) => { $(
        impl Add<&$t> for &$t { type Output = $t; fn add(self, rhs: &$t) -> Self::Output; }
        impl Add<&$t> for $t { type Output = $t; fn add(self, rhs: &$t) -> Self::Output; }
        impl Add<$t> for &$t { type Output = $t; fn add(self, rhs: $t) -> Self::Output; }
        impl Add for $t { type Output = $t; fn add(self, rhs: Self) -> Self::Output; }
        impl AddAssign<&$t> for $t { fn add_assign(&mut self, rhs: &$t); }
        impl AddAssign for $t { fn add_assign(&mut self, rhs: Self); }
        impl Clone for $t { fn clone(&self) -> Self; }
        impl Debug for $t { fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result; }
        impl Default for $t { fn default() -> Self; }
        impl Display for $t { fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result; }
        impl Div<&$t> for &$t { type Output = $t; fn div(self, rhs: &$t) -> Self::Output; }
        impl Div<&$t> for $t { type Output = $t; fn div(self, rhs: &$t) -> Self::Output; }
        impl Div<$t> for &$t { type Output = $t; fn div(self, rhs: $t) -> Self::Output; }
        impl Div for $t { type Output = $t; fn div(self, rhs: Self) -> Self::Output; }
        impl DivAssign<&$t> for $t { fn div_assign(&mut self, rhs: &$t); }
        impl DivAssign for $t { fn div_assign(&mut self, rhs: Self); }
        impl LowerExp for $t { fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result; }
        impl Mul<&$t> for &$t { type Output = $t; fn mul(self, rhs: &$t) -> Self::Output; }
        impl Mul<&$t> for $t { type Output = $t; fn mul(self, rhs: &$t) -> Self::Output; }
        impl Mul<$t> for &$t { type Output = $t; fn mul(self, rhs: $t) -> Self::Output; }
        impl Mul for $t { type Output = $t; fn mul(self, rhs: Self) -> Self::Output; }
        impl MulAssign<&$t> for $t { fn mul_assign(&mut self, rhs: &$t); }
        impl MulAssign for $t { fn mul_assign(&mut self, rhs: Self); }
        impl PartialEq for $t { fn eq(&self, other: &Self) -> bool; }
        impl PartialOrd for $t { fn partial_cmp(&self, other: &Self) -> Option<Ordering>; }
        impl<'a> Product<&'a $t> for $t { fn product<I: Iterator<Item = &'a $t>>(iter: I) -> Self; }
        impl Product for $t { fn product<I: Iterator<Item = Self>>(iter: I) -> Self; }
        impl Rem<&$t> for &$t { type Output = $t; fn rem(self, rhs: &$t) -> Self::Output; }
        impl Rem<&$t> for $t { type Output = $t; fn rem(self, rhs: &$t) -> Self::Output; }
        impl Rem<$t> for &$t { type Output = $t; fn rem(self, rhs: $t) -> Self::Output; }
        impl Rem for $t { type Output = $t; fn rem(self, rhs: Self) -> Self::Output; }
        impl RemAssign<&$t> for $t { fn rem_assign(&mut self, rhs: &$t); }
        impl RemAssign for $t { fn rem_assign(&mut self, rhs: Self); }
        impl Sub<&$t> for &$t { type Output = $t; fn sub(self, rhs: &$t) -> Self::Output; }
        impl Sub<&$t> for $t { type Output = $t; fn sub(self, rhs: &$t) -> Self::Output; }
        impl Sub<$t> for &$t { type Output = $t; fn sub(self, rhs: $t) -> Self::Output; }
        impl Sub for $t { type Output = $t; fn sub(self, rhs: Self) -> Self::Output; }
        impl SubAssign<&$t> for $t { fn sub_assign(&mut self, rhs: &$t); }
        impl SubAssign for $t { fn sub_assign(&mut self, rhs: Self); }
        impl<'a> Sum<&'a $t> for $t { fn sum<I: Iterator<Item = &'a $t>>(iter: I) -> Self; }
        impl Sum for $t { fn sum<I: Iterator<Item = Self>>(iter: I) -> Self; }
        impl UpperExp for $t { fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result; }
        impl Copy for $t {}
    )* };
}
numbers!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize f32 f64);

macro_rules! integers {
    ($($t:ident)*) => { $(
        impl Binary for $t { fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result; }
        impl BitAnd<&$t> for &$t { type Output = $t; fn bitand(self, rhs: &$t) -> Self::Output; }
        impl BitAnd<&$t> for $t { type Output = $t; fn bitand(self, rhs: &$t) -> Self::Output; }
        impl BitAnd<$t> for &$t { type Output = $t; fn bitand(self, rhs: $t) -> Self::Output; }
        impl BitAnd for $t { type Output = $t; fn bitand(self, rhs: Self) -> Self::Output; }
        impl BitAndAssign<&$t> for $t { fn bitand_assign(&mut self, rhs: &$t); }
        impl BitAndAssign for $t { fn bitand_assign(&mut self, rhs: Self); }
        impl BitOr<&$t> for &$t { type Output = $t; fn bitor(self, rhs: &$t) -> Self::Output; }
        impl BitOr<&$t> for $t { type Output = $t; fn bitor(self, rhs: &$t) -> Self::Output; }
        impl BitOr<$t> for &$t { type Output = $t; fn bitor(self, rhs: $t) -> Self::Output; }
        impl BitOr for $t { type Output = $t; fn bitor(self, rhs: Self) -> Self::Output; }
        impl BitOrAssign<&$t> for $t { fn bitor_assign(&mut self, rhs: &$t); }
        impl BitOrAssign for $t { fn bitor_assign(&mut self, rhs: Self); }
        impl BitXor<&$t> for &$t { type Output = $t; fn bitxor(self, rhs: &$t) -> Self::Output; }
        impl BitXor<&$t> for $t { type Output = $t; fn bitxor(self, rhs: &$t) -> Self::Output; }
        impl BitXor<$t> for &$t { type Output = $t; fn bitxor(self, rhs: $t) -> Self::Output; }
        impl BitXor for $t { type Output = $t; fn bitxor(self, rhs: Self) -> Self::Output; }
        impl BitXorAssign<&$t> for $t { fn bitxor_assign(&mut self, rhs: &$t); }
        impl BitXorAssign for $t { fn bitxor_assign(&mut self, rhs: Self); }
        impl FromStr for $t { type Err = ParseIntError; fn from_str(s: &str) -> Result<Self, Self::Err>; }
        impl Hash for $t { fn hash<H: Hasher>(&self, state: &mut H); }
        impl LowerHex for $t { fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result; }
        impl Not for &$t { type Output = $t; fn not(self) -> Self::Output; }
        impl Not for $t { type Output = $t; fn not(self) -> Self::Output; }
        impl Octal for $t { fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result; }
        impl Ord for $t { fn cmp(&self, other: &Self) -> Ordering; }
        impl Step for $t { fn steps_between(start: &Self, end: &Self) -> (usize, Option<usize>); fn forward_checked(start: Self, count: usize) -> Option<Self>; fn backward_checked(start: Self, count: usize) -> Option<Self>; }
        impl UpperHex for $t { fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result; }
        impl Eq for $t {}
    )* };
}
integers!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);

macro_rules! signed {
    ($($t:ident)*) => { $(
        impl Neg for &$t { type Output = $t; fn neg(self) -> Self::Output; }
        impl Neg for $t { type Output = $t; fn neg(self) -> Self::Output; }
    )* };
}
signed!(i8 i16 i32 i64 i128 isize f32 f64);

macro_rules! floats {
    ($($t:ident)*) => { $(
        impl FromStr for $t { type Err = ParseFloatError; fn from_str(s: &str) -> Result<Self, Self::Err>; }
    )* };
}
floats!(f32 f64);

impl From<char> for u32 { fn from(value: char) -> Self; }
impl From<char> for u64 { fn from(value: char) -> Self; }
impl From<char> for u128 { fn from(value: char) -> Self; }
impl TryFrom<char> for u8 { type Error = TryFromCharError; fn try_from(value: char) -> Result<Self, Self::Error>; }
impl TryFrom<char> for u16 { type Error = TryFromCharError; fn try_from(value: char) -> Result<Self, Self::Error>; }
impl TryFrom<char> for usize { type Error = TryFromCharError; fn try_from(value: char) -> Result<Self, Self::Error>; }

macro_rules! lossless {
    ($t:ident: $($from:ident)*) => { $(
        impl From<$from> for $t { fn from(value: $from) -> Self; }
    )* };
}
lossless!(u8: bool);
lossless!(u16: bool u8);
lossless!(u32: bool u8 u16);
lossless!(u64: bool u8 u16 u32);
lossless!(u128: bool u8 u16 u32 u64);
lossless!(usize: bool u8 u16);
lossless!(i8: bool);
lossless!(i16: bool u8 i8);
lossless!(i32: bool u8 u16 i8 i16);
lossless!(i64: bool u8 u16 u32 i8 i16 i32);
lossless!(i128: bool u8 u16 u32 u64 i8 i16 i32 i64);
lossless!(isize: bool u8 i8 i16);
lossless!(f32: bool u8 u16 i8 i16);
lossless!(f64: bool u8 u16 u32 i8 i16 i32 f32);

macro_rules! checked {
    ($t:ident: $($from:ident)*) => { $(
        impl TryFrom<$from> for $t { type Error = TryFromIntError; fn try_from(value: $from) -> Result<Self, Self::Error>; }
    )* };
}
checked!(u8: u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);
checked!(u16: u32 u64 u128 usize i8 i16 i32 i64 i128 isize);
checked!(u32: u64 u128 usize i8 i16 i32 i64 i128 isize);
checked!(u64: u128 usize i8 i16 i32 i64 i128 isize);
checked!(u128: usize i8 i16 i32 i64 i128 isize);
checked!(usize: u32 u64 u128 i8 i16 i32 i64 i128 isize);
checked!(i8: u8 u16 u32 u64 u128 usize i16 i32 i64 i128 isize);
checked!(i16: u16 u32 u64 u128 usize i32 i64 i128 isize);
checked!(i32: u32 u64 u128 usize i64 i128 isize);
checked!(i64: u64 u128 usize i128 isize);
checked!(i128: u128 usize isize);
checked!(isize: u16 u32 u64 u128 usize i32 i64 i128);

// The real library has some 2,500 impls for shifts (one for each pair of integer types) and for
// `Wrapping`. Here generic impls cover the same types, through two traits that users cannot name.
pub trait Integer {}
pub trait ShiftAmount {}

macro_rules! shifts {
    ($($t:ident)*) => { $(
        impl Integer for $t {}
        impl ShiftAmount for $t {}
        impl ShiftAmount for &$t {}
        impl<R: ShiftAmount> Shl<R> for $t { type Output = $t; fn shl(self, rhs: R) -> $t; }
        impl<R: ShiftAmount> Shl<R> for &$t { type Output = $t; fn shl(self, rhs: R) -> $t; }
        impl<R: ShiftAmount> Shr<R> for $t { type Output = $t; fn shr(self, rhs: R) -> $t; }
        impl<R: ShiftAmount> Shr<R> for &$t { type Output = $t; fn shr(self, rhs: R) -> $t; }
        impl<R: ShiftAmount> ShlAssign<R> for $t { fn shl_assign(&mut self, rhs: R); }
        impl<R: ShiftAmount> ShrAssign<R> for $t { fn shr_assign(&mut self, rhs: R); }
    )* };
}
shifts!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);

macro_rules! wrapping {
    ($($Op:ident $op:ident $Assign:ident $assign:ident $rhs:ty $(| $also:ty)?;)*) => { $(
        impl<T: Integer> $Op<$rhs> for Wrapping<T> { type Output = Wrapping<T>; fn $op(self, rhs: $rhs) -> Wrapping<T>; }
        impl<T: Integer> $Op<&$rhs> for Wrapping<T> { type Output = Wrapping<T>; fn $op(self, rhs: &$rhs) -> Wrapping<T>; }
        impl<T: Integer> $Op<$rhs> for &Wrapping<T> { type Output = Wrapping<T>; fn $op(self, rhs: $rhs) -> Wrapping<T>; }
        impl<T: Integer> $Op<&$rhs> for &Wrapping<T> { type Output = Wrapping<T>; fn $op(self, rhs: &$rhs) -> Wrapping<T>; }
        impl<T: Integer> $Assign<$rhs> for Wrapping<T> { fn $assign(&mut self, rhs: $rhs); }
        impl<T: Integer> $Assign<&$rhs> for Wrapping<T> { fn $assign(&mut self, rhs: &$rhs); }
        $(
            impl<T: Integer> $Assign<$also> for Wrapping<T> { fn $assign(&mut self, rhs: $also); }
            impl<T: Integer> $Assign<&$also> for Wrapping<T> { fn $assign(&mut self, rhs: &$also); }
        )?
    )* };
}
wrapping! {
    Add add AddAssign add_assign Wrapping<T> | T;
    Sub sub SubAssign sub_assign Wrapping<T> | T;
    Mul mul MulAssign mul_assign Wrapping<T> | T;
    Div div DivAssign div_assign Wrapping<T> | T;
    Rem rem RemAssign rem_assign Wrapping<T> | T;
    BitAnd bitand BitAndAssign bitand_assign Wrapping<T> | T;
    BitOr bitor BitOrAssign bitor_assign Wrapping<T> | T;
    BitXor bitxor BitXorAssign bitxor_assign Wrapping<T> | T;
    Shl shl ShlAssign shl_assign usize;
    Shr shr ShrAssign shr_assign usize;
}
impl<T: Integer> Neg for Wrapping<T> { type Output = Wrapping<T>; fn neg(self) -> Wrapping<T>; }
impl<T: Integer> Neg for &Wrapping<T> { type Output = Wrapping<T>; fn neg(self) -> Wrapping<T>; }
impl<T: Integer> Not for Wrapping<T> { type Output = Wrapping<T>; fn not(self) -> Wrapping<T>; }
impl<T: Integer> Not for &Wrapping<T> { type Output = Wrapping<T>; fn not(self) -> Wrapping<T>; }
impl<T: Integer> Sum for Wrapping<T> { fn sum<I: Iterator<Item = Self>>(iter: I) -> Self; }
impl<'a, T: Integer> Sum<&'a Wrapping<T>> for Wrapping<T> { fn sum<I: Iterator<Item = &'a Self>>(iter: I) -> Self; }
impl<T: Integer> Product for Wrapping<T> { fn product<I: Iterator<Item = Self>>(iter: I) -> Self; }
impl<'a, T: Integer> Product<&'a Wrapping<T>> for Wrapping<T> { fn product<I: Iterator<Item = &'a Self>>(iter: I) -> Self; }
