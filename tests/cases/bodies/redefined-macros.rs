// A call means the last definition above it, in an impl or a body too.
struct First { first: u8 }
struct Second { second: char }

macro_rules! get { () => { fn get(&self) -> u8 { self.first } }; }
macro_rules! m { () => { 1u8 }; ($again:tt) => { m!() }; }
impl First { get!(); }
fn early(it: First) {
    let field = it.get(); //~ TYPE field: u8
    let value = m!(again); //~ TYPE value: u8
    let m = value;
    let differs = m != 2; //~ TYPE differs: bool
}

#[allow(unused_macros)]
macro_rules! m { () => { true }; }
fn between() {
    let value = m!(); //~ TYPE value: bool
}

macro_rules! get { () => { fn get(&self) -> char { self.second } }; }
macro_rules! m { () => { 'c' }; }
impl Second { get!(); }
fn late(it: Second) {
    let field = it.get(); //~ TYPE field: char
    let value = m!(); //~ TYPE value: char
}

// A definition that is configured out hides nothing.
macro_rules! kept { () => { 1u16 }; }
fn before() -> u16 { kept!() }
#[cfg(any())]
macro_rules! kept { () => { "gone" }; }
fn after() {
    let value = kept!(); //~ TYPE value: u16
}

// The first of these is called under another name, and by another macro.
macro_rules! call { ($name:ident) => { $name!() }; }
macro_rules! passed { () => { 1i8 }; }
use passed as alias;
const EARLY: i8 = alias!();
macro_rules! passed { () => { 2i8 }; }
fn indirect() -> i8 { call!(passed) }
