// Between two specializing impls rustc chooses neither, so a closure's type may be left to it.
#![feature(specialization)]

trait Put<T> { fn put(&self, value: T) -> &'static str; }
impl<T> Put<T> for () { default fn put(&self, _: T) -> &'static str { "any" } }
impl Put<fn()> for () { fn put(&self, _: fn()) -> &'static str { "pointer" } }
impl Put<u8> for () { fn put(&self, _: u8) -> &'static str { "byte" } }

fn main() {
    println!("{} {}", ().put(|| ()), ().put(main as fn()));
}

//= any pointer
