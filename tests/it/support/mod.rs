//! What the tests share.
//!
//! A [`Fixture`] is a project in memory, on the built-in standard library. Its text may carry
//! [annotations], which [`check`] asserts. [`render`] turns answers into text for snapshots.

pub(crate) mod annotations;
mod fixture;
pub(crate) mod render;

use std::path::{Path, PathBuf};

use proptest::test_runner::{Config, RngSeed, TestRunner};
use sinopia::{Cursor, Snapshot, Std};

pub(crate) use fixture::{Fixture, path};

/// Asserts the annotations of `text`, and that there are no other diagnostics.
#[track_caller]
pub(crate) fn check(text: &str) {
    Fixture::new(text).check();
}

/// Does the same for each `.rs` file in `tests/cases/<folder>`, and reports all faults at once.
/// Subfolders are left out, so they can hold what a case names with `//@ extern`.
#[track_caller]
pub(crate) fn check_folder(folder: &str, std: &Std) {
    let files = rust_files(&cases().join(folder));
    assert!(!files.is_empty(), "there are no cases in `{folder}`");
    let faults = files.iter().flat_map(|it| Fixture::read(it).std(std.clone()).faults());
    let faults: Vec<_> = faults.collect();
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

/// The real standard library, wherever [`Std::Auto`] finds it. Panics if it is not installed.
pub(crate) fn real_std() -> Std {
    Std::Source(real_std_folder())
}

/// The folder that holds the real `core`, `alloc` and `std`.
pub(crate) fn real_std_folder() -> PathBuf {
    let snapshot = Fixture::new("").std(Std::Auto).snapshot();
    assert!(
        !snapshot.uses_builtin_std().unwrap(),
        "the standard library's source is not installed: run `rustup component add rust-src`"
    );
    let clone = snapshot.resolve("<u8 as Clone>::clone").unwrap().target.unwrap();
    clone.file.ancestors().find(|it| it.join("core/src/lib.rs").is_file()).unwrap().to_owned()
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
