//! The real standard library, which takes seconds to load. Panics if it is not installed.

use std::path::{Path, PathBuf};
use std::sync::Mutex;

use sinopia::{Snapshot, Std};

use super::{Fixture, Hosts};

static HOSTS: Mutex<Hosts> = Mutex::new(Hosts::new());

/// Runs `test` on a snapshot of `fixture` with the real library. All tests share the host, and so
/// take turns.
pub(crate) fn with_real_std<T>(fixture: &Fixture, test: impl FnOnce(&Snapshot) -> T) -> T {
    // A test that fails poisons the lock, but leaves the hosts usable.
    let mut hosts = HOSTS.lock().unwrap_or_else(|it| it.into_inner());
    let snapshot = hosts.snapshot(&fixture.clone().std(Std::Auto));
    assert_real(&snapshot);
    test(&snapshot)
}

/// [`Std::Auto`] falls back on the built-in library, where many tests would pass too.
#[track_caller]
pub(crate) fn assert_real(snapshot: &Snapshot) {
    assert!(
        !snapshot.uses_builtin_std().unwrap(),
        "the standard library's source is not installed: run `rustup component add rust-src`"
    );
}

/// The folder that holds the real `core`, `alloc` and `std`.
pub(crate) fn real_std_folder() -> PathBuf {
    let resolve = |it: &Snapshot| it.resolve("<u8 as Clone>::clone").unwrap().target.unwrap();
    let clone = with_real_std(&Fixture::new(""), resolve);
    let is_library = |folder: &&Path| folder.join("core/src/lib.rs").is_file();
    clone.file.ancestors().find(is_library).unwrap().to_owned()
}
