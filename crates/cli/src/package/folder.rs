//! Brings a folder to given contents.
//!
//! Each run compares every file, and replaces one that differs in a single step. So a file that has
//! not changed keeps its time, and nothing that an interrupted run has left is trusted.

use std::fs::{self, File};
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use serde::Serialize;
use walkdir::WalkDir;

use super::contents::{Content, Contents, digest, portable};
use super::record::{RECORD, Record};
use crate::outcome::Failure;

/// How the name of a file starts until it is complete.
const UNFINISHED: &str = ".sinopia-unfinished-";

/// What building the output adds to it.
const BUILD_PRODUCTS: [&str; 2] = ["target", "Cargo.lock"];

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Change {
    Written,
    Unchanged,
}

/// Keeps other runs of Sinopia from changing a folder, until it is dropped.
pub(crate) struct Lock {
    _file: File,
}

impl Lock {
    pub(crate) fn exclusive(folder: &Path) -> Result<Lock, Failure> {
        Lock::take(folder, File::lock)
    }

    pub(crate) fn shared(folder: &Path) -> Result<Lock, Failure> {
        Lock::take(folder, File::lock_shared)
    }

    fn take(folder: &Path, lock: fn(&File) -> io::Result<()>) -> Result<Lock, Failure> {
        let path = folder.join(".sinopia-lock");
        let file = fs::create_dir_all(folder)
            .and_then(|()| File::options().append(true).create(true).open(&path));
        // As for Cargo, a file system without locks is used without them.
        let file =
            file.inspect(|it| _ = lock(it)).map_err(|cause| Failure::Write { path, cause })?;
        Ok(Lock { _file: file })
    }
}

/// Makes `folder`, which is Sinopia's own, hold just `contents`.
pub(crate) fn overwrite(folder: &Path, contents: &Contents) -> Result<(), Failure> {
    let present = list(folder, &[])?;
    write(folder, contents, &present).map(drop)
}

/// The same for a folder that the user named. It is refused unless all that it holds is earlier
/// output, as that was written. Returns what happened to each file.
pub(crate) fn write_output(
    folder: &Path,
    contents: &Contents,
) -> Result<Vec<(PathBuf, Change)>, Failure> {
    let refuse = |cause: String| Failure::ForeignFolder { path: folder.to_owned(), cause };
    if folder.symlink_metadata().is_ok() && !folder.is_dir() {
        return Err(refuse("it is not a folder".to_owned()));
    }
    let real = folder.canonicalize().ok();
    let is_inside = |source: &&PathBuf| {
        real.as_ref()
            .zip(source.canonicalize().ok())
            .is_some_and(|(folder, it)| it.starts_with(folder))
    };
    if let Some(source) = contents.sources.iter().find(is_inside) {
        return Err(refuse(format!("it holds the source file `{}`", source.display())));
    }
    let earlier = Record::read(folder).map_err(refuse)?;
    let mut present = list(folder, if earlier.is_some() { &BUILD_PRODUCTS } else { &[] })?;
    present.retain(|it| it != Path::new(RECORD));
    let mut record = earlier.unwrap_or_else(Record::new);
    for path in present.iter().filter(|it| !is_unfinished(it)) {
        let (name, full) = (portable(path), folder.join(path));
        let Some(digests) = record.files.get(&name).filter(|_| !full.is_symlink()) else {
            return Err(refuse(format!("it holds `{name}`, which is not Sinopia's output")));
        };
        let bytes = fs::read(&full).map_err(|cause| Failure::Read { path: full, cause })?;
        if !digests.contains(&digest(bytes)) {
            return Err(refuse(format!("`{name}` was changed after Sinopia wrote it")));
        }
    }

    let mut finished = Record::new();
    for (path, content) in &contents.files {
        let digest = digest(content.bytes()?);
        record.files.entry(portable(path)).or_default().insert(digest.clone());
        finished.files.insert(portable(path), [digest].into());
    }
    // Until all files are written, the record accepts both the old and the new of each.
    write_file(&folder.join(RECORD), &Content::Text(record.to_json()))?;
    let changes = write(folder, contents, &present)?;
    write_file(&folder.join(RECORD), &Content::Text(finished.to_json()))?;
    Ok(changes)
}

fn is_unfinished(path: &Path) -> bool {
    path.file_name().is_some_and(|it| it.to_string_lossy().starts_with(UNFINISHED))
}

/// All in `folder` but its folders and what is `ignored`, relative to it.
fn list(folder: &Path, ignored: &[&str]) -> Result<Vec<PathBuf>, Failure> {
    let walk = WalkDir::new(folder).min_depth(1).sort_by_file_name().into_iter();
    let entries = walk.filter_entry(|entry| {
        entry.depth() > 1 || ignored.iter().all(|it| entry.file_name() != *it)
    });
    let paths = entries.filter(|_| folder.exists()).filter_map(|entry| match entry {
        Ok(entry) if entry.file_type().is_dir() => None,
        Ok(entry) => entry.path().strip_prefix(folder).ok().map(|it| Ok(it.to_owned())),
        Err(error) => Some(Err(Failure::Read { path: folder.to_owned(), cause: error.into() })),
    });
    paths.collect()
}

/// Removes those of the `present` files that `contents` lacks, and writes the others.
fn write(
    folder: &Path,
    contents: &Contents,
    present: &[PathBuf],
) -> Result<Vec<(PathBuf, Change)>, Failure> {
    for stale in present.iter().filter(|it| !contents.files.contains_key(*it)) {
        let path = folder.join(stale);
        fs::remove_file(&path).map_err(|cause| Failure::Write { path, cause })?;
        // This fails at the first folder that still has something in it.
        let mut parents = stale.ancestors().skip(1).filter(|it| *it != Path::new(""));
        _ = parents.try_for_each(|it| fs::remove_dir(folder.join(it)));
    }
    let files = contents.files.iter().map(|(path, content)| {
        let path = folder.join(path);
        write_file(&path, content).map(|it| (path, it))
    });
    files.collect()
}

fn write_file(path: &Path, content: &Content) -> Result<Change, Failure> {
    let bytes = content.bytes()?;
    if fs::read(path).is_ok_and(|it| it == *bytes) {
        return Ok(Change::Unchanged);
    }
    let replace = || {
        let folder = path.parent().unwrap_or(Path::new("."));
        fs::create_dir_all(folder)?;
        // Opened as any new file is, so that it is not private to the user, as a temporary file would be.
        let mut file = tempfile::Builder::new()
            .prefix(UNFINISHED)
            .make_in(folder, |it| File::create_new(it))?;
        file.write_all(&bytes)?;
        #[cfg(unix)]
        if let Content::Copy(source) = content {
            file.as_file().set_permissions(fs::metadata(source)?.permissions())?;
        }
        file.persist(path).map_err(|it| it.error)
    };
    replace()
        .map(|_| Change::Written)
        .map_err(|cause| Failure::Write { path: path.to_owned(), cause })
}
