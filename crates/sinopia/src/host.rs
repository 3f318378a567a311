//! The state, and views of it.

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::path::Path;
use std::sync::Arc;

use base_db::Crate;
use hir_def::ModuleId;
use hir_def::nameres::crate_def_map;
use sinopia_check::LintLevels;
use sinopia_source::{Database, Db, File, Input, Project};

use crate::{Config, Error, Observer};

/// A loaded project. It remembers what it has worked out, and after an edit redoes only what the
/// edit touched.
#[derive(Debug)]
pub struct Host {
    current: Snapshot,
}

impl Host {
    /// Loads a crate's root file, a `Cargo.toml`, or the folder of one. Files are read from disk
    /// when they are first needed, and not again: pass changes to [`Host::set_file`].
    pub fn load(path: impl AsRef<Path>, config: &Config) -> Result<Host, Error> {
        let (options, lints) = (config.options()?, config.lint_levels()?);
        let mut db = Database::new(None);
        for (path, text) in &config.files {
            db.set_file(path, Some(text));
        }
        let input = Input::at(path.as_ref()).map_err(Error::load)?;
        Project::load(&mut db, &input, &options, &|it| config.observer.loading(it))
            .map_err(Error::load)?;
        Ok(Host {
            current: Snapshot { db, lints: Arc::new(lints), observer: config.observer.clone() },
        })
    }

    /// What could not be built or loaded, such as a build script that failed. The project is usable
    /// without it, but less of it is known.
    pub fn warnings(&self) -> &[String] {
        Project::get(&self.current.db).warnings(&self.current.db)
    }

    /// Changes or creates a file. This cancels the questions of all snapshots, and waits until
    /// they are dropped.
    pub fn set_file(&mut self, path: impl AsRef<Path>, text: &str) {
        self.current.db.set_file(path.as_ref(), Some(text));
    }

    /// Deletes a file, in the same way.
    pub fn remove_file(&mut self, path: impl AsRef<Path>) {
        self.current.db.set_file(path.as_ref(), None);
    }

    /// The project as it is now.
    pub fn snapshot(&self) -> Snapshot {
        self.current.clone()
    }
}

/// A project at one moment. Snapshots can be sent to other threads, and share their work.
#[derive(Clone, Debug)]
pub struct Snapshot {
    db: Database,
    pub(crate) lints: Arc<LintLevels>,
    pub(crate) observer: Observer,
}

impl Snapshot {
    /// Runs a question, and turns cancellation and our own panics into errors.
    pub(crate) fn ask<R>(
        &self,
        question: impl FnOnce(&dyn Db) -> Result<R, Error>,
    ) -> Result<R, Error> {
        catch_unwind(AssertUnwindSafe(|| question(&self.db))).unwrap_or_else(|payload| {
            if payload.is::<salsa::Cancelled>() {
                return Err(Error::Cancelled);
            }
            let text = payload
                .downcast_ref::<String>()
                .map(String::as_str)
                .or_else(|| payload.downcast_ref().copied());
            Err(Error::Internal { message: text.unwrap_or("a panic").to_owned() })
        })
    }

    /// Whether the standard library is the built-in model, by choice or for want of the real one.
    pub fn uses_builtin_std(&self) -> Result<bool, Error> {
        self.ask(|db| Ok(Project::std_is_partial(db)))
    }

    /// The text of a file that an answer mentions, without a byte-order mark and with `\n` for
    /// `\r\n`. `None` for a file that is not part of the project.
    pub fn file_text(&self, path: impl AsRef<Path>) -> Result<Option<String>, Error> {
        self.ask(|db| {
            Ok(File::known(db, path.as_ref())
                .filter(|it| it.problem(db).is_none())
                .map(|it| it.text(db).to_owned()))
        })
    }
}

/// The crates that the user asked about.
pub(crate) fn checked_crates(db: &dyn Db) -> &[Crate] {
    Project::get(db).crates(db)
}

/// The crate that goals are about, and the module in which their names resolve.
pub(crate) fn root(db: &dyn Db) -> (Crate, ModuleId) {
    let krate = checked_crates(db)[0];
    (krate, crate_def_map(db, krate).root_module_id())
}
