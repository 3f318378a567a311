// Consts forward as functions do, and an assumed array length becomes its value.
//@ stable: yes
#![feature(assoc_default_groups)]
#![deny(warnings)]

struct Fixed<const N: usize>;
impl<const N: usize> Fixed<N> {
    fn get(self) -> usize { N }
}

trait Frame {
    default {
        const LEN: usize = 3;
        type Word = u16;
        type Block = [Self::Word; Self::LEN * 2];
        const ZERO: Self::Word = 7;
        fn blank() -> Self::Block { [Self::ZERO + 1; Self::LEN * 2] }
    }
    default {
        const COUNT: usize = 2;
        fn count() -> usize { [0u8; Self::COUNT].len() + Fixed::<{ Self::COUNT + 1 }>.get() }
    }
}

struct Plain<T>(T);
impl<T> Frame for Plain<T> {}

impl Frame for u8 {
    const COUNT: usize = 0;
    fn count() -> usize { 0 }
}

fn main() {
    let _ = Plain(()).0;
    println!("{:?} {} {}", Plain::<()>::blank(), Plain::<()>::count(), u8::count());
    println!("{}", [0; <u8 as Frame>::LEN].len());
}

//= [8, 8, 8, 8, 8, 8] 5 0
//= 3
