//! A `default { }` group is overridden as a whole, so its members may rely on each other.
//!
//!     cargo run --release -- explain examples/groups.rs '<&str as Intern>::intern'
//!     cargo run --release -- solve examples/groups.rs 'Self::Key = u64' --at examples/groups.rs:18

#![feature(specialization, assoc_default_groups)]
#![allow(lifetime_dependent_specialization)]

pub trait Intern {
    type Key;
    fn intern(&self) -> Self::Key;
}

impl<T> Intern for T {
    default {
        type Key = u64;
        // Outside the group, `Self::Key` would be opaque, and this a type error.
        fn intern(&self) -> u64 { 0 }
    }
}

// Whoever overrides one member must define them all.
impl<T: Copy> Intern for T {
    default {
        type Key = T;
        fn intern(&self) -> T { *self }
    }
}

// Code generation cannot tell `&'static str` from any other `&str`, so this impl is missed.
impl Intern for &'static str {
    type Key = *const u8;
    fn intern(&self) -> *const u8 { self.as_ptr() }
}

fn key_of<T>(value: T) {
    let key = value.intern();
}

fn main() {
    key_of(1u8);
    key_of(String::new());
    println!("{}", size_of_val(&"größe".intern()));
}
