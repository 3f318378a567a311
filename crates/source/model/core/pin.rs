//! Pinned pointers.

use crate::fmt;
use crate::cmp::Ordering;
use crate::fmt::{Display, Formatter, Pointer};
use crate::hash::{Hash, Hasher};
use crate::ops::{CoerceUnsized, Deref, DerefMut};
use crate::task::{Context, Poll};

#[lang = "pin"]
#[fundamental]
#[derive(Clone, Copy, Debug)]
pub struct Pin<Ptr> { pointer: Ptr }
impl<Ptr: Deref<Target: Unpin>> Pin<Ptr> {
    pub const fn new(pointer: Ptr) -> Pin<Ptr>;
    pub const fn into_inner(pin: Pin<Ptr>) -> Ptr;
}
impl<Ptr: Deref> Pin<Ptr> {
    #[lang = "new_unchecked"] pub const unsafe fn new_unchecked(pointer: Ptr) -> Pin<Ptr>;
    pub fn as_ref(&self) -> Pin<&Ptr::Target> where Ptr: Deref;
    pub const unsafe fn into_inner_unchecked(pin: Pin<Ptr>) -> Ptr;
}
impl<Ptr: DerefMut> Pin<Ptr> {
    pub fn as_mut(&mut self) -> Pin<&mut Ptr::Target> where Ptr: DerefMut;
    pub fn as_deref_mut(self: Pin<&mut Self>) -> Pin<&mut Ptr::Target> where Ptr: DerefMut;
    pub fn set(&mut self, value: Ptr::Target) where Ptr::Target: Sized;
}
impl<'a, T: ?Sized> Pin<&'a T> {
    pub unsafe fn map_unchecked<U: ?Sized, F: FnOnce(&T) -> &U>(self, func: F) -> Pin<&'a U>;
    pub const fn get_ref(self) -> &'a T;
}
impl<'a, T: ?Sized> Pin<&'a mut T> {
    pub const fn into_ref(self) -> Pin<&'a T>;
    pub const fn get_mut(self) -> &'a mut T where T: Unpin;
    pub const unsafe fn get_unchecked_mut(self) -> &'a mut T;
    pub unsafe fn map_unchecked_mut<U: ?Sized, F: FnOnce(&mut T) -> &mut U>(self, func: F) -> Pin<&'a mut U>;
}
impl<T: ?Sized> Pin<&'static T> { pub const fn static_ref(r: &'static T) -> Pin<&'static T>; }
impl<T: ?Sized> Pin<&'static mut T> { pub const fn static_mut(r: &'static mut T) -> Pin<&'static mut T>; }
impl<Ptr: Deref<Target: Eq>> Eq for Pin<Ptr> {}
impl<Ptr: Deref<Target: Ord>> Ord for Pin<Ptr> { fn cmp(&self, other: &Self) -> Ordering; }
impl<Ptr: Deref, Q: Deref> PartialEq<Pin<Q>> for Pin<Ptr> where Ptr::Target: PartialEq<Q::Target> { fn eq(&self, other: &Pin<Q>) -> bool; }
impl<Ptr: Deref, Q: Deref> PartialOrd<Pin<Q>> for Pin<Ptr> where Ptr::Target: PartialOrd<Q::Target> { fn partial_cmp(&self, other: &Pin<Q>) -> Option<Ordering>; }
impl<Ptr: Deref<Target: Hash>> Hash for Pin<Ptr> { fn hash<H: Hasher>(&self, state: &mut H); }
impl<Ptr: Display> Display for Pin<Ptr> { fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result; }
impl<Ptr: Pointer> Pointer for Pin<Ptr> { fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result; }
impl<Ptr: Deref> Deref for Pin<Ptr> { type Target = <Ptr as Deref>::Target; fn deref(&self) -> &Self::Target; }
impl<Ptr: DerefMut> DerefMut for Pin<Ptr> where <Ptr as Deref>::Target: Unpin { fn deref_mut(&mut self) -> &mut Self::Target; }
impl<P: DerefMut<Target: Future>> Future for Pin<P> { type Output = <<P as Deref>::Target as Future>::Output; fn poll(self: Pin<&mut Self>, cx: &mut Context<'_>) -> Poll<Self::Output>; }

impl<Ptr: CoerceUnsized<U>, U> CoerceUnsized<Pin<U>> for Pin<Ptr> {}

pub macro pin($value:expr $(,)?) {
    $crate::pin::pinned(&mut { $value })
}
pub const fn pinned<T>(place: &mut T) -> Pin<&mut T>;
