// RFC 1210, "Interaction with lifetimes".
#![feature(specialization)]
struct View<'v>(&'v u8);

// Not allowed: a bound on a lifetime, or two lifetimes that must be equal.
trait Outlives {}
impl<E> Outlives for Option<E> {}
impl<E> Outlives for Option<E> where E: 'static {} //~ ERROR E0119

// The impls above differ in nothing else. Where they do, the lint takes over.
trait Narrower {}
impl<E> Narrower for E {}
impl<E> Narrower for Option<E> where E: 'static {} //~ ERROR lifetime_dependent_specialization

trait Equal {}
impl<L, R> Equal for (L, R) {}
impl<'v> Equal for (View<'v>, View<'v>) {} //~ ERROR lifetime_dependent_specialization

// Allowed: lifetimes that are only named.
trait Named { fn pick(); }
impl<L, R> Named for (L, R) { default fn pick() {} }
impl<'v, 'w> Named for (View<'v>, View<'w>) { fn pick() {} } //~ DEF views
//> <(View<'static>, View<'static>) as Named>::pick => views

// "What this means for the programmer": the general impl runs, even on a literal.
trait Keep { fn keep(&self); }
impl<E> Keep for E { default fn keep(&self) {} } //~ DEF copied
impl Keep for View<'static> { fn keep(&self) {} } //~ ERROR lifetime_dependent_specialization
fn keep() {
    View(&1).keep(); //~ RUNS copied //~ ERROR lifetime_dependent_specialization
}
