// What a specializing impl may ask for under `min_specialization`.
#![feature(min_specialization, rustc_attrs)]
trait Ordinary {}
#[rustc_specialization_trait]
trait Fast {}
#[rustc_unsafe_specialization_marker]
trait Promised {}

trait Run { fn run(); }
impl<T> Run for T { default fn run() {} } //~ DEF general
impl<T> Run for Vec<T> { default fn run() {} }
impl<T: Fast> Run for Vec<T> { fn run() {} } //~ DEF fast
impl<T: Promised> Run for Option<T> { fn run() {} } //~ DEF promised
impl<T: Ordinary> Run for Box<T> { fn run() {} } //~ ERROR not_always_applicable
impl<T> Run for (T, T) { fn run() {} } //~ ERROR not_always_applicable
impl Run for &'static u8 { fn run() {} } //~ ERROR not_always_applicable

// An impl of a specialization trait is held to the same rule. One of a marker is not.
impl Fast for u8 {}
impl<T: Ordinary> Fast for Box<T> {} //~ ERROR not_always_applicable
impl Promised for &'static str {}
//> <Vec<u8> as Run>::run => fast
//> <Option<u8> as Run>::run => general
//> <Option<&'static str> as Run>::run => promised
