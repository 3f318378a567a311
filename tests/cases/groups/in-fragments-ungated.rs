// A macro does not hide a group, or its members, from the gates.
#![feature(associated_type_defaults)]
macro_rules! items { ($($i:item)*) => { $($i)* } }
items! {
    trait Tr { fn f(); }
    impl<T> Tr for T {
        default { //~ ERROR E0658
            default fn f() {} //~ ERROR E0658
        }
    }
}

// On stable Rust, `default` before braces may be a word of a macro's own language.
macro_rules! choose { (default $body:block) => { $body } }
fn own_language() {
    let a = choose!(default { const ONE: u8 = 1; ONE }); //~ TYPE a: u8
}
