//! What the commands that test random programs share: workers, shrinking, and a runner for rustc.

pub(crate) mod rustc;

use std::panic::resume_unwind;

use itertools::Itertools;

use crate::stack::large_stack;

/// Runs `work` on each batch of seeds, and returns all its results in no particular order. Every
/// core takes its share of the batches, with a state of its own from `start`.
pub(crate) fn on_every_core<State, T: Send>(
    batches: &[&[u64]],
    start: impl Fn() -> anyhow::Result<State> + Sync,
    work: impl Fn(&mut State, &[u64]) -> anyhow::Result<Vec<T>> + Sync,
) -> anyhow::Result<Vec<T>> {
    let cores = std::thread::available_parallelism()?.get();
    let share = |first: usize| -> anyhow::Result<Vec<T>> {
        let (mut state, mut all) = (start()?, Vec::new());
        for batch in batches.iter().skip(first).step_by(cores) {
            all.extend(work(&mut state, batch)?);
            eprint!(".");
        }
        Ok(all)
    };
    let shares: Vec<_> = std::thread::scope(|scope| {
        let spawn = |n| large_stack().spawn_scoped(scope, move || share(n));
        let workers: Vec<_> = (0..cores).map(spawn).try_collect()?;
        let joined = workers.into_iter().map(|it| it.join().unwrap_or_else(|it| resume_unwind(it)));
        joined.collect::<anyhow::Result<_>>()
    })?;
    eprintln!();
    Ok(shares.into_iter().flatten().collect())
}

/// Shrinks `program` as far as possible while it still fails. `smaller` lists the programs that are
/// one step smaller, and `first_failing` finds one that fails among a few of those.
pub(crate) fn shrink<P: Clone>(
    mut program: P,
    smaller: impl Fn(&P) -> Vec<P>,
    mut first_failing: impl FnMut(&mut [P]) -> anyhow::Result<Option<usize>>,
) -> anyhow::Result<P> {
    /// How many smaller programs are tried at once. It is small, because the work on those after
    /// the first success is wasted.
    const CANDIDATES: usize = 8;
    // Each round starts at the position where the last one succeeded, because the candidates before
    // that position have just failed.
    let mut start = 0;
    'round: loop {
        let mut candidates = smaller(&program).into_iter().enumerate().collect_vec();
        let passed = start.min(candidates.len());
        candidates.rotate_left(passed);
        for batch in candidates.chunks(CANDIDATES) {
            let (positions, mut programs): (Vec<_>, Vec<_>) = batch.iter().cloned().unzip();
            if let Some(n) = first_failing(&mut programs)? {
                (start, program) = (positions[n], programs.swap_remove(n));
                continue 'round;
            }
        }
        return Ok(program);
    }
}

/// A host whose crate is the empty `file`, on the built-in standard library. It checks on one
/// thread, because every core has a host of its own.
pub(crate) fn empty_host(file: &str) -> anyhow::Result<sinopia::Host> {
    let mut config = sinopia::Config::default();
    config.std = sinopia::Std::Builtin;
    config.threads = Some(std::num::NonZeroUsize::MIN);
    config.files.push((file.into(), String::new()));
    Ok(sinopia::Host::load(file, &config)?)
}
