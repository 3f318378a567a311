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
use super::families::inheritance::seals_by_omission;
use super::families::lifetimes::{missed_unless_provable, selected_unless_missed};
use super::families::projection::{
    NoValueCause, normalize_from_definition, normalize_opaque, normalize_unknown,
};
use super::families::specialization::{
    completed_by_child, implies_with_lifetimes, shadowed_by_parent, specializes_from_subset,
    subset_from_implication,
};
use super::families::structural::always_sized;
use crate::logic::Clause;

/// A rule together with the items that it is about. Each variant is named after the head of its
/// clause.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum RuleInstance {
    Applies(Impl),
    Implemented(Impl),
    /// Like `Implemented`, with the guard that a goal with inference variables needs.
    ImplementedWithVariables(Impl),
    /// A trait alias.
    Alias(TraitId),
    /// The `Sized` trait.
    AlwaysSized(TraitId),

    // A child, and a possible parent.
    Subset(Impl, Impl),
    Specializes(Impl, Impl),
    Implies(Impl, Impl),
    Shadowed(Impl, Impl),
    Missed(Impl, Impl),

    Selected(Impl),
    /// A `default impl`, and a complete impl that may be below it.
    Completed(Impl, Impl),

    // A trait or an impl, and an item of the trait.
    Supplies(Owner, AssocItemId),
    Seals(Impl, AssocItemId),
    Normalize(Owner, AssocItemId),
    Opaque(Owner, AssocItemId),
    /// Like `Opaque`, for the overlap check.
    CoherenceOpaque(Owner, AssocItemId),

    /// An associated type, for a goal to which no impl gives a value.
    NormalizeUnknown(TypeAliasId, NoValueCause),

    // A definition, and an impl that may be below its owner.
    Overridden(AssocItemId, Impl),
    RevealedByInheritance(AssocItemId, Impl),

    /// A definition.
    RevealedByMode(AssocItemId),
}

impl RuleInstance {
    /// Its clause, if its items give rise to one.
    pub(crate) fn clause(self, db: &dyn Db) -> Option<Clause> {
        match self {
            Self::Applies(id) => applies_from_where_clauses(db, id),
            Self::Implemented(id) => implemented_from_impl(db, id, GoalKind::Ground),
            Self::ImplementedWithVariables(id) => {
                implemented_from_impl(db, id, GoalKind::WithVariables)
            }
            Self::Alias(id) => Some(implemented_from_alias(db, id)),
            Self::AlwaysSized(id) => Some(always_sized(id)),
            Self::Subset(child, parent) => subset_from_implication(db, child, parent),
            Self::Specializes(child, parent) => Some(specializes_from_subset(child, parent)),
            Self::Implies(child, parent) => implies_with_lifetimes(db, child, parent),
            Self::Shadowed(child, parent) => Some(shadowed_by_parent(child, parent)),
            Self::Selected(id) => selected_unless_missed(db, id),
            Self::Completed(default_impl, child) => completed_by_child(db, default_impl, child),
            Self::Missed(child, parent) => missed_unless_provable(db, child, parent),
            Self::Seals(id, item) => seals_by_omission(db, id, item),
            Self::Supplies(owner, item) => supplies(db, Definition::find(db, owner, item)?),
            Self::Normalize(owner, item) => {
                normalize_from_definition(db, Definition::find(db, owner, item)?)
            }
            Self::Opaque(owner, item) => {
                normalize_opaque(db, Definition::find(db, owner, item)?, false)
            }
            Self::CoherenceOpaque(owner, item) => {
                normalize_opaque(db, Definition::find(db, owner, item)?, true)
            }
            Self::NormalizeUnknown(item, cause) => normalize_unknown(db, item, cause),
            Self::Overridden(definition, by) => {
                overridden_by_impl(db, Definition::with_id(db, definition)?, by)
            }
            Self::RevealedByInheritance(definition, by) => {
                revealed_by_inheritance(db, Definition::with_id(db, definition)?, by)
            }
            Self::RevealedByMode(definition) => {
                Some(revealed_by_mode(db, Definition::with_id(db, definition)?))
            }
        }
    }
}
