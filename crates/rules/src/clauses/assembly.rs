//! Candidate assembly: gathers the clauses that may prove one goal.
//!
//! This file dispatches on the kind of goal. Each family adds its own `assemble_*` methods.

use hir_def::{AssocItemId, TraitId};
use sinopia_engine::terms::{TypeFlags, TypeInfo};
use sinopia_engine::{Candidate, Clauses, CycleKind, MaybeCause, Tier};
use sinopia_ir::{
    AliasTy, DefId, DomainGoal, Environment, GenericArg, Impl, Ir, Mode, Owner, Predicate, Query,
    TraitRef, TypingMode, View, WhereClause, term,
};

use super::facts::Facts;
use super::families::guards::overridable_by_instance;
use super::families::specialization::specializes_from_subset;
use super::families::structural::is_always_sized;
use super::instance::RuleInstance;
use crate::logic::builder::clause;
use crate::logic::environment::mode_of;
use crate::logic::{Clause, ClauseLabel, Rule};

/// Gathers the clauses for one goal.
pub(super) struct Assembly<'a, 'db> {
    pub(super) facts: Facts<'a, 'db>,
    pub(super) query: &'a Query,
    pub(super) mode: Mode,
    /// The tier that clauses are added to.
    pub(super) tier: Tier,
    pub(super) candidates: Vec<Candidate<Ir, ClauseLabel>>,
    pub(super) cycle_kind: CycleKind,
}

/// `Err` if there is no telling which clauses could prove the goal.
pub(super) type AssemblyResult = Result<(), MaybeCause>;

impl Assembly<'_, '_> {
    pub(super) fn environment(&self) -> &Environment {
        &self.query.environment
    }

    pub(super) fn add(&mut self, clause: Clause) {
        self.candidates.push(Candidate {
            clause: clause.clause,
            label: clause.label,
            tier: self.tier,
        });
    }

    pub(super) fn add_instance(&mut self, instance: RuleInstance) {
        self.candidates.extend(self.facts.clause(instance, self.tier));
    }

    /// What is added from now on counts only if all that came before has no answer.
    pub(super) fn next_tier(&mut self) {
        self.tier = Tier(self.tier.0 + 1);
    }

    fn assemble_predicate(&mut self, predicate: Predicate, goal: &TraitRef) -> AssemblyResult {
        let args = goal.substitution.as_slice(Ir);
        match (predicate, args) {
            (Predicate::Subset, [child, parent]) => {
                self.assemble_subset(expect_impl(child), expect_impl(parent))
            }
            (Predicate::Specializes, [child, parent]) => {
                self.add(specializes_from_subset(expect_impl(child), expect_impl(parent)));
            }
            (Predicate::Shadowed, [child]) => self.assemble_shadowed(expect_impl(child)),
            (Predicate::Completed, [partial, args @ ..]) => {
                self.assemble_completed(expect_impl(partial), args)
            }
            (Predicate::Missed, [child]) => self.assemble_missed(child),
            (Predicate::Provable, [child, parent, args @ ..]) => {
                self.assemble_provable(*goal, expect_impl(child), expect_impl(parent), args)
            }
            (Predicate::Supplies, [_, item, args @ ..]) => {
                self.assemble_supplies(expect_item(item), args)
            }
            (Predicate::Overridden, [definition, args @ ..]) => {
                self.assemble_overridden(expect_item(definition), args)
            }
            (Predicate::Overridable, [definition, args @ ..]) => {
                self.add(overridable_by_instance(expect_item(definition), args))
            }
            (Predicate::Revealed, [definition, args @ ..]) => {
                self.assemble_revealed(expect_item(definition), args)
            }
            (Predicate::Settles, [written, _]) => self.assemble_settles(*written.assert_ty_ref(Ir)),
            (Predicate::UnknownTrait, _) => return Err(MaybeCause::UNKNOWN),
            // The others are definitions. One that got here is about an impl with no header.
            _ => {}
        }
        Ok(())
    }
}

pub(super) fn expect_impl(term: &GenericArg) -> Impl {
    match term::as_owner(term) {
        Some((Owner::Impl(id), _)) => id,
        _ => unreachable!("the rules pass an impl here"),
    }
}

fn expect_item(term: &GenericArg) -> AssocItemId {
    term::as_assoc_item(term).expect("the rules pass an item here")
}

/// The clauses that may prove `goal`.
pub(crate) fn assemble_candidates<'a>(
    facts: Facts<'a, '_>,
    query: &'a Query,
    goal: &DomainGoal,
) -> Clauses<Ir, ClauseLabel> {
    let mode = mode_of(&query.environment);
    let cycles = match mode.typing_mode {
        TypingMode::Typing | TypingMode::Coherence => CycleKind::Undecided,
        TypingMode::Query | TypingMode::Selection | TypingMode::Lifetimes => CycleKind::Inductive,
    };
    let mut selection = Assembly {
        facts,
        query,
        mode,
        tier: Tier::default(),
        candidates: Vec::new(),
        cycle_kind: cycles,
    };
    let selected = match goal {
        DomainGoal::Holds(WhereClause::Implemented(it)) => match it.trait_id.0 {
            DefId::Trait(id) => selection.assemble_implemented(id, *it),
            DefId::Predicate(predicate) => selection.assemble_predicate(predicate, it),
            other => unreachable!("{other:?} is no trait"),
        },
        DomainGoal::Normalize(chalk_ir::Normalize { alias: AliasTy::Projection(it), .. }) => {
            selection.assemble_normalize(*it)
        }
        DomainGoal::Holds(WhereClause::LifetimeOutlives(it)) => {
            selection.assemble_lifetime_outlives(*it)
        }
        DomainGoal::Holds(WhereClause::TypeOutlives(it)) => selection.assemble_type_outlives(*it),
        DomainGoal::Reveal if mode.view == View::Reveal => {
            selection.add(Rule::RevealFromMode.clause(|_| clause(DomainGoal::Reveal)));
            Ok(())
        }
        _ => Ok(()),
    };
    match selected {
        Ok(()) => Clauses::Listed(selection.candidates, selection.cycle_kind),
        Err(doubt) => Clauses::Undecided(doubt),
    }
}

/// The one clause for `goal`, if it only names that clause's body and needs no table.
pub(crate) fn inline_clause(
    facts: &mut Facts<'_, '_>,
    goal: &TraitRef,
    sized: Option<TraitId>,
) -> Option<Candidate<Ir, ClauseLabel>> {
    let instance = match (goal.trait_id.0, goal.substitution.as_slice(Ir)) {
        (DefId::Predicate(Predicate::Applies), [id]) => RuleInstance::Applies(expect_impl(id)),
        (DefId::Predicate(Predicate::Selected), [id]) => RuleInstance::Selected(expect_impl(id)),
        (DefId::Predicate(Predicate::Supplies), [supplier, item, ..]) => {
            RuleInstance::Supplies(term::as_owner(supplier)?.0, expect_item(item))
        }
        (DefId::Trait(id), [ty])
            if Some(id) == sized
                && let ty = ty.ty(Ir)?
                && !TypeInfo::of_ty(Ir, ty).has(TypeFlags::ESCAPING)
                && is_always_sized(facts, *ty) =>
        {
            RuleInstance::AlwaysSized(id)
        }
        _ => return None,
    };
    facts.clause(instance, Tier::default())
}
