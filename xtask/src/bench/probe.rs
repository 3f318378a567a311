//! The parts of the benchmark that run in a process of their own, so that each starts cold and
//! leaves nothing behind. Each prints its result as JSON.

use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

use anyhow::{Context, ensure};
use clap::{Subcommand, ValueEnum};
use serde::{Deserialize, Serialize};
use sinopia::{Config, Host, Std, TranslateOptions};

use super::workloads::Kind;
use crate::chalk::{Database, Engine, Goal, SolverLimits, eager};

/// How long a solver gets for all the goals of a workload.
pub(super) const DEADLINE: Duration = Duration::from_secs(10);
/// Ample for every workload.
const LIMITS: SolverLimits = SolverLimits { depth: 1024, type_size: 1024 };
const EDITS: usize = 15;

#[derive(Subcommand)]
pub(crate) enum Probe {
    /// Write the five workloads
    Write { folder: PathBuf, scale: usize },
    /// Time a solver on the goals of a workload, with Chalk's rules
    Solve { engine: Engine, workload: Kind, scale: usize },
    /// Time the engine on the goals of a workload, in the eager dialect that Sinopia runs
    SolveEager { workload: Kind, scale: usize },
    /// Time a cold check of a package, and then a check after each edit of the body of FUNCTION
    Edit { project: PathBuf, package: String, function: String },
    /// Time a cold check of PATH with the gates of all four RFCs, and then its translation
    Translate {
        path: PathBuf,
        /// A package of the project at PATH. Without it, the built-in library is used
        package: Option<String>,
    },
}

#[derive(Serialize, Deserialize)]
pub(super) struct Solved {
    /// `None` if the solver did not finish by the [`DEADLINE`].
    pub(super) time: Option<Duration>,
    /// How many goals the solver finished without proving. All the goals of a workload hold.
    pub(super) unproved: usize,
}

#[derive(Serialize, Deserialize)]
pub(super) struct Edited {
    pub(super) cold: Duration,
    /// The median time of a check after an edit.
    pub(super) after_edit: Duration,
}

#[derive(Serialize, Deserialize)]
pub(super) struct Translated {
    /// The time to load and to check.
    pub(super) check: Duration,
    /// What translating takes on top of that.
    pub(super) translation: Duration,
    pub(super) changed_lines: usize,
}

impl Probe {
    pub(crate) fn run(self) -> anyhow::Result<()> {
        match self {
            Probe::Write { folder, scale } => {
                std::fs::create_dir_all(&folder)?;
                for kind in Kind::value_variants() {
                    std::fs::write(kind.file_in(&folder), kind.at(scale).source())?;
                }
                Ok(())
            }
            Probe::Solve { engine, workload, scale } => {
                print(&time_goals(workload, scale, move |database, goals| {
                    let mut solver = engine.solver(LIMITS);
                    goals.iter().filter(|it| solver.has_unique_solution(database, it)).count()
                })?)
            }
            Probe::SolveEager { workload, scale } => {
                print(&time_goals(workload, scale, |database, goals| {
                    eager::count_proved(database, goals, LIMITS)
                })?)
            }
            Probe::Translate { path, package } => print(&translate(&path, package)?),
            Probe::Edit { project, package, function } => {
                print(&edit(&project, package, &function)?)
            }
        }
    }
}

fn print(result: &impl Serialize) -> anyhow::Result<()> {
    println!("{}", serde_json::to_string(result)?);
    Ok(())
}

/// Times `count_proved` on the goals of a workload. If it misses the [`DEADLINE`], its thread is
/// left running until the process ends.
fn time_goals(
    workload: Kind,
    scale: usize,
    count_proved: impl FnOnce(&Database, &[Goal]) -> usize + Send + 'static,
) -> anyhow::Result<Solved> {
    let (start, started) = std::sync::mpsc::channel();
    let (finish, finished) = std::sync::mpsc::channel();
    crate::stack::large_stack().spawn(move || {
        let program = workload.at(scale).into_program();
        let database = Database::new(&program);
        let goals: Vec<_> = program.goals.iter().map(|it| database.goal(it)).collect();
        start.send(()).ok()?;
        let clock = Instant::now();
        let proved = count_proved(&database, &goals);
        finish.send(Solved { time: Some(clock.elapsed()), unproved: goals.len() - proved }).ok()
    })?;
    started.recv()?;
    match finished.recv_timeout(DEADLINE) {
        Err(std::sync::mpsc::RecvTimeoutError::Timeout) => Ok(Solved { time: None, unproved: 0 }),
        result => result.context("the solver panicked"),
    }
}

fn edit(project: &Path, package: String, function: &str) -> anyhow::Result<Edited> {
    let mut config = Config::default();
    config.packages = vec![package];
    let clock = Instant::now();
    let mut host = Host::load(project, &config)?;
    let before = host.snapshot().diagnostics()?.len();
    let cold = clock.elapsed();

    let place = host.snapshot().resolve(function)?.target.context("no such function")?;
    let text = host.snapshot().file_text(&place.file)?.context("no such file")?;
    let line =
        text.split_inclusive('\n').take(place.line as usize - 1).map(str::len).sum::<usize>();
    let (head, tail) = text.split_at(line + text[line..].find('{').context("no body")? + 1);
    let mut times = Vec::new();
    for n in 0..EDITS {
        // Every second edit adds a type error. Its diagnostic confirms that the body is checked
        // again.
        let edited = format!("{head} let _: {} = {n}_u8; {tail}", ["u8", "bool"][n % 2]);
        let clock = Instant::now();
        host.set_file(&place.file, &edited);
        let after = host.snapshot().diagnostics()?.len();
        times.push(clock.elapsed());
        ensure!(after == before + n % 2, "edit {n} gave {after} diagnostics");
    }
    times.sort();
    Ok(Edited { cold, after_edit: times[EDITS / 2] })
}

fn translate(path: &Path, package: Option<String>) -> anyhow::Result<Translated> {
    let mut config = Config::default();
    config.gates = ["specialization", "assoc_default_groups", "default_type_parameter_fallback"]
        .map(String::from)
        .into();
    config.std = if package.is_some() { Std::Auto } else { Std::Builtin };
    config.packages.extend(package);
    let clock = Instant::now();
    let host = Host::load(path, &config)?;
    let snapshot = host.snapshot();
    snapshot.diagnostics()?;
    let check = clock.elapsed();

    // `translate` starts with a check, which by now only collects what is cached. A command would
    // not do that twice, so its time is taken off.
    let clock = Instant::now();
    snapshot.diagnostics()?;
    let repeated = clock.elapsed();
    let clock = Instant::now();
    let result = snapshot.translate(&TranslateOptions::default())?;
    let translation = clock.elapsed().saturating_sub(repeated);
    ensure!(!result.has_errors(), "{} is not translated: {:?}", path.display(), result.diagnostics);
    let mut changed_lines = 0;
    for file in &result.files {
        let source = snapshot.file_text(&file.path)?.context("no such file")?;
        changed_lines +=
            source.lines().zip(file.text.lines()).filter(|(old, new)| old != new).count();
    }
    Ok(Translated { check, translation, changed_lines })
}
