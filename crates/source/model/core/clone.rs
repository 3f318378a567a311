//! Explicit duplication.

#[rustc_builtin_macro] pub macro Clone($item:item) {}

#[lang = "clone"]
pub trait Clone: Sized {
    fn clone(&self) -> Self;
    fn clone_from(&mut self, source: &Self) { loop {} }
}
impl Clone for ! { fn clone(&self) -> Self; }
impl<T: ?Sized> !Clone for &mut T {}
impl<T: ?Sized> Clone for &T { fn clone(&self) -> Self; }

pub unsafe trait CloneToUninit {
    unsafe fn clone_to_uninit(&self, dest: *mut u8);
}
unsafe impl<T: Clone> CloneToUninit for T { unsafe fn clone_to_uninit(&self, dest: *mut u8); }
