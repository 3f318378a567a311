//! A `default type` is opaque to the type checker, because a more specific impl may change it.
//! Code generation sees through it. The first answer is `no`, and the second `yes`:
//!
//!     cargo run --release -- solve examples/reveal.rs '<u8 as Store>::Many = Vec<u8>'
//!     cargo run --release -- solve examples/reveal.rs '<u8 as Store>::Many = Vec<u8>' --reveal

#![feature(specialization)]

pub trait Store {
    type Many;
}

impl<T> Store for T {
    default type Many = Vec<T>;
}

pub struct BitSet(pub Vec<u64>);

// This one is final, so the type checker may rely on it.
impl Store for bool {
    type Many = BitSet;
}
