// The format macros ask for the trait that each placeholder names.
use std::fmt::{self, Display, Write};
#[derive(Debug)]
struct Raw;
struct Shown;
impl Display for Shown {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result { write!(f, "{:02x}", 7u8) }
}

fn formats(mut out: String, width: usize, shown: Shown) {
    let text = format!("{shown:>width$} {:?} {named}", Raw, named = 1.5); //~ TYPE text: String
    let written = writeln!(out, "{text}"); //~ TYPE written: Result<(), Error>
    println!("{0} {0:?}", 'c');
    assert_eq!(width, 1, "{shown}");
}

fn no_display() { format!("{}", Raw); } //~ ERROR E0277
fn no_debug(shown: Shown) { println!("{shown:?}"); } //~ ERROR E0277
fn no_hex() { format!("{:x}", 1.5f32); } //~ ERROR E0277
fn no_name() { format!("{absent}"); } //~ ERROR E0425
