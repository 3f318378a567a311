// The orphan rule.
use std::ops::{Add, Neg, Sub};
use std::fmt::{self, Display};
struct Local;
struct Holder<T>(T);
trait Ours {}

impl<T> Ours for Vec<T> {}
impl From<Local> for u8 { fn from(_: Local) -> u8 { 0 } }
impl<T> From<Holder<T>> for Vec<T> { fn from(_: Holder<T>) -> Self { Vec::new() } }
impl<T> Add<T> for Local { type Output = (); fn add(self, _: T) {} }

// References and boxes are fundamental, and other foreign types are not.
impl Neg for &Local { type Output = (); fn neg(self) {} }
impl Neg for Box<Local> { type Output = (); fn neg(self) {} }
impl Neg for Vec<Local> { type Output = (); fn neg(self) {} } //~ ERROR E0117
impl Neg for (Local, Local) { type Output = (); fn neg(self) {} } //~ ERROR E0117
impl Display for [Local; 2] { //~ ERROR E0117
    fn fmt(&self, _: &mut fmt::Formatter<'_>) -> fmt::Result { Ok(()) }
}

// No bare parameter may come before the first local type.
impl<T> Sub<Holder<T>> for T { type Output = (); fn sub(self, _: Holder<T>) {} } //~ ERROR E0210
