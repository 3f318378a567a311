#![feature(assoc_default_groups)]

trait Clock {
    // An impl keeps both members or replaces both, so `now` may assume that a `Tick` is a `u32`.
    default {
        type Tick = u32;
        fn now() -> Self::Tick { 42u32 }
    }
}

struct Wall;
impl Clock for Wall {}

struct Atomic;
impl Clock for Atomic {
    type Tick = f64;
    fn now() -> f64 { 42.125 }
}

fn main() {
    println!("{} {}", Wall::now(), Atomic::now());
}
