// Each way in which a body can name something that has a default.
#![feature(default_type_parameter_fallback)]
struct Tuple<T = u8>(Option<T>);
struct Named<T = u16> { it: Option<T> }
enum Reply<T, E = char> { Fine(T), Failed(E), Coded { code: Option<E> }, Silent }
fn any<T>() -> T { loop {} }
fn constructors() {
    let a = Tuple(None); //~ TYPE a: Tuple<u8>
    let b = Named { it: None }; //~ TYPE b: Named<u16>
    let c = Reply::Fine(true); //~ TYPE c: Reply<bool, char>
    let d = Reply::<bool>::Silent; //~ TYPE d: Reply<bool, char>
    let e = Reply::Silent::<bool>; //~ TYPE e: Reply<bool, char>
    let f = Reply::<bool>::Failed(1u8); //~ TYPE f: Reply<bool, u8>
    let g = Reply::<bool>::Coded { code: None }; //~ TYPE g: Reply<bool, char>
    let h = || Tuple(None);
    let i = h(); //~ TYPE i: Tuple<u8>
}
fn patterns() {
    let Tuple(a) = any(); //~ TYPE a: Option<u8>
    let Named { it: b } = any(); //~ TYPE b: Option<u16>
}
const SIZE: usize = {
    let a = Tuple(None); //~ TYPE a: Tuple<u8>
    0
};

struct Plain<T>(Option<T>);
impl<T = i8> Plain<T> {
    const EMPTY: Self = Plain(None);
    fn new() -> Self { Plain(None) }
    fn same(self) -> Self { self }
    fn cast<U = T>(&self) -> Plain<U> { Plain(None) }
    fn both<A, B = A>(&self, _: A) -> Option<B> { None }
}
impl<T> Tuple<T> { fn new() -> Self { Tuple(None) } }
impl Named<bool> { fn new() -> Self { Named { it: None } } }
fn inherent() {
    let a = Plain::new(); //~ TYPE a: Plain<i8>
    let b = Plain::EMPTY; //~ TYPE b: Plain<i8>
    let c = Plain(None).same(); //~ TYPE c: Plain<i8>
    let d = Plain(Some('c')).cast(); //~ TYPE d: Plain<char>
    let e = Plain(None).cast(); //~ TYPE e: Plain<i8>
    let f = a.both::<u32>(1); //~ TYPE f: Option<u32>
    let g = Tuple::new(); //~ TYPE g: Tuple<u8>
    let h = <Tuple>::new(); //~ TYPE h: Tuple<u8>
    let i = Named::new(); //~ TYPE i: Named<bool>
}
impl<T = bool> Named<T> { fn other() -> Self { any() } }
fn type_against_impl() { Named::other(); } //~ ERROR conflicting_defaults

trait Emit<O = u32> { fn emit(&self) -> Option<O> { None } }
impl Emit<u32> for () {}
impl Emit<char> for () {}
trait Twin<R = Self> { fn twin(&self) -> Option<R> { None } }
impl<R> Twin<R> for bool {}
fn trait_parameters() {
    let a = ().emit(); //~ TYPE a: Option<u32>
    let b = Emit::emit(&()); //~ TYPE b: Option<u32>
    let c = <() as Emit>::emit(&()); //~ TYPE c: Option<u32>
    let d: Option<char> = <() as Emit>::emit(&()); //~ TYPE d: Option<char>
    let e = <() as Emit<_>>::emit(&()); //~ TYPE e: Option<u32>
    let f = <()>::emit(&()); //~ TYPE f: Option<u32>
    let g = true.twin(); //~ TYPE g: Option<bool>
}

// The default of a method in a trait impl is ignored.
trait Read { fn read<T = u8>(&self) -> Option<T>; fn peek<T>(&self) -> Option<T>; }
impl Read for () {
    fn read<T = char>(&self) -> Option<T> { None }
    fn peek<T = char>(&self) -> Option<T> { None }
}
fn methods(bound: impl Read) {
    let a = ().read(); //~ TYPE a: Option<u8>
    let b = <() as Read>::read(&()); //~ TYPE b: Option<u8>
    let c = bound.read(); //~ TYPE c: Option<u8>
}
fn only_the_impl_has_one() { ().peek(); } //~ ERROR E0282

// Fallback waits for the end of the body.
fn make<T = Named<u8>>() -> T { any() }
fn receiver() { make().clone(); } //~ ERROR E0282
fn field() { make().it; } //~ ERROR E0282
