// The expressions that an array length or a const argument may be.
use std::mem::{align_of, size_of};
use std::u8;

const fn double(n: usize) -> usize { let once = n; once + n }
const fn factorial(n: usize) -> usize { if n == 0 { 1 } else { n * factorial(n - 1) } }
const fn bytes<T, const N: usize>() -> usize { N * size_of::<T>() }
const fn endless(n: usize) -> usize { endless(n) }
enum Level { Low, High = 5, Higher }
const NAMES: [&str; 3] = ["a", "b", "c"];
const WIDE: u64 = 9;

//? [(); u8::MAX as usize] = [(); 255] => yes
//? [(); i8::MAX as usize] = [(); 127] => yes
//? [(); u16::BITS as usize] = [(); 16] => yes
//? [(); size_of::<[u32; 3]>()] = [(); 12] => yes
//? [(); align_of::<[u32; 3]>()] = [(); 4] => yes
//? [(); double(factorial(3))] = [(); 12] => yes
//? [(); bytes::<u16, 3>()] = [(); 6] => yes
//? [(); Level::Low as usize + Level::Higher as usize] = [(); 6] => yes
//? [(); NAMES.len()] = [(); 3] => yes
//? [(); (1 + WIDE) as usize] = [(); 10] => yes
//? [(); double(2)] = [(); 5] => no

// What has no value is unknown.
fn unknown(it: [(); endless(0)]) -> [(); 1] { it } //~ WARN other

struct Bytes<const N: usize>;
impl Bytes<{ size_of::<u16>() }> { fn read(&self) -> u16 { 0 } }
impl Bytes<{ size_of::<u32>() }> { fn read(&self) -> u32 { 0 } }
fn read(it: Bytes<4>) {
    let number = it.read(); //~ TYPE number: u32
}

// The type of an inherent impl may name an inherent const.
struct Size;
impl Size { const HALF: usize = 3; }
impl Bytes<{ Size::HALF * 2 }> { fn six(&self) {} }
fn six(it: Bytes<6>) { it.six() }

// A const argument must be of its parameter's type.
fn literal(_: Bytes<true>) {} //~ ERROR E0308
fn named(_: [u8; WIDE]) {} //~ ERROR E0308
