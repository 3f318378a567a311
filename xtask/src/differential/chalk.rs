//! The engine against Chalk's two solvers, all three on Chalk's rules.

use std::cell::Cell;
use std::panic::{set_hook, take_hook};

use chalk_solve::{Solution, Solver};

use super::finding::{Difference, Finding, Subject};
use crate::chalk::{Consed, Database, Engine, Goal, Size, metered};
use crate::program::{Bound, Program, Type};

/// How often a solver may ask whether to go on.
const PATIENCE: u32 = 2_000;
const MAX_TYPES: u64 = 500_000;
const SIZE: Size = Size { depth: 60, type_size: 20 };

pub(super) fn compare(program: &Program) -> Vec<Finding> {
    let database = Database::new(program);
    // Ours keeps its tables from goal to goal. Chalk's are not to be trusted after an interruption.
    let mut ours = Engine::Sinopia.solver(SIZE);
    let goals = program.goals.iter().flat_map(|it| variants(program, it));
    let compared = goals.map(|goal| {
        let goal = database.goal(&goal);
        let answer = decide(&mut *ours, &database, &goal);
        let theirs = [Engine::ChalkSlg, Engine::ChalkRecursive].map(|it| {
            metered(MAX_TYPES, || decide(&mut *it.solver(SIZE), &database, &goal)).flatten()
        });
        let says = |it: &Option<Decision>| match it {
            None => "ambiguous",
            Some(None) => "no",
            Some(Some(_)) if *it == answer || answer.is_none() => "unique",
            Some(Some(_)) => "another unique",
        };
        match &theirs {
            [None, None] => Finding::Explained(Difference::ChalkUndecided),
            _ if theirs.iter().all(|it| it.is_none() || *it == answer) => {
                Finding::Same(Subject::ChalkAnswer)
            }
            // chalk-engine can lose the answer of a coinductive cycle.
            [Some(None), recursive @ Some(Some(_))] if *recursive == answer => {
                Finding::Explained(Difference::ChalkDivided)
            }
            [slg, recursive] => Finding::Unexplained(format!(
                "the engine says {}, chalk-engine {} and chalk-recursive {}",
                says(&answer),
                says(slg),
                says(recursive)
            )),
        }
    });
    compared.collect()
}

/// `goal`, then the same with a variable for its `Out`, and with one inside its `Self`.
fn variants(program: &Program, goal: &Bound) -> Vec<Bound> {
    let mut all = vec![goal.clone()];
    if program.trait_named(&goal.trait_ref.name).is_some_and(|it| it.output.is_some()) {
        all.push(Bound { output: Some(Type::Param(0)), ..goal.clone() });
    }
    let mut open = Bound::from(goal.trait_ref.clone());
    if let Type::Apply(_, args) = &mut open.trait_ref.args[0]
        && let Some(first) = args.first_mut()
    {
        *first = Type::Param(0);
        all.push(open);
    }
    all
}

/// No solution, or a unique one.
type Decision = Option<Solution<Consed>>;

fn decide(solver: &mut dyn Solver<Consed>, database: &Database, goal: &Goal) -> Option<Decision> {
    let asked = Cell::new(0);
    let solution = solver.solve_limited(database, goal, &|| {
        asked.set(asked.get() + 1);
        asked.get() < PATIENCE
    });
    (asked.get() < PATIENCE && !solution.as_ref().is_some_and(Solution::is_ambig))
        .then_some(solution)
}

/// chalk-recursive reports an overflow by a panic, which is no news.
pub(super) fn silence_overflows() {
    let others = take_hook();
    set_hook(Box::new(move |panic| {
        if !panic.location().is_some_and(|it| it.file().contains("chalk-recursive")) {
            others(panic);
        }
    }));
}
