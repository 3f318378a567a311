//! Traits, and their supertraits by name alone.

use base_db::Crate;
use hir_def::attrs::AttrFlags;
use hir_def::expr_store::path::Path;
use hir_def::expr_store::{ExpressionStore, StoreVisitor};
use hir_def::hir::generics::WherePredicate;
use hir_def::lang_item::LangItems;
use hir_def::resolver::TypeNs;
use hir_def::signatures::{TraitFlags, TraitSignature};
use hir_def::src::HasSource;
use hir_def::type_ref::{LifetimeRef, TraitBoundModifier, TypeBound, TypeRef, TypeRefId};
use hir_def::{HasModule, Lookup, TraitId, TypeParamId};
use hir_expand::name::Name;
use sinopia_ir::{BuiltinTrait, TraitData, TraitSpecializationKind};
use sinopia_source::{Db, attrs};

use crate::TyLowerer;

pub fn lang_items(db: &dyn Db, krate: Crate) -> &LangItems {
    hir_def::lang_item::lang_items(db, krate)
}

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
        "transmute_trait" | "bikeshed_guaranteed_no_drop" | "field" => BuiltinTrait::Opaque,
        _ => return None,
    })
}

/// What the supertrait lists of a trait say, as far as that needs no type to be lowered.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Supertraits {
    /// The trait itself, then its supertraits and theirs.
    pub all: Vec<TraitId>,
    /// The associated types that some supertrait bound gives a value, other than through `Self`.
    pub(crate) fixed: Vec<Name>,
    /// The trait is among its own supertraits.
    pub is_cyclic: bool,
    /// Some supertrait is unknown.
    pub has_unresolved: bool,
    /// `'static` is among them.
    pub(crate) is_static: bool,
}

#[salsa::tracked(returns(ref))]
pub fn supertraits(db: &dyn Db, id: TraitId) -> Supertraits {
    let mut family = Supertraits { all: vec![id], ..Supertraits::default() };
    let mut next = 0;
    while let Some(&current) = family.all.get(next) {
        next += 1;
        let direct = direct_supertraits(db, current);
        family.is_cyclic |= direct.all.contains(&id);
        family.has_unresolved |= direct.has_unresolved;
        family.is_static |= direct.is_static;
        family.fixed.extend(direct.fixed.iter().cloned());
        for supertrait in &direct.all {
            if !family.all.contains(supertrait) {
                family.all.push(*supertrait);
            }
        }
    }
    family
}

#[salsa::tracked(returns(ref))]
fn direct_supertraits(db: &dyn Db, id: TraitId) -> Supertraits {
    let lowerer = TyLowerer::for_signature(db, id.into());
    let mut direct = Supertraits::default();
    for predicate in TraitSignature::of(db, id).generic_params.where_predicates() {
        let WherePredicate::TypeBound { bound, .. } = predicate else { continue };
        if lowerer.bounded_param(predicate) != Some(TypeParamId::trait_self(id)) {
            continue;
        }
        match bound {
            TypeBound::Path(path, TraitBoundModifier::None) | TypeBound::ForLifetime(_, path) => {
                match lowerer.plain_resolution(path.type_ref()) {
                    Some(TypeNs::TraitId(supertrait)) => direct.all.push(supertrait),
                    _ => direct.has_unresolved = true,
                }
                let args =
                    lowerer.store[*path].segments().last().and_then(|it| it.args_and_bindings);
                let bindings = args
                    .iter()
                    .flat_map(|it| &it.bindings)
                    .filter(|it| it.type_ref.is_some_and(|it| !names_self(lowerer.store, it)));
                direct.fixed.extend(bindings.map(|it| it.name.clone()));
            }
            TypeBound::Lifetime(it) => {
                direct.is_static |= lowerer.store[*it] == LifetimeRef::Static
            }
            _ => {}
        }
    }
    direct
}

pub(crate) fn names_self(store: &ExpressionStore, id: TypeRefId) -> bool {
    struct Search<'a>(&'a ExpressionStore, &'a mut bool);
    impl StoreVisitor for Search<'_> {
        fn on_type(&mut self, id: TypeRefId) {
            let first =
                |it: &Path| it.segments().first().is_some_and(|it| it.name.as_str() == "Self");
            *self.1 |= matches!(&self.0[id], TypeRef::Path(path) if first(path));
            self.0.visit_type_ref_children(id, &mut *self);
        }
    }
    let mut found = false;
    Search(store, &mut found).on_type(id);
    found
}

/// Whether the trait or a supertrait has an associated type called `name`.
pub fn trait_has_assoc_type(db: &dyn Db, id: TraitId, name: &Name) -> bool {
    supertraits(db, id)
        .all
        .iter()
        .any(|it| it.trait_items(db).associated_type_by_name(name).is_some())
}
