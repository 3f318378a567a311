trait Parse<'a> {}
impl<'a> Parse<'a> for u8 {}
impl<'a> Parse<'a> for &'a str {}
trait Owned {}
impl<T: for<'a> Parse<'a>> Owned for T {}
trait Walk {}
impl<C> Walk for C where for<'a> &'a C: IntoIterator {}
trait Pair<'a, 'b> {}
impl<'a> Pair<'a, 'a> for u8 {}
//? u8: Owned => yes
//? &'static str: Owned => no
//? &'static str: Parse<'static> => yes
//? u8: for<'a> Parse<'a> => yes
//? Vec<u8>: Walk => yes
//? u8: Walk => no
//? u8: for<'a> Pair<'a, 'a> => yes
//? u8: for<'a, 'b> Pair<'a, 'b> => no
//? forall<T: for<'a> Parse<'a>> { T: Parse<'static> } => yes
//? forall<T: Parse<'static>> { T: Owned } => no
//? fn(&u8) -> &u8: Fn(&u8) -> &u8 => yes
//? fn(&'static u8): Fn(&u8) => no
//? forall<F: Fn(&u8) -> &u8> { F: FnOnce(&'static u8) -> &'static u8 } => yes
