//! The engine against a naive evaluator, on random programs.
//!
//! The seed is fixed. `ENGINE_CASES` sets how many programs each test tries, and `ENGINE_SEED`
//! picks other ones.

mod judge;
mod model;
mod programs;

use std::cell::Cell;

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed, TestCaseResult, TestRunner};
use sinopia_engine::CycleKind::{Coinductive, Inductive, Undecided};
use sinopia_engine::Limits;
use sinopia_engine::Strategy::{Enumerate, Merge};

use self::judge::{Demand, Verdict};
use self::model::{Model, Truth};
use self::programs::{Guards, Sample, Shape, samples};
use crate::support::{Logic, Question, Reply, Tables};

const PROPOSITIONS: Shape = Shape {
    predicates: 7,
    arities: &[0],
    cycles: &[Inductive],
    guards: Guards::Needed,
    strategy: Enumerate,
};
const RELATIONS: Shape = Shape { predicates: 4, arities: &[0, 1, 1, 2, 2], ..PROPOSITIONS };
const MIXED_RELATIONS: Shape = Shape { cycles: &[Inductive, Coinductive], ..RELATIONS };
const ANYTHING: Shape = Shape {
    cycles: &[Inductive, Inductive, Coinductive, Undecided],
    guards: Guards::None,
    ..RELATIONS
};

fn setting<T: std::str::FromStr<Err: std::fmt::Debug>>(name: &str, default: T) -> T {
    std::env::var(name).map_or(default, |it| it.parse().expect("a number"))
}

#[track_caller]
fn run<S: Strategy>(inputs: S, test: impl Fn(S::Value) -> TestCaseResult) {
    let config = Config {
        cases: setting("ENGINE_CASES", 300),
        rng_seed: RngSeed::Fixed(setting("ENGINE_SEED", 1210)),
        failure_persistence: None,
        max_shrink_iters: 5_000,
        ..Config::default()
    };
    if let Err(failure) = TestRunner::new(config).run(&inputs, test) {
        panic!("{failure}");
    }
}

/// How often each truth value came up. A check that hardly meets one of them proves little.
#[derive(Debug, Default)]
struct Tally([Cell<usize>; 3]);

impl Tally {
    fn add(&self, truth: Truth) {
        self.0[truth as usize].update(|it| it + 1);
    }

    #[track_caller]
    fn assert_fair(&self) {
        let total: usize = self.0.iter().map(Cell::get).sum();
        assert!(self.0.iter().all(|it| it.get() * 20 > total), "a share is under 5%: {self:?}");
    }
}

/// Asks each program its goals through one cache, and each goal again with no cache.
#[track_caller]
fn hold_against_model(shape: Shape, demand: Demand) {
    let (in_model, from_engine) = (Tally::default(), Tally::default());
    run(samples(shape), |sample| {
        let (logic, model) = (Logic::new(&sample.text()), Model::of(&sample));
        let (tables, limits) = (Tables::default(), Limits::default());
        for goal in &sample.goals {
            let shared = Verdict::new(&logic, [&tables; 2], limits, goal);
            let fresh = Verdict::fresh(&logic, limits, goal);
            fresh.agrees_with(&model, goal, demand)?;
            shared.agrees_with(&model, goal, demand)?;
            shared.matches(&fresh, &model, goal)?;

            model.instances_of(goal).into_iter().for_each(|(_, truth)| in_model.add(truth));
            from_engine.add(match shared.solution {
                None => Truth::False,
                Some(reply) if reply.doubt.is_empty() => Truth::True,
                Some(_) => Truth::Undefined,
            });
        }
        Ok(())
    });
    in_model.assert_fair();
    from_engine.assert_fair();
}

#[test]
fn inductive_propositions() {
    hold_against_model(PROPOSITIONS, Demand::Exact);
}

#[test]
fn mixed_propositions() {
    let cycles = &[Inductive, Coinductive, Coinductive];
    hold_against_model(Shape { cycles, ..PROPOSITIONS }, Demand::Exact);
}

#[test]
fn undecided_propositions() {
    let cycles = &[Inductive, Coinductive, Undecided];
    hold_against_model(Shape { cycles, ..PROPOSITIONS }, Demand::Exact);
}

#[test]
fn inductive_relations() {
    hold_against_model(RELATIONS, Demand::Exact);
}

#[test]
fn mixed_relations() {
    hold_against_model(MIXED_RELATIONS, Demand::Exact);
}

#[test]
fn unguarded_relations() {
    hold_against_model(ANYTHING, Demand::Sound);
}

#[test]
fn merged_relations() {
    hold_against_model(Shape { strategy: Merge, ..ANYTHING }, Demand::Sound);
}

fn samples_of_any_shape() -> impl Strategy<Value = Sample> {
    prop_oneof![
        samples(Shape { cycles: ANYTHING.cycles, ..PROPOSITIONS }),
        samples(MIXED_RELATIONS),
        samples(ANYTHING),
        samples(Shape { strategy: Merge, ..ANYTHING }),
    ]
}

#[test]
fn tight_limits_are_never_wrong_and_leave_the_cache_clean() {
    let limits = (prop_oneof![0..150_u64, Just(100_000)], 0..8_u32, 1..6_usize, 1..4_u32);
    run((samples_of_any_shape(), limits), |(sample, (fuel, depth, answers, type_size))| {
        let tight = Limits { fuel, depth, answers, type_size, ..Limits::default() };
        let (logic, model) = (Logic::new(&sample.text()), Model::of(&sample));
        let tables = Tables::default();
        for goal in &sample.goals {
            let cramped = Verdict::new(&logic, [&tables; 2], tight, goal);
            cramped.agrees_with(&model, goal, Demand::Sound)?;
            let roomy = Verdict::new(&logic, [&tables; 2], Limits::default(), goal);
            roomy.matches(&Verdict::fresh(&logic, Limits::default(), goal), &model, goal)?;
        }
        Ok(())
    });
}

#[test]
fn the_cache_does_not_move_the_depth_limit() {
    run((samples_of_any_shape(), 1..6_u32), |(sample, depth)| {
        let limits = Limits { depth, ..Limits::default() };
        let (logic, model) = (Logic::new(&sample.text()), Model::of(&sample));
        let tables = Tables::default();
        for goal in &sample.goals {
            let shared = Verdict::new(&logic, [&tables; 2], limits, goal);
            shared.matches(&Verdict::fresh(&logic, limits, goal), &model, goal)?;
        }
        Ok(())
    });
}

#[test]
fn any_sequence_of_edits_gives_the_answers_of_a_fresh_cache() {
    let edits = proptest::collection::vec(any::<prop::sample::Index>(), 1..4);
    run((samples_of_any_shape(), edits), |(whole, edits)| {
        let tables = Tables::default();
        // Each edit takes one rule out, and puts back the one that the last edit took.
        for edit in edits {
            let mut sample = whole.clone();
            sample.rules.remove(edit.index(whole.rules.len()));
            let (logic, model) = (Logic::new(&sample.text()), Model::of(&sample));
            for goal in &sample.goals {
                let shared = Verdict::new(&logic, [&tables; 2], Limits::default(), goal);
                shared.agrees_with(&model, goal, Demand::Sound)?;
                shared.matches(&Verdict::fresh(&logic, Limits::default(), goal), &model, goal)?;
            }
        }
        Ok(())
    });
}

#[test]
fn recording_a_proof_changes_no_solution() {
    run(samples_of_any_shape(), |sample| {
        let logic = Logic::new(&sample.text());
        for goal in &sample.goals {
            let (tables, Question(query)) = (Tables::default(), Question::new(&goal.to_string()));
            let mut session = logic.session(&tables, Limits::default());
            let (plain, (recorded, _)) = (session.solve(&query), session.prove(&query));
            prop_assert_eq!(Reply::of(&plain), Reply::of(&recorded), "{}", goal);
        }
        Ok(())
    });
}
