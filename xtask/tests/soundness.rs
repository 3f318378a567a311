//! `cargo xtask soundness` on single seeds, each with a rare combination of features.

use std::process::Command;

/// The findings for `seed`. Panics if the invariant is violated.
fn findings(seed: u64) -> String {
    let output = Command::new(env!("CARGO_BIN_EXE_xtask"))
        .args(["soundness", "--programs", "1", "--examples", "0", "--seed", &seed.to_string()])
        .output()
        .unwrap();
    let findings = String::from_utf8(output.stdout).unwrap();
    assert!(output.status.success(), "seed {seed}:\n{findings}");
    findings
}

#[test]
fn an_object_may_disagree_with_the_default_that_a_blanket_impl_inherits() {
    assert!(findings(203_022).contains("final type disagrees with a trait object's"));
}

#[test]
fn a_closure_keeps_its_type_although_a_bound_suggests_a_function_pointer() {
    assert!(findings(301_456).contains("accepted after pruning"));
}
