// A member of a trait's group may have no definition.
#![feature(assoc_default_groups, specialization)]
trait Source {
    default {
        type Item = u8;
        fn next() -> Self::Item;
        fn first() -> u8 { Self::next() }
        default { const SIZE: usize; }
    }
    fn reset();
}

// Defining only the required members overrides nothing.
impl Source for u8 { fn next() -> u8 { 0 } const SIZE: usize = 0; fn reset() {} }
impl Source for u16 { fn next() -> u8 { 0 } fn reset() {} } //~ ERROR E0046
impl Source for u32 { type Item = (); fn reset() {} } //~ ERROR default_group_incomplete
// `reset` is in no group.
impl Source for u64 { type Item = (); } //~ ERROR default_group_incomplete //~ ERROR E0046

// The nearest definitions are in no group, so the trait's does not count.
default impl<T> Source for Vec<T> { type Item = (); fn first() -> u8 { 0 } fn reset() {} }
impl Source for Vec<u8> { type Item = bool; } //~ ERROR E0046
