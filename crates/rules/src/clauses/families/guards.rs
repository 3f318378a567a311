//! Whose definition of an item is in force.
//!
//! Specialization's priority and a group's atomicity are one guard, `not { Overridden(..) }`: a
//! lone `default` item is a group of one, and a trait's provided items are a `default impl` above
//! all the others.
//!
//! For an impl that lifetimes cannot make dispatch miss, `Selected` is written as `Applies`.

use hir_def::{AssocItemId, TraitId};
use sinopia_ir::{DomainGoal, GenericArg, Impl, Owner, term};
use sinopia_lower::{assoc_items, generics, impl_data};
use sinopia_source::Db;

use super::impls::for_impl;
use super::lifetimes::selected;
use crate::clauses::assembly::Assembly;
use crate::clauses::definition::Definition;
use crate::clauses::instance::RuleInstance;
use crate::logic::builder::clause;
use crate::logic::{Clause, Rule, goals};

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
pub(crate) fn supplies(db: &dyn Db, it: Definition<'_>) -> Option<Clause> {
    let (rule, id, is_partial) = match it.owner {
        Owner::Trait(_) => (Rule::SuppliesFromTrait, None, true),
        Owner::Impl(id) => {
            (Rule::SuppliesFromImpl, Some(id), impl_data(db, id).as_ref()?.is_default_impl)
        }
    };
    Some(it.clause(db, rule, |_, params| {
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
pub(crate) fn overridden_by_impl(db: &dyn Db, it: Definition<'_>, by: Impl) -> Option<Clause> {
    let own = assoc_items(db, Owner::Impl(by));
    let touches_group = assoc_items(db, it.owner)
        .atomic_unit(it.assoc_item)
        .any(|it| own.counterpart(it).is_some());
    if !(touches_group || own.has_unexpanded_macros) {
        return None;
    }
    for_impl(db, by, Rule::OverriddenByImpl, |_, child| {
        clause(goals::overridden(it.group, child.trait_ref.substitution))
            .when(selected(db, by, child.params))
            .when_all(it.is_above(by))
            .when_all((!touches_group).then(goals::unknown))
    })
}

/// Overridable-By-Instance: as `Overridden`, but under `not` a placeholder stands for any type.
pub(crate) fn overridable_by_instance(group: AssocItemId, args: &[GenericArg]) -> Clause {
    let args = term::list(args);
    Rule::OverridableByInstance
        .clause(|_| clause(goals::overridable(group, args)).when(goals::overridden(group, args)))
}

/// Revealed-By-Inheritance: an item that a complete impl leaves out is final from there down.
///
/// ```text
/// Revealed(P::A, Vec<T>) :- Selected(C<T>), Specializes(C, P).     if C is complete and leaves out A
/// ```
pub(crate) fn revealed_by_inheritance(db: &dyn Db, it: Definition<'_>, by: Impl) -> Option<Clause> {
    let is_complete = impl_data(db, by).as_ref()?.is_complete();
    if !is_complete || assoc_items(db, Owner::Impl(by)).counterpart(it.assoc_item).is_some() {
        return None;
    }
    for_impl(db, by, Rule::RevealedByInheritance, |_, child| {
        clause(goals::revealed(it.assoc_item.id, child.trait_ref.substitution))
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
pub(crate) fn revealed_by_mode(db: &dyn Db, it: Definition<'_>) -> Clause {
    Rule::RevealedByMode.clause_for(it.owner, |variables| {
        let args = variables.fresh_for_params(&generics(db, it.trait_id.into()).params);
        clause(goals::revealed(it.assoc_item.id, args))
            .when(DomainGoal::Reveal)
            .unless(goals::overridable(it.group, args))
    })
}

impl Assembly<'_, '_> {
    /// The trait that `item` belongs to, and the impls that may define it for `args`.
    pub(crate) fn matching_impls(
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
    fn possible_overriders(&mut self, definition: AssocItemId, args: &[GenericArg]) -> Vec<Impl> {
        let mut impls = self.matching_impls(definition, args).map(|(_, it)| it).unwrap_or_default();
        if let Some(Owner::Impl(above)) = self.facts.owner(definition) {
            impls.retain(|it| self.facts.possible_parents(*it).iter().any(|it| it.id == above));
        }
        impls
    }

    pub(crate) fn assemble_supplies(&mut self, item: AssocItemId, args: &[GenericArg]) {
        let Some((trait_id, impls)) = self.matching_impls(item, args) else { return };
        for owner in impls.into_iter().map(Owner::Impl).chain([Owner::Trait(trait_id)]) {
            self.add_instance(RuleInstance::Supplies(owner, item));
        }
    }

    pub(crate) fn assemble_overridden(&mut self, group: AssocItemId, args: &[GenericArg]) {
        for id in self.possible_overriders(group, args) {
            self.add_instance(RuleInstance::Overridden(group, id));
        }
    }

    pub(crate) fn assemble_revealed(&mut self, definition: AssocItemId, args: &[GenericArg]) {
        self.add_instance(RuleInstance::RevealedByMode(definition));
        for id in self.possible_overriders(definition, args) {
            self.add_instance(RuleInstance::RevealedByInheritance(definition, id));
        }
    }
}
