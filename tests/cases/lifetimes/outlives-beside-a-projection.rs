// Outlives bounds are checked in a header that has a projection too.
trait Lasting { type Part: 'static; }
impl<'a, T: Iterator> Lasting for (&'a u8, T, Option<T::Item>) { type Part = &'a u8; } //~ ERROR E0477
