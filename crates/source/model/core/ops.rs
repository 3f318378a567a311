//! Overloadable operators.

mod arith;
mod function;
mod range;
mod control;
pub use self::arith::*;
pub use self::function::*;
pub use self::range::*;
pub use self::control::*;

use crate::marker::Unsize;

#[lang = "deref"]
pub trait Deref {
    #[lang = "deref_target"] type Target: ?Sized;
    fn deref(&self) -> &Self::Target;
}
impl<T: ?Sized> Deref for &T { type Target = T; fn deref(&self) -> &Self::Target; }
impl<T: ?Sized> Deref for &mut T { type Target = T; fn deref(&self) -> &Self::Target; }

#[lang = "deref_mut"]
pub trait DerefMut: Deref {
    fn deref_mut(&mut self) -> &mut Self::Target;
}
impl<T: ?Sized> !DerefMut for &T {}
impl<T: ?Sized> DerefMut for &mut T { fn deref_mut(&mut self) -> &mut Self::Target; }

#[lang = "index"]
pub trait Index<Idx: ?Sized> {
    type Output: ?Sized;
    fn index(&self, index: Idx) -> &Self::Output;
}

#[lang = "index_mut"]
pub trait IndexMut<Idx: ?Sized>: Index<Idx> {
    fn index_mut(&mut self, index: Idx) -> &mut Self::Output;
}

#[lang = "drop"]
pub trait Drop {
    fn drop(&mut self);
}

#[lang = "coerce_unsized"]
pub trait CoerceUnsized<T: ?Sized> {}
impl<'a, T: ?Sized + Unsize<U>, U: ?Sized> CoerceUnsized<*const U> for &'a T {}
impl<'a, T: ?Sized + Unsize<U>, U: ?Sized> CoerceUnsized<*const U> for &'a mut T {}
impl<'a, T: ?Sized + Unsize<U>, U: ?Sized> CoerceUnsized<*mut U> for &'a mut T {}
impl<'a, 'b: 'a, T: ?Sized + Unsize<U>, U: ?Sized> CoerceUnsized<&'a U> for &'b T {}
impl<'a, 'b: 'a, T: ?Sized + Unsize<U>, U: ?Sized> CoerceUnsized<&'a U> for &'b mut T {}
impl<'a, T: ?Sized + Unsize<U>, U: ?Sized> CoerceUnsized<&'a mut U> for &'a mut T {}
