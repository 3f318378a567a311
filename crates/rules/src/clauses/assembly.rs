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

/// `Err` if the clauses that could prove the goal cannot be listed.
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

    /// Starts a lower tier: its clauses are tried only if all the earlier ones give no answer.
    pub(super) fn next_tier(&mut self) {
        self.tier = Tier(self.tier.0 + 1);
    }

    fn assemble_predicate(&mut self, predicate: Predicate, goal: &TraitRef) -> AssemblyResult {
        let args = goal.substitution.as_slice(Ir);
        // The arguments are in the order that `Predicate` documents.
        let (impl_at, item_at) =
            (|n: usize| expect_impl(&args[n]), |n: usize| expect_item(&args[n]));
        match predicate {
            Predicate::Subset => self.assemble_subset(impl_at(0), impl_at(1)),
            Predicate::Specializes => self.add(specializes_from_subset(impl_at(0), impl_at(1))),
            Predicate::Implies => self.add_instance(RuleInstance::Implies(impl_at(0), impl_at(1))),
            Predicate::Shadowed => self.assemble_shadowed(impl_at(0)),
            Predicate::Redefined => {
                self.assemble_redefined(impl_at(0), item_at(1), expect_owner(&args[2]))
            }
            Predicate::Nearest => {
                self.assemble_nearest(impl_at(0), item_at(1), expect_owner(&args[2]))
            }
            Predicate::Seals => self.add_instance(RuleInstance::Seals(impl_at(0), item_at(1))),
            Predicate::Final => self.assemble_final(impl_at(0), item_at(1), impl_at(2)),
            Predicate::Completed => self.assemble_completed(impl_at(0), &args[1..]),
            Predicate::Missed => self.assemble_missed(&args[0]),
            Predicate::Provable => {
                self.assemble_provable(*goal, impl_at(0), impl_at(1), &args[2..])
            }
            Predicate::MostGeneral => {
                self.assemble_most_general(impl_at(0), term::list(&args[3..]))
            }
            Predicate::Follows => {
                return self.assemble_follows(*goal, impl_at(0), [args[1], args[2]]);
            }
            Predicate::Virtual => self.assemble_virtual(&args[0]),
            Predicate::Supplies => self.assemble_supplies(item_at(1), &args[2..]),
            Predicate::Overridden => self.assemble_overridden(item_at(0), &args[1..]),
            Predicate::Overridable => self.add(overridable_by_instance(item_at(0), &args[1..])),
            Predicate::Revealed => self.assemble_revealed(item_at(0), &args[1..]),
            Predicate::Settles => self.assemble_settles(*args[0].assert_ty_ref(Ir)),
            Predicate::Evaluates => return self.assemble_evaluates(args),
            Predicate::UnknownTrait => return Err(MaybeCause::UNKNOWN),
            // These are inlined. One gets here only if it is about an impl whose header could not be
            // lowered, and then it has no clause.
            Predicate::Applies | Predicate::Selected => {}
            Predicate::Mode(_) => unreachable!("the mode is never a goal"),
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

fn expect_owner(term: &GenericArg) -> Owner {
    term::as_owner(term).expect("the rules pass a trait or an impl here").0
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
    let cycle_kind = match mode.typing_mode {
        TypingMode::Typing | TypingMode::Coherence => CycleKind::Undecided,
        TypingMode::Query | TypingMode::Selection | TypingMode::Lifetimes | TypingMode::Erased => {
            CycleKind::Inductive
        }
    };
    let mut assembly =
        Assembly { facts, query, mode, tier: Tier::default(), candidates: Vec::new(), cycle_kind };
    let result = match goal {
        DomainGoal::Holds(WhereClause::Implemented(trait_ref)) => match trait_ref.trait_id.0 {
            DefId::Trait(id) => assembly.assemble_implemented(id, *trait_ref),
            DefId::Predicate(predicate) => assembly.assemble_predicate(predicate, trait_ref),
            other => unreachable!("{other:?} is no trait"),
        },
        DomainGoal::Normalize(chalk_ir::Normalize { alias: AliasTy::Projection(it), .. }) => {
            assembly.assemble_normalize(*it)
        }
        DomainGoal::Holds(WhereClause::LifetimeOutlives(outlives)) => {
            assembly.assemble_lifetime_outlives(*outlives)
        }
        DomainGoal::Holds(WhereClause::TypeOutlives(outlives)) => {
            assembly.assemble_type_outlives(*outlives)
        }
        DomainGoal::Reveal if mode.view == View::Reveal => {
            assembly.add(Rule::RevealFromMode.clause(|_| clause(DomainGoal::Reveal)));
            Ok(())
        }
        _ => Ok(()),
    };
    match result {
        Ok(()) => Clauses::Listed(assembly.candidates, assembly.cycle_kind),
        Err(maybe_cause) => Clauses::Undecided(maybe_cause),
    }
}

/// The only clause for `goal`, if the engine may replace the goal by that clause's body, without a
/// table.
pub(crate) fn inline_clause(
    facts: &mut Facts<'_, '_>,
    goal: &TraitRef,
    sized: Option<TraitId>,
) -> Option<Candidate<Ir, ClauseLabel>> {
    let instance = match (goal.trait_id.0, goal.substitution.as_slice(Ir)) {
        (DefId::Predicate(Predicate::Applies), [id]) => RuleInstance::Applies(expect_impl(id)),
        (DefId::Predicate(Predicate::Selected), [id]) => RuleInstance::Selected(expect_impl(id)),
        (DefId::Predicate(Predicate::Seals), [id, item]) => {
            RuleInstance::Seals(expect_impl(id), expect_item(item))
        }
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
