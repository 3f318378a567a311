// `default_not_elided` fires only where adding `= _` would be legal.
#![feature(default_type_parameter_fallback_take_two)]
struct Tag<T = char>(Option<T>);
struct Flag<T = bool>(Option<T>);
struct Echo<A, B = A>(A, B);
trait Emit<O = u8> {}

fn function<T>(_: Tag<T>) {} //~ WARN default_not_elided
fn two<A, B>(_: Tag<A>, _: Flag<B>) {} //~ WARN default_not_elided
fn before_a_default<A, B = u8>(_: Tag<A>, _: B) {} //~ WARN default_not_elided
fn beside_impl_trait<T>(_: Tag<T>, _: impl Copy) {} //~ WARN default_not_elided
fn dependent<A, B>(_: Echo<A, B>) {} //~ WARN default_not_elided
struct Field<T>(Tag<T>); //~ WARN default_not_elided
enum Variant<T> { It(Tag<T>) } //~ WARN default_not_elided
trait Sub<O>: Emit<O> {} //~ WARN default_not_elided
impl<O> Emit<O> for () {} //~ WARN default_not_elided
impl Flag { fn method<T>(_: Tag<T>) {} } //~ WARN default_not_elided
trait Visit { fn visit<T>(_: Tag<T>); } //~ WARN default_not_elided

impl Visit for () { fn visit<T>(_: Tag<T>) {} }
type Alias<T> = Tag<T>;
trait Family { type Member<T>: Emit<T>; }
fn not_last<T, U>(_: Tag<T>, _: U) {}
fn before_a_const<T, const N: usize>(_: [Tag<T>; N]) {}
fn ahead<B, A>(_: Echo<A, B>) {}
fn misses_a_bound<T: Visit>(_: Tag<T>) {}
fn disagrees<T>(_: Tag<T>, _: Flag<T>) {}
fn own_operand<T: PartialEq>(_: T) {}
fn left_out<T>(_: Echo<T>) {}
#[derive(Clone, PartialEq)]
struct Derived<T = u8>(T);

#[allow(default_not_elided)]
impl<T> Tag<T> { fn quiet<U>(_: Flag<U>) {} }
#[deny(default_not_elided)]
fn denied<T>(_: Tag<T>) {} //~ ERROR default_not_elided
