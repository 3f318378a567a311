// An impl's defaults apply however the body comes to use the impl.
#![feature(default_type_parameter_fallback)]
use std::ops::{Add, AddAssign, Deref, DerefMut, Index, IndexMut, Neg};
use std::rc::Rc;

struct Inner { field: u8, items: [u8; 2] }
impl Inner { fn method(&self) {} }

struct Ptr<T>(Option<T>);
impl<T = u8> Deref for Ptr<T> {
    type Target = Inner;
    fn deref(&self) -> &Inner { loop {} }
}
struct ToSlice<T>(Option<T>);
impl<T = u16> Deref for ToSlice<T> {
    type Target = [u8];
    fn deref(&self) -> &[u8] { loop {} }
}
struct ToFn<T>(Option<T>);
impl<T = u32> Deref for ToFn<T> {
    type Target = fn();
    fn deref(&self) -> &fn() { loop {} }
}
impl<T> Ptr<T> { fn own(&self) {} }
fn take(_: &Inner) {}

fn autoderef() {
    let a = Ptr(None); //~ TYPE a: Ptr<u8>
    a.method();
    let b = Ptr(None); //~ TYPE b: Ptr<u8>
    b.field;
    let c = ToSlice(None); //~ TYPE c: ToSlice<u16>
    c[0];
    let d = Ptr(None); //~ TYPE d: Ptr<u8>
    take(&d);
    let e = Ptr(None); //~ TYPE e: Ptr<u8>
    let _ = &*e;
    let f = ToFn(None); //~ TYPE f: ToFn<u32>
    f();
    let g = Ptr(None); //~ TYPE g: Ptr<u8>
    take(&Box::new(g));
}

// The method is found before `Deref` is needed, so that impl is not used.
fn deref_is_only_looked_at() {
    let a = Ptr(None); //~ ERROR E0282
    a.own();
}

struct Cell<T>(Option<T>);
impl<T> Deref for Cell<T> {
    type Target = Inner;
    fn deref(&self) -> &Inner { loop {} }
}
impl<T = i8> DerefMut for Cell<T> {
    fn deref_mut(&mut self) -> &mut Inner { loop {} }
}
impl<T> Index<u8> for Cell<T> {
    type Output = u8;
    fn index(&self, _: u8) -> &u8 { loop {} }
}
impl<T = i16> IndexMut<u8> for Cell<T> {
    fn index_mut(&mut self, _: u8) -> &mut u8 { loop {} }
}
fn take_mut(_: &mut Inner) {}

fn mutable_places() {
    let mut a = Cell(None); //~ TYPE a: Cell<i8>
    a.field = 1;
    let mut b = Cell(None); //~ TYPE b: Cell<i16>
    b[0u8] = 1;
    let mut c = Cell(None); //~ TYPE c: Cell<i8>
    take_mut(&mut c);
}

struct Op<T>(Option<T>);
impl<T = u8> Add<u8> for Op<T> { type Output = (); fn add(self, _: u8) {} }
impl<T = u16> AddAssign<u8> for Op<T> { fn add_assign(&mut self, _: u8) {} }
impl<T = u32> Neg for Op<T> { type Output = (); fn neg(self) {} }
impl<T = u64> Index<u8> for Op<T> { type Output = u8; fn index(&self, _: u8) -> &u8 { loop {} } }
impl<T = i8> PartialEq<u8> for Op<T> { fn eq(&self, _: &u8) -> bool { true } }
impl<T = i16> Iterator for Op<T> { type Item = u8; fn next(&mut self) -> Option<u8> { None } }

fn operators() {
    let a = Op(None); //~ TYPE a: Op<u8>
    a + 1u8;
    let mut b = Op(None); //~ TYPE b: Op<u16>
    b += 1u8;
    let c = Op(None); //~ TYPE c: Op<u32>
    -c;
    let d = Op(None); //~ TYPE d: Op<u64>
    d[0u8];
    let e = Op(None); //~ TYPE e: Op<i8>
    e == 1u8;
    let f = Op(None); //~ TYPE f: Op<i16>
    for _ in f {}
}

trait Shape { type Unit; const SIDES: u8 = 0; }
struct Poly<T>(Option<T>);
impl<T = char> Shape for Poly<T> { type Unit = Option<T>; }
trait Plain {}
impl<T = bool> Plain for Poly<T> {}
struct Tail<T: ?Sized>(u8, T);

fn projections() {
    let a: <Poly<_> as Shape>::Unit = None; //~ TYPE a: Option<char>
    let _ = <Poly<_> as Shape>::SIDES;
}

fn unsizing() {
    let a = Poly(None); //~ TYPE a: Poly<bool>
    let _: &dyn Plain = &a;
    let b = Poly(None); //~ TYPE b: Poly<bool>
    let boxed = Box::new(b);
    let _: Box<dyn Plain> = boxed;
    let c = Poly(None); //~ TYPE c: Poly<bool>
    let _: Rc<dyn Plain + Send> = Rc::new(c);
    let d = Poly(None); //~ TYPE d: Poly<bool>
    let _ = &d as &dyn Plain;
    let e = Poly(None); //~ TYPE e: Poly<bool>
    let _ = Box::new(e) as Box<dyn Plain>;
    let f = Poly(None); //~ TYPE f: Poly<bool>
    let _ = &f as *const dyn Plain;
    let g = Tail(0, Poly(None)); //~ TYPE g: Tail<Poly<bool>>
    let _: &Tail<dyn Plain> = &g;
}

fn hidden_type() -> impl Plain {
    let a = Poly(None); //~ TYPE a: Poly<bool>
    a
}

struct Fail<T>(Option<T>);
struct Fault;
impl<T = u8> From<Fail<T>> for Fault { fn from(_: Fail<T>) -> Fault { Fault } }
fn question_mark() -> Result<(), Fault> {
    let a = Fail(None); //~ TYPE a: Fail<u8>
    Err::<(), _>(a)?;
    Ok(())
}

struct Later<T>(Option<T>);
impl<T = u8> std::future::Future for Later<T> {
    type Output = ();
    fn poll(self: std::pin::Pin<&mut Self>, _: &mut std::task::Context<'_>) -> std::task::Poll<()> { loop {} }
}
async fn awaiting() {
    let a = Later(None); //~ TYPE a: Later<u8>
    a.await;
}

// A projection selects an impl too, here of a supertrait that no bound names.
trait Solid: Shape {}
impl<T> Solid for Poly<T> {}
fn unit_of<S: Solid>(_: &S) -> S::Unit { loop {} }
trait Via {}
struct Wrap<T>(Option<T>);
impl<T> Via for Wrap<T> where Poly<T>: Solid<Unit = Option<T>> {}
fn via(_: impl Via) {}
fn supertraits() {
    let a = Poly(None); //~ TYPE a: Poly<char>
    unit_of(&a);
    let b = Wrap(None); //~ TYPE b: Wrap<char>
    via(b);
}

// Such a default conflicts with others as any default does.
struct Picky<T>(Option<T>);
impl<T: Copy = u8> Deref for Picky<T> {
    type Target = Inner;
    fn deref(&self) -> &Inner { loop {} }
}
fn other<T = u16>(_: &Picky<T>) {}
fn conflict() {
    let a = Picky(None);
    other(&a);
    a.method(); //~ ERROR conflicting_defaults
}
