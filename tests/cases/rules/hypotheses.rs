trait Base {}
trait Middle: Base {}
trait Top where Self: Middle {}
trait Convert<T>: Into<T> {}
trait Needs<T> where T: Copy {}
trait Source { type Item: Middle; }
trait Show {}
impl<T: Base> Show for Vec<T> {}
//? forall<T: Top> { T: Base } => yes
//? forall<T: Base> { T: Middle } => no
//? forall<T: Top> { Vec<T>: Show } => yes
//? forall<T: Top, U> { Vec<U>: Show } => no
//? forall<T: Convert<u8>> { T: Into<u8> } => yes
//? forall<T: Source> { T::Item: Base } => yes
//? forall<T: Source> { T::Item: Top } => no
//? forall<T: Source, U: Source<Item = T::Item>> { U::Item = T::Item } => yes
//? forall<T: Source, U: Source> { U::Item = T::Item } => no
//? if (u8: Top) { Vec<u8>: Show } => yes
//? forall<T> { if (T: Base) { if (T: Copy) { T: Base + Clone } } } => yes

// A hypothesis holds only inside its braces.
//? forall<T> { if (T: Base) { T: Base }, T: Base } => no

// Only bounds on `Self` are implied, and an impl is never run backwards.
//? forall<T, U: Needs<T>> { T: Copy } => no
//? forall<T> { if (Vec<T>: Show) { T: Base } } => no
