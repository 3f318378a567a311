// A dependency's macro is expanded in the crate that calls it.
//@ stable: yes
//@ extern: deps/named.rs
#![feature(default_type_parameter_fallback)]
#![deny(warnings)]
use named::{Named, named};

named!(Cat);

fn main() {
    named!(Dog);
    println!("{} {} {}", Cat::name(), Dog::name(), named::width!() + 1);
}

//= CAT DOG 5
