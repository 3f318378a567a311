// An impl's header decides each of its parameters, and a type uses each of its own.
use std::marker::PhantomData;
struct Plain;
trait Source { type Item; }
trait Mark<const N: u8> {}

impl<T> Plain {} //~ ERROR E0207
impl<const N: usize> Mark<0> for Plain {} //~ ERROR E0207
impl<'a> Source for Plain { type Item = &'a u8; } //~ ERROR E0207
impl<'a> Mark<1> for Plain {}
impl<S: Source<Item = T>, T> Mark<2> for Option<S> {}
impl<F: Fn() -> R, R> Mark<3> for Box<F> {}
impl<F: Fn(A), A> Mark<4> for Box<F> {} //~ ERROR E0207

struct Unused<T>; //~ ERROR E0392
enum UnusedLifetime<'a> { Only } //~ ERROR E0392
struct Marked<'a, T>(PhantomData<&'a T>);
