//! `cargo xtask bench`

mod measure;
mod probe;
mod workloads;

use std::env::consts::EXE_SUFFIX;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, ensure};
use clap::{Args, ValueEnum};

use self::measure::{
    Cost, fastest_runs, geometric_mean, measure_process, mebibytes, milliseconds, row, run_probe,
    table,
};
pub(crate) use self::probe::Probe;
use self::probe::{DEADLINE, Edited, Solved, Translated};
use self::workloads::Kind;

const CRATES: [(&str, &str); 3] =
    [("typenum", "1.20.1"), ("indexmap", "2.15.0"), ("itertools", "0.14.0")];
/// The package and the function to edit.
const EDITED: [&str; 2] = ["indexmap", "<IndexMap<u8, u8> as Clone>::clone"];
/// Checking this crate resolves all the names of the standard library and collects its impls, and
/// does little else.
const MINIMAL_CRATE: &str = "pub fn copy(it: &u8) -> u8 { it.clone() }";

/// How many seeds of `cargo xtask translation` make up the input in which nearly every item
/// needs translating.
const DENSE_PROGRAMS: u64 = 40;

/// Measure a release build against rustc and Chalk, and print the tables of the book
#[derive(Args)]
pub(crate) struct Bench {
    /// Which measures to take [default: all]
    sections: Vec<Section>,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
enum Section {
    /// `sinopia check` against rustc, and how it scales
    Check,
    /// The engine against Chalk's solvers
    Engine,
    /// Published crates, on the real standard library
    Crates,
    /// What translating costs on top of `check`
    Translation,
}

impl Bench {
    pub(crate) fn run(&self) -> anyhow::Result<()> {
        let tools = Tools::build()?;
        let all = Section::value_variants();
        for section in if self.sections.is_empty() { all } else { &self.sections } {
            let folder = tempfile::tempdir()?;
            match section {
                Section::Check => tools.check(folder.path())?,
                Section::Engine => tools.engine()?,
                Section::Translation => tools.translation(folder.path())?,
                Section::Crates => tools.crates(folder.path())?,
            }
        }
        Ok(())
    }
}

struct Tools {
    /// The folder of the release build.
    release: PathBuf,
    /// The folder of the toolchain's own binaries, which start sooner than rustup's proxies.
    toolchain: PathBuf,
}

fn binary(folder: &Path, name: &str) -> PathBuf {
    folder.join(format!("{name}{EXE_SUFFIX}"))
}

impl Tools {
    fn build() -> anyhow::Result<Tools> {
        let mut build = Command::new(env!("CARGO"));
        build.current_dir(env!("CARGO_MANIFEST_DIR"));
        measure_process(build.args([
            "build",
            "--release",
            "--package=sinopia-cli",
            "--package=xtask",
        ]))?;
        let own = std::env::current_exe()?;
        let sysroot = Command::new("rustc").args(["--print", "sysroot"]).output()?.stdout;
        Ok(Tools {
            release: own.ancestors().nth(2).context("no target folder")?.join("release"),
            toolchain: Path::new(String::from_utf8(sysroot)?.trim()).join("bin"),
        })
    }

    fn probe(&self, name: &str) -> Command {
        let mut command = Command::new(binary(&self.release, "xtask"));
        command.args(["probe", name]);
        command
    }

    fn sinopia(&self, path: &Path) -> Command {
        let mut command = Command::new(binary(&self.release, "sinopia"));
        command.arg("check").arg(path);
        command
    }

    fn rustc(&self, file: &Path) -> Command {
        let mut command = Command::new(binary(&self.toolchain, "rustc"));
        command.env("RUSTC_BOOTSTRAP", "1").arg(file).arg("-o").arg(file.with_extension("rmeta"));
        command.args(["--edition=2021", "--crate-type=lib", "--emit=metadata"]);
        command
    }

    fn cargo(&self, project: &Path, command: &str, package: &str) -> Command {
        let mut cargo = Command::new(binary(&self.toolchain, "cargo"));
        cargo.current_dir(project).args([command, "--quiet", "--package", package]);
        cargo.env("RUSTC", binary(&self.toolchain, "rustc")).env("CARGO_INCREMENTAL", "0");
        cargo.env("CARGO_TARGET_DIR", project.join("target"));
        cargo
    }

    fn check(&self, folder: &Path) -> anyhow::Result<()> {
        let [small, large] = ["1", "10"].map(|scale| (folder.join(scale), scale));
        for (folder, scale) in [&small, &large] {
            measure_process(self.probe("write").arg(folder).arg(scale))?;
        }
        let ours = |file: &Path| measure_process(self.sinopia(file).args(["--std", "builtin"]));
        let both = |it: Cost| format!("{}, {}", milliseconds(it.time), mebibytes(it.memory));
        let (mut ratios, mut growth) = (Vec::new(), Vec::new());
        table(
            "Against rustc",
            &["Scale 10", "Sinopia", "rustc", "rustc, next solver", "Time ratio"],
        );
        for kind in Kind::value_variants() {
            let file = kind.file_in(&large.0);
            let [own, old, next, smaller] = fastest_runs(
                [
                    &mut || ours(&file),
                    &mut || measure_process(&mut self.rustc(&file)),
                    &mut || measure_process(self.rustc(&file).arg("-Znext-solver=globally")),
                    &mut || ours(&kind.file_in(&small.0)),
                ],
                |it| it.time,
            )?;
            let ratio = own.time.div_duration_f64(old.time.min(next.time));
            row([kind.name(), both(own), both(old), both(next), format!("{ratio:.2}")]);
            ratios.push(ratio);
            growth.push((kind, smaller, own));
        }
        let mean = format!("{:.2}", geometric_mean(&ratios));
        row(["Geometric mean", "", "", "", &mean].map(String::from));

        table("Scaling", &["Workload", "Scale 1", "Time at scale 10", "Memory at scale 10"]);
        for (kind, small, large) in growth {
            let time = large.time.div_duration_f64(small.time);
            let memory = large.memory as f64 / small.memory as f64;
            row([kind.name(), both(small), format!("{time:.1}×"), format!("{memory:.1}×")]);
        }
        Ok(())
    }

    fn engine(&self) -> anyhow::Result<()> {
        let time = |it: &Solved| it.time.unwrap_or(DEADLINE);
        let solve = |engine: &str, kind: &Kind| {
            run_probe(self.probe("solve").args([engine, &kind.name(), "1"]))
        };
        let factor =
            |ratio: f64, is_exact| format!("{}{ratio:.1}×", if is_exact { "" } else { "over " });
        let mut peers = [(Vec::new(), true), (Vec::new(), true)];
        table(
            "Against Chalk",
            &["Scale 1", "Sinopia's engine", "chalk-engine", "chalk-recursive", "Eager dialect"],
        );
        for kind in Kind::value_variants() {
            let [own, others @ ..] = fastest_runs(
                [&mut || solve("sinopia", kind), &mut || solve("chalk-slg", kind), &mut || {
                    solve("chalk-recursive", kind)
                }],
                time,
            )?;
            ensure!(own.time.is_some() && own.unproved == 0, "the engine fails {kind:?}");
            let mut cells = vec![kind.name(), milliseconds(time(&own))];
            for (theirs, (ratios, is_exact)) in others.into_iter().zip(&mut peers) {
                let ratio = time(&theirs).div_duration_f64(time(&own));
                let mut cell = factor(ratio, theirs.time.is_some());
                if theirs.unproved > 0 {
                    cell += &format!(", {} goals unproved", theirs.unproved);
                }
                cells.push(cell);
                ratios.push(ratio);
                *is_exact &= theirs.time.is_some();
            }
            cells.push(self.eager_time(*kind)?);
            row(cells);
        }
        let means = peers.map(|(ratios, is_exact)| factor(geometric_mean(&ratios), is_exact));
        row(["Geometric mean".to_owned(), String::new()]
            .into_iter()
            .chain(means)
            .chain([String::new()]));
        Ok(())
    }

    /// The cell for the engine's time in the eager dialect.
    fn eager_time(&self, kind: Kind) -> anyhow::Result<String> {
        // Chalk's rules know no specialization, so they give each alias of this workload several
        // values. The eager dialect finds such an alias ambiguous.
        if kind == Kind::Chains {
            return Ok("n/a".to_owned());
        }
        let mut solve = || run_probe(self.probe("solve-eager").args([&kind.name(), "1"]));
        let [solved] = fastest_runs([&mut solve], |it: &Solved| it.time.unwrap_or(DEADLINE))?;
        let time = solved.time.filter(|_| solved.unproved == 0);
        Ok(milliseconds(time.with_context(|| format!("the eager dialect fails {kind:?}"))?))
    }

    /// Writes a package that depends on [`CRATES`], and checks it. Returns its root file.
    fn user_of_crates(&self, project: &Path) -> anyhow::Result<PathBuf> {
        let dependencies = CRATES.map(|(name, version)| format!("{name} = \"={version}\"\n"));
        let package = "[workspace]\n[package]\nname = \"user\"\nedition = \"2021\"\n";
        let manifest = format!("{package}[dependencies]\n{}", dependencies.concat());
        fs::write(project.join("Cargo.toml"), manifest)?;
        let library = project.join("src/lib.rs");
        fs::create_dir(project.join("src"))?;
        fs::write(&library, MINIMAL_CRATE)?;
        measure_process(&mut self.cargo(project, "check", "user"))?;
        Ok(library)
    }

    fn translation(&self, folder: &Path) -> anyhow::Result<()> {
        self.user_of_crates(folder)?;
        measure_process(self.probe("write").arg(folder).arg("10"))?;
        let dense = folder.join("dense.rs");
        fs::write(&dense, crate::translation::many_programs(DENSE_PROGRAMS)?)?;
        let workloads =
            Kind::value_variants().iter().map(|it| (it.name(), it.file_in(folder), None));
        let crates = CRATES
            .map(|(name, version)| (format!("{name} {version}"), folder.to_owned(), Some(name)));
        let all = workloads.chain(crates).chain([("random programs".to_owned(), dense, None)]);
        table("Translation", &["Input", "Lines changed", "`check`", "Translating", "Share"]);
        for (name, path, package) in all {
            let mut probe = || run_probe(self.probe("translate").arg(&path).args(package));
            let [Translated { check, translation, changed_lines }] =
                fastest_runs([&mut probe], |it: &Translated| it.check + it.translation)?;
            let share = format!("{:.0}%", translation.div_duration_f64(check) * 100.0);
            row([
                name,
                changed_lines.to_string(),
                milliseconds(check),
                milliseconds(translation),
                share,
            ]);
        }
        Ok(())
    }

    fn crates(&self, project: &Path) -> anyhow::Result<()> {
        let library = self.user_of_crates(project)?;
        let mut config = sinopia::Config::default();
        config.files.push((library.clone(), String::new()));
        let is_model = sinopia::Host::load(&library, &config)?.snapshot().uses_builtin_std()?;
        ensure!(!is_model, "the standard library's source is not installed");
        let mut loads = Vec::new();

        table("Real crates", &["Crate", "Sinopia", "Less the load", "`cargo check`", "Ratio"]);
        for (name, version) in CRATES {
            let [std, own, theirs] = fastest_runs(
                [
                    &mut || measure_process(&mut self.sinopia(&library)),
                    &mut || measure_process(self.sinopia(project).args(["-p", name])),
                    &mut || self.cargo_check(project, name),
                ],
                |it| it.time,
            )?;
            loads.push(std);
            let (own, net, theirs) = (own.time, own.time.saturating_sub(std.time), theirs.time);
            let ratio = format!("{:.2}", net.div_duration_f64(theirs));
            let times = [own, net, theirs].map(milliseconds);
            row([format!("{name} {version}")].into_iter().chain(times).chain([ratio]));
        }

        let mut edit = || run_probe(self.probe("edit").arg(project).args(EDITED));
        let [Edited { cold, after_edit }] = fastest_runs([&mut edit], |it: &Edited| it.cold)?;
        let std = loads.into_iter().min_by_key(|it| it.time).context("no crate was checked")?;
        table("Loading and editing", &["Measure", "Result"]);
        let load = format!("{}, {}", milliseconds(std.time), mebibytes(std.memory));
        row(["Loading the real standard library".to_owned(), load]);
        row([format!("Diagnostics of {}, cold", EDITED[0]), milliseconds(cold)]);
        let share = format!(
            "{}, 1/{:.0} of that",
            milliseconds(after_edit),
            cold.div_duration_f64(after_edit)
        );
        row(["Again, after an edit in one body".to_owned(), share]);
        Ok(())
    }

    /// Times `cargo check` of `package` alone. Its dependencies must be checked already.
    fn cargo_check(&self, project: &Path, package: &str) -> anyhow::Result<Cost> {
        measure_process(&mut self.cargo(project, "clean", package))?;
        measure_process(&mut self.cargo(project, "check", package))
    }
}
