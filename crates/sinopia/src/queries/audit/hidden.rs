//! The code that may hold specializing impls, and that an audit cannot see.

use base_db::Crate;
use itertools::Itertools;
use serde::Serialize;
use sinopia_check::audit::{self as check, HiddenBy};
use sinopia_lower::locate;
use sinopia_source::Db;

use crate::data::Place;

/// The places in one crate that may hold specializing impls, and that an audit cannot see for one
/// and the same reason.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Hidden {
    /// The places, in source order. There is at least one.
    pub places: Vec<Place>,
    /// The name of the crate.
    #[serde(rename = "crate")]
    pub crate_name: String,
    /// What hides them.
    pub kind: HiddenKind,
    /// The `cfg` condition that is false, such as `feature = "nightly"`.
    pub condition: Option<String>,
    /// The flags of the `sinopia` command that would reveal the code, such as `--features nightly`.
    /// `None` if there are none, as for the code of another target.
    pub flags: Option<String>,
    /// All of this as a sentence about the first place.
    pub message: String,
}

/// What hides code from an audit.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum HiddenKind {
    /// A feature gate for specialization is off.
    Gate,
    /// A `cfg` disables impls, `default` items or the macros that write them.
    Cfg,
    /// The crate's build script did not run.
    BuildScript,
    /// A macro could not be expanded, or a file could not be read or parsed.
    Unexpanded,
    /// The header of an impl has a type that could not be resolved.
    Unresolved,
    /// An impl overlaps another, and neither specializes the other.
    Conflict,
}

pub(super) fn in_crates(db: &dyn Db, crates: &[Crate]) -> Vec<Hidden> {
    let all = crates.iter().flat_map(|&krate| {
        check::hidden_impls(db, krate).into_iter().map(move |it| Hidden::of(db, krate, it))
    });
    // Cargo may build a crate twice.
    all.unique_by(|it| (it.places.clone(), it.message.clone())).collect()
}

impl Hidden {
    fn of(db: &dyn Db, krate: Crate, hidden: check::Hidden) -> Hidden {
        let check::Hidden { by, spans, condition, flags } = hidden;
        let places: Vec<_> = spans.iter().map(|it| Place::of(db, *it)).sorted().collect();
        let here = match places.len() {
            1 => "here".to_owned(),
            2 => "here and in 1 other place".to_owned(),
            n => format!("here and in {} other places", n - 1),
        };
        let crate_name = locate::crate_name(db, krate).to_owned();
        let cfg = condition.as_deref().unwrap_or_default();
        let (kind, cause) = match by {
            HiddenBy::Gate(gate) if condition.is_some() => (
                HiddenKind::Gate,
                format!(
                    "`{crate_name}` turns on `feature({})` only under `cfg({cfg})`, which is false",
                    gate.name()
                ),
            ),
            HiddenBy::Gate(gate) => (
                HiddenKind::Gate,
                format!(
                    "there are `default` items {here}, but no impl can specialize them without `feature({})`",
                    gate.name()
                ),
            ),
            HiddenBy::Cfg => (
                HiddenKind::Cfg,
                format!(
                    "`cfg({cfg})` is false, and hides code that may take part in specialization, {here}"
                ),
            ),
            HiddenBy::BuildScript => (
                HiddenKind::BuildScript,
                format!(
                    "the build script of `{crate_name}` did not run, and its `cfg` options and files may add specializing impls"
                ),
            ),
            HiddenBy::Gap => (
                HiddenKind::Unexpanded,
                format!(
                    "a macro that was not expanded, or a file that could not be read or parsed, may hold specializing impls, {here}"
                ),
            ),
            HiddenBy::Conflict => (
                HiddenKind::Conflict,
                format!(
                    "an impl overlaps another without specializing it, {here}; `sinopia check` reports the error"
                ),
            ),
            HiddenBy::Unresolved => (
                HiddenKind::Unresolved,
                format!(
                    "an impl of a specialized trait is left out because a type in its header is unknown, {here}"
                ),
            ),
        };
        let message = match (&flags, &condition) {
            (Some(flags), _) => format!("{cause}; pass `{flags}` to turn it on"),
            (None, Some(_)) => format!("{cause}; no flag turns it on in this build"),
            (None, None) => cause,
        };
        Hidden { places, crate_name, kind, condition, flags, message }
    }
}
