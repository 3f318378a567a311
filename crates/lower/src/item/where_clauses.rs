//! Where clauses, supertraits, and the bounds of associated and opaque types.

use hir_def::hir::generics::{GenericParams, WherePredicate};
use hir_def::signatures::{FunctionSignature, TypeAliasSignature};
use hir_def::type_ref::{TypeRef, TypeRefId};
use hir_def::{FunctionId, GenericDefId, GenericParamId, TraitId, TypeAliasId, TypeParamId};
use sinopia_ir::{Bound, DefId, EarlyBinder, Ir, ParamOrigin, TyKind, WhereClause, term};
use sinopia_source::Db;

use crate::decls::{generics, trait_data};
use crate::def::parent_of;
use crate::ty::TyLowerer;

/// The predicates of `def`, without those of its parent: the implicit `Sized` bounds, then the
/// written ones.
#[salsa::tracked(returns(deref))]
pub fn predicates(db: &dyn Db, def: GenericDefId) -> Box<[Bound]> {
    let mut lowerer = TyLowerer::for_signature(db, def);
    let declared = GenericParams::of(db, def);
    let written = declared.where_predicates();
    let generics = generics(db, def);
    let mut bounds = Vec::new();
    for (index, param) in generics.params.iter().enumerate().skip(generics.parent_count) {
        let ParamOrigin::Declared(GenericParamId::TypeParamId(id)) = param.origin else { continue };
        let relaxes = |predicate: &WherePredicate| {
            matches!(predicate, WherePredicate::TypeBound { bound, .. }
                if lowerer.bounded_param(predicate) == Some(id) && lowerer.relaxes_sized(bound))
        };
        if declared.trait_self_param() != Some(id.local_id()) && !written.iter().any(relaxes) {
            bounds.extend(lowerer.sized_bound(*generics.param_as_arg(index).assert_ty_ref(Ir)));
        }
    }
    bounds.extend(written.iter().flat_map(|it| lowerer.predicate(it)));
    bounds.into()
}

/// The predicates that a use of `def` must satisfy: its own and those of its trait or impl. For a
/// trait and its items, they include `Self: Trait`.
#[salsa::tracked(returns(deref))]
pub fn all_predicates(db: &dyn Db, def: GenericDefId) -> Box<[Bound]> {
    let mut bounds = parent_of(db, def).map_or_else(Vec::new, |it| all_predicates(db, it).to_vec());
    if let GenericDefId::TraitId(id) = def {
        let implemented =
            WhereClause::Implemented(term::trait_ref(id, generics(db, def).identity_args()));
        bounds.push(Bound {
            clause: EarlyBinder::new(term::unquantified(implemented)),
            trait_path: None,
        });
    }
    bounds.extend(predicates(db, def).iter().cloned());
    bounds.into()
}

/// The bounds that `Self: Trait` implies directly: those on `Self`, or all predicates of a trait
/// alias.
#[salsa::tracked(returns(deref))]
pub fn supertrait_bounds(db: &dyn Db, id: TraitId) -> Vec<Bound> {
    let mut lowerer = TyLowerer::for_signature(db, id.into());
    let is_alias = trait_data(db, id).is_alias;
    let written = GenericParams::of(db, id.into()).where_predicates().iter();
    let on_self: Vec<_> = written
        .filter(|it| is_alias || lowerer.bounded_param(it) == Some(TypeParamId::trait_self(id)))
        .collect();
    on_self.into_iter().flat_map(|it| lowerer.predicate(it)).collect()
}

/// The bounds on a trait's associated type, including any `where Self::Name: Bound` on the trait.
#[salsa::tracked(returns(deref))]
pub fn item_bounds(db: &dyn Db, id: TypeAliasId) -> Vec<Bound> {
    let projection = term::alias(term::projection(id, generics(db, id.into()).identity_args()));
    let written = &TypeAliasSignature::of(db, id).bounds;
    let mut bounds = TyLowerer::for_signature(db, id.into()).declared_bounds(projection, written);
    let of_trait = parent_of(db, id.into()).into_iter().flat_map(|it| predicates(db, it));
    let is_on_projection = |it: &&Bound| {
        term::self_ty_of(it.clause.instantiate_identity().skip_binders()) == Some(projection)
    };
    bounds.extend(
        of_trait.filter(is_on_projection).map(|it| Bound { trait_path: None, ..it.clone() }),
    );
    bounds
}

/// The bounds of `at`, which is an `impl Trait` in the return type of `function`.
#[salsa::tracked(returns(deref))]
pub fn opaque_bounds(db: &dyn Db, function: FunctionId, at: TypeRefId) -> Vec<Bound> {
    let TypeRef::ImplTrait(written) = &FunctionSignature::of(db, function).store[at] else {
        return Vec::new();
    };
    let id = chalk_ir::OpaqueTyId(DefId::Opaque(function, at));
    let opaque = TyKind::OpaqueType(id, generics(db, function.into()).identity_args()).intern(Ir);
    TyLowerer::for_signature(db, function.into()).opaque_bounds(opaque, written)
}
