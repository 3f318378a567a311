// A `default impl` holds items for the complete impls under it, and takes none from one above it.
#![feature(specialization)]
struct Bag<T>(T);
trait Pack {
    type Unit;
    fn pack();
}
impl<T> Pack for T {
    default type Unit = u8;
    default fn pack() {} //~ DEF any
}
default impl<T> Pack for Bag<T> {
    type Unit = u16;
    fn pack() {} //~ DEF bags
}
impl Pack for Bag<bool> {}
//> <Bag<char> as Pack>::pack => any
//> <Bag<bool> as Pack>::pack => bags
//? <Bag<bool> as Pack>::Unit = u16 => yes
