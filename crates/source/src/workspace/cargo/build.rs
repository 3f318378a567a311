//! Runs the build scripts and builds the procedural macros, and compiles nothing else.

use std::env::consts::DLL_EXTENSION;
use std::io::{self, BufReader};
use std::process::Command;

use cargo_metadata::camino::{Utf8Path, Utf8PathBuf};
use cargo_metadata::diagnostic::DiagnosticLevel;
use cargo_metadata::{BuildScript, Message, PackageId};
use itertools::Itertools;
use rustc_hash::FxHashMap;

use super::command::Cargo;
use super::unit_graph::{Unit, UnitGraph, name_and_version};
use crate::workspace::{LoadError, LoadProgress};

/// The most lines of a failed build's output to show. A script may print thousands, and the last
/// ones usually give the cause.
const MAX_LINES: usize = 30;

/// What the build scripts reported, and the dynamic libraries of the procedural macros.
#[derive(Default)]
pub(super) struct BuildOutputs {
    scripts: Vec<BuildScript>,
    macros: FxHashMap<PackageId, Utf8PathBuf>,
    /// A warning for the user, if something failed to build. Everything else was still built.
    pub(super) failure: Option<String>,
}

impl BuildOutputs {
    pub(super) fn run(
        cargo: &Cargo<'_>,
        unit_graph: &UnitGraph,
        report: &dyn Fn(LoadProgress<'_>),
    ) -> Result<BuildOutputs, LoadError> {
        let total = unit_graph.compile_time_unit_count();
        let attempt = |flag: Option<&str>| {
            let mut command = cargo.check();
            command.args(["--keep-going", "--message-format=json"]).args(flag);
            report(LoadProgress::Building { package: "", done: 0, total });
            let mut done = 0;
            BuildOutputs::collect(command, |id| {
                done = total.min(done + 1);
                report(LoadProgress::Building { package: name_and_version(id).0, done, total });
            })
            .map_err(LoadError::NoCargo)
        };
        let flag = "--compile-time-deps";
        let outputs = attempt(Some(flag))?;
        // An older Cargo rejects the flag, and has to check the whole project instead.
        match outputs.failure.as_ref().is_some_and(|it| it.contains(flag)) {
            true => attempt(None),
            false => Ok(outputs),
        }
    }

    fn collect(
        mut command: Command,
        mut on_unit_done: impl FnMut(&PackageId),
    ) -> io::Result<BuildOutputs> {
        let (reader, writer) = io::pipe()?;
        let mut child = command.stdout(writer.try_clone()?).stderr(writer).spawn()?;
        // `command` holds the pipe's write end, so reading would never finish while it lives.
        drop(command);
        let (mut outputs, mut errors) = (BuildOutputs::default(), Vec::new());
        for message in Message::parse_stream(BufReader::new(reader)).flatten() {
            match message {
                Message::CompilerArtifact(artifact) => {
                    on_unit_done(&artifact.package_id);
                    let mut files =
                        artifact.filenames.into_iter().filter(|_| artifact.target.is_proc_macro());
                    let library = files.find(|it| it.extension() == Some(DLL_EXTENSION));
                    outputs.macros.extend(library.map(|file| (artifact.package_id, file)));
                }
                Message::BuildScriptExecuted(script) => {
                    on_unit_done(&script.package_id);
                    outputs.scripts.push(script);
                }
                Message::CompilerMessage(compiler)
                    if compiler.message.level == DiagnosticLevel::Error =>
                {
                    errors.extend(compiler.message.rendered);
                }
                Message::TextLine(line) => errors.push(line),
                _ => {}
            }
        }
        outputs.failure = (!child.wait()?.success()).then(|| failure_message(&errors.join("\n")));
        Ok(outputs)
    }

    pub(super) fn has_macros(&self) -> bool {
        !self.macros.is_empty()
    }

    pub(super) fn proc_macro_library(&self, package: &PackageId) -> Option<&Utf8Path> {
        self.macros.get(package).map(Utf8PathBuf::as_path)
    }

    /// The output of the unit `run`, which runs a build script. `None` if it did not run.
    pub(super) fn build_script(&self, unit_graph: &UnitGraph, run: &Unit) -> Option<&BuildScript> {
        let is_for_target = |script: &BuildScript| {
            unit_graph.target().is_some_and(|target| script.out_dir.iter().any(|it| it == target))
        };
        let own = self.scripts.iter().filter(|it| it.package_id == run.pkg_id);
        own.min_by_key(|it| is_for_target(it) != run.platform.is_some())
    }
}

fn failure_message(output: &str) -> String {
    let mut lines: Vec<_> = output.trim().lines().collect();
    if lines.len() > MAX_LINES {
        lines.splice(MAX_LINES / 3..lines.len() - MAX_LINES * 2 / 3, ["..."]);
    }
    format!(
        "a build script or a procedural macro could not be built or run, so what it would generate \
         is unknown; `cargo check` shows more\n{}",
        lines.iter().map(|it| format!("  | {it}").trim_end().to_owned()).join("\n")
    )
}
