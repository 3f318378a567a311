// No impl vouches for the associated types of an object, so each use must.
trait Source { type Value: Copy; }

fn duplicate<S: Source + ?Sized>(value: &S::Value) -> S::Value { *value }

fn forged<T>(value: &T) -> T { duplicate::<dyn Source<Value = T>>(value) } //~ ERROR E0277
fn honest<T: Copy>(value: &T) -> T { duplicate::<dyn Source<Value = T>>(value) }

//? dyn Source<Value = u8>: Source => yes
//? dyn Source<Value = String>: Source => no
