// The helper's where clause must not capture a call that is meant for other trait arguments.
#![feature(specialization, assoc_default_groups)]
#![deny(warnings)]
use std::fmt::Debug;

trait Feed<Food> {
    type Out: Debug;
    fn feed(&mut self, food: Food) -> Self::Out;
    fn fresh(food: Food) -> usize;
}

struct Pet<T>(T, usize);

impl<T> Feed<&str> for Pet<T> {
    type Out = usize;
    fn feed(&mut self, food: &str) -> usize { self.1 += food.len(); self.1 }
    fn fresh(food: &str) -> usize { food.len() }
}

impl<T> Feed<u8> for Pet<T> {
    default {
        type Out = Vec<usize>;
        fn feed(&mut self, food: u8) -> Vec<usize> {
            vec![self.feed("hay"), Self::fresh("oats"), Feed::feed(self, "x"), food.into()]
        }
    }
    fn fresh(_: u8) -> usize { 0 }
}

fn main() {
    println!("{:?}", Pet((), 0).feed(9u8));
}

//= [3, 4, 4, 9]
