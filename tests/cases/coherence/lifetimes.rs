#![feature(specialization)]
// Impls that differ only in lifetimes are not ordered.
trait Text {}
impl<'a> Text for &'a str {}
impl Text for &'static str {} //~ ERROR E0119
