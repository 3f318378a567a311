//! Stopping a search from outside.

use std::ops::ControlFlow;
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};

use sinopia_engine::{Limits, MaybeCause, StopReason};

use crate::support::{Logic, Question, Tables, first_answers, solve_in};

/// A coinductive ring that fails only after a search of several checkpoints.
fn ring() -> Logic {
    let links = (0..200).map(|n| format!("#coinductive p{n}. p{n} :- p{}, q{n}.", (n + 1) % 200));
    let facts = (1..200).map(|n| format!("q{n}."));
    Logic::new(&links.chain(facts).collect::<String>())
}

#[test]
fn a_cancelled_search_is_a_doubt_and_leaves_nothing_provisional_behind() {
    let logic = ring();
    for patience in 0..4 {
        let tables = Tables::default();
        logic.patience.set(patience);
        assert_eq!(solve_in(&logic, &tables, Limits::default(), "p0"), "maybe(CANCELLED)");
        logic.patience.set(usize::MAX);
        assert_eq!(solve_in(&logic, &tables, Limits::default(), "p199"), "no");
    }
}

#[test]
fn an_enumeration_says_that_it_was_cancelled() {
    let logic = Logic::new("nat(z). nat(s(X)) :- nat(X).");
    logic.patience.set(1);
    let (answers, ending) =
        first_answers(&logic, &Tables::default(), Limits::default(), "nat(X)", usize::MAX);
    assert_eq!(answers[0].to_string(), "yes z");
    assert_eq!(ending, StopReason::Interrupted(MaybeCause::CANCELLED));
}

#[test]
fn a_session_survives_unwinding() {
    let (logic, tables) = (Logic::new("p(a) :- q. p(b). q."), Tables::default());
    let mut session = logic.session(&tables, Limits::default());
    let unwound = catch_unwind(AssertUnwindSafe(|| {
        session.answers(&Question::new("p(X)").0, |answer, _| {
            if answer.binds() { resume_unwind(Box::new(())) } else { ControlFlow::Continue(()) }
        })
    }));
    assert!(unwound.is_err());
    assert_eq!(session.solve(&Question::new("p(X)").0).maybe_cause(), MaybeCause::SEVERAL);
}
