//! Files as salsa inputs.
//!
//! A file is read when name resolution first asks for it, so no folder is ever scanned. A path that
//! does not exist is an input too, so creating the file later invalidates the queries that looked
//! for it.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use base_db::{FileId, FileText};
use indexmap::IndexMap;
use parking_lot::RwLock;
use rustc_hash::FxBuildHasher;
use salsa::{Durability, Setter};

use super::Db;
use super::path::absolute;
use crate::contents::{Contents, Mtime, Text};
use crate::preprocess::preprocess;

/// A file that the program refers to. It need not exist.
#[salsa::input(debug)]
pub struct File {
    #[returns(ref)]
    pub path: PathBuf,
    #[returns(copy)]
    pub id: FileId,
    /// A separate field from `contents`, so that an edit does not invalidate module resolution.
    #[returns(copy)]
    pub(crate) exists: bool,
    #[returns(ref)]
    pub(crate) contents: Contents,
}

impl File {
    pub fn of(db: &dyn Db, id: FileId) -> File {
        db.vfs().entry(id).file
    }

    /// The file at `path`, if it is in the database already. This never reads from disk.
    pub fn lookup(db: &dyn Db, path: &Path) -> Option<File> {
        let entries = db.vfs().entries.read();
        [path.to_owned(), absolute(path)]
            .into_iter()
            .find_map(|it| Some(entries.get(&Key::Path(it))?.file))
    }

    /// The file's text before preprocessing, with its default groups as written.
    pub fn text(self, db: &dyn Db) -> &str {
        self.contents(db).text()
    }

    /// Why the file could not be read, or `None` if it was.
    pub fn read_error(self, db: &dyn Db) -> Option<&str> {
        match self.contents(db) {
            Contents::Missing => Some("no such file"),
            Contents::Unreadable(cause) => Some(cause),
            Contents::Text(_) => None,
        }
    }

    /// A file that holds `text` and belongs to no crate, for the front end to parse.
    pub fn scratch(db: &dyn Db, text: &str) -> File {
        let contents = || (Origin::Memory, Contents::Text(Text::new(text)));
        db.vfs().get_or_insert(db, Key::Scratch(text.into()), Durability::HIGH, contents)
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
enum Key {
    Path(PathBuf),
    Scratch(Arc<str>),
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Entry {
    pub(crate) file: File,
    /// The text that the front end parses.
    pub(crate) preprocessed: FileText,
    pub(crate) durability: Durability,
    origin: Origin,
}

#[derive(Clone, Copy, Debug)]
enum Origin {
    Disk(Mtime),
    /// The text was supplied in memory, and the disk is ignored.
    Memory,
}

/// The files known so far. A [`FileId`] is a position in this list.
#[derive(Debug, Default)]
pub struct Vfs {
    entries: RwLock<IndexMap<Key, Entry, FxBuildHasher>>,
}

impl Vfs {
    pub(crate) fn entry(&self, id: FileId) -> Entry {
        self.entries.read()[id.index() as usize]
    }

    /// The file at the absolute, normalized `path`. It is read on the first request.
    pub(crate) fn load(&self, db: &dyn Db, path: &Path, durability: Durability) -> File {
        let read = || (Origin::Disk(Mtime::of(path)), Contents::read(path, durability));
        self.get_or_insert(db, Key::Path(path.to_owned()), durability, read)
    }

    fn get_or_insert(
        &self,
        db: &dyn Db,
        key: Key,
        durability: Durability,
        read: impl FnOnce() -> (Origin, Contents),
    ) -> File {
        if let Some(entry) = self.entries.read().get(&key) {
            return entry.file;
        }
        let (origin, contents) = read();
        let preprocessed = preprocess(contents.text(), durability);
        let path = match &key {
            Key::Path(path) => path.clone(),
            Key::Scratch(_) => PathBuf::from("<goal>"),
        };
        let mut entries = self.entries.write();
        let id = FileId::from_raw(u32::try_from(entries.len()).expect("fewer than 2^32 files"));
        let entry = entries.entry(key).or_insert_with(|| Entry {
            file: File::builder(path, id, contents != Contents::Missing, contents)
                .durability(durability)
                .new(db),
            preprocessed: FileText::builder(preprocessed, id).durability(durability).new(db),
            durability,
            origin,
        });
        entry.file
    }

    /// Sets the text of the file at `path`, overriding what is on disk. `None` makes the file count
    /// as missing.
    pub(crate) fn set(&self, db: &mut dyn Db, path: &Path, text: Option<&str>) {
        let contents = text.map_or(Contents::Missing, Contents::from_text);
        let from_memory = || (Origin::Memory, contents.clone());
        let file = self.get_or_insert(db, Key::Path(path.to_owned()), Durability::LOW, from_memory);
        self.replace(db, file, Origin::Memory, contents);
    }

    pub(crate) fn revert(&self, db: &mut dyn Db, path: &Path) {
        if let Some(file) = File::lookup(db, path) {
            self.reload(db, file);
        }
    }

    /// Reloads the files that changed on disk, and returns their paths. The standard library is
    /// assumed not to change.
    pub(crate) fn refresh(&self, db: &mut dyn Db) -> Vec<PathBuf> {
        let mut entries: Vec<_> = self.entries.read().values().copied().collect();
        entries.retain(|entry| {
            let may_differ = |mtime: Mtime| !mtime.is_unchanged(entry.file.path(db));
            entry.durability != Durability::HIGH
                && matches!(entry.origin, Origin::Disk(mtime) if may_differ(mtime))
                && self.reload(db, entry.file)
        });
        entries.iter().map(|it| it.file.path(db).clone()).collect()
    }

    fn reload(&self, db: &mut dyn Db, file: File) -> bool {
        let (path, durability) = (file.path(db), self.entry(file.id(db)).durability);
        let (origin, contents) = (Origin::Disk(Mtime::of(path)), Contents::read(path, durability));
        self.replace(db, file, origin, contents)
    }

    /// Sets the contents of `file`, and returns whether they changed. If they did not, no running
    /// query is cancelled.
    fn replace(&self, db: &mut dyn Db, file: File, origin: Origin, contents: Contents) -> bool {
        self.entries.write()[file.id(db).index() as usize].origin = origin;
        if *file.contents(db) == contents {
            return false;
        }
        let Entry { preprocessed, durability, .. } = self.entry(file.id(db));
        let exists = contents != Contents::Missing;
        if file.exists(db) != exists {
            file.set_exists(db).with_durability(durability).to(exists);
        }
        preprocessed
            .set_text(db)
            .with_durability(durability)
            .to(preprocess(contents.text(), durability));
        file.set_contents(db).with_durability(durability).to(contents);
        true
    }
}
