// Operators and indexing.
use std::ops::{AddAssign, Index, Mul, Neg};
#[derive(Clone, Copy, PartialEq)]
struct Metres;
struct Area;
impl Mul for Metres { type Output = Area; fn mul(self, _: Metres) -> Area { Area } } //~ DEF square
impl Mul<f32> for Metres { type Output = Metres; fn mul(self, _: f32) -> Metres { self } } //~ DEF scale
impl Neg for Metres { type Output = i8; fn neg(self) -> i8 { 0 } } //~ DEF negate
impl AddAssign<u8> for Metres { fn add_assign(&mut self, _: u8) {} } //~ DEF lengthen
impl Index<char> for Area { type Output = bool; fn index(&self, _: char) -> &bool { &true } } //~ DEF cell

fn overloaded(mut side: Metres) {
    let area = side * side; //~ TYPE area: Area //~ RUNS square
    let twice = side * 2.0; //~ TYPE twice: Metres //~ RUNS scale
    let minus = -side; //~ TYPE minus: i8 //~ RUNS negate
    side += 1; //~ RUNS lengthen
    let cell = (&area)['a']; //~ TYPE cell: bool //~ RUNS cell
    let same = side == twice; //~ TYPE same: bool
}

fn built_in(byte: &u8, list: Vec<char>, text: String, boxed: Box<i64>) {
    let sum = byte + 1; //~ TYPE sum: u8
    let shifted = 1u64 << *byte; //~ TYPE shifted: u64
    let logic = !(sum < 2) && true; //~ TYPE logic: bool
    let element = list[0]; //~ TYPE element: char
    let part = &list[1..]; //~ TYPE part: &[char]
    let joined = text + "!"; //~ TYPE joined: String
    let inside = *boxed; //~ TYPE inside: i64
    let range = 0..=sum; //~ TYPE range: RangeInclusive<u8>
}

fn binary() { Area + Area; } //~ ERROR E0369
fn compared() { Area == Area; } //~ ERROR E0369
fn assigning(mut area: Area) { area -= 1; } //~ ERROR E0368
fn unary() { !Metres; } //~ ERROR E0600
fn operand() { Metres * 'c'; } //~ ERROR E0277
fn dereferenced() { *Metres; } //~ ERROR E0614
fn indexed() { Metres[0]; } //~ ERROR E0608
fn index(list: Vec<u8>) { list[0u8]; } //~ ERROR E0277
