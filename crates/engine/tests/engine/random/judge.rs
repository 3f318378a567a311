//! Whether what the engine says of a goal agrees with the model.

use proptest::prelude::*;
use proptest::test_runner::TestCaseResult;
use sinopia_engine::{Limits, StopReason};

use super::model::{Model, Truth};
use super::programs::Atom;
use crate::support::{Logic, Question, Reply, Tables, first_answers};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Demand {
    /// In doubt exactly where the model is undefined.
    Exact,
    /// Perhaps in doubt, but never wrong.
    Sound,
}

/// What the engine says of a goal, by both of its entry points.
#[derive(Debug)]
pub(super) struct Verdict {
    pub(super) solution: Option<Reply>,
    answers: Vec<Reply>,
    ending: StopReason,
}

fn covers(reply: &Reply, instance: &[&str]) -> bool {
    let pairs = || reply.values.iter().zip(instance);
    pairs().all(|(value, constant)| match value.starts_with('?') {
        true => pairs().all(|(other, its)| other != value || its == constant),
        false => value == constant,
    })
}

fn claim(replies: &[Reply], instance: &[&str]) -> Truth {
    let mut covering = replies.iter().filter(|it| covers(it, instance));
    if covering.clone().any(|it| it.doubt.is_empty()) {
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
        let solution = logic.session(tables[0], limits).solve(&Question::new(&goal).0);
        let (answers, ending) = first_answers(logic, tables[1], limits, &goal, usize::MAX);
        Verdict { solution: Reply::of(&solution), answers, ending }
    }

    pub(super) fn fresh(logic: &Logic, limits: Limits, goal: &Atom) -> Self {
        Verdict::new(logic, [&Tables::default(), &Tables::default()], limits, goal)
    }

    pub(super) fn agrees_with(&self, model: &Model, goal: &Atom, demand: Demand) -> TestCaseResult {
        let instances = model.instances_of(goal);
        let possible = instances.iter().filter(|(_, truth)| *truth != Truth::False).count();
        for (instance, truth) in &instances {
            let listed = match claim(&self.answers, instance) {
                Truth::False if self.ending != StopReason::Exhausted => Truth::Undefined,
                listed => listed,
            };
            let merged = claim(self.solution.as_slice(), instance);
            for (said, exact) in [(listed, true), (merged, possible < 2)] {
                let may_doubt = demand == Demand::Sound || !exact;
                prop_assert!(
                    said == *truth || (may_doubt && said == Truth::Undefined),
                    "{goal} is {truth:?} for {instance:?}, not {said:?}: {self:?}"
                );
            }
        }
        Ok(())
    }

    /// Whether the two have the same solution, and list the same of every instance.
    pub(super) fn matches(&self, other: &Verdict, model: &Model, goal: &Atom) -> TestCaseResult {
        let gist = |it: &Verdict| {
            let instances = model.instances_of(goal);
            let claims: Vec<_> = instances.iter().map(|(of, _)| claim(&it.answers, of)).collect();
            let solution = it.solution.clone().map(|it| (it.values, it.doubt));
            (solution, claims)
        };
        prop_assert!(gist(self) == gist(other), "{goal}: {self:?} differs from {other:?}");
        Ok(())
    }
}
