//! Reference counting on one thread.

use core::fmt;
use core::alloc::{AllocError, Allocator, Layout};
use core::any::Any;
use core::borrow::Borrow;
use core::clone::CloneToUninit;
use core::cmp::Ordering;
use core::fmt::{Debug, Display, Formatter, Pointer};
use core::hash::{Hash, Hasher};
use core::marker::{PhantomData, Unsize};
use core::mem::MaybeUninit;
use core::ops::{CoerceUnsized, Deref};
use core::panic::{RefUnwindSafe, UnwindSafe};
use core::pin::Pin;
use core::ptr::NonNull;
use crate::alloc::Global;
use crate::borrow::{Cow, ToOwned};
use crate::boxed::Box;
use crate::string::String;
use crate::vec::Vec;

pub struct Rc<T: ?Sized, A: Allocator = Global>(PhantomData<T>, A);
impl<T> Rc<T> {
    pub fn new(value: T) -> Rc<T>;
    pub fn new_cyclic<F: FnOnce(&Weak<T>) -> T>(data_fn: F) -> Rc<T>;
    pub fn new_uninit() -> Rc<MaybeUninit<T>>;
    pub fn new_zeroed() -> Rc<MaybeUninit<T>>;
    pub fn pin(value: T) -> Pin<Rc<T>>;
}
impl<T, A: Allocator> Rc<T, A> {
    pub fn try_unwrap(this: Self) -> Result<T, Self>;
    pub fn into_inner(this: Self) -> Option<T>;
}
impl<T> Rc<[T]> {
    pub fn new_uninit_slice(len: usize) -> Rc<[MaybeUninit<T>]>;
    pub fn new_zeroed_slice(len: usize) -> Rc<[MaybeUninit<T>]>;
}
impl<T, A: Allocator> Rc<MaybeUninit<T>, A> { pub unsafe fn assume_init(self) -> Rc<T, A>; }
impl<T, A: Allocator> Rc<[MaybeUninit<T>], A> { pub unsafe fn assume_init(self) -> Rc<[T], A>; }
impl<T: ?Sized> Rc<T> {
    pub unsafe fn from_raw(ptr: *const T) -> Self;
    pub fn into_raw(this: Self) -> *const T;
    pub unsafe fn increment_strong_count(ptr: *const T);
    pub unsafe fn decrement_strong_count(ptr: *const T);
}
impl<T: ?Sized, A: Allocator> Rc<T, A> {
    pub fn as_ptr(this: &Self) -> *const T;
    pub fn downgrade(this: &Self) -> Weak<T, A> where A: Clone;
    pub fn weak_count(this: &Self) -> usize;
    pub fn strong_count(this: &Self) -> usize;
    pub fn get_mut(this: &mut Self) -> Option<&mut T>;
    pub fn ptr_eq(this: &Self, other: &Self) -> bool;
}
impl<T: ?Sized + CloneToUninit, A: Allocator + Clone> Rc<T, A> { pub fn make_mut(this: &mut Self) -> &mut T; }
impl<T: Clone, A: Allocator> Rc<T, A> { pub fn unwrap_or_clone(this: Self) -> T; }
impl<A: Allocator> Rc<dyn Any, A> { pub fn downcast<T: Any>(self) -> Result<Rc<T, A>, Self>; }
impl<T: ?Sized, A: Allocator> !Send for Rc<T, A> {}
impl<T: ?Sized, A: Allocator> !Sync for Rc<T, A> {}
impl<T: ?Sized, A: Allocator> Unpin for Rc<T, A> {}
impl<T: ?Sized, A: Allocator + Clone> Clone for Rc<T, A> { fn clone(&self) -> Self; }
impl<T: ?Sized + Eq, A: Allocator> Eq for Rc<T, A> {}
impl<T: ?Sized + Ord, A: Allocator> Ord for Rc<T, A> { fn cmp(&self, other: &Self) -> Ordering; }
impl<T: ?Sized + PartialEq, A: Allocator> PartialEq for Rc<T, A> { fn eq(&self, other: &Self) -> bool; }
impl<T: ?Sized + PartialOrd, A: Allocator> PartialOrd for Rc<T, A> { fn partial_cmp(&self, other: &Self) -> Option<Ordering>; }
impl<T: ?Sized, A: Allocator> AsRef<T> for Rc<T, A> { fn as_ref(&self) -> &T; }
impl<T: ?Sized, A: Allocator> From<Box<T, A>> for Rc<T, A> { fn from(value: Box<T, A>) -> Self; }
impl<T, A: Allocator> From<Vec<T, A>> for Rc<[T], A> { fn from(value: Vec<T, A>) -> Self; }
impl From<String> for Rc<str> { fn from(value: String) -> Self; }
impl<T: Clone> From<&[T]> for Rc<[T]> { fn from(value: &[T]) -> Self; }
impl<T: Clone> From<&mut [T]> for Rc<[T]> { fn from(value: &mut [T]) -> Self; }
impl From<&mut str> for Rc<str> { fn from(value: &mut str) -> Self; }
impl From<&str> for Rc<str> { fn from(value: &str) -> Self; }
impl<T, const N: usize> From<[T; N]> for Rc<[T]> { fn from(value: [T; N]) -> Self; }
impl<'a, B: ToOwned + ?Sized> From<Cow<'a, B>> for Rc<B> where Rc<B>: From<&'a B> + From<B::Owned> { fn from(value: Cow<'a, B>) -> Self; }
impl From<Rc<str>> for Rc<[u8]> { fn from(value: Rc<str>) -> Self; }
impl<T> From<T> for Rc<T> { fn from(value: T) -> Self; }
impl<T, A: Allocator, const N: usize> TryFrom<Rc<[T], A>> for Rc<[T; N], A> { type Error = Rc<[T], A>; fn try_from(value: Rc<[T], A>) -> Result<Self, Self::Error>; }
impl<T: ?Sized> Default for Pin<Rc<T>> where Rc<T>: Default { fn default() -> Self; }
impl<T> Default for Rc<[T]> { fn default() -> Self; }
impl<T: Default> Default for Rc<T> { fn default() -> Self; }
impl Default for Rc<str> { fn default() -> Self; }
impl<T: ?Sized, A: Allocator> Borrow<T> for Rc<T, A> { fn borrow(&self) -> &T; }
impl<T: ?Sized + Hash, A: Allocator> Hash for Rc<T, A> { fn hash<H: Hasher>(&self, state: &mut H); }
impl<T: ?Sized + Debug, A: Allocator> Debug for Rc<T, A> { fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result; }
impl<T: ?Sized + Display, A: Allocator> Display for Rc<T, A> { fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result; }
impl<T: ?Sized, A: Allocator> Pointer for Rc<T, A> { fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result; }
impl<T: ?Sized, A: Allocator> Deref for Rc<T, A> { type Target = T; fn deref(&self) -> &Self::Target; }
impl<T: ?Sized, A: Allocator> Drop for Rc<T, A> { fn drop(&mut self); }
impl<T: ?Sized + Unsize<U>, U: ?Sized, A: Allocator> CoerceUnsized<Rc<U, A>> for Rc<T, A> {}
impl<T> FromIterator<T> for Rc<[T]> { fn from_iter<I: IntoIterator<Item = T>>(iter: I) -> Self; }
impl<T: RefUnwindSafe + ?Sized, A: Allocator + UnwindSafe> UnwindSafe for Rc<T, A> {}
impl<T: RefUnwindSafe + ?Sized, A: Allocator + UnwindSafe> RefUnwindSafe for Rc<T, A> {}
unsafe impl<T: ?Sized + Allocator, A: Allocator> Allocator for Rc<T, A> { fn allocate(&self, layout: Layout) -> Result<NonNull<[u8]>, AllocError>; unsafe fn deallocate(&self, ptr: NonNull<u8>, layout: Layout); }

pub struct Weak<T: ?Sized, A: Allocator = Global>(PhantomData<fn() -> *const T>, A, &'static mut ());
impl<T> Weak<T> { pub const fn new() -> Weak<T>; }
impl<T: ?Sized> Weak<T> {
    pub unsafe fn from_raw(ptr: *const T) -> Self;
    pub fn into_raw(self) -> *const T;
}
impl<T: ?Sized, A: Allocator> Weak<T, A> {
    pub fn as_ptr(&self) -> *const T;
    pub fn upgrade(&self) -> Option<Rc<T, A>> where A: Clone;
    pub fn strong_count(&self) -> usize;
    pub fn weak_count(&self) -> usize;
    pub fn ptr_eq(&self, other: &Self) -> bool;
}
impl<T: ?Sized, A: Allocator> !Send for Weak<T, A> {}
impl<T: ?Sized, A: Allocator> !Sync for Weak<T, A> {}
impl<T: ?Sized, A: Allocator + Clone> Clone for Weak<T, A> { fn clone(&self) -> Self; }
impl<T> Default for Weak<T> { fn default() -> Self; }
impl<T: ?Sized, A: Allocator> Debug for Weak<T, A> { fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result; }
impl<T: ?Sized, A: Allocator> Drop for Weak<T, A> { fn drop(&mut self); }
impl<T: ?Sized + Unsize<U>, U: ?Sized, A: Allocator> CoerceUnsized<Weak<U, A>> for Weak<T, A> {}
impl<T: ?Sized, A: Allocator> !RefUnwindSafe for Weak<T, A> {}
