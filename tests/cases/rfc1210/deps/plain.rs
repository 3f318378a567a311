pub trait Plain {}
impl Plain for i64 {}
