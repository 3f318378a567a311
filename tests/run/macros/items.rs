// Groups and impls that macros write, receive or contain.
#![feature(specialization, assoc_default_groups)]
#![deny(warnings)]
use std::fmt::Debug;

macro_rules! items {
    ($($item:item)*) => { $($item)* };
}

macro_rules! counter {
    ($name:ident, $ty:ty) => {
        /// A trait that a macro wrote.
        trait $name {
            default {
                type Count: Debug = $ty;
                fn start(&self) -> Self::Count { <$ty>::MAX }
            }
        }
    };
}

macro_rules! implement {
    ($name:ident for $($ty:ty),*) => { $(impl $name for $ty {})* };
}

macro_rules! member {
    ($name:ident = $value:expr) => { fn $name(&self) -> Self::Out { $value } };
}

counter!(Small, u8);
counter! { Large, u16 }
implement!(Small for (), &str);
#[cfg(all())]
implement!(Large for char);

items! {
    trait Make {
        type Out: Debug;
        fn one(&self) -> Self::Out;
        fn two(&self) -> Self::Out;
    }

    impl<T> Make for T {
        #[cfg(all())]
        default {
            type Out = u32;
            /// A comment in the arguments.
            fn one(&self) -> u32 { line!() }
            member!(two = 2);
        }
    }

    impl Large for bool {}
}

impl<T> Make for Vec<T> {
    default {
        type Out = &'static str;
        member!(one = "a
b");
        member!(two = "two");
    }
}

fn main() {
    println!("{} {} {} {}", Small::start(&()), Small::start(&""), 'c'.start(), Large::start(&true));
    println!("{:?} {:?} {:?} {:?}", ().one(), ().two(), vec![()].one(), vec![()].two());
    println!("{}", line!());
}

//= 255 255 65535 65535
//= 48 2 "a\nb" "two"
//= 68
