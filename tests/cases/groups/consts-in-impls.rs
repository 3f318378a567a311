// What a member of an impl's group may assume about consts, and what the two modes see.
#![feature(assoc_default_groups, specialization)]
trait Buffer {
    const FINAL: usize;
    const OPEN: usize;
    const N: usize;
    const M: usize;
    type Bytes;
    type Spare;
    fn bytes() -> Self::Bytes;
    fn spare() -> Self::Spare;
    fn check();
    fn outside();
}

impl<T> Buffer for Vec<T> {
    const FINAL: usize = 1;
    default const OPEN: usize = 2;
    default {
        const N: usize = Self::FINAL + 2;
        const M: usize = Self::OPEN;
        type Bytes = [u8; Self::N];
        type Spare = [u8; Self::M];
        fn bytes() -> [u8; 3] { [0; Self::N] }
        fn spare() -> Self::Spare { [0; Self::OPEN] }
        fn check() {
            let _: Self::Bytes = [0; 4]; //~ ERROR E0308
            let _: Self::Spare = [0; 2]; //~ ERROR E0308
        }
    }
    fn outside() {
        let _: [u8; Self::FINAL] = [0; 1];
        let _: [u8; Self::N] = [0; 3]; //~ ERROR E0308
    }
}
impl Buffer for Vec<u8> { const OPEN: usize = 9; }
//? <Vec<bool> as Buffer>::Bytes = [u8; 3] => no
//?reveal <Vec<bool> as Buffer>::Bytes = [u8; 3] => yes
//?reveal <Vec<bool> as Buffer>::Bytes = [u8; 4] => no
//?reveal <Vec<bool> as Buffer>::Spare = [u8; 2] => yes
//?reveal <Vec<u8> as Buffer>::Spare = [u8; 9] => yes
//?reveal <Vec<u8> as Buffer>::Spare = [u8; 2] => no

// A const may be a parameter of the impl.
struct Row<const K: usize>;
trait Cells { const N: usize; type All; fn all() -> Self::All; }
impl<const K: usize> Cells for Row<K> {
    default {
        const N: usize = K;
        type All = [u8; Self::N];
        fn all() -> Self::All { [0; K] }
    }
}
//?reveal <Row<4> as Cells>::All = [u8; 4] => yes

// On stable Rust, a type may use the final consts of its impl.
struct Pair;
impl Cells for Pair {
    const N: usize = 2;
    type All = [u8; Self::N * 2];
    fn all() -> Self::All { [0; 2] } //~ ERROR E0308
}
