//! Asynchronous values.

use crate::fmt;
use crate::fmt::{Debug, Formatter};
use crate::marker::PhantomData;
use crate::pin::Pin;
use crate::task::{Context, Poll};

#[lang = "future_trait"]
pub trait Future {
    #[lang = "future_output"] type Output;
    #[lang = "poll"] fn poll(self: Pin<&mut Self>, cx: &mut Context<'_>) -> Poll<Self::Output>;
}
impl<F: ?Sized + Future + Unpin> Future for &mut F { type Output = <F as Future>::Output; fn poll(self: Pin<&mut Self>, cx: &mut Context<'_>) -> Poll<Self::Output>; }

pub trait IntoFuture {
    type Output;
    type IntoFuture: Future<Output = Self::Output>;
    #[lang = "into_future"] fn into_future(self) -> Self::IntoFuture;
}
impl<F: Future> IntoFuture for F { type Output = <F as Future>::Output; type IntoFuture = F; fn into_future(self) -> Self::IntoFuture; }

#[derive(Clone, Debug)]
pub struct Ready<T>(T);
impl<T> Ready<T> { pub fn into_inner(self) -> T; }
impl<T> Unpin for Ready<T> {}
impl<T> Future for Ready<T> { type Output = T; fn poll(self: Pin<&mut Self>, cx: &mut Context<'_>) -> Poll<Self::Output>; }

pub struct Pending<T>(PhantomData<fn() -> T>);
impl<T> Clone for Pending<T> { fn clone(&self) -> Self; }
impl<T> Debug for Pending<T> { fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result; }
impl<T> Future for Pending<T> { type Output = T; fn poll(self: Pin<&mut Self>, cx: &mut Context<'_>) -> Poll<Self::Output>; }

pub struct PollFn<F>(F);
impl<F: Unpin> Unpin for PollFn<F> {}
impl<F> Debug for PollFn<F> { fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result; }
impl<T, F: FnMut(&mut Context<'_>) -> Poll<T>> Future for PollFn<F> { type Output = T; fn poll(self: Pin<&mut Self>, cx: &mut Context<'_>) -> Poll<Self::Output>; }

pub fn pending<T>() -> Pending<T>;
pub fn poll_fn<T, F: FnMut(&mut Context<'_>) -> Poll<T>>(f: F) -> PollFn<F>;
pub fn ready<T>(t: T) -> Ready<T>;
