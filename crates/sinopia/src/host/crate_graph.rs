//! A crate graph that the caller describes.

use std::path::PathBuf;

use sinopia_source::{CfgOption, CrateInput, Input};

use super::config::Edition;

/// One crate of a graph for [`Host::with_crates`](crate::Host::with_crates).
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Crate {
    /// What messages call it.
    pub name: String,
    /// Its root file, on disk or in [`Config::files`](crate::Config::files).
    pub root: PathBuf,
    /// Its edition.
    pub edition: Edition,
    /// The options that are set in it, as `name` or `name="value"`.
    pub cfg: Vec<String>,
    /// The name under which it uses each dependency, and that crate's position in the graph, which
    /// must be before its own. The standard library is implied.
    pub dependencies: Vec<(String, usize)>,
    /// Whether to report on it. At least one crate of a graph must be checked.
    pub is_checked: bool,
}

impl Crate {
    /// A crate with no options and no dependencies, which is not checked.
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
