// The attributes of a group go to its members, and a disabled group must still parse.
//@ stable: yes
#![feature(assoc_default_groups)]
#![deny(warnings)]

trait Level {
    /// A group can be documented.
    #[cfg(all())]
    #[allow(non_snake_case)]
    default {
        type Value = u8;
        fn Get() -> Self::Value { 1 }
    }

    #[cfg(any())]
    default {
        type Value = Missing;
        default { fn Get() -> Self::Value { missing() } }
    }

    #[allow(unused_variables)]
    default /* a comment */ {
        type Line = u32;
        #[track_caller]
        fn line(unused: u8) -> Self::Line { std::panic::Location::caller().line() }
    }

    /** Empty. */
    default {}
}

#[cfg(any())]
impl Level for u16 {
    default { fn Get() -> u8 { 2 } }
}

impl Level for () {}

fn main() {
    println!("{} {}", <()>::Get(), <()>::line(0));
}

//= 1 40
