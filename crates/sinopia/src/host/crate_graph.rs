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

pub(super) fn input(crates: &[Crate]) -> Input {
    let given = crates.iter().map(|it| CrateInput {
        name: it.name.clone(),
        root: it.root.clone(),
        edition: it.edition.of_parser(),
        cfg: it.cfg.iter().map(|it| CfgOption::parse(it)).collect(),
        dependencies: it.dependencies.clone(),
        is_checked: it.is_checked,
    });
    Input::Crates(given.collect())
}
