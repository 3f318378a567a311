//! Threads.

use alloc_crate::boxed::Box;
use core::{fmt, result};
use core::any::Any;
use core::fmt::{Debug, Formatter};
use core::marker::PhantomData;
use core::panic::RefUnwindSafe;
use core::time::Duration;

pub struct JoinHandle<T>(PhantomData<fn() -> T>, &'static mut ());
impl<T> JoinHandle<T> {
    pub fn join(self) -> Result<T>;
    pub fn is_finished(&self) -> bool;
}
unsafe impl<T> Send for JoinHandle<T> {}
unsafe impl<T> Sync for JoinHandle<T> {}
impl<T> Debug for JoinHandle<T> { fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result; }
impl<T> !RefUnwindSafe for JoinHandle<T> {}

pub type Result<T> = result::Result<T, Box<dyn Any + Send + 'static>>;
pub fn spawn<F: FnOnce() -> T + Send + 'static, T: Send + 'static>(f: F) -> JoinHandle<T>;
pub fn sleep(dur: Duration);
pub fn yield_now();
pub fn panicking() -> bool;
