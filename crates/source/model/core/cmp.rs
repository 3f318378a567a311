//! Equality and ordering.

use crate::marker::FnPtr;

#[rustc_builtin_macro] pub macro PartialEq($item:item) {}
#[rustc_builtin_macro] pub macro Eq($item:item) {}
#[rustc_builtin_macro] pub macro PartialOrd($item:item) {}
#[rustc_builtin_macro] pub macro Ord($item:item) {}

pub trait Eq: PartialEq<Self> {
    fn assert_receiver_is_total_eq(&self) { loop {} }
}
impl Eq for ! {}
impl<A: Eq + ?Sized> Eq for &A {}
impl<A: Eq + ?Sized> Eq for &mut A {}
impl<F: FnPtr> Eq for F {}

pub trait Ord: Eq + PartialOrd<Self> {
    fn cmp(&self, other: &Self) -> Ordering;
    fn max(self, other: Self) -> Self where Self: Sized { loop {} }
    fn min(self, other: Self) -> Self where Self: Sized { loop {} }
    fn clamp(self, min: Self, max: Self) -> Self where Self: Sized { loop {} }
}
impl Ord for ! { fn cmp(&self, other: &Self) -> Ordering; }
impl<A: Ord + ?Sized> Ord for &A { fn cmp(&self, other: &Self) -> Ordering; }
impl<A: Ord + ?Sized> Ord for &mut A { fn cmp(&self, other: &Self) -> Ordering; }
impl<F: FnPtr> Ord for F { fn cmp(&self, other: &Self) -> Ordering; }

#[lang = "eq"]
pub trait PartialEq<Rhs: ?Sized = Self> {
    fn eq(&self, other: &Rhs) -> bool;
    fn ne(&self, other: &Rhs) -> bool { loop {} }
}
impl<A: PartialEq<B> + ?Sized, B: ?Sized> PartialEq<&B> for &A { fn eq(&self, other: &&B) -> bool; }
impl<A: PartialEq<B> + ?Sized, B: ?Sized> PartialEq<&B> for &mut A { fn eq(&self, other: &&B) -> bool; }
impl<A: PartialEq<B> + ?Sized, B: ?Sized> PartialEq<&mut B> for &A { fn eq(&self, other: &&mut B) -> bool; }
impl<A: PartialEq<B> + ?Sized, B: ?Sized> PartialEq<&mut B> for &mut A { fn eq(&self, other: &&mut B) -> bool; }
impl PartialEq for ! { fn eq(&self, other: &Self) -> bool; }
impl<F: FnPtr> PartialEq for F { fn eq(&self, other: &Self) -> bool; }

#[lang = "partial_ord"]
pub trait PartialOrd<Rhs: ?Sized = Self>: PartialEq<Rhs> {
    fn partial_cmp(&self, other: &Rhs) -> Option<Ordering>;
    fn lt(&self, other: &Rhs) -> bool { loop {} }
    fn le(&self, other: &Rhs) -> bool { loop {} }
    fn gt(&self, other: &Rhs) -> bool { loop {} }
    fn ge(&self, other: &Rhs) -> bool { loop {} }
}
impl<A: PartialOrd<B> + ?Sized, B: ?Sized> PartialOrd<&B> for &A { fn partial_cmp(&self, other: &&B) -> Option<Ordering>; }
impl<A: PartialOrd<B> + ?Sized, B: ?Sized> PartialOrd<&mut B> for &mut A { fn partial_cmp(&self, other: &&mut B) -> Option<Ordering>; }
impl PartialOrd for ! { fn partial_cmp(&self, other: &Self) -> Option<Ordering>; }
impl<F: FnPtr> PartialOrd for F { fn partial_cmp(&self, other: &Self) -> Option<Ordering>; }

#[lang = "Ordering"]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Ordering { Less = -1, Equal = 0, Greater = 1 }
impl Ordering {
    pub const fn is_eq(self) -> bool;
    pub const fn is_ne(self) -> bool;
    pub const fn is_lt(self) -> bool;
    pub const fn is_gt(self) -> bool;
    pub const fn is_le(self) -> bool;
    pub const fn is_ge(self) -> bool;
    pub const fn reverse(self) -> Ordering;
    pub const fn then(self, other: Ordering) -> Ordering;
    pub fn then_with<F: FnOnce() -> Ordering>(self, f: F) -> Ordering;
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Reverse<T>(pub T);

pub fn max<T: Ord>(v1: T, v2: T) -> T;
pub fn max_by<T, F: FnOnce(&T, &T) -> Ordering>(v1: T, v2: T, compare: F) -> T;
pub fn max_by_key<T, F: FnMut(&T) -> K, K: Ord>(v1: T, v2: T, f: F) -> T;
pub fn min<T: Ord>(v1: T, v2: T) -> T;
pub fn min_by<T, F: FnOnce(&T, &T) -> Ordering>(v1: T, v2: T, compare: F) -> T;
pub fn min_by_key<T, F: FnMut(&T) -> K, K: Ord>(v1: T, v2: T, f: F) -> T;
