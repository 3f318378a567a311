// `?`, `for`, `while let`, `async` and `.await`.
use std::future::Future;
struct Low;
struct High;
impl From<Low> for High { fn from(_: Low) -> High { High } }

fn question(low: Result<u8, Low>) -> Result<char, High> {
    let byte = low?; //~ TYPE byte: u8
    Ok(byte as char)
}
fn optional(list: &[i8]) -> Option<i8> {
    let first = list.first()?; //~ TYPE first: &i8
    Some(*first)
}
fn loops(mut list: Vec<char>) {
    for (index, letter) in list.iter().enumerate() {
        let pair = (index, letter); //~ TYPE pair: (usize, &char)
    }
    for letter in &mut list {
        let unique = letter; //~ TYPE unique: &mut char
    }
    while let Some(letter) = list.pop() {
        let owned = letter; //~ TYPE owned: char
    }
}

async fn fetch(key: u8) -> Result<u16, Low> { Ok(key as u16) }
async fn awaits(given: impl Future<Output = char>) -> Result<(), High> {
    let fetched = fetch(1).await?; //~ TYPE fetched: u16
    let block = async { 1i64 }.await; //~ TYPE block: i64
    let letter = given.await; //~ TYPE letter: char
    Ok(())
}

fn no_conversion(high: Result<u8, High>) -> Result<u8, Low> { Ok(high?) } //~ ERROR E0277
fn mixed(byte: Option<u8>) -> Result<u8, Low> { Ok(byte?) } //~ ERROR E0277
fn in_unit(byte: Option<u8>) { byte?; } //~ ERROR E0277
fn not_iterable() { for _ in Low {} } //~ ERROR E0277
async fn not_a_future() { Low.await; } //~ ERROR E0277
async fn wrong_output() -> u8 { 'c' } //~ ERROR E0308
