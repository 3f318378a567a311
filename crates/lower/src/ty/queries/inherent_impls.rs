//! Inherent impls, indexed by the outermost constructor of their self type.

use base_db::Crate;
use hir_def::resolver::TypeNs;
use hir_def::signatures::{ImplSignature, TypeAliasSignature};
use hir_def::{GenericDefId, ImplId, ModuleId};

use rustc_hash::FxHashMap;
use sinopia_engine::terms::{SimplifiedType, decompose};
use sinopia_ir::Ir;
use sinopia_source::Db;

use crate::decls::{is_cfg_enabled, modules, unlisted_block, visible_crates};
use crate::def::item_scope;
use crate::ty::{TyLowerer, impl_self_ty};

/// The outermost constructor of the self type of an inherent impl.
///
/// This avoids lowering the type if name resolution is enough. The type's arguments may mention an
/// inherent const, and looking that up needs the index that is being built.
fn simplified_self_ty(db: &dyn Db, id: ImplId) -> Option<SimplifiedType<Ir>> {
    const MAX_ALIAS_CHAIN: usize = 8;
    let (mut def, mut written) = (GenericDefId::from(id), ImplSignature::of(db, id).self_ty);
    for _ in 0..MAX_ALIAS_CHAIN {
        match TyLowerer::for_signature(db, def).resolve_type_ref(written) {
            Some(TypeNs::AdtId(id)) => return Some(SimplifiedType::Adt(chalk_ir::AdtId(id))),
            Some(TypeNs::TypeAliasId(id)) if let Some(ty) = TypeAliasSignature::of(db, id).ty => {
                (def, written) = (id.into(), ty);
            }
            _ => break,
        }
    }
    Some(decompose(Ir, impl_self_ty(db, id).as_ref()?.instantiate_identity().kind(Ir))?.0)
}

fn inherent_impls_in(db: &dyn Db, module: ModuleId) -> impl Iterator<Item = ImplId> {
    item_scope(db, module)
        .inherent_impls()
        .filter(move |it| is_cfg_enabled(db, module, (*it).into()))
}

fn cyclic_impls(_: &dyn Db, _: salsa::Id, _: Crate) -> FxHashMap<SimplifiedType<Ir>, Vec<ImplId>> {
    FxHashMap::default()
}

#[salsa::tracked(returns(ref), cycle_result = cyclic_impls)]
fn inherent_impls(db: &dyn Db, krate: Crate) -> FxHashMap<SimplifiedType<Ir>, Vec<ImplId>> {
    let mut by_self_ty = FxHashMap::<_, Vec<_>>::default();
    for id in modules(db, krate).iter().flat_map(|it| inherent_impls_in(db, *it)) {
        if let Some(simplified) = simplified_self_ty(db, id) {
            by_self_ty.entry(simplified).or_default().push(id);
        }
    }
    by_self_ty
}

/// The inherent impls visible from `krate` whose self type has the outermost constructor
/// `simplified`.
#[salsa::tracked(returns(ref))]
pub fn inherent_impls_of(db: &dyn Db, krate: Crate, simplified: SimplifiedType<Ir>) -> Vec<ImplId> {
    if let SimplifiedType::Adt(id) = simplified
        && let Some(block) = unlisted_block(db, id.0)
    {
        let is_for_type = |it: &ImplId| simplified_self_ty(db, *it) == Some(simplified);
        return inherent_impls_in(db, block).filter(is_for_type).collect();
    }
    let defining_crate = match simplified {
        SimplifiedType::Adt(id) => Some(hir_def::HasModule::krate(&id.0, db)),
        SimplifiedType::Dyn(Some(chalk_ir::TraitId(sinopia_ir::DefId::Trait(id)))) => {
            Some(hir_def::HasModule::krate(&id, db))
        }
        _ => None,
    };
    // Only the standard library may add inherent items to a type of another crate.
    let is_std = |it: Crate| it.data(db).origin.is_lang();
    let may_add = |other: &&Crate| {
        defining_crate == Some(**other)
            || (is_std(**other) && defining_crate.is_none_or(is_std))
            || (defining_crate.is_none() && **other == krate)
    };
    visible_crates(db, krate)
        .iter()
        .filter(may_add)
        .filter_map(|it| inherent_impls(db, *it).get(&simplified))
        .flatten()
        .copied()
        .collect()
}
