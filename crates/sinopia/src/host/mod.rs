//! Loading a project, editing it, and taking snapshots of it.
//!
//! `config` and `crate_graph` describe what to load. [`Host`] owns the salsa database and applies
//! edits. `snapshot` runs a query on a clone of that database, and `cancellation` stops the query.
//! `project` has the lookups over the loaded crates that many queries need.

mod cancellation;
mod config;
mod crate_graph;
mod project;
mod snapshot;

use std::num::NonZeroUsize;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use sinopia_source::{Database, Input, Options, Project};

use self::cancellation::CancelFlag;
pub use self::cancellation::Canceller;
pub use self::config::{Config, Edition, LintLevel, LiteralFallback, Std};
pub use self::crate_graph::Crate;
pub(crate) use self::project::{checked_crates, crate_of_file, visible_impls};
pub use self::snapshot::Snapshot;
use crate::data::Error;

/// A loaded project. It caches what it computes, and after an edit recomputes only what the edit
/// affects.
#[derive(Debug)]
pub struct Host {
    current: Snapshot,
    options: Options,
}

impl Host {
    /// Loads the project at `path`, which is a crate's root file, a `Cargo.toml`, or a folder that
    /// has a `Cargo.toml`. A file is read from disk when it is first needed, and not again until
    /// [`Host::refresh`].
    pub fn load(path: impl AsRef<Path>, config: &Config) -> Result<Host, Error> {
        Host::new(&Input::at(path.as_ref()).map_err(Error::load)?, config)
    }

    /// Loads a crate graph that the caller describes, for a build system other than Cargo. Goals
    /// are asked in the first checked crate. The fields of `config` that concern root files or
    /// Cargo have no effect.
    ///
    /// ```
    /// use sinopia::{Config, Crate, Edition, Host, Std, Verdict, View};
    ///
    /// let mut config = Config::default();
    /// config.std = Std::Builtin;
    /// config.files.push(("base.rs".into(), "#[derive(Clone)] pub struct Id;".into()));
    /// config.files.push(("app.rs".into(), "struct User(ids::Id);".into()));
    ///
    /// let base = Crate::new("base", "base.rs", Edition::E2018);
    /// let mut app = Crate::new("app", "app.rs", Edition::E2024);
    /// app.dependencies.push(("ids".into(), 0));
    /// app.is_checked = true;
    ///
    /// let host = Host::with_crates(&[base, app], &config)?;
    /// assert_eq!(host.snapshot().solve("ids::Id: Clone", View::Analysis)?.result, Verdict::Yes);
    /// # Ok::<(), sinopia::Error>(())
    /// ```
    pub fn with_crates(crates: &[Crate], config: &Config) -> Result<Host, Error> {
        Host::new(&crate_graph::to_input(crates), config)
    }

    fn new(input: &Input, config: &Config) -> Result<Host, Error> {
        let (options, lints) = (config.options()?, Arc::new(config.lint_levels()?));
        let mut db = Database::default();
        for (path, text) in &config.files {
            db.set_file(path, Some(text));
        }
        let (cancelled, observer) = (CancelFlag::default(), config.observer.clone());
        let cores = || std::thread::available_parallelism().unwrap_or(NonZeroUsize::MIN);
        let threads = config.threads.unwrap_or_else(cores);
        let mut host =
            Host { current: Snapshot { db, cancelled, lints, observer, threads }, options };
        host.load_input(input)?;
        Ok(host)
    }

    fn load_input(&mut self, input: &Input) -> Result<(), Error> {
        let Snapshot { db, observer, .. } = &mut self.current;
        Project::load(db, input, &self.options, &|it| observer.report_loading(it))
            .map_err(Error::load)
    }

    /// Replaces the crate graph. This is an edit, like [`set_file`](Host::set_file). The cached
    /// results for the standard library are kept. On an error, the old graph stays in place.
    pub fn set_crates(&mut self, crates: &[Crate]) -> Result<(), Error> {
        self.load_input(&crate_graph::to_input(crates))
    }

    /// Messages about what could not be built or loaded, such as a build script that failed. The
    /// project is still usable, but parts of it are unknown.
    pub fn warnings(&self) -> &[String] {
        Project::get(&self.current.db).warnings(&self.current.db)
    }

    /// Sets the contents of a file, which need not exist on disk. Nothing is written to disk.
    ///
    /// Like every edit, this cancels the queries of all snapshots, and waits until the snapshots
    /// are dropped. A thread that edits the host while it holds a snapshot deadlocks.
    pub fn set_file(&mut self, path: impl AsRef<Path>, text: &str) {
        self.current.db.set_file(path.as_ref(), Some(text));
    }

    /// Treats a file as deleted, without touching the disk. This is an edit, like
    /// [`set_file`](Host::set_file).
    pub fn remove_file(&mut self, path: impl AsRef<Path>) {
        self.current.db.set_file(path.as_ref(), None);
    }

    /// Undoes [`set_file`](Host::set_file) and [`remove_file`](Host::remove_file), so that the
    /// file's contents come from disk again.
    pub fn revert_file(&mut self, path: impl AsRef<Path>) {
        self.current.db.revert_file(path.as_ref());
    }

    /// Rereads the source files that came from disk, and returns those that were changed, created
    /// or deleted. If there are any, this is an edit. After a manifest changes, load a new host
    /// instead.
    pub fn refresh(&mut self) -> Vec<PathBuf> {
        self.current.db.refresh()
    }

    /// Returns a snapshot of the project's current state.
    pub fn snapshot(&self) -> Snapshot {
        self.current.clone()
    }
}
