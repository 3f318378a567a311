// A specializing impl decides no type, however the goal is reached.
#![feature(specialization)]
#![deny(warnings)]
use std::fmt::{self, Display};

trait Take<T> {
    fn take(&self, value: T) -> &'static str;
}
impl<T> Take<T> for () {
    default fn take(&self, _: T) -> &'static str { std::any::type_name::<T>() }
}
impl Take<u8> for () {
    fn take(&self, _: u8) -> &'static str { "special" }
}

struct Wrapper<T>(T);
impl<T> Display for Wrapper<T> {
    default fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result { write!(f, "{} bytes", size_of::<T>()) }
}
impl Display for Wrapper<f32> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result { write!(f, "float {}", self.0) }
}

trait Outer {
    fn outer(&self) -> &'static str;
}
impl<T: Copy> Outer for Option<T> where (): Take<T> {
    fn outer(&self) -> &'static str { self.map_or("none", |it| ().take(it)) }
}

fn both<T: Copy>(list: Vec<T>, last: T) -> &'static str where (): Take<T> { ().take(*list.first().unwrap_or(&last)) }

fn main() {
    println!("{} {} {}", ().take(1), ().take('c'), Take::take(&(), 2u8));
    println!("{} {}", Wrapper(1.5), Wrapper(1.5f32).to_string());
    println!("{} {}", Some(1).outer(), both(Vec::new(), 1u16));
    let mut later = None;
    let before = later.outer();
    later = Some(true);
    println!("{before} {}", later.outer());
}

//= i32 char special
//= 8 bytes float 1.5
//= i32 u16
//= none bool
