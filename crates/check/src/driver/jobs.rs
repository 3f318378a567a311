//! The checks of a crate, as jobs that need nothing from each other.

use std::num::NonZeroUsize;
use std::sync::{Mutex, PoisonError};

use base_db::Crate;
use hir_def::{DefWithBodyId, GenericDefId, ModuleId, TraitId};
use itertools::chain;
use sinopia_ir::Impl;
use sinopia_lower::{self as lower, has_attribute_macro};
use sinopia_source::Db;

use super::panics::catch_panics;
use super::prepare::collect_inventory;
use super::workers::run_in_parallel;
use crate::coherence::{inherent_impls, overlap};
use crate::diagnostic::{Diagnostic, Site};
use crate::early::{check_syntax, name_resolution, syntax_errors};
use crate::{bodies, wfcheck};

/// A check of the whole crate.
type Pass = fn(&dyn Db, Crate) -> Vec<Diagnostic>;

/// The passes that take longest, and so are started first.
const PASSES: &[Pass] = &[syntax_errors::check, name_resolution::check, |db, krate| {
    inherent_impls::check_overlap(db, krate).to_vec()
}];

enum Job {
    Pass(Pass),
    Syntax(ModuleId),
    /// Checks the impls of a trait for overlap, and checks its derived impls.
    Impls(TraitId),
    Item(GenericDefId),
    Body(DefWithBodyId),
}

/// Runs every job, and returns the diagnostics in an order that does not depend on `threads`.
/// `report` is called with the number of bodies checked so far, and their total.
pub(super) fn run(
    db: &dyn Db,
    krate: Crate,
    threads: NonZeroUsize,
    report: &(dyn Fn(usize, usize) + Sync),
) -> Vec<Diagnostic> {
    collect_inventory(db, krate, threads);
    let bodies: Vec<_> = lower::bodies(db, krate).collect();
    let jobs = chain![
        PASSES.iter().copied().map(Job::Pass),
        lower::impls(db, krate).traits.iter().copied().map(Job::Impls),
        lower::modules(db, krate).iter().copied().map(Job::Syntax),
        lower::items(db, krate).iter().copied().map(Job::Item),
        bodies.iter().copied().map(Job::Body),
        [Job::Pass(|db, krate| wfcheck::consts::check_cycles(db, krate).to_vec())],
        [Job::Pass(bodies::missed_impls::check)],
    ];
    let done = Mutex::new(0);
    report(0, bodies.len());
    run_in_parallel(db, threads, &Vec::from_iter(jobs), |db, job| {
        let diagnostics = catch_panics(|| job.site(db, krate), || job.run(db, krate));
        if let Job::Body(_) = job {
            // `report` is called under the lock, so that it never sees the count decrease.
            let mut done = done.lock().unwrap_or_else(PoisonError::into_inner);
            *done += 1;
            report(*done, bodies.len());
        }
        diagnostics
    })
}

impl Job {
    /// Where to report a panic of this job.
    fn site(&self, db: &dyn Db, krate: Crate) -> Site {
        match *self {
            Job::Pass(_) | Job::Syntax(_) => Site::crate_root(db, krate),
            Job::Impls(id) => {
                let first = lower::impls_of_trait(db, krate, id).first();
                first.map_or_else(|| Site::crate_root(db, krate), |it| Site::Impl(*it))
            }
            Job::Item(def) => Site::Header(def),
            Job::Body(body) => Site::Header(body.generic_def(db)),
        }
    }

    fn run(&self, db: &dyn Db, krate: Crate) -> Vec<Diagnostic> {
        match *self {
            Job::Pass(check) => check(db, krate),
            Job::Syntax(module) => check_syntax(db, module).to_vec(),
            Job::Impls(id) => {
                let all = lower::impls_of_trait(db, krate, id).iter();
                let derived = all.filter(|it| matches!(it, Impl::Derived(_)));
                let derived = derived.flat_map(|it| wfcheck::derives::check_derived(db, *it));
                chain(overlap::check(db, krate, id), derived).cloned().collect()
            }
            Job::Item(def) if !has_attribute_macro(db, def) => wfcheck::check(db, def).to_vec(),
            Job::Body(body) if !has_attribute_macro(db, body.generic_def(db)) => {
                bodies::check(db, body).to_vec()
            }
            Job::Item(_) | Job::Body(_) => Vec::new(),
        }
    }
}
