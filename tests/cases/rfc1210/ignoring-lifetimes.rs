// RFC 1210, "An algorithm for ignoring lifetimes in dispatch".
#![feature(specialization)]
use std::any::Any;

// "Example 1": the parent's bound is an assumption.
trait Shared { fn pick(); }
impl<E: 'static> Shared for Option<E> { default fn pick() {} } //~ DEF shared_parent
impl<E: Copy + 'static> Shared for Option<E> { fn pick() {} } //~ DEF shared_child
//> <Option<&'static u8> as Shared>::pick => shared_child
//> <Option<String> as Shared>::pick => shared_parent

// "Example 2": only the child has the bound.
trait Added { fn pick(); }
impl<E> Added for Option<E> { default fn pick() {} } //~ DEF added_parent
impl<E: Copy + 'static> Added for Option<E> { fn pick() {} } //~ ERROR lifetime_dependent_specialization
//> <Option<&'static u8> as Added>::pick => added_parent

// The bound may hide in a supertrait.
trait Hidden { fn pick(); }
impl<E> Hidden for Option<E> { default fn pick() {} } //~ DEF hidden_parent
impl<E: Any + Copy> Hidden for Option<E> { fn pick() {} } //~ ERROR lifetime_dependent_specialization
//> <Option<&'static u8> as Hidden>::pick => hidden_parent

// A trait that depends on lifetimes for some types is linted only where they are used.
trait Durable {}
impl Durable for char {}
impl<E: 'static> Durable for Option<E> {}
trait Sometimes { fn pick(&self); }
impl<E> Sometimes for E { default fn pick(&self) {} } //~ DEF fleeting
impl<E: Durable> Sometimes for E { fn pick(&self) {} } //~ DEF durable
fn calls(borrowed: Option<&u8>) {
    'c'.pick(); //~ RUNS durable
    true.pick(); //~ RUNS fleeting
    borrowed.pick(); //~ RUNS fleeting //~ ERROR lifetime_dependent_specialization
}
