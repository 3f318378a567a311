//! One trait's or impl's definition of an associated item, as the rules see it.

use hir_def::{AssocItemId, ConstId, TraitId};
use sinopia_engine::terms::replace_consts;
use sinopia_ir::{
    AssocItem, Defaultness, EarlyBinder, GenericParamDef, Ir, Owner, ProjectionTy, Substitution,
    Ty, term,
};
use sinopia_lower::{
    SelectedConst, alias_ty, assoc_items, evaluate_trait_const, generics, impl_data,
};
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

    /// For a type, the projection that it defines and its value. The consts in the value are
    /// evaluated if they are [fixed](fixed_const).
    pub(crate) fn projection_and_value(
        self,
        db: &dyn Db,
        params: Substitution,
        own: Substitution,
    ) -> Option<(ProjectionTy, Ty)> {
        let select = |item, args| {
            let unevaluated = SelectedConst { args, definition: None };
            Some(fixed_const(db, self.assoc_item.id, item, args).unwrap_or(unevaluated))
        };
        self.projection_and_value_with(db, params, own, |value| {
            replace_consts(Ir, value, |it| evaluate_trait_const(db, *it, &select))
        })
    }

    /// The same, with the consts in the value evaluated by `evaluate`. That is given the value in
    /// terms of the definition's own generic parameters.
    pub(crate) fn projection_and_value_with(
        self,
        db: &dyn Db,
        params: Substitution,
        own: Substitution,
        evaluate: impl FnOnce(Ty) -> Ty,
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
        let value = value.map(|it| EarlyBinder::new(evaluate(*it.instantiate_identity())));
        Some((projection, value.map_or_else(term::unknown, |it| it.instantiate(&args))))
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

/// The definition of the trait's const `item`, if it is *fixed* for `member`: in force wherever
/// `member` is. It must be of the same trait or impl, and either final or in a group that `member`
/// may assume. `args` must be the owner's own trait arguments.
pub(crate) fn fixed_const(
    db: &dyn Db,
    member: AssocItemId,
    item: ConstId,
    args: Substitution,
) -> Option<SelectedConst> {
    let owner = Owner::of(db, member)?;
    let (members, definition) = (assoc_items(db, owner), Definition::find(db, owner, item.into())?);
    let AssocItemId::ConstId(id) = definition.assoc_item.id else { return None };
    let params = generics(db, owner.generic_def(db)).identity_args();
    let args = term::erase_lifetimes(args);
    let is_fixed = definition.trait_item == item.into()
        && term::erase_lifetimes(definition.trait_args(db, params)) == args
        && (!definition.is_default()
            || members.assumed_by(members.get(member)?).any(|it| it.id == id.into()));
    is_fixed.then_some(SelectedConst { args, definition: Some((id, params)) })
}

/// Whether the value of a type or a const is hidden unless it is `Revealed`. A trait's default never
/// is: it is only in force for an impl that inherits it, which makes it final.
pub(crate) fn is_opaque_until_revealed(owner: Owner, definition: &AssocItem) -> bool {
    definition.defaultness == Defaultness::Default && matches!(owner, Owner::Impl(_))
}
