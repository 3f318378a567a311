//! Unwind safety, and what the panic macros expand to.

use crate::fmt;
use crate::fmt::{Arguments, Debug, Display, Formatter};
use crate::ops::{Deref, DerefMut};
use crate::pin::Pin;
use crate::task::{Context, Poll};

pub auto trait UnwindSafe {}
impl<T: ?Sized> !UnwindSafe for &mut T {}
impl<T: RefUnwindSafe + ?Sized> UnwindSafe for &T {}

pub auto trait RefUnwindSafe {}

#[derive(Debug, Default)]
pub struct AssertUnwindSafe<T>(pub T);
impl<R, F: FnOnce() -> R> FnOnce<()> for AssertUnwindSafe<F> { type Output = R; extern "rust-call" fn call_once(self, args: ()) -> Self::Output; }
impl<T> Deref for AssertUnwindSafe<T> { type Target = T; fn deref(&self) -> &Self::Target; }
impl<T> DerefMut for AssertUnwindSafe<T> { fn deref_mut(&mut self) -> &mut Self::Target; }
impl<F: Future> Future for AssertUnwindSafe<F> { type Output = <F as Future>::Output; fn poll(self: Pin<&mut Self>, cx: &mut Context<'_>) -> Poll<Self::Output>; }
impl<T> UnwindSafe for AssertUnwindSafe<T> {}
impl<T> RefUnwindSafe for AssertUnwindSafe<T> {}

#[lang = "panic_location"]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Location<'a>(&'a ());
impl<'a> Location<'a> {
    pub const fn caller() -> &'static Location<'static>;
    pub const fn file(&self) -> &'a str;
    pub const fn line(&self) -> u32;
    pub const fn column(&self) -> u32;
}
unsafe impl Send for Location<'_> {}
unsafe impl Sync for Location<'_> {}
impl Display for Location<'_> { fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result; }

#[lang = "panic_info"]
#[derive(Debug)]
pub struct PanicInfo<'a>(*const (), &'a ());
impl<'a> PanicInfo<'a> { pub fn location(&self) -> Option<&Location<'_>>; }
impl Display for PanicInfo<'_> { fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result; }

#[lang = "panic_fmt"] pub const fn panic_fmt(message: Arguments<'_>) -> !;
pub const fn panic_with<M>(payload: M) -> !;
pub fn mismatch<A: Debug + ?Sized, B: Debug + ?Sized>(a: &A, b: &B, message: Arguments<'_>) -> !;

/// `format_args!`, where the format string may be left out.
pub macro message {
    () => { $crate::format_args!("") },
    ($($input:tt)+) => { $crate::format_args!($($input)+) },
}

pub macro panic_2021($($input:tt)*) {
    $crate::panic::panic_fmt($crate::panic::message!($($input)*))
}

/// Before 2021, a lone argument is a payload and not a format string.
pub macro panic_2015 {
    ($payload:expr $(,)?) => { $crate::panic::panic_with($payload) },
    ($($input:tt)*) => { $crate::panic::panic_2021!($($input)*) },
}

pub use self::{panic_2015 as unreachable_2015, panic_2021 as unreachable_2021};
