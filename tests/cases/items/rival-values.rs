trait Source {
    type Item;
}
trait Bytes: Source<Item = u8> {}

// Nothing here needs the type.
fn unused<T: Source<Item = u8> + Source<Item = u16>>() {}
struct Holder<T>(T);
impl<T: Source<Item = u8> + Source<Item = u16>> Holder<T> {}

fn generic<T: Bytes + Source<Item = V>, V>() {} //~ ERROR E0284
fn repeated<T: Bytes + Source<Item = u8>>() {}
fn equal<T: Bytes + Source<Item = U::Item>, U: Bytes>() {}
trait Words: Bytes + Source<Item = u16> {} //~ ERROR E0284

trait Both {}
impl<T: Source<Item = u8> + Source<Item = u16>> Both for T {} //~ ERROR E0284
trait Agree {}
impl<T: Source<Item = u8> + Source<Item = U::Item>, U: Bytes> Agree for (T, U) {}
trait Granted {}
trait Grants: Granted {}
impl<T: Source<Item = u8> + Source<Item = u16> + Grants> Granted for T {}
