//! `cargo xtask differential` on single seeds, each with a difference that is hard to settle.

mod support;

fn findings(seed: u64) -> String {
    support::findings_of("differential", seed)
}

#[test]
fn rustc_gives_up_on_a_recursive_impl_that_applies_to_no_type() {
    // An overlap, and an overflow.
    for seed in [6022, 6113] {
        assert!(findings(seed).contains("rustc gives up on a recursive impl"), "seed {seed}");
    }
}

#[test]
fn rustc_takes_a_default_impl_to_require_its_own_header() {
    assert!(findings(8587).contains("its own header as a where clause"));
}

#[test]
fn rustc_lets_a_child_drop_a_lifetime_condition() {
    assert!(findings(5422).contains("drop its parent's lifetime condition"));
}

#[test]
fn chalk_contradicts_its_own_answer() {
    // A unique answer that is one of several, one that is wrong, and a wrong "no answer".
    for seed in [5070, 5495, 6525] {
        assert!(findings(seed).contains("Chalk contradicts its answer"), "seed {seed}");
    }
}

#[test]
fn a_goal_is_refuted_although_one_where_clause_has_endless_answers() {
    for seed in [1345, 7645, 9360, 9500, 9840, 12160] {
        assert!(!findings(seed).contains("Chalk contradicts its answer"), "seed {seed}");
    }
}
