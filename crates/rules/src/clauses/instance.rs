//! The clauses that are built once for an item, and cached.

use hir_def::{AssocItemId, TraitId, TypeAliasId};
use sinopia_ir::{Impl, Owner};
use sinopia_source::Db;

use super::definition::Definition;
use super::families::guards::{
    overridden_by_impl, revealed_by_inheritance, revealed_by_mode, supplies,
};
use super::families::impls::{
    GoalKind, applies_from_where_clauses, implemented_from_alias, implemented_from_impl,
};
use super::families::lifetimes::{missed_unless_provable, selected_unless_missed};
use super::families::projection::{
    NoValueCause, normalize_from_definition, normalize_opaque, normalize_unknown,
};
use super::families::specialization::{
    completed_by_child, shadowed_by_parent, specializes_from_subset, subset_from_implication,
};
use super::families::structural::always_sized;
use crate::logic::Clause;

/// A rule together with the items that it is about.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum RuleInstance {
    Applies(Impl),
    Implemented(Impl),
    /// As `Implemented`, for a goal that has variables.
    ImplementedWithVariables(Impl),
    Alias(TraitId),
    AlwaysSized(TraitId),
    /// A child, and a possible parent.
    Subset(Impl, Impl),
    Specializes(Impl, Impl),
    Shadowed(Impl, Impl),
    Selected(Impl),
    Missed(Impl, Impl),
    /// A `default impl`, and a complete one that may be below it.
    Completed(Impl, Impl),
    /// An owner, and an item of its trait.
    Supplies(Owner, AssocItemId),
    Normalize(Owner, AssocItemId),
    Opaque(Owner, AssocItemId),
    /// As `Opaque`, where other crates may add impls.
    CoherenceOpaque(Owner, AssocItemId),
    /// An associated type, for a goal to which no impl gives a value.
    NormalizeUnknown(TypeAliasId, NoValueCause),
    /// A definition, and an impl that may be below it.
    Overridden(AssocItemId, Impl),
    RevealedByInheritance(AssocItemId, Impl),
    RevealedByMode(AssocItemId),
}

impl RuleInstance {
    /// Its clause, if its items give rise to one.
    pub(crate) fn clause(self, db: &dyn Db) -> Option<Clause> {
        match self {
            RuleInstance::Applies(id) => applies_from_where_clauses(db, id),
            RuleInstance::Implemented(id) => implemented_from_impl(db, id, GoalKind::Ground),
            RuleInstance::ImplementedWithVariables(id) => {
                implemented_from_impl(db, id, GoalKind::WithVariables)
            }
            RuleInstance::Alias(id) => Some(implemented_from_alias(db, id)),
            RuleInstance::AlwaysSized(id) => Some(always_sized(id)),
            RuleInstance::Subset(child, parent) => subset_from_implication(db, child, parent),
            RuleInstance::Specializes(child, parent) => {
                Some(specializes_from_subset(child, parent))
            }
            RuleInstance::Shadowed(child, parent) => Some(shadowed_by_parent(child, parent)),
            RuleInstance::Selected(id) => selected_unless_missed(db, id),
            RuleInstance::Completed(partial, child) => completed_by_child(db, partial, child),
            RuleInstance::Missed(child, parent) => missed_unless_provable(db, child, parent),
            RuleInstance::Supplies(owner, item) => supplies(db, Definition::find(db, owner, item)?),
            RuleInstance::Normalize(owner, item) => {
                normalize_from_definition(db, Definition::find(db, owner, item)?)
            }
            RuleInstance::Opaque(owner, item) => {
                normalize_opaque(db, Definition::find(db, owner, item)?, false)
            }
            RuleInstance::CoherenceOpaque(owner, item) => {
                normalize_opaque(db, Definition::find(db, owner, item)?, true)
            }
            RuleInstance::NormalizeUnknown(item, absence) => normalize_unknown(db, item, absence),
            RuleInstance::Overridden(definition, by) => {
                overridden_by_impl(db, Definition::with_id(db, definition)?, by)
            }
            RuleInstance::RevealedByInheritance(definition, by) => {
                revealed_by_inheritance(db, Definition::with_id(db, definition)?, by)
            }
            RuleInstance::RevealedByMode(definition) => {
                Some(revealed_by_mode(db, Definition::with_id(db, definition)?))
            }
        }
    }
}
