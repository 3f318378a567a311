//! The reasons that an overlap error gives.

use crate::support::Fixture;

/// Whether the one error of `text` blames an impl that another crate could add.
fn blames_another_crate(text: &str) -> bool {
    let diagnostics = Fixture::new(text).snapshot().diagnostics().unwrap();
    let [error] = &diagnostics[..] else { panic!("{diagnostics:#?}") };
    error.notes.iter().any(|it| it.text.contains("another crate"))
}

#[test]
fn a_bound_that_does_not_hold_yet_is_blamed_on_the_open_world() {
    let text = "trait Show {} impl<T: Iterator> Show for T {} impl Show for u8 {}";
    assert!(blames_another_crate(text));
}

#[test]
fn a_bound_that_holds_already_is_not() {
    let text = "trait Show {} impl<T: Copy> Show for T {} impl Show for u8 {}";
    assert!(!blames_another_crate(text));
}
