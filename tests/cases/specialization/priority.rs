#![feature(specialization)]
// The order of the impls in the file means nothing.
trait Kind { const SIZE: u8; fn name(); }
impl Kind for u8 {
    const SIZE: u8 = 1; //~ DEF byte_size
}
impl<T: Copy> Kind for T {
    default fn name() {} //~ DEF copy
    default const SIZE: u8 = 2; //~ DEF copy_size
}
impl<T> Kind for T {
    default const SIZE: u8 = 0; //~ DEF any_size
    default fn name() {} //~ DEF any
}
impl<T: Clone> Kind for T {
    default const SIZE: u8 = 3;
    default fn name() {} //~ DEF clone
}
struct Plain;
//> <Plain as Kind>::name => any
//> <String as Kind>::name => clone
//> <(u8, String) as Kind>::name => clone
//> <(u8, bool) as Kind>::name => copy
//> <u8 as Kind>::name => copy
//> <u8 as Kind>::SIZE => byte_size
//> <u16 as Kind>::SIZE => copy_size
//> <Plain as Kind>::SIZE => any_size
//> <str as Kind>::name => none
//> <<Option<String> as IntoIterator>::Item as Kind>::name => clone

// A trait's own arguments specialize too.
trait Join<Rhs> { fn join(); }
impl<L, R> Join<R> for L { default fn join() {} } //~ DEF both
impl<L> Join<u8> for L { default fn join() {} } //~ DEF right
impl Join<u8> for u8 { fn join() {} } //~ DEF bytes
//> <u8 as Join<u16>>::join => both
//> <u16 as Join<u8>>::join => right
//> <u8 as Join<u8>>::join => bytes

// A specializing impl never steers inference.
//? exists<R> { u8: Join<R>, R = bool } => yes R = bool
