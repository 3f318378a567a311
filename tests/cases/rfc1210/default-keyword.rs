// RFC 1210, "The `default` keyword".
#![feature(specialization)]

trait Pack {
    type Parcel;
    fn pack(self) -> Self::Parcel;
}
impl<G> Pack for G {
    default type Parcel = [G; 1];
    default fn pack(self) -> Self::Parcel { loop {} } //~ DEF any
}
impl Pack for char {
    type Parcel = u32;
    fn pack(self) -> u32 { self as u32 } //~ DEF char
}

fn generic<G>(goods: G) -> [G; 1] { goods.pack() } //~ ERROR E0308
fn concrete(goods: u8) -> [u8; 1] { goods.pack() } //~ ERROR E0308
fn by_name<G>(goods: G) -> <G as Pack>::Parcel { goods.pack() } //~ RUNS any //~ RUNS char
fn sealed() -> u32 { by_name('x') }
fn open() { by_name(1u8); }
//? <u8 as Pack>::Parcel = [u8; 1] => no
//?reveal <u8 as Pack>::Parcel = [u8; 1] => yes

// The RFC's own impl assumes its default in a signature. The groups RFC forbids that.
trait Wrap {
    type Gift;
    fn wrap(self) -> Self::Gift;
}
impl<G> Wrap for G {
    default type Gift = Option<G>;
    default fn wrap(self) -> Option<G> { Some(self) } //~ ERROR E0053
}

// `default` is chosen item by item, and one level can seal what another left open.
trait Limits { const LOW: u8; const HIGH: u8; }
impl<E> Limits for Option<E> { const LOW: u8 = 0; default const HIGH: u8 = 1; }
impl<E: Copy> Limits for Option<E> { const HIGH: u8 = 2; }
impl Limits for Option<u8> {
    const LOW: u8 = 3; //~ ERROR E0520
    const HIGH: u8 = 4; //~ ERROR E0520
}
