//@ stable: yes
#![feature(associated_type_defaults)]

mod library {
    #[derive(Debug, Default)]
    struct Secret;

    pub trait Keep {
        type Kept: std::fmt::Debug + Default = Secret;
    }
}

impl library::Keep for () {}

fn main() {
    println!("{:?}", <<() as library::Keep>::Kept>::default());
}

//= Secret
