// The impls of a `#[marker]` trait may overlap, so none may have an item of its own.
#![feature(marker_trait_attr)]

#[marker]
trait Empty {}
impl<T: Copy> Empty for T {}
impl<T: Send> Empty for T {}

#[marker]
trait Sizes {
    const SIZE: usize = 0; //~ ERROR E0714
}
impl Sizes for u8 { //~ ERROR E0715
    const SIZE: usize = 1;
}
