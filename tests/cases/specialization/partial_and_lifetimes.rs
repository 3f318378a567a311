#![feature(specialization)]
trait Lasting {}
impl Lasting for &'static u8 {}

trait Name {
    fn name();
}
impl<T> Name for T {
    default fn name() {}
}
// No complete impl is under this one, so no call misses it.
default impl<T: Lasting> Name for T {
    fn name() {}
}

fn call() {
    <&'static u8 as Name>::name();
}
