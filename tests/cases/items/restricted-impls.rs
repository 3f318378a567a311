// Impls that the language forbids, whatever their items are.
#![feature(coerce_unsized, dropck_eyepatch, negative_impls, specialization)]
use std::ops::CoerceUnsized;

#[derive(Clone)]
struct Door;
impl Copy for &'static mut Door {} //~ ERROR E0206

struct Gate;
impl CoerceUnsized<Gate> for Door {} //~ ERROR E0377

struct Promised<T>(T);
unsafe impl<#[may_dangle] T> Drop for Promised<T> { fn drop(&mut self) {} }
struct Unpromised<T>(T);
impl<#[may_dangle] T> Drop for Unpromised<T> { fn drop(&mut self) {} } //~ ERROR E0569

trait Open {}
default impl !Open for Door {} //~ ERROR E0750
