//! What the tests of single seeds share.

use std::process::Command;

/// What `cargo xtask TASK` finds for `seed`. Panics if a finding is unexplained.
pub(crate) fn findings_of(task: &str, seed: u64) -> String {
    let output = Command::new(env!("CARGO_BIN_EXE_xtask"))
        .args([task, "--programs", "1", "--examples", "0", "--seed", &seed.to_string()])
        .output()
        .unwrap();
    let findings = String::from_utf8(output.stdout).unwrap();
    assert!(output.status.success(), "seed {seed}:\n{findings}");
    findings
}
