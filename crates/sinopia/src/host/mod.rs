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

/// A loaded project. It remembers what it has worked out, and after an edit redoes only what the
/// edit touched.
#[derive(Debug)]
pub struct Host {
    current: Snapshot,
    options: Options,
}

impl Host {
    /// Loads a crate's root file, a `Cargo.toml`, or the folder of one. Files are read from disk
    /// when they are first needed, and not again until [`Host::refresh`].
    pub fn load(path: impl AsRef<Path>, config: &Config) -> Result<Host, Error> {
        Host::new(&Input::at(path.as_ref()).map_err(Error::load)?, config)
    }

    /// Loads crates that a build system other than Cargo describes. Goals are about the first that
    /// is to be checked. Of `config`, what concerns root files and Cargo has no effect.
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

    /// Replaces the crate graph, as an edit. What is known of the standard library is kept. After
    /// an error, the old graph stands.
    pub fn set_crates(&mut self, crates: &[Crate]) -> Result<(), Error> {
        self.load_input(&crate_graph::to_input(crates))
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

    /// Undoes [`set_file`](Host::set_file) and [`remove_file`](Host::remove_file): the file is what
    /// is on disk again.
    pub fn revert_file(&mut self, path: impl AsRef<Path>) {
        self.current.db.revert_file(path.as_ref());
    }

    /// Reads again the source files that came from disk, and gives those that have changed, come or
    /// gone. If there are any, this is an edit. A changed manifest takes a new host.
    pub fn refresh(&mut self) -> Vec<PathBuf> {
        self.current.db.refresh()
    }

    /// The project as it is now.
    pub fn snapshot(&self) -> Snapshot {
        self.current.clone()
    }
}
