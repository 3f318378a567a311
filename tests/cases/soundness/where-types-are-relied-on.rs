// Type checking can rely on a missed type wherever a type or a bound is written or implied.
#![feature(specialization)]
#![allow(lifetime_dependent_specialization)]
trait Marker {}
impl Marker for &'static str {}
trait Repr { type Out; }
impl<T> Repr for T { default type Out = Box<u8>; }
impl<T: Marker> Repr for T { type Out = usize; }

// The type of a field.
struct S<T>(<T as Repr>::Out);
fn field<T: Marker>(s: S<T>) -> usize { s.0 }
fn a(s: S<&'static str>) { field(s); } //~ ERROR lifetime_dependent_specialization
fn pat<T: Marker>(s: S<T>) -> usize { let S(n) = s; n }
fn b(s: S<&'static str>) { pat(s); } //~ ERROR lifetime_dependent_specialization
fn ctor<T: Marker>() -> S<T> { S(1) }
fn c() { ctor::<&'static str>(); } //~ ERROR lifetime_dependent_specialization
fn ctor2<T: Marker>() -> S<T> { S { 0: 1 } }
fn c2() { ctor2::<&'static str>(); } //~ ERROR lifetime_dependent_specialization

// A function that is only named, or only in a vtable.
fn put<T: Marker>(n: usize) -> <T as Repr>::Out { n }
fn d() { let _p: fn(usize) -> _ = put::<&'static str>; } //~ ERROR lifetime_dependent_specialization
trait Obj { fn go(&self); }
struct H<T>(T);
impl<T: Marker> Obj for H<T> { fn go(&self) { put::<T>(0); } }
fn e() { let _o: &dyn Obj = &H(""); } //~ ERROR lifetime_dependent_specialization

// The bound of an associated type.
trait Has { type X: Copy; fn x() -> Self::X; }
impl<T: Marker> Has for H<T> { type X = <T as Repr>::Out; fn x() -> Self::X { loop {} } }
fn dup<U: Has>() { let x = U::x(); let _ = (x, x); }
fn f() { dup::<H<&'static str>>() } //~ ERROR lifetime_dependent_specialization

// The type of a const.
trait K { const V: usize; }
impl<T: Marker> K for H<T> { const V: <T as Repr>::Out = 1; }
fn g() -> usize { <H<&'static str>>::V } //~ ERROR lifetime_dependent_specialization

// That one impl specializes another.
trait Foo { fn foo(); }
impl<T: Repr<Out = usize>> Foo for H<T> { default fn foo() {} }
impl<T: Marker> Foo for H<T> {}
fn h() { <H<&'static str>>::foo() } //~ ERROR lifetime_dependent_specialization

// The bound of an `impl Trait`.
fn hid<T: Marker>(x: <T as Repr>::Out) -> impl Copy { x }
fn i(x: <&'static str as Repr>::Out) { hid::<&'static str>(x); } //~ ERROR lifetime_dependent_specialization

// An auto trait.
trait R2 { type Out; }
impl<T> R2 for T { default type Out = std::rc::Rc<u8>; }
impl<T: Marker> R2 for T { type Out = usize; }
struct S2<T>(<T as R2>::Out);
fn send<T: Send>() {}
fn auto<T: Marker>() { send::<S2<T>>() }
fn j() { auto::<&'static str>() } //~ ERROR lifetime_dependent_specialization

// A where clause.
fn wh<T: Marker, U>(u: U) -> usize where U: Iterator<Item = <T as Repr>::Out> { u.last().unwrap() }
fn k(v: std::option::IntoIter<<&'static str as Repr>::Out>) { wh::<&'static str, _>(v); } //~ ERROR lifetime_dependent_specialization

// A type under a binder.
fn under<T: Marker>(f: for<'a> fn(&'a u8, <T as Repr>::Out)) { f(&0, 1) }
fn l() { under::<&'static str>(|_, _| ()) } //~ ERROR lifetime_dependent_specialization

// A closure.
fn clo<T: Marker>() { let _ = |x: <T as Repr>::Out| x + 1; }
fn m() { clo::<&'static str>() } //~ ERROR lifetime_dependent_specialization

// A static.
static P: fn(usize) -> <&'static str as Repr>::Out = put::<&'static str>; //~ ERROR lifetime_dependent_specialization

// The header of an inherent impl.
struct I<T, U>(T, U);
impl<T: Marker> I<T, <T as Repr>::Out> { fn n(self) -> usize { self.1 } }
fn n(x: I<&'static str, <&'static str as Repr>::Out>) { x.n(); } //~ ERROR lifetime_dependent_specialization

// The target of an autoderef.
struct D<T>(T);
impl<T> std::ops::Deref for D<T> { type Target = <T as Repr>::Out; fn deref(&self) -> &Self::Target { loop {} } }
fn de<T: Marker>(d: D<T>) -> u32 { d.count_ones() }
fn o() { de(D("")); } //~ ERROR lifetime_dependent_specialization

// A supertrait that holds only for the missed type.
trait Super { fn sup() {} }
trait Sub: Super {}
impl<T> Super for (T, usize) {}
impl<T: Marker> Sub for (T, <T as Repr>::Out) {}
fn up<X: Sub>() { X::sup() }
fn p() { up::<(&'static str, <&'static str as Repr>::Out)>() } //~ ERROR lifetime_dependent_specialization
