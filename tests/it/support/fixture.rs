//! Projects in memory.

use std::fs;
use std::path::{Path, PathBuf};

use sinopia::{Config, Host, Snapshot, Std};

use super::annotations::{self, Annotations};

/// Where the file `name` of an inline fixture appears to be. The folder does not exist.
pub(crate) fn path(name: &str) -> PathBuf {
    std::path::absolute(Path::new("/sinopia-fixture").join(name)).unwrap()
}

/// A crate's root file, the files around it, and how to load them.
#[derive(Clone)]
pub(crate) struct Fixture {
    root: PathBuf,
    config: Config,
}

impl Fixture {
    /// `text` is `lib.rs`, up to a line `//- NAME`, which starts the file `NAME`.
    ///
    /// A line break at the very start is dropped, and so is the indentation of the line after it,
    /// from all lines.
    pub(crate) fn new(text: &str) -> Fixture {
        let (text, margin) = match text.strip_prefix('\n') {
            Some(rest) => (rest, &rest[..rest.len() - rest.trim_start_matches(' ').len()]),
            None => (text, ""),
        };
        let mut files = vec![(path("lib.rs"), String::new())];
        for line in text.trim_end_matches(' ').split_inclusive('\n') {
            let line = line.strip_prefix(margin).unwrap_or(line);
            match line.strip_prefix("//- ") {
                Some(name) => files.push((path(name.trim()), String::new())),
                None => files.last_mut().unwrap().1.push_str(line),
            }
        }
        Fixture::of_files(files)
    }

    /// The crate whose root is the file at `root`.
    pub(crate) fn read(root: &Path) -> Fixture {
        let with_text = |path: &Path| (path.to_owned(), fs::read_to_string(path).unwrap());
        let mut fixture = Fixture::of_files(vec![with_text(root)]);
        fixture.config.files.extend(fixture.config.externs.iter().map(|(_, it)| with_text(it)));
        fixture
    }

    fn of_files(files: Vec<(PathBuf, String)>) -> Fixture {
        let mut config = Config::default();
        config.std = Std::Builtin;
        let (root, text) = &files[0];
        annotations::configure(root, text, &mut config);
        let root = root.clone();
        config.files = files;
        Fixture { root, config }
    }

    /// Changes how it is loaded.
    pub(crate) fn with(mut self, change: impl FnOnce(&mut Config)) -> Fixture {
        change(&mut self.config);
        self
    }

    pub(crate) fn std(self, std: Std) -> Fixture {
        self.with(|config| config.std = std)
    }

    pub(super) fn root(&self) -> &Path {
        &self.root
    }

    pub(super) fn config(&self) -> &Config {
        &self.config
    }

    pub(crate) fn load(&self) -> Result<Host, sinopia::Error> {
        Host::load(&self.root, &self.config)
    }

    #[track_caller]
    pub(crate) fn host(&self) -> Host {
        self.load().unwrap()
    }

    #[track_caller]
    pub(crate) fn snapshot(&self) -> Snapshot {
        self.host().snapshot()
    }

    /// One line for each way in which the answers differ from the annotations.
    pub(crate) fn faults(&self) -> Vec<String> {
        self.faults_in(&self.snapshot())
    }

    /// The same for a snapshot that has come to hold these files in some other way.
    pub(crate) fn faults_in(&self, snapshot: &Snapshot) -> Vec<String> {
        Annotations::parse(&self.config.files).faults(snapshot)
    }

    /// Asserts the annotations, and that there are no other diagnostics.
    #[track_caller]
    pub(crate) fn check(&self) {
        let faults = self.faults();
        assert!(faults.is_empty(), "\n{}\n", faults.join("\n"));
    }
}
