//! Specialization (RFC 1210), with a group in an impl.

#![feature(specialization, assoc_default_groups)]

use std::fmt::Debug;

pub trait Encode {
    type Encoded: AsRef<[u8]>;
    fn encode(&self) -> Self::Encoded;
}

/// Any value can be written as text.
impl<T: Debug> Encode for T {
    default {
        type Encoded = String;
        fn encode(&self) -> String { format!("{self:?}") }
    }
}

/// A number needs no allocation.
impl Encode for u32 {
    type Encoded = [u8; 4];
    fn encode(&self) -> [u8; 4] { self.to_be_bytes() }
}

#[test]
fn generic_code_gets_the_most_specific_impl() {
    fn bytes<T: Debug>(value: T) -> Vec<u8> { value.encode().as_ref().to_vec() }

    assert_eq!(bytes(258u32), [0, 0, 1, 2]);
    assert_eq!(bytes(258u16), b"258");
}
