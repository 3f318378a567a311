//! Conditional compilation.

use crate::support::{Fixture, check};

#[test]
fn cfg_removes_items_and_their_parts() {
    check(
        "
        #![cfg_attr(all(), feature(specialization))]
        trait Show { fn show(); }
        impl<T> Show for T {
            #[cfg(any())]
            default fn show() {}
            #[cfg(not(any()))]
            default fn show() {} //~ DEF kept
        }
        #[cfg(test)]
        impl Show for u8 { fn show() {} }
        #[cfg(any())]
        mod absent;
        #[cfg_attr(all(), derive(Clone))]
        #[cfg_attr(any(), derive(Copy))]
        struct Fields { #[cfg(any())] pointer: *const u8, byte: u8 }
        enum Variants { #[cfg(any())] Pointer(*const u8), Byte(u8) }
        //> <u8 as Show>::show => kept
        //? Fields: Send + Clone => yes
        //? Fields: Copy => no
        //? Variants: Send => yes
        ",
    );
}

#[test]
fn options_and_features_are_set_in_the_checked_crate_only() {
    Fixture::new(
        r#"
        //@ extern: base.rs
        trait Show {}
        #[cfg(fast)] impl Show for u8 {}
        #[cfg(mode = "wide")] impl Show for u16 {}
        #[cfg(mode = "narrow")] impl Show for u32 {}
        #[cfg(feature = "extra")] impl Show for u64 {}
        //? u8: Show, u16: Show, u64: Show => yes
        //? u32: Show => no
        //? u8: base::Mark => no
        //- base.rs
        pub trait Mark {}
        #[cfg(any(fast, feature = "extra"))] impl Mark for u8 {}
        "#,
    )
    .with(|config| {
        config.cfg = vec!["fast".into(), r#"mode="wide""#.into()];
        config.features = vec!["extra".into()];
    })
    .check();
}

#[test]
fn the_target_is_the_host() {
    check(&format!(
        r#"
        #[cfg(all(target_os = "{}", target_pointer_width = "{}"))]
        type Here = u8;
        //? Here = u8 => yes
        "#,
        std::env::consts::OS,
        usize::BITS,
    ));
}
