// RFC 213, "Trait resolution, fallbacking, and inference": any number of rounds, and "Termination".
#![feature(default_type_parameter_fallback)]
#![recursion_limit = "16"]
struct Z;
struct S<N>(N);
struct Doll<T>(Option<T>);
trait Open<N> { type Inner; }
trait Nest<N> {}
impl<T = u8> Nest<Z> for Doll<T> {}
impl<N, U, T: Nest<N> + Holds<It = U> = Doll<U>> Nest<S<N>> for Doll<T> {}
trait Holds { type It; }
impl<T> Holds for Doll<T> { type It = T; }
fn nest<N, D: Nest<N>>(it: D) -> D { it }
fn five_rounds() {
    let a = nest::<S<S<S<S<Z>>>>, _>(Doll(None)); //~ TYPE a: Doll<Doll<Doll<Doll<Doll<u8>>>>>
}

trait Endless {}
impl<U, T: Endless + Holds<It = U> = Doll<U>> Endless for Doll<T> {}
fn endless(_: impl Endless) {}
fn never_done() { endless(Doll(None)); } //~ ERROR E0275

trait Swell {}
impl<T> Swell for Doll<T> where Doll<Doll<T>>: Swell, Doll<S<T>>: Swell {} //~ ERROR E0275
fn swell(_: impl Swell) {}
fn proof_without_end() { swell(Doll(None)); } //~ ERROR E0275
