//! `cargo xtask differential`

mod chalk;
mod compare;
mod explain;
mod finding;
mod rustc;

use std::collections::BTreeMap;
use std::path::PathBuf;

use anyhow::ensure;
use clap::Args;
use itertools::Itertools;

use self::compare::{Comparer, source};
use self::finding::{Finding, Subject};
use self::rustc::Solver;
use crate::harness;
use crate::program::Program;
use crate::program::random::{self, Dialect};

/// Programs in one run of rustc.
const BATCH: usize = 40;

/// Compare with rustc and with Chalk's solvers, on random programs
#[derive(Args)]
pub(crate) struct Differential {
    /// How many programs to try
    #[arg(long, default_value_t = 5_000)]
    programs: u64,
    /// The seed of the first program. The others follow on from it
    #[arg(long, default_value_t = 0)]
    seed: u64,
    /// How many programs to shrink for each kind of unexplained difference
    #[arg(long, default_value_t = 1)]
    examples: usize,
    /// Where to write those programs
    #[arg(long, value_name = "DIR", default_value = "target/differential")]
    out: PathBuf,
}

impl Differential {
    pub(crate) fn run(&self) -> anyhow::Result<()> {
        chalk::silence_overflows();
        let seeds_of = self.compare_all()?;
        for (finding, seeds) in &seeds_of {
            println!("{:>6}  {finding} (as for seed {})", seeds.len(), seeds[0]);
        }
        let unexplained = seeds_of.iter().filter(|(it, _)| it.is_unexplained()).collect_vec();
        let mut comparer = Comparer::new()?;
        for (finding, seeds) in &unexplained {
            for &seed in seeds.iter().dedup().take(self.examples) {
                let dialect = Dialect::of(seed);
                let small = shrink(&mut comparer, dialect, random::program(seed), finding)?;
                let path = self.out.join(format!("seed-{seed}.rs"));
                std::fs::create_dir_all(&self.out)?;
                std::fs::write(&path, format!("// {finding}\n{}", source(dialect, &small)))?;
                println!("{}: {finding}", path.display());
            }
        }
        ensure!(unexplained.is_empty(), "some differences are unexplained");
        Ok(())
    }

    /// The seeds of the programs that have each finding.
    fn compare_all(&self) -> anyhow::Result<BTreeMap<Finding, Vec<u64>>> {
        let seeds = (self.seed..self.seed + self.programs).into_group_map_by(|it| Dialect::of(*it));
        let batches = seeds.values().sorted().flat_map(|it| it.chunks(BATCH)).collect_vec();
        let found = harness::on_every_core(&batches, Comparer::new, |comparer, batch| {
            let programs = batch.iter().map(|it| random::program(*it)).collect_vec();
            let found = compare_batch(comparer, Dialect::of(batch[0]), &programs)?;
            let found = batch.iter().zip(found);
            Ok(found.flat_map(|(seed, found)| found.into_iter().map(|it| (it, *seed))).collect())
        })?;
        Ok(found.into_iter().sorted().into_group_map().into_iter().collect())
    }
}

/// The findings for each of `programs`.
fn compare_batch(
    comparer: &mut Comparer,
    dialect: Dialect,
    programs: &[Program],
) -> anyhow::Result<Vec<Vec<Finding>>> {
    let observations = rustc::observe(Solver::Stable, dialect, programs)?;
    let compared = programs.iter().zip(&observations).map(|(program, theirs)| {
        let mut found = comparer.compare(dialect, program, theirs);
        if found.iter().any(Finding::is_unexplained)
            && !found.iter().any(|it| matches!(it, Finding::Failure(_)))
            && let Some(cause) = explain::known_cause(comparer, dialect, program, theirs)?
        {
            found = vec![Finding::Explained(cause)];
        }
        if dialect == Dialect::Plain && found.contains(&Finding::Same(Subject::Accepted)) {
            found.extend(chalk::compare(&comparer.load(dialect, program), program));
        }
        Ok(found)
    });
    compared.collect()
}

/// Shrinks `program` as far as possible while it still has `finding`.
fn shrink(
    comparer: &mut Comparer,
    dialect: Dialect,
    program: Program,
    finding: &Finding,
) -> anyhow::Result<Program> {
    harness::shrink(program, Program::smaller, |programs| {
        Ok(compare_batch(comparer, dialect, programs)?.iter().position(|it| it.contains(finding)))
    })
}
