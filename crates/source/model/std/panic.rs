//! Catching panics.

use alloc_crate::boxed::Box;
use core::any::Any;
use crate::thread;

pub use core::panic::{AssertUnwindSafe, Location, RefUnwindSafe, UnwindSafe};

#[doc(hidden)]
pub use core::panic::message;

pub fn catch_unwind<F: FnOnce() -> R + UnwindSafe, R>(f: F) -> thread::Result<R>;
pub fn resume_unwind(payload: Box<dyn Any + Send>) -> !;
pub fn panic_any<M: 'static + Any + Send>(msg: M) -> !;
