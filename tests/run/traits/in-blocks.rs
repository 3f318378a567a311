// A trait, its default and its impls may be declared in a function.
//@ stable: yes
#![feature(assoc_default_groups)]
#![deny(warnings)]

fn main() {
    #[derive(Debug)]
    struct Local;
    trait Make {
        default {
            type Out = Local;
            fn make() -> Self::Out { Local }
        }
    }
    impl Make for u8 {}
    fn inner() -> <u16 as Make>::Out {
        #[allow(non_local_definitions)]
        impl Make for u16 {}
        u16::make()
    }
    println!("{:?} {:?}", u8::make(), inner());
}

//= Local Local
