#![feature(default_type_parameter_fallback_take_two)]

// Take II, "Summary".
struct Note<T = char>(Option<T>);
fn summary(given: Note) {
    let a = given; //~ TYPE a: Note<char>
    let b: Note; //~ TYPE b: Note<char>
}

// "Customzing behaviour through type parameters".
trait Codec { fn id() -> u8; }
struct Raw;
struct Zip;
impl Codec for Raw { fn id() -> u8 { 0 } } //~ DEF raw
impl Codec for Zip { fn id() -> u8 { 1 } }
struct Archive;
impl Archive {
    fn save<C: Codec = Raw>(&mut self) -> u8 {
        C::id() //~ RUNS raw
    }
}
fn standalone() { Archive.save(); }

// "Customizing behaviour through optional arguments" and "Guide-level explanation".
trait Title {}
impl Title for &str {}
impl Title for char {}
fn strict<T: Title>(title: Option<T>) -> Option<T> { title }
fn lenient<T: Title = char>(title: Option<T>) -> Option<T> { title }
fn without_a_default() { strict(None); } //~ ERROR E0283
fn optional() {
    let a = lenient(None); //~ TYPE a: Option<char>
    let b = lenient(Some("draft")); //~ TYPE b: Option<&str>
}

// "Backwards-compatibily extending existing types".
trait Clock {}
struct Wall;
struct Fake;
impl Clock for Wall {}
impl Clock for Fake {}
struct Timer<T, C: Clock = Wall> { task: T, clock: Option<C> }
impl<T> Timer<T> { fn start(task: T) -> Self { Timer { task, clock: None } } }
impl<T, C: Clock = _> Timer<T, C> {
    fn on(task: T, clock: C) -> Self { Timer { task, clock: Some(clock) } }
    fn resume(task: T) -> Self { Timer { task, clock: None } }
}
fn constructors() {
    let a = Timer::start(true); //~ TYPE a: Timer<bool, Wall>
    let b = Timer::on(true, Fake); //~ TYPE b: Timer<bool, Fake>
    let c = Timer::resume(true); //~ TYPE c: Timer<bool, Wall>
}

// "Allow generalizing impls without breaking inference".
enum Slot<T> { Full(T), Empty }
impl<L: PartialEq<R>, R = L> PartialEq<Slot<R>> for Slot<L> { fn eq(&self, _: &Slot<R>) -> bool { true } }
struct Word;
impl PartialEq for Word { fn eq(&self, _: &Word) -> bool { true } }
impl PartialEq<char> for Word { fn eq(&self, _: &char) -> bool { true } }
fn differ<R, L: PartialEq<R>>(_: &L, _: &R) {}
fn generalized() {
    let a = Slot::Empty; //~ TYPE a: Slot<Word>
    differ(&Slot::Full(Word), &a);
}
impl<L = R, R = L> From<(L, R)> for Word { fn from(_: (L, R)) -> Word { Word } } //~ ERROR E0128

// "Other motivations".
trait Gather: Iterator + Sized {
    fn gather<C: FromIterator<Self::Item> = Vec<<Self as Iterator>::Item>>(self) -> C { self.collect() }
}
impl<I: Iterator> Gather for I {}
fn has<T: PartialEq<Q>, Q = T>(_: &[T], needle: Option<Q>) -> Option<Q> { needle }
fn collected(flags: std::vec::IntoIter<bool>) {
    let a = flags.gather(); //~ TYPE a: Vec<bool, Global>
    let b = has(&[Word], None); //~ TYPE b: Option<Word>
}
