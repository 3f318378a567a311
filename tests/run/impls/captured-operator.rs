// The helper's where clause must not capture an operator that is meant for another impl.
#![feature(specialization, assoc_default_groups)]
use std::ops::Add;

struct Sum<T>(T);

impl<T> Add<char> for Sum<T> {
    type Output = u8;
    fn add(self, _: char) -> u8 { 7 }
}

impl<T> Add<bool> for Sum<T> {
    default {
        type Output = u16;
        fn add(self, _: bool) -> u16 { u16::from(self + 'a') }
    }
}

fn main() {
    println!("{}", size_of_val(&(Sum(()) + true)));
}

//= 2
