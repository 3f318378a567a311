// A default that its declaration cannot vouch for must be well-formed where it is applied.
#![feature(default_type_parameter_fallback, specialization)]
struct Copied<T: Copy>(T);
struct Var<T>(Option<T>);

fn function<A, B = Copied<A>>() {}
struct Pair<A, B = Copied<A>>(Option<(A, B)>);
trait Pick<X> {}
impl<A, X = Copied<A>> Pick<X> for Var<A> {}
fn pick<P: Pick<X>, X>() {}
type Alias<T = Copied<String>> = Var<T>;
fn declared<T = Copied<String>>() {} //~ ERROR E0277

fn accepted() {
    function::<u8>();
    function::<String, ()>();
    let _ = Pair::<u8>(None);
    pick::<Var<u8>, _>();
    let _: Alias = Var(Some(0u8));
    declared();
}
fn of_a_function() { function::<String>() } //~ ERROR E0277
fn of_a_type() { let _ = Pair::<String>(None); } //~ ERROR E0277
fn of_an_impl() { pick::<Var<String>, _>() } //~ ERROR E0277
fn of_an_alias() { let _: Alias = Var(None); } //~ ERROR E0277
fn in_generic_code<T>() { function::<T>() } //~ ERROR E0277

trait Repr { type Out; }
impl<T: Copy> Repr for T { default type Out = u8; }
fn projected<A, B = <A as Repr>::Out>() {}
fn of_a_default_type() {
    projected::<u8>();
    projected::<String>(); //~ ERROR E0277
}
