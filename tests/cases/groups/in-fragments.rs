// A group passes through every kind of fragment, alone or inside another item.
#![feature(assoc_default_groups, specialization)]
macro_rules! items { ($($i:item)*) => { $($i)* } }
macro_rules! forward { ($($i:item)*) => { items! { $($i)* } } }
macro_rules! tokens { ($($t:tt)*) => { forward! { $($t)* } } }
macro_rules! block { ($b:block) => { $b } }
macro_rules! statement { ($s:stmt) => { $s } }
macro_rules! expression { ($e:expr) => { $e } }

tokens! {
    mod inner {
        pub trait Nested {
            /// Documented.
            #[allow(unused)]
            default {
                type A = u8;
                fn a() -> Self::A { 0u8 }
                fn b() -> Self::B { true } //~ ERROR E0308
                default { type B = bool; fn both() -> (Self::A, Self::B) { (0u8, true) } }
                default {}
            }
            #[cfg(any())]
            default { fn disabled() -> u8 { true } }
            fn after() -> Self::A { 0u8 } //~ ERROR E0308
        }
    }
}
impl inner::Nested for u8 {}
impl inner::Nested for u16 { fn after() -> u8 { 0 } }
impl inner::Nested for u32 { type B = (); } //~ ERROR default_group_incomplete
//? <u8 as inner::Nested>::B = bool => yes

fn in_bodies() {
    block!({
        trait Local { default { type A = u8; fn f() -> Self::A { 0u8 } } }
        impl Local for u8 { type A = u16; } //~ ERROR default_group_incomplete
    });
    statement!(trait Stated { default { type A = u8; fn f() -> Self::A { 0u8 } } });
    impl Stated for u8 { type A = u16; } //~ ERROR default_group_incomplete
    let _: u8 = expression!({
        trait Valued { default { type A = u8; fn f() -> Self::A { 0u8 } } }
        impl Valued for u8 {}
        <u8 as Valued>::f()
    });
}

// The group itself is the fragment, or is made of fragments.
macro_rules! declare { ($name:ident { $($member:item)* }) => { trait $name { $($member)* } } }
macro_rules! group { ($($member:item)*) => { default { $($member)* } } }
macro_rules! braces { ($name:ident $body:tt) => { trait $name { default $body } } }
declare!(Whole { default { type A = u8; fn f() -> Self::A { 0u8 } } fn g() {} });
impl Whole for u8 { fn g() {} }
impl Whole for u16 { type A = u16; } //~ ERROR default_group_incomplete
trait Made { group! { type A = u8; fn f(&self) -> Self::A { let _ = self; 0u8 } } }
impl Made for u8 { type A = u16; } //~ ERROR default_group_incomplete
braces!(Braced { type A = u8; fn f() -> Self::A { 0u8 } });
impl Braced for u8 { type A = u16; } //~ ERROR default_group_incomplete
trait Mixed { default { type A = u8; items! { default { fn f() -> Self::A { 0u8 } } } } }
impl Mixed for u8 { type A = u16; } //~ ERROR default_group_incomplete

// A macro may match a group's syntax itself.
macro_rules! unwrap { ($name:ident: default { $($t:tt)* }) => { trait $name { $($t)* } } }
macro_rules! rewrap { (default { $($i:item)* }) => { default { $($i)* } } }
macro_rules! rename {
    (trait $old:ident { default { $($t:tt)* } }) => { trait Renamed { default { $($t)* } } };
}
unwrap!(Loose: default { type A = u8; fn f() {} });
impl Loose for u8 { type A = u16; }
trait Again { rewrap! { default { type A = u8; fn f() {} } } }
impl Again for u8 { type A = u16; } //~ ERROR default_group_incomplete
rename! { trait Old { default { type A = u8; fn f() {} } } }
impl Renamed for u8 { type A = u16; } //~ ERROR default_group_incomplete

// As in `cfg_if!`.
macro_rules! either {
    (if #[cfg($c:meta)] { $($a:item)* } else { $($b:item)* }) => {
        $(#[cfg($c)] $a)* $(#[cfg(not($c))] $b)*
    };
}
trait Store { type Key; fn key() -> Self::Key; }
either! {
    if #[cfg(any())] {
        impl<T> Store for T { default { type Key = u8; fn key() -> u8 { 0 } } }
    } else {
        impl<T> Store for T {
            either! {
                if #[cfg(all())] {
                    default { type Key = u16; fn key() -> u16 { 0 } } //~ DEF blanket
                } else {
                    default { type Key = u32; fn key() -> u32 { 0 } }
                }
            }
        }
    }
}
//?reveal <u8 as Store>::Key = u16 => yes
//? <u8 as Store>::Key = u16 => no
//> <u8 as Store>::key => blanket

// A derive sees the group in the length of an array, and an attribute sees the one in its item.
#[derive(Clone)]
struct Holder([u8; { trait Hidden { default { type A = u8; fn f() -> Self::A { 0u8 } } } 1 }]);
#[cfg_attr(all(), allow(unused))]
#[rustfmt::skip]
trait Marked { default { type A = u8; fn f() -> Self::A { 0u8 } } }

items! { default { fn stray() {} } } //~ ERROR other
