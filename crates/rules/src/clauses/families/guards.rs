//! Whose definition of an item is in force.
//!
//! Priority among impls and the atomicity of groups are the same guard, `not { Overridden(..) }`. A
//! `default` item outside any group counts as a group of one, and a trait's provided items count as
//! a `default impl` above all the others.
//!
//! For an impl that can never be missed, the clauses say `Applies` in place of `Selected`.

use hir_def::{AssocItemId, TraitId};
use sinopia_ir::{Defaultness, DomainGoal, GenericArg, Impl, ImplData, Owner, term};
use sinopia_lower::{assoc_items, generics, impl_data};
use sinopia_source::Db;

use super::impls::for_impl;
use super::inheritance::seals_by_omission;
use super::lifetimes::selected;
use crate::clauses::assembly::Assembly;
use crate::clauses::definition::Definition;
use crate::clauses::instance::RuleInstance;
use crate::logic::builder::clause;
use crate::logic::{Clause, Rule, goals};

/// Supplies-From-Impl: an impl supplies an item unless a more specific impl overrides the item's
/// group. A final item has no guard. A `default impl` supplies only where the trait is implemented.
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
pub(crate) fn supplies(db: &dyn Db, definition: Definition<'_>) -> Option<Clause> {
    let (rule, id, is_default_impl) = match definition.owner {
        Owner::Trait(_) => (Rule::SuppliesFromTrait, None, true),
        Owner::Impl(id) => {
            (Rule::SuppliesFromImpl, Some(id), impl_data(db, id).as_ref()?.is_default_impl)
        }
    };
    Some(definition.clause(db, rule, |_, params| {
        let args = definition.trait_args(db, params);
        clause(definition.supplies(db, params))
            .when_all(id.map(|id| selected(db, id, params)))
            .when_all(is_default_impl.then(|| term::trait_ref(definition.trait_id, args)))
            .unless_any(definition.is_default().then(|| goals::overridden(definition.group, args)))
    }))
}

/// Overridden-By-Impl: a more specific impl that defines *any* member of a group overrides it all.
///
/// ```text
/// Overridden(P::{A, f}, Vec<T>) :- Selected(C<T>), Specializes(C, P).     if C defines A or f
/// ```
pub(crate) fn overridden_by_impl(
    db: &dyn Db,
    definition: Definition<'_>,
    by: Impl,
) -> Option<Clause> {
    let own = assoc_items(db, Owner::Impl(by));
    let touches_group = assoc_items(db, definition.owner)
        .atomic_unit(definition.assoc_item)
        .any(|it| own.counterpart(it).is_some());
    if !(touches_group || own.has_unexpanded_macros) {
        return None;
    }
    for_impl(db, by, Rule::OverriddenByImpl, |_, child| {
        clause(goals::overridden(definition.group, child.trait_ref.substitution))
            .when(selected(db, by, child.params))
            .when_all(goals::is_below(by, definition.owner))
            .when_all((!touches_group).then(goals::unknown))
    })
}

/// Overridden-For-Static: an erased lifetime passes for the `'a` of a `for<'a>` bound, so an impl
/// may only seem to apply. `'static` meets every condition that a free lifetime can, and no more.
///
/// ```text
/// Overridden(P::A, fn(&u8)) :- Overridden(P::A, fn(&'static u8)).
/// ```
///
/// `None` if `args` have no erased lifetime.
fn overridden_for_static(group: AssocItemId, args: &[GenericArg]) -> Option<Clause> {
    let erased = term::list(args);
    let exact = term::replace_erased(erased, &mut term::static_lifetime);
    (exact != erased).then(|| {
        Rule::OverriddenForStatic.clause(|_| {
            clause(goals::overridden(group, erased)).when(goals::overridden(group, exact))
        })
    })
}

/// Overridable-By-Instance: the same as `Overridden`, except under `not`. There a placeholder
/// stands for every type, so the guard passes only if no instance is overridden.
pub(crate) fn overridable_by_instance(group: AssocItemId, args: &[GenericArg]) -> Clause {
    let args = term::list(args);
    Rule::OverridableByInstance
        .clause(|_| clause(goals::overridable(group, args)).when(goals::overridden(group, args)))
}

/// Revealed-By-Inheritance: where an impl that seals an item is selected, no other definition can
/// take the place of the one that it inherits.
///
/// ```text
/// Revealed(P::A, Vec<T>) :- Selected(C<T>), Specializes(C, P), Seals(C, Tr::A).
/// ```
pub(crate) fn revealed_by_inheritance(
    db: &dyn Db,
    definition: Definition<'_>,
    by: Impl,
) -> Option<Clause> {
    // The clause could never hold for an impl that has no instance of Seals-By-Omission.
    seals_by_omission(db, by, definition.trait_item)?;
    for_impl(db, by, Rule::RevealedByInheritance, |_, child| {
        clause(goals::revealed(definition.assoc_item.id, child.trait_ref.substitution))
            .when(selected(db, by, child.params))
            .when_all(goals::is_below(by, definition.owner))
            .when(goals::seals(by, definition.trait_item))
    })
}

/// Revealed-By-Mode: in reveal mode a `default` definition is revealed, unless some value of a
/// generic parameter would select another definition.
///
/// ```text
/// Revealed(P::A, T) :- Reveal, not { Overridable(P::A, T) }.
/// ```
pub(crate) fn revealed_by_mode(db: &dyn Db, definition: Definition<'_>) -> Clause {
    Rule::RevealedByMode.clause_for(definition.owner, |variables| {
        let args = variables.fresh_for_params(&generics(db, definition.trait_id.into()).params);
        clause(goals::revealed(definition.assoc_item.id, args))
            .when(DomainGoal::Reveal)
            .unless(goals::overridable(definition.group, args))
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
                .impls_matching(id, args)
                .iter()
                .filter(|it| it.kind.is_positive())
                .map(|it| it.id)
                .collect(),
        ))
    }

    /// How `owner` defines the trait's `item`. `None` if it does not.
    pub(crate) fn defaultness_in(
        &mut self,
        owner: Owner,
        item: AssocItemId,
    ) -> Option<Defaultness> {
        let trait_owner = self.facts.owner(item)?;
        let declared = self.facts.assoc_items(trait_owner).get(item)?;
        let definition = self.facts.assoc_items(owner).counterpart(declared)?;
        definition.is_defined().then_some(definition.defaultness)
    }

    /// The matching impls that may be more specific than the owner of `definition`.
    fn possible_overriders(&mut self, definition: AssocItemId, args: &[GenericArg]) -> Vec<Impl> {
        let mut impls = self.matching_impls(definition, args).map(|(_, it)| it).unwrap_or_default();
        if let Some(owner) = self.facts.owner(definition) {
            impls.retain(|it| self.may_be_below(*it, owner));
        }
        impls
    }

    fn is_of_complete_impl(&mut self, definition: AssocItemId) -> bool {
        let Some(Owner::Impl(id)) = self.facts.owner(definition) else { return false };
        self.facts.impl_data(id).is_some_and(ImplData::is_complete)
    }

    pub(crate) fn assemble_supplies(&mut self, item: AssocItemId, args: &[GenericArg]) {
        let Some((trait_id, impls)) = self.matching_impls(item, args) else { return };
        for owner in impls.into_iter().map(Owner::Impl).chain([Owner::Trait(trait_id)]) {
            self.add_instance(RuleInstance::Supplies(owner, item));
        }
    }

    pub(crate) fn assemble_overridden(&mut self, group: AssocItemId, args: &[GenericArg]) {
        let overriders = self.possible_overriders(group, args);
        // An impl that only seems to apply does harm only if another really does. Below a complete
        // impl it is `Missed` anyway.
        if overriders.len() > 1
            && !self.is_of_complete_impl(group)
            && let Some(rule) = overridden_for_static(group, args)
        {
            return self.add(rule);
        }
        for id in overriders {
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
