// The default-groups RFC, "Grammar", "Nesting" and "Linting redundant `default`s".
#![feature(assoc_default_groups, specialization)]

trait Image {
    default {
        type Channel = f32;
        fn black() -> Self::Channel { 0.0f32 }
        fn outer() { let _: Self::Depth = 8u8; } //~ ERROR E0308
        default {
            const CHANNELS: usize = 2;
            type Depth = u8;
            fn grey() { let _: [Self::Channel; Self::CHANNELS] = [0.5f32, 1.0f32]; }
        }
        default {
            fn sibling() { let _: Self::Depth = 8u8; } //~ ERROR E0308
        }
    }
}
impl Image for u8 {
    type Channel = bool;
    type Depth = ();
    const CHANNELS: usize = 1;
    fn black() -> bool { false }
    fn outer() {}
    fn grey() {}
    fn sibling() {}
}
// To override an inner group is to override the one around it.
impl Image for u16 { fn sibling() {} } //~ ERROR default_group_incomplete

// A group holds any number of items, macro calls among them.
macro_rules! open { ($name:ident) => { default fn $name() {} }; }
trait Lamp { fn on(); fn off(); fn dim(); }
impl<L> Lamp for Option<L> {
    default {}
    default {
        default fn on() {} //~ WARN redundant_default
        open!(off);
        default { fn dim() {} }
    }
}
impl Lamp for Option<u8> { fn off() {} } //~ ERROR default_group_incomplete
