//! What the command tells the wrapper, through the environment. Both are the same program, so
//! nothing here has to suit another version.

use std::path::{Component, Path, PathBuf};

use serde::{Deserialize, Serialize};

use crate::package::digest;

/// The variable that holds a [`Build`], as JSON.
pub(super) const BUILD_VAR: &str = "SINOPIA_BUILD";

/// What is the same for all crates of a build.
#[derive(Serialize, Deserialize)]
pub(super) struct Build {
    /// The folder that has the overlay and its lock.
    pub(super) folder: PathBuf,
    /// What the overlay's stamp file holds, unless another run has rewritten the overlay.
    pub(super) stamp: String,
    /// The user's own wrapper and rustdoc, which ours stand in front of.
    pub(super) wrapper: Option<PathBuf>,
    pub(super) rustdoc: Option<PathBuf>,
}

impl Build {
    pub(super) fn overlay(&self) -> PathBuf {
        self.folder.join("overlay")
    }
}

/// The name of the stamp file in the overlay.
pub(super) const STAMP: &str = "stamp";

/// How one translated crate is compiled.
#[derive(Serialize, Deserialize)]
pub(super) struct Unit {
    /// The user's root file.
    pub(super) root: PathBuf,
    pub(super) uses_specialization: bool,
    pub(super) cfg: Vec<String>,
    /// The folder that paths in messages are relative to, if that is not Cargo's choice.
    pub(super) shown_from: Option<PathBuf>,
}

/// The variable that holds the [`Unit`] of the crate at `root`, as JSON, if that is translated.
/// Each crate has its own, so that Cargo can rebuild just the crate whose variable has changed.
pub(super) fn unit_var(root: &Path) -> String {
    let real = root.canonicalize().unwrap_or_else(|_| root.to_owned());
    format!("SINOPIA_UNIT_{}", &digest(real.as_os_str().as_encoded_bytes())[..16])
}

/// Where the overlay has the user's file or folder `path`, which is absolute.
pub(super) fn in_overlay(path: &Path) -> PathBuf {
    let parts = path.components().filter_map(|part| match part {
        Component::Prefix(drive) => {
            Some(drive.as_os_str().to_string_lossy().replace([':', '\\', '?'], "").into())
        }
        Component::Normal(name) => Some(name.to_owned()),
        _ => None,
    });
    std::iter::once("files".into()).chain(parts).collect()
}
