pub struct Value;
impl shapes::Fits<Value> for u8 {}
