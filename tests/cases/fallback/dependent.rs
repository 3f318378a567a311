// Defaults that name other parameters.
#![feature(default_type_parameter_fallback)]
struct Var<T>(Option<T>);
fn var<T>() -> Var<T> { Var(None) }
fn echo<A, B = A>(_: A) -> Var<B> { var() }
fn relay<A = u8, B = A, C = (A, B)>() -> Var<(A, B, C)> { var() }
fn follow<A, B = A>(_: &Var<A>, _: &Var<B>) {}
fn wrap<A, B = Option<A>>(_: &Var<A>, _: &Var<B>) {}
fn byte<T = u8>(_: &Var<T>) {}
fn flag<T = bool>(_: &Var<T>) {}
fn item<I: Iterator, T = <I as Iterator>::Item>(_: I) -> Var<T> { var() }
trait Unit { type Base; }
impl Unit for u8 { type Base = char; }
fn base<U: Unit = u8, B = <U as Unit>::Base>() -> Var<(U, B)> { var() }

fn chains() {
    let a = relay(); //~ TYPE a: Var<(u8, u8, (u8, u8))>
    let b = relay::<char>(); //~ TYPE b: Var<(char, char, (char, char))>
    let c = relay::<_, bool>(); //~ TYPE c: Var<(u8, bool, (u8, bool))>
    let d = echo(1); //~ TYPE d: Var<i32>
    let e = echo(1.0); //~ TYPE e: Var<f64>
}
fn projections(chars: std::vec::IntoIter<char>) {
    let a = item(chars); //~ TYPE a: Var<char>
    let b = base(); //~ TYPE b: Var<(u8, char)>
}
fn generic<T>(t: T) {
    let a = echo(t); //~ TYPE a: Var<T>
}
fn each_follows_the_other() {
    let (a, b) = (var(), var()); //~ TYPE a: Var<u8> //~ TYPE b: Var<u8>
    follow(&a, &b);
    follow(&b, &a);
    byte(&b);
}
fn decided_apart() {
    let (a, b) = (var(), var::<char>()); //~ TYPE a: Var<u8>
    follow(&a, &b);
    byte(&a);
}
fn a_circle_decides_nothing() { let (a, b) = (var(), var()); follow(&a, &b); follow(&b, &a); } //~ ERROR E0282
fn pulled_apart() { let (a, b) = (var(), var()); follow(&a, &b); byte(&a); flag(&b); } //~ ERROR conflicting_defaults
fn contains_itself() { let a = var(); wrap(&a, &a); } //~ ERROR conflicting_defaults
fn same_shape<A, T = Option<A>>(_: A, _: &Var<T>) {}
fn defaults_that_unify() {
    let (a, b) = (var(), var()); //~ TYPE a: Var<char> //~ TYPE b: Var<Option<char>>
    wrap(&a, &b);
    same_shape('c', &b);
}

// A projection that waits for its subject holds up no other fallback.
impl Unit for i32 { type Base = bool; }
fn base_of<U: Unit, B = <U as Unit>::Base>(_: Var<U>) -> Var<B> { var() }
fn of_a_literal() {
    let a = base_of(Var(Some(1))); //~ TYPE a: Var<bool>
}
fn of_nothing() { base_of(var()); } //~ ERROR E0283
