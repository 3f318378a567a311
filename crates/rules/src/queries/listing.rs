//! The clauses that a trait and its impls lower to, for people to read.

use base_db::Crate;
use chalk_ir::FromEnv;
use hir_def::{GenericDefId, TraitId};
use itertools::Itertools;
use sinopia_ir::{AssocKind, Defaultness, DomainGoal, Impl, Ir, Owner, WhereClause, term};
use sinopia_lower::{assoc_items, generics, impl_data, items, trait_data};
use sinopia_source::Db;

use super::graph::{ancestors, specializes};
use crate::clauses::definition::Definition;
use crate::clauses::families::auto::auto_from_components;
use crate::clauses::instance::RuleInstance;
use crate::index::{ImplKind, impls_matching};
use crate::logic::builder::clause;
use crate::logic::elaborate::implied_by_trait;
use crate::logic::{Clause, Rule};

/// The instances of Implied-Bound for a trait.
pub fn implied_bounds(db: &dyn Db, id: TraitId) -> Vec<Clause> {
    let instance = |bound: &sinopia_ir::Bound| {
        Rule::ImpliedBound.clause_for(Owner::Trait(id), |variables| {
            let params = variables.fresh_for_params(&generics(db, id.into()).params);
            let assumed = |it| DomainGoal::FromEnv(FromEnv::Trait(it));
            let head = match variables
                .instantiate_binders(&bound.clause.instantiate(params.as_slice(Ir)))
            {
                WhereClause::Implemented(trait_ref) => assumed(trait_ref),
                other => DomainGoal::Holds(other),
            };
            clause(head).when(assumed(term::trait_ref(id, params)))
        })
    };
    implied_by_trait(db, id).iter().map(instance).collect()
}

/// The clauses of a trait, then those of each of `impls`. These are the clauses that the solver
/// runs for goals about types, except those with a `Specializes` condition that is false.
pub fn clauses_of_trait(db: &dyn Db, krate: Crate, id: TraitId, impls: &[Impl]) -> Vec<Clause> {
    let mut instances = definitions(db, Owner::Trait(id), impls);
    for &impl_id in impls {
        let Some(data) = impl_data(db, impl_id) else { continue };
        instances.push(RuleInstance::Applies(impl_id));
        instances
            .extend(data.is_complete().then_some(RuleInstance::ImplementedWithVariables(impl_id)));
        let is_complete =
            |it: &&Impl| impl_data(db, **it).as_ref().is_some_and(|it| it.is_complete());
        let complete = ancestors(db, impl_id).iter().filter(is_complete);
        for &parent in ancestors(db, impl_id) {
            instances.extend([
                RuleInstance::Subset(impl_id, parent),
                RuleInstance::Specializes(impl_id, parent),
            ]);
        }
        instances.extend(
            complete
                .clone()
                .filter(|_| data.is_complete())
                .map(|parent| RuleInstance::Shadowed(impl_id, *parent)),
        );
        instances.push(RuleInstance::Selected(impl_id));
        if data.is_default_impl && complete.clone().next().is_some() {
            let below = impls
                .iter()
                .filter(|child| is_complete(child) && specializes(db, **child, impl_id));
            instances.extend(below.map(|child| RuleInstance::Completed(impl_id, *child)));
        }
        instances.extend(complete.map(|parent| RuleInstance::Missed(impl_id, *parent)));
        instances.extend(definitions(db, Owner::Impl(impl_id), impls));
    }
    let mut all = implied_bounds(db, id);
    instances.extend(trait_data(db, id).is_alias.then_some(RuleInstance::Alias(id)));
    all.extend(instances.into_iter().unique().filter_map(|it| it.clause(db)));
    if trait_data(db, id).is_auto {
        for &def in items(db, krate) {
            let GenericDefId::AdtId(adt) = def else { continue };
            let blank = generics(db, def).unknown_args();
            if impls_matching(db, krate, id, &[term::arg(term::adt(adt, blank))]).is_empty() {
                all.push(auto_from_components(
                    id,
                    adt,
                    generics(db, def),
                    sinopia_lower::adt_data(db, adt),
                ));
            }
        }
    }
    all
}

/// The rule instances that say when the definitions of `owner` are in force.
fn definitions(db: &dyn Db, owner: Owner, impls: &[Impl]) -> Vec<RuleInstance> {
    let is_below = |it: &&Impl| match owner {
        Owner::Trait(_) => {
            impl_data(db, **it).as_ref().is_some_and(|it| ImplKind::of(it).is_positive())
        }
        Owner::Impl(parent) => specializes(db, **it, parent),
    };
    let mut instances = Vec::new();
    for member in &assoc_items(db, owner).list {
        let Some(definition) = Definition::of(db, owner, member) else { continue };
        instances.push(RuleInstance::Supplies(owner, definition.trait_item));
        if member.defaultness == Defaultness::Default && definition.group == member.id {
            instances.extend(
                impls.iter().filter(is_below).map(|it| RuleInstance::Overridden(member.id, *it)),
            );
        }
        if member.kind() == AssocKind::Type {
            instances.push(RuleInstance::Normalize(owner, definition.trait_item));
            if member.defaultness == Defaultness::Default && matches!(owner, Owner::Impl(_)) {
                instances.extend([
                    RuleInstance::Opaque(owner, definition.trait_item),
                    RuleInstance::RevealedByMode(member.id),
                ]);
                for &child in impls.iter().filter(is_below) {
                    instances.extend([
                        RuleInstance::RevealedByInheritance(member.id, child),
                        RuleInstance::Seals(child, definition.trait_item),
                    ]);
                }
            }
        }
    }
    instances
}
