//! Files as salsa inputs.
//!
//! A file is read when name resolution first asks for it, so no folder is ever scanned. A path
//! that turned out not to exist is an input too: creating the file later invalidates whoever asked.

use std::io::ErrorKind;
use std::path::{Component, Path, PathBuf};
use std::sync::Arc;

use base_db::{FileId, FileText};
use indexmap::IndexMap;
use parking_lot::RwLock;
use rustc_hash::FxBuildHasher;
use salsa::{Durability, Setter};

use crate::text::Text;
use crate::{Db, groups, stdlib};

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Contents {
    Missing,
    Unreadable(String),
    Text(Text),
}

impl Contents {
    fn read(path: &Path) -> Contents {
        if let Some(model) = stdlib::model_file(path) {
            return model.map_or(Contents::Missing, |it| Contents::Text(Text::new(it)));
        }
        match std::fs::read(path) {
            Ok(bytes) => Text::decode(&bytes).map_or_else(Contents::Unreadable, Contents::Text),
            Err(error)
                if matches!(error.kind(), ErrorKind::NotFound | ErrorKind::NotADirectory) =>
            {
                Contents::Missing
            }
            Err(error) => Contents::Unreadable(error.to_string()),
        }
    }

    fn text(&self) -> &str {
        match self {
            Contents::Text(it) => &it.text,
            Contents::Missing | Contents::Unreadable(_) => "",
        }
    }
}

/// A path that the program mentions.
#[salsa::input(debug)]
pub struct File {
    #[returns(ref)]
    pub path: PathBuf,
    #[returns(copy)]
    pub id: FileId,
    /// Apart from the contents, so that an edit does not disturb module resolution.
    #[returns(copy)]
    pub(crate) exists: bool,
    #[returns(ref)]
    pub(crate) contents: Contents,
}

impl File {
    pub fn of(db: &dyn Db, id: FileId) -> File {
        db.vfs().entry(id).file
    }

    /// The file at `path`, if the program has mentioned it.
    pub fn known(db: &dyn Db, path: &Path) -> Option<File> {
        let entries = db.vfs().entries.read();
        [path.to_owned(), absolute(path)]
            .into_iter()
            .find_map(|it| Some(entries.get(&Key::Path(it))?.file))
    }

    /// Its text as written, default groups included.
    pub fn text(self, db: &dyn Db) -> &str {
        self.contents(db).text()
    }

    /// Why it has no text, if it has none.
    pub fn problem(self, db: &dyn Db) -> Option<&str> {
        match self.contents(db) {
            Contents::Missing => Some("no such file"),
            Contents::Unreadable(cause) => Some(cause),
            Contents::Text(_) => None,
        }
    }

    /// A file that holds `text` and belongs to no crate, for the front end to parse.
    pub fn scratch(db: &dyn Db, text: &str) -> File {
        let contents = || Contents::Text(Text::new(text));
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
    /// What the front end parses: the text with its default groups masked.
    pub(crate) masked: FileText,
    pub(crate) durability: Durability,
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

    /// The file at the absolute, normalized `path`.
    pub(crate) fn load(&self, db: &dyn Db, path: &Path, durability: Durability) -> File {
        self.get_or_insert(db, Key::Path(path.to_owned()), durability, || Contents::read(path))
    }

    fn get_or_insert(
        &self,
        db: &dyn Db,
        key: Key,
        durability: Durability,
        contents: impl FnOnce() -> Contents,
    ) -> File {
        if let Some(entry) = self.entries.read().get(&key) {
            return entry.file;
        }
        let contents = contents();
        let masked = triomphe::Arc::from(&*groups::mask(contents.text()));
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
            masked: FileText::builder(masked, id).durability(durability).new(db),
            durability,
        });
        entry.file
    }

    /// Replaces the file at `path`, whatever is on disk. `None` deletes it.
    pub(crate) fn set(&self, db: &mut dyn Db, path: &Path, text: Option<&str>) {
        let contents = text.map_or(Contents::Missing, |it| Contents::Text(Text::new(it)));
        let file = self
            .get_or_insert(db, Key::Path(path.to_owned()), Durability::LOW, || contents.clone());
        if *file.contents(db) == contents {
            return;
        }
        let Entry { masked, durability, .. } = self.entry(file.id(db));
        if file.exists(db) != text.is_some() {
            file.set_exists(db).with_durability(durability).to(text.is_some());
        }
        masked
            .set_text(db)
            .with_durability(durability)
            .to(triomphe::Arc::from(&*groups::mask(contents.text())));
        file.set_contents(db).with_durability(durability).to(contents);
    }
}

/// `path` from the root, without `.` and `..`. Links are not followed, so the file need not exist.
pub fn absolute(path: &Path) -> PathBuf {
    normalize(&std::path::absolute(path).unwrap_or_else(|_| path.to_owned()))
}

pub(crate) fn normalize(path: &Path) -> PathBuf {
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
