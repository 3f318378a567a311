// The defaults of an impl reach the body from wherever a proof selects it.
#![feature(default_type_parameter_fallback)]
struct Leaf<T>(Option<T>);
struct Ring<T>(T);
fn leaf<T>() -> Leaf<T> { Leaf(None) }
trait Grow {}
trait Sap {}
impl Sap for u8 {}
impl Sap for u16 {}
impl<T: Sap = u16> Grow for Leaf<T> {}
impl<T: Grow> Grow for Ring<T> {}
impl<A: Grow, B: Grow> Grow for (A, B) {}
fn grow<G: Grow>(it: G) -> G { it }
fn deep() {
    let a = grow(Ring(Ring(Ring(leaf())))); //~ TYPE a: Ring<Ring<Ring<Leaf<u16>>>>
    let b = grow((leaf(), Ring(leaf::<u8>()))); //~ TYPE b: (Leaf<u16>, Ring<Leaf<u8>>)
}
// The second answer comes from the cache.
fn again() {
    let a = grow(Ring(leaf())); //~ TYPE a: Ring<Leaf<u16>>
    let b = grow(Ring(leaf())); //~ TYPE b: Ring<Leaf<u16>>
}
type Four<T> = Ring<Ring<Ring<Ring<T>>>>;
type Forty<T> = Four<Four<Four<Four<Four<Four<Four<Four<Four<Four<T>>>>>>>>>>;
fn bury<T>(_: &T) where Forty<T>: Grow {}
fn very_deep() {
    let a = leaf(); //~ TYPE a: Leaf<u16>
    bury(&a);
}

trait Bloom {}
impl<G: Grow> Bloom for G {}
fn bloom<B: Bloom>(it: B) -> B { it }
trait Fruit { type Seed; fn seed(&self) -> Option<Self::Seed> { None } }
impl<T = char> Fruit for Leaf<T> { type Seed = (T, T); }
trait Crop {}
impl<F: Fruit> Crop for Ring<F> where Leaf<F::Seed>: Fruit {}
fn crop<C: Crop>(it: C) -> C { it }
fn through_other_traits() {
    let a = bloom(leaf()); //~ TYPE a: Leaf<u16>
    let b = leaf().seed(); //~ TYPE b: Option<(char, char)>
    let c = crop(Ring(leaf())); //~ TYPE c: Ring<Leaf<char>>
}
impl<T = i8> Iterator for Leaf<T> { type Item = T; fn next(&mut self) -> Option<T> { None } }
fn in_a_loop() {
    for it in leaf() {
        let a = it; //~ TYPE a: i8
    }
}
struct Pot<G: Grow>(Option<G>);
fn from_well_formedness() {
    let a: Option<Pot<Leaf<_>>> = None; //~ TYPE a: Option<Pot<Leaf<u16>>>
}
fn impls_disagree() { let a = grow(leaf()); a.seed(); } //~ ERROR conflicting_defaults
fn byte<T = u8>() -> Leaf<T> { leaf() }
fn impl_against_function() { grow(Ring(byte())); } //~ ERROR conflicting_defaults

// An impl that is one candidate of two is not selected.
trait Pick<K> {}
impl<T = u8> Pick<bool> for Leaf<T> {}
impl<T = u16> Pick<char> for Leaf<T> {}
fn pick<K, P: Pick<K>>(it: P) -> P { it }
fn pick_or_char<P: Pick<K>, K = char>(it: P) -> P { it }
fn selected() {
    let a = pick::<bool, _>(leaf()); //~ TYPE a: Leaf<u8>
    let b = pick_or_char(leaf()); //~ TYPE b: Leaf<u16>
}
fn unselected() { pick(leaf()); } //~ ERROR E0283

// Nor is one for a `Self` that is unknown, or where a where clause is the proof.
trait Lone {}
impl<T = u8> Lone for Leaf<T> {}
fn lone<L: Lone>() {}
fn unknown_self() { lone(); } //~ ERROR E0283
fn assumed<X>() where Leaf<X>: Lone {
    fn pass<L: Lone>(it: L) -> L { it }
    let a = pass(leaf()); //~ TYPE a: Leaf<X>
}

// A default for a type that the body never sees decides nothing.
trait Ripen {}
impl<F: Fruit<Seed = S>, S = u8> Ripen for Leaf<F> {}
fn ripen(_: impl Ripen) {}
fn only_a_projection() { ripen(leaf()); } //~ ERROR E0283
trait Press {}
impl<N: Juice<Out = S>, S = u8> Press for Leaf<N> {}
trait Juice { type Out; }
impl Juice for i32 { type Out = u8; }
impl Juice for i64 { type Out = u8; }
fn press<P: Press>(it: P) -> P { it }
fn and_holds_up_nothing() {
    let a = press(Leaf(Some(1))); //~ TYPE a: Leaf<i32>
}

// A literal's own fallback can select the impl.
trait Graft<T> {}
impl<T = char> Graft<Leaf<T>> for i32 {}
impl<T = bool> Graft<Leaf<T>> for i64 {}
fn graft<N: Graft<L>, L>(_: N, it: L) -> L { it }
fn after_a_literal() {
    let a = graft(1, leaf()); //~ TYPE a: Leaf<char>
}

// Built-in rules pass a trait on to what a type holds.
impl<T = u32> Clone for Leaf<T> { fn clone(&self) -> Self { leaf() } }
unsafe impl<T = u64> Send for Leaf<T> {}
fn cloned<C: Clone>(it: C) -> C { it }
fn sent<S: Send>(it: S) -> S { it }
fn built_in() {
    let a = cloned((leaf(), true)); //~ TYPE a: (Leaf<u32>, bool)
    let b = sent(Ring(([leaf()], true))); //~ TYPE b: Ring<([Leaf<u64>; 1], bool)>
}

// A parameter that only a projection fixes takes part in the rounds after it is fixed.
trait Wilt { type Into; }
impl<T> Wilt for Ring<T> { type Into = Leaf<T>; }
trait Rot<K> {}
impl<K, L: Grow, W: Wilt<Into = L> = Ring<K>> Rot<K> for Leaf<W> {}
fn rot<K, R: Rot<K>>(it: R) -> R { it }
fn linked_later() {
    let a = rot(leaf()); //~ TYPE a: Leaf<Ring<u16>>
}

// A `for<'a>` bound passes a default on like any other.
trait Scent<'a> {}
impl<'a, T = i16> Scent<'a> for Leaf<T> {}
trait Waft {}
impl<S> Waft for Ring<S> where for<'a> S: Scent<'a> {}
fn waft<W: Waft>(it: W) -> W { it }
fn higher_ranked() {
    let a = waft(Ring(leaf())); //~ TYPE a: Ring<Leaf<i16>>
}

// The solver prefers where clauses to the impl, so the impl's default cannot choose between them.
fn assumed_twice<X, Y>() where Leaf<X>: Grow, Leaf<Y>: Grow {
    grow(leaf()); //~ ERROR E0283
}

// Every built-in rule passes a default on: those for `PhantomData` and for unsizing too.
fn phantom() {
    let a = sent(core::marker::PhantomData::<Leaf<_>>); //~ TYPE a: PhantomData<Leaf<u64>>
}
fn as_an_object() {
    let a = leaf(); //~ TYPE a: Leaf<u8>
    let _: &dyn Lone = &a;
}
