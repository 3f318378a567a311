//@ stable: yes
#![feature(assoc_default_groups)]

trait Trace {
    default {
        type Line = u32;
        #[cfg_attr(all(), track_caller)]
        fn line(#[cfg(any())] _span: &str, offset: u32) -> Self::Line {
            std::panic::Location::caller().line() + offset
        }
    }
}

impl Trace for () {}

fn main() {
    println!("{}", <()>::line(100));
}

//= 117
