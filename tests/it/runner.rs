//! The annotation runner notices when an expectation is wrong.

use crate::support::{Fixture, check};

#[test]
fn each_wrong_expectation_is_a_fault() {
    let fixture = Fixture::new(
        "
        trait Show { fn show() {} } //~ DEF provided
        impl Show for u8 {} //~ WARN redundant_default
        impl Show for u16 {}
        impl Show for u16 {}
        //? u8: Show => no
        //?reveal exists<T> { T = u8 } => yes T = i8
        //? u8: => yes
        //> <u8 as Show>::show => none
        ",
    );
    insta::assert_snapshot!(fixture.faults().join("\n"));
}

#[test]
fn wrong_types_and_calls_are_faults() {
    let fixture = Fixture::new(
        "
        trait Show { fn show() {} } //~ DEF provided
        impl Show for u8 {}
        impl Show for u16 { fn show() {} } //~ DEF own
        fn generic<T: Show>() { T::show() } //~ RUNS own
        fn root() {
            let byte = 1u8; //~ TYPE byte: u16
            generic::<u8>(); //~ TYPE byte: u8
            generic::<u16>(); //~ RUNS own
        }
        ",
    );
    let expected = [
        r#"lib.rs:6: declares ["byte: u8"], not `byte: u16`"#,
        "lib.rs:7: declares [], not `byte: u8`",
        r#"lib.rs:4: runs {"own", "provided"}, not {"own"}"#,
        r#"lib.rs:8: runs {}, not {"own"}"#,
    ];
    assert_eq!(fixture.faults(), expected);
}

#[test]
#[should_panic = "unknown annotation `//~ EROR E0119`"]
fn a_misspelt_annotation_is_not_skipped() {
    check("struct Unit; //~ EROR E0119");
}
