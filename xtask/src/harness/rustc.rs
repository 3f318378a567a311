//! Compiles and runs programs with rustc, and hands each its errors and its output.
//!
//! Starting rustc costs more than compiling a small program, so a batch of programs is one crate
//! with a module for each. An error can hide others, even in another module. So the programs and
//! functions with errors are removed and the rest is compiled again, until it builds. Only then does
//! a program count as accepted.

use std::collections::BTreeMap;
use std::fmt::Write;
use std::fs::File;
use std::path::Path;
use std::process::Command;
use std::time::Duration;

use anyhow::{Context, ensure};
use serde::Deserialize;
use serde::de::DeserializeOwned;
use wait_timeout::ChildExt;

/// In the lines of a program, this stands for the path of its own module.
pub(crate) const OWN_MODULE: &str = "@module";

/// A program in a batch, together with what rustc has said about it so far.
pub(crate) trait Module {
    /// What a line belongs to.
    type Part: Copy;
    /// What `report` prints for an entry point.
    type Output: DeserializeOwned;

    /// Whether an error or a crash has taken the whole program out of the batch.
    fn is_rejected(&self) -> bool;
    /// The source of the parts that have had no error yet.
    fn lines(&self) -> Vec<(Self::Part, String)>;
    /// The functions among those parts that `main` is to call, each with a number and a name.
    fn entry_points(&self) -> Vec<(usize, String)>;
    /// Records an error in `part`, which must take that part or the program out of the batch.
    /// `named` has all the parts that the error points at.
    fn record_error(&mut self, part: Self::Part, code: Option<&str>, named: Vec<Self::Part>);
    /// Records that rustc failed on the program or never ended, and blamed no line of it.
    fn record_crash(&mut self);
    fn record_output(&mut self, entry_point: usize, output: Self::Output);
}

/// How to build a batch.
pub(crate) struct Rustc<'a> {
    /// The crate's attributes, on one line.
    pub(crate) attributes: &'a str,
    /// The items at the root of the crate. One is `fn report(program, entry_point, result)`, which
    /// prints a line with a JSON array of the two numbers and a [`Module::Output`].
    pub(crate) support: &'a str,
    pub(crate) flags: &'a [&'a str],
    /// After this long, rustc is taken to be in a loop.
    pub(crate) timeout: Duration,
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
type Lines<Part> = BTreeMap<usize, (usize, Part)>;

const SOURCE: &str = "batch.rs";

impl Rustc<'_> {
    pub(crate) fn observe(&self, modules: &mut [impl Module]) -> anyhow::Result<()> {
        self.compile_and_run(modules, tempfile::tempdir()?.path())
    }

    fn compile_and_run<M: Module>(&self, modules: &mut [M], folder: &Path) -> anyhow::Result<()> {
        while !modules.iter().all(M::is_rejected) {
            let (text, lines) = self.text(modules)?;
            std::fs::write(folder.join(SOURCE), text)?;
            let runs = modules.iter().any(|it| !it.is_rejected() && !it.entry_points().is_empty());
            let log = folder.join("errors.json");
            let mut rustc = Command::new("rustc")
                .current_dir(folder)
                .env("RUSTC_BOOTSTRAP", "1")
                .env("RUSTC_ICE", "0")
                .env("RUST_BACKTRACE", "0")
                .args(["--edition=2021", "--error-format=json", "-Ccodegen-units=1", SOURCE])
                .args((!runs).then_some("--emit=metadata"))
                .args(self.flags)
                .stderr(File::create(&log)?)
                .spawn()
                .context("cannot run rustc")?;
            let status = rustc.wait_timeout(self.timeout)?;
            if status.is_none() {
                rustc.kill()?;
                rustc.wait()?;
            }
            if status.is_some_and(|it| it.success()) {
                return if runs { run(modules, folder) } else { Ok(()) };
            }
            if !blame(modules, &lines, &std::fs::read_to_string(log)?) {
                return self.bisect(modules, folder);
            }
        }
        Ok(())
    }

    fn bisect(&self, modules: &mut [impl Module], folder: &Path) -> anyhow::Result<()> {
        if let [only] = modules {
            only.record_crash();
            return Ok(());
        }
        let (first, second) = modules.split_at_mut(modules.len() / 2);
        self.compile_and_run(first, folder)?;
        self.compile_and_run(second, folder)
    }

    /// The source of all that has had no error yet, and the map of its lines.
    fn text<M: Module>(&self, modules: &[M]) -> anyhow::Result<(String, Lines<M::Part>)> {
        let (mut lines, mut parts) = (vec![self.attributes.to_owned()], BTreeMap::new());
        let mut main = String::new();
        for (n, module) in modules.iter().enumerate().filter(|(_, it)| !it.is_rejected()) {
            lines.push(format!("mod p{n} {{"));
            for (part, line) in module.lines() {
                lines.push(line.replace(OWN_MODULE, &format!("crate::p{n}")));
                parts.insert(lines.len(), (n, part));
            }
            lines.push("}".to_owned());
            for (entry_point, name) in module.entry_points() {
                writeln!(main, "report({n}, {entry_point}, p{n}::{name}());")?;
            }
        }
        Ok((format!("{}{}\nfn main() {{\n{main}}}\n", lines.join("\n"), self.support), parts))
    }
}

/// Gives each error in `stderr` to its program. Returns whether there was such an error.
fn blame<M: Module>(modules: &mut [M], lines: &Lines<M::Part>, stderr: &str) -> bool {
    let mut has_blamed = false;
    let diagnostics = stderr.lines().filter_map(|it| serde_json::from_str(it).ok());
    for Diagnostic { level, code, spans } in diagnostics {
        let spans = || spans.iter().filter(|it| it.file_name == SOURCE);
        let primary = spans().find(|it| it.is_primary);
        if let Some(&(n, part)) = primary.and_then(|it| lines.get(&it.line_start))
            && level == "error"
        {
            let named = spans().filter_map(|it| Some(lines.get(&it.line_start)?.1));
            modules[n].record_error(part, code.as_ref().map(|it| &*it.code), named.collect());
            has_blamed = true;
        }
    }
    has_blamed
}

fn run<M: Module>(modules: &mut [M], folder: &Path) -> anyhow::Result<()> {
    let output = Command::new(folder.join(SOURCE).with_extension("")).output()?;
    ensure!(output.status.success(), "a batch of programs failed when it ran: {output:?}");
    for line in String::from_utf8(output.stdout)?.lines() {
        let (n, entry_point, output): (usize, usize, M::Output) = serde_json::from_str(line)?;
        modules[n].record_output(entry_point, output);
    }
    Ok(())
}
