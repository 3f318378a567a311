// The signature and the kind of a closure.
fn apply<R>(f: impl Fn(u8) -> R) -> R { f(0) }
fn repeat(_: impl FnMut()) {}
fn once<R>(f: impl FnOnce() -> R) -> R { f() }

fn signatures(words: Vec<String>, boxed: Box<dyn Fn(char) -> i8>) {
    let from_bound = apply(|it| it.count_ones()); //~ TYPE from_bound: u32
    let identity = |it| it;
    let from_call = identity('c'); //~ TYPE from_call: char
    let curried = (|a: u8| move |b: i8| (a, b))(1)(2); //~ TYPE curried: (u8, i8)
    let lengths: Vec<_> = words.iter().map(|it| it.len()).collect(); //~ TYPE lengths: Vec<usize, Global>
    let constructed = apply(Some); //~ TYPE constructed: Option<u8>
    let through_box = boxed('c'); //~ TYPE through_box: i8
    let early = apply(|it| { if it > 1 { return None } Some(it) }); //~ TYPE early: Option<u8>
}

fn kinds(text: String, mut count: u8) {
    let counts = || count += 1;
    repeat(counts);
    let reads = |_| text.len();
    apply(reads);
    let gives = || text;
    let given = once(gives); //~ TYPE given: String
}

fn moves_out(text: String) {
    let gives = || drop(text); //~ ERROR E0525
    repeat(gives);
}
fn mutates(mut count: u8) {
    let adds = |it: u8| count += it; //~ ERROR E0525
    apply(adds);
}
fn arity() { apply(|| 1); } //~ ERROR E0593
fn arguments() { (|it: u8| it)(1, 2); } //~ ERROR E0057
fn not_callable(byte: u8) { byte(); } //~ ERROR E0618
fn not_a_closure() { repeat('c'); } //~ ERROR E0277
