#![feature(specialization)]
pub trait Small {}
pub trait Repr { type Out; }
impl<T> Repr for T { default type Out = Box<u8>; }
impl<T: Small> Repr for T { type Out = usize; }
pub fn pack<T: Small>(n: usize) -> <T as Repr>::Out { n }
