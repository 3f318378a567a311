//! Raw pointers.

use crate::fmt;
use crate::cmp::Ordering;
use crate::fmt::{Debug, Formatter, Pointer};
use crate::hash::{Hash, Hasher};
use crate::marker::{FnPtr, PhantomData, Unsize};
use crate::ops::CoerceUnsized;
use crate::panic::{RefUnwindSafe, UnwindSafe};

impl<T: ?Sized> *const T {
    pub const fn is_null(self) -> bool;
    pub const fn cast<U>(self) -> *const U;
    pub const fn cast_mut(self) -> *mut T;
    pub fn addr(self) -> usize;
    pub const unsafe fn as_ref<'a>(self) -> Option<&'a T>;
    pub const unsafe fn offset(self, count: isize) -> *const T where T: Sized;
    pub const fn wrapping_offset(self, count: isize) -> *const T where T: Sized;
    pub const unsafe fn offset_from(self, origin: *const T) -> isize where T: Sized;
    pub const unsafe fn add(self, count: usize) -> Self where T: Sized;
    pub const unsafe fn sub(self, count: usize) -> Self where T: Sized;
    pub const fn wrapping_add(self, count: usize) -> Self where T: Sized;
    pub const fn wrapping_sub(self, count: usize) -> Self where T: Sized;
    pub const unsafe fn read(self) -> T where T: Sized;
    pub const unsafe fn copy_to(self, dest: *mut T, count: usize) where T: Sized;
}
impl<T> *const [T] {
    pub const fn len(self) -> usize;
    pub const fn is_empty(self) -> bool;
    pub const fn as_array<const N: usize>(self) -> Option<*const [T; N]>;
}
impl<T: ?Sized> *mut T {
    pub const fn is_null(self) -> bool;
    pub const fn cast<U>(self) -> *mut U;
    pub const fn cast_const(self) -> *const T;
    pub fn addr(self) -> usize;
    pub const unsafe fn as_ref<'a>(self) -> Option<&'a T>;
    pub const unsafe fn offset(self, count: isize) -> *mut T where T: Sized;
    pub const fn wrapping_offset(self, count: isize) -> *mut T where T: Sized;
    pub const unsafe fn as_mut<'a>(self) -> Option<&'a mut T>;
    pub const unsafe fn offset_from(self, origin: *const T) -> isize where T: Sized;
    pub const unsafe fn add(self, count: usize) -> Self where T: Sized;
    pub const unsafe fn sub(self, count: usize) -> Self where T: Sized;
    pub const fn wrapping_add(self, count: usize) -> Self where T: Sized;
    pub const fn wrapping_sub(self, count: usize) -> Self where T: Sized;
    pub const unsafe fn read(self) -> T where T: Sized;
    pub const unsafe fn copy_to(self, dest: *mut T, count: usize) where T: Sized;
    pub const unsafe fn copy_from(self, src: *const T, count: usize) where T: Sized;
    pub unsafe fn drop_in_place(self);
    pub const unsafe fn write(self, val: T) where T: Sized;
    pub const unsafe fn write_bytes(self, val: u8, count: usize) where T: Sized;
    pub const unsafe fn replace(self, src: T) -> T where T: Sized;
    pub const unsafe fn swap(self, with: *mut T) where T: Sized;
}
impl<T> *mut [T] {
    pub const fn len(self) -> usize;
    pub const fn is_empty(self) -> bool;
    pub const fn as_mut_array<const N: usize>(self) -> Option<*mut [T; N]>;
}
impl<T: ?Sized> Copy for *const T {}
impl<T: ?Sized> Copy for *mut T {}
impl<T: ?Sized> !Send for *const T {}
impl<T: ?Sized> !Send for *mut T {}
impl<T: ?Sized> !Sync for *const T {}
impl<T: ?Sized> !Sync for *mut T {}
impl<T: ?Sized> Unpin for *const T {}
impl<T: ?Sized> Unpin for *mut T {}
impl<T: ?Sized> Clone for *const T { fn clone(&self) -> Self; }
impl<T: ?Sized> Clone for *mut T { fn clone(&self) -> Self; }
impl<T: ?Sized> Eq for *const T {}
impl<T: ?Sized> Eq for *mut T {}
impl<T: ?Sized> Ord for *const T { fn cmp(&self, other: &Self) -> Ordering; }
impl<T: ?Sized> Ord for *mut T { fn cmp(&self, other: &Self) -> Ordering; }
impl<T: ?Sized> PartialEq for *const T { fn eq(&self, other: &Self) -> bool; }
impl<T: ?Sized> PartialEq for *mut T { fn eq(&self, other: &Self) -> bool; }
impl<T: ?Sized> PartialOrd for *const T { fn partial_cmp(&self, other: &Self) -> Option<Ordering>; }
impl<T: ?Sized> PartialOrd for *mut T { fn partial_cmp(&self, other: &Self) -> Option<Ordering>; }
impl<T: ?Sized> Hash for *const T { fn hash<H: Hasher>(&self, state: &mut H); }
impl<T: ?Sized> Hash for *mut T { fn hash<H: Hasher>(&self, state: &mut H); }
impl<T: ?Sized> Debug for *const T { fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result; }
impl<T: ?Sized> Debug for *mut T { fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result; }
impl<T: ?Sized> Pointer for *const T { fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result; }
impl<T: ?Sized> Pointer for *mut T { fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result; }
impl<T: ?Sized + Unsize<U>, U: ?Sized> CoerceUnsized<*const U> for *const T {}
impl<T: ?Sized + Unsize<U>, U: ?Sized> CoerceUnsized<*const U> for *mut T {}
impl<T: ?Sized + Unsize<U>, U: ?Sized> CoerceUnsized<*mut U> for *mut T {}
impl<T: RefUnwindSafe + ?Sized> UnwindSafe for *const T {}
impl<T: RefUnwindSafe + ?Sized> UnwindSafe for *mut T {}

pub struct NonNull<T: ?Sized>(*const T);
impl<T: Sized> NonNull<T> { pub const fn dangling() -> Self; }
impl<T: ?Sized> NonNull<T> {
    pub const unsafe fn new_unchecked(ptr: *mut T) -> Self;
    pub const fn new(ptr: *mut T) -> Option<Self>;
    pub const fn from_ref(r: &T) -> Self;
    pub const fn from_mut(r: &mut T) -> Self;
    pub const fn as_ptr(self) -> *mut T;
    pub const unsafe fn as_ref<'a>(&self) -> &'a T;
    pub const unsafe fn as_mut<'a>(&mut self) -> &'a mut T;
    pub const fn cast<U>(self) -> NonNull<U>;
    pub const unsafe fn offset(self, count: isize) -> Self where T: Sized;
    pub const unsafe fn add(self, count: usize) -> Self where T: Sized;
    pub const unsafe fn sub(self, count: usize) -> Self where T: Sized;
    pub const unsafe fn offset_from(self, origin: NonNull<T>) -> isize where T: Sized;
    pub const unsafe fn read(self) -> T where T: Sized;
    pub const unsafe fn copy_to(self, dest: NonNull<T>, count: usize) where T: Sized;
    pub const unsafe fn copy_from(self, src: NonNull<T>, count: usize) where T: Sized;
    pub unsafe fn drop_in_place(self);
    pub const unsafe fn write(self, val: T) where T: Sized;
    pub const unsafe fn write_bytes(self, val: u8, count: usize) where T: Sized;
    pub const unsafe fn replace(self, src: T) -> T where T: Sized;
    pub const unsafe fn swap(self, with: NonNull<T>) where T: Sized;
}
impl<T> NonNull<[T]> {
    pub const fn slice_from_raw_parts(data: NonNull<T>, len: usize) -> Self;
    pub const fn len(self) -> usize;
    pub const fn is_empty(self) -> bool;
}
impl<T: ?Sized> Copy for NonNull<T> {}
impl<T: ?Sized> !Send for NonNull<T> {}
impl<T: ?Sized> !Sync for NonNull<T> {}
impl<T: ?Sized> Clone for NonNull<T> { fn clone(&self) -> Self; }
impl<T: ?Sized> Eq for NonNull<T> {}
impl<T: ?Sized> Ord for NonNull<T> { fn cmp(&self, other: &Self) -> Ordering; }
impl<T: ?Sized> PartialEq for NonNull<T> { fn eq(&self, other: &Self) -> bool; }
impl<T: ?Sized> PartialOrd for NonNull<T> { fn partial_cmp(&self, other: &Self) -> Option<Ordering>; }
impl<T: ?Sized> From<&T> for NonNull<T> { fn from(value: &T) -> Self; }
impl<T: ?Sized> From<&mut T> for NonNull<T> { fn from(value: &mut T) -> Self; }
impl<T: ?Sized> Hash for NonNull<T> { fn hash<H: Hasher>(&self, state: &mut H); }
impl<T: ?Sized> Debug for NonNull<T> { fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result; }
impl<T: ?Sized> Pointer for NonNull<T> { fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result; }
impl<T: Unsize<U> + ?Sized, U: ?Sized> CoerceUnsized<NonNull<U>> for NonNull<T> {}
impl<T: RefUnwindSafe + ?Sized> UnwindSafe for NonNull<T> {}

#[lang = "pointee_trait"] #[rustc_deny_explicit_impl] #[rustc_dyn_incompatible_trait]
pub trait Pointee {
    #[lang = "metadata_type"] type Metadata: Debug + Copy + Send + Sync + Ord + Hash + Unpin;
}

#[lang = "dyn_metadata"]
pub struct DynMetadata<Dyn: ?Sized>(PhantomData<Dyn>);
impl<Dyn: ?Sized> Copy for DynMetadata<Dyn> {}
unsafe impl<Dyn: ?Sized> Send for DynMetadata<Dyn> {}
unsafe impl<Dyn: ?Sized> Sync for DynMetadata<Dyn> {}
impl<Dyn: ?Sized> Unpin for DynMetadata<Dyn> {}
impl<Dyn: ?Sized> Clone for DynMetadata<Dyn> { fn clone(&self) -> Self; }
impl<Dyn: ?Sized> Eq for DynMetadata<Dyn> {}
impl<Dyn: ?Sized> Ord for DynMetadata<Dyn> { fn cmp(&self, other: &Self) -> Ordering; }
impl<Dyn: ?Sized> PartialEq for DynMetadata<Dyn> { fn eq(&self, other: &Self) -> bool; }
impl<Dyn: ?Sized> PartialOrd for DynMetadata<Dyn> { fn partial_cmp(&self, other: &Self) -> Option<Ordering>; }
impl<Dyn: ?Sized> Hash for DynMetadata<Dyn> { fn hash<H: Hasher>(&self, state: &mut H); }
impl<Dyn: ?Sized> Debug for DynMetadata<Dyn> { fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result; }
impl<Dyn: ?Sized> !UnwindSafe for DynMetadata<Dyn> {}
impl<Dyn: ?Sized> !RefUnwindSafe for DynMetadata<Dyn> {}

pub fn addr_eq<T: ?Sized, U: ?Sized>(p: *const T, q: *const U) -> bool;
pub const unsafe fn copy<T>(src: *const T, dst: *mut T, count: usize);
pub const unsafe fn copy_nonoverlapping<T>(src: *const T, dst: *mut T, count: usize);
pub const fn dangling<T>() -> *const T;
pub const fn dangling_mut<T>() -> *mut T;
#[lang = "drop_in_place"] pub unsafe fn drop_in_place<T: ?Sized>(to_drop: *mut T);
pub fn eq<T: ?Sized>(a: *const T, b: *const T) -> bool;
pub fn fn_addr_eq<T: FnPtr, U: FnPtr>(f: T, g: U) -> bool;
pub const fn from_mut<T: ?Sized>(r: &mut T) -> *mut T;
pub const fn from_ref<T: ?Sized>(r: &T) -> *const T;
pub fn hash<T: ?Sized, S: Hasher>(hashee: *const T, into: &mut S);
pub const unsafe fn read<T>(src: *const T) -> T;
pub const unsafe fn read_unaligned<T>(src: *const T) -> T;
pub unsafe fn read_volatile<T>(src: *const T) -> T;
pub const unsafe fn replace<T>(dst: *mut T, src: T) -> T;
pub const fn slice_from_raw_parts<T>(data: *const T, len: usize) -> *const [T];
pub const fn slice_from_raw_parts_mut<T>(data: *mut T, len: usize) -> *mut [T];
pub const unsafe fn swap<T>(x: *mut T, y: *mut T);
pub const unsafe fn swap_nonoverlapping<T>(x: *mut T, y: *mut T, count: usize);
pub const fn with_exposed_provenance<T>(addr: usize) -> *const T;
pub const fn with_exposed_provenance_mut<T>(addr: usize) -> *mut T;
pub const fn without_provenance<T>(addr: usize) -> *const T;
pub const fn without_provenance_mut<T>(addr: usize) -> *mut T;
pub const unsafe fn write<T>(dst: *mut T, src: T);
pub const unsafe fn write_bytes<T>(dst: *mut T, val: u8, count: usize);
pub const unsafe fn write_unaligned<T>(dst: *mut T, src: T);
pub unsafe fn write_volatile<T>(dst: *mut T, src: T);

impl<T: ?Sized + Pointee<Metadata = ()>> Default for *const T { fn default() -> Self; }
impl<T: ?Sized + Pointee<Metadata = ()>> Default for *mut T { fn default() -> Self; }

pub macro addr_of($place:expr) { &raw const $place }
pub macro addr_of_mut($place:expr) { &raw mut $place }
