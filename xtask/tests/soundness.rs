//! `cargo xtask soundness` on single seeds, each with a rare combination of features.

mod support;

fn findings(seed: u64) -> String {
    support::findings_of("soundness", seed)
}

#[test]
fn an_object_may_disagree_with_the_default_that_a_blanket_impl_inherits() {
    assert!(findings(203_022).contains("final type disagrees with a trait object's"));
}

#[test]
fn a_closure_keeps_its_type_although_a_bound_suggests_a_function_pointer() {
    assert!(findings(301_456).contains("accepted after pruning"));
}
