//! The state, and views of it.

use std::num::NonZeroUsize;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use base_db::Crate;
use sinopia_check::LintLevels;
use sinopia_source::{Database, Db, File, Input, Options, Project};

use crate::asking::Cancelled;
use crate::cursor::home;
use crate::{Config, Error, Observer};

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
    pub fn with_crates(crates: &[crate::Crate], config: &Config) -> Result<Host, Error> {
        Host::new(&crate::crates::input(crates), config)
    }

    fn new(input: &Input, config: &Config) -> Result<Host, Error> {
        let (options, lints) = (config.options()?, Arc::new(config.lint_levels()?));
        let mut db = Database::default();
        for (path, text) in &config.files {
            db.set_file(path, Some(text));
        }
        let (cancelled, observer) = (Cancelled::default(), config.observer.clone());
        let cores = || std::thread::available_parallelism().unwrap_or(NonZeroUsize::MIN);
        let threads = config.threads.unwrap_or_else(cores);
        let mut host =
            Host { current: Snapshot { db, cancelled, lints, observer, threads }, options };
        host.install(input)?;
        Ok(host)
    }

    fn install(&mut self, input: &Input) -> Result<(), Error> {
        let Snapshot { db, observer, .. } = &mut self.current;
        Project::load(db, input, &self.options, &|it| observer.loading(it)).map_err(Error::load)
    }

    /// Replaces the crate graph, as an edit. What is known of the standard library is kept. After
    /// an error, the old graph stands.
    pub fn set_crates(&mut self, crates: &[crate::Crate]) -> Result<(), Error> {
        self.install(&crate::crates::input(crates))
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

/// A project at one moment. Snapshots can be sent to other threads, and share their work.
#[derive(Clone, Debug)]
pub struct Snapshot {
    pub(crate) db: Database,
    pub(crate) cancelled: Cancelled,
    pub(crate) lints: Arc<LintLevels>,
    pub(crate) observer: Observer,
    pub(crate) threads: NonZeroUsize,
}

impl Snapshot {
    /// Whether the standard library is the built-in model, by choice or for want of the real one.
    pub fn uses_builtin_std(&self) -> Result<bool, Error> {
        self.ask(|db| Ok(*Project::get(db).std(db) == sinopia_source::Std::Model))
    }

    /// Whether `path` is a module of one of the crates, the dependencies included.
    pub fn has_module(&self, path: impl AsRef<Path>) -> Result<bool, Error> {
        self.ask(|db| Ok(home(db, path.as_ref()).is_some()))
    }

    /// The text of a file that an answer mentions, without a byte-order mark and with `\n` for
    /// `\r\n`. `None` for a file that is not part of the project.
    pub fn file_text(&self, path: impl AsRef<Path>) -> Result<Option<String>, Error> {
        self.ask(|db| {
            Ok(File::known(db, path.as_ref())
                .filter(|it| it.read_error(db).is_none())
                .map(|it| it.text(db).to_owned()))
        })
    }
}

/// The crates that the user asked about.
pub(crate) fn checked_crates(db: &dyn Db) -> &[Crate] {
    Project::get(db).crates(db)
}
