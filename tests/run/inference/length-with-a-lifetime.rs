// rustc allows no lifetime parameter in an array length, so the value is written instead.
#![feature(specialization)]

trait Frame {
    const LEN: usize;
    fn size() -> usize;
}

impl<'a> Frame for &'a u8 {
    const LEN: usize = 3;
    fn size() -> usize { size_of::<[u8; <&'a u8 as Frame>::LEN]>() + Self::LEN }
}

fn main() {
    println!("{}", <&u8>::size());
}

//= 6
