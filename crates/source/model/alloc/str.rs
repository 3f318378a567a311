//! The string slice methods that allocate.

use core::str::pattern::Pattern;
use crate::boxed::Box;
use crate::string::String;

pub use core::str::*;

impl str {
    #[rustc_allow_incoherent_impl] pub fn into_boxed_bytes(self: Box<str>) -> Box<[u8]>;
    #[rustc_allow_incoherent_impl] pub fn replace<P: Pattern>(&self, from: P, to: &str) -> String;
    #[rustc_allow_incoherent_impl] pub fn replacen<P: Pattern>(&self, pat: P, to: &str, count: usize) -> String;
    #[rustc_allow_incoherent_impl] pub fn to_lowercase(&self) -> String;
    #[rustc_allow_incoherent_impl] pub fn to_uppercase(&self) -> String;
    #[rustc_allow_incoherent_impl] pub fn into_string(self: Box<str>) -> String;
    #[rustc_allow_incoherent_impl] pub fn repeat(&self, n: usize) -> String;
    #[rustc_allow_incoherent_impl] pub fn to_ascii_uppercase(&self) -> String;
    #[rustc_allow_incoherent_impl] pub fn to_ascii_lowercase(&self) -> String;
}
