// A method's parameters move to the helper if an assumed type mentions them.
#![feature(specialization, assoc_default_groups)]
#![deny(warnings)]
use std::fmt::Debug;

trait Family {
    type Of<U: Debug>: Debug;
    type Iter<'a>: Debug where Self: 'a;
    fn of<U: Debug + Clone>(&self, value: U) -> Self::Of<U>;
    fn iter(&self) -> Self::Iter<'_>;
    fn plain<U: Debug>(self, value: U) -> String;
}

impl<T: Debug> Family for Vec<T> {
    default {
        type Of<V: Debug> = Vec<V>;
        type Iter<'a> = &'a [T] where Self: 'a;
        fn of<V: Debug + Clone>(&self, value: V) -> Vec<V> { vec![V::clone(&value); self.len()] }
        fn iter(&self) -> &[T] { &self[1..] }
        fn plain<W: Debug>(mut self, value: W) -> String { format!("{:?}{value:?}", self.pop()) }
    }
}

impl Family for Vec<bool> {
    type Of<U: Debug> = Option<U>;
    type Iter<'a> = usize;
    fn of<U: Debug + Clone>(&self, value: U) -> Option<U> { Some(value) }
    fn iter(&self) -> usize { 0 }
    fn plain<U: Debug>(self, _: U) -> String { String::new() }
}

fn main() {
    let number = 2;
    let list = vec![&1, &number];
    println!("{:?} {:?} {:?}", list.of('x'), Family::iter(&list), vec![true].of(()));
    println!("{}", list.plain('!'));
}

//= ['x', 'x'] [2] Some(())
//= Some(2)'!'
