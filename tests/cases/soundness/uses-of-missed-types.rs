// To name a missed associated type or const is to use the missed impl.
#![feature(specialization)]
trait Marker {}
impl Marker for &'static str {}
trait Repr { type Out; const LEN: usize; }
impl<T> Repr for T { default type Out = Box<u8>; default const LEN: usize = 1; }
impl<T: Marker> Repr for T { type Out = usize; const LEN: usize = 2; }

fn size<T>() -> usize { size_of::<<T as Repr>::Out>() }
fn in_generic() { size::<&str>(); } //~ ERROR lifetime_dependent_specialization
fn in_signature(_: &<&str as Repr>::Out) {} //~ ERROR lifetime_dependent_specialization
fn constant() -> usize { <&str as Repr>::LEN } //~ ERROR lifetime_dependent_specialization
fn no_lifetime() { size::<String>(); }

trait Wrap { type Inner; }
impl<T> Wrap for T { type Inner = <T as Repr>::Out; }
fn wrapped(_: &<&str as Wrap>::Inner) {} //~ ERROR lifetime_dependent_specialization

// The missed type decides which impl of another trait applies.
trait Show { fn show(); }
impl<T> Show for T { default fn show() {} } //~ DEF any
impl<T: Repr<Out = usize>> Show for T { fn show() {} } //~ DEF small
fn show() { <&str>::show() } //~ RUNS any //~ ERROR lifetime_dependent_specialization
