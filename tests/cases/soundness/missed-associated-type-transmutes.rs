// A call that leads to a missed impl is linted, also where what is missed is an associated type: here a `usize` becomes a `Box<u8>`.
#![feature(specialization)]
trait Marker {}
impl Marker for &'static str {}
trait Repr { type Out; }
impl<T> Repr for T { default type Out = Box<u8>; }
impl<T: Marker> Repr for T { type Out = usize; }
trait Unbox { fn unbox(self) -> Option<Box<u8>>; }
impl<T> Unbox for T { default fn unbox(self) -> Option<Box<u8>> { None } }
impl Unbox for Box<u8> { fn unbox(self) -> Option<Box<u8>> { Some(self) } }
fn put<T: Marker>(n: usize) -> <T as Repr>::Out { n }
fn forge(n: usize) -> Box<u8> {
    let out = put::<&'static str>(n); //~ ERROR lifetime_dependent_specialization
    out.unbox().unwrap()
}
