//! Runs the queries that nearly every job needs, on all threads, before the jobs start.

use std::num::NonZeroUsize;

use base_db::Crate;
use hir_def::lang_item::crate_lang_items;
use hir_def::nameres::crate_def_map;
use hir_def::{ImplId, ModuleId};
use itertools::chain;
use sinopia_ir::Impl;
use sinopia_lower as lower;
use sinopia_source::{CrateRole, Db, crate_role, prefetch_parses};

use super::workers::run_in_parallel;

enum PrepareJob {
    /// Builds the def maps of all crates, one at a time, in dependency order.
    DefMaps,
    /// Parses a crate's files before name resolution asks for them.
    Parse(Crate),
    /// Collects the lang items and the impls of a crate that is not checked itself.
    Inventory(Crate),
}

/// Resolves the names of `crates`, and collects the impls of those that are only dependencies.
///
/// Nearly every check needs these results. If they were left to the first check, all other threads
/// would wait for it. Each crate must come after its dependencies in `crates`. `report` is called
/// with the index of each crate as its name resolution starts.
pub fn prepare(
    db: &dyn Db,
    crates: &[Crate],
    threads: NonZeroUsize,
    report: &(dyn Fn(usize) + Sync),
) {
    let each = || crates.iter().copied();
    let jobs = chain![
        [PrepareJob::DefMaps],
        each().map(PrepareJob::Parse).filter(|_| threads.get() > 1),
        each().filter(|it| crate_role(db, *it) != CrateRole::Checked).map(PrepareJob::Inventory),
    ];
    run_in_parallel(db, threads, &Vec::from_iter(jobs), |db, job| {
        match *job {
            PrepareJob::DefMaps => each().enumerate().for_each(|(n, krate)| {
                report(n);
                crate_def_map(db, krate);
            }),
            PrepareJob::Parse(krate) => prefetch_parses(db, krate),
            PrepareJob::Inventory(krate) => {
                _ = (crate_lang_items(db, krate), lower::impls(db, krate))
            }
        }
        Vec::<()>::new()
    });
}

/// Finds the blocks that have items, and the trait of each impl, on all threads. Listing the jobs
/// of `krate` needs both, and would compute them on one thread.
pub(super) fn collect_inventory(db: &dyn Db, krate: Crate, threads: NonZeroUsize) {
    enum Part {
        Blocks(ModuleId),
        Header(ImplId),
    }
    let modules = || crate_def_map(db, krate).modules();
    let parts = chain![
        modules().map(|(id, _)| Part::Blocks(id)),
        modules().flat_map(|(_, it)| it.scope.trait_impls()).map(Part::Header),
    ];
    run_in_parallel(db, threads, &Vec::from_iter(parts), |db, part| {
        match *part {
            Part::Blocks(module) => _ = lower::blocks_in(db, module),
            Part::Header(id) => _ = lower::impl_trait(db, Impl::Written(id)),
        }
        Vec::<()>::new()
    });
}
