//! The list of files by which `emit` recognizes its own output.

use std::collections::{BTreeMap, BTreeSet};
use std::io::ErrorKind;
use std::path::Path;

use serde::{Deserialize, Serialize};

/// The name of the record, in the folder that it describes.
pub(super) const RECORD: &str = ".sinopia-output.json";

const VERSION: u64 = 1;

#[derive(Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(super) struct Record {
    version: u64,
    /// The SHA-256 of each file. While a run is under way, a file has two: the old and the new.
    pub(super) files: BTreeMap<String, BTreeSet<String>>,
}

impl Record {
    pub(super) fn new() -> Record {
        Record { version: VERSION, files: BTreeMap::new() }
    }

    /// The record in `folder`, if there is one. The error says why it cannot be used.
    pub(super) fn read(folder: &Path) -> Result<Option<Record>, String> {
        #[derive(Deserialize)]
        struct Versioned {
            version: u64,
        }

        let text = match std::fs::read_to_string(folder.join(RECORD)) {
            Err(error) if error.kind() == ErrorKind::NotFound => return Ok(None),
            outcome => outcome.map_err(|error| format!("`{RECORD}` cannot be read: {error}"))?,
        };
        let damaged = |error: serde_json::Error| format!("`{RECORD}` is damaged: {error}");
        match serde_json::from_str::<Versioned>(&text).map_err(damaged)?.version {
            VERSION => serde_json::from_str(&text).map(Some).map_err(damaged),
            version => Err(format!(
                "`{RECORD}` has version {version}, and this Sinopia knows only version {VERSION}"
            )),
        }
    }

    pub(super) fn to_json(&self) -> String {
        serde_json::to_string_pretty(self).expect("it has only strings as keys") + "\n"
    }
}
