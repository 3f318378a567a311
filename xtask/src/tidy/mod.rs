//! `cargo xtask tidy`: checks that each crate's listing is short, and that its top-level modules
//! do not depend on each other in a cycle.
//!
//! The check reads syntax only. It expands no macro and evaluates no `cfg`, so unit tests count
//! like other code.

mod graph;
mod methods;
mod modules;
mod paths;
mod root;

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};
use itertools::Itertools;

use graph::ModuleGraph;

/// How many files and folders a crate's `src/` may hold.
const MAX_ENTRIES: usize = 13;

/// Check that no crate has a cycle between its top-level modules, or a crowded `src/`
#[derive(clap::Args)]
pub(crate) struct Tidy {
    /// The folder that holds `crates/` and `xtask/` [default: this workspace]
    root: Option<PathBuf>,
}

impl Tidy {
    pub(crate) fn run(self) -> Result<()> {
        let workspace =
            self.root.unwrap_or_else(|| [env!("CARGO_MANIFEST_DIR"), ".."].iter().collect());
        let mut packages = entries(&workspace.join("crates"))?;
        packages.push(workspace.join("xtask"));
        let mut problems = Vec::new();
        for src in packages.iter().map(|it| it.join("src")).filter(|it| it.is_dir()) {
            problems.extend(check_package(&workspace, src.strip_prefix(&workspace)?)?);
        }
        for problem in &problems {
            println!("{problem}\n");
        }
        ensure!(problems.is_empty(), "problems found: {}", problems.len());
        Ok(())
    }
}

/// Describes what is wrong in the folder `src`, which is relative to `workspace`.
fn check_package(workspace: &Path, src: &Path) -> Result<Vec<String>> {
    let mut problems = Vec::new();
    let count = entries(&workspace.join(src))?.len();
    if count > MAX_ENTRIES {
        problems
            .push(format!("{}: {count} entries, and the limit is {MAX_ENTRIES}", src.display()));
    }
    for root_file in ["lib.rs", "main.rs"].map(|it| src.join(it)) {
        if !workspace.join(&root_file).is_file() {
            continue;
        }
        let modules = modules::load(workspace, &root_file)?;
        let dependencies =
            root::dependencies(&modules).into_iter().chain(methods::dependencies(&modules));
        for cycle in ModuleGraph::new(dependencies).cycles() {
            let names = cycle.iter().chain(cycle.first()).map(|it| it.from).join(" -> ");
            problems.push(format!(
                "{}: cycle {names}\n  {}",
                src.display(),
                cycle.iter().join("\n  ")
            ));
        }
    }
    Ok(problems)
}

fn entries(folder: &Path) -> Result<Vec<PathBuf>> {
    let listing =
        fs::read_dir(folder).with_context(|| format!("cannot read {}", folder.display()))?;
    let mut paths: Vec<_> = listing.map_ok(|it| it.path()).try_collect()?;
    paths.sort();
    Ok(paths)
}
