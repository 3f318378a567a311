// The variables and labels of an expanded macro stay apart from the caller's.
//@ stable: yes
#![feature(default_type_parameter_fallback)]
#![deny(warnings)]

fn width<T = u16>() -> usize { size_of::<T>() }
struct Point { x: usize }

macro_rules! add_width {
    ($value:expr) => {{
        let x = width();
        let point = Point { x };
        println!("inner {x} {}", point.x);
        x + $value
    }};
}

macro_rules! declare {
    () => { let y = width(); println!("declared {y}"); };
}

macro_rules! twice {
    ($body:block) => { 'outer: for n in 0..width() + 1 { if n == 2 { break 'outer; } $body } };
}

fn main() {
    let (x, y) = (10, 20);
    println!("{}", add_width!(x));
    declare!();
    println!("{y}");
    'outer: for n in 0..3 {
        twice!({
            println!("round {n}");
            if n == 0 { continue 'outer; }
            break 'outer;
        });
    }
}

//= inner 2 2
//= 12
//= declared 2
//= 20
//= round 0
//= round 1
