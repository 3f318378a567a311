//! Marker traits and types.

use crate::fmt;
use crate::cmp::Ordering;
use crate::fmt::{Debug, Formatter};
use crate::hash::{Hash, Hasher};

#[rustc_builtin_macro] pub macro Copy($item:item) {}

#[lang = "sized"] #[fundamental] #[rustc_specialization_trait] #[rustc_deny_explicit_impl] #[rustc_dyn_incompatible_trait] #[rustc_coinductive]
pub trait Sized {}

#[lang = "copy"]
pub trait Copy: Clone {}
impl Copy for ! {}
impl<T: ?Sized> Copy for &T {}

pub unsafe auto trait Send {}
unsafe impl<T: Sync + ?Sized> Send for &T {}

#[lang = "sync"]
pub unsafe auto trait Sync {}

#[lang = "unpin"]
pub auto trait Unpin {}
impl<T: ?Sized> Unpin for &T {}
impl<T: ?Sized> Unpin for &mut T {}

#[lang = "unsize"] #[rustc_deny_explicit_impl] #[rustc_dyn_incompatible_trait]
pub trait Unsize<T: ?Sized> {}

#[lang = "tuple_trait"] #[rustc_deny_explicit_impl] #[rustc_dyn_incompatible_trait]
pub trait Tuple {}

#[lang = "fn_ptr_trait"] #[rustc_deny_explicit_impl] #[rustc_dyn_incompatible_trait]
pub trait FnPtr: Copy + Clone {
    #[lang = "fn_ptr_addr"] fn addr(self) -> *const ();
}

#[lang = "discriminant_kind"] #[rustc_deny_explicit_impl] #[rustc_dyn_incompatible_trait]
pub trait DiscriminantKind {
    #[lang = "discriminant_type"] type Discriminant: Clone + Copy + Debug + Eq + PartialEq + Hash + Send + Sync + Unpin;
}

#[lang = "phantom_data"]
pub struct PhantomData<T: ?Sized>;
impl<T: ?Sized> Copy for PhantomData<T> {}
impl<T: ?Sized> Clone for PhantomData<T> { fn clone(&self) -> Self; }
impl<T: ?Sized> Eq for PhantomData<T> {}
impl<T: ?Sized> Ord for PhantomData<T> { fn cmp(&self, other: &Self) -> Ordering; }
impl<T: ?Sized> PartialEq for PhantomData<T> { fn eq(&self, other: &Self) -> bool; }
impl<T: ?Sized> PartialOrd for PhantomData<T> { fn partial_cmp(&self, other: &Self) -> Option<Ordering>; }
impl<T: ?Sized> Default for PhantomData<T> { fn default() -> Self; }
impl<T: ?Sized> Hash for PhantomData<T> { fn hash<H: Hasher>(&self, state: &mut H); }
impl<T: ?Sized> Debug for PhantomData<T> { fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result; }

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct PhantomPinned;
impl !Unpin for PhantomPinned {}
