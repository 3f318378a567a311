//! The checks of a crate, as jobs that need nothing from each other.

use std::num::NonZeroUsize;
use std::sync::{Mutex, PoisonError};

use base_db::Crate;
use hir_def::lang_item::crate_lang_items;
use hir_def::nameres::crate_def_map;
use hir_def::{DefWithBodyId, GenericDefId, ImplId, ModuleId, TraitId};
use itertools::chain;
use sinopia_ir::Impl;
use sinopia_lower::{self as lower, has_attribute_macro};
use sinopia_source::{CrateRole, Db, crate_role, prefetch_parses};

use crate::panics::contained;
use crate::workers::gather;
use crate::{
    Diagnostic, Site, bodies, gates, impls, items, macros, names, placement, syntax_errors,
};

enum Preparation {
    /// For all crates, which can only take turns.
    Names,
    Parse(Crate),
    Inventory(Crate),
}

/// Does what nearly every check needs of `crates`, each of which comes after its dependencies.
/// Else every thread but one would wait for it. `report` is told the position of each as it is read.
pub fn prepare(
    db: &dyn Db,
    crates: &[Crate],
    threads: NonZeroUsize,
    report: &(dyn Fn(usize) + Sync),
) {
    let each = || crates.iter().copied();
    let jobs = chain![
        [Preparation::Names],
        each().map(Preparation::Parse).filter(|_| threads.get() > 1),
        each().filter(|it| crate_role(db, *it) != CrateRole::Checked).map(Preparation::Inventory),
    ];
    gather(db, threads, &Vec::from_iter(jobs), |db, job| {
        match *job {
            Preparation::Names => each().enumerate().for_each(|(n, krate)| {
                report(n);
                crate_def_map(db, krate);
            }),
            Preparation::Parse(krate) => prefetch_parses(db, krate),
            Preparation::Inventory(krate) => {
                _ = (crate_lang_items(db, krate), lower::impls(db, krate))
            }
        }
        Vec::<()>::new()
    });
}

/// Takes the inventory of a crate to check, on all threads. The list of its jobs needs that.
fn survey(db: &dyn Db, krate: Crate, threads: NonZeroUsize) {
    enum Part {
        Blocks(ModuleId),
        Header(ImplId),
    }
    let modules = || crate_def_map(db, krate).modules();
    let parts = chain![
        modules().map(|(id, _)| Part::Blocks(id)),
        modules().flat_map(|(_, it)| it.scope.trait_impls()).map(Part::Header),
    ];
    gather(db, threads, &Vec::from_iter(parts), |db, part| {
        match *part {
            Part::Blocks(module) => _ = lower::blocks_in(db, module),
            Part::Header(id) => _ = lower::impl_trait(db, Impl::Written(id)),
        }
        Vec::<()>::new()
    });
}

/// A check of the whole crate.
type Pass = fn(&dyn Db, Crate) -> Vec<Diagnostic>;

/// They are the longest jobs, and so come first.
const PASSES: &[Pass] = &[syntax_errors::check, names::check, |db, krate| {
    impls::inherent::check_overlap(db, krate).to_vec()
}];

/// The checks that read the syntax of items. An edit repeats them for the modules of its file.
#[salsa::tracked(returns(deref))]
fn check_syntax(db: &dyn Db, module: ModuleId) -> Vec<Diagnostic> {
    let items: Vec<_> = lower::module_items(db, module).collect();
    let gated = gates::check(db, module.krate(db), &items);
    [gated, placement::check(db, &items), macros::check(db, module, &items)].concat()
}

enum Job {
    Pass(Pass),
    Syntax(ModuleId),
    /// The overlap of a trait's impls, and those of them that are derived.
    Impls(TraitId),
    Item(GenericDefId),
    Body(DefWithBodyId),
}

/// What all jobs find, in an order that does not depend on `threads`.
pub(crate) fn run(
    db: &dyn Db,
    krate: Crate,
    threads: NonZeroUsize,
    report: &(dyn Fn(usize, usize) + Sync),
) -> Vec<Diagnostic> {
    survey(db, krate, threads);
    let bodies: Vec<_> = lower::bodies(db, krate).collect();
    let jobs = chain![
        PASSES.iter().copied().map(Job::Pass),
        lower::impls(db, krate).traits.iter().copied().map(Job::Impls),
        lower::modules(db, krate).iter().copied().map(Job::Syntax),
        lower::items(db, krate).iter().copied().map(Job::Item),
        bodies.iter().copied().map(Job::Body),
        [Job::Pass(|db, krate| items::consts::check_cycles(db, krate).to_vec())],
        [Job::Pass(|db, krate| bodies::missed::check(db, krate).to_vec())],
    ];
    let done = Mutex::new(0);
    report(0, bodies.len());
    gather(db, threads, &Vec::from_iter(jobs), |db, job| {
        let found = contained(|| job.site(db, krate), || job.run(db, krate));
        if let Job::Body(_) = job {
            // Under the lock, so that the count never goes back.
            let mut done = done.lock().unwrap_or_else(PoisonError::into_inner);
            *done += 1;
            report(*done, bodies.len());
        }
        found
    })
}

impl Job {
    fn site(&self, db: &dyn Db, krate: Crate) -> Site {
        match *self {
            Job::Pass(_) | Job::Syntax(_) => Site::top(db, krate),
            Job::Impls(id) => {
                let first = lower::impls_of_trait(db, krate, id).first();
                first.map_or_else(|| Site::top(db, krate), |it| Site::Impl(*it))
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
                let derived = derived.flat_map(|it| impls::check_derived(db, *it));
                chain(impls::overlap::check(db, krate, id), derived).cloned().collect()
            }
            Job::Item(def) if !has_attribute_macro(db, def) => items::check(db, def).to_vec(),
            Job::Body(body) if !has_attribute_macro(db, body.generic_def(db)) => {
                bodies::check(db, body).to_vec()
            }
            Job::Item(_) | Job::Body(_) => Vec::new(),
        }
    }
}
