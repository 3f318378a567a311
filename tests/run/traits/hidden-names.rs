// A default means what it means in its trait's module, whatever the impl's module declares.
//@ stable: yes
#![feature(assoc_default_groups)]
#![allow(non_camel_case_types, dead_code)]

mod library {
    pub const LEN: usize = 3;
    pub struct Buffer<const N: usize>(pub [u8; N]);
    struct Sized;

    pub trait Layout {
        type Storage = Buffer<LEN>;
        default {
            type Weight = f32;
            fn weigh(by: f32) -> Self::Weight { by * 2.0 }
        }
    }
}

struct f32;

impl library::Layout for () {}

fn main() {
    use library::Layout;
    println!("{} {}", size_of::<<() as Layout>::Storage>(), <()>::weigh(1.5));
}

//= 3 3
