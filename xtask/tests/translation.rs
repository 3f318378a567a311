//! `cargo xtask translation` can fail.

use std::process::Command;

#[test]
fn literals_that_lose_their_suffixes_are_noticed() {
    let folder = tempfile::tempdir().unwrap();
    let output = Command::new(env!("CARGO_BIN_EXE_xtask"))
        .args(["translation", "--programs", "25", "--without-suffixes", "--out"])
        .arg(folder.path())
        .output()
        .unwrap();
    let findings = String::from_utf8(output.stdout).unwrap();
    assert!(
        !output.status.success() && findings.contains("they print something else"),
        "{findings}"
    );
}
