//! Finds the trait that a lang item or the header of an impl refers to.

use base_db::Crate;
use hir_def::lang_item::LangItems;
use hir_def::resolver::{HasResolver, TypeNs};
use hir_def::signatures::ImplSignature;
use hir_def::{HasModule, ImplId, TraitId};
use sinopia_ir::Impl;
use sinopia_source::Db;

pub fn lang_items(db: &dyn Db, krate: Crate) -> &LangItems {
    hir_def::lang_item::lang_items(db, krate)
}

pub(crate) fn is_trait_impl(db: &dyn Db, id: ImplId) -> bool {
    ImplSignature::of(db, id).target_trait.is_some()
}

/// The trait of an impl, found without lowering any type.
pub fn impl_trait(db: &dyn Db, id: Impl) -> Option<TraitId> {
    match id {
        Impl::Derived(id) => id.loc(db).trait_.get_id(lang_items(db, id.krate(db))),
        Impl::Written(id) => {
            let signature = ImplSignature::of(db, id);
            match id
                .resolver(db)
                .resolve_path_in_type_ns_fully(db, &signature.store[signature.target_trait?.path])?
            {
                TypeNs::TraitId(id) => Some(id),
                _ => None,
            }
        }
    }
}
