// The default of an impl goes in a qualified path, also for a method call.
//@ stable: yes
#![feature(default_type_parameter_fallback)]
#![deny(warnings)]
use std::any::type_name;

trait Print<Dot> {
    fn model() -> &'static str { type_name::<Dot>() }
    fn print(&mut self, pages: usize) -> String { format!("{pages}x{}", type_name::<Dot>()) }
    fn scan<Out: Default = u8>(&self) -> (Out, &'static str) { (Out::default(), type_name::<Dot>()) }
}

struct Laser;
impl<Dot = u16> Print<Dot> for Laser {}

fn main() {
    let mut boxed = Box::new(Laser);
    println!("{} {}", Laser::model(), <Laser as Print<_>>::model());
    let printed = boxed
        .print(2);
    println!("{printed} {:?} {}", (&&Laser).scan(), Print::print(&mut Laser, 1));
    println!("{}", line!());
}

//= u16 u16
//= 2xu16 (0, "u16") 1xu16
//= 22
