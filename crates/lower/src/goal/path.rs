//! `<T as Trait>::item`, and the name of a trait.

use hir_def::resolver::TypeNs;
use hir_def::type_ref::{PathId, TypeRef};
use hir_def::{ModuleId, TraitId};
use sinopia_ir::{Member, Owner, TraitRef};
use sinopia_source::Db;

use super::scratch::Scratch;
use super::{GoalError, syntax};
use crate::{ArgsSite, Namespace, Problem, members};

/// An item of a trait, for some arguments of the trait.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ItemPath {
    pub trait_id: TraitId,
    pub trait_ref: TraitRef,
    pub item: Member,
}

/// Lowers `<T as Trait>::item`.
pub fn item_path(db: &dyn Db, module: ModuleId, text: &str) -> Result<ItemPath, GoalError> {
    let range = syntax::fragment(text)?;
    let scratch = Scratch::new(text, &[], std::slice::from_ref(&range), &[]);
    let path = scratch.lower(db, module, |lowerer, signature| {
        let TypeRef::Path(path) = &signature.store[*signature.params.first()?] else { return None };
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
        let trait_ref = lowerer.qualified_trait(trait_id, segment, ArgsSite::Type);
        let name = segments.last()?.name;
        let item = members(db, Owner::Trait(trait_id)).list.iter().find(|it| it.name == *name);
        if item.is_none() {
            lowerer.report(Problem::NotInTrait { name: name.clone(), trait_id });
        }
        Some(ItemPath { trait_id, trait_ref, item: item?.clone() })
    })?;
    path.filter(|it| {
        !sinopia_ir::term::has(&it.trait_ref, sinopia_engine::terms::Has::PLACEHOLDERS)
    })
    .ok_or_else(|| GoalError::new("expected a path of the form `<Type as Trait>::item`", range))
}

/// Resolves the path of a trait.
pub fn trait_path(db: &dyn Db, module: ModuleId, text: &str) -> Result<TraitId, GoalError> {
    let range = syntax::fragment(text)?;
    let scratch = Scratch::new(text, &[], std::slice::from_ref(&range), &[]);
    let id = scratch.lower(db, module, |lowerer, signature| {
        let id = *signature
            .params
            .first()
            .filter(|it| matches!(signature.store[**it], TypeRef::Path(_)))?;
        lowerer.resolve_trait(PathId::from_type_ref_unchecked(id))
    })?;
    id.ok_or_else(|| GoalError::new("expected the path of a trait", range))
}
