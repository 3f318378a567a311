// A value may be used at a less general type, and not at a more general one.
use std::marker::PhantomData;
fn ranked(_: &u8) {}
fn lasting(_: &'static u8) {}
fn first<'a>(x: &'a u8, _: &u8) -> &'a u8 { x }

fn less_general<'x>(f: fn(&u8), object: Box<dyn Fn(&u8)>, all: Vec<fn(&u8, &u8)>) {
    let _: fn(&'static u8) = f;
    let _: fn(&'x u8) = ranked;
    let _: for<'a> fn(&'a u8, &'a u8) -> &'a u8 = first;
    let _: Vec<for<'a> fn(&'a u8, &'a u8)> = all;
    let _: Option<fn(&'x u8)> = Some(f);
    let _: Box<dyn Fn(&u8)> = object;
}

fn pointer(f: fn(&'static u8)) { let _: fn(&u8) = f; } //~ ERROR E0308
fn item() -> fn(&u8) { lasting } //~ ERROR E0308
fn output() { let _: for<'a, 'b> fn(&'a u8, &'b u8) -> &'b u8 = first; } //~ ERROR E0308
fn object(f: Box<dyn Fn(&'static u8)>) -> Box<dyn Fn(&u8)> { f } //~ ERROR E0308
fn invariant(f: PhantomData<*mut fn(&u8)>) -> PhantomData<*mut fn(&'static u8)> { f } //~ ERROR E0308

// The bounds of a type or a projection that is only named.
struct Guard<T: Fn(&u8)>(T);
trait Call { type Out; }
impl<T: Fn(&u8)> Call for T { type Out = u8; }
fn named() { size_of::<Guard<fn(&'static u8)>>(); } //~ ERROR other
fn projected() { size_of::<<fn(&'static u8) as Call>::Out>(); } //~ ERROR other
