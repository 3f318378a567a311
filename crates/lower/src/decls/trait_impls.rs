//! The trait impls of a crate, indexed by trait.

use base_db::Crate;
use hir_def::{AdtId, ModuleId, TraitId};
use rustc_hash::FxHashMap;
use sinopia_ir::Impl;
use sinopia_source::Db;

use super::{is_cfg_enabled, modules, unlisted_block};
use crate::def::item_scope;
use crate::resolve::impl_trait;

/// The impls of traits in `krate`, by trait.
#[derive(Debug, Default, PartialEq, Eq)]
pub struct Impls {
    /// The traits, in order of their first impl.
    pub traits: Vec<TraitId>,
    by_trait: FxHashMap<TraitId, Vec<Impl>>,
}

#[salsa::tracked(returns(ref))]
pub fn impls(db: &dyn Db, krate: Crate) -> Impls {
    let mut impls = Impls::default();
    for (trait_id, id) in modules(db, krate).iter().flat_map(|it| impls_in(db, *it)) {
        let of_trait = impls.by_trait.entry(trait_id).or_default();
        impls.traits.extend(of_trait.is_empty().then_some(trait_id));
        of_trait.push(id);
    }
    impls
}

/// The impls of traits in `module`, each with its trait.
fn impls_in(db: &dyn Db, module: ModuleId) -> impl Iterator<Item = (TraitId, Impl)> {
    let scope = item_scope(db, module);
    let written = scope.trait_impls().map(Impl::Written);
    written
        .chain(scope.builtin_derive_impls().map(Impl::Derived))
        .filter(move |it| is_cfg_enabled(db, module, it.generic_def(db)))
        .filter_map(move |it| Some((impl_trait(db, it)?, it)))
}

fn impls_of_trait_in(db: &dyn Db, module: ModuleId, id: TraitId) -> Vec<Impl> {
    impls_in(db, module).filter(|(of, _)| *of == id).map(|(_, it)| it).collect()
}

/// The impls of one trait in `krate`. This is a query of its own so that its callers do not rerun
/// when an impl of another trait changes.
#[salsa::tracked(returns(ref))]
pub fn impls_of_trait(db: &dyn Db, krate: Crate, id: TraitId) -> Vec<Impl> {
    match unlisted_block(db, id) {
        Some(block) if block.krate(db) == krate => impls_of_trait_in(db, block, id),
        _ => impls(db, krate).by_trait.get(&id).cloned().unwrap_or_default(),
    }
}

/// The impls of a trait that stand beside `adt` in a body of the standard library, and that
/// [`impls_of_trait`] therefore leaves out. A drop guard's `Drop` is the usual one.
pub fn unlisted_impls(db: &dyn Db, adt: AdtId, id: TraitId) -> Vec<Impl> {
    let block = unlisted_block(db, adt).filter(|_| unlisted_block(db, id).is_none());
    block.map_or_else(Vec::new, |it| impls_of_trait_in(db, it, id))
}
