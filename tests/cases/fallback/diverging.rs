// A default goes before the fallback of `!`.
#![feature(default_type_parameter_fallback_take_two)]
fn plain<T>(it: T) -> Option<T> { Some(it) }
fn marked<T = char>(it: T) -> Option<T> { Some(it) }
fn echo<A, B = A>(_: A) -> Option<B> { None }
fn none() {
    let a = plain(loop {}); //~ TYPE a: Option<()>
}
fn default() {
    let a = marked(return); //~ TYPE a: Option<char>
}
fn branches(it: bool) {
    let a = marked(if it { return } else { panic!() }); //~ TYPE a: Option<char>
}
fn dependent() {
    let a = echo(return); //~ TYPE a: Option<()>
}
