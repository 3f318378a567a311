//! A crate graph that the caller describes, instead of Cargo.

use std::path::PathBuf;

use sinopia_source::{CfgOption, CrateInput, Input};

use super::config::Edition;

/// One crate of a graph for [`Host::with_crates`](crate::Host::with_crates).
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Crate {
    /// The name of the crate, as messages show it.
    pub name: String,
    /// The crate's root file, on disk or in [`Config::files`](crate::Config::files).
    pub root: PathBuf,
    /// The crate's edition.
    pub edition: Edition,
    /// The `cfg` options that are set in the crate, as `name` or `name="value"`.
    pub cfg: Vec<String>,
    /// For each dependency, the name by which this crate refers to it, and its index in the list of
    /// crates. A dependency must come before this crate in that list. The standard library is added
    /// automatically.
    pub dependencies: Vec<(String, usize)>,
    /// Whether queries report on this crate. At least one crate of a graph must be checked.
    pub is_checked: bool,
}

impl Crate {
    /// Creates a crate that has no `cfg` options and no dependencies, and is not checked.
    pub fn new(name: impl Into<String>, root: impl Into<PathBuf>, edition: Edition) -> Crate {
        let (name, root) = (name.into(), root.into());
        Crate { name, root, edition, cfg: Vec::new(), dependencies: Vec::new(), is_checked: false }
    }
}

pub(super) fn to_input(crates: &[Crate]) -> Input {
    let inputs = crates.iter().map(|krate| CrateInput {
        name: krate.name.clone(),
        root: krate.root.clone(),
        edition: krate.edition.to_syntax(),
        cfg: krate.cfg.iter().map(|it| CfgOption::parse(it)).collect(),
        dependencies: krate.dependencies.clone(),
        is_checked: krate.is_checked,
    });
    Input::Crates(inputs.collect())
}
