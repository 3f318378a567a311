//! A chain of impls, each more specific than the one before. The most specific one runs.
//!
//!     cargo run --release -- resolve examples/chain.rs '<Vec<u8> as Encode>::encode'
//!     cargo run --release -- clauses examples/chain.rs Encode

#![feature(specialization)]

pub trait Encode {
    fn encode(&self) -> &'static str;
}

// `default` lets a more specific impl replace the item.
impl<T> Encode for Vec<T> {
    default fn encode(&self) -> &'static str {
        "one element at a time"
    }
}

// More specific by a bound.
impl<T: Copy> Encode for Vec<T> {
    default fn encode(&self) -> &'static str {
        "in blocks"
    }
}

// More specific by a type. Without `default`, the item is final.
impl Encode for Vec<u8> {
    fn encode(&self) -> &'static str {
        "as it is"
    }
}
