#![feature(default_type_parameter_fallback)]
use std::ops::Add;
struct Metres;
struct Feet;
impl Add for Metres { type Output = Metres; fn add(self, _: Metres) -> Metres { self } }
impl Add<Feet> for Metres { type Output = Metres; fn add(self, _: Feet) -> Metres { self } }
impl PartialEq for Metres { fn eq(&self, _: &Metres) -> bool { true } }
impl PartialEq<Feet> for Metres { fn eq(&self, _: &Feet) -> bool { true } }
fn any<T>() -> T { loop {} }
fn feet<T = Feet>() -> T { loop {} }

// `Rhs = Self` is no fallback for an operand.
fn compared() { let _ = Metres == any(); } //~ ERROR E0283
fn added() { let _ = Metres + any(); } //~ ERROR E0284
fn so_it_conflicts_with_nothing() {
    let a = feet(); //~ TYPE a: Feet
    let _ = Metres + a;
}
fn the_method_has_it() {
    let a = any(); //~ TYPE a: Metres
    Add::add(Metres, a);
}
fn shifts(wide: u64) {
    let a = 3; //~ TYPE a: i32
    let _ = wide << a;
}
