pub trait Fits<T> {}
impl Fits<bool> for u8 {}

pub fn fitting<T>() -> T where u8: Fits<T> { loop {} }

#[macro_export]
macro_rules! value { () => { json::Value } }
