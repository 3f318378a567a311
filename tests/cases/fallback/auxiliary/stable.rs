pub struct Torch<T = i8>(pub Option<T>);
pub type Fuel<T = u8> = Option<T>;
