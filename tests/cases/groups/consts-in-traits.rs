// What a member of a trait's group may assume about consts.
#![feature(assoc_default_groups)]
const fn double(n: usize) -> usize { 2 * n }
struct Len<const N: usize>;
trait Base { const WIDTH: usize = 1; }

trait Frame: Base {
    const OUTSIDE: usize = 2;
    default {
        const N: usize = 2;
        const SAME: usize = Self::N;
        const SUM: usize = Self::SAME + 1;
        const CALLED: usize = if Self::N > 1 { double(Self::N) } else { 0 };
        fn values() -> ([u8; Self::SAME], [u8; Self::SUM], [u8; Self::CALLED]) {
            ([0; 2], [0; 3], [0; 4])
        }
        fn wrong_sum() -> [u8; Self::SUM] { [0; 2] } //~ ERROR E0308
        fn arithmetic() -> [u8; Self::N * 2 + 1] { [0; 5] }
        fn wrong_arithmetic() -> [u8; Self::N * 2] { [0; 5] } //~ ERROR E0308
        fn argument() -> Len<{ Self::N + 1 }> { Len::<3> }
        fn wrong_argument() -> Len<{ Self::N }> { Len::<3> } //~ ERROR E0308

        const ALIAS: usize = Self::OUTSIDE;
        const MORE: usize = Self::OUTSIDE + Self::N;
        const DOUBLED: usize = double(Self::OUTSIDE);
        const INHERITED: usize = Self::WIDTH;
        fn more() -> [u8; Self::MORE] { [0; 4] } //~ ERROR E0308
        fn doubled() -> [u8; Self::DOUBLED] { [0; 4] } //~ ERROR E0308
        fn inherited() -> [u8; Self::INHERITED] { [0; 1] } //~ ERROR E0308
        fn by_definition() -> ([u8; Self::ALIAS], [u8; Self::MORE], [u8; Self::DOUBLED]) {
            ([0; Self::OUTSIDE], [0; Self::OUTSIDE + 2], [0; Self::DOUBLED])
        }
        fn foreign<F: Frame>() -> [u8; F::N] { [0; 2] } //~ ERROR E0308
        fn foreign_as_it_is<F: Frame>() -> [u8; F::N] { [0; <F as Frame>::N] }

        type Fixed = [u8; Self::SUM * 2];
        type Open = [u8; Self::OUTSIDE];
        type Deep = [u8; Self::INNER];
        type Of<T> = [T; Self::N];
        fn types() -> (Self::Fixed, Self::Open, Self::Of<bool>) {
            ([0; 6], [0; Self::OUTSIDE], [true; 2])
        }
        fn open() -> Self::Open { [0; 2] } //~ ERROR E0308
        fn wrong_of() -> Self::Of<bool> { [true; 3] } //~ ERROR E0308

        const FROM_INNER: usize = Self::INNER + 1;
        fn from_inner() -> [u8; Self::FROM_INNER] { [0; 8] } //~ ERROR E0308
        fn deep() -> Self::Deep { [0; 7] } //~ ERROR E0308
        default {
            const INNER: usize = 7;
            fn inside() -> ([u8; Self::FROM_INNER], Self::Deep) { ([0; 8], [0; 7]) }
        }
        default {
            fn sibling() -> [u8; Self::INNER] { [0; 7] } //~ ERROR E0308
        }
    }
    fn outside() -> [u8; Self::N + 1] { [0; 3] } //~ ERROR E0308
}

impl Base for u8 {}
impl Frame for u8 { const OUTSIDE: usize = 5; }
fn from_an_impl() {
    let _: [u8; <u8 as Frame>::MORE] = [0; 7];
    let _: [u8; <u8 as Frame>::DOUBLED] = [0; 10];
    let _: [u8; <u8 as Frame>::ALIAS] = [0; 2]; //~ ERROR E0308
    let a = <u8 as Frame>::arithmetic(); //~ TYPE a: [u8; 5]
}
//? <u8 as Frame>::Fixed = [u8; 6] => yes
//? <u8 as Frame>::Fixed = [u8; 3] => no
//? <u8 as Frame>::Open = [u8; 5] => yes
//? <u8 as Frame>::Open = [u8; 2] => no
//? <u8 as Frame>::Deep = [u8; 7] => yes

// Consts that are defined by each other have no value, and nothing is assumed about them.
trait Loop {
    default {
        const A: usize = Self::B + 1;
        const B: usize = Self::A + Self::A;
        fn f() -> [u8; Self::A] { [0; 1] }
    }
}
