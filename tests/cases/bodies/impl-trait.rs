// `impl Trait` in argument and return position.
fn evens(limit: u8) -> impl Iterator<Item = u8> + Clone { 0..limit }
fn adder(by: i8) -> impl Fn(i8) -> i8 { move |it| it + by }
fn hidden() -> impl Copy { 1u8 }
fn send(_: impl Send) {}

trait Shelf {
    fn titles(&self) -> impl Iterator<Item = char>;
    fn count(&self) -> impl Into<u64> { 0u8 }
    async fn fetch(&self) -> i16;
}
impl Shelf for u8 {
    fn titles(&self) -> impl Iterator<Item = char> { "ab".chars() }
    async fn fetch(&self) -> i16 { 0 }
}

async fn uses(shelf: impl Shelf) {
    let even = evens(4).clone().next(); //~ TYPE even: Option<u8>
    let sum = adder(1)(2); //~ TYPE sum: i8
    let title = shelf.titles().next(); //~ TYPE title: Option<char>
    let count = shelf.count().into(); //~ TYPE count: u64
    let fetched = shelf.fetch().await; //~ TYPE fetched: i16
}

// Only the bounds and the auto traits show through.
fn leaks() { send(hidden()) }
fn stays_hidden() -> u8 { hidden() } //~ ERROR E0308
fn unmet() -> impl Copy { String::new() } //~ ERROR E0277
fn wrong_item() -> impl Iterator<Item = char> { 0..1u8 } //~ ERROR E0271
fn two(flag: bool) -> impl Copy { if flag { return 1u8 } 'c' } //~ ERROR E0308
