//! `cargo xtask soundness`: tests on random programs that what `check` accepts is sound.
//!
//! `generate` writes a program in the terms of `model`, and `session` prunes it until it is
//! accepted. `invariant` tests it with the help of `walk`, and `binary` with the help of rustc.

mod binary;
mod finding;
mod generate;
mod invariant;
mod model;
mod session;
#[cfg(test)]
mod tests;
mod walk;

use std::collections::{BTreeMap, BTreeSet};
use std::path::PathBuf;

use anyhow::{Context, ensure};
use clap::Args;
use itertools::Itertools;

use self::binary::Binary;
use self::finding::{Check, Difference, Finding, Report, Stage};
use self::model::{Program, root_name};
use self::session::{Session, source};
use crate::harness;

/// Programs in one run of rustc.
const BATCH: usize = 50;

/// Test on random programs that what `check` accepts is sound
#[derive(Args)]
pub(crate) struct Soundness {
    /// How many programs to try
    #[arg(long, default_value_t = 5_000)]
    programs: u64,
    /// The seed of the first program. The others follow on from it
    #[arg(long, default_value_t = 0)]
    seed: u64,
    /// How many programs to shrink for each kind of violation
    #[arg(long, default_value_t = 1)]
    examples: usize,
    /// Where to write those programs
    #[arg(long, value_name = "DIR", default_value = "target/soundness")]
    out: PathBuf,
    /// Also write programs for the lines of the summary that contain this text
    #[arg(long, value_name = "TEXT")]
    show: Option<String>,
}

impl Soundness {
    pub(crate) fn run(&self) -> anyhow::Result<()> {
        let seeds_of = self.test_all()?;
        for (finding, seeds) in &seeds_of {
            println!("{:>6}  {finding} (as for seed {})", seeds.len(), seeds[0]);
        }
        let mut session = Session::new()?;
        for (finding, seeds) in &seeds_of {
            let is_shown = self.show.as_ref().is_some_and(|it| finding.to_string().contains(it));
            if finding.is_unexplained() || is_shown {
                for &seed in seeds.iter().dedup().take(self.examples) {
                    self.write_example(&mut session, seed, finding)?;
                }
            }
        }
        ensure!(!seeds_of.keys().any(Finding::is_unexplained), "the invariant is violated");
        Ok(())
    }

    /// The seeds of the programs that have each finding, once for each time that they have it.
    fn test_all(&self) -> anyhow::Result<BTreeMap<Finding, Vec<u64>>> {
        let end = self.seed.checked_add(self.programs).context("the last seed is too large")?;
        let seeds = (self.seed..end).collect_vec();
        let batches = seeds.chunks(BATCH).collect_vec();
        let found = harness::on_every_core(&batches, Session::new, |session, batch| {
            let mut programs = batch.iter().map(|it| generate::program(*it)).collect_vec();
            let reports = batch.iter().zip(test_batch(session, &mut programs, true)?);
            Ok(reports
                .flat_map(|(seed, all)| all.into_iter().map(|it| (it.finding, *seed)))
                .collect())
        })?;
        Ok(found.into_iter().sorted().into_group_map().into_iter().collect())
    }

    /// Shrinks the program of `seed` while it has `finding`, and writes it out.
    fn write_example(
        &self,
        session: &mut Session,
        seed: u64,
        finding: &Finding,
    ) -> anyhow::Result<()> {
        let needs_rustc = matches!(
            finding,
            Finding::Violation(Check::Binary, _)
                | Finding::Passed(Check::Binary)
                | Finding::NotRun(_)
                | Finding::Explained(Difference::NextSolverAgrees)
                | Finding::Program(Stage::Built)
        );
        let mut first_with_finding = |programs: &mut [Program]| -> anyhow::Result<_> {
            let reports = test_batch(session, programs, needs_rustc)?.into_iter().enumerate();
            let mut reports = reports.flat_map(|(n, all)| all.into_iter().map(move |it| (n, it)));
            Ok(reports.find(|(_, it)| it.finding == *finding))
        };
        let mut pruned = [generate::program(seed)];
        let mut report = first_with_finding(&mut pruned)?.map(|(_, it)| it);
        let [pruned] = pruned;
        let small = harness::shrink(pruned, Program::smaller, |programs| {
            let (position, found) = first_with_finding(programs)?.unzip();
            report = found.or(report.take());
            Ok(position)
        })?;
        let detail = report.map_or("it was not found again".to_owned(), |it| it.detail);
        let comment =
            format!("{finding}\n{detail}").lines().map(|it| format!("// {it}\n")).join("");
        // One seed can have several findings.
        let words = finding.to_string().to_lowercase();
        let words = words.split(|it: char| !it.is_alphanumeric()).filter(|it| !it.is_empty());
        let path = self.out.join(format!("seed-{seed}-{}.rs", words.take(8).join("-")));
        std::fs::create_dir_all(&self.out)?;
        std::fs::write(&path, comment + &source(&small.crate_lines()))?;
        println!("{}: {finding}", path.display());
        Ok(())
    }
}

/// Prunes each of `programs` in place, and returns the reports about what is left.
fn test_batch(
    session: &mut Session,
    programs: &mut [Program],
    runs_rustc: bool,
) -> anyhow::Result<Vec<Vec<Report>>> {
    Ok(binaries(session, programs, runs_rustc)?.into_iter().map(|it| it.reports).collect())
}

/// An accepted program, as far as rustc runs it without its groups and defaults.
pub(crate) struct Runnable {
    pub(crate) seed: u64,
    pub(crate) source: String,
    /// The definitions that each root runs, by the root's name.
    pub(crate) runs: BTreeMap<String, BTreeSet<usize>>,
}

/// The programs of `seeds`, each with just the roots that pass all three checks.
pub(crate) fn runnable_programs(seeds: &[u64]) -> anyhow::Result<Vec<Runnable>> {
    let mut programs = seeds.iter().map(|it| generate::program(*it)).collect_vec();
    let binaries = binaries(&mut Session::new()?, &mut programs, true)?;
    let runnable =
        itertools::izip!(seeds, programs, binaries).filter_map(|(&seed, mut program, binary)| {
            let runs = binary.confirmed();
            program.roots.retain(|it| runs.contains_key(&it.id));
            program.keep_only_bodies(&runs.values().flatten().copied().collect());
            let runs: BTreeMap<_, _> =
                runs.into_iter().map(|(id, it)| (root_name(id), it)).collect();
            (!runs.is_empty()).then(|| Runnable {
                seed,
                source: source(&program.crate_lines()),
                runs,
            })
        });
    Ok(runnable.collect())
}

fn binaries(
    session: &mut Session,
    programs: &mut [Program],
    runs_rustc: bool,
) -> anyhow::Result<Vec<Binary>> {
    let binaries = programs.iter_mut().map(|program| {
        let mut reports = Vec::new();
        let tested = session.prune(program).and_then(|loaded| {
            let stage = if loaded.is_some() { Stage::Accepted } else { Stage::Rejected };
            reports.push(Finding::Program(stage).into());
            loaded
                .map_or(Ok(BTreeMap::new()), |it| invariant::test_roots(program, &it, &mut reports))
        });
        let predictions = tested.map_err(|it| reports.push(it)).unwrap_or_default();
        Binary::new(program, predictions, reports)
    });
    let mut binaries = binaries.collect_vec();
    if runs_rustc {
        binary::run_all(&mut binaries)?;
    }
    Ok(binaries)
}
