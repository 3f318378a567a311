//! The third part of the invariant: rustc's binary runs what `dispatch` says.

use std::collections::{BTreeMap, BTreeSet};
use std::time::Duration;

use itertools::chain;

use super::finding::{Check, Difference, Finding, Report, Stage};
use super::invariant::Prediction;
use super::model::{FEATURES, Id, Program, root_name};
use crate::harness::rustc::{Module, Rustc};

/// A batch takes rustc a few seconds, unless a program sends it into a loop.
const TIMEOUT: Duration = Duration::from_secs(60);

const SUPPORT: &str = r#"
static HITS: std::sync::Mutex<Vec<usize>> = std::sync::Mutex::new(Vec::new());
fn hit(id: usize) {
    HITS.lock().unwrap().push(id);
}
fn report(program: usize, root: usize, (): ()) {
    println!("[{program}, {root}, {:?}]", std::mem::take(&mut *HITS.lock().unwrap()));
}"#;

/// An accepted program on its way through rustc.
pub(super) struct Binary {
    /// It has only the roots that are still to be run.
    program: Program,
    predictions: BTreeMap<Id, Prediction>,
    /// The definitions that each root ran.
    outputs: BTreeMap<Id, BTreeSet<Id>>,
    pub(super) reports: Vec<Report>,
}

/// Builds and runs the programs, and adds to the reports of each.
pub(super) fn run_all(binaries: &mut [Binary]) -> anyhow::Result<()> {
    observe(binaries, &[])?;
    binaries.iter_mut().filter(|it| !it.is_rejected()).try_for_each(Binary::compare)
}

fn observe(binaries: &mut [Binary], extra_flags: &[&str]) -> anyhow::Result<()> {
    let attributes = &format!("#![feature({FEATURES})] #![allow(warnings)]");
    // Pointer checks and unwinding only slow the build down.
    let flags = &[&["-Cdebug-assertions=no", "-Cpanic=abort"], extra_flags].concat();
    Rustc { attributes, support: SUPPORT, flags, timeout: TIMEOUT }.observe(binaries)
}

impl Binary {
    /// Only the roots in `predictions` are run.
    pub(super) fn new(
        program: &Program,
        predictions: BTreeMap<Id, Prediction>,
        reports: Vec<Report>,
    ) -> Binary {
        let mut program = program.for_rustc();
        program.roots.retain(|it| predictions.contains_key(&it.id));
        let missed = predictions.iter().filter(|(_, it)| it.has_missed);
        let missed: BTreeSet<Id> = missed.map(|(id, _)| *id).collect();
        let mut binary = Binary { program, predictions, outputs: BTreeMap::new(), reports };
        binary.leave_out("an impl is missed", |it| missed.contains(&it));
        // An error in a body that no root needs must not keep the roots from being run.
        let needed = binary.program.roots.iter().flat_map(|it| &binary.predictions[&it.id].runs);
        binary.program.keep_only_bodies(&needed.copied().collect());
        binary
    }

    /// The roots that have run what `dispatch` says, each with those definitions.
    pub(super) fn confirmed(self) -> BTreeMap<Id, BTreeSet<Id>> {
        self.outputs.into_iter().filter(|(root, ran)| self.predictions[root].runs == *ran).collect()
    }

    fn compare(&mut self) -> anyhow::Result<()> {
        self.reports.push(Finding::Program(Stage::Built).into());
        for (&root, ran) in &self.outputs {
            let predicted = &self.predictions[&root].runs;
            let report = if ran == predicted {
                Finding::Passed(Check::Binary).into()
            } else if self.run_with_next_solver(root)?.as_ref() == Some(predicted) {
                Finding::Explained(Difference::NextSolverAgrees).into()
            } else {
                let detail = format!("{}: it runs {ran:?}, and not {predicted:?}", root_name(root));
                Report::violation(Check::Binary, "the binary runs other definitions", detail)
            };
            self.reports.push(report);
        }
        Ok(())
    }

    fn run_with_next_solver(&self, root: Id) -> anyhow::Result<Option<BTreeSet<Id>>> {
        let only_root = [(root, self.predictions[&root].clone())].into();
        let mut again = [Binary::new(&self.program, only_root, Vec::new())];
        observe(&mut again, &["-Znext-solver=globally"])?;
        Ok(again[0].outputs.remove(&root))
    }

    fn leave_out(&mut self, reason: &str, is_affected: impl Fn(Id) -> bool) {
        let removed = self.program.roots.extract_if(.., |it| is_affected(it.id));
        self.reports.extend(removed.map(|_| Finding::NotRun(reason.to_owned()).into()));
    }
}

impl Module for Binary {
    type Part = Option<Id>;
    type Output = BTreeSet<Id>;

    fn is_rejected(&self) -> bool {
        self.program.roots.is_empty()
    }

    fn lines(&self) -> Vec<(Option<Id>, String)> {
        let imports = (None, "use {crate::hit, std::marker::PhantomData};".to_owned());
        chain([imports], self.program.lines().into_iter().map(|it| (it.id, it.text))).collect()
    }

    fn entry_points(&self) -> Vec<(usize, String)> {
        self.program.roots.iter().map(|it| (it.id, root_name(it.id))).collect()
    }

    fn record_error(&mut self, part: Option<Id>, code: Option<&str>, _: Vec<Option<Id>>) {
        let root = part.filter(|it| self.predictions.contains_key(it));
        let reason = format!("rustc reports {}", code.unwrap_or("an error with no code"));
        self.leave_out(&reason, |id| root.is_none_or(|it| it == id));
    }

    fn record_crash(&mut self) {
        self.leave_out("rustc crashes or hangs", |_| true);
    }

    fn record_output(&mut self, root: Id, ran: BTreeSet<Id>) {
        self.outputs.insert(root, ran);
    }
}
