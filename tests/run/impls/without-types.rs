// A group without types needs no helper, whose two impls would conflict.
#![feature(specialization, assoc_default_groups)]
#![deny(warnings)]

trait Pad {
    const WIDTH: usize;
    fn pad() -> usize;
}

impl<T> Pad for T {
    default {
        const WIDTH: usize = 2;
        fn pad() -> usize { [0u8; Self::WIDTH].len() }
    }
}

impl Pad for u8 {
    const WIDTH: usize = 0;
    fn pad() -> usize { 9 }
}

fn main() {
    println!("{} {} {}", <()>::pad(), u8::pad(), u8::WIDTH);
}

//= 2 9 0
