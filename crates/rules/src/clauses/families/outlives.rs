//! Outlives goals. The engine asks one only once its lifetimes are known.

use chalk_ir::{LifetimeOutlives, TypeOutlives};
use sinopia_engine::terms::{TypeFlags, decompose};
use sinopia_engine::{CycleKind, MaybeCause};
use sinopia_ir::{
    DomainGoal, GenericArg, Ir, Lifetime, LifetimeData, TyKind, TypingMode, WhereClause, term,
};

use crate::clauses::assembly::{Assembly, AssemblyResult};
use crate::logic::builder::clause;
use crate::logic::environment::{head, hypotheses};
use crate::logic::outlives::outlives_components;
use crate::logic::{Rule, goals};

fn is_erased(lifetime: Lifetime) -> bool {
    matches!(lifetime.data(Ir), LifetimeData::Erased | LifetimeData::Error)
}

impl Assembly<'_, '_> {
    /// Outlives-Always: `'static` outlives everything, and an erased lifetime is not tracked.
    pub(crate) fn assemble_lifetime_outlives(
        &mut self,
        goal: LifetimeOutlives<Ir>,
    ) -> AssemblyResult {
        let head = WhereClause::LifetimeOutlives(goal);
        if *goal.a.data(Ir) == LifetimeData::Static || is_erased(goal.a) || is_erased(goal.b) {
            self.add(Rule::OutlivesAlways.clause(|_| clause(head)));
        } else {
            self.assemble_outlives_hypotheses(head, term::arg(goal.a), goal.b, Vec::new());
        }
        Ok(())
    }

    /// Outlives-From-Components: a type outlives a lifetime if all its components do.
    ///
    /// ```text
    /// &'a T: 'b :- 'a: 'b, T: 'b.
    /// ```
    pub(crate) fn assemble_type_outlives(&mut self, goal: TypeOutlives<Ir>) -> AssemblyResult {
        let head = WhereClause::TypeOutlives(goal);
        if is_erased(goal.lifetime) {
            self.add(Rule::OutlivesAlways.clause(|_| clause(head)));
            return Ok(());
        }
        if !matches!(self.mode.typing_mode, TypingMode::Query | TypingMode::Lifetimes) {
            self.assemble_bound_lifetimes_outlive(goal);
            return Ok(());
        }
        let parts = match goal.ty.kind(Ir) {
            TyKind::InferenceVar(_, chalk_ir::TyVariableKind::General) => {
                return Err(MaybeCause::FLOUNDERED);
            }
            TyKind::InferenceVar(..) => Some(Vec::new()),
            TyKind::Placeholder(_) => None,
            TyKind::AssociatedType(..) | TyKind::OpaqueType(..) => {
                decompose(Ir, goal.ty.kind(Ir)).map(|(_, args)| args.to_vec())
            }
            _ => Some(outlives_components(goal.ty)),
        };
        if let Some(parts) = parts {
            let conditions = parts.into_iter().filter_map(|it| goals::outlives(it, goal.lifetime));
            self.add(Rule::OutlivesFromComponents.clause(|_| clause(head).when_all(conditions)));
        }
        let declared =
            self.declared_bounds(goal.ty).1.iter().map(|it| *it.skip_binders()).collect();
        self.assemble_outlives_hypotheses(head, term::arg(goal.ty), goal.lifetime, declared);
        Ok(())
    }

    /// The goal in a mode that ignores free lifetimes. A lifetime that a `for<'a>` has introduced is
    /// not free, and still has to outlive the bound, except where rustc's answer is wanted.
    fn assemble_bound_lifetimes_outlive(&mut self, goal: TypeOutlives<Ir>) {
        let is_bound = |part: &GenericArg| {
            part.lifetime(Ir).is_some() && term::has(part, TypeFlags::INNER_PLACEHOLDERS)
        };
        let is_checked =
            matches!(self.mode.typing_mode, TypingMode::Typing | TypingMode::Selection)
                && term::has(&goal.ty, TypeFlags::INNER_PLACEHOLDERS);
        let parts = if is_checked { outlives_components(goal.ty) } else { Vec::new() };
        let bound = parts.into_iter().filter(is_bound);
        let conditions: Vec<_> =
            bound.filter_map(|it| goals::outlives(it, goal.lifetime)).collect();
        let rule =
            if conditions.is_empty() { Rule::OutlivesAlways } else { Rule::OutlivesFromComponents };
        self.add(rule.clause(|_| clause(WhereClause::TypeOutlives(goal)).when_all(conditions)));
    }

    /// Outlives-From-Hypothesis: outliving is transitive.
    ///
    /// ```text
    /// where T: 'a        T: 'b :- 'a: 'b.
    /// ```
    fn assemble_outlives_hypotheses(
        &mut self,
        goal: WhereClause,
        subject: GenericArg,
        bound: Lifetime,
        mut known: Vec<WhereClause>,
    ) {
        self.cycle_kind = CycleKind::Inductive;
        known.extend(hypotheses(self.environment()).iter().filter_map(|hypothesis| {
            match head(hypothesis) {
                DomainGoal::Holds(clause) => Some(*clause),
                _ => None,
            }
        }));
        for fact in known {
            let longer = match fact {
                WhereClause::LifetimeOutlives(outlives) if term::arg(outlives.a) == subject => {
                    outlives.b
                }
                // A hypothesis about a projection may have been normalized to any type.
                WhereClause::TypeOutlives(outlives)
                    if term::arg(outlives.ty) == subject
                        || outlives_components(outlives.ty).contains(&subject) =>
                {
                    outlives.lifetime
                }
                _ => continue,
            };
            // `for<'a> T: 'a` includes `'static`.
            let condition = goals::outlives(term::arg(longer), bound)
                .filter(|_| longer.bound_var(Ir).is_none());
            self.add(Rule::OutlivesFromHypothesis.clause(|_| clause(goal).when_all(condition)));
        }
    }
}
