//! The trait impls of a crate, indexed by trait.

use base_db::Crate;
use hir_def::TraitId;

use rustc_hash::FxHashMap;
use sinopia_ir::Impl;
use sinopia_source::Db;

use super::{is_cfg_enabled, modules};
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
    for &module in modules(db, krate) {
        let scope = item_scope(db, module);
        for id in scope
            .trait_impls()
            .map(Impl::Written)
            .chain(scope.builtin_derive_impls().map(Impl::Derived))
            .filter(|it| is_cfg_enabled(db, module, it.generic_def(db)))
        {
            let Some(trait_id) = impl_trait(db, id) else { continue };
            let of_trait = impls.by_trait.entry(trait_id).or_default();
            impls.traits.extend(of_trait.is_empty().then_some(trait_id));
            of_trait.push(id);
        }
    }
    impls
}

/// The impls of one trait in `krate`. This is a query of its own so that its callers do not rerun
/// when an impl of another trait changes.
#[salsa::tracked(returns(ref))]
pub fn impls_of_trait(db: &dyn Db, krate: Crate, id: TraitId) -> Vec<Impl> {
    impls(db, krate).by_trait.get(&id).cloned().unwrap_or_default()
}
