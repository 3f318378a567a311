//! Published crates, which Cargo fetches, on the real standard library.

use std::fs;

use sinopia::{Config, Host, Snapshot, View};

use crate::real_std::{assert_coherent, assert_no_errors};
use crate::support::real_std::assert_real;
use crate::support::render;

/// Loads the package `name` as the dependency of an empty one.
fn published(name: &str, version: &str, features: &[&str]) -> Snapshot {
    let folder = tempfile::tempdir().unwrap();
    let manifest = format!(
        r#"
        [workspace]
        [package]
        name = "user"
        edition = "2021"
        [lib]
        path = "lib.rs"
        [dependencies]
        {name} = {{ version = "={version}", features = {features:?} }}
        "#
    );
    fs::write(folder.path().join("Cargo.toml"), manifest).unwrap();
    fs::write(folder.path().join("lib.rs"), "").unwrap();
    let mut config = Config::default();
    config.packages = vec![name.to_owned()];
    let snapshot = Host::load(folder.path(), &config).unwrap().snapshot();
    assert_real(&snapshot);
    snapshot
}

/// Asserts that there is no error, and that under 1% of the expressions are untyped.
/// There must be at least `expressions`, or else a crate that failed to load would pass.
#[track_caller]
fn assert_understood(snapshot: &Snapshot, expressions: usize) {
    assert_no_errors(snapshot);
    let stats = snapshot.stats().unwrap();
    assert!(stats.expressions >= expressions, "{stats:#?}");
    assert!(stats.untyped * 100 < stats.expressions, "{stats:#?}");
}

#[test]
#[ignore = "needs the crates registry and the standard library's source"]
fn either_is_understood() {
    assert_understood(&published("either", "1.16.0", &[]), 1000);
}

#[test]
#[ignore = "needs the crates registry and the standard library's source"]
fn metatype_is_understood() {
    assert_understood(&published("metatype", "0.2.2", &[]), 100);
}

#[test]
#[ignore = "needs the crates registry and the standard library's source"]
fn smallvec_is_understood_and_specializes() {
    let snapshot = published("smallvec", "1.15.1", &["specialization"]);
    assert_understood(&snapshot, 1000);
    assert_coherent(&snapshot, "SpecFrom", 2);
    let target = |element: &str| {
        let array = format!("[{element}; 4]");
        let path = format!("<SmallVec<{array}> as SpecFrom<{array}, &[{element}]>>::spec_from");
        snapshot.resolve(&path).unwrap().target.unwrap()
    };
    assert_ne!(target("u8"), target("alloc::string::String"));
}

#[test]
#[ignore = "needs the crates registry and the standard library's source"]
fn typenum_computes_without_overlap() {
    let snapshot = published("typenum", "1.20.1", &[]);
    assert_coherent(&snapshot, "Add", 20);
    for (goal, expected) in [("Prod<U6, U7> = U42", "yes"), ("Sum<U6, U7> = U42", "no")] {
        assert_eq!(render::answer(&snapshot.solve(goal, View::Analysis).unwrap()), expected);
    }
}
