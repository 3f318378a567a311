//! Gated syntax.

use crate::support::{Fixture, check};

#[test]
fn gated_syntax_needs_its_gate() {
    check(
        "
        trait Show { fn show(); }
        impl<T> Show for T { default fn show() {} } //~ ERROR E0658
        trait Partial {}
        default impl<T> Partial for T {} //~ ERROR E0658
        trait Store { type Repr = u8; } //~ ERROR E0658
        auto trait Calm {} //~ ERROR E0658
        struct Local;
        impl !Send for Local {} //~ ERROR E0658
        ",
    );
}

#[test]
fn min_specialization_allows_only_functions() {
    check(
        "
        #![feature(min_specialization)]
        trait Show { fn show(); }
        impl<T> Show for T { default fn show() {} }
        impl Show for u8 { fn show() {} } //~ DEF byte
        trait Store { type Repr; }
        impl<T> Store for T { default type Repr = u8; } //~ ERROR E0658
        //> <u8 as Show>::show => byte
        ",
    );
}

#[test]
fn the_configuration_can_turn_a_gate_on() {
    Fixture::new(
        "
        trait Show { fn show(); }
        impl<T> Show for T { default fn show() {} }
        impl Show for u8 { fn show() {} } //~ DEF byte
        //> <u8 as Show>::show => byte
        ",
    )
    .with(|config| config.gates.push("specialization".into()))
    .check();
}

#[test]
fn a_gate_applies_to_its_own_crate() {
    check(
        "
        //@ extern: base.rs
        struct Mine;
        impl base::Show for Mine { fn show() {} } //~ ERROR E0119
        //- base.rs
        #![feature(specialization)]
        pub trait Show { fn show(); }
        impl<T> Show for T { default fn show() {} }
        ",
    );
}

#[test]
fn default_is_also_an_ordinary_name() {
    check(
        "
        struct default {}
        trait Show {}
        impl Show for default {}
        fn default() -> default { default {} }
        //? default: Show => yes
        ",
    );
}
