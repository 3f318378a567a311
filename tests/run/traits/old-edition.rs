// Paths and trait objects of edition 2015.
//@ stable: yes
//@ edition: 2015
#![feature(assoc_default_groups, default_type_parameter_fallback)]
#![allow(bare_trait_objects)]

mod a {
    use std::collections::BTreeSet;
    use std::fmt::Debug;

    pub trait Bag {
        default {
            type Items = BTreeSet<u8>;
            fn items(&self) -> Self::Items { Some(1).into_iter().collect() }
        }
    }

    pub fn empty<T: Default = Vec<Box<Debug>>>() -> T { T::default() }
}

impl a::Bag for () {}

fn main() {
    let bag: &a::Bag = &();
    println!("{:?} {:?}", bag.items(), a::empty());
}

//= {1} []
