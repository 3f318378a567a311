//! What the tests share.
//!
//! A [`Fixture`] is a project in memory, on the built-in standard library. Its text may carry
//! [annotations], which [`check`] asserts. [`render`] turns answers into text for snapshots.

pub(crate) mod annotations;
mod fixture;
mod hosts;
pub(crate) mod real_std;
pub(crate) mod render;

use std::path::{Path, PathBuf};

use proptest::test_runner::{Config, RngSeed, TestRunner};
use sinopia::{Cursor, Snapshot};

pub(crate) use fixture::{Fixture, path};
pub(crate) use hosts::Hosts;

/// Asserts the annotations of `text`, and that there are no other diagnostics.
#[track_caller]
pub(crate) fn check(text: &str) {
    Fixture::new(text).check();
}

/// Does the same for each `.rs` file in `tests/cases/<folder>`, and reports all faults at once.
/// Subfolders are left out, so they can hold what a case names with `//@ extern`.
#[track_caller]
pub(crate) fn check_folder(folder: &str) {
    let files = rust_files(&cases().join(folder));
    assert!(!files.is_empty(), "there are no cases in `{folder}`");
    let mut hosts = Hosts::new();
    let faults: Vec<_> = files.iter().flat_map(|it| hosts.faults(&Fixture::read(it))).collect();
    assert!(faults.is_empty(), "\n{}\n", faults.join("\n"));
}

/// The point of `lib.rs` that the `$` in `excerpt` stands for. The rest must occur once.
#[track_caller]
pub(crate) fn cursor(snapshot: &Snapshot, excerpt: &str) -> Cursor {
    let text = snapshot.file_text(path("lib.rs")).unwrap().unwrap();
    let (left, right) = excerpt.rsplit_once('$').expect("a `$` marks the point");
    let found: Vec<_> = text.match_indices(&format!("{left}{right}")).collect();
    let [(start, _)] = found[..] else { panic!("`{excerpt}` occurs {} times", found.len()) };
    let lines: Vec<_> = text[..start + left.len()].split('\n').collect();
    Cursor::new(
        path("lib.rs"),
        lines.len() as u32,
        lines[lines.len() - 1].chars().count() as u32 + 1,
    )
}

/// The folder `tests/cases`.
pub(crate) fn cases() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("cases")
}

/// The `.rs` files directly in `folder`, by name.
pub(crate) fn rust_files(folder: &Path) -> Vec<PathBuf> {
    let entries = folder.read_dir().unwrap().map(|it| it.unwrap().path());
    let mut files: Vec<_> =
        entries.filter(|it| it.extension().is_some_and(|it| it == "rs")).collect();
    files.sort();
    files
}

/// Runs the same `cases` inputs every time, and leaves no files behind.
pub(crate) fn seeded(cases: u32) -> TestRunner {
    TestRunner::new(Config {
        cases,
        rng_seed: RngSeed::Fixed(1210),
        failure_persistence: None,
        max_shrink_time: 20_000,
        ..Config::default()
    })
}
