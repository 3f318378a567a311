// rustc would take each right operand's type from the one specializing impl, and coerce to it.
#![feature(specialization)]
#![deny(warnings)]
use std::ops::{AddAssign, Index, IndexMut, Mul};

struct Sink(u8, u8);

impl<T> Mul<T> for &Sink {
    type Output = u8;
    default fn mul(self, _: T) -> u8 { 1 }
}
impl Mul<u64> for &Sink {
    fn mul(self, _: u64) -> u8 { 2 }
}
impl<T> Index<T> for Sink {
    type Output = u8;
    default fn index(&self, _: T) -> &u8 { &self.0 }
}
impl Index<&[u8]> for Sink {
    fn index(&self, _: &[u8]) -> &u8 { &self.1 }
}
impl<T> IndexMut<T> for Sink {
    fn index_mut(&mut self, _: T) -> &mut u8 { &mut self.0 }
}
impl<T> AddAssign<T> for Sink {
    default fn add_assign(&mut self, _: T) { self.0 += 10 }
}
impl AddAssign<&[u8]> for Sink {
    fn add_assign(&mut self, _: &[u8]) { self.1 += 10 }
}
impl<T: ?Sized> PartialEq<&T> for Sink {
    default fn eq(&self, _: &&T) -> bool { false }
}
impl PartialEq<&[u8]> for Sink {
    fn eq(&self, _: &&[u8]) -> bool { true }
}

fn main() {
    let (array, mut sink) = (&[1u8, 2], Sink(1, 2));
    let slice: &[u8] = array;
    println!("{} {} {}", &sink * (3 + 4i32), &sink * 3u64, 1<&sink * 'a');
    sink += array;
    println!("{} {}", 22/sink[array], sink[slice]);
    let borrowed = &mut sink;
    borrowed[array] += 1;
    println!("{}", borrowed[array].pow(2));
    println!("{} {} {}", sink == array, sink != array, sink == slice);
}

//= 1 2 false
//= 2 2
//= 144
//= false true true
