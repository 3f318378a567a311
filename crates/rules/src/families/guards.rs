//! Whose definition of an item is in force.
//!
//! Specialization's priority and a group's atomicity are one guard, `not { Overridden(..) }`: a
//! lone `default` item is a group of one, and a trait's provided items are a `default impl` above
//! all the others.
//!
//! For an impl that lifetimes cannot make dispatch miss, `Selected` is written as `Applies`.

use hir_def::{AssocItemId, TraitId};
use sinopia_ir::{
    AssocItem, Defaultness, DomainGoal, GenericArg, Impl, Ir, Owner, Param, ProjectionTy,
    Substitution, Ty, term,
};
use sinopia_lower::{alias_ty, assoc_items, generics, impl_data};
use sinopia_source::Db;

use super::impls::for_impl;
use super::lifetimes::selected;
use super::{Instance, Selection};
use crate::builder::{Draft, Variables, clause};
use crate::index::ImplKind;
use crate::{Clause, Rule, goals};

/// One trait's or impl's definition of an item.
#[derive(Clone, Copy)]
pub(crate) struct Definition<'db> {
    pub(crate) owner: Owner,
    pub(crate) member: &'db AssocItem,
    pub(crate) trait_id: TraitId,
    /// The trait's item that it defines.
    pub(crate) item: AssocItemId,
    /// The first definition of its atomic unit, which stands for the unit in `Overridden`.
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
    /// `None` if the member defines nothing that its trait has.
    pub(crate) fn of(db: &'db dyn Db, owner: Owner, member: &'db AssocItem) -> Option<Self> {
        let trait_id = trait_of(db, owner).filter(|_| member.is_defined())?;
        let item = assoc_items(db, Owner::Trait(trait_id)).counterpart(member)?.id;
        let group = assoc_items(db, owner).atomic_unit(member).next()?.id;
        Some(Definition { owner, member, trait_id, item, group })
    }

    pub(super) fn at(db: &'db dyn Db, id: AssocItemId) -> Option<Self> {
        let owner = Owner::of(db, id)?;
        Definition::of(db, owner, assoc_items(db, owner).get(id)?)
    }

    /// The definition that `owner` has for the trait's `item`.
    pub(super) fn find(db: &'db dyn Db, owner: Owner, item: AssocItemId) -> Option<Self> {
        let declared = assoc_items(db, Owner::Trait(trait_of(db, owner)?)).get(item)?;
        Definition::of(db, owner, assoc_items(db, owner).counterpart(declared)?)
    }

    pub(super) fn is_default(self) -> bool {
        self.member.defaultness == Defaultness::Default
    }

    /// The arguments of the trait, given `params` for the owner's parameters.
    pub(crate) fn trait_args(self, db: &dyn Db, params: Substitution) -> Substitution {
        match self.owner {
            Owner::Impl(id) if let Some(data) = impl_data(db, id) => {
                data.trait_ref.subst(params.as_slice(Ir)).substitution
            }
            _ => params,
        }
    }

    /// The item's own generic parameters, as the trait declares them.
    pub(crate) fn own_params(self, db: &'db dyn Db) -> &'db [Param] {
        generics(db, self.item.into()).own_params()
    }

    /// Whether it has the generic parameters that the trait declares.
    pub(super) fn has_right_params(self, db: &dyn Db) -> bool {
        generics(db, self.member.id.into())
            .own_params()
            .iter()
            .map(|it| it.kind)
            .eq(self.own_params(db).iter().map(|it| it.kind))
    }

    /// For a type, the projection that it defines and its value.
    pub(crate) fn equation(
        self,
        db: &dyn Db,
        params: Substitution,
        own: Substitution,
    ) -> Option<(ProjectionTy, Ty)> {
        let (AssocItemId::TypeAliasId(item), AssocItemId::TypeAliasId(id)) =
            (self.item, self.member.id)
        else {
            return None;
        };
        let projection = term::projection(
            item,
            term::list(self.trait_args(db, params).iter(Ir).chain(own.iter(Ir))),
        );
        let args: Vec<_> = params.iter(Ir).chain(own.iter(Ir)).copied().collect();
        let value = alias_ty(db, id).as_ref().filter(|_| self.has_right_params(db));
        Some((
            projection,
            value.map_or_else(term::unknown, |it| term::forget_unevaluated(it.subst(&args))),
        ))
    }

    /// The instance of `rule` for this definition. `write` gets variables for the owner's parameters.
    pub(super) fn rule(
        self,
        db: &dyn Db,
        rule: Rule,
        write: impl FnOnce(&mut Variables, Substitution) -> Draft,
    ) -> Clause {
        rule.flat(self.owner, |variables| {
            let params = variables.like(&generics(db, self.owner.generic_def(db)).params);
            write(variables, params)
        })
    }

    pub(super) fn supplies(self, db: &dyn Db, params: Substitution) -> sinopia_ir::TraitRef {
        goals::supplies(term::owner(self.owner, params), self.item, self.trait_args(db, params))
    }

    /// The condition that `other` is more specific than the owner.
    fn is_above(self, other: Impl) -> Option<sinopia_ir::TraitRef> {
        match self.owner {
            Owner::Trait(_) => None,
            Owner::Impl(id) => Some(goals::specializes(other, id)),
        }
    }
}

/// Supplies-From-Impl: an impl supplies an item unless a more specific one overrides its group.
/// A final item has no guard, and a `default impl` only supplies to complete ones.
///
/// ```text
/// Supplies(I<T>, Tr::f, Vec<T>) :- Selected(I<T>), not { Overridden(I::f, Vec<T>) }.
/// ```
///
/// Supplies-From-Trait: the same for a provided item.
///
/// ```text
/// Supplies(Tr<Self>, Tr::f, Self) :- Self: Tr, not { Overridden(Tr::f, Self) }.
/// ```
pub(super) fn supplies(db: &dyn Db, it: Definition<'_>) -> Option<Clause> {
    let (rule, id, is_partial) = match it.owner {
        Owner::Trait(_) => (Rule::SuppliesFromTrait, None, true),
        Owner::Impl(id) => {
            (Rule::SuppliesFromImpl, Some(id), impl_data(db, id).as_ref()?.is_default_impl)
        }
    };
    Some(it.rule(db, rule, |_, params| {
        let args = it.trait_args(db, params);
        clause(it.supplies(db, params))
            .when_all(id.map(|id| selected(db, id, params)))
            .when_all(is_partial.then(|| term::trait_ref(it.trait_id, args)))
            .unless_any(it.is_default().then(|| goals::overridden(it.group, args)))
    }))
}

/// Overridden-By-Impl: a more specific impl that defines *any* member of a group overrides it all.
///
/// ```text
/// Overridden(P::{A, f}, Vec<T>) :- Selected(C<T>), Specializes(C, P).     if C defines A or f
/// ```
pub(super) fn overridden_by_impl(db: &dyn Db, it: Definition<'_>, by: Impl) -> Option<Clause> {
    let own = assoc_items(db, Owner::Impl(by));
    let touches_group =
        assoc_items(db, it.owner).atomic_unit(it.member).any(|it| own.counterpart(it).is_some());
    if !(touches_group || own.has_unexpanded_macros) {
        return None;
    }
    for_impl(db, by, Rule::OverriddenByImpl, |_, child| {
        clause(goals::overridden(it.group, child.header.substitution))
            .when(selected(db, by, child.params))
            .when_all(it.is_above(by))
            .when_all((!touches_group).then(goals::unknown))
    })
}

/// Overridable-By-Instance: as `Overridden`, but under `not` a placeholder stands for any type.
pub(super) fn overridable_by_instance(group: AssocItemId, args: &[GenericArg]) -> Clause {
    let args = term::list(args);
    Rule::OverridableByInstance
        .clause(|_| clause(goals::overridable(group, args)).when(goals::overridden(group, args)))
}

/// Revealed-By-Inheritance: an item that a complete impl leaves out is final from there down.
///
/// ```text
/// Revealed(P::A, Vec<T>) :- Selected(C<T>), Specializes(C, P).     if C is complete and leaves out A
/// ```
pub(super) fn revealed_by_inheritance(db: &dyn Db, it: Definition<'_>, by: Impl) -> Option<Clause> {
    let is_complete = impl_data(db, by).as_ref()?.is_complete();
    if !is_complete || assoc_items(db, Owner::Impl(by)).counterpart(it.member).is_some() {
        return None;
    }
    for_impl(db, by, Rule::RevealedByInheritance, |_, child| {
        clause(goals::revealed(it.member.id, child.header.substitution))
            .when(selected(db, by, child.params))
            .when_all(it.is_above(by))
    })
}

/// Revealed-By-Mode: reveal mode sees a `default` item, unless some value of a generic parameter
/// would bring another.
///
/// ```text
/// Revealed(P::A, T) :- Reveal, not { Overridable(P::A, T) }.
/// ```
pub(super) fn revealed_by_mode(db: &dyn Db, it: Definition<'_>) -> Clause {
    Rule::RevealedByMode.of(it.owner, |variables| {
        let args = variables.like(&generics(db, it.trait_id.into()).params);
        clause(goals::revealed(it.member.id, args))
            .when(DomainGoal::Reveal)
            .unless(goals::overridable(it.group, args))
    })
}

impl Selection<'_, '_> {
    /// The trait that `item` belongs to, and the impls that may define it for `args`.
    pub(super) fn definers(
        &mut self,
        item: AssocItemId,
        args: &[GenericArg],
    ) -> Option<(TraitId, Vec<Impl>)> {
        let id = match self.facts.owner(item)? {
            Owner::Trait(id) => id,
            Owner::Impl(id) => self.facts.impl_data(id)?.trait_id,
        };
        Some((
            id,
            self.facts
                .impls(id)
                .matching(args)
                .iter()
                .filter(|it| it.kind.is_positive())
                .map(|it| it.id)
                .collect(),
        ))
    }

    /// Those of them that may be more specific than the owner of `definition`.
    fn definers_below(&mut self, definition: AssocItemId, args: &[GenericArg]) -> Vec<Impl> {
        let mut impls = self.definers(definition, args).map(|(_, it)| it).unwrap_or_default();
        if let Some(Owner::Impl(above)) = self.facts.owner(definition) {
            impls.retain(|it| self.facts.possible_parents(*it).iter().any(|it| it.id == above));
        }
        impls
    }

    pub(super) fn suppliers(&mut self, item: AssocItemId, args: &[GenericArg]) {
        let Some((trait_id, impls)) = self.definers(item, args) else { return };
        for owner in impls.into_iter().map(Owner::Impl).chain([Owner::Trait(trait_id)]) {
            self.add_instance(Instance::Supplies(owner, item));
        }
    }

    pub(super) fn overriders(&mut self, group: AssocItemId, args: &[GenericArg]) {
        for id in self.definers_below(group, args) {
            self.add_instance(Instance::Overridden(group, id));
        }
    }

    pub(super) fn revealers(&mut self, definition: AssocItemId, args: &[GenericArg]) {
        self.add_instance(Instance::RevealedByMode(definition));
        for id in self.definers_below(definition, args) {
            self.add_instance(Instance::Inherited(definition, id));
        }
    }
}
