//! Lowers the inputs that are not goals: `<T as Trait>::item`, the path of a trait, and a type.

use hir_def::TraitId;
use hir_def::resolver::TypeNs;
use hir_def::type_ref::{PathId, TypeRef};
use sinopia_ir::{AssocItem, EarlyBinder, Owner, TraitRef, Ty};
use sinopia_source::Db;

use super::{GoalError, GoalLowerer, GoalScope, parse};
use crate::decls::assoc_items;
use crate::ty::{Namespace, PathContext, TyLoweringDiagnostic};

/// A lowered `<T as Trait>::item`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ItemPath {
    pub trait_id: TraitId,
    pub trait_ref: TraitRef,
    pub item: AssocItem,
}

/// Whether `text` is meant as the path of an item, and not as a goal.
pub fn is_path(text: &str) -> bool {
    text.trim_start().starts_with('<') && parse::is_one_type(text)
}

/// Lowers the type `text`.
pub fn ty(db: &dyn Db, scope: GoalScope, text: &str) -> Result<Ty, GoalError> {
    let range = parse::fragment(text)?;
    let types = GoalLowerer::new(db, scope, text).written_types(std::slice::from_ref(&range))?;
    types.first().copied().ok_or_else(|| GoalError::new("expected a type", range))
}

/// Lowers `<T as Trait>::item`.
pub fn item_path(db: &dyn Db, scope: GoalScope, text: &str) -> Result<ItemPath, GoalError> {
    let range = parse::fragment(text)?;
    let (goal, types) = (GoalLowerer::new(db, scope, text), std::slice::from_ref(&range));
    let path =
        goal.with_scratch_fn(&goal.params(), types, &goal.bounds, |lowerer, signature| {
            let TypeRef::Path(path) = &signature.store[*signature.params.first()?] else {
                return None;
            };
            let segments = path.segments();
            let segment = segments
                .strip_last()
                .last()
                .filter(|it| it.args_and_bindings.is_some_and(|it| it.has_self_type))?;
            let (TypeNs::TraitId(trait_id), _) =
                lowerer.resolve(&path.qualifier()?, Namespace::Trait)?
            else {
                return None;
            };
            let trait_ref = lowerer.qualified_trait(trait_id, segment, PathContext::Type);
            let name = segments.last()?.name;
            let item =
                assoc_items(db, Owner::Trait(trait_id)).list.iter().find(|it| it.name == *name);
            if item.is_none() {
                lowerer.report(TyLoweringDiagnostic::NotInTrait { name: name.clone(), trait_id });
            }
            // Rejects `impl Trait`, which shows up as an unnamed parameter of the scratch function.
            let has_no_impl_trait =
                lowerer.generics.own_params().iter().all(|it| it.name.is_some());
            let trait_ref =
                EarlyBinder::new(trait_ref).instantiate(&goal.arguments(lowerer.generics));
            Some(ItemPath {
                trait_id,
                trait_ref,
                item: item.filter(|_| has_no_impl_trait)?.clone(),
            })
        })?;
    path.ok_or_else(|| GoalError::new("expected a path of the form `<Type as Trait>::item`", range))
}

/// Resolves the path of a trait.
pub fn trait_path(db: &dyn Db, scope: GoalScope, text: &str) -> Result<TraitId, GoalError> {
    let range = parse::fragment(text)?;
    let goal = GoalLowerer::new(db, scope, text);
    let id =
        goal.with_scratch_fn(&[], std::slice::from_ref(&range), &[], |lowerer, signature| {
            let id = *signature
                .params
                .first()
                .filter(|it| matches!(signature.store[**it], TypeRef::Path(_)))?;
            lowerer.resolve_trait(PathId::from_type_ref_unchecked(id))
        })?;
    id.ok_or_else(|| GoalError::new("expected the path of a trait", range))
}
