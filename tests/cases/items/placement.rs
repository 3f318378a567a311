// What may not stand where it does.
fn twice<T, T>() {} //~ ERROR E0403
struct Borrowed<'a>(&'a u8);
impl<'a> Borrowed<'a> {
    fn shadow<'a>() {} //~ ERROR E0496
    fn declared(); //~ ERROR other
    type Inherent = u8; //~ ERROR E0658
}
fn outer<T>() {
    fn inner(_: T) {} //~ ERROR E0401
}
trait Constant {
    const fn get(); //~ ERROR E0379
}
struct Opaque(impl Copy); //~ ERROR E0562
fn pointer(_: fn(impl Copy)) {} //~ ERROR E0562
fn bounded<'a>(_: Box<dyn Send + 'a + 'static>) {} //~ ERROR E0226
struct Dangling(&u8); //~ ERROR E0106
struct Callback(fn(&u8), Box<dyn Fn(&u8) -> &u8>);
struct Nested<T = Box<Self>>(T); //~ ERROR E0735
fn angled<F: Fn<(u8,)>>() {} //~ ERROR E0658
impl dyn Send {} //~ ERROR E0785

trait Width {
    const BITS: usize;
}
fn row<T: Width>(_: [u8; <T as Width>::BITS]) {} //~ ERROR other
fn longer<const N: usize>(_: [u8; N], _: [u8; N + 1]) {} //~ ERROR other
