//! The text of a baseline file.
//!
//! Users keep these files, so a change to their fields, or to how `identity` spells an impl, needs
//! a new version, and the older ones must stay readable.

use std::collections::BTreeSet;
use std::fmt;
use std::str::FromStr;

use serde::{Deserialize, Serialize};

use super::{Baseline, Class, Identity, Review, WitnessRecord};
use crate::data::Error;

/// The version of the format that is written, and the newest that can be read.
const VERSION: u64 = 1;

/// A baseline file.
#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct Document {
    version: u64,
    impls: Vec<ImplRecord>,
}

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct ImplRecord {
    #[serde(rename = "crate")]
    crate_name: String,
    #[serde(rename = "trait")]
    trait_path: String,
    header: String,
    #[serde(rename = "where", default, skip_serializing_if = "BTreeSet::is_empty")]
    bounds: BTreeSet<String>,
    class: Class,
    #[serde(default, skip_serializing_if = "BTreeSet::is_empty")]
    reasons: BTreeSet<String>,
    #[serde(default, skip_serializing_if = "BTreeSet::is_empty")]
    witnesses: BTreeSet<WitnessRecord>,
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    never_runs: bool,
}

impl fmt::Display for Baseline {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let impls = self.reviews.clone().into_iter().map(|(identity, review)| {
            let Identity { crate_name, trait_path, header, bounds } = identity;
            let Review { class, reasons, witnesses, never_runs } = review;
            ImplRecord {
                crate_name,
                trait_path,
                header,
                bounds,
                class,
                reasons,
                witnesses,
                never_runs,
            }
        });
        let document = Document { version: VERSION, impls: impls.collect() };
        writeln!(f, "{}", serde_json::to_string_pretty(&document).map_err(|_| fmt::Error)?)
    }
}

impl FromStr for Baseline {
    type Err = Error;

    /// Reads the text of a baseline file, which may have a byte-order mark and `\r\n` line ends.
    fn from_str(text: &str) -> Result<Baseline, Error> {
        let error = |message: String| Error::Baseline { message };
        let damaged = |cause: serde_json::Error| error(format!("it is damaged: {cause}"));
        let text = text.strip_prefix('\u{feff}').unwrap_or(text);
        if text.trim().is_empty() {
            return Err(error("it is empty".to_owned()));
        }
        if let Some(line) = text.lines().position(|it| it.starts_with("<<<<<<<")) {
            return Err(error(format!("it has an unresolved merge conflict at line {}", line + 1)));
        }
        // The version is read first, because a newer format may differ in everything else.
        let value: serde_json::Value = serde_json::from_str(text).map_err(damaged)?;
        match value.get("version").and_then(serde_json::Value::as_u64) {
            Some(VERSION) => {}
            Some(version) if version > VERSION => {
                return Err(error(format!(
                    "its format version {version} is newer than {VERSION}, the latest that this Sinopia reads; upgrade Sinopia"
                )));
            }
            _ => {
                return Err(error(
                    "it has no valid `version`, so it is damaged or not a baseline".to_owned(),
                ));
            }
        }
        let document: Document = serde_json::from_str(text).map_err(damaged)?;
        Ok(Baseline::collect(document.impls.into_iter().map(|record| {
            let ImplRecord {
                crate_name,
                trait_path,
                header,
                bounds,
                class,
                reasons,
                witnesses,
                never_runs,
            } = record;
            (
                Identity { crate_name, trait_path, header, bounds },
                Review { class, reasons, witnesses, never_runs },
            )
        })))
    }
}
