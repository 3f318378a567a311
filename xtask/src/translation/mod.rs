//! `cargo xtask translation`: tests on random programs that the translation compiles, and does what
//! Sinopia's own answers say.
//!
//! `generate` writes a program as the lines of `program`, and `session` prunes it until it is
//! accepted, predicts its output and translates it. `binary` has rustc build and run the result.

mod binary;
mod generate;
mod program;
mod session;

use std::collections::BTreeMap;
use std::path::PathBuf;

use anyhow::{Context, ensure};
use clap::{Args, ValueEnum};
use itertools::Itertools;

use self::binary::{Case, Verdict};
use self::session::Session;
use crate::{harness, soundness};

/// Programs in one run of rustc.
const BATCH: usize = 25;

/// Test on random programs that the translation compiles, and prints what Sinopia predicts
#[derive(Args)]
pub(crate) struct Translation {
    /// How many programs to try
    #[arg(long, default_value_t = 2_000)]
    programs: u64,
    /// The seed of the first program. The others follow on from it
    #[arg(long, default_value_t = 0)]
    seed: u64,
    /// Which programs to generate
    #[arg(long, default_value = "inference")]
    kind: Kind,
    /// Where to write the first few programs that are refused or fail, with their translations
    #[arg(long, value_name = "DIR", default_value = "target/translation")]
    out: PathBuf,
    /// Remove the suffixes that the translation gives to literals, to see the test fail
    #[arg(long, hide = true)]
    without_suffixes: bool,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
enum Kind {
    /// Modules, private types, macros, literals and method calls, with most types left to inference
    Inference,
    /// Those of `cargo xtask soundness`: lifetimes, objects and projections, with all types written
    Soundness,
}

/// One crate, with the accepted programs of the first `count` seeds as its modules.
pub(crate) fn many_programs(count: u64) -> anyhow::Result<String> {
    let (mut session, mut source) = (Session::new()?, String::new());
    for seed in 0..count {
        // They share the gates of the crate, and Take II rejects some of what RFC 213 accepts.
        let case = session
            .accept(seed, generate::program(seed))?
            .filter(|it| !it.source.contains("take_two"));
        let Some((_, items)) = case.as_ref().and_then(|it| it.source.split_once('\n')) else {
            continue;
        };
        source += &format!(
            "pub mod p{seed} {{\n{}}}\n",
            items.replace("crate::", &format!("crate::p{seed}::"))
        );
    }
    Ok(source)
}

impl Translation {
    pub(crate) fn run(&self) -> anyhow::Result<()> {
        let end = self.seed.checked_add(self.programs).context("the last seed is too large")?;
        let seeds = (self.seed..end).collect_vec();
        let batches = seeds.chunks(BATCH).collect_vec();
        let mut cases = harness::on_every_core(&batches, Session::new, |session, batch| {
            self.test(session, batch)
        })?;
        cases.sort_by_key(|it| it.seed);

        let by_verdict: BTreeMap<_, _> =
            cases.iter().into_group_map_by(|it| &it.verdict).into_iter().collect();
        println!("{:>6}  programs are accepted by `check`", cases.len());
        for (verdict, cases) in &by_verdict {
            println!("{:>6}  {verdict} (as for seed {})", cases.len(), cases[0].seed);
        }
        let passed = by_verdict.get(&Verdict::AsPredicted).into_iter().flatten();
        let roots = passed.flat_map(|it| it.predictions.values()).collect_vec();
        println!(
            "{:>6}  roots ran, and printed {} lines",
            roots.len(),
            roots.iter().map(|it| it.len()).sum::<usize>()
        );
        for cases in
            by_verdict.iter().filter(|(it, _)| ***it != Verdict::AsPredicted).map(|(_, it)| it)
        {
            cases.iter().take(3).try_for_each(|it| self.write_example(it))?;
        }
        ensure!(!by_verdict.keys().any(|it| it.is_failure()), "a translation is wrong");
        Ok(())
    }

    fn test(&self, session: &mut Session, seeds: &[u64]) -> anyhow::Result<Vec<Case>> {
        let accepted = match self.kind {
            Kind::Inference => {
                let all = seeds
                    .iter()
                    .map(|&seed| session.accept(seed, generate::program(seed)).transpose());
                all.flatten().try_collect()?
            }
            Kind::Soundness => soundness::runnable_programs(seeds)?
                .into_iter()
                .map(Case::of_soundness)
                .collect_vec(),
        };
        let mut cases: Vec<_> =
            accepted.into_iter().map(|it| session.translate(it)).try_collect()?;
        if self.without_suffixes {
            cases.iter_mut().for_each(Case::remove_suffixes);
        }
        binary::run_all(&mut cases)?;
        Ok(cases)
    }

    fn write_example(&self, case: &Case) -> anyhow::Result<()> {
        let path = self.out.join(format!("seed-{}.rs", case.seed));
        std::fs::create_dir_all(&self.out)?;
        std::fs::write(&path, &case.source)?;
        std::fs::write(path.with_extension("translated.rs"), &case.translated)?;
        println!("{}: {}", path.display(), case.detail);
        Ok(())
    }
}
