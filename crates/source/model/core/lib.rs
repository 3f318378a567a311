//! A model of `core`: signatures only, read when the library's source is absent.

#![no_core]
#![feature(no_core, lang_items, prelude_import, rustc_attrs, decl_macro, fundamental)]
#![feature(auto_traits, negative_impls, with_negative_coherence, never_type, unboxed_closures)]
#![rustc_coherence_is_core]

extern crate self as core;

pub mod prelude;

#[prelude_import]
use crate::prelude::rust_2024::*;

mod macros;
pub use self::macros::core_panic as panic;

pub mod alloc;
pub mod any;
pub mod array;
mod bool;
pub mod borrow;
pub mod cell;
pub mod char;
pub mod clone;
pub mod cmp;
pub mod convert;
pub mod default;
pub mod error;
pub mod fmt;
pub mod future;
pub mod hash;
pub mod hint;
pub mod iter;
pub mod marker;
pub mod mem;
pub mod num;
pub mod ops;
pub mod option;
pub mod panic;
pub mod pin;
pub mod ptr;
pub mod result;
pub mod slice;
pub mod str;
pub mod task;
pub mod time;
mod tuple;

pub mod sync {
    pub mod atomic;
}

/// Named by the expansions of the ordering derives.
pub mod intrinsics {
    pub use crate::mem::transmute;
    pub const fn discriminant_value<T>(v: &T) -> <T as crate::marker::DiscriminantKind>::Discriminant;
}
