// Names and arguments where they cannot be used.
mod shapes { pub struct Unit; }
enum Maybe<T> { Just(T) }
type Alias<T> = Maybe<T>;
fn late<'a>(_: &'a u8) {}
fn early<'a: 'a, 'b: 'b>() {}

fn captures(count: usize) {
    fn inner() -> usize { count } //~ ERROR E0434
    const INNER: usize = count; //~ ERROR E0435
}
fn length(count: usize) { let _ = [0; count]; } //~ ERROR E0435
fn record() { Absent { side: 1 }; } //~ ERROR E0422
fn constructor(it: u8) { let Absent(_) = it; } //~ ERROR E0531
fn bare_variant(it: Maybe<u8>) { let Maybe::Just = it; } //~ ERROR E0532
fn too_long(it: [u8; 1]) { let [_, _, ..] = it; } //~ ERROR E0528
fn valued() { while true { break 1; } } //~ ERROR E0571

fn on_a_module(_: shapes<u8>::Unit) {} //~ ERROR E0109
fn on_a_variable(it: u8) { it::<u8>; } //~ ERROR E0109
fn on_an_alias() { Alias::Just::<u8>(1); } //~ ERROR E0109
fn on_the_enum() { Maybe::<u8>::Just(1); Maybe::Just::<u8>(1); Alias::<u8>::Just(1); }
fn on_a_call() { late::<'static>(&1); } //~ ERROR E0794
fn too_few() { early::<'static>(); } //~ ERROR E0107
fn enough() { early::<'static, 'static>(); }
