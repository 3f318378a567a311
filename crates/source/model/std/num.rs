//! The float methods that need a runtime.

pub use core::num::*;

macro_rules! floats {
    ($($t:ident)*) => { $(
        impl $t {
            #[rustc_allow_incoherent_impl] pub const fn floor(self) -> $t;
            #[rustc_allow_incoherent_impl] pub const fn ceil(self) -> $t;
            #[rustc_allow_incoherent_impl] pub const fn round(self) -> $t;
            #[rustc_allow_incoherent_impl] pub const fn round_ties_even(self) -> $t;
            #[rustc_allow_incoherent_impl] pub const fn trunc(self) -> $t;
            #[rustc_allow_incoherent_impl] pub const fn fract(self) -> $t;
            #[rustc_allow_incoherent_impl] pub const fn mul_add(self, a: $t, b: $t) -> $t;
            #[rustc_allow_incoherent_impl] pub fn div_euclid(self, rhs: $t) -> $t;
            #[rustc_allow_incoherent_impl] pub fn rem_euclid(self, rhs: $t) -> $t;
            #[rustc_allow_incoherent_impl] pub fn powi(self, n: i32) -> $t;
            #[rustc_allow_incoherent_impl] pub fn powf(self, n: $t) -> $t;
            #[rustc_allow_incoherent_impl] pub fn sqrt(self) -> $t;
            #[rustc_allow_incoherent_impl] pub fn exp(self) -> $t;
            #[rustc_allow_incoherent_impl] pub fn exp2(self) -> $t;
            #[rustc_allow_incoherent_impl] pub fn ln(self) -> $t;
            #[rustc_allow_incoherent_impl] pub fn log(self, base: $t) -> $t;
            #[rustc_allow_incoherent_impl] pub fn log2(self) -> $t;
            #[rustc_allow_incoherent_impl] pub fn log10(self) -> $t;
            #[rustc_allow_incoherent_impl] pub fn cbrt(self) -> $t;
            #[rustc_allow_incoherent_impl] pub fn hypot(self, other: $t) -> $t;
            #[rustc_allow_incoherent_impl] pub fn sin(self) -> $t;
            #[rustc_allow_incoherent_impl] pub fn cos(self) -> $t;
            #[rustc_allow_incoherent_impl] pub fn tan(self) -> $t;
            #[rustc_allow_incoherent_impl] pub fn asin(self) -> $t;
            #[rustc_allow_incoherent_impl] pub fn acos(self) -> $t;
            #[rustc_allow_incoherent_impl] pub fn atan(self) -> $t;
            #[rustc_allow_incoherent_impl] pub fn atan2(self, other: $t) -> $t;
            #[rustc_allow_incoherent_impl] pub fn sin_cos(self) -> ($t, $t);
            #[rustc_allow_incoherent_impl] pub fn exp_m1(self) -> $t;
            #[rustc_allow_incoherent_impl] pub fn ln_1p(self) -> $t;
            #[rustc_allow_incoherent_impl] pub fn sinh(self) -> $t;
            #[rustc_allow_incoherent_impl] pub fn cosh(self) -> $t;
            #[rustc_allow_incoherent_impl] pub fn tanh(self) -> $t;
            #[rustc_allow_incoherent_impl] pub fn asinh(self) -> $t;
            #[rustc_allow_incoherent_impl] pub fn acosh(self) -> $t;
            #[rustc_allow_incoherent_impl] pub fn atanh(self) -> $t;
        }
    )* };
}
floats!(f32 f64);
