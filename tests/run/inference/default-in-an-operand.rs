//@ stable: yes
#![feature(default_type_parameter_fallback)]

struct Probe;

impl<T = u16> PartialEq<Vec<T>> for Probe {
    fn eq(&self, _: &Vec<T>) -> bool { size_of::<T>() == 2 }
}

fn main() {
    println!("{}", Probe == vec![]);
}

//= true
