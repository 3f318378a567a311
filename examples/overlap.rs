//! This program is wrong on purpose. Both impls cover `(u8, u8)`, and neither is more specific
//! than the other, so specialization cannot order them: E0119.
//!
//!     cargo run --release -- check examples/overlap.rs

#![feature(specialization)]

pub trait Describe {
    fn describe(&self) -> &'static str;
}

impl<T> Describe for (u8, T) {
    default fn describe(&self) -> &'static str {
        "starts with a byte"
    }
}

impl<T> Describe for (T, u8) {
    default fn describe(&self) -> &'static str {
        "ends with a byte"
    }
}
