// One argument has two types, so the call is expanded. What it stringifies stays as written.
//@ stable: yes
#![feature(default_type_parameter_fallback)]
#![deny(warnings)]

fn narrow<T = u8>(_: T) -> usize { size_of::<T>() }
fn wide<T = u64>(_: T) -> usize { size_of::<T>() }

macro_rules! both {
    ($value:expr) => {
        println!("{}: {} {}", stringify!($value), narrow($value), wide($value))
    };
}

macro_rules! traced {
    ($value:expr) => { println!("{} = {} [{}]", stringify!($value), $value * 2, stringify!($value + 1)) };
}

macro_rules! call {
    ($function:ident) => { $function(None::<()>.map_or(1, |_| 2)) };
}

macro_rules! passed {
    ($value:expr) => { $value };
}

fn main() {
    both!(1 + 2);
    traced!(wide(1) - narrow(1));
    println!("{} {}", call!(wide), passed!(wide(3)));
    both!(
        4
    );
    println!("{}", line!());
}

//= 1 + 2: 1 8
//= wide(1) - narrow(1) = 14 [wide(1) - narrow(1) + 1]
//= 8 8
//= 4: 1 8
//= 34
