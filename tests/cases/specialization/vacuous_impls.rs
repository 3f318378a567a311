// An impl that applies to no type overlaps nothing, and so has no parent.
#![feature(specialization)]
struct Bag<T>(T);
trait Never {}

trait Required {
    fn run();
}
impl<T> Required for T {
    default fn run() {}
}
impl<T> Required for T where Bag<T>: Never {} //~ ERROR E0046

trait Final {
    fn run();
}
impl<T> Final for T {
    fn run() {}
}
impl<T> Final for T where Bag<T>: Never {
    fn run() {}
}
