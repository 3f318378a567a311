//! Checking many fixtures without loading the standard library for each.

use sinopia::{Config, Crate, Host, Snapshot};

use super::Fixture;

/// Hosts that are edited to hold one fixture after another. To load even the built-in library takes
/// longer than to check most fixtures, and an edit keeps what is known of it.
pub(crate) struct Hosts(Vec<Entry>);

struct Entry {
    host: Host,
    /// How the host was loaded, and the files that it holds.
    config: Config,
}

impl Hosts {
    pub(crate) const fn new() -> Hosts {
        Hosts(Vec::new())
    }

    /// A snapshot of `fixture`. The one before it must have been dropped.
    pub(crate) fn snapshot(&mut self, fixture: &Fixture) -> Snapshot {
        let config = fixture.config();
        let Some(entry) = self.0.iter_mut().find(|it| differ_only_in_crates(&it.config, config))
        else {
            let host = fixture.host();
            let snapshot = host.snapshot();
            self.0.push(Entry { host, config: config.clone() });
            return snapshot;
        };
        entry.config.files.iter().for_each(|(path, _)| entry.host.revert_file(path));
        config.files.iter().for_each(|(path, text)| entry.host.set_file(path, text));
        entry.config.files.clone_from(&config.files);
        entry.host.set_crates(&crate_graph(fixture)).unwrap();
        entry.host.snapshot()
    }

    /// The same as [`Fixture::faults`].
    pub(crate) fn faults(&mut self, fixture: &Fixture) -> Vec<String> {
        fixture.faults_in(&self.snapshot(fixture))
    }
}

/// Whether edits can turn a host that was loaded with `a` into one that was loaded with `b`.
fn differ_only_in_crates(a: &Config, b: &Config) -> bool {
    let rest = |config: &Config| {
        let mut config = config.clone();
        (config.files, config.externs, config.edition) = Default::default();
        // `Config` is not `PartialEq`.
        format!("{config:?}")
    };
    rest(a) == rest(b)
}

/// The graph that [`Host::load`] builds for a root file: the `externs` and then the root, each
/// depending on those before it.
fn crate_graph(fixture: &Fixture) -> Vec<Crate> {
    let (root, config) = (fixture.root(), fixture.config());
    let own = (root.file_stem().unwrap().display().to_string(), root.to_owned());
    let mut crates: Vec<Crate> = Vec::new();
    for (name, root) in config.externs.iter().chain([&own]) {
        let mut krate = Crate::new(name, root, config.edition);
        krate.dependencies = crates.iter().map(|it| it.name.clone()).zip(0..).collect();
        krate.is_checked = crates.len() == config.externs.len();
        crates.push(krate);
    }
    crates
}
