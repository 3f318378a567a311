// RFC 213, "Type parameters with defaults".
#![feature(default_type_parameter_fallback)]
struct Crate<T = u8>(Option<T>);
enum Route<L, R = L> { Sea(L), Air(R) }
union Bits<T: Copy = u32> { whole: T }
type Manifest<T = char> = Option<T>;
trait Dock<S = bool> { fn moor<R = S>(&self) {} }
impl<T = u8> Crate<T> { fn seal<W = T>(&self) {} }
impl<T = u8> Dock<T> for Crate<T> {}
fn trailing<Port, Lane = i8, Tide = i16>() {}
fn looks_back<Port, Lane = Option<Port>, Tide = (Port, Lane)>() {}
fn after_lifetime<'a, Name = &'a str>(_: &'a u8) {}
fn before_impl_trait<Lane = u8>(_: impl Copy) {}

fn gap<Port, Lane = i8, Tide>() {} //~ ERROR default_not_trailing
struct Gap<A = u8, B>(A, B); //~ ERROR default_not_trailing
trait Gapped<A = u8, B> {} //~ ERROR default_not_trailing
impl<A = u8, B> Route<A, B> {} //~ ERROR default_not_trailing
impl Crate { fn gap<A = u8, B>() {} } //~ ERROR default_not_trailing

fn ahead<Lane = Option<Tide>, Tide = i8>() {} //~ ERROR E0128
fn itself<Lane = Option<Lane>>() {} //~ ERROR E0128
impl<A = B, B = u8> Route<A, B> {} //~ ERROR E0128

trait Floats {}
impl Floats for f32 {}
struct Raft<T: Floats>(T);
fn meets<T: Floats = f32>() {}
fn misses<T: Floats = u8>() {} //~ ERROR E0277
fn misses_where<T = u8>() where T: Floats {} //~ ERROR E0277
impl<T: Floats = u8> Raft<T> {} //~ ERROR E0277
trait Launch { fn launch<T: Floats = u8>(); } //~ ERROR E0277
fn has_no_size<T = str>() {} //~ ERROR E0277
fn needs_no_size<T: ?Sized = str>() {}
fn ill_formed<T = Raft<u8>>() {} //~ ERROR E0277

// Elision and its lint are Take II's.
fn elided<T = _>(_: Crate<T>) {} //~ ERROR E0121
fn not_linted<T>(_: Crate<T>) {}
