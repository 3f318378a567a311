//! Checking a crate as it is.

use std::path::PathBuf;
use std::process::{Command, Stdio};

use cpu_time::ProcessTime;
use serde::{Deserialize, Serialize};
use sinopia::{Config, Diagnostic, Host, Level, LintLevel, Place, Snapshot};
use syntax::{AstNode, Edition, SourceFile, SyntaxKind};

/// What to load.
#[derive(Serialize, Deserialize)]
pub(super) struct Subject {
    pub(super) path: PathBuf,
    pub(super) packages: Vec<String>,
    /// All the targets of all the members.
    pub(super) everything: bool,
}

impl Subject {
    pub(super) fn at(path: PathBuf) -> Subject {
        Subject { path, packages: Vec::new(), everything: false }
    }

    pub(super) fn load(&self) -> anyhow::Result<Host> {
        let mut config = Config::default();
        config.packages.clone_from(&self.packages);
        (config.workspace, config.all_targets) = (self.everything, self.everything);
        // This lint is about code that rustc accepts. As a warning, it leaves only false errors.
        config.lints.push(("lifetime_dependent_specialization".to_owned(), LintLevel::Warn));
        let host = Host::load(&self.path, &config)?;
        anyhow::ensure!(host.warnings().is_empty(), "{}", host.warnings().join("\n"));
        Ok(host)
    }
}

#[derive(Default, Serialize, Deserialize)]
pub(super) struct Measured {
    /// The errors outside bodies, whatever their code. rustc accepts the crate, so each is false.
    pub(super) item_errors: Vec<String>,
    pub(super) body_errors: Vec<String>,
    /// The places where items may be missing. They would hide errors.
    pub(super) gaps: Vec<String>,
    pub(super) expressions: usize,
    pub(super) untyped: usize,
    pub(super) first_untyped: Vec<String>,
    /// Processor time, without that of Cargo and of procedural macros.
    pub(super) seconds: f64,
    /// The peak resident memory, where the system tells it.
    pub(super) mebibytes: Option<u64>,
    pub(super) crash: Option<String>,
}

pub(super) fn describe(diagnostic: &Diagnostic) -> String {
    let (at, code) = (&diagnostic.primary.location, diagnostic.code.as_deref().unwrap_or("error"));
    format!("{}:{}: {code}: {}", at.file.display(), at.start.line, diagnostic.message)
}

/// Measures `subject` in a process of its own.
pub(super) fn apart(subject: &Subject) -> anyhow::Result<Measured> {
    let mut command = Command::new(std::env::current_exe()?);
    command.args(["corpus", "--measure", &serde_json::to_string(subject)?]);
    let output = command.stderr(Stdio::inherit()).output()?;
    Ok(match output.status.success() {
        true => serde_json::from_slice(&output.stdout)?,
        false => Measured { crash: Some(output.status.to_string()), ..Measured::default() },
    })
}

/// Measures `subject`, and prints the result for [`apart`].
pub(super) fn here(subject: &Subject) -> anyhow::Result<()> {
    let snapshot = subject.load()?.snapshot();
    let diagnostics = snapshot.diagnostics()?;
    let seconds = ProcessTime::now().as_duration().as_secs_f64();
    let stats = snapshot.stats()?;
    let (in_bodies, in_items): (Vec<_>, Vec<_>) = diagnostics
        .iter()
        .filter(|it| it.level == Level::Error)
        .partition(|it| is_in_body(&snapshot, it));
    let measured = Measured {
        item_errors: in_items.into_iter().map(describe).collect(),
        body_errors: in_bodies.into_iter().map(describe).collect(),
        gaps: places(&stats.gaps),
        first_untyped: places(&stats.first_untyped),
        expressions: stats.expressions,
        untyped: stats.untyped,
        seconds,
        mebibytes: peak_mebibytes(),
        crash: diagnostics.iter().find(|it| it.is_internal()).map(describe),
    };
    println!("{}", serde_json::to_string(&measured)?);
    Ok(())
}

fn places(all: &[Place]) -> Vec<String> {
    all.iter().map(|it| format!("{}:{}", it.file.display(), it.line)).collect()
}

/// One in a macro's definition counts as an item's.
fn is_in_body(snapshot: &Snapshot, diagnostic: &Diagnostic) -> bool {
    let at = &diagnostic.primary.location;
    let text = snapshot.file_text(&at.file).ok().flatten().unwrap_or_default();
    let file = SourceFile::parse(&text, Edition::LATEST).tree();
    let mut blocks = file.syntax().descendants().filter(|it| it.kind() == SyntaxKind::BLOCK_EXPR);
    blocks.any(|it| std::ops::Range::<usize>::from(it.text_range()).contains(&at.start.offset))
}

fn peak_mebibytes() -> Option<u64> {
    let status = std::fs::read_to_string("/proc/self/status").ok()?;
    let line = status.lines().find_map(|it| it.strip_prefix("VmHWM:"))?;
    Some(line.trim().strip_suffix("kB")?.trim().parse::<u64>().ok()? / 1024)
}
