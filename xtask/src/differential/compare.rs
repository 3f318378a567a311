//! Compares Sinopia's answers about one program with rustc's.

use std::collections::{BTreeMap, BTreeSet};

use itertools::Itertools;
use sinopia::{Config, Host, LintLevel, Place, Snapshot, Std, Verdict, View};

use super::finding::{Difference, Finding, Subject};
use super::rustc::{AMBIGUITY, Errors, OVERFLOW, Observation, Run};
use crate::program::random::Dialect;
use crate::program::{Bound, Impl, ImplKind, Part, Program, Type};

const FILE: &str = "program.rs";
const UNSATISFIED: &str = "E0277";
const CONFLICTING_PROJECTIONS: &str = "E0284";
const QUERY_CYCLE: &str = "E0391";
/// After one of these, rustc does not go on to look for an overlap.
const HIDES_OVERLAP: [&str; 2] = [OVERFLOW, "E0207"];

/// A whole crate, which rustc and Sinopia can both be given.
pub(super) fn source(dialect: Dialect, program: &Program) -> String {
    format!("{}\n{}\n", dialect.attributes(), program.lines().map(|(_, it)| it).join("\n"))
}

/// Gives every program to the same host, as an edit. That saves loading the standard library each
/// time, and also tests the reuse of cached tables.
pub(super) struct Comparer {
    host: Host,
}

impl Comparer {
    pub(super) fn new() -> anyhow::Result<Comparer> {
        let mut config = Config::default();
        config.std = Std::Builtin;
        config.files.push((FILE.into(), String::new()));
        config.lints.push(("lifetime_dependent_specialization".into(), LintLevel::Allow));
        Ok(Comparer { host: Host::load(FILE, &config)? })
    }

    /// Replaces the host's program.
    pub(super) fn load(&mut self, dialect: Dialect, program: &Program) -> Snapshot {
        self.host.set_file(FILE, &source(dialect, program));
        self.host.snapshot()
    }

    fn open(&mut self, dialect: Dialect, program: &Program) -> Case {
        let parts = program.lines().map(|(part, _)| part).collect();
        Case { snapshot: self.load(dialect, program), parts, found: Vec::new() }
    }

    pub(super) fn compare(
        &mut self,
        dialect: Dialect,
        program: &Program,
        theirs: &Observation,
    ) -> Vec<Finding> {
        let mut case = self.open(dialect, program);
        if let Err(error) = case.compare_program(program, theirs) {
            case.found.push(Finding::failure(&error.to_string()));
        }
        case.found
    }

    pub(super) fn finds_overlap(
        &mut self,
        dialect: Dialect,
        program: &Program,
    ) -> Result<bool, sinopia::Error> {
        Ok(self.open(dialect, program).errors()?.overlaps())
    }

    /// The positions of the impls in which Sinopia reports an error.
    pub(super) fn impls_with_errors(
        &mut self,
        dialect: Dialect,
        program: &Program,
    ) -> Result<Vec<usize>, sinopia::Error> {
        let errors = self.open(dialect, program).errors()?;
        Ok(errors.items.iter().filter_map(|it| it.as_impl()).collect())
    }

    /// If Sinopia accepts the items, the positions of the impls that apply to no type and have a
    /// where clause about their own trait, in order.
    pub(super) fn vacuous_recursive_impls(
        &mut self,
        dialect: Dialect,
        program: &Program,
    ) -> Result<Vec<usize>, sinopia::Error> {
        let (mut case, mut found) = (self.open(dialect, program), Vec::new());
        if !case.errors()?.in_items.is_empty() {
            return Ok(found);
        }
        for (n, item) in program.impls.iter().enumerate() {
            let is_recursive = item.bounds.iter().any(|it| it.trait_ref.name == item.header.name);
            found.extend((is_recursive && case.is_vacuous(item)?).then_some(n));
        }
        Ok(found)
    }

    /// The positions of the impls that specialize another, in order.
    pub(super) fn children(
        &mut self,
        dialect: Dialect,
        program: &Program,
    ) -> Result<Vec<usize>, sinopia::Error> {
        Ok(self.open(dialect, program).parents()?.into_keys().collect())
    }
}

struct Case {
    snapshot: Snapshot,
    /// What each line after the first, which holds the attributes, is part of.
    parts: Vec<Part>,
    found: Vec<Finding>,
}

type Codes = BTreeSet<String>;

impl Case {
    fn part_at(&self, line: u32) -> Part {
        let n = (line as usize).checked_sub(2);
        n.and_then(|it| self.parts.get(it)).copied().unwrap_or(Part::Declaration)
    }

    fn errors(&mut self) -> Result<Errors, sinopia::Error> {
        let mut ours = Errors::default();
        for error in
            self.snapshot.diagnostics()?.iter().filter(|it| it.level == sinopia::Level::Error)
        {
            self.found.extend(error.is_internal().then(|| Finding::failure(&error.message)));
            ours.add(self.part_at(error.primary.location.start.line), error.code.as_deref());
        }
        Ok(ours)
    }

    /// The parent of each impl that has one, by their positions.
    fn parents(&self) -> Result<BTreeMap<usize, usize>, sinopia::Error> {
        let graph = self.snapshot.graph(None)?;
        let position = |node: usize| self.part_at(graph[node].place.line).as_impl();
        Ok(graph.iter().filter_map(|it| position(it.id).zip(position(it.parent?))).collect())
    }

    fn compare_program(
        &mut self,
        program: &Program,
        theirs: &Observation,
    ) -> Result<(), sinopia::Error> {
        let ours = self.errors()?;
        if let Some(difference) = self.known_difference(program, &ours, theirs)? {
            self.found.push(Finding::Explained(difference));
            return Ok(());
        }
        self.found.push(items_finding(&ours, &theirs.errors));
        if !(ours.in_items.is_empty() && theirs.errors.in_items.is_empty()) {
            return Ok(());
        }
        let none = Codes::new();
        for (n, goal) in program.goals.iter().enumerate() {
            let codes = [&ours, &theirs.errors].map(|it| it.in_goals.get(&n).unwrap_or(&none));
            let solved = self.snapshot.solve(goal.to_string(), View::Analysis)?.result;
            self.found.push(goal_finding(codes[0], solved, codes[1]));
            if let Some(run) = theirs.runs.get(&n).filter(|_| solved == Verdict::Yes) {
                self.compare_run(goal, run)?;
            }
        }
        Ok(())
    }

    /// The known reason, if any, why rustc's verdict on the items cannot be compared with
    /// Sinopia's.
    fn known_difference(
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
        } else if theirs.errors.overlaps() && !ours.overlaps() {
            if ours.in_items.is_empty() && is_partial_assumption(program, &theirs.conflicts) {
                return Ok(Some(Difference::PartialAssumesItself));
            }
            let is_inferred = self.is_inferred_from_chain(program, &theirs.conflicts)?;
            return Ok(is_inferred.then_some(Difference::InferenceFromChain));
        } else if !ours.in_items.is_empty() || codes.is_empty() {
            return Ok(None);
        }
        let impls = blamed.iter().map(|it| Some(&program.impls[it.as_impl()?]));
        let Some(impls) = impls.collect::<Option<Vec<_>>>() else { return Ok(None) };
        // rustc adds a `default impl`'s header to its where clauses, and requires a where clause
        // with no generic parameter to hold.
        let is_ground_partial = |item: &&Impl| {
            item.kind == ImplKind::Partial && Bound::from(item.header.clone()).params().is_empty()
        };
        if codes.iter().eq([UNSATISFIED]) && impls.iter().all(is_ground_partial) {
            return Ok(Some(Difference::GroundPartial));
        }
        let is_vacuous = codes.iter().all(|it| AMBIGUITY.contains(&it.as_str()))
            && impls.iter().try_fold(true, |all, it| self.is_vacuous(it).map(|it| all && it))?;
        Ok(is_vacuous.then_some(Difference::VacuousImpl))
    }

    /// Whether Sinopia finds each pair of impls disjoint, and their where clauses mention a trait
    /// that has a specialization chain. Sinopia infers types from the root of a chain, where rustc
    /// sees several candidates.
    fn is_inferred_from_chain(
        &self,
        program: &Program,
        pairs: &[Vec<Part>],
    ) -> Result<bool, sinopia::Error> {
        let parents = self.parents()?;
        let has_chain = |name| parents.keys().any(|it| program.impls[*it].header.name == name);
        let above = |n| std::iter::successors(parents.get(&n), |it| parents.get(it));
        Ok(pairs.iter().all(|pair| {
            let Some((a, b)) = pair.iter().filter_map(|it| it.as_impl()).collect_tuple() else {
                return false;
            };
            let mut bounds = [a, b].into_iter().flat_map(|it| &program.impls[it].bounds);
            !above(a).contains(&b)
                && !above(b).contains(&a)
                && bounds.any(|it| has_chain(it.trait_ref.name.as_str()))
        }))
    }

    /// Whether the impl's where clauses hold for no types.
    fn is_vacuous(&self, item: &Impl) -> Result<bool, sinopia::Error> {
        if item.bounds.is_empty() {
            return Ok(false);
        }
        let params = item.params().into_iter().map(|it| format!(", {}", Type::Param(it))).join("");
        let goal = format!("exists<'a{params}> {{ {} }}", item.bounds.iter().format(", "));
        Ok(self.snapshot.solve(&goal, View::Analysis)?.result == Verdict::No)
    }

    fn compare_run(&mut self, goal: &Bound, run: &Run) -> Result<(), sinopia::Error> {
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

/// Whether each pair is a `default impl` and an impl that requires its own header. rustc adds that
/// where clause to the `default impl` too, and then finds neither more specific.
fn is_partial_assumption(program: &Program, pairs: &[Vec<Part>]) -> bool {
    let requires_itself = |item: &Impl| item.bounds.contains(&Bound::from(item.header.clone()));
    !pairs.is_empty()
        && pairs.iter().all(|pair| {
            let impls = pair.iter().filter_map(|it| Some(&program.impls[it.as_impl()?]));
            impls.collect_tuple().is_some_and(|(a, b)| {
                [(a, b), (b, a)].iter().any(|(partial, other)| {
                    partial.kind == ImplKind::Partial
                        && !requires_itself(partial)
                        && other.kind == ImplKind::Complete
                        && requires_itself(other)
                })
            })
        })
}

fn items_finding(ours: &Errors, theirs: &Errors) -> Finding {
    // Where clauses that give one type two values leave it open which impl is more specific.
    let hides_overlap = HIDES_OVERLAP.iter().any(|it| theirs.in_items.contains(*it))
        || [ours, theirs].iter().all(|it| it.in_items.contains(CONFLICTING_PROJECTIONS));
    match (ours.in_items.is_empty(), theirs.in_items.is_empty(), theirs.overlaps()) {
        (true, true, _) => Finding::Same(Subject::Accepted),
        (false, false, true) if ours.overlaps() => Finding::Same(Subject::Incoherent),
        (false, false, false) if !ours.overlaps() || hides_overlap => {
            Finding::Same(Subject::IllFormed)
        }
        _ => Finding::Unexplained(format!(
            "in items, Sinopia says {:?} and rustc {:?}",
            ours.in_items, theirs.in_items
        )),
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
