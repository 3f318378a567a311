// A group in an impl that depends on its own trait.
#![feature(specialization, assoc_default_groups)]
#![deny(warnings)]
use std::fmt::Debug;

trait Shape {
    type Of: Debug;
    fn shape(&self) -> Self::Of;
}

impl<T> Shape for T {
    default {
        type Of = ();
        fn shape(&self) {}
    }
}

impl<T: Shape> Shape for Vec<T> {
    default {
        type Of = Vec<T::Of>;
        fn shape(&self) -> Self::Of { self.iter().map(|it| it.shape()).collect() }
    }
}

impl Shape for Vec<u8> {
    type Of = usize;
    fn shape(&self) -> usize { self.len() }
}

fn main() {
    println!("{:?} {:?}", vec![vec![1u8, 2], vec![]].shape(), vec![vec![1]].shape());
}

//= [2, 0] [[()]]
