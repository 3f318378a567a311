// An `async fn` cannot be `default`: its future would be a `default type` that it assumes.
#![feature(specialization)]
trait Answer { async fn answer(self) -> u8; }
impl<T> Answer for Option<T> { default async fn answer(self) -> u8 { 0 } } //~ ERROR E0053 //~ ERROR other
impl Answer for Option<u8> { async fn answer(self) -> u8 { 1 } }
