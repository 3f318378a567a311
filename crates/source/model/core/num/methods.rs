//! The methods and constants of numbers.

use crate::cmp::Ordering;
use crate::num::ParseIntError;

macro_rules! unsigned {
    ($($t:ident $twin:ident $bytes:expr),*) => { $(
        impl $t {
            pub const MIN: Self = 0;
            pub const MAX: Self = !0;
            pub const BITS: u32 = 8 * $bytes as u32;
            pub const fn count_ones(self) -> u32;
            pub const fn count_zeros(self) -> u32;
            pub const fn leading_zeros(self) -> u32;
            pub const fn trailing_zeros(self) -> u32;
            pub const fn rotate_left(self, n: u32) -> Self;
            pub const fn rotate_right(self, n: u32) -> Self;
            pub const fn swap_bytes(self) -> Self;
            pub const fn checked_add(self, rhs: Self) -> Option<Self>;
            pub const fn checked_sub(self, rhs: Self) -> Option<Self>;
            pub const fn checked_mul(self, rhs: Self) -> Option<Self>;
            pub const fn checked_div(self, rhs: Self) -> Option<Self>;
            pub const fn checked_rem(self, rhs: Self) -> Option<Self>;
            pub const fn ilog2(self) -> u32;
            pub const fn checked_neg(self) -> Option<Self>;
            pub const fn checked_pow(self, exp: u32) -> Option<Self>;
            pub const fn saturating_add(self, rhs: Self) -> Self;
            pub const fn saturating_sub(self, rhs: Self) -> Self;
            pub const fn saturating_mul(self, rhs: Self) -> Self;
            pub const fn wrapping_add(self, rhs: Self) -> Self;
            pub const fn wrapping_sub(self, rhs: Self) -> Self;
            pub const fn wrapping_mul(self, rhs: Self) -> Self;
            pub const fn wrapping_neg(self) -> Self;
            pub const fn wrapping_shl(self, rhs: u32) -> Self;
            pub const fn wrapping_shr(self, rhs: u32) -> Self;
            pub const fn overflowing_add(self, rhs: Self) -> (Self, bool);
            pub const fn overflowing_sub(self, rhs: Self) -> (Self, bool);
            pub const fn abs_diff(self, other: Self) -> Self;
            pub const fn overflowing_mul(self, rhs: Self) -> (Self, bool);
            pub const fn pow(self, exp: u32) -> Self;
            pub const fn isqrt(self) -> Self;
            pub const fn div_euclid(self, rhs: Self) -> Self;
            pub const fn rem_euclid(self, rhs: Self) -> Self;
            pub const fn div_ceil(self, rhs: Self) -> Self;
            pub const fn is_power_of_two(self) -> bool;
            pub const fn next_power_of_two(self) -> Self;
            pub const fn to_be_bytes(self) -> [u8; $bytes];
            pub const fn to_le_bytes(self) -> [u8; $bytes];
            pub const fn to_ne_bytes(self) -> [u8; $bytes];
            pub const fn from_be_bytes(bytes: [u8; $bytes]) -> Self;
            pub const fn from_le_bytes(bytes: [u8; $bytes]) -> Self;
            pub const fn from_ne_bytes(bytes: [u8; $bytes]) -> Self;
            pub const fn min_value() -> Self;
            pub const fn max_value() -> Self;
            pub const fn from_str_radix(src: &str, radix: u32) -> Result<$t, ParseIntError>;
        }
    )* };
}
unsigned!(u8 i8 1, u16 i16 2, u32 i32 4, u64 i64 8, u128 i128 16, usize isize size_of::<usize>());

macro_rules! signed {
    ($($t:ident $twin:ident $bytes:expr),*) => { $(
        impl $t {
            pub const MIN: Self = !Self::MAX;
            pub const MAX: Self = ($twin::MAX >> 1) as Self;
            pub const BITS: u32 = $twin::BITS;
            pub const fn count_ones(self) -> u32;
            pub const fn count_zeros(self) -> u32;
            pub const fn leading_zeros(self) -> u32;
            pub const fn trailing_zeros(self) -> u32;
            pub const fn rotate_left(self, n: u32) -> Self;
            pub const fn rotate_right(self, n: u32) -> Self;
            pub const fn swap_bytes(self) -> Self;
            pub const fn checked_add(self, rhs: Self) -> Option<Self>;
            pub const fn checked_sub(self, rhs: Self) -> Option<Self>;
            pub const fn checked_mul(self, rhs: Self) -> Option<Self>;
            pub const fn checked_div(self, rhs: Self) -> Option<Self>;
            pub const fn checked_rem(self, rhs: Self) -> Option<Self>;
            pub const fn checked_neg(self) -> Option<Self>;
            pub const fn checked_pow(self, exp: u32) -> Option<Self>;
            pub const fn saturating_add(self, rhs: Self) -> Self;
            pub const fn saturating_sub(self, rhs: Self) -> Self;
            pub const fn saturating_mul(self, rhs: Self) -> Self;
            pub const fn wrapping_add(self, rhs: Self) -> Self;
            pub const fn wrapping_sub(self, rhs: Self) -> Self;
            pub const fn wrapping_mul(self, rhs: Self) -> Self;
            pub const fn wrapping_neg(self) -> Self;
            pub const fn wrapping_shl(self, rhs: u32) -> Self;
            pub const fn wrapping_shr(self, rhs: u32) -> Self;
            pub const fn unsigned_abs(self) -> $twin;
            pub const fn overflowing_add(self, rhs: Self) -> (Self, bool);
            pub const fn overflowing_sub(self, rhs: Self) -> (Self, bool);
            pub const fn overflowing_mul(self, rhs: Self) -> (Self, bool);
            pub const fn pow(self, exp: u32) -> Self;
            pub const fn isqrt(self) -> Self;
            pub const fn div_euclid(self, rhs: Self) -> Self;
            pub const fn rem_euclid(self, rhs: Self) -> Self;
            pub const fn ilog2(self) -> u32;
            pub const fn abs(self) -> Self;
            pub const fn abs_diff(self, other: Self) -> $twin;
            pub const fn signum(self) -> Self;
            pub const fn is_positive(self) -> bool;
            pub const fn is_negative(self) -> bool;
            pub const fn to_be_bytes(self) -> [u8; $bytes];
            pub const fn to_le_bytes(self) -> [u8; $bytes];
            pub const fn to_ne_bytes(self) -> [u8; $bytes];
            pub const fn from_be_bytes(bytes: [u8; $bytes]) -> Self;
            pub const fn from_le_bytes(bytes: [u8; $bytes]) -> Self;
            pub const fn from_ne_bytes(bytes: [u8; $bytes]) -> Self;
            pub const fn min_value() -> Self;
            pub const fn max_value() -> Self;
            pub const fn from_str_radix(src: &str, radix: u32) -> Result<$t, ParseIntError>;
        }
    )* };
}
signed!(i8 u8 1, i16 u16 2, i32 u32 4, i64 u64 8, i128 u128 16, isize usize size_of::<usize>());

impl u8 {
    pub const fn is_ascii(&self) -> bool;
    pub const fn to_ascii_uppercase(&self) -> u8;
    pub const fn to_ascii_lowercase(&self) -> u8;
    pub const fn eq_ignore_ascii_case(&self, other: &u8) -> bool;
    pub const fn make_ascii_uppercase(&mut self);
    pub const fn make_ascii_lowercase(&mut self);
    pub const fn is_ascii_alphabetic(&self) -> bool;
    pub const fn is_ascii_uppercase(&self) -> bool;
    pub const fn is_ascii_lowercase(&self) -> bool;
    pub const fn is_ascii_alphanumeric(&self) -> bool;
    pub const fn is_ascii_digit(&self) -> bool;
    pub const fn is_ascii_hexdigit(&self) -> bool;
    pub const fn is_ascii_punctuation(&self) -> bool;
    pub const fn is_ascii_graphic(&self) -> bool;
    pub const fn is_ascii_whitespace(&self) -> bool;
    pub const fn is_ascii_control(&self) -> bool;
}

macro_rules! floats {
    ($($t:ident $bits:ident $bytes:expr),*) => { $(
        impl $t {
            pub const RADIX: u32;
            pub const MANTISSA_DIGITS: u32;
            pub const DIGITS: u32;
            pub const EPSILON: $t;
            pub const MIN: $t;
            pub const MIN_POSITIVE: $t;
            pub const MAX: $t;
            pub const MIN_EXP: i32;
            pub const MAX_EXP: i32;
            pub const MIN_10_EXP: i32;
            pub const MAX_10_EXP: i32;
            pub const NAN: $t;
            pub const INFINITY: $t;
            pub const NEG_INFINITY: $t;
            pub const fn is_nan(self) -> bool;
            pub const fn is_infinite(self) -> bool;
            pub const fn is_finite(self) -> bool;
            pub const fn is_subnormal(self) -> bool;
            pub const fn is_normal(self) -> bool;
            pub const fn is_sign_positive(self) -> bool;
            pub const fn is_sign_negative(self) -> bool;
            pub const fn next_up(self) -> Self;
            pub const fn next_down(self) -> Self;
            pub const fn recip(self) -> $t;
            pub const fn to_degrees(self) -> $t;
            pub const fn to_radians(self) -> $t;
            pub const fn max(self, other: $t) -> $t;
            pub const fn min(self, other: $t) -> $t;
            pub const fn midpoint(self, other: $t) -> $t;
            pub const fn to_bits(self) -> $bits;
            pub const fn from_bits(v: $bits) -> Self;
            pub const fn to_be_bytes(self) -> [u8; $bytes];
            pub const fn to_le_bytes(self) -> [u8; $bytes];
            pub const fn to_ne_bytes(self) -> [u8; $bytes];
            pub const fn from_be_bytes(bytes: [u8; $bytes]) -> Self;
            pub const fn from_le_bytes(bytes: [u8; $bytes]) -> Self;
            pub const fn from_ne_bytes(bytes: [u8; $bytes]) -> Self;
            pub fn total_cmp(&self, other: &Self) -> Ordering;
            pub const fn clamp(self, min: $t, max: $t) -> $t;
            pub const fn abs(self) -> $t;
            pub const fn signum(self) -> $t;
            pub const fn copysign(self, sign: $t) -> $t;
        }
    )* };
}
floats!(f32 u32 4, f64 u64 8);
