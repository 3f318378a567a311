// A child may rely on the lifetimes that its parent's associated type bounds tie together.
#![feature(specialization)]
use std::slice::Iter;
trait Fill<T, I> { fn fill(items: I); }
struct Tank;
impl<'a, I: Iterator<Item = &'a u8>> Fill<&'a u8, I> for Tank {
    default fn fill(_: I) {} //~ DEF any
}
impl<'a> Fill<&'a u8, Iter<'a, u8>> for Tank {
    fn fill(_: Iter<'a, u8>) {} //~ DEF slice
}
impl<'a> Fill<&'a u8, std::iter::Rev<Iter<'a, u8>>> for Tank {
    fn fill(_: std::iter::Rev<Iter<'a, u8>>) {} //~ DEF reversed
}

// Without the bound, nothing says that the two are one.
trait Pour<T, I> { fn pour() {} }
impl<'a, I> Pour<&'a u8, I> for Tank { default fn pour() {} }
impl<'a> Pour<&'a u8, Iter<'a, u8>> for Tank { //~ ERROR lifetime_dependent_specialization
    fn pour() {}
}

fn main() {
    Tank::fill([1u8].iter()); //~ RUNS slice
    Tank::fill([1u8].iter().rev()); //~ RUNS reversed
    Tank::fill(Some(&1u8).into_iter()); //~ RUNS any
}
