//! Bounds, goals and clauses, in the syntax of Sinopia's goals.

use chalk_ir::{QuantifierKind, WellFormed};
use itertools::Itertools;

use super::Printer;
use crate::ids::DefId;
use crate::interner::{
    DomainGoal, Goal, GoalData, Ir, ProgramClause, QuantifiedWhereClause, TraitRef, WhereClause,
};
use crate::predicate::Predicate;

impl Printer<'_> {
    /// `T: Trait<A>`, or one of our own predicates.
    pub fn trait_ref(&self, it: &TraitRef) -> String {
        let args = it.substitution.as_slice(Ir);
        match it.trait_id.0 {
            DefId::Predicate(predicate) if predicate != Predicate::UnknownTrait => {
                format!("{predicate:?}({})", self.args(args))
            }
            _ => format!("{}: {}", self.arg(&args[0]), self.trait_path(it)),
        }
    }

    pub fn where_clause(&self, clause: &WhereClause) -> String {
        match clause {
            WhereClause::Implemented(it) => self.trait_ref(it),
            WhereClause::AliasEq(it) => format!("{} = {}", self.alias(&it.alias), self.ty(&it.ty)),
            WhereClause::LifetimeOutlives(it) => {
                format!("{}: {}", self.lifetime(&it.a), self.lifetime(&it.b))
            }
            WhereClause::TypeOutlives(it) => {
                format!("{}: {}", self.ty(&it.ty), self.lifetime(&it.lifetime))
            }
        }
    }

    pub fn quantified(&self, clause: &QuantifiedWhereClause) -> String {
        self.higher_ranked(&clause.binders, || self.where_clause(clause.skip_binders()))
    }

    pub fn atom(&self, goal: &DomainGoal) -> String {
        match goal {
            DomainGoal::Holds(it) => self.where_clause(it),
            DomainGoal::Normalize(it) => {
                format!("Normalize({} -> {})", self.alias(&it.alias), self.ty(&it.ty))
            }
            DomainGoal::FromEnv(chalk_ir::FromEnv::Trait(it)) => {
                format!("FromEnv({})", self.trait_ref(it))
            }
            DomainGoal::WellFormed(WellFormed::Ty(it)) => format!("WellFormed({})", self.ty(it)),
            other => format!("{other:?}"),
        }
    }

    pub fn goal(&self, goal: &Goal) -> String {
        match goal.data(Ir) {
            GoalData::DomainGoal(it) => self.atom(it),
            GoalData::All(goals) if goals.is_empty(Ir) => "true".to_owned(),
            GoalData::All(goals) => goals.iter(Ir).map(|it| self.goal(it)).join(", "),
            GoalData::Not(it) => format!("not {{ {} }}", self.goal(it)),
            GoalData::EqGoal(it) => format!("{} = {}", self.arg(&it.a), self.arg(&it.b)),
            GoalData::SubtypeGoal(it) => format!("{} <: {}", self.ty(&it.a), self.ty(&it.b)),
            GoalData::CannotProve => "Undecidable".to_owned(),
            GoalData::Implies(hypotheses, it) => {
                let hypotheses = hypotheses.iter(Ir).map(|it| {
                    let clause = &it.data(Ir).0;
                    self.higher_ranked(&clause.binders, || {
                        self.atom(&clause.skip_binders().consequence)
                    })
                });
                format!("if ({}) {{ {} }}", hypotheses.format(", "), self.goal(it))
            }
            GoalData::Quantified(quantifier, it) => {
                let word = if *quantifier == QuantifierKind::ForAll { "forall" } else { "exists" };
                match self.under(it.binders.as_slice(Ir), &[], || self.goal(it.skip_binders())) {
                    (names, body) if names.is_empty() => body,
                    (names, body) => format!("{word}<{}> {{ {body} }}", names.join(", ")),
                }
            }
        }
    }

    /// The variables, the head and the conditions of a clause whose variables have these `names`.
    pub fn clause(
        &self,
        clause: &ProgramClause,
        names: &[String],
    ) -> (Vec<String>, String, Vec<String>) {
        let binders = &clause.data(Ir).0;
        let clause = binders.skip_binders();
        let (names, (head, conditions)) = self.under(binders.binders.as_slice(Ir), names, || {
            (
                self.atom(&clause.consequence),
                clause.conditions.iter(Ir).map(|it| self.goal(it)).collect(),
            )
        });
        (names, head, conditions)
    }
}
