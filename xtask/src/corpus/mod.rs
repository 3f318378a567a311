//! `cargo xtask corpus`: checks real crates as they are, and with faults planted in them.

mod faults;
mod measure;
mod package;
mod plant;
mod report;

use std::path::{Path, PathBuf};

use anyhow::{Context, ensure};
use clap::Args;
use serde::Deserialize;

use self::measure::Subject;
use self::package::Package;
use self::report::{Report, Row};
use crate::stack::large_stack;

/// Check published crates, the standard library and Sinopia itself, and plant faults in the first
#[derive(Args)]
pub(crate) struct Corpus {
    /// Only these: names from the corpus, or NAME@VERSION[+FEATURE...] for any published crate
    names: Vec<String>,
    /// Only the small part that CI runs
    #[arg(long, conflicts_with = "names")]
    quick: bool,
    /// How many faults of each kind to plant in each crate [default: 4, or 2 with --quick]
    #[arg(long, value_name = "N")]
    faults: Option<usize>,
    /// Decides which faults are planted
    #[arg(long, default_value = "1")]
    seed: u64,
    /// Measure one subject, given as JSON. Each has a process to itself, to tell its memory
    #[arg(long, hide = true)]
    measure: Option<String>,
}

/// An entry of `corpus.json`.
#[derive(Clone, Deserialize)]
struct Pin {
    name: String,
    version: String,
    #[serde(default)]
    features: Vec<String>,
    /// It needs feature gates.
    #[serde(default)]
    nightly: bool,
    #[serde(default)]
    quick: bool,
}

impl Pin {
    fn parse(text: &str) -> Option<Pin> {
        let (name, rest) = text.split_once('@')?;
        let mut parts = rest.split('+').map(str::to_owned);
        let (name, version) = (name.to_owned(), parts.next()?);
        Some(Pin { name, version, features: parts.collect(), nightly: false, quick: false })
    }
}

const STD_CRATES: [&str; 3] = ["core", "alloc", "std"];
const OWN: &str = "sinopia";

fn workspace() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR")).parent().expect("xtask is in the workspace")
}

impl Corpus {
    pub(crate) fn run(self) -> anyhow::Result<()> {
        let worker = large_stack().spawn(move || match &self.measure {
            Some(subject) => measure::here(&serde_json::from_str(subject)?),
            None => self.run_all(),
        })?;
        worker.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic))
    }

    fn is_wanted(&self, name: &str, is_quick: bool) -> bool {
        match self.names.is_empty() {
            true => is_quick || !self.quick,
            false => self.names.iter().any(|it| it == name),
        }
    }

    fn run_all(&self) -> anyhow::Result<()> {
        let mut pins: Vec<Pin> = serde_json::from_str(include_str!("corpus.json"))?;
        for name in self.names.iter().filter(|it| !it.contains('@')).map(String::as_str) {
            let is_known =
                pins.iter().any(|it| it.name == name) || STD_CRATES.contains(&name) || name == OWN;
            ensure!(
                is_known,
                "`{name}` is not in the corpus; for another crate, write `{name}@VERSION`"
            );
        }
        pins.retain(|it| self.is_wanted(&it.name, it.quick));
        pins.extend(self.names.iter().filter_map(|it| Pin::parse(it)));
        let library = std_source()?;
        let each = self.faults.unwrap_or(if self.quick { 2 } else { 4 });
        let mut report = Report::begin();
        for pin in &pins {
            let package = Package::fetch(pin, &workspace().join("target/corpus"))
                .with_context(|| format!("cannot prepare {} {}", pin.name, pin.version))?;
            let measured = measure::apart(&package.subject())?;
            let planted = plant::run(&package, each, self.seed)?;
            report.add(Row {
                name: format!("{} {}", pin.name, pin.version),
                is_std: false,
                measured,
                planted,
            });
        }
        let of_std = STD_CRATES.map(|name| (name, Subject::at(library.join(name))));
        let own = (OWN, Subject { everything: true, ..Subject::at(workspace().to_owned()) });
        for (name, subject) in of_std.into_iter().chain([own]) {
            if self.is_wanted(name, name == "alloc") {
                let (measured, planted) = (measure::apart(&subject)?, Vec::new());
                report.add(Row { name: name.to_owned(), is_std: name != OWN, measured, planted });
            }
        }
        report.finish()
    }
}

/// The folder of the library that `--std auto` finds.
fn std_source() -> anyhow::Result<PathBuf> {
    let mut config = sinopia::Config::default();
    config.files.push(("lib.rs".into(), String::new()));
    let snapshot = sinopia::Host::load("lib.rs", &config)?.snapshot();
    ensure!(
        !snapshot.uses_builtin_std()?,
        "the corpus needs the standard library's source; run `rustup component add rust-src`"
    );
    let definition = snapshot.resolve("<u8 as Clone>::clone")?.target.context("no `Clone`")?;
    let library = definition.file.ancestors().find(|it| it.join("core/src/lib.rs").is_file());
    Ok(library.context("`Clone` is not in `core`")?.to_owned())
}
