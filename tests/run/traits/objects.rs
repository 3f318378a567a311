// A trait with a group stays dyn compatible, and an object takes its omitted type from the default.
//@ stable: yes
#![feature(assoc_default_groups)]
#![deny(warnings)]

mod parts {
    #[derive(Debug)]
    pub struct Id(#[allow(dead_code)] pub u8);

    pub trait Source<T = char> {
        default {
            type Item = (Id, Option<T>);
            fn next(&self) -> Self::Item { (Id(self.seed()), None) }
        }
        fn seed(&self) -> u8;
    }
}
use parts::Source;

trait Tap: Source {}

struct Well;
impl Source for Well {
    fn seed(&self) -> u8 { 4 }
}
impl Tap for Well {}

impl Source<u8> for str {
    fn seed(&self) -> u8 { self.len() as u8 }
}

struct Pipe(Box<dyn Source + Send>);
type Borrowed<'a> = &'a dyn Tap;

fn draw(source: &dyn Source<char>) -> String { format!("{:?}", source.next()) }

fn main() {
    let pipe = Pipe(Box::new(Well));
    let tap: Borrowed = &Well;
    let local = &Well as &dyn Source<_>;
    println!("{:?} {:?} {:?} {}", pipe.0.next(), tap.next(), local.next(), draw(&Well));
    println!("{:?}", "ab".next());
}

//= (Id(4), None) (Id(4), None) (Id(4), None) (Id(4), None)
//= (Id(2), None)
