// `as`.
#[derive(Clone, Copy)]
enum Level { Low, High }
fn item() {}

fn allowed(byte: u8, slice: *const [u8]) {
    let wide = byte as f64 as i64; //~ TYPE wide: i64
    let letter = 65 as char; //~ TYPE letter: char
    let sum = true as u32 + 'c' as u32 + Level::High as u32; //~ TYPE sum: u32
    let thin = slice as *mut u16; //~ TYPE thin: *mut u16
    let address = &byte as *const u8 as usize + item as fn() as usize; //~ TYPE address: usize
    let inferred: i16 = byte as _;
}

fn to_bool(byte: u8) { byte as bool; } //~ ERROR E0054
fn to_char(word: u32) { word as char; } //~ ERROR E0604
fn not_primitive(text: String) { text as u8; } //~ ERROR E0605
fn to_enum(byte: u8) { byte as Level; } //~ ERROR E0605
fn reference(byte: &u8) { byte as u32; } //~ ERROR E0606
fn to_wide(thin: *const u8) { thin as *const [u8]; } //~ ERROR E0607
fn to_unsized(array: &[u8; 2]) { array as [u8]; } //~ ERROR E0620
