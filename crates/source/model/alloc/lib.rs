//! A model of `alloc`: signatures only, read when the library's source is absent.

#![no_std]
#![feature(lang_items, rustc_attrs, fundamental, negative_impls, with_negative_coherence)]
#![feature(decl_macro, never_type, unboxed_closures)]

pub mod alloc;
pub mod borrow;
pub mod boxed;
pub mod fmt;
pub mod rc;
pub mod slice;
pub mod str;
pub mod string;
pub mod sync;
pub mod task;
pub mod vec;

pub mod collections {
    pub mod binary_heap;
    pub mod btree_map;
    pub mod btree_set;
    pub mod vec_deque;

    pub use self::{binary_heap::BinaryHeap, btree_map::BTreeMap, btree_set::BTreeSet, vec_deque::VecDeque};
}

#[doc(hidden)]
pub use core::format_args as __format_args;

#[macro_export]
macro_rules! format {
    ($($input:tt)*) => { $crate::fmt::format($crate::__format_args!($($input)*)) };
}

/// Lets the prelude import the `vec!` macro without the `vec` module.
#[doc(hidden)]
pub mod macros {
    pub macro vec {
        () => { $crate::vec::Vec::new() },
        ($item:expr; $count:expr) => { $crate::vec::from_elem($item, $count) },
        ($($item:expr),+ $(,)?) => { $crate::vec::from_array([$($item),+]) },
    }
}
pub use self::macros::vec;
