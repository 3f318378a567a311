//! The attributes and flags of traits.

use hir_def::attrs::AttrFlags;
use hir_def::signatures::{TraitFlags, TraitSignature};
use hir_def::src::HasSource;
use hir_def::{HasModule, Lookup, TraitId};
use sinopia_ir::{BuiltinTrait, TraitData, TraitSpecializationKind};
use sinopia_source::{Db, attrs};

#[salsa::tracked(returns(ref))]
pub fn trait_data(db: &dyn Db, id: TraitId) -> TraitData {
    let flags = TraitSignature::of(db, id).flags;
    let krate = id.krate(db);
    let active =
        attrs::active(db, krate, syntax::ast::HasAttrs::attrs(&id.lookup(db).source(db).value));
    let has = |name: &str| active.iter().any(|it| it.simple_name().as_deref() == Some(name));
    TraitData {
        krate,
        builtin: AttrFlags::lang_item(db, id.into()).and_then(|it| builtin(it.as_str())),
        is_auto: flags.contains(TraitFlags::AUTO),
        is_alias: flags.contains(TraitFlags::ALIAS),
        is_coinductive: flags.contains(TraitFlags::COINDUCTIVE),
        is_fundamental: flags.contains(TraitFlags::FUNDAMENTAL),
        is_marker: has("marker"),
        specialization_kind: if has("rustc_unsafe_specialization_marker") {
            TraitSpecializationKind::UnsafeMarker
        } else if has("rustc_specialization_trait") {
            TraitSpecializationKind::AlwaysApplicable
        } else {
            TraitSpecializationKind::Ordinary
        },
    }
}

/// The trait with built-in impls that `lang_item` names, if any.
fn builtin(lang_item: &str) -> Option<BuiltinTrait> {
    Some(match lang_item {
        "sized" => BuiltinTrait::Sized,
        "meta_sized" => BuiltinTrait::MetaSized,
        "pointee_sized" => BuiltinTrait::PointeeSized,
        "copy" => BuiltinTrait::Copy,
        "clone" | "trivial_clone" => BuiltinTrait::Clone,
        "destruct" => BuiltinTrait::Destruct,
        "tuple_trait" => BuiltinTrait::Tuple,
        "fn_ptr_trait" => BuiltinTrait::FnPtr,
        "fn" => BuiltinTrait::Fn,
        "fn_mut" => BuiltinTrait::FnMut,
        "fn_once" => BuiltinTrait::FnOnce,
        "async_fn" => BuiltinTrait::AsyncFn,
        "async_fn_mut" => BuiltinTrait::AsyncFnMut,
        "async_fn_once" => BuiltinTrait::AsyncFnOnce,
        "future_trait" => BuiltinTrait::Future,
        "unsize" => BuiltinTrait::Unsize,
        "pointee_trait" => BuiltinTrait::Pointee,
        "discriminant_kind" => BuiltinTrait::DiscriminantKind,
        "structural_peq" => BuiltinTrait::StructuralPartialEq,
        "transmute_trait" | "bikeshed_guaranteed_no_drop" | "field" => BuiltinTrait::Unmodeled,
        _ => return None,
    })
}
