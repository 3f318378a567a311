//! The supertraits of a trait, without their generic arguments.

use hir_def::hir::generics::{GenericParams, WherePredicate};
use hir_def::resolver::{HasResolver, TypeNs};
use hir_def::signatures::TraitSignature;
use hir_def::type_ref::{LifetimeRef, TraitBoundModifier, TypeBound};
use hir_def::{TraitId, TypeParamId};
use hir_expand::name::Name;
use sinopia_source::Db;

use crate::resolve::{bounded_param, mentions_self_ty, resolve_type_ref};

/// What name resolution alone tells about the supertraits of a trait.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Supertraits {
    /// The trait itself, then its supertraits and theirs.
    pub all: Vec<TraitId>,
    /// The associated types that a supertrait bound sets to a type that does not mention `Self`, as
    /// `Iterator<Item = u8>` does. A trait object need not specify these.
    pub(crate) bound_assoc_types: Vec<Name>,
    /// The trait is among its own supertraits.
    pub is_cyclic: bool,
    /// The path of some supertrait does not resolve.
    pub has_unresolved: bool,
    /// The trait or a supertrait has the bound `Self: 'static`.
    pub(crate) outlives_static: bool,
}

#[salsa::tracked(returns(ref))]
pub fn supertraits(db: &dyn Db, id: TraitId) -> Supertraits {
    let mut result = Supertraits { all: vec![id], ..Supertraits::default() };
    let mut next = 0;
    while let Some(&current) = result.all.get(next) {
        next += 1;
        let direct = direct_supertraits(db, current);
        result.is_cyclic |= direct.all.contains(&id);
        result.has_unresolved |= direct.has_unresolved;
        result.outlives_static |= direct.outlives_static;
        result.bound_assoc_types.extend(direct.bound_assoc_types.iter().cloned());
        for supertrait in &direct.all {
            if !result.all.contains(supertrait) {
                result.all.push(*supertrait);
            }
        }
    }
    result
}

/// Reads only the bounds of `id` itself. Here `all` does not start with the trait.
#[salsa::tracked(returns(ref))]
fn direct_supertraits(db: &dyn Db, id: TraitId) -> Supertraits {
    let (store, resolver) = (GenericParams::with_store(db, id.into()).1, id.resolver(db));
    let mut direct = Supertraits::default();
    for predicate in TraitSignature::of(db, id).generic_params.where_predicates() {
        let WherePredicate::TypeBound { bound, .. } = predicate else { continue };
        if bounded_param(db, &resolver, store, predicate) != Some(TypeParamId::trait_self(id)) {
            continue;
        }
        match bound {
            TypeBound::Path(path, TraitBoundModifier::None) | TypeBound::ForLifetime(_, path) => {
                match resolve_type_ref(db, &resolver, store, path.type_ref()) {
                    Some(TypeNs::TraitId(supertrait)) => direct.all.push(supertrait),
                    _ => direct.has_unresolved = true,
                }
                let args = store[*path].segments().last().and_then(|it| it.args_and_bindings);
                let bindings = args
                    .iter()
                    .flat_map(|it| &it.bindings)
                    .filter(|it| it.type_ref.is_some_and(|it| !mentions_self_ty(store, it)));
                direct.bound_assoc_types.extend(bindings.map(|it| it.name.clone()));
            }
            TypeBound::Lifetime(lifetime) => {
                direct.outlives_static |= store[*lifetime] == LifetimeRef::Static
            }
            _ => {}
        }
    }
    direct
}

/// Whether the trait or a supertrait has an associated type called `name`.
pub fn trait_has_assoc_type(db: &dyn Db, id: TraitId, name: &Name) -> bool {
    supertraits(db, id)
        .all
        .iter()
        .any(|it| it.trait_items(db).associated_type_by_name(name).is_some())
}
