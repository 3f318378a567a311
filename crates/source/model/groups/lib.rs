//! The macro that a `default { }` group becomes where it is written inside another macro.

#![feature(no_core)]
#![no_core]

#[macro_export]
macro_rules! g {
    ($($members:tt)*) => { $($members)* };
}
