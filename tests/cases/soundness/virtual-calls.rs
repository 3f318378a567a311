// A call on an object is virtual for the trait arguments that the object has, also by a supertrait.
#![feature(specialization)]
trait Visit<N> { fn visit(&self, n: N); }
impl<N, V: ?Sized> Visit<N> for V { default fn visit(&self, _: N) {} } //~ DEF blanket
trait Walk: Visit<u8> + for<'a> Visit<&'a str> {}

//> <dyn Walk as Visit<u8>>::visit => none
//> <dyn Walk as Visit<&str>>::visit => none
//> <dyn Walk as Visit<char>>::visit => blanket
//> <dyn Visit<u8> as Visit<u16>>::visit => blanket
//> <&dyn Walk as Visit<u8>>::visit => blanket
