//@ extern: auxiliary/group_macros.rs
//@ edition: 2015
#![feature(assoc_default_groups)]
#[macro_use]
extern crate group_macros;
mod inner {
    counter!(Local);
    items! {
        trait Own {
            default {
                type A = u8;
                fn f() -> Self::A { true } //~ ERROR E0308
            }
        }
    }
}
impl inner::Local for u8 { type Count = u16; } //~ ERROR default_group_incomplete
impl group_macros::Upstream for Mine { type Count = u16; } //~ ERROR default_group_incomplete
struct Mine;
