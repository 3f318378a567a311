#[derive(PartialEq)]
struct Meters(u8);
impl PartialEq<u8> for Meters {
    fn eq(&self, _: &u8) -> bool { true }
}
// The library has `impl<T> From<T> for T`.
impl From<Meters> for Meters { //~ ERROR E0119
    fn from(it: Meters) -> Meters { it }
}
#[derive(Default)] //~ ERROR E0119
struct Zero;
impl Default for Zero {
    fn default() -> Zero { Zero }
}
