//! Each diagnostic code in Sinopia's source is expected by a file in `tests/cases`.

use std::collections::BTreeSet;
use std::fs;
use std::path::Path;

use walkdir::WalkDir;

use crate::cases::FOLDERS;
use crate::support::{cases, rust_files};

/// No program is known to cause it. `tests/incremental` plants a bug that does.
const INTERNAL_ERROR: &str = "internal_error";

/// Strings in the crate `check` that look like one of our codes, but are names that Rust defines.
const NOT_CODES: &[&str] = &[
    "debug_assertions",
    "may_dangle",
    "proc_macro",
    "rustc_reservation_impl",
    "rustc_specialization_trait",
    "rustc_unsafe_specialization_marker",
    "thread_local",
];

/// Such as `E0119`.
fn is_rustc_code(word: &str) -> bool {
    word.strip_prefix('E')
        .is_some_and(|it| it.len() == 4 && it.bytes().all(|it| it.is_ascii_digit()))
}

/// Such as `redundant_default`.
fn is_own_code(word: &str) -> bool {
    let is_word = |part: &str| !part.is_empty() && part.bytes().all(|it| it.is_ascii_lowercase());
    word.contains('_') && word.split('_').all(is_word) && !NOT_CODES.contains(&word)
}

/// The string literals that look like codes, in all Rust files under `folder`.
fn literals(folder: &Path, is_code: fn(&str) -> bool) -> BTreeSet<String> {
    let mut found = BTreeSet::new();
    for entry in WalkDir::new(folder) {
        let path = entry.unwrap().into_path();
        if path.extension().is_some_and(|it| it == "rs") {
            let text = fs::read_to_string(path).unwrap();
            found.extend(text.split('"').filter(|it| is_code(it)).map(str::to_owned));
        }
    }
    found
}

/// rustc's codes may be in any crate. Ours are in `check`, which makes all diagnostics.
fn codes_in_source() -> BTreeSet<String> {
    let crates = Path::new(env!("CARGO_MANIFEST_DIR")).join("../crates");
    let mut codes = literals(&crates.join("check/src"), is_own_code);
    for entry in crates.read_dir().unwrap() {
        codes.extend(literals(&entry.unwrap().path().join("src"), is_rustc_code));
    }
    codes
}

/// The codes of the `//~ ERROR` and `//~ WARN` annotations.
fn codes_in_cases() -> BTreeSet<String> {
    let mut codes = BTreeSet::new();
    for file in FOLDERS.iter().flat_map(|folder| rust_files(&cases().join(folder))) {
        let text = fs::read_to_string(file).unwrap();
        for annotation in text.split("//~").skip(1) {
            let mut words = annotation.split_whitespace();
            if let (Some("ERROR" | "WARN"), Some(code)) = (words.next(), words.next()) {
                codes.insert(code.to_owned());
            }
        }
    }
    codes.remove("other");
    codes
}

#[test]
fn each_code_has_a_case() {
    let (in_source, in_cases) = (codes_in_source(), codes_in_cases());
    let untested: Vec<_> = in_source.difference(&in_cases).collect();
    assert_eq!(
        untested,
        [INTERNAL_ERROR],
        "add a file to `tests/cases` for each new code, or list in `NOT_CODES` what is no code"
    );
    let overlooked: Vec<_> = in_cases.difference(&in_source).collect();
    assert!(overlooked.is_empty(), "the search of the source does not find {overlooked:?}");
}
