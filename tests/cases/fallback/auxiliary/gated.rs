#![feature(default_type_parameter_fallback_take_two)]
pub struct Lamp<T = u8>(pub Option<T>);
pub fn lamp<T = _>() -> Lamp<T> { Lamp(None) }
pub fn dim<T = u16>(it: T) -> T { it }
pub fn pair<A, B = A>(_: A) -> Option<B> { None }
pub trait Glow {}
impl<T = char> Glow for Option<T> {}
pub fn glow<G: Glow>(it: G) -> G { it }
pub struct Shade<T = _>(pub Lamp<T>);
pub type Wick<T = u8> = Option<T>;
