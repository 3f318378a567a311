// The walk follows the destructors of the values that a body drops, and only those.
#![feature(specialization)]
use std::mem::{ManuallyDrop, forget};
trait Flush { fn flush(&self); }
impl<A, B> Flush for (A, B) { default fn flush(&self) {} }
impl<A> Flush for (A, A) { fn flush(&self) {} }
struct Journal<A, B>((A, B));
impl<A, B> Drop for Journal<A, B> { fn drop(&mut self) { self.0.flush() } } //~ DEF destructor
impl<A, B> Journal<A, B> {
    fn peek(&self) {}
    fn leak(self) { forget(self) }
}
type J = Journal<&'static str, &'static str>;
fn new() -> J { Journal(("a", "b")) }
struct Outer { journal: J, count: u8 }
enum Either { Left(J), Right }
trait Object {}
impl<T> Object for T {}
fn swallow<T>(_: T) {}

fn statement() { new(); } //~ ERROR lifetime_dependent_specialization //~ RUNS destructor
fn wildcard() { let _ = new(); } //~ ERROR lifetime_dependent_specialization
fn temporary() { new().peek() } //~ ERROR lifetime_dependent_specialization
fn parameter(_: J) {} //~ ERROR lifetime_dependent_specialization
fn field(_outer: Outer) {} //~ ERROR lifetime_dependent_specialization
fn variant(_either: Either) {} //~ ERROR lifetime_dependent_specialization
fn elements(_all: Vec<(u8, [J; 1])>) {} //~ ERROR lifetime_dependent_specialization
fn boxed(_it: Box<J>) {} //~ ERROR lifetime_dependent_specialization
fn generic() { swallow(new()) } //~ ERROR lifetime_dependent_specialization
fn object() -> Box<dyn Object> { Box::new(new()) } //~ ERROR lifetime_dependent_specialization
fn overwrite(place: &mut J) { *place = new() } //~ ERROR lifetime_dependent_specialization
fn in_place(place: *mut J) { unsafe { std::ptr::drop_in_place(place) } } //~ ERROR lifetime_dependent_specialization
fn one_branch(it: J, keep: bool) { if keep { forget(it) } } //~ ERROR lifetime_dependent_specialization
fn early_return(it: J, stop: bool) { if stop { return } forget(it) } //~ ERROR lifetime_dependent_specialization
fn captured() -> impl Sized { let it = new(); move || it.leak() }
fn closure() { captured(); } //~ ERROR lifetime_dependent_specialization
fn explicit() {
    let it = new();
    drop(it); //~ ERROR lifetime_dependent_specialization
}

fn returned() -> J { let it = new(); it.peek(); it }
fn forgotten() { let it = new(); forget(it) }
fn consumed() { new().leak() }
fn both_branches(it: J, left: bool) { if left { forget(it) } else { it.leak() } }
fn manual() { let _it = ManuallyDrop::new(new()); }
fn borrowed(it: &J) -> &dyn Object { it }
fn taken_apart(outer: Outer) -> J { outer.journal }
fn matched(either: Either) -> Option<J> { match either { Either::Left(it) => Some(it), Either::Right => None } }
fn assigned_later() -> J { let it; it = new(); it }
fn after_loop(it: J) -> J { loop { if true { break } } it }
fn empty(_none: [J; 0]) {}
fn no_lifetimes() { Journal((0u8, 0u8)); } //~ RUNS destructor
