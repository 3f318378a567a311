// A child must imply its parent's lifetime conditions, however the parent states them.
#![feature(specialization)]
use std::any::Any;

trait Outlives {}
impl<T: 'static> Outlives for T {}
impl<T> Outlives for Vec<T> {} //~ ERROR E0119
impl<T: 'static> Outlives for Box<T> {}
impl<T: Any> Outlives for Option<T> {}
impl Outlives for u8 {}
impl<'a> Outlives for &'a u8 {} //~ ERROR E0119

trait Repeated {}
impl<T> Repeated for (T, T) {}
impl Repeated for (&u8, &u8) {} //~ ERROR E0119
impl<'a> Repeated for (&'a u16, &'a u16) {}

trait InHeader {}
impl<T> InHeader for &'static T {}
impl<'a> InHeader for &'a u8 {} //~ ERROR E0119
impl InHeader for &'static u16 {}

// The child's header implies `T: 'a`.
trait Implied<'a> {}
impl<'a, T: 'a> Implied<'a> for T {}
impl<'a, 'b: 'a, T> Implied<'a> for &'b T {}
impl<'a, 'b, T> Implied<'a> for &'b mut T {} //~ ERROR E0119

trait ByEquality<A> {}
impl<I: Iterator<Item = A>, A> ByEquality<A> for I {}
impl<'a, 'b> ByEquality<&'b u8> for std::slice::Iter<'a, u8> {} //~ ERROR E0119
impl<'a> ByEquality<&'a u16> for std::slice::Iter<'a, u16> {}

// A `default impl` lends its items too.
trait Lent { fn lent(&self); }
default impl<T: 'static> Lent for T { fn lent(&self) {} }
impl Lent for &str {} //~ ERROR E0119
impl Lent for String {}

// The error is at the child, wherever that is written.
trait Early {}
impl Early for &str {} //~ ERROR E0119
impl<T: Any> Early for T {}
