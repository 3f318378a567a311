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
#[should_panic = "unknown annotation `//~ EROR E0119`"]
fn a_misspelt_annotation_is_not_skipped() {
    check("struct Unit; //~ EROR E0119");
}
