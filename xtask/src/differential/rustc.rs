//! Compiles and runs programs with rustc, and collects its errors and their output.
//!
//! Starting rustc costs more than compiling a small program, so a batch of programs is one crate
//! with a module for each. An error can hide others, even in another module. So the programs and
//! goals with errors are removed and the rest is compiled again, until it builds. Only then does a
//! program count as accepted.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt::Write;
use std::fs::File;
use std::path::Path;
use std::process::Command;
use std::time::Duration;

use anyhow::{Context, ensure};
use serde::Deserialize;
use wait_timeout::ChildExt;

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

impl Observation {
    fn is_rejected(&self) -> bool {
        self.has_crashed || !self.errors.in_items.is_empty()
    }
}

/// rustc has two trait solvers.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Solver {
    Stable,
    Next,
}

pub(super) fn observe(
    solver: Solver,
    dialect: Dialect,
    programs: &[Program],
) -> anyhow::Result<Vec<Observation>> {
    let mut observations = vec![Observation::default(); programs.len()];
    let folder = tempfile::tempdir()?;
    Batch { solver, dialect, programs, observations: &mut observations }
        .compile_and_run(folder.path())?;
    Ok(observations)
}

struct Batch<'a> {
    solver: Solver,
    dialect: Dialect,
    programs: &'a [Program],
    observations: &'a mut [Observation],
}

#[derive(Deserialize)]
struct Diagnostic {
    level: String,
    code: Option<Code>,
    spans: Vec<Span>,
}

#[derive(Deserialize)]
struct Code {
    code: String,
}

#[derive(Deserialize)]
struct Span {
    file_name: String,
    line_start: usize,
    is_primary: bool,
}

/// Maps each line number of a batch to its program, and to the part of that program.
type Lines = BTreeMap<usize, (usize, Part)>;

const SOURCE: &str = "batch.rs";

/// A batch takes rustc a second or so, unless a program sends it into a loop.
const TIMEOUT: Duration = Duration::from_secs(15);

const REPORT: &str = r#"
fn report(program: usize, goal: usize, (id, output): (Option<usize>, Option<&str>)) {
    let id = id.map_or("null".to_owned(), |it| it.to_string());
    let output = output.map_or("null".to_owned(), |it| format!("{it:?}"));
    println!("[{program}, {goal}, [{id}, {output}]]");
}"#;

impl Batch<'_> {
    fn compile_and_run(self, folder: &Path) -> anyhow::Result<()> {
        while !self.observations.iter().all(Observation::is_rejected) {
            let (text, lines) = self.text()?;
            std::fs::write(folder.join(SOURCE), text)?;
            let has_goals = lines.values().any(|(_, part)| matches!(part, Part::Goal(_)));
            let log = folder.join("errors.json");
            let mut rustc = Command::new("rustc")
                .current_dir(folder)
                .env("RUSTC_BOOTSTRAP", "1")
                .env("RUSTC_ICE", "0")
                .env("RUST_BACKTRACE", "0")
                .args(["--edition=2021", "--error-format=json", "-Ccodegen-units=1", SOURCE])
                .args((!has_goals).then_some("--emit=metadata"))
                .args((self.solver == Solver::Next).then_some("-Znext-solver=globally"))
                .stderr(File::create(&log)?)
                .spawn()
                .context("cannot run rustc")?;
            let status = rustc.wait_timeout(TIMEOUT)?;
            if status.is_none() {
                rustc.kill()?;
                rustc.wait()?;
            }
            if status.is_some_and(|it| it.success()) {
                return if has_goals { self.run(folder) } else { Ok(()) };
            }
            let stderr = std::fs::read_to_string(log)?;
            let diagnostics = stderr.lines().filter_map(|it| serde_json::from_str(it).ok());
            let mut has_blamed = false;
            for Diagnostic { level, code, spans } in diagnostics {
                let span = spans.iter().find(|it| it.is_primary && it.file_name == SOURCE);
                if let Some(&(n, part)) = span.and_then(|it| lines.get(&it.line_start))
                    && level == "error"
                {
                    self.observations[n].errors.add(part, code.as_ref().map(|it| &*it.code));
                    if code.is_some_and(|it| OVERLAP.contains(&it.code.as_str())) {
                        let named = spans.iter().filter(|it| it.file_name == SOURCE);
                        let named = named.filter_map(|it| Some(lines.get(&it.line_start)?.1));
                        self.observations[n].conflicts.push(named.collect());
                    }
                    has_blamed = true;
                }
            }
            if !has_blamed {
                return self.bisect(folder);
            }
        }
        Ok(())
    }

    fn bisect(self, folder: &Path) -> anyhow::Result<()> {
        if let [only] = self.observations {
            only.has_crashed = true;
            return Ok(());
        }
        let half = self.programs.len() / 2;
        let (first, second) = self.observations.split_at_mut(half);
        Batch { programs: &self.programs[..half], observations: first, ..self }
            .compile_and_run(folder)?;
        Batch { programs: &self.programs[half..], observations: second, ..self }
            .compile_and_run(folder)
    }

    /// The source of the programs and goals that have had no error yet, and the map of its lines.
    fn text(&self) -> anyhow::Result<(String, Lines)> {
        let (mut lines, mut parts) = (vec![self.dialect.attributes()], BTreeMap::new());
        let mut main = String::new();
        for (n, (program, observed)) in self.programs.iter().zip(&*self.observations).enumerate() {
            if observed.is_rejected() {
                continue;
            }
            lines.push(format!("mod p{n} {{"));
            for (part, line) in program.lines() {
                if let Part::Goal(goal) = part {
                    if observed.errors.in_goals.contains_key(&goal) {
                        continue;
                    }
                    writeln!(main, "report({n}, {goal}, p{n}::goal{goal}());")?;
                }
                lines.push(line);
                parts.insert(lines.len(), (n, part));
            }
            lines.push("}".to_owned());
        }
        Ok((format!("{}{REPORT}\nfn main() {{\n{main}}}\n", lines.join("\n")), parts))
    }

    fn run(self, folder: &Path) -> anyhow::Result<()> {
        let output = Command::new(folder.join(SOURCE).with_extension("")).output()?;
        ensure!(output.status.success(), "a batch of programs failed when it ran: {output:?}");
        for line in String::from_utf8(output.stdout)?.lines() {
            let (n, goal, run): (usize, usize, Run) = serde_json::from_str(line)?;
            self.observations[n].runs.insert(goal, run);
        }
        Ok(())
    }
}
