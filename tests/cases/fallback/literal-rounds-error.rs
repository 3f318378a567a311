//@ flags: --literal-fallback error
// A literal that no default of the first round decides is `i32` before the second round begins.
#![feature(default_type_parameter_fallback)]
trait Pick<X> {}
struct Wide;
impl<X = u64> Pick<X> for Wide {}
fn late<X, P: Pick<X> = Wide>(x: X) -> (X, Option<P>) { (x, None) }
fn early<X = u64, P: Pick<X> = Wide>(x: X) -> (X, Option<P>) { (x, None) }
fn too_late() {
    let a = late(1); //~ TYPE a: (i32, Option<Wide>)
    let b = late(1.5); //~ TYPE b: (f64, Option<Wide>)
}
fn in_time() {
    let a = early(1); //~ ERROR ambiguous_literal_default
}

// The literal's type selects an impl, whose default applies in the next round.
trait Unit<U> {}
impl<U = char> Unit<U> for i32 {}
impl<U = bool> Unit<U> for u8 {}
fn unit<N: Unit<U>, U>(_: N) -> Option<U> { None }
fn after_the_literal() {
    let a = unit(1); //~ TYPE a: Option<char>
}

// An impl that the first round selects comes too late to narrow the literal.
trait Only<X> {}
impl Only<u8> for Wide {}
fn narrow<X, P: Only<X> = Wide>(_: X) -> Option<P> { None }
fn not_narrowed() {
    narrow(1); //~ ERROR E0277
}
