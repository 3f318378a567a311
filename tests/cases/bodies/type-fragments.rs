// A `ty` fragment is a whole type, so a `<` after it starts no arguments.
macro_rules! mask {
    ($name:ident, $int:ty) => {
        fn $name(bits: u8) -> bool {
            let _: bool = 1 as $int << bits; //~ ERROR E0308
            bits as $int < 4
        }
    };
}
mask!(narrow, u16);

// Without blanks the front end misreads it, which is no fault of the code.
macro_rules! terse {
    ($int:ty) => { fn terse(bits: u8) -> u16 { 1 as $int<<bits } };
}
terse!(u16);
