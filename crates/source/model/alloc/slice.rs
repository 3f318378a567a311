//! The slice methods that allocate.

use core::alloc::Allocator;
use core::borrow::Borrow;
use core::cmp::Ordering;
use crate::boxed::Box;
use crate::string::String;
use crate::vec::Vec;

pub use core::slice::*;

impl<T> [T] {
    #[rustc_allow_incoherent_impl] pub fn sort(&mut self) where T: Ord;
    #[rustc_allow_incoherent_impl] pub fn sort_by<F: FnMut(&T, &T) -> Ordering>(&mut self, compare: F);
    #[rustc_allow_incoherent_impl] pub fn sort_by_key<K: Ord, F: FnMut(&T) -> K>(&mut self, f: F);
    #[rustc_allow_incoherent_impl] pub fn sort_by_cached_key<K: Ord, F: FnMut(&T) -> K>(&mut self, f: F);
    #[rustc_allow_incoherent_impl] pub fn to_vec(&self) -> Vec<T> where T: Clone;
    #[rustc_allow_incoherent_impl] pub fn into_vec<A: Allocator>(self: Box<[T], A>) -> Vec<T, A>;
    #[rustc_allow_incoherent_impl] pub fn repeat(&self, n: usize) -> Vec<T> where T: Copy;
    #[rustc_allow_incoherent_impl] pub fn concat<Item: ?Sized>(&self) -> <[T] as Concat<Item>>::Output where [T]: Concat<Item>;
    #[rustc_allow_incoherent_impl] pub fn join<Separator>(&self, sep: Separator) -> <[T] as Join<Separator>>::Output where [T]: Join<Separator>;
}
impl [u8] {
    #[rustc_allow_incoherent_impl] pub fn to_ascii_uppercase(&self) -> Vec<u8>;
    #[rustc_allow_incoherent_impl] pub fn to_ascii_lowercase(&self) -> Vec<u8>;
}

pub trait Concat<Item: ?Sized> {
    type Output;
    fn concat(slice: &Self) -> Self::Output;
}
impl<S: Borrow<str>> Concat<str> for [S] { type Output = String; fn concat(slice: &Self) -> Self::Output; }
impl<T: Clone, V: Borrow<[T]>> Concat<T> for [V] { type Output = Vec<T>; fn concat(slice: &Self) -> Self::Output; }

pub trait Join<Separator> {
    type Output;
    fn join(slice: &Self, sep: Separator) -> Self::Output;
}
impl<S: Borrow<str>> Join<&str> for [S] { type Output = String; fn join(slice: &Self, sep: &str) -> Self::Output; }
impl<T: Clone, V: Borrow<[T]>> Join<&[T]> for [V] { type Output = Vec<T>; fn join(slice: &Self, sep: &[T]) -> Self::Output; }
impl<T: Clone, V: Borrow<[T]>> Join<&T> for [V] { type Output = Vec<T>; fn join(slice: &Self, sep: &T) -> Self::Output; }
