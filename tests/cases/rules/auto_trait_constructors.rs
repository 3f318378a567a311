// An impl for some instances of a built-in constructor ends the automatic rule for all of them.
#![feature(auto_traits)]
auto trait Calm {}
impl Calm for (u8, u8) {}
impl Calm for &'static u8 {}
impl Calm for [u8] {}
impl Calm for [u8; 1] {}
impl Calm for *const u8 {}
//? (u8, u8): Calm => yes
//? (u8, bool): Calm => no
//? (u8, bool, bool): Calm => yes
//? &'static bool: Calm => no
//? &'static mut bool: Calm => yes
//? [bool]: Calm => no
//? [u8; 2]: Calm => no
//? *const bool: Calm => no
//? *mut bool: Calm => yes
