// Coercions, and where branches meet.
use std::rc::Rc;
trait Base {}
trait Derived: Base {}
impl Base for u8 {}
fn double(it: u8) -> u8 { it }
fn halve(it: u8) -> u8 { it }

fn sites(unique: &mut u8, text: &Rc<String>, derived: &dyn Derived) {
    let _: &u8 = unique;
    let _: *const u8 = unique;
    let _: &str = text;
    let _: &[u8] = &[1, 2];
    let _: Box<dyn Base> = Box::new(1u8);
    let _: Rc<[char]> = Rc::new(['a']);
    let _: &dyn Base = derived;
    let _: fn(u8) -> u8 = double;
    let _: unsafe fn(u8) -> u8 = |it| it + 1;
    let _: Option<&[u8]> = Some(&[1]);
    let _: [&dyn Base; 2] = [&1u8, derived];
    let _: char = return;
}

fn branches(flag: bool, text: &String) {
    let items = if flag { double } else { halve }; //~ TYPE items: fn(u8) -> u8
    let closures = [|it: u8| it, |it| it + 1]; //~ TYPE closures: [fn(u8) -> u8; 2]
    let dereffed = if flag { "none" } else { text }; //~ TYPE dereffed: &str
    let never = match flag { true => panic!(), false => 'c' }; //~ TYPE never: char
    let looped = loop { if flag { break 1u16 } }; //~ TYPE looped: u16
    let labelled = 'out: { if flag { break 'out 1i8 } 2 }; //~ TYPE labelled: i8
}

fn unique(shared: &u8) -> &mut u8 { shared } //~ ERROR E0308
fn widened(byte: u8) -> u16 { byte } //~ ERROR E0308
fn no_impl(letter: &char) -> &dyn Base { letter } //~ ERROR E0277
fn arms(flag: bool) { let _ = if flag { 1u8 } else { 'c' }; } //~ ERROR E0308
fn no_else(flag: bool) -> u8 { if flag { 1 } } //~ ERROR E0317
fn no_value() -> u8 { return; } //~ ERROR E0069
fn no_size(text: &str) { let copy = *text; } //~ ERROR E0277
