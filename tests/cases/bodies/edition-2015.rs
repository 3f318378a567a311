//@ edition: 2015
// Parameters without names, and trait objects without `dyn`.
trait Sink {
    fn put(&self, u8, &str) -> u8;
    fn all<T>(&mut self, Vec<T>, &mut ::std::option::Option<T>, named: (u8, u8)) where Self: Sized;
    fn provided(&self, Box<u8>, count: usize) -> usize { count }
    fn by_path(&self, ::std::string::String, count: usize) -> u8 { count } //~ ERROR E0308
}

impl Sink for u8 {
    fn put(&self, _: u8, _: &str) -> u8 { 0 }
    fn all<T>(&mut self, _: Vec<T>, _: &mut Option<T>, _: (u8, u8)) {}
}
impl Sink for u16 {
    fn put(&self, _: u16, _: &str) -> u8 { 0 } //~ ERROR E0053
    fn all<T>(&mut self, _: Vec<T>, _: &mut Option<T>, _: (u8, u8)) {}
}

trait Shape {}
impl Shape { fn corners() -> u8 { 4 } }

fn main() {
    let mut nothing = None; //~ TYPE nothing: Option<char>
    1u8.all(vec!['a'], &mut nothing, (1, 2));
    1u8.put("one", "two"); //~ ERROR E0308
    let corners = Shape::corners(); //~ TYPE corners: u8
}

fn binder(_: Box<for<'a> Fn(&'a u8)>) {}
