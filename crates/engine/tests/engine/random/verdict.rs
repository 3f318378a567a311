//! Whether what the engine says of a goal agrees with the model.

use proptest::prelude::*;
use proptest::test_runner::TestCaseResult;
use sinopia_engine::{Limits, StopReason};

use super::model::{Model, Truth};
use super::programs::Atom;
use crate::support::{AnswerText, Logic, Tables, TextQuery, first_answers};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Strictness {
    /// The engine is ambiguous exactly where the model is undefined.
    Exact,
    /// The engine may be ambiguous anywhere, but is never wrong.
    Sound,
}

/// What the engine says of a goal, by both of its entry points.
#[derive(Debug)]
pub(super) struct Verdict {
    pub(super) solution: Option<AnswerText>,
    answers: Vec<AnswerText>,
    stop_reason: StopReason,
}

fn covers(answer: &AnswerText, instance: &[&str]) -> bool {
    let pairs = || answer.values.iter().zip(instance);
    pairs().all(|(value, constant)| match value.starts_with('?') {
        true => pairs().all(|(other, its)| other != value || its == constant),
        false => value == constant,
    })
}

fn claim(answers: &[AnswerText], instance: &[&str]) -> Truth {
    let mut covering = answers.iter().filter(|it| covers(it, instance));
    if covering.clone().any(|it| it.cause.is_empty()) {
        Truth::True
    } else if covering.next().is_some() {
        Truth::Undefined
    } else {
        Truth::False
    }
}

impl Verdict {
    /// `tables` gives the cache for each of the two searches.
    pub(super) fn new(logic: &Logic, tables: [&Tables; 2], limits: Limits, goal: &Atom) -> Self {
        let goal = goal.to_string();
        let solution = logic.session(tables[0], limits).solve(&TextQuery::new(&goal).0);
        let (answers, stop_reason) = first_answers(logic, tables[1], limits, &goal, usize::MAX);
        Verdict { solution: AnswerText::of(&solution), answers, stop_reason }
    }

    pub(super) fn fresh(logic: &Logic, limits: Limits, goal: &Atom) -> Self {
        Verdict::new(logic, [&Tables::default(), &Tables::default()], limits, goal)
    }

    pub(super) fn agrees_with(
        &self,
        model: &Model,
        goal: &Atom,
        strictness: Strictness,
    ) -> TestCaseResult {
        let instances = model.instances_of(goal);
        let possible = instances.iter().filter(|(_, truth)| *truth != Truth::False).count();
        for (instance, truth) in &instances {
            let listed = match claim(&self.answers, instance) {
                Truth::False if self.stop_reason != StopReason::Exhausted => Truth::Undefined,
                listed => listed,
            };
            let merged = claim(self.solution.as_slice(), instance);
            for (said, exact) in [(listed, true), (merged, possible < 2)] {
                let may_be_ambiguous = strictness == Strictness::Sound || !exact;
                prop_assert!(
                    said == *truth || (may_be_ambiguous && said == Truth::Undefined),
                    "{goal} is {truth:?} for {instance:?}, not {said:?}: {self:?}"
                );
            }
        }
        Ok(())
    }

    /// Checks that the two have the same solution, and that their answers give each instance the
    /// same truth value.
    pub(super) fn matches(&self, other: &Verdict, model: &Model, goal: &Atom) -> TestCaseResult {
        let summary = |verdict: &Verdict| {
            let instances = model.instances_of(goal);
            let claims: Vec<_> =
                instances.iter().map(|(of, _)| claim(&verdict.answers, of)).collect();
            let solution = verdict.solution.clone().map(|it| (it.values, it.cause));
            (solution, claims)
        };
        prop_assert!(summary(self) == summary(other), "{goal}: {self:?} differs from {other:?}");
        Ok(())
    }
}
