#![feature(default_type_parameter_fallback)]
struct Jar<T>(Option<T>);
fn jar<T>() -> Jar<T> { Jar(None) }

// RFC 213, "Why defaulted type parameters".
trait Tick {}
impl Tick for u16 {}
impl Tick for u64 {}
struct Span<N>(N, N);
fn span<N: Tick = u16>(from: N, to: N) -> Span<N> { Span(from, to) }
fn motivation() {
    let a = span(3, 9); //~ TYPE a: Span<u16>
    let b = span(3, 9u64); //~ TYPE b: Span<u64>
}

// "Extending types without breaking clients".
struct Fifo;
struct Queue<T, Policy = Fifo>(Option<(T, Policy)>);
impl<T, Policy = Fifo> Queue<T, Policy> {
    fn empty() -> Self { Queue(None) }
    fn push(&mut self, _: T) {}
}
fn old_client() {
    let mut a = Queue::empty(); //~ TYPE a: Queue<bool, Fifo>
    a.push(true);
}

// "Trait resolution, fallbacking, and inference": all are gathered, then all applied.
fn brew<T = u8>() -> Jar<T> { jar() }
fn pour<T = i8>(_: &Jar<T>) {}
fn sip<T = u8>(_: &Jar<T>) {}
fn contradiction() { let it = brew(); pour(&it); } //~ ERROR conflicting_defaults
fn two_against_one() { let it = jar(); sip(&it); pour(&it); sip(&it); } //~ ERROR conflicting_defaults
fn agreement() {
    let a = brew(); //~ TYPE a: Jar<u8>
    sip(&a);
}
fn settled_by_a_later_statement() {
    let a = brew(); //~ TYPE a: Jar<char>
    pour(&a);
    let _: Jar<char> = a;
}

// The same section: resolution brings a default, and the default unblocks resolution.
trait Shelve {}
trait Sweet {}
impl Sweet for char {}
impl Sweet for bool {}
impl<T: Sweet = char> Shelve for Jar<T> {}
fn shelve(_: &impl Shelve) {}
fn a_round_and_a_half() {
    let a = jar(); //~ TYPE a: Jar<char>
    shelve(&a);
}

// The same section: the second default shows only once the first is applied.
trait Pack {}
trait Wrap { type Core; }
impl<Core, T: Wrap<Core = Core> = Option<Core>> Pack for Jar<T> {}
impl<C = i64> Wrap for Option<C> { type Core = C; }
fn pack(_: &impl Pack) {}
fn two_rounds() {
    let a = jar(); //~ TYPE a: Jar<Option<i64>>
    pack(&a);
}

// The same section: traits are resolved first, and may leave a default nothing to do.
trait Only<T> {}
impl Only<bool> for () {}
fn only<T>(_: &Jar<T>) where (): Only<T> {}
fn resolution_goes_first() {
    let a = brew(); //~ TYPE a: Jar<bool>
    only(&a);
}

// Steps 3 and 4: what is left over is an error.
fn sweet<T: Sweet>(_: Jar<T>) {}
fn nothing_decides() { let _a = jar(); } //~ ERROR E0282
fn default_misses_a_bound() { sweet(brew()); } //~ ERROR E0277

// "Interaction with integer/float literal fallback".
fn plain<N>(n: N) -> N { n }
fn short<N = i16>(n: N) -> N { n }
fn flag<N = bool>(n: N) -> N { n }
fn literals() {
    let a = plain(7); //~ TYPE a: i32
    let b = short(7); //~ TYPE b: i16
    let c = flag(7u8); //~ TYPE c: u8
}
fn no_number() { flag(7); } //~ ERROR conflicting_defaults

// "Compatibility analysis": `pour` is `look` with a default added.
fn look<T>(_: &Jar<T>) {}
fn before() { look(&brew()); }
fn after() { pour(&brew()); } //~ ERROR conflicting_defaults
fn mended() { pour::<u8>(&brew()); }
