struct Ref<'a, T>(&'a T);
trait Lasting: 'static {}
trait Source { type Item; type Kept: 'static; }
trait Stored {}
impl<T: 'static> Stored for T {}
//? u8: 'static => yes
//? forall<'a> { 'static: 'a } => yes
//? forall<'a> { 'a: 'static } => no
//? forall<'a, 'b> { 'a: 'b } => no
//? forall<'a, 'b: 'a, 'c: 'b> { 'c: 'a } => yes
//? forall<'a, 'b: 'a> { 'a: 'b } => no
//? forall<'a> { Ref<'a, u8>: 'a } => yes
//? forall<'a> { Vec<Ref<'a, u8>>: 'static } => no
//? forall<'a, T> { T: 'a } => no
//? forall<'a, T: 'a> { Option<T>: 'a } => yes
//? forall<'a, 'b: 'a, T: 'b> { T: 'a } => yes
//? forall<T: Lasting> { T: Stored } => yes
//? forall<T: Source> { T::Item: 'static } => no
//? forall<T: Source + 'static> { T::Item: 'static } => yes
//? forall<T: Source> { T::Kept: 'static } => yes
//? fn(&u8): 'static => yes
//? &'static u8: Stored => yes
//? forall<'a> { &'a u8: Stored } => no
//? forall<'a, 'b> { &'a u8 = &'b u8 } => no
//? forall<'a> { exists<'b> { &'a u8 = &'b u8 } } => yes
