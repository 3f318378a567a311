pub struct Sink<'a>(fn(&'a u8));
pub struct View<'a, T>(&'a T);
pub trait Visit { fn visit(&self, text: &str); fn sink(sink: Sink<'static>); }
pub trait Decode<'de> {}
pub trait DecodeOwned {}
impl<T: for<'de> Decode<'de>> DecodeOwned for T {}
impl<'de> Decode<'de> for String {}
impl<'de: 'a, 'a> Decode<'de> for &'a str {}
pub fn load<T: DecodeOwned>() {}
