//! Shared mutable containers.

use crate::{error, fmt};
use crate::cmp::Ordering;
use crate::fmt::{Debug, Display, Formatter};
use crate::marker::Unsize;
use crate::ops::{CoerceUnsized, Deref, DerefMut};
use crate::panic::RefUnwindSafe;

pub struct Cell<T: ?Sized> { value: UnsafeCell<T> }
impl<T> Cell<T> {
    pub const fn new(value: T) -> Cell<T>;
    pub fn set(&self, val: T);
    pub fn swap(&self, other: &Self);
    pub const fn replace(&self, val: T) -> T;
    pub const fn into_inner(self) -> T;
}
impl<T: Copy> Cell<T> {
    pub const fn get(&self) -> T;
    pub fn update(&self, f: impl FnOnce(T) -> T);
}
impl<T: ?Sized> Cell<T> {
    pub const fn as_ptr(&self) -> *mut T;
    pub const fn get_mut(&mut self) -> &mut T;
    pub const fn from_mut(t: &mut T) -> &Cell<T>;
}
impl<T: Default> Cell<T> { pub fn take(&self) -> T where T: Default; }
impl<T> Cell<[T]> { pub const fn as_slice_of_cells(&self) -> &[Cell<T>]; }
impl<T, const N: usize> Cell<[T; N]> { pub const fn as_array_of_cells(&self) -> &[Cell<T>; N]; }
unsafe impl<T: Send + ?Sized> Send for Cell<T> {}
impl<T: ?Sized> !Sync for Cell<T> {}
impl<T: Copy> Clone for Cell<T> { fn clone(&self) -> Self; }
impl<T: Eq + Copy> Eq for Cell<T> {}
impl<T: Ord + Copy> Ord for Cell<T> { fn cmp(&self, other: &Self) -> Ordering; }
impl<T: PartialEq + Copy> PartialEq for Cell<T> { fn eq(&self, other: &Self) -> bool; }
impl<T: PartialOrd + Copy> PartialOrd for Cell<T> { fn partial_cmp(&self, other: &Self) -> Option<Ordering>; }
impl<T> AsRef<[Cell<T>]> for Cell<[T]> { fn as_ref(&self) -> &[Cell<T>]; }
impl<T, const N: usize> AsRef<[Cell<T>]> for Cell<[T; N]> { fn as_ref(&self) -> &[Cell<T>]; }
impl<T, const N: usize> AsRef<[Cell<T>; N]> for Cell<[T; N]> { fn as_ref(&self) -> &[Cell<T>; N]; }
impl<T> From<T> for Cell<T> { fn from(value: T) -> Self; }
impl<T: Default> Default for Cell<T> { fn default() -> Self; }
impl<T: Copy + Debug> Debug for Cell<T> { fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result; }
impl<T: CoerceUnsized<U>, U> CoerceUnsized<Cell<U>> for Cell<T> {}

#[derive(Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct RefCell<T: ?Sized> { value: UnsafeCell<T> }
impl<T> RefCell<T> {
    pub const fn new(value: T) -> RefCell<T>;
    pub const fn into_inner(self) -> T;
    pub fn replace(&self, t: T) -> T;
    pub fn replace_with<F: FnOnce(&mut T) -> T>(&self, f: F) -> T;
    pub fn swap(&self, other: &Self);
}
impl<T: ?Sized> RefCell<T> {
    pub fn borrow(&self) -> Ref<'_, T>;
    pub fn try_borrow(&self) -> Result<Ref<'_, T>, BorrowError>;
    pub fn borrow_mut(&self) -> RefMut<'_, T>;
    pub fn try_borrow_mut(&self) -> Result<RefMut<'_, T>, BorrowMutError>;
    pub fn as_ptr(&self) -> *mut T;
    pub fn get_mut(&mut self) -> &mut T;
    pub unsafe fn try_borrow_unguarded(&self) -> Result<&T, BorrowError>;
}
impl<T: Default> RefCell<T> { pub fn take(&self) -> T; }
unsafe impl<T: Send + ?Sized> Send for RefCell<T> {}
impl<T: ?Sized> !Sync for RefCell<T> {}
impl<T: Clone> Clone for RefCell<T> { fn clone(&self) -> Self; }
impl<T> From<T> for RefCell<T> { fn from(value: T) -> Self; }
impl<T: Default> Default for RefCell<T> { fn default() -> Self; }
impl<T: CoerceUnsized<U>, U> CoerceUnsized<RefCell<U>> for RefCell<T> {}

#[derive(Debug)]
pub struct Ref<'b, T: ?Sized + 'b>(&'b T, &'b mut (), *const ());
impl<'b, T: ?Sized> Ref<'b, T> {
    pub fn clone(orig: &Ref<'b, T>) -> Ref<'b, T>;
    pub fn map<U: ?Sized, F: FnOnce(&T) -> &U>(orig: Ref<'b, T>, f: F) -> Ref<'b, U>;
    pub fn filter_map<U: ?Sized, F: FnOnce(&T) -> Option<&U>>(orig: Ref<'b, T>, f: F) -> Result<Ref<'b, U>, Self>;
    pub fn map_split<U: ?Sized, V: ?Sized, F: FnOnce(&T) -> (&U, &V)>(orig: Ref<'b, T>, f: F) -> (Ref<'b, U>, Ref<'b, V>);
}
impl<T: ?Sized + Display> Display for Ref<'_, T> { fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result; }
impl<T: ?Sized> Deref for Ref<'_, T> { type Target = T; fn deref(&self) -> &Self::Target; }
impl<'b, T: ?Sized + Unsize<U>, U: ?Sized> CoerceUnsized<Ref<'b, U>> for Ref<'b, T> {}
impl<'b, T: ?Sized + 'b> !RefUnwindSafe for Ref<'b, T> {}

#[derive(Debug)]
pub struct RefMut<'b, T: ?Sized + 'b>(&'b mut T, *const ());
impl<'b, T: ?Sized> RefMut<'b, T> {
    pub fn map<U: ?Sized, F: FnOnce(&mut T) -> &mut U>(orig: RefMut<'b, T>, f: F) -> RefMut<'b, U>;
    pub fn filter_map<U: ?Sized, F: FnOnce(&mut T) -> Option<&mut U>>(orig: RefMut<'b, T>, f: F) -> Result<RefMut<'b, U>, Self>;
    pub fn map_split<U: ?Sized, V: ?Sized, F: FnOnce(&mut T) -> (&mut U, &mut V)>(orig: RefMut<'b, T>, f: F) -> (RefMut<'b, U>, RefMut<'b, V>);
}
impl<T: ?Sized + Display> Display for RefMut<'_, T> { fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result; }
impl<T: ?Sized> Deref for RefMut<'_, T> { type Target = T; fn deref(&self) -> &Self::Target; }
impl<T: ?Sized> DerefMut for RefMut<'_, T> { fn deref_mut(&mut self) -> &mut Self::Target; }
impl<'b, T: ?Sized + Unsize<U>, U: ?Sized> CoerceUnsized<RefMut<'b, U>> for RefMut<'b, T> {}
impl<'b, T: ?Sized + 'b> !RefUnwindSafe for RefMut<'b, T> {}

#[lang = "unsafe_cell"]
pub struct UnsafeCell<T: ?Sized> { value: T }
impl<T> UnsafeCell<T> {
    pub const fn new(value: T) -> UnsafeCell<T>;
    pub const fn into_inner(self) -> T;
}
impl<T: ?Sized> UnsafeCell<T> {
    pub const fn from_mut(value: &mut T) -> &mut UnsafeCell<T>;
    pub const fn get(&self) -> *mut T;
    pub const fn get_mut(&mut self) -> &mut T;
    pub const fn raw_get(this: *const Self) -> *mut T;
}
impl<T: ?Sized> !Sync for UnsafeCell<T> {}
impl<T> From<T> for UnsafeCell<T> { fn from(value: T) -> Self; }
impl<T: Default> Default for UnsafeCell<T> { fn default() -> Self; }
impl<T: ?Sized> Debug for UnsafeCell<T> { fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result; }
impl<T: CoerceUnsized<U>, U> CoerceUnsized<UnsafeCell<U>> for UnsafeCell<T> {}
impl<T: ?Sized> !RefUnwindSafe for UnsafeCell<T> {}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct OnceCell<T>(T, UnsafeCell<()>);
impl<T> OnceCell<T> {
    pub const fn new() -> OnceCell<T>;
    pub fn get(&self) -> Option<&T>;
    pub fn get_mut(&mut self) -> Option<&mut T>;
    pub fn set(&self, value: T) -> Result<(), T>;
    pub fn get_or_init<F: FnOnce() -> T>(&self, f: F) -> &T;
    pub const fn into_inner(self) -> Option<T>;
    pub fn take(&mut self) -> Option<T>;
}
impl<T> !Sync for OnceCell<T> {}
impl<T> From<T> for OnceCell<T> { fn from(value: T) -> Self; }
impl<T> Default for OnceCell<T> { fn default() -> Self; }

#[non_exhaustive]
#[derive(Debug)]
pub struct BorrowError;
impl Display for BorrowError { fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result; }
impl error::Error for BorrowError {}

#[non_exhaustive]
#[derive(Debug)]
pub struct BorrowMutError;
impl Display for BorrowMutError { fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result; }
impl error::Error for BorrowMutError {}
