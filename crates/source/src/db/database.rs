//! The salsa database.

use std::fmt;
use std::path::{Path, PathBuf};

use base_db::{
    AnchoredPath, CratesMap, FileId, FileSourceRootInput, FileText, Nonce, SourceDatabase,
    SourceRoot, SourceRootId, SourceRootInput,
};
use salsa::Durability;
use syntax::TextSize;
use triomphe::Arc;

use super::location::Position;
use super::overflow::{ExpansionCounter, ExpansionOverflow};
use super::path::{absolute, normalize};
use super::vfs::{File, Vfs};

/// The front end's database, extended with Sinopia's files.
#[salsa::db]
pub trait Db: SourceDatabase {
    #[doc(hidden)]
    fn vfs(&self) -> &Vfs;

    /// A clone, for another thread.
    fn fork(&self) -> Database;
}

/// The salsa database. A clone shares all state, and may run queries on another thread. Changing an
/// input cancels the queries of all clones, and waits until they are dropped.
#[salsa::db]
#[derive(Clone)]
pub struct Database {
    storage: salsa::Storage<Self>,
    vfs: Arc<Vfs>,
    crates: Arc<CratesMap>,
    expansions: Arc<ExpansionCounter>,
    nonce: Nonce,
}

impl Default for Database {
    fn default() -> Database {
        let expansions = Arc::new(ExpansionCounter::default());
        let mut db = Database {
            expansions: expansions.clone(),
            storage: salsa::Storage::new(Some(Box::new(move |it| expansions.on_event(&it)))),
            vfs: Arc::default(),
            crates: Arc::default(),
            nonce: Nonce::new(),
        };
        hir_def::set_expand_proc_attr_macros(&mut db, false);
        hir_expand::proc_macro::ProcMacros::init_default(&db, Durability::HIGH);
        base_db::set_all_crates_with_durability(&mut db, [], Durability::HIGH);
        db
    }
}

impl Database {
    /// Sets the text of the file at `path`, overriding what is on disk. `None` makes the file count
    /// as missing.
    pub fn set_file(&mut self, path: &Path, text: Option<&str>) {
        self.vfs.clone().set(self, &absolute(path), text);
    }

    /// Undoes [`Database::set_file`], and reads the file at `path` from disk again.
    pub fn revert_file(&mut self, path: &Path) {
        self.vfs.clone().revert(self, &absolute(path));
    }

    /// Reloads the files that were read from disk and have changed there, and returns their paths.
    pub fn refresh(&mut self) -> Vec<PathBuf> {
        self.vfs.clone().refresh(self)
    }
}

impl fmt::Debug for Database {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Database").finish_non_exhaustive()
    }
}

#[salsa::db]
impl salsa::Database for Database {}

#[salsa::db]
impl Db for Database {
    fn vfs(&self) -> &Vfs {
        &self.vfs
    }

    fn fork(&self) -> Database {
        self.clone()
    }
}

/// rust-analyzer uses source roots to resolve paths and for its IDE features. The front end needs
/// them only in `resolve_path`, which is overridden below.
const NO_SOURCE_ROOTS: &str = "Sinopia has no source roots, and sets files by path";

#[salsa::db]
impl SourceDatabase for Database {
    fn file_text(&self, id: FileId) -> FileText {
        self.vfs.entry(id).preprocessed
    }

    fn resolve_path(&self, path: AnchoredPath<'_>) -> Option<FileId> {
        let anchor = self.vfs.entry(path.anchor);
        let path = normalize(&anchor.file.path(self).parent()?.join(path.path));
        let file = self.vfs.load(self, &path, anchor.durability);
        let id = file.exists(self).then(|| file.id(self))?;
        self.expansions.record(ExpansionOverflow::File(id), 1);
        Some(id)
    }

    fn crates_map(&self) -> Arc<CratesMap> {
        self.crates.clone()
    }

    fn nonce_and_revision(&self) -> (Nonce, salsa::Revision) {
        (self.nonce, salsa::plumbing::ZalsaDatabase::zalsa(self).current_revision())
    }

    fn line_column(&self, file: FileId, offset: TextSize) -> Result<(u32, u32), ()> {
        let Position { line, column, .. } = File::of(self, file).position(self, offset);
        Ok((line - 1, column - 1))
    }

    fn set_file_text(&mut self, _: FileId, _: &str) {
        unreachable!("{NO_SOURCE_ROOTS}")
    }

    fn set_file_text_with_durability(&mut self, _: FileId, _: &str, _: Durability) {
        unreachable!("{NO_SOURCE_ROOTS}")
    }

    fn source_root(&self, _: SourceRootId) -> SourceRootInput {
        unreachable!("{NO_SOURCE_ROOTS}")
    }

    fn file_source_root(&self, _: FileId) -> FileSourceRootInput {
        unreachable!("{NO_SOURCE_ROOTS}")
    }

    fn set_file_source_root_with_durability(&mut self, _: FileId, _: SourceRootId, _: Durability) {
        unreachable!("{NO_SOURCE_ROOTS}")
    }

    fn set_source_root_with_durability(
        &mut self,
        _: SourceRootId,
        _: Arc<SourceRoot>,
        _: Durability,
    ) {
        unreachable!("{NO_SOURCE_ROOTS}")
    }
}
