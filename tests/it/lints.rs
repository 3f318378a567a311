//! Lint levels from the configuration. `cases/items/lint-levels.rs` has those from attributes.

use sinopia::{Level, LintLevel};

use crate::support::Fixture;

/// The level of each diagnostic for one impl that depends on a lifetime.
fn levels(attribute: &str, flags: &[LintLevel]) -> Vec<Level> {
    let text = format!(
        "
        #![feature(specialization)]
        trait Keep {{}}
        impl<T> Keep for T {{}}
        {attribute}
        impl Keep for &'static u8 {{}}
        "
    );
    let flags = flags.iter().map(|it| ("lifetime_dependent_specialization".to_owned(), *it));
    let snapshot = Fixture::new(&text).with(|config| config.lints.extend(flags)).snapshot();
    snapshot.diagnostics().unwrap().iter().map(|it| it.level).collect()
}

#[test]
fn the_last_flag_wins() {
    assert_eq!(levels("", &[]), [Level::Error]);
    assert_eq!(levels("", &[LintLevel::Warn]), [Level::Warning]);
    assert_eq!(levels("", &[LintLevel::Deny, LintLevel::Allow]), []);
    assert_eq!(levels("", &[LintLevel::Allow, LintLevel::Deny]), [Level::Error]);
}

#[test]
fn an_attribute_wins_over_a_flag() {
    let attribute = "#[warn(lifetime_dependent_specialization)]";
    assert_eq!(levels(attribute, &[LintLevel::Allow]), [Level::Warning]);
    assert_eq!(levels(attribute, &[LintLevel::Deny]), [Level::Warning]);
}
