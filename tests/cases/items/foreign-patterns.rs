// A foreign function has no body in which a pattern could bind anything.
unsafe extern "C" {
    fn named(pair: (u8, u8));
    fn ignored(_: (u8, u8));
    fn split((left, right): (u8, u8)); //~ ERROR E0130
}
