// Functions and closures keep their higher-ranked signatures.
#![feature(specialization)]
trait Ranked { fn ranked(&self); }
impl<T> Ranked for T { default fn ranked(&self) {} } //~ DEF any
impl<T: Fn(&u8) -> &u8> Ranked for T { fn ranked(&self) {} } //~ DEF ranked

fn elided(x: &u8) -> &u8 { x }
fn named<'a>(x: &'a u8) -> &'a u8 { x }
fn early<'a: 'a>(x: &'a u8) -> &'a u8 { x }
fn only_static(x: &'static u8) -> &'static u8 { x }
fn constrain<F: Fn(&u8) -> &u8>(f: F) -> F { f }

fn items() {
    elided.ranked(); //~ RUNS ranked
    named.ranked(); //~ RUNS ranked
    early.ranked(); //~ RUNS any
    only_static.ranked(); //~ RUNS any
    let pointer = if true { elided } else { named };
    pointer.ranked(); //~ RUNS ranked
}

fn closures() {
    constrain(|x| x).ranked(); //~ RUNS ranked
    (|x: &'static u8| x).ranked(); //~ RUNS any
    let inferred = |x| x;
    inferred(&0u8);
    inferred.ranked(); //~ RUNS any
}

trait Lasting { fn lasting(&self); }
impl<T: ?Sized> Lasting for T { default fn lasting(&self) {} } //~ DEF brief
#[allow(lifetime_dependent_specialization)]
impl<T: 'static> Lasting for T { fn lasting(&self) {} } //~ DEF lasting

fn outlives<'a>(pair: (&'a u8, u8)) {
    named.lasting(); //~ RUNS lasting
    (|| ()).lasting(); //~ RUNS lasting
    (async {}).lasting(); //~ RUNS lasting
    (|| pair.1).lasting(); //~ RUNS brief //~ ERROR lifetime_dependent_specialization
    (async move { pair.1 }).lasting(); //~ RUNS brief //~ ERROR lifetime_dependent_specialization
}
