//! Locks.

use core::{error, fmt};
use core::cell::UnsafeCell;
use core::fmt::{Debug, Display, Formatter};
use core::marker::PhantomData;
use core::ops::{Deref, DerefMut};
use core::panic::{RefUnwindSafe, UnwindSafe};

pub use alloc_crate::sync::{Arc, Weak};
pub use core::sync::atomic;

#[derive(Debug)]
pub struct Mutex<T: ?Sized> { value: UnsafeCell<T> }
impl<T> Mutex<T> { pub const fn new(t: T) -> Mutex<T>; }
impl<T: ?Sized> Mutex<T> {
    pub fn lock(&self) -> LockResult<MutexGuard<'_, T>>;
    pub fn try_lock(&self) -> TryLockResult<MutexGuard<'_, T>>;
    pub fn is_poisoned(&self) -> bool;
    pub fn clear_poison(&self);
    pub fn into_inner(self) -> LockResult<T> where T: Sized;
    pub fn get_mut(&mut self) -> LockResult<&mut T>;
}
unsafe impl<T: ?Sized + Send> Send for Mutex<T> {}
unsafe impl<T: ?Sized + Send> Sync for Mutex<T> {}
impl<T> From<T> for Mutex<T> { fn from(value: T) -> Self; }
impl<T: Default> Default for Mutex<T> { fn default() -> Self; }
impl<T: ?Sized> UnwindSafe for Mutex<T> {}
impl<T: ?Sized> RefUnwindSafe for Mutex<T> {}

#[derive(Debug)]
pub struct MutexGuard<'a, T: ?Sized + 'a>(PhantomData<fn(&T)>, &'a ());
impl<T: ?Sized> !Send for MutexGuard<'_, T> {}
unsafe impl<T: ?Sized + Sync> Sync for MutexGuard<'_, T> {}
impl<T: ?Sized + Display> Display for MutexGuard<'_, T> { fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result; }
impl<T: ?Sized> Deref for MutexGuard<'_, T> { type Target = T; fn deref(&self) -> &Self::Target; }
impl<T: ?Sized> DerefMut for MutexGuard<'_, T> { fn deref_mut(&mut self) -> &mut Self::Target; }
impl<T: ?Sized> Drop for MutexGuard<'_, T> { fn drop(&mut self); }

#[derive(Debug)]
pub struct RwLock<T: ?Sized> { value: UnsafeCell<T> }
impl<T> RwLock<T> { pub const fn new(t: T) -> RwLock<T>; }
impl<T: ?Sized> RwLock<T> {
    pub fn read(&self) -> LockResult<RwLockReadGuard<'_, T>>;
    pub fn try_read(&self) -> TryLockResult<RwLockReadGuard<'_, T>>;
    pub fn write(&self) -> LockResult<RwLockWriteGuard<'_, T>>;
    pub fn try_write(&self) -> TryLockResult<RwLockWriteGuard<'_, T>>;
    pub fn is_poisoned(&self) -> bool;
    pub fn clear_poison(&self);
    pub fn into_inner(self) -> LockResult<T> where T: Sized;
    pub fn get_mut(&mut self) -> LockResult<&mut T>;
}
unsafe impl<T: ?Sized + Send> Send for RwLock<T> {}
unsafe impl<T: ?Sized + Send + Sync> Sync for RwLock<T> {}
impl<T> From<T> for RwLock<T> { fn from(value: T) -> Self; }
impl<T: Default> Default for RwLock<T> { fn default() -> Self; }
impl<T: ?Sized> UnwindSafe for RwLock<T> {}
impl<T: ?Sized> RefUnwindSafe for RwLock<T> {}

#[derive(Debug)]
pub struct RwLockReadGuard<'rwlock, T: ?Sized + 'rwlock>(&'rwlock T);
impl<T: ?Sized> !Send for RwLockReadGuard<'_, T> {}
unsafe impl<T: ?Sized + Sync> Sync for RwLockReadGuard<'_, T> {}
impl<T: ?Sized + Display> Display for RwLockReadGuard<'_, T> { fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result; }
impl<T: ?Sized> Deref for RwLockReadGuard<'_, T> { type Target = T; fn deref(&self) -> &Self::Target; }
impl<T: ?Sized> Drop for RwLockReadGuard<'_, T> { fn drop(&mut self); }

#[derive(Debug)]
pub struct RwLockWriteGuard<'rwlock, T: ?Sized + 'rwlock>(PhantomData<fn(&T)>, &'rwlock ());
impl<'rwlock, T: ?Sized> RwLockWriteGuard<'rwlock, T> { pub fn downgrade(s: Self) -> RwLockReadGuard<'rwlock, T>; }
impl<T: ?Sized> !Send for RwLockWriteGuard<'_, T> {}
unsafe impl<T: ?Sized + Sync> Sync for RwLockWriteGuard<'_, T> {}
impl<T: ?Sized + Display> Display for RwLockWriteGuard<'_, T> { fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result; }
impl<T: ?Sized> Deref for RwLockWriteGuard<'_, T> { type Target = T; fn deref(&self) -> &Self::Target; }
impl<T: ?Sized> DerefMut for RwLockWriteGuard<'_, T> { fn deref_mut(&mut self) -> &mut Self::Target; }
impl<T: ?Sized> Drop for RwLockWriteGuard<'_, T> { fn drop(&mut self); }

pub struct PoisonError<T>(T);
impl<T> PoisonError<T> {
    pub fn new(data: T) -> PoisonError<T>;
    pub fn into_inner(self) -> T;
    pub fn get_ref(&self) -> &T;
    pub fn get_mut(&mut self) -> &mut T;
}
impl<T> Debug for PoisonError<T> { fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result; }
impl<T> Display for PoisonError<T> { fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result; }
impl<T> error::Error for PoisonError<T> {}

pub enum TryLockError<T> { Poisoned(PoisonError<T>), WouldBlock }
impl<T> From<PoisonError<T>> for TryLockError<T> { fn from(value: PoisonError<T>) -> Self; }
impl<T> Debug for TryLockError<T> { fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result; }
impl<T> Display for TryLockError<T> { fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result; }
impl<T> error::Error for TryLockError<T> {}

pub type LockResult<T> = Result<T, PoisonError<T>>;
pub type TryLockResult<Guard> = Result<Guard, TryLockError<Guard>>;
