//@ extern: deps/lanes.rs
// As some intrinsics of `core::arch` do, this function takes its const parameters as arguments.
const THREE: usize = 3;

fn calls() {
    let among = lanes::shift(2, 0, THREE + 1); //~ TYPE among: [[u8; 4]; 2]
    let apart = lanes::shift::<1, 5>(0); //~ TYPE apart: [[u8; 5]; 1]
}

fn mistake() {
    lanes::shift(2, 'c', 1); //~ ERROR E0308
}
