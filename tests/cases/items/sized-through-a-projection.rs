// The last field is declared `Sized`, so nobody asks whether the impl, which needs that, applies.
trait Stored { type Bits; }
impl<T> Stored for *mut T { type Bits = usize; }
struct Slot<T: Stored>(T::Bits);
struct Link { next: Slot<*mut Link> }
fn by_value(_: Link) {}
