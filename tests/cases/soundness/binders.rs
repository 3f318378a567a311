// Erasing free lifetimes never makes a bound lifetime equal to one.
#![feature(specialization)]
trait Parse<'a> {}
struct Token<'a>(&'a str);
impl<'a> Parse<'a> for Token<'a> {}
impl<'a> Parse<'a> for String {}

trait Load { fn load(); }
impl<T> Load for T { default fn load() {} } //~ DEF any
impl<T: for<'a> Parse<'a>> Load for T { fn load() {} } //~ DEF owned
fn load() {
    Token::load(); //~ RUNS any
    String::load(); //~ RUNS owned
}

trait Kind { type Of; fn kind(); }
impl<T: ?Sized> Kind for T { default type Of = (); default fn kind() {} } //~ DEF other
impl Kind for dyn Fn(&u8) { type Of = u8; fn kind() {} } //~ DEF object //~ ERROR lifetime_dependent_specialization
impl Kind for fn(&u8, &u8) { type Of = u8; fn kind() {} } //~ DEF two
fn kinds() {
    <dyn Fn(&'static u8)>::kind(); //~ RUNS other
    <for<'a> fn(&'a u8, &'static u8)>::kind(); //~ RUNS other
    <for<'a, 'b> fn(&'b u8, &'a u8)>::kind(); //~ RUNS two
    let _: <fn(&u8, &u8) as Kind>::Of = 0u8;
    let _: <fn(&'static u8, &u8) as Kind>::Of = 0u8; //~ ERROR E0308
}

// The bound fails for the lifetime that it binds, although `u8` has none.
trait Lasting {}
impl<T: 'static> Lasting for T {}
trait Borrowed { fn borrowed(); }
impl<T: ?Sized> Borrowed for T { default fn borrowed() {} } //~ DEF brief
impl<T> Borrowed for T where for<'a> &'a T: Lasting { fn borrowed() {} }
//> <u8 as Borrowed>::borrowed => brief

// These two are disjoint, although the bound holds for one lifetime.
trait Run { type Out; fn run(); }
impl<T: Fn(&u8)> Run for T { type Out = u8; fn run() {} }
impl Run for fn(&'static u8) { type Out = u16; fn run() {} } //~ DEF pointer
fn run() {
    <fn(&'static u8)>::run(); //~ RUNS pointer
    let _: <fn(&'static u8) as Run>::Out = 0u16;
}
//?reveal <fn(&'static u8) as Run>::Out = u16 => yes

// An impl whose bound holds only for one lifetime lends no item either.
trait Lend { fn lend(); }
default impl<T> Lend for T { fn lend() {} } //~ DEF partial
impl<T: Fn(&u8)> Lend for T { default fn lend() {} }
impl Lend for fn(&'static u8) {}
fn lend() { <fn(&'static u8)>::lend() } //~ RUNS partial
