//! What a folder is to hold.

use std::borrow::Cow;
use std::collections::BTreeMap;
use std::path::{Component, Path, PathBuf};

use sha2::{Digest, Sha256};
use sinopia::{TranslatedCrate, Translation};
use walkdir::{DirEntry, WalkDir};

use super::record::RECORD;
use crate::outcome::Failure;

pub(super) enum Content {
    Text(String),
    /// A copy of this file.
    Copy(PathBuf),
}

impl Content {
    pub(super) fn bytes(&self) -> Result<Cow<'_, [u8]>, Failure> {
        match self {
            Content::Text(text) => Ok(text.as_bytes().into()),
            Content::Copy(path) => std::fs::read(path)
                .map(Cow::from)
                .map_err(|cause| Failure::Read { path: path.clone(), cause }),
        }
    }
}

/// Files by their paths in a folder.
#[derive(Default)]
pub(crate) struct Contents {
    pub(super) files: BTreeMap<PathBuf, Content>,
    /// The user's files that they are made from.
    pub(super) sources: Vec<PathBuf>,
}

impl Contents {
    pub(crate) fn add_text(&mut self, path: impl Into<PathBuf>, text: String) {
        self.files.insert(path.into(), Content::Text(text));
    }

    /// Adds the user's file `source`, translated if it needs to be.
    pub(crate) fn add_source(&mut self, path: PathBuf, source: &Path, translation: &Translation) {
        let translated = translation.files.binary_search_by(|it| it.path.as_path().cmp(source));
        let content = translated.map_or_else(
            |_| Content::Copy(source.to_owned()),
            |it| Content::Text(translation.files[it].text.clone()),
        );
        self.files.insert(path, content);
        self.sources.push(source.to_owned());
    }
}

/// The SHA-256 of `bytes`, in hexadecimal.
pub(crate) fn digest(bytes: impl AsRef<[u8]>) -> String {
    Sha256::digest(bytes).iter().map(|it| format!("{it:02x}")).collect()
}

/// The files that rustc may read for `krate`. If their names are not all known, that is every file
/// of its package.
pub(crate) fn source_files(krate: &TranslatedCrate) -> Result<Vec<PathBuf>, Failure> {
    // A file that only disabled code includes need not exist.
    let mut files: Vec<_> = krate.sources.iter().filter(|it| it.is_file()).cloned().collect();
    if let Some(folder) =
        krate.package.as_deref().or(krate.root.parent()).filter(|_| krate.has_computed_paths)
    {
        files.extend(files_under(folder)?);
    }
    Ok(files)
}

/// The files under `folder`, except those of version control, of builds and of `emit`. Links are
/// followed, unless they are broken or lead in a circle.
pub(super) fn files_under(folder: &Path) -> Result<Vec<PathBuf>, Failure> {
    let is_wanted = |entry: &DirEntry| {
        let is_output = || ["CACHEDIR.TAG", RECORD].iter().any(|it| entry.path().join(it).exists());
        let is_target =
            || entry.file_name() == "target" && entry.path().with_file_name("Cargo.toml").exists();
        let is_versioning =
            [".git", ".hg", ".jj", ".svn"].iter().any(|it| entry.file_name() == *it);
        entry.depth() == 0
            || !(is_versioning || (entry.file_type().is_dir() && (is_output() || is_target())))
    };
    let mut files = Vec::new();
    for entry in WalkDir::new(folder).follow_links(true).into_iter().filter_entry(is_wanted) {
        match entry {
            Ok(entry) => files.extend(entry.file_type().is_file().then(|| entry.into_path())),
            Err(error)
                if error.loop_ancestor().is_some()
                    || error.path().is_some_and(Path::is_symlink) => {}
            Err(error) => {
                let path = error.path().unwrap_or(folder).to_owned();
                return Err(Failure::Read { path, cause: error.into() });
            }
        }
    }
    Ok(files)
}

/// The deepest folder that contains all of `folders`.
pub(super) fn common_ancestor<'a>(folders: impl IntoIterator<Item = &'a Path>) -> PathBuf {
    let shared = |ancestor: PathBuf, folder: PathBuf| {
        ancestor
            .components()
            .zip(folder.components())
            .take_while(|(a, b)| a == b)
            .map(|(it, _)| it)
            .collect()
    };
    folders.into_iter().map(Path::to_owned).reduce(shared).unwrap_or_default()
}

/// `path` without its `.` and `..`.
pub(super) fn normalize(path: &Path) -> PathBuf {
    let mut normal = PathBuf::new();
    for component in path.components() {
        match component {
            Component::CurDir => {}
            Component::ParentDir => _ = normal.pop(),
            _ => normal.push(component),
        }
    }
    normal
}

/// `path` as a manifest writes it, with `/` on every system.
pub(super) fn portable(path: &Path) -> String {
    let parts: Vec<_> = path.iter().map(|it| it.to_string_lossy()).collect();
    if parts.is_empty() { ".".to_owned() } else { parts.join("/") }
}
