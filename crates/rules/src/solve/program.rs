//! The rules as the engine's [`Program`].

use std::cell::RefCell;
use std::ops::ControlFlow;

use base_db::Crate;
use chalk_ir::UnificationDatabase;
use hir_def::TraitId;
use rustc_hash::FxHashMap;
use sinopia_engine::terms::{TypeFlags, TypeInfo};
use sinopia_engine::{
    Candidate, Clauses, Dialect, Negation, Program, QueryGoal, ReadLog, Strategy,
};
use sinopia_ir::print::{Lifetimes, Printer, Variables};
use sinopia_ir::{
    DefId, DomainGoal, Environment, GenericArg, Goal, GoalData, Ir, Mode, Predicate, Query,
    TypingMode, WhereClause, term,
};
use sinopia_source::Db;

use super::labels::item_label;
use crate::clauses::assembly::{assemble_candidates, inline_clause};
use crate::clauses::facts::{FactReader, Version};
use crate::logic::ClauseLabel;
use crate::logic::environment::{
    empty_environment, head, hypotheses, mode_of, new_environment, with_mode,
};

pub(crate) struct RulesProgram<'db> {
    reader: FactReader<'db>,
    /// The `Sized` trait. It only tells which goals may be inlined, so it need not be a recorded
    /// fact.
    sized: Option<TraitId>,
    /// For each environment, the one to use for a goal that mentions no generic parameter.
    global_environments: RefCell<FxHashMap<Environment, Environment>>,
}

impl<'db> RulesProgram<'db> {
    pub(crate) fn new(db: &'db dyn Db, krate: Crate) -> Self {
        let sized = sinopia_lower::lang_items(db, krate).Sized;
        RulesProgram {
            reader: FactReader::new(db, krate),
            sized,
            global_environments: RefCell::default(),
        }
    }

    fn print(&self, print: impl FnOnce(&Printer<'_>) -> String) -> String {
        let db = self.reader.untracked_db();
        let names = |id| item_label(db, id);
        print(
            &Printer::new(db)
                .lifetimes(Lifetimes::Shown)
                .variables(Variables::Numbered)
                .items(&names),
        )
    }
}

fn predicate_of(goal: &DomainGoal) -> Option<Predicate> {
    match goal {
        DomainGoal::Holds(WhereClause::Implemented(trait_ref))
            if let DefId::Predicate(predicate) = trait_ref.trait_id.0 =>
        {
            Some(predicate)
        }
        _ => None,
    }
}

impl Program for RulesProgram<'_> {
    type I = Ir;
    type Terms = Ir;
    type Label = ClauseLabel;
    type Fact = Version;

    const DIALECT: Dialect = Dialect::Eager;

    fn terms(&self) -> Ir {
        Ir
    }

    fn variances(&self) -> &dyn UnificationDatabase<Ir> {
        &Ir
    }

    fn clauses(
        &self,
        query: &Query,
        goal: &DomainGoal,
        reads: &mut ReadLog<Version>,
    ) -> Clauses<Ir, ClauseLabel> {
        assemble_candidates(self.reader.facts(reads), query, goal)
    }

    fn inline_clause(
        &self,
        goal: &DomainGoal,
        reads: &mut ReadLog<Version>,
    ) -> Option<Candidate<Ir, ClauseLabel>> {
        let DomainGoal::Holds(WhereClause::Implemented(goal)) = goal else { return None };
        inline_clause(&mut self.reader.facts(reads), goal, self.sized)
    }

    fn environment_for(&self, current: &Environment, goal: &DomainGoal) -> Option<Environment> {
        match predicate_of(goal) {
            // How two impls relate does not depend on where it is asked.
            Some(Predicate::Subset | Predicate::Specializes | Predicate::Shadowed) => {
                return Some(empty_environment(Mode::analysis(TypingMode::Selection)));
            }
            Some(Predicate::Implies) => {
                return Some(empty_environment(Mode::analysis(TypingMode::Lifetimes)));
            }
            // It only looks for equal lifetimes, so no outlives bound may make it fail.
            Some(Predicate::MostGeneral) => {
                let lenient = Mode { typing_mode: TypingMode::Selection, ..mode_of(current) };
                return Some(with_mode(current, lenient));
            }
            Some(Predicate::Provable) => {
                let says_no_outlives = |hypothesis: &&sinopia_ir::ProgramClause| {
                    !matches!(
                        head(hypothesis),
                        DomainGoal::Holds(
                            WhereClause::LifetimeOutlives(_) | WhereClause::TypeOutlives(_)
                        )
                    )
                };
                let strict = Mode { typing_mode: TypingMode::Lifetimes, ..mode_of(current) };
                return Some(new_environment(
                    strict,
                    hypotheses(current).iter().filter(says_no_outlives).cloned(),
                ));
            }
            _ => {}
        }
        let local = TypeFlags::PLACEHOLDERS | TypeFlags::VARIABLES;
        let is_local = match goal {
            _ if hypotheses(current).is_empty() => return None,
            DomainGoal::Holds(WhereClause::AliasEq(equality)) => {
                TypeInfo::of_alias(Ir, &equality.alias).has(local)
            }
            _ => TypeInfo::of_atom(Ir, goal).has(local),
        };
        if is_local {
            return None;
        }
        // A hypothesis about a placeholder cannot matter to a goal that has none.
        let mut known = self.global_environments.borrow_mut();
        Some(*known.entry(*current).or_insert_with(|| {
            let inputs_have = |it: &sinopia_ir::ProgramClause, wanted| match head(it) {
                DomainGoal::Normalize(value) => term::has(&value.alias, wanted),
                other => term::has(other, wanted),
            };
            let all_local =
                hypotheses(current).iter().all(|it| inputs_have(it, TypeFlags::PLACEHOLDERS));
            if all_local { empty_environment(mode_of(current)) } else { *current }
        }))
    }

    fn strategy(&self, environment: &Environment) -> Strategy {
        if mode_of(environment).typing_mode == TypingMode::Query {
            Strategy::Enumerate
        } else {
            Strategy::Merge
        }
    }

    fn negation(&self, goal: &Goal) -> Negation {
        match goal.data(Ir) {
            GoalData::DomainGoal(goal)
                if predicate_of(goal).is_some_and(|it| it != Predicate::Overridable) =>
            {
                Negation::Unprovable
            }
            _ => Negation::Universal,
        }
    }

    fn is_unchanged(&self, fact: &Version) -> bool {
        self.reader.is_unchanged(*fact)
    }

    fn checkpoint(&self) -> ControlFlow<()> {
        self.reader.untracked_db().unwind_if_revision_cancelled();
        ControlFlow::Continue(())
    }

    fn show_goal(&self, goal: &QueryGoal<Ir>) -> String {
        self.print(|printer| match goal {
            QueryGoal::Atom(atom) => printer.domain_goal(atom),
            QueryGoal::Formula(formula) => printer.goal(formula),
        })
    }

    fn show_label(&self, label: &ClauseLabel) -> String {
        match label.origin {
            Some(origin) => format!(
                "{} {}",
                label.rule.name(),
                item_label(self.reader.untracked_db(), DefId::Owner(origin))
            ),
            None => label.rule.name().to_owned(),
        }
    }

    fn show_term(&self, term: &GenericArg) -> String {
        self.print(|printer| printer.arg(term))
    }
}
