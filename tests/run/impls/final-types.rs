// The helper's where clause hides the impl, but the member still knows its final types and those of
// the supertraits.
#![feature(specialization, assoc_default_groups)]
#![deny(warnings)]
use std::fmt::Debug;

trait Base {
    type Raw;
    fn raw(&self) -> Self::Raw;
}

trait Read: Base {
    type Size;
    type Out: Debug;
    fn size(&self) -> Self::Size;
    fn read(&self) -> Self::Out;
}

impl<'a, T> Base for &'a [T] {
    type Raw = Option<&'a T>;
    fn raw(&self) -> Self::Raw { self.first() }
}

impl<T> Read for &[T] {
    type Size = usize;
    fn size(&self) -> usize { self.len() }
    default {
        type Out = (usize, bool);
        fn read(&self) -> Self::Out { (self.size() + 1, self.raw().is_some()) }
    }
}

impl Read for &[char] {
    type Out = String;
    fn read(&self) -> String { self.iter().collect() }
}

fn main() {
    println!("{:?} {:?}", (&[1, 2][..]).read(), (&['a'][..]).read());
}

//= (3, true) "a"
