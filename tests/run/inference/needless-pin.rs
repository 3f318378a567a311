// A pin on `Some` could only be partial, and its `_` would be steered to the specializing impl.
#![feature(specialization)]

trait Mark<T> { fn name() -> &'static str; }
impl<T> Mark<T> for u8 { default fn name() -> &'static str { "any" } }
impl Mark<bool> for u8 { fn name() -> &'static str { "bool" } }

struct Guard<T>(Option<T>) where u8: Mark<T>;

impl<T> Drop for Guard<T> where u8: Mark<T> {
    fn drop(&mut self) { println!("{}", <u8 as Mark<T>>::name()) }
}

fn main() {
    let _held = Some(Guard::<fn(&'static u8)>(None));
}

//= any
