//! A model of `std`: signatures only, read when the library's source is absent.

#![no_std]
#![feature(lang_items, rustc_attrs, negative_impls, never_type)]

extern crate alloc as alloc_crate;

mod macros;

pub mod hash;
pub mod io;
pub mod num;
pub mod panic;
pub mod prelude;
pub mod process;
pub mod sync;
pub mod thread;

pub mod collections {
    pub mod hash_map;
    pub mod hash_set;

    pub use self::{hash_map::HashMap, hash_set::HashSet};
    pub use alloc_crate::collections::*;
    pub use core::ops::Bound;
}

pub mod task {
    pub use alloc_crate::task::*;
    pub use core::task::*;
}

pub use alloc_crate::{alloc, borrow, boxed, fmt, format, rc, slice, str, string, vec};
pub use core::{any, array, cell, char, clone, cmp, convert, default, error, future, hint};
pub use core::{intrinsics, iter, marker, mem, ops, option, pin, ptr, result, time};

pub use core::prelude::v1::panic;
pub use core::{assert, assert_eq, assert_ne, debug_assert, debug_assert_eq, debug_assert_ne};
pub use core::{cfg, cfg_select, column, compile_error, concat, env, file, format_args, line};
pub use core::{include, include_bytes, include_str, module_path, option_env, stringify};
pub use core::{matches, r#try, todo, unimplemented, unreachable, write, writeln};
