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
    pub fn trait_ref(&self, trait_ref: &TraitRef) -> String {
        let args = trait_ref.substitution.as_slice(Ir);
        match trait_ref.trait_id.0 {
            DefId::Predicate(predicate) if predicate != Predicate::UnknownTrait => {
                format!("{predicate:?}({})", self.args(args))
            }
            _ => format!("{}: {}", self.arg(&args[0]), self.trait_path(trait_ref)),
        }
    }

    pub fn where_clause(&self, clause: &WhereClause) -> String {
        match clause {
            WhereClause::Implemented(trait_ref) => self.trait_ref(trait_ref),
            WhereClause::AliasEq(eq) => format!("{} = {}", self.alias(&eq.alias), self.ty(&eq.ty)),
            WhereClause::LifetimeOutlives(outlives) => {
                format!("{}: {}", self.lifetime(&outlives.a), self.lifetime(&outlives.b))
            }
            WhereClause::TypeOutlives(outlives) => {
                format!("{}: {}", self.ty(&outlives.ty), self.lifetime(&outlives.lifetime))
            }
        }
    }

    pub fn quantified_where_clause(&self, clause: &QuantifiedWhereClause) -> String {
        self.higher_ranked(&clause.binders, || self.where_clause(clause.skip_binders()))
    }

    pub fn domain_goal(&self, goal: &DomainGoal) -> String {
        match goal {
            DomainGoal::Holds(clause) => self.where_clause(clause),
            DomainGoal::Normalize(normalize) => {
                format!("Normalize({} -> {})", self.alias(&normalize.alias), self.ty(&normalize.ty))
            }
            DomainGoal::FromEnv(chalk_ir::FromEnv::Trait(trait_ref)) => {
                format!("FromEnv({})", self.trait_ref(trait_ref))
            }
            DomainGoal::WellFormed(WellFormed::Ty(ty)) => format!("WellFormed({})", self.ty(ty)),
            other => format!("{other:?}"),
        }
    }

    pub fn goal(&self, goal: &Goal) -> String {
        match goal.data(Ir) {
            GoalData::DomainGoal(atom) => self.domain_goal(atom),
            GoalData::All(goals) if goals.is_empty(Ir) => "true".to_owned(),
            GoalData::All(goals) => goals.iter(Ir).map(|it| self.goal(it)).join(", "),
            GoalData::Not(negated) => format!("not {{ {} }}", self.goal(negated)),
            GoalData::EqGoal(eq) => format!("{} = {}", self.arg(&eq.a), self.arg(&eq.b)),
            GoalData::SubtypeGoal(subtype) => {
                format!("{} <: {}", self.ty(&subtype.a), self.ty(&subtype.b))
            }
            GoalData::CannotProve => "Undecidable".to_owned(),
            GoalData::Implies(hypotheses, body) => {
                let hypotheses = hypotheses.iter(Ir).map(|hypothesis| {
                    let clause = &hypothesis.data(Ir).0;
                    self.higher_ranked(&clause.binders, || {
                        self.domain_goal(&clause.skip_binders().consequence)
                    })
                });
                format!("if ({}) {{ {} }}", hypotheses.format(", "), self.goal(body))
            }
            GoalData::Quantified(quantifier, bound) => {
                let word = if *quantifier == QuantifierKind::ForAll { "forall" } else { "exists" };
                match self.under_binder(bound.binders.as_slice(Ir), &[], || {
                    self.goal(bound.skip_binders())
                }) {
                    (names, body) if names.is_empty() => body,
                    (names, body) => format!("{word}<{}> {{ {body} }}", names.join(", ")),
                }
            }
        }
    }

    /// Prints the variables, the head and the conditions of a clause. `names` are the preferred
    /// names of its variables.
    pub fn clause(
        &self,
        clause: &ProgramClause,
        names: &[String],
    ) -> (Vec<String>, String, Vec<String>) {
        let binders = &clause.data(Ir).0;
        let clause = binders.skip_binders();
        let (names, (head, conditions)) =
            self.under_binder(binders.binders.as_slice(Ir), names, || {
                (
                    self.domain_goal(&clause.consequence),
                    clause.conditions.iter(Ir).map(|it| self.goal(it)).collect(),
                )
            });
        (names, head, conditions)
    }
}
