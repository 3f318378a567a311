// An impl that overrides a member and leaves out another gets one `default_group_incomplete` and no E0046.
#![feature(assoc_default_groups)]
trait Tr { default { type A = u8; fn need() -> Self::A; fn g() -> u8 { Self::need() } } }
impl Tr for u8 { type A = u16; fn g() -> u8 { 0 } } //~ ERROR default_group_incomplete
