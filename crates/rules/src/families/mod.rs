//! The rules, one family a file.
//!
//! A rule about an item has one [`Instance`] for that item, which is built once and cached. A rule
//! about the shape of a type is written for the goal at hand, through a [`Selection`].

mod assumed;
mod auto;
mod callable;
mod guards;
mod impls;
mod lifetimes;
mod matcher;
mod open_world;
mod outlives;
mod projection;
mod specialization;
mod structural;
mod unsize;

use hir_def::{AssocItemId, TraitId, TypeAliasId};
use sinopia_engine::terms::{TypeFlags, TypeInfo};
use sinopia_engine::{Candidate, Clauses, CycleKind, MaybeCause, Tier};
use sinopia_ir::{
    AliasTy, DefId, DomainGoal, Environment, GenericArg, Impl, Ir, Mode, Owner, Predicate, Query,
    TraitRef, TypingMode, View, WhereClause, term,
};
use sinopia_source::Db;

pub(crate) use self::auto::auto_from_components;
pub use self::callable::is_plain_function;
pub(crate) use self::guards::Definition;
pub(crate) use self::impls::applies_to;
pub(crate) use self::lifetimes::final_value;
pub use self::lifetimes::implied_outlives_bounds;
pub(crate) use self::lifetimes::{guarantees, may_be_missed, outlives_of};
pub use self::outlives::outlives_components;
pub(crate) use self::specialization::in_impl;
pub(crate) use self::structural::unsized_tail;
use crate::builder::clause;
use crate::facts::Facts;
use crate::{Clause, ClauseLabel, Rule, environment};

/// A rule together with the items that it is about.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Instance {
    Applies(Impl),
    Implemented(Impl),
    /// As `Implemented`, for a goal that has variables.
    Inferred(Impl),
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
    OpenOpaque(Owner, AssocItemId),
    /// An associated type, for a goal to which no impl gives a value.
    Undefined(TypeAliasId, projection::Absence),
    /// A definition, and an impl that may be below it.
    Overridden(AssocItemId, Impl),
    Inherited(AssocItemId, Impl),
    RevealedByMode(AssocItemId),
}

impl Instance {
    /// Its clause, if its items give rise to one.
    pub(crate) fn clause(self, db: &dyn Db) -> Option<Clause> {
        match self {
            Instance::Applies(id) => impls::applies_from_where_clauses(db, id),
            Instance::Implemented(id) => {
                impls::implemented_from_impl(db, id, impls::Steering::Harmless)
            }
            Instance::Inferred(id) => {
                impls::implemented_from_impl(db, id, impls::Steering::Guarded)
            }
            Instance::Alias(id) => Some(impls::implemented_from_alias(db, id)),
            Instance::AlwaysSized(id) => Some(structural::always_sized(id)),
            Instance::Subset(child, parent) => {
                specialization::subset_from_implication(db, child, parent)
            }
            Instance::Specializes(child, parent) => {
                Some(specialization::specializes_from_subset(child, parent))
            }
            Instance::Shadowed(child, parent) => {
                Some(specialization::shadowed_by_parent(child, parent))
            }
            Instance::Selected(id) => lifetimes::selected_unless_missed(db, id),
            Instance::Completed(partial, child) => {
                specialization::completed_by_child(db, partial, child)
            }
            Instance::Missed(child, parent) => lifetimes::missed_unless_provable(db, child, parent),
            Instance::Supplies(owner, item) => {
                guards::supplies(db, Definition::find(db, owner, item)?)
            }
            Instance::Normalize(owner, item) => {
                projection::normalize_from_definition(db, Definition::find(db, owner, item)?)
            }
            Instance::Opaque(owner, item) => {
                projection::normalize_opaque(db, Definition::find(db, owner, item)?, false)
            }
            Instance::OpenOpaque(owner, item) => {
                projection::normalize_opaque(db, Definition::find(db, owner, item)?, true)
            }
            Instance::Undefined(item, absence) => projection::normalize_unknown(db, item, absence),
            Instance::Overridden(definition, by) => {
                guards::overridden_by_impl(db, Definition::at(db, definition)?, by)
            }
            Instance::Inherited(definition, by) => {
                guards::revealed_by_inheritance(db, Definition::at(db, definition)?, by)
            }
            Instance::RevealedByMode(definition) => {
                Some(guards::revealed_by_mode(db, Definition::at(db, definition)?))
            }
        }
    }
}

/// Gathers the clauses for one goal.
struct Selection<'a, 'db> {
    facts: Facts<'a, 'db>,
    query: &'a Query,
    mode: Mode,
    /// The tier that clauses are added to.
    tier: Tier,
    candidates: Vec<Candidate<Ir, ClauseLabel>>,
    cycles: CycleKind,
}

/// `Err` if there is no telling which clauses could prove the goal.
type Selected = Result<(), MaybeCause>;

impl Selection<'_, '_> {
    fn environment(&self) -> &Environment {
        &self.query.environment
    }

    fn add(&mut self, clause: Clause) {
        self.candidates.push(Candidate {
            clause: clause.clause,
            label: clause.label,
            tier: self.tier,
        });
    }

    fn add_instance(&mut self, instance: Instance) {
        self.candidates.extend(self.facts.clause(instance, self.tier));
    }

    /// What is added from now on counts only if all that came before has no answer.
    fn otherwise(&mut self) {
        self.tier = Tier(self.tier.0 + 1);
    }

    fn predicate(&mut self, predicate: Predicate, goal: &TraitRef) -> Selected {
        let args = goal.substitution.as_slice(Ir);
        match (predicate, args) {
            (Predicate::Subset, [child, parent]) => self.subset(impl_of(child), impl_of(parent)),
            (Predicate::Specializes, [child, parent]) => {
                self.add(specialization::specializes_from_subset(impl_of(child), impl_of(parent)));
            }
            (Predicate::Shadowed, [child]) => self.shadowed(impl_of(child)),
            (Predicate::Completed, [partial, args @ ..]) => self.completers(impl_of(partial), args),
            (Predicate::Missed, [child]) => self.missed(child),
            (Predicate::Provable, [child, parent, args @ ..]) => {
                self.provable(*goal, impl_of(child), impl_of(parent), args)
            }
            (Predicate::Supplies, [_, item, args @ ..]) => self.suppliers(member_of(item), args),
            (Predicate::Overridden, [definition, args @ ..]) => {
                self.overriders(member_of(definition), args)
            }
            (Predicate::Overridable, [definition, args @ ..]) => {
                self.add(guards::overridable_by_instance(member_of(definition), args))
            }
            (Predicate::Revealed, [definition, args @ ..]) => {
                self.revealers(member_of(definition), args)
            }
            (Predicate::Settles, [written, _]) => self.settles(*written.assert_ty_ref(Ir)),
            (Predicate::UnknownTrait, _) => return Err(MaybeCause::UNKNOWN),
            // The others are definitions. One that got here is about an impl with no header.
            _ => {}
        }
        Ok(())
    }
}

fn impl_of(term: &GenericArg) -> Impl {
    match term::as_owner(term) {
        Some((Owner::Impl(id), _)) => id,
        _ => unreachable!("the rules pass an impl here"),
    }
}

fn member_of(term: &GenericArg) -> AssocItemId {
    term::as_assoc_item(term).expect("the rules pass an item here")
}

/// The clauses that may prove `goal`.
pub(crate) fn candidates<'a>(
    facts: Facts<'a, '_>,
    query: &'a Query,
    goal: &DomainGoal,
) -> Clauses<Ir, ClauseLabel> {
    let mode = environment::mode(&query.environment);
    let cycles = match mode.typing_mode {
        TypingMode::Typing | TypingMode::Coherence => CycleKind::Undecided,
        TypingMode::Query | TypingMode::Selection | TypingMode::Lifetimes => CycleKind::Inductive,
    };
    let mut selection =
        Selection { facts, query, mode, tier: Tier::default(), candidates: Vec::new(), cycles };
    let selected = match goal {
        DomainGoal::Holds(WhereClause::Implemented(it)) => match it.trait_id.0 {
            DefId::Trait(id) => selection.implemented(id, *it),
            DefId::Predicate(predicate) => selection.predicate(predicate, it),
            other => unreachable!("{other:?} is no trait"),
        },
        DomainGoal::Normalize(chalk_ir::Normalize { alias: AliasTy::Projection(it), .. }) => {
            selection.normalize(*it)
        }
        DomainGoal::Holds(WhereClause::LifetimeOutlives(it)) => selection.lifetime_outlives(*it),
        DomainGoal::Holds(WhereClause::TypeOutlives(it)) => selection.type_outlives(*it),
        DomainGoal::Reveal if mode.view == View::Reveal => {
            selection.add(Rule::RevealFromMode.clause(|_| clause(DomainGoal::Reveal)));
            Ok(())
        }
        _ => Ok(()),
    };
    match selected {
        Ok(()) => Clauses::Listed(selection.candidates, selection.cycles),
        Err(doubt) => Clauses::Undecided(doubt),
    }
}

/// The one clause for `goal`, if it only names that clause's body and needs no table.
pub(crate) fn definition(
    facts: &mut Facts<'_, '_>,
    goal: &TraitRef,
    sized: Option<TraitId>,
) -> Option<Candidate<Ir, ClauseLabel>> {
    let instance = match (goal.trait_id.0, goal.substitution.as_slice(Ir)) {
        (DefId::Predicate(Predicate::Applies), [id]) => Instance::Applies(impl_of(id)),
        (DefId::Predicate(Predicate::Selected), [id]) => Instance::Selected(impl_of(id)),
        (DefId::Predicate(Predicate::Supplies), [supplier, item, ..]) => {
            Instance::Supplies(term::as_owner(supplier)?.0, member_of(item))
        }
        (DefId::Trait(id), [ty])
            if Some(id) == sized
                && let ty = ty.ty(Ir)?
                && !TypeInfo::of_ty(Ir, ty).has(TypeFlags::ESCAPING)
                && structural::is_always_sized(facts, *ty) =>
        {
            Instance::AlwaysSized(id)
        }
        _ => return None,
    };
    facts.clause(instance, Tier::default())
}
