//! The engine against a naive evaluator, on random programs.
//!
//! The seed is fixed. `ENGINE_CASES` sets how many programs each test tries, and `ENGINE_SEED`
//! picks other ones.

mod model;
mod programs;
mod verdict;

use std::cell::Cell;

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed, TestCaseResult, TestRunner};
use sinopia_engine::CycleKind::{Coinductive, Inductive, Undecided};
use sinopia_engine::Limits;

use self::model::{Model, Truth};
use self::programs::{Guards, Sample, Shape, samples};
use self::verdict::{Strictness, Verdict};
use crate::support::{AnswerText, Mode, Tables, TextQuery};

const PROPOSITIONS: Shape = Shape {
    predicates: 7,
    arities: &[0],
    cycle_kinds: &[Inductive],
    guards: Guards::Needed,
    mode: Mode::Query,
    aliases: false,
};
const RELATIONS: Shape = Shape { predicates: 4, arities: &[0, 1, 1, 2, 2], ..PROPOSITIONS };
const MIXED_RELATIONS: Shape = Shape { cycle_kinds: &[Inductive, Coinductive], ..RELATIONS };
const ANYTHING: Shape = Shape {
    cycle_kinds: &[Inductive, Inductive, Coinductive, Undecided],
    guards: Guards::None,
    ..RELATIONS
};

/// The type checker merges answers, and its cycles are undecided unless they are coinductive.
const TYPING: Shape =
    Shape { mode: Mode::Typing, cycle_kinds: &[Undecided, Undecided, Coinductive], ..ANYTHING };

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

/// How often each truth value occurred. A test in which one of them is rare proves little.
#[derive(Debug, Default)]
struct TruthCounts([Cell<usize>; 3]);

impl TruthCounts {
    fn add(&self, truth: Truth) {
        self.0[truth as usize].update(|it| it + 1);
    }

    #[track_caller]
    fn assert_balanced(&self) {
        let total: usize = self.0.iter().map(Cell::get).sum();
        assert!(self.0.iter().all(|it| it.get() * 20 > total), "a share is under 5%: {self:?}");
    }
}

/// Asks each program its goals through one cache, and each goal again with no cache.
#[track_caller]
fn compare_with_model(shape: Shape, strictness: Strictness) {
    let (in_model, from_engine) = (TruthCounts::default(), TruthCounts::default());
    run(samples(shape), |sample| {
        let (logic, model) = (sample.logic(), Model::of(&sample));
        let (tables, limits) = (Tables::default(), Limits::default());
        for goal in &sample.goals {
            let shared = Verdict::new(&logic, [&tables; 2], limits, goal);
            let fresh = Verdict::fresh(&logic, limits, goal);
            fresh.agrees_with(&model, goal, strictness)?;
            shared.agrees_with(&model, goal, strictness)?;
            shared.matches(&fresh, &model, goal)?;

            model.instances_of(goal).into_iter().for_each(|(_, truth)| in_model.add(truth));
            from_engine.add(match shared.solution {
                None => Truth::False,
                Some(answer) if answer.cause.is_empty() => Truth::True,
                Some(_) => Truth::Undefined,
            });
        }
        Ok(())
    });
    in_model.assert_balanced();
    from_engine.assert_balanced();
}

#[test]
fn inductive_propositions() {
    compare_with_model(PROPOSITIONS, Strictness::Exact);
}

#[test]
fn mixed_propositions() {
    let cycle_kinds = &[Inductive, Coinductive, Coinductive];
    compare_with_model(Shape { cycle_kinds, ..PROPOSITIONS }, Strictness::Exact);
}

#[test]
fn undecided_propositions() {
    let cycle_kinds = &[Inductive, Coinductive, Undecided];
    compare_with_model(Shape { cycle_kinds, ..PROPOSITIONS }, Strictness::Exact);
}

#[test]
fn inductive_relations() {
    compare_with_model(RELATIONS, Strictness::Exact);
}

#[test]
fn mixed_relations() {
    compare_with_model(MIXED_RELATIONS, Strictness::Exact);
}

#[test]
fn unguarded_relations() {
    compare_with_model(ANYTHING, Strictness::Sound);
}

#[test]
fn merged_relations() {
    compare_with_model(Shape { mode: Mode::Selection, ..ANYTHING }, Strictness::Sound);
}

#[test]
fn propositions_in_the_type_checker() {
    let Shape { mode, cycle_kinds, .. } = TYPING;
    compare_with_model(Shape { mode, cycle_kinds, ..PROPOSITIONS }, Strictness::Exact);
}

#[test]
fn relations_in_the_type_checker() {
    compare_with_model(TYPING, Strictness::Sound);
}

#[test]
fn aliases_in_a_query() {
    compare_with_model(Shape { aliases: true, ..MIXED_RELATIONS }, Strictness::Sound);
}

#[test]
fn aliases_in_the_type_checker() {
    compare_with_model(Shape { aliases: true, ..TYPING }, Strictness::Sound);
}

#[test]
fn mixed_relations_in_the_lazy_dialect() {
    compare_with_model(Shape { mode: Mode::Chalk, ..MIXED_RELATIONS }, Strictness::Exact);
}

fn samples_of_any_shape() -> impl Strategy<Value = Sample> {
    prop_oneof![
        samples(Shape { cycle_kinds: ANYTHING.cycle_kinds, ..PROPOSITIONS }),
        samples(MIXED_RELATIONS),
        samples(ANYTHING),
        samples(Shape { mode: Mode::Selection, ..ANYTHING }),
        samples(TYPING),
        samples(Shape { aliases: true, ..TYPING }),
        samples(Shape { aliases: true, ..MIXED_RELATIONS }),
        samples(Shape { mode: Mode::Chalk, ..ANYTHING }),
    ]
}

#[test]
fn tight_limits_are_never_wrong_and_leave_the_cache_clean() {
    let limits = (prop_oneof![0..150_u64, Just(100_000)], 0..8_u32, 1..6_usize, 1..4_u32);
    run((samples_of_any_shape(), limits), |(sample, (fuel, depth, answers, type_size))| {
        let tight = Limits { fuel, depth, answers, type_size, ..Limits::default() };
        let (logic, model) = (sample.logic(), Model::of(&sample));
        let tables = Tables::default();
        for goal in &sample.goals {
            let limited = Verdict::new(&logic, [&tables; 2], tight, goal);
            limited.agrees_with(&model, goal, Strictness::Sound)?;
            let unlimited = Verdict::new(&logic, [&tables; 2], Limits::default(), goal);
            unlimited.matches(&Verdict::fresh(&logic, Limits::default(), goal), &model, goal)?;
        }
        Ok(())
    });
}

#[test]
fn the_cache_does_not_move_the_depth_limit() {
    run((samples_of_any_shape(), 1..6_u32), |(sample, depth)| {
        let limits = Limits { depth, ..Limits::default() };
        let (logic, model) = (sample.logic(), Model::of(&sample));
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
            let (logic, model) = (sample.logic(), Model::of(&sample));
            for goal in &sample.goals {
                let shared = Verdict::new(&logic, [&tables; 2], Limits::default(), goal);
                shared.agrees_with(&model, goal, Strictness::Sound)?;
                shared.matches(&Verdict::fresh(&logic, Limits::default(), goal), &model, goal)?;
            }
        }
        Ok(())
    });
}

#[test]
fn recording_a_proof_changes_no_solution() {
    run(samples_of_any_shape(), |sample| {
        let logic = sample.logic();
        for goal in &sample.goals {
            let (tables, TextQuery(query)) = (Tables::default(), TextQuery::new(&goal.to_string()));
            let mut session = logic.session(&tables, Limits::default());
            let (plain, (recorded, _)) = (session.solve(&query), session.prove(&query));
            prop_assert_eq!(AnswerText::of(&plain), AnswerText::of(&recorded), "{}", goal);
        }
        Ok(())
    });
}
