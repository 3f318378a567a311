#![feature(coerce_unsized, unsize)]
use std::marker::{PhantomData, Unsize};
use std::ops::CoerceUnsized;

struct Door;
impl Door {
    fn boxed(self: &Box<Self>) {}
    fn pinned(self: std::pin::Pin<&mut Door>) {}
    fn optional(self: Option<Self>) {} //~ ERROR E0307
}
impl Unsize<u8> for Door {} //~ ERROR E0328

struct One<T: ?Sized>(u8, Box<T>);
impl<T: ?Sized + Unsize<U>, U: ?Sized> CoerceUnsized<One<U>> for One<T> {}
struct Unproved<T: ?Sized>(Box<T>);
impl<T: ?Sized, U: ?Sized> CoerceUnsized<Unproved<U>> for Unproved<T> {} //~ ERROR E0277
struct Zero<T: ?Sized>(PhantomData<T>);
impl<T: ?Sized, U: ?Sized> CoerceUnsized<Zero<U>> for Zero<T> {} //~ ERROR E0374
struct Two<T: ?Sized>(Box<T>, Box<T>);
impl<T: ?Sized + Unsize<U>, U: ?Sized> CoerceUnsized<Two<U>> for Two<T> {} //~ ERROR E0375

trait Take {
    fn named<T>(_: T);
    fn bytes<I: Iterator<Item = u8>>();
}
impl Take for Door {
    fn named(_: impl Sized) {} //~ ERROR E0643
    fn bytes<I: Iterator<Item = char>>() {} //~ ERROR E0271
}
