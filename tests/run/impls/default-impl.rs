// A `default impl` does not implement its trait, which its helper needs.
#![feature(specialization, assoc_default_groups)]
#![deny(warnings)]
use std::fmt::Debug;

trait Wrap: Sized {
    type Out: Debug;
    fn wrap(self) -> Self::Out;
}

default impl<T: Debug> Wrap for T {
    default {
        type Out = Option<T>;
        fn wrap(self) -> Option<T> { Some(self) }
    }
}

impl Wrap for u8 {}
impl Wrap for char {
    type Out = u32;
    fn wrap(self) -> u32 { self.into() }
}

fn main() {
    println!("{:?} {:?}", 1u8.wrap().map(|it| it + 1), 'a'.wrap());
}

//= Some(2) 97
