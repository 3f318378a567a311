//! The copy of a Cargo project, with its translated files.
//!
//! The copy has the whole workspace and all its path dependencies, in the same places relative to
//! each other. If some of that is outside the workspace's folder, the copy starts at the folder that
//! contains it all, and gets its root manifest there.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use cargo_metadata::Metadata;
use sinopia::{TranslatedCrate, Translation};

use super::cargo::metadata;
use super::contents::{Contents, common_ancestor, files_under, source_files};
use super::manifest::Manifest;
use crate::outcome::Failure;

/// The files that apply to a build only if they are at the root of the workspace, or above it.
const ROOT_FILES: [&str; 5] =
    ["Cargo.lock", ".cargo/config.toml", ".cargo/config", "rust-toolchain.toml", "rust-toolchain"];

pub(crate) fn workspace(
    project: &Metadata,
    translation: &Translation,
) -> Result<Contents, Failure> {
    let root = project.workspace_root.as_std_path();
    let members: Vec<_> = project
        .packages
        .iter()
        .filter_map(|it| it.manifest_path.parent())
        .map(PathBuf::from)
        .collect();
    let mut manifests =
        local_manifests(members.iter().cloned().chain([root.to_owned()]).collect())?;
    let mut files = Vec::new();
    for krate in &translation.crates {
        match krate.package.as_ref().is_some_and(|it| manifests.contains_key(it)) {
            true => files.extend(source_files(krate)?),
            false => check_is_buildable(krate, translation)?,
        }
    }
    let is_outermost =
        |folder: &&PathBuf| !folder.ancestors().skip(1).any(|it| manifests.contains_key(it));
    for folder in manifests.keys().filter(is_outermost) {
        files.extend(files_under(folder)?);
    }
    // A build script's output is made again.
    files.retain(|it| !it.starts_with(&project.target_directory));

    let base = common_ancestor(files.iter().filter_map(|it| it.parent()));
    let place = |path: &Path| path.strip_prefix(&base).unwrap_or(path).to_owned();
    let mut contents = Contents::default();
    files.iter().for_each(|it| contents.add_source(place(it), it, translation));
    if base != root {
        if manifests.contains_key(&base) {
            let message = format!(
                "the project depends on the package in `{}`, which contains it, and `emit` cannot lay that out",
                base.display()
            );
            return Err(Failure::Usage(message + "; make the project a member of that workspace"));
        }
        for name in ROOT_FILES.into_iter().filter(|it| root.join(it).is_file()) {
            contents.files.remove(&place(&root.join(name)));
            contents.add_source(name.into(), &root.join(name), translation);
        }
        let hoisted = manifests.get_mut(root).map(|it| it.hoist(&base));
        manifests.extend(hoisted.map(|it| (base.clone(), it)));
    }
    let is_stranger =
        |folder: &&PathBuf| **folder != base && *folder != root && !members.contains(folder);
    let strangers: Vec<_> = manifests.keys().filter(is_stranger).cloned().collect();
    for (folder, manifest) in &mut manifests {
        manifest.rebase(folder);
        if *folder == base && (base != root || !manifest.is_workspace()) {
            manifest.close_workspace(&strangers);
        }
        let path = place(&folder.join("Cargo.toml"));
        // What is left of a virtual manifest, once its workspace has moved, is no manifest.
        if folder == root && base != root && !members.contains(folder) {
            contents.files.remove(&path);
        } else {
            contents.add_text(path, manifest.text());
        }
    }
    Ok(contents)
}

/// The manifests in `folders`, and those of all their path dependencies, by folder.
fn local_manifests(mut folders: Vec<PathBuf>) -> Result<BTreeMap<PathBuf, Manifest>, Failure> {
    let (mut manifests, own) = (BTreeMap::new(), folders.clone());
    while let Some(folder) = folders.pop() {
        let path = folder.join("Cargo.toml");
        // Cargo never looks for the development dependencies of a dependency.
        if manifests.contains_key(&folder) || !path.is_file() {
            continue;
        }
        let mut manifest = Manifest::read(&path)?;
        folders.extend(manifest.path_dependencies());
        if !own.contains(&folder) && manifest.inherits() {
            folders.push(metadata(&path, &[])?.workspace_root.into());
        }
        manifests.insert(folder, manifest);
    }
    Ok(manifests)
}

/// A dependency from a registry or a repository is not copied, so rustc must accept it as it is.
fn check_is_buildable(krate: &TranslatedCrate, translation: &Translation) -> Result<(), Failure> {
    let is_changed =
        krate.sources.iter().any(|source| translation.files.iter().any(|it| it.path == *source));
    let only_specializes = krate.uses_specialization && krate.gates.len() == 1;
    if is_changed && !only_specializes {
        return Err(Failure::Usage(format!(
            "the dependency `{}` needs translating, and `emit` copies only path dependencies; \
             depend on it by path, or build with `cargo sinopia build`",
            krate.name
        )));
    }
    Ok(())
}
