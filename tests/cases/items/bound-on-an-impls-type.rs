// RFC 1210 leaves refined bounds on a `default type` to the future; rustc rejects them, so they may not be accepted and ignored.
#![feature(specialization)]
trait S { type A; }
impl<T> S for T { default type A: Copy = u8; } //~ ERROR other
impl S for u8 { type A = String; }
