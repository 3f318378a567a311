//! Sinopia's answers about one program, held against rustc's.

use std::collections::BTreeSet;

use itertools::Itertools;
use sinopia::{Config, Host, LintLevel, Place, Snapshot, Std, Verdict, View};

use super::finding::{Difference, Finding, Subject};
use super::rustc::{Errors, Observation, Run};
use crate::program::random::Dialect;
use crate::program::{Bound, Defaultness, Impl, ImplKind, Part, Program, Type};

const FILE: &str = "program.rs";
const OVERLAP: [&str; 2] = ["E0119", "E0751"];
const AMBIGUITY: [&str; 2] = ["E0283", "E0284"];
const OVERFLOW: &str = "E0275";
const QUERY_CYCLE: &str = "E0391";
/// After one of these, rustc does not go on to look for an overlap.
const HIDES_OVERLAP: [&str; 2] = [OVERFLOW, "E0207"];

/// A whole crate, which rustc and Sinopia can both be given.
pub(super) fn source(dialect: Dialect, program: &Program) -> String {
    format!("{}\n{}\n", dialect.attributes(), program.lines().map(|(_, it)| it).join("\n"))
}

/// One host takes all the programs as edits, which saves loading the standard library for each,
/// and puts the reuse of tables to the test too.
pub(super) struct Judge {
    host: Host,
}

impl Judge {
    pub(super) fn new() -> anyhow::Result<Judge> {
        let mut config = Config::default();
        config.std = Std::Builtin;
        config.files.push((FILE.into(), String::new()));
        config.lints.push(("lifetime_dependent_specialization".into(), LintLevel::Allow));
        Ok(Judge { host: Host::load(FILE, &config)? })
    }

    pub(super) fn compare(
        &mut self,
        dialect: Dialect,
        program: &Program,
        theirs: &Observation,
    ) -> Vec<Finding> {
        self.host.set_file(FILE, &source(dialect, program));
        let parts = program.lines().map(|(part, _)| part).collect();
        let mut case = Case { snapshot: self.host.snapshot(), parts, found: Vec::new() };
        if let Err(error) = case.program(program, theirs) {
            case.found.push(Finding::Unexplained(format!("Sinopia fails: {error}")));
        }
        case.found
    }
}

struct Case {
    snapshot: Snapshot,
    /// What each line is, after the attributes.
    parts: Vec<Part>,
    found: Vec<Finding>,
}

type Codes = BTreeSet<String>;

impl Case {
    fn part_at(&self, line: u32) -> Part {
        let n = (line as usize).checked_sub(2);
        n.and_then(|it| self.parts.get(it)).copied().unwrap_or(Part::Declaration)
    }

    fn program(&mut self, program: &Program, theirs: &Observation) -> Result<(), sinopia::Error> {
        let mut ours = Errors::default();
        for it in self.snapshot.diagnostics()?.iter().filter(|it| it.level == sinopia::Level::Error)
        {
            self.found.extend(it.is_internal().then(|| Finding::Unexplained(it.message.clone())));
            ours.add(self.part_at(it.primary.location.start.line), it.code.as_deref());
        }
        if let Some(difference) = self.excuse(program, &ours, theirs)? {
            self.found.push(Finding::Explained(difference));
            return Ok(());
        }
        self.found.push(items(&ours.in_items, &theirs.errors.in_items));
        if !(ours.in_items.is_empty() && theirs.errors.in_items.is_empty()) {
            return Ok(());
        }
        let none = Codes::new();
        for (n, goal) in program.goals.iter().enumerate() {
            let codes = [&ours, &theirs.errors].map(|it| it.in_goals.get(&n).unwrap_or(&none));
            let solved = self.snapshot.solve(goal.to_string(), View::Analysis)?.result;
            self.found.push(goal_finding(codes[0], solved, codes[1]));
            if let Some(run) = theirs.runs.get(&n).filter(|_| solved == Verdict::Yes) {
                self.run(goal, run)?;
            }
        }
        Ok(())
    }

    /// Why rustc's verdict on the items says nothing of Sinopia's, if there is a known reason.
    fn excuse(
        &self,
        program: &Program,
        ours: &Errors,
        theirs: &Observation,
    ) -> Result<Option<Difference>, sinopia::Error> {
        let Errors { in_items: codes, items: blamed, .. } = &theirs.errors;
        if theirs.has_crashed {
            return Ok(Some(Difference::RustcCrashes));
        } else if codes.contains(QUERY_CYCLE) {
            return Ok(Some(Difference::RustcCycles));
        } else if !ours.in_items.is_empty() || codes.is_empty() {
            return Ok(None);
        }
        let impls: Option<Vec<_>> = blamed
            .iter()
            .map(|it| if let Part::Impl(n) = it { Some(&program.impls[*n]) } else { None })
            .collect();
        let Some(impls) = impls else { return Ok(None) };
        if codes.iter().all(|it| AMBIGUITY.contains(&it.as_str()))
            && impls.iter().try_fold(true, |all, it| self.is_vacuous(it).map(|it| all && it))?
        {
            return Ok(Some(Difference::VacuousImpl));
        }
        let is_opaque = codes.iter().eq([OVERFLOW]) && impls.into_iter().all(names_own_default);
        Ok(is_opaque.then_some(Difference::OpaqueInOwnImpl))
    }

    fn is_vacuous(&self, it: &Impl) -> Result<bool, sinopia::Error> {
        if it.bounds.is_empty() {
            return Ok(false);
        }
        let params = it.params().into_iter().map(|it| format!(", {}", Type::Param(it))).join("");
        let goal = format!("exists<'a{params}> {{ {} }}", it.bounds.iter().format(", "));
        Ok(self.snapshot.solve(&goal, View::Analysis)?.result == Verdict::No)
    }

    fn run(&mut self, goal: &Bound, run: &Run) -> Result<(), sinopia::Error> {
        let path = goal.trait_ref.path();
        if let Some(id) = run.id {
            let resolution = self.snapshot.resolve(format!("{path}::id"))?;
            let ran =
                |it: &Option<Place>| it.as_ref().is_some_and(|it| self.part_at(it.line).id() == id);
            self.found.push(match (ran(&resolution.target), ran(&resolution.missed)) {
                (true, _) if resolution.missed.is_none() => Finding::Same(Subject::Function),
                (_, true) => Finding::Explained(Difference::MissedImpl),
                _ => Finding::Unexplained("another function runs".into()),
            });
        }
        if let Some(name) = &run.output {
            let equality = format!("{path}::Out = {}", as_written(name));
            let finding = match self.snapshot.solve(&equality, View::Reveal)?.result {
                Verdict::Yes => Finding::Same(Subject::Type),
                _ if self.snapshot.resolve(format!("{path}::Out"))?.missed.is_some() => {
                    Finding::Explained(Difference::MissedImpl)
                }
                result => Finding::Unexplained(format!("that `Out` is rustc's type is {result:?}")),
            };
            self.found.push(finding);
        }
        Ok(())
    }
}

/// Whether the impl defines a `default type` in terms of that very type.
fn names_own_default(it: &Impl) -> bool {
    let Some((defaultness, value)) = &it.output else { return false };
    let is_default = *defaultness == Defaultness::Default || it.kind == ImplKind::Partial;
    is_default && value.parts().any(|part| *part == Type::Output(it.header.clone()))
}

fn items(ours: &Codes, theirs: &Codes) -> Finding {
    let overlaps = |codes: &Codes| OVERLAP.iter().any(|it| codes.contains(*it));
    match (ours.is_empty(), theirs.is_empty()) {
        (true, true) => Finding::Same(Subject::Accepted),
        (false, false) if overlaps(ours) && overlaps(theirs) => Finding::Same(Subject::Incoherent),
        (false, false)
            if !overlaps(theirs)
                && (!overlaps(ours) || HIDES_OVERLAP.iter().any(|it| theirs.contains(*it))) =>
        {
            Finding::Same(Subject::IllFormed)
        }
        _ => Finding::Unexplained(format!("in items, Sinopia says {ours:?} and rustc {theirs:?}")),
    }
}

/// `check` must agree with rustc on the goal, and `solve` with both.
fn goal_finding(ours: &Codes, solved: Verdict, theirs: &Codes) -> Finding {
    let overflows = ours.contains(OVERFLOW) || theirs.contains(OVERFLOW);
    match (ours.is_empty(), solved, theirs.is_empty()) {
        (true, Verdict::Yes, true) => Finding::Same(Subject::Holds),
        (false, Verdict::No, false) => Finding::Same(Subject::Fails),
        (false, Verdict::Ambiguous, false) if overflows => Finding::Same(Subject::Overflows),
        _ => Finding::Unexplained(format!(
            "of a goal, `check` says {ours:?}, `solve` {solved:?} and rustc {theirs:?}"
        )),
    }
}

/// What `type_name` gives, as the program would write it.
fn as_written(name: &str) -> String {
    let mut pieces = name.split("::").collect_vec();
    let last = pieces.pop().unwrap_or_default();
    let unqualified = pieces.into_iter().map(|it| it.trim_end_matches(char::is_alphanumeric));
    unqualified.chain([last]).join("").replace('&', "&'static ")
}
