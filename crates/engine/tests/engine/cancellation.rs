//! Stopping a search from outside.

use std::ops::ControlFlow;
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};

use sinopia_engine::{Limits, MaybeCause, StopReason};

use crate::support::{Logic, Mode, Tables, TextQuery, first_answers, for_each_mode, solve_in};

/// A coinductive ring that fails only after a search of several checkpoints.
fn ring(mode: Mode) -> Logic {
    let links = (0..200).map(|n| format!("#coinductive p{n}. p{n} :- p{}, q{n}.", (n + 1) % 200));
    let facts = (1..200).map(|n| format!("q{n}."));
    Logic::new(mode, &links.chain(facts).collect::<String>())
}

#[test]
fn a_cancelled_search_is_ambiguous_and_leaves_nothing_provisional_behind() {
    for_each_mode(Mode::ALL, |mode| {
        let logic = ring(mode);
        for checkpoints_left in 0..4 {
            let tables = Tables::default();
            logic.checkpoints_left.set(checkpoints_left);
            assert_eq!(solve_in(&logic, &tables, Limits::default(), "p0"), "maybe(CANCELLED)");
            logic.checkpoints_left.set(usize::MAX);
            assert_eq!(solve_in(&logic, &tables, Limits::default(), "p199"), "no");
        }
    });
}

#[test]
fn an_enumeration_says_that_it_was_cancelled() {
    for_each_mode(Mode::ENUMERATING, |mode| {
        let logic = Logic::new(mode, "nat(z). nat(s(X)) :- nat(X).");
        logic.checkpoints_left.set(1);
        let (answers, stop_reason) =
            first_answers(&logic, &Tables::default(), Limits::default(), "nat(X)", usize::MAX);
        assert_eq!(answers[0].to_string(), "yes z");
        assert_eq!(stop_reason, StopReason::Interrupted(MaybeCause::CANCELLED));
    });
}

#[test]
fn a_session_survives_unwinding() {
    for_each_mode(Mode::ENUMERATING, |mode| {
        let (logic, tables) = (Logic::new(mode, "p(a) :- q. p(b). q."), Tables::default());
        let mut session = logic.session(&tables, Limits::default());
        let unwound = catch_unwind(AssertUnwindSafe(|| {
            session.answers(&TextQuery::new("p(X)").0, |answer, _| {
                if answer.binds() { resume_unwind(Box::new(())) } else { ControlFlow::Continue(()) }
            })
        }));
        assert!(unwound.is_err());
        assert_eq!(session.solve(&TextQuery::new("p(X)").0).maybe_cause(), MaybeCause::SEVERAL);
    });
}
