//! The call operators.

use crate::marker::Tuple;

#[lang = "fn"] #[rustc_paren_sugar] #[fundamental]
pub trait Fn<Args: Tuple>: FnMut<Args> {
    extern "rust-call" fn call(&self, args: Args) -> Self::Output;
}
impl<A: Tuple, F: Fn<A> + ?Sized> Fn<A> for &F { extern "rust-call" fn call(&self, args: A) -> Self::Output; }

#[lang = "fn_mut"] #[rustc_paren_sugar] #[fundamental]
pub trait FnMut<Args: Tuple>: FnOnce<Args> {
    extern "rust-call" fn call_mut(&mut self, args: Args) -> Self::Output;
}
impl<A: Tuple, F: Fn<A> + ?Sized> FnMut<A> for &F { extern "rust-call" fn call_mut(&mut self, args: A) -> Self::Output; }
impl<A: Tuple, F: FnMut<A> + ?Sized> FnMut<A> for &mut F { extern "rust-call" fn call_mut(&mut self, args: A) -> Self::Output; }

#[lang = "fn_once"] #[rustc_paren_sugar] #[fundamental]
pub trait FnOnce<Args: Tuple> {
    #[lang = "fn_once_output"] type Output;
    extern "rust-call" fn call_once(self, args: Args) -> Self::Output;
}
impl<A: Tuple, F: Fn<A> + ?Sized> FnOnce<A> for &F { type Output = <F as FnOnce<A>>::Output; extern "rust-call" fn call_once(self, args: A) -> Self::Output; }
impl<A: Tuple, F: FnMut<A> + ?Sized> FnOnce<A> for &mut F { type Output = <F as FnOnce<A>>::Output; extern "rust-call" fn call_once(self, args: A) -> Self::Output; }

#[lang = "async_fn"] #[rustc_paren_sugar]
pub trait AsyncFn<Args: Tuple>: AsyncFnMut<Args> {
    extern "rust-call" fn async_call(&self, args: Args) -> Self::CallRefFuture<'_>;
}
impl<A: Tuple, F: AsyncFn<A> + ?Sized> AsyncFn<A> for &F { extern "rust-call" fn async_call(&self, args: A) -> Self::CallRefFuture<'_>; }

#[lang = "async_fn_mut"] #[rustc_paren_sugar]
pub trait AsyncFnMut<Args: Tuple>: AsyncFnOnce<Args> {
    #[lang = "call_ref_future"] type CallRefFuture<'a>: Future<Output = Self::Output> where Self: 'a;
    extern "rust-call" fn async_call_mut(&mut self, args: Args) -> Self::CallRefFuture<'_>;
}
impl<A: Tuple, F: AsyncFn<A> + ?Sized> AsyncFnMut<A> for &F { type CallRefFuture<'a> = <F as AsyncFnMut<A>>::CallRefFuture<'a> where Self: 'a; extern "rust-call" fn async_call_mut(&mut self, args: A) -> Self::CallRefFuture<'_>; }
impl<A: Tuple, F: AsyncFnMut<A> + ?Sized> AsyncFnMut<A> for &mut F { type CallRefFuture<'a> = <F as AsyncFnMut<A>>::CallRefFuture<'a> where Self: 'a; extern "rust-call" fn async_call_mut(&mut self, args: A) -> Self::CallRefFuture<'_>; }

#[lang = "async_fn_once"] #[rustc_paren_sugar]
pub trait AsyncFnOnce<Args: Tuple> {
    #[lang = "call_once_future"] type CallOnceFuture: Future<Output = Self::Output>;
    #[lang = "async_fn_once_output"] type Output;
    extern "rust-call" fn async_call_once(self, args: Args) -> Self::CallOnceFuture;
}
impl<'a, A: Tuple, F: AsyncFn<A> + ?Sized> AsyncFnOnce<A> for &'a F { type Output = <F as AsyncFnOnce<A>>::Output; type CallOnceFuture = <F as AsyncFnMut<A>>::CallRefFuture<'a>; extern "rust-call" fn async_call_once(self, args: A) -> Self::CallOnceFuture; }
impl<'a, A: Tuple, F: AsyncFnMut<A> + ?Sized> AsyncFnOnce<A> for &'a mut F { type Output = <F as AsyncFnOnce<A>>::Output; type CallOnceFuture = <F as AsyncFnMut<A>>::CallRefFuture<'a>; extern "rust-call" fn async_call_once(self, args: A) -> Self::CallOnceFuture; }
