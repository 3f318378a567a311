//! Owned pointers.

use core::{error, fmt, slice};
use core::alloc::{AllocError, Allocator, Layout};
use core::any::Any;
use core::borrow::{Borrow, BorrowMut};
use core::cmp::Ordering;
use core::fmt::{Debug, Display, Formatter, Pointer};
use core::hash::{Hash, Hasher};
use core::iter::FusedIterator;
use core::marker::{PhantomData, Tuple, Unsize};
use core::mem::MaybeUninit;
use core::ops::{CoerceUnsized, Deref, DerefMut};
use core::pin::Pin;
use core::ptr::NonNull;
use core::task::{Context, Poll};
use crate::vec;
use crate::alloc::Global;
use crate::borrow::Cow;
use crate::string::String;
use crate::vec::Vec;

#[lang = "owned_box"]
#[fundamental]
pub struct Box<T: ?Sized, A: Allocator = Global>(PhantomData<T>, A);
impl<A: Allocator> Box<dyn Any, A> { pub fn downcast<T: Any>(self) -> Result<Box<T, A>, Self>; }
impl<A: Allocator> Box<dyn Any + Send, A> { pub fn downcast<T: Any>(self) -> Result<Box<T, A>, Self>; }
impl<A: Allocator> Box<dyn Any + Send + Sync, A> { pub fn downcast<T: Any>(self) -> Result<Box<T, A>, Self>; }
impl<T> Box<T> {
    pub fn new(x: T) -> Self;
    pub fn new_uninit() -> Box<MaybeUninit<T>>;
    pub fn new_zeroed() -> Box<MaybeUninit<T>>;
    pub fn pin(x: T) -> Pin<Box<T>>;
}
impl<T> Box<[T]> {
    pub fn new_uninit_slice(len: usize) -> Box<[MaybeUninit<T>]>;
    pub fn new_zeroed_slice(len: usize) -> Box<[MaybeUninit<T>]>;
}
impl<T, A: Allocator> Box<MaybeUninit<T>, A> {
    pub unsafe fn assume_init(self) -> Box<T, A>;
    pub fn write(boxed: Self, value: T) -> Box<T, A>;
}
impl<T, A: Allocator> Box<[MaybeUninit<T>], A> { pub unsafe fn assume_init(self) -> Box<[T], A>; }
impl<T: ?Sized> Box<T> {
    pub unsafe fn from_raw(raw: *mut T) -> Self;
    pub fn into_raw(b: Self) -> *mut T;
}
impl<T: ?Sized, A: Allocator> Box<T, A> {
    pub fn leak<'a>(b: Self) -> &'a mut T where A: 'a;
    pub fn into_pin(boxed: Self) -> Pin<Self> where A: 'static;
}
impl<T: ?Sized, A: Allocator> Unpin for Box<T, A> {}
impl<T: Clone, A: Allocator + Clone> Clone for Box<[T], A> { fn clone(&self) -> Self; }
impl<T: Clone, A: Allocator + Clone> Clone for Box<T, A> { fn clone(&self) -> Self; }
impl Clone for Box<str> { fn clone(&self) -> Self; }
impl<T: ?Sized + Eq, A: Allocator> Eq for Box<T, A> {}
impl<T: ?Sized + Ord, A: Allocator> Ord for Box<T, A> { fn cmp(&self, other: &Self) -> Ordering; }
impl<T: ?Sized + PartialEq, A: Allocator> PartialEq for Box<T, A> { fn eq(&self, other: &Self) -> bool; }
impl<T: ?Sized + PartialOrd, A: Allocator> PartialOrd for Box<T, A> { fn partial_cmp(&self, other: &Self) -> Option<Ordering>; }
impl<T: ?Sized, A: Allocator> AsMut<T> for Box<T, A> { fn as_mut(&mut self) -> &mut T; }
impl<T: ?Sized, A: Allocator> AsRef<T> for Box<T, A> { fn as_ref(&self) -> &T; }
impl<T: Clone> From<&[T]> for Box<[T]> { fn from(value: &[T]) -> Self; }
impl<T: Clone> From<&mut [T]> for Box<[T]> { fn from(value: &mut [T]) -> Self; }
impl From<&mut str> for Box<str> { fn from(value: &mut str) -> Self; }
impl<'a> From<&str> for Box<dyn error::Error + 'a> { fn from(value: &str) -> Self; }
impl<'a> From<&str> for Box<dyn error::Error + Send + Sync + 'a> { fn from(value: &str) -> Self; }
impl From<&str> for Box<str> { fn from(value: &str) -> Self; }
impl<T, const N: usize> From<[T; N]> for Box<[T]> { fn from(value: [T; N]) -> Self; }
impl<T: ?Sized, A: 'static + Allocator> From<Box<T, A>> for Pin<Box<T, A>> { fn from(value: Box<T, A>) -> Self; }
impl<A: Allocator> From<Box<str, A>> for Box<[u8], A> { fn from(value: Box<str, A>) -> Self; }
impl<T: Clone> From<Cow<'_, [T]>> for Box<[T]> { fn from(value: Cow<'_, [T]>) -> Self; }
impl From<Cow<'_, str>> for Box<str> { fn from(value: Cow<'_, str>) -> Self; }
impl<'a, 'b> From<Cow<'b, str>> for Box<dyn error::Error + 'a> { fn from(value: Cow<'b, str>) -> Self; }
impl<'a, 'b> From<Cow<'b, str>> for Box<dyn error::Error + Send + Sync + 'a> { fn from(value: Cow<'b, str>) -> Self; }
impl<'a, E: error::Error + 'a> From<E> for Box<dyn error::Error + 'a> { fn from(value: E) -> Self; }
impl<'a, E: error::Error + Send + Sync + 'a> From<E> for Box<dyn error::Error + Send + Sync + 'a> { fn from(value: E) -> Self; }
impl<'a> From<String> for Box<dyn error::Error + 'a> { fn from(value: String) -> Self; }
impl<'a> From<String> for Box<dyn error::Error + Send + Sync + 'a> { fn from(value: String) -> Self; }
impl From<String> for Box<str> { fn from(value: String) -> Self; }
impl<T> From<T> for Box<T> { fn from(value: T) -> Self; }
impl<T, A: Allocator> From<Vec<T, A>> for Box<[T], A> { fn from(value: Vec<T, A>) -> Self; }
impl<T, const N: usize> TryFrom<Box<[T]>> for Box<[T; N]> { type Error = Box<[T]>; fn try_from(value: Box<[T]>) -> Result<Self, Self::Error>; }
impl<T, const N: usize> TryFrom<Vec<T>> for Box<[T; N]> { type Error = Vec<T>; fn try_from(value: Vec<T>) -> Result<Self, Self::Error>; }
impl<T> Default for Box<[T]> { fn default() -> Self; }
impl<T: Default> Default for Box<T> { fn default() -> Self; }
impl Default for Box<str> { fn default() -> Self; }
impl<T: ?Sized> Default for Pin<Box<T>> where Box<T>: Default { fn default() -> Self; }
impl<T: ?Sized, A: Allocator> Borrow<T> for Box<T, A> { fn borrow(&self) -> &T; }
impl<T: ?Sized, A: Allocator> BorrowMut<T> for Box<T, A> { fn borrow_mut(&mut self) -> &mut T; }
impl<T: ?Sized + Hash, A: Allocator> Hash for Box<T, A> { fn hash<H: Hasher>(&self, state: &mut H); }
impl<T: ?Sized + Hasher, A: Allocator> Hasher for Box<T, A> { fn finish(&self) -> u64; fn write(&mut self, bytes: &[u8]); }
impl<T: Debug + ?Sized, A: Allocator> Debug for Box<T, A> { fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result; }
impl<T: Display + ?Sized, A: Allocator> Display for Box<T, A> { fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result; }
impl<T: ?Sized, A: Allocator> Pointer for Box<T, A> { fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result; }
impl<E: error::Error> error::Error for Box<E> {}
impl<Args: Tuple, F: Fn<Args> + ?Sized, A: Allocator> Fn<Args> for Box<F, A> { extern "rust-call" fn call(&self, args: Args) -> Self::Output; }
impl<Args: Tuple, F: FnMut<Args> + ?Sized, A: Allocator> FnMut<Args> for Box<F, A> { extern "rust-call" fn call_mut(&mut self, args: Args) -> Self::Output; }
impl<Args: Tuple, F: FnOnce<Args> + ?Sized, A: Allocator> FnOnce<Args> for Box<F, A> { type Output = <F as FnOnce<Args>>::Output; extern "rust-call" fn call_once(self, args: Args) -> Self::Output; }
impl<Args: Tuple, F: AsyncFn<Args> + ?Sized, A: Allocator> AsyncFn<Args> for Box<F, A> { extern "rust-call" fn async_call(&self, args: Args) -> Self::CallRefFuture<'_>; }
impl<Args: Tuple, F: AsyncFnMut<Args> + ?Sized, A: Allocator> AsyncFnMut<Args> for Box<F, A> { type CallRefFuture<'a> = <F as AsyncFnMut<Args>>::CallRefFuture<'a> where Self: 'a; extern "rust-call" fn async_call_mut(&mut self, args: Args) -> Self::CallRefFuture<'_>; }
impl<Args: Tuple, F: AsyncFnOnce<Args> + ?Sized, A: Allocator> AsyncFnOnce<Args> for Box<F, A> { type Output = <F as AsyncFnOnce<Args>>::Output; type CallOnceFuture = <F as AsyncFnOnce<Args>>::CallOnceFuture; extern "rust-call" fn async_call_once(self, args: Args) -> Self::CallOnceFuture; }
impl<T: ?Sized, A: Allocator> Deref for Box<T, A> { type Target = T; fn deref(&self) -> &Self::Target; }
impl<T: ?Sized, A: Allocator> DerefMut for Box<T, A> { fn deref_mut(&mut self) -> &mut Self::Target; }
impl<T: ?Sized, A: Allocator> Drop for Box<T, A> { fn drop(&mut self); }
impl<T: ?Sized + Unsize<U>, U: ?Sized, A: Allocator> CoerceUnsized<Box<U, A>> for Box<T, A> {}
impl<I: Iterator + ?Sized, A: Allocator> Iterator for Box<I, A> { type Item = <I as Iterator>::Item; fn next(&mut self) -> Option<Self::Item>; }
impl<'a, I, A: Allocator> !Iterator for &'a Box<[I], A> {}
impl<'a, I, A: Allocator> !Iterator for &'a mut Box<[I], A> {}
impl<I, A: Allocator> !Iterator for Box<[I], A> {}
impl<'a, I, A: Allocator> IntoIterator for &'a Box<[I], A> { type IntoIter = slice::Iter<'a, I>; type Item = &'a I; fn into_iter(self) -> Self::IntoIter; }
impl<'a, I, A: Allocator> IntoIterator for &'a mut Box<[I], A> { type IntoIter = slice::IterMut<'a, I>; type Item = &'a mut I; fn into_iter(self) -> Self::IntoIter; }
impl<I, A: Allocator> IntoIterator for Box<[I], A> { type IntoIter = vec::IntoIter<I, A>; type Item = I; fn into_iter(self) -> Self::IntoIter; }
impl<'a> FromIterator<&'a char> for Box<str> { fn from_iter<T: IntoIterator<Item = &'a char>>(iter: T) -> Self; }
impl<'a> FromIterator<&'a str> for Box<str> { fn from_iter<T: IntoIterator<Item = &'a str>>(iter: T) -> Self; }
impl<A: Allocator> FromIterator<Box<str, A>> for Box<str> { fn from_iter<T: IntoIterator<Item = Box<str, A>>>(iter: T) -> Self; }
impl<'a> FromIterator<Cow<'a, str>> for Box<str> { fn from_iter<T: IntoIterator<Item = Cow<'a, str>>>(iter: T) -> Self; }
impl<I> FromIterator<I> for Box<[I]> { fn from_iter<T: IntoIterator<Item = I>>(iter: T) -> Self; }
impl FromIterator<String> for Box<str> { fn from_iter<T: IntoIterator<Item = String>>(iter: T) -> Self; }
impl FromIterator<char> for Box<str> { fn from_iter<T: IntoIterator<Item = char>>(iter: T) -> Self; }
impl<I: DoubleEndedIterator + ?Sized, A: Allocator> DoubleEndedIterator for Box<I, A> { fn next_back(&mut self) -> Option<Self::Item>; }
impl<I: ExactSizeIterator + ?Sized, A: Allocator> ExactSizeIterator for Box<I, A> {}
impl<I: FusedIterator + ?Sized, A: Allocator> FusedIterator for Box<I, A> {}
impl<F: ?Sized + Future + Unpin, A: Allocator> Future for Box<F, A> { type Output = <F as Future>::Output; fn poll(self: Pin<&mut Self>, cx: &mut Context<'_>) -> Poll<Self::Output>; }
unsafe impl<T: ?Sized + Allocator, A: Allocator> Allocator for Box<T, A> { fn allocate(&self, layout: Layout) -> Result<NonNull<[u8]>, AllocError>; unsafe fn deallocate(&self, ptr: NonNull<u8>, layout: Layout); }
