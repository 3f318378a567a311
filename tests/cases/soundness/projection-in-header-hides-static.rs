// A header is judged after normalization: this child asks for `'static`, so it is linted and missed.
#![feature(specialization)]
trait Id { type T; }
impl Id for () { type T = &'static u8; }
trait Tr { fn f(&self); }
impl<A> Tr for A { default fn f(&self) {} } //~ DEF any
impl Tr for <() as Id>::T { fn f(&self) {} } //~ DEF forever //~ ERROR lifetime_dependent_specialization
fn short<'a>(x: &'a u8) { Tr::f(&x) } //~ RUNS any //~ ERROR lifetime_dependent_specialization
