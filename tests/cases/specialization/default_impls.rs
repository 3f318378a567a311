#![feature(specialization)]
trait Greet {
    fn hello();
    fn bye();
    fn wave() {} //~ DEF provided_wave
}
default impl<T: Clone> Greet for T {
    fn hello() {} //~ DEF shared_hello
}
impl Greet for u8 {
    fn bye() {} //~ DEF byte_bye
}
impl Greet for u16 {
    fn hello() {} //~ DEF short_hello
    fn bye() {}
    fn wave() {} //~ DEF short_wave
}
//? u8: Greet => yes
//? u32: Greet => no
//? forall<T: Clone> { T: Greet } => no
//> <u8 as Greet>::hello => shared_hello
//> <u8 as Greet>::bye => byte_bye
//> <u8 as Greet>::wave => provided_wave
//> <u16 as Greet>::hello => short_hello
//> <u16 as Greet>::wave => short_wave
//> <u32 as Greet>::hello => none
