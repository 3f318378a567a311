// What RFC 1210 discusses and does not adopt.
#![feature(specialization)]
trait Hot {}
trait Wet {}

// "Inherent impls": each item has its own bounds, but none may specialize another.
struct Cage<A>(A);
impl<A> Cage<A> { fn open(&self) {} } //~ ERROR E0592
impl<A: Hot> Cage<A> { fn cool(&self) {} }
impl Cage<u8> { fn open(&self) {} }
fn cool(cage: Cage<char>) { cage.cool() } //~ ERROR E0599

// "More details on inherent impls": nor may they overload.
struct Link<A, B>(A, B);
impl<A> Link<A, A> { fn send(&self, _: char) {} } //~ ERROR E0592
impl<A, B> Link<A, B> { fn send(&self, _: f32) {} }

// "Extending HRTBs": a bound ranges over lifetimes, and a goal over types too.
trait Accept<S> {}
impl<S: Hot> Accept<S> for u8 {}
impl<'s> Accept<&'s str> for u16 {}
fn any_text<A: for<'s> Accept<&'s str>>() {}
fn call() { any_text::<u16>() }
//? forall<S: Hot> { u8: Accept<S> } => yes
//? forall<S> { u8: Accept<S> } => no

// "Refining bounds on associated types": of a default type, only the trait's bounds are known.
trait Keyed { type Key: Clone; }
impl<A> Keyed for A { default type Key = u8; }
//? <char as Keyed>::Key: Clone => yes
//? <char as Keyed>::Key: Copy => no

// "The lattice rule": an impl for the intersection does not help.
trait Lattice {}
impl<A: Hot, B> Lattice for Link<A, B> {}
impl<A: Hot, B: Wet> Lattice for Link<A, B> {}
impl<A, B: Wet> Lattice for Link<A, B> {} //~ ERROR E0119

// "Singleton non-default wins": `default` does not order impls.
trait Singleton { fn pick(); }
impl<A: Hot> Singleton for A { default fn pick() {} }
impl<A: Wet> Singleton for A { fn pick() {} } //~ ERROR E0119

// "Alternative handling of lifetimes": a trait needs no mark to be specialized on.
struct Lease<'l, A>(&'l u8, A);
trait Within {}
impl<'l, A: Copy + 'l> Within for Lease<'l, A> {}
trait Renew { fn renew(&self); }
impl<'l, A> Renew for Lease<'l, A> { default fn renew(&self) {} } //~ DEF any_lease
impl<'l, A> Renew for Lease<'l, A> where Self: Within { fn renew(&self) {} }
fn renew(lease: Lease<'_, &char>) {
    lease.renew(); //~ RUNS any_lease //~ ERROR lifetime_dependent_specialization
}
