//! What rustc says about a program: its errors, and what the functions of its goals return.

use std::collections::{BTreeMap, BTreeSet};
use std::time::Duration;

use itertools::Itertools;
use serde::Deserialize;

use crate::harness::rustc::{Module, Rustc};
use crate::program::random::Dialect;
use crate::program::{Part, Program};

/// The error codes of one program.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(super) struct Errors {
    pub(super) in_items: BTreeSet<String>,
    /// The items that have those errors.
    pub(super) items: Vec<Part>,
    pub(super) in_goals: BTreeMap<usize, BTreeSet<String>>,
}

const OVERLAP: [&str; 2] = ["E0119", "E0751"];
pub(super) const AMBIGUITY: [&str; 2] = ["E0283", "E0284"];
pub(super) const OVERFLOW: &str = "E0275";

impl Errors {
    pub(super) fn overlaps(&self) -> bool {
        OVERLAP.iter().any(|it| self.in_items.contains(*it))
    }

    pub(super) fn overflows(&self) -> bool {
        self.in_goals.values().chain([&self.in_items]).any(|it| it.contains(OVERFLOW))
    }

    pub(super) fn has_ambiguous_goal(&self) -> bool {
        self.in_goals.values().flatten().any(|it| AMBIGUITY.contains(&it.as_str()))
    }

    pub(super) fn add(&mut self, part: Part, code: Option<&str>) {
        let codes = match part {
            Part::Goal(n) => self.in_goals.entry(n).or_default(),
            Part::Declaration | Part::Impl(_) => {
                self.items.push(part);
                &mut self.in_items
            }
        };
        codes.insert(code.unwrap_or("error").to_owned());
    }
}

/// What the function of a goal returned.
#[derive(Clone, Debug, Deserialize)]
pub(super) struct Run {
    pub(super) id: Option<usize>,
    pub(super) output: Option<String>,
}

#[derive(Clone, Debug, Default)]
pub(super) struct Observation {
    pub(super) errors: Errors,
    /// The impls that are said to conflict.
    pub(super) conflicts: Vec<Vec<Part>>,
    pub(super) runs: BTreeMap<usize, Run>,
    /// rustc failed on the program or never ended, and blamed no line of it.
    pub(super) has_crashed: bool,
}

/// rustc has two trait solvers.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Solver {
    Stable,
    Next,
}

/// A batch takes rustc a second or so, unless a program sends it into a loop.
const TIMEOUT: Duration = Duration::from_secs(15);

const REPORT: &str = r#"
fn report(program: usize, goal: usize, (id, output): (Option<usize>, Option<&str>)) {
    let id = id.map_or("null".to_owned(), |it| it.to_string());
    let output = output.map_or("null".to_owned(), |it| format!("{it:?}"));
    println!("[{program}, {goal}, [{id}, {output}]]");
}"#;

pub(super) fn observe(
    solver: Solver,
    dialect: Dialect,
    programs: &[Program],
) -> anyhow::Result<Vec<Observation>> {
    let flags: &[&str] = match solver {
        Solver::Stable => &[],
        Solver::Next => &["-Znext-solver=globally"],
    };
    let unobserved = |program| Observed { program, observation: Observation::default() };
    let mut modules = programs.iter().map(unobserved).collect_vec();
    Rustc { attributes: &dialect.attributes(), support: REPORT, flags, timeout: TIMEOUT }
        .observe(&mut modules)?;
    Ok(modules.into_iter().map(|it| it.observation).collect())
}

struct Observed<'a> {
    program: &'a Program,
    observation: Observation,
}

impl Observed<'_> {
    fn has_failed(&self, goal: usize) -> bool {
        self.observation.errors.in_goals.contains_key(&goal)
    }
}

impl Module for Observed<'_> {
    type Part = Part;
    type Output = Run;

    fn is_rejected(&self) -> bool {
        self.observation.has_crashed || !self.observation.errors.in_items.is_empty()
    }

    fn lines(&self) -> Vec<(Part, String)> {
        let lines = self.program.lines();
        lines.filter(|(part, _)| !matches!(part, Part::Goal(n) if self.has_failed(*n))).collect()
    }

    fn entry_points(&self) -> Vec<(usize, String)> {
        let goals = (0..self.program.goals.len()).filter(|it| !self.has_failed(*it));
        goals.map(|n| (n, format!("goal{n}"))).collect()
    }

    fn record_error(&mut self, part: Part, code: Option<&str>, named: Vec<Part>) {
        self.observation.errors.add(part, code);
        if code.is_some_and(|it| OVERLAP.contains(&it)) {
            self.observation.conflicts.push(named);
        }
    }

    fn record_crash(&mut self) {
        self.observation.has_crashed = true;
    }

    fn record_output(&mut self, goal: usize, run: Run) {
        self.observation.runs.insert(goal, run);
    }
}
