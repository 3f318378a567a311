#![feature(auto_traits, negative_impls)]
struct Bag<T>(T);

trait Plain {}
impl<T> !Plain for Bag<T> {}
impl !Plain for Bag<u8> {} //~ ERROR E0119

auto trait Tidy {}
impl<T> !Tidy for core::cell::Cell<T> where T: ?Sized {}
impl !Tidy for Option<u8> {} //~ ERROR E0366
