//! Sizes, moves and uninitialized memory.

use crate::fmt;
use crate::fmt::{Debug, Formatter};
use crate::hash::{Hash, Hasher};
use crate::marker::{DiscriminantKind, PhantomData};
use crate::ops::{Deref, DerefMut};
use crate::panic::{RefUnwindSafe, UnwindSafe};

#[lang = "manually_drop"]
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct ManuallyDrop<T: ?Sized> { value: T }
impl<T> ManuallyDrop<T> {
    pub const fn new(value: T) -> ManuallyDrop<T>;
    pub const fn into_inner(slot: ManuallyDrop<T>) -> T;
    pub unsafe fn take(slot: &mut ManuallyDrop<T>) -> T;
}
impl<T: ?Sized> ManuallyDrop<T> { pub unsafe fn drop(slot: &mut ManuallyDrop<T>); }
impl<T: ?Sized> Deref for ManuallyDrop<T> { type Target = T; fn deref(&self) -> &Self::Target; }
impl<T: ?Sized> DerefMut for ManuallyDrop<T> { fn deref_mut(&mut self) -> &mut Self::Target; }

#[lang = "maybe_uninit"]
pub union MaybeUninit<T> { uninit: (), value: ManuallyDrop<T> }
impl<T> MaybeUninit<T> {
    pub const fn new(val: T) -> MaybeUninit<T>;
    pub const fn uninit() -> MaybeUninit<T>;
    pub const fn zeroed() -> MaybeUninit<T>;
    pub const fn write(&mut self, val: T) -> &mut T;
    pub const fn as_ptr(&self) -> *const T;
    pub const fn as_mut_ptr(&mut self) -> *mut T;
    pub const unsafe fn assume_init(self) -> T;
    pub const unsafe fn assume_init_read(&self) -> T;
    pub unsafe fn assume_init_drop(&mut self);
    pub const unsafe fn assume_init_ref(&self) -> &T;
    pub const unsafe fn assume_init_mut(&mut self) -> &mut T;
}
impl<T> [MaybeUninit<T>] {
    pub const fn write_copy_of_slice(&mut self, src: &[T]) -> &mut [T] where T: Copy;
    pub fn write_clone_of_slice(&mut self, src: &[T]) -> &mut [T] where T: Clone;
    pub unsafe fn assume_init_drop(&mut self);
    pub const unsafe fn assume_init_ref(&self) -> &[T];
    pub const unsafe fn assume_init_mut(&mut self) -> &mut [T];
}
impl<T: Copy> Copy for MaybeUninit<T> {}
impl<T: Copy> Clone for MaybeUninit<T> { fn clone(&self) -> Self; }
impl<T, const N: usize> AsMut<[MaybeUninit<T>]> for MaybeUninit<[T; N]> { fn as_mut(&mut self) -> &mut [MaybeUninit<T>]; }
impl<T, const N: usize> AsMut<[MaybeUninit<T>; N]> for MaybeUninit<[T; N]> { fn as_mut(&mut self) -> &mut [MaybeUninit<T>; N]; }
impl<T, const N: usize> AsRef<[MaybeUninit<T>]> for MaybeUninit<[T; N]> { fn as_ref(&self) -> &[MaybeUninit<T>]; }
impl<T, const N: usize> AsRef<[MaybeUninit<T>; N]> for MaybeUninit<[T; N]> { fn as_ref(&self) -> &[MaybeUninit<T>; N]; }
impl<T, const N: usize> From<[MaybeUninit<T>; N]> for MaybeUninit<[T; N]> { fn from(value: [MaybeUninit<T>; N]) -> Self; }
impl<T, const N: usize> From<MaybeUninit<[T; N]>> for [MaybeUninit<T>; N] { fn from(value: MaybeUninit<[T; N]>) -> Self; }
impl<T> Debug for MaybeUninit<T> { fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result; }

pub struct Discriminant<T>(PhantomData<fn() -> T>, PhantomData<fn() -> <T as DiscriminantKind>::Discriminant>);
impl<T> Copy for Discriminant<T> {}
impl<T> Clone for Discriminant<T> { fn clone(&self) -> Self; }
impl<T> Eq for Discriminant<T> {}
impl<T> PartialEq for Discriminant<T> { fn eq(&self, other: &Self) -> bool; }
impl<T> Hash for Discriminant<T> { fn hash<H: Hasher>(&self, state: &mut H); }
impl<T> Debug for Discriminant<T> { fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result; }
impl<T> UnwindSafe for Discriminant<T> where <T as DiscriminantKind>::Discriminant: UnwindSafe {}
impl<T> RefUnwindSafe for Discriminant<T> where <T as DiscriminantKind>::Discriminant: RefUnwindSafe {}

pub const fn align_of<T>() -> usize { <T as Layout>::ALIGN }
pub const fn align_of_val<T: ?Sized>(val: &T) -> usize;
pub const fn discriminant<T>(v: &T) -> Discriminant<T>;
pub fn drop<T>(_x: T) {}
pub const fn forget<T>(t: T);
pub const fn needs_drop<T: ?Sized>() -> bool;
pub const fn replace<T>(dest: &mut T, src: T) -> T;
pub const fn size_of<T>() -> usize { <T as Layout>::SIZE }
pub const fn size_of_val<T: ?Sized>(val: &T) -> usize;
pub const fn swap<T>(x: &mut T, y: &mut T);
pub fn take<T: Default>(dest: &mut T) -> T;
#[rustc_intrinsic] pub const unsafe fn transmute<Src, Dst>(src: Src) -> Dst;
pub const unsafe fn transmute_copy<Src, Dst>(src: &Src) -> Dst;
pub const unsafe fn zeroed<T>() -> T;

trait Layout {
    #[lang = "mem_size_const"]
    const SIZE: usize;
    #[lang = "mem_align_const"]
    const ALIGN: usize;
}
impl<T> Layout for T {
    const SIZE: usize;
    const ALIGN: usize;
}
