// RFC 1210, "Limitations": overlaps that are only partial.
#![feature(specialization)]

// The identity, beside an impl that lifts over a pointer.
trait Peek<V: ?Sized> {}
impl<V: ?Sized, P: Peek<V> + ?Sized> Peek<V> for Box<P> {}
impl<V: ?Sized> Peek<V> for V {} //~ ERROR E0119

// A value, beside a function that makes one.
trait Supply<V> {}
impl<V> Supply<V> for V {}
impl<V, M: Fn(usize) -> V> Supply<V> for M {} //~ ERROR E0119

// A supertrait derived from its subtrait, beside impls that lift both.
trait Similar<R> {}
trait Same: Similar<Self> + Sized {}
struct Cage<A>(A);
impl<A: Same> Same for Cage<A> {}
impl<A: Similar<B>, B> Similar<Cage<B>> for Cage<A> {}
impl<A: Same> Similar<A> for A {} //~ ERROR E0119
