// rustc takes a `default type` as opaque, so it cannot prove the assumption of a concrete impl.
#![feature(specialization, assoc_default_groups)]
#![deny(warnings)]
use std::fmt::Debug;

trait Unit {
    type Value: Debug;
    const ONE: Self::Value;
    fn double() -> Self::Value;
}

struct Metre;
impl Unit for Metre {
    default {
        type Value = u32;
        const ONE: u32 = 100;
        fn double() -> u32 { Self::ONE * 2 }
    }
}

fn main() {
    println!("{:?} {:?}", Metre::ONE, Metre::double());
}

//= 100 200
