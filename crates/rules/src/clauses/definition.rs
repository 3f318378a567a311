//! One trait's or impl's definition of an associated item, as the rules see it.

use hir_def::{AssocItemId, TraitId};
use sinopia_ir::{
    AssocItem, Defaultness, GenericParamDef, Ir, Owner, ProjectionTy, Substitution, Ty, term,
};
use sinopia_lower::{alias_ty, assoc_items, generics, impl_data};
use sinopia_source::Db;

use crate::index::ImplKind;
use crate::logic::builder::{ClauseDraft, VariableScope};
use crate::logic::{Clause, Rule, goals};

/// One trait's or impl's definition of an item.
#[derive(Clone, Copy)]
pub(crate) struct Definition<'db> {
    pub(crate) owner: Owner,
    pub(crate) assoc_item: &'db AssocItem,
    pub(crate) trait_id: TraitId,
    /// The trait's declaration of the item.
    pub(crate) trait_item: AssocItemId,
    /// The first definition of its outermost group, or itself if it is in none. This names the
    /// group in `Overridden`.
    pub(crate) group: AssocItemId,
}

fn trait_of(db: &dyn Db, owner: Owner) -> Option<TraitId> {
    match owner {
        Owner::Trait(id) => Some(id),
        Owner::Impl(id) => impl_data(db, id)
            .as_ref()
            .filter(|it| ImplKind::of(it).is_positive())
            .map(|it| it.trait_id),
    }
}

impl<'db> Definition<'db> {
    /// `None` if `member` has no body or value, or is no item of the trait.
    pub(crate) fn of(db: &'db dyn Db, owner: Owner, member: &'db AssocItem) -> Option<Self> {
        let trait_id = trait_of(db, owner).filter(|_| member.is_defined())?;
        let item = assoc_items(db, Owner::Trait(trait_id)).counterpart(member)?.id;
        let group = assoc_items(db, owner).atomic_unit(member).next()?.id;
        Some(Definition { owner, assoc_item: member, trait_id, trait_item: item, group })
    }

    pub(crate) fn with_id(db: &'db dyn Db, id: AssocItemId) -> Option<Self> {
        let owner = Owner::of(db, id)?;
        Definition::of(db, owner, assoc_items(db, owner).get(id)?)
    }

    /// The definition that `owner` has for the trait's `item`.
    pub(crate) fn find(db: &'db dyn Db, owner: Owner, item: AssocItemId) -> Option<Self> {
        let declared = assoc_items(db, Owner::Trait(trait_of(db, owner)?)).get(item)?;
        Definition::of(db, owner, assoc_items(db, owner).counterpart(declared)?)
    }

    pub(crate) fn is_default(self) -> bool {
        self.assoc_item.defaultness == Defaultness::Default
    }

    /// The arguments of the trait, given `params` for the owner's parameters.
    pub(crate) fn trait_args(self, db: &dyn Db, params: Substitution) -> Substitution {
        match self.owner {
            Owner::Impl(id) if let Some(data) = impl_data(db, id) => {
                data.trait_ref.instantiate(params.as_slice(Ir)).substitution
            }
            _ => params,
        }
    }

    /// The item's own generic parameters, as the trait declares them.
    pub(crate) fn own_params(self, db: &'db dyn Db) -> &'db [GenericParamDef] {
        generics(db, self.trait_item.into()).own_params()
    }

    /// Whether it has the generic parameters that the trait declares.
    pub(crate) fn has_matching_params(self, db: &dyn Db) -> bool {
        generics(db, self.assoc_item.id.into())
            .own_params()
            .iter()
            .map(|it| it.kind)
            .eq(self.own_params(db).iter().map(|it| it.kind))
    }

    /// For a type, the projection that it defines and its value.
    pub(crate) fn projection_and_value(
        self,
        db: &dyn Db,
        params: Substitution,
        own: Substitution,
    ) -> Option<(ProjectionTy, Ty)> {
        let (AssocItemId::TypeAliasId(item), AssocItemId::TypeAliasId(id)) =
            (self.trait_item, self.assoc_item.id)
        else {
            return None;
        };
        let projection = term::projection(
            item,
            term::list(self.trait_args(db, params).iter(Ir).chain(own.iter(Ir))),
        );
        let args: Vec<_> = params.iter(Ir).chain(own.iter(Ir)).copied().collect();
        let value = alias_ty(db, id).as_ref().filter(|_| self.has_matching_params(db));
        Some((
            projection,
            value.map_or_else(term::unknown, |it| term::forget_unevaluated(it.instantiate(&args))),
        ))
    }

    /// The clause of `rule` for this definition. `write` gets a variable for each of the owner's
    /// parameters.
    pub(crate) fn clause(
        self,
        db: &dyn Db,
        rule: Rule,
        write: impl FnOnce(&mut VariableScope, Substitution) -> ClauseDraft,
    ) -> Clause {
        rule.flat_clause_for(self.owner, |variables| {
            let params =
                variables.fresh_for_params(&generics(db, self.owner.generic_def(db)).params);
            write(variables, params)
        })
    }

    /// The goal that the definition is revealed for the owner's arguments `params`.
    pub(crate) fn revealed(self, db: &dyn Db, params: Substitution) -> sinopia_ir::TraitRef {
        goals::revealed(self.assoc_item.id, self.trait_args(db, params))
    }

    /// The goal that the definition is in force for the owner's arguments `params`.
    pub(crate) fn supplies(self, db: &dyn Db, params: Substitution) -> sinopia_ir::TraitRef {
        goals::supplies(
            term::owner(self.owner, params),
            self.trait_item,
            self.trait_args(db, params),
        )
    }
}

/// Whether the value of a type or a const is hidden unless it is `Revealed`. A trait's default never
/// is: it is only in force for an impl that inherits it, which makes it final.
pub(crate) fn is_opaque_until_revealed(owner: Owner, definition: &AssocItem) -> bool {
    definition.defaultness == Defaultness::Default && matches!(owner, Owner::Impl(_))
}
