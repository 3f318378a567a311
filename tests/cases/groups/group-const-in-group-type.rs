// A member may assume its group's consts, and an assumed const may be an array length, in a member type too.
#![feature(assoc_default_groups)]
trait Tr {
    default {
        const N: usize = 2;
        type B = [u8; Self::N];
        fn g() -> Self::B { [0, 0, 0] } //~ ERROR E0308
    }
}
impl Tr for u8 {}
//? <u8 as Tr>::B = [u8; 2] => yes
