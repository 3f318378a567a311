//! Outlives goals whose lifetimes are known.

use chalk_ir::{LifetimeOutlives, TypeOutlives};
use sinopia_engine::terms::{Leaf, TypeFlags, decompose, replace_types};
use sinopia_engine::{CycleKind, MaybeCause};
use sinopia_ir::{
    DomainGoal, GenericArg, Ir, Lifetime, LifetimeData, Ty, TyKind, TypingMode, VariableKind,
    WhereClause, term,
};

use super::{Selected, Selection};
use crate::builder::clause;
use crate::environment::{head, hypotheses};
use crate::{Rule, goals};

/// The parts that decide what `ty` outlives: its free lifetimes, and the types in it whose own
/// parts are not known.
pub fn outlives_components(ty: Ty) -> Vec<GenericArg> {
    let mut parts = Vec::new();
    let rest = replace_types(Ir, ty, TypeFlags::TYPES, |ty| {
        let is_opaque = matches!(
            ty.kind(Ir),
            TyKind::Placeholder(_)
                | TyKind::InferenceVar(..)
                | TyKind::AssociatedType(..)
                | TyKind::OpaqueType(..)
                | TyKind::Alias(_)
        );
        (is_opaque && !term::has(ty, TypeFlags::ESCAPING)).then(|| {
            parts.push(term::arg(*ty));
            term::unit()
        })
    });
    term::for_each_leaf(rest, TypeFlags::LIFETIMES, |leaf, kind| match leaf {
        Leaf::Placeholder(index) if kind == VariableKind::Lifetime => {
            parts.push(term::arg(index.to_lifetime(Ir)))
        }
        Leaf::Variable(var) if kind == VariableKind::Lifetime => {
            parts.push(term::arg(var.to_lifetime(Ir)))
        }
        _ => {}
    });
    parts
}

fn is_erased(lifetime: Lifetime) -> bool {
    matches!(lifetime.data(Ir), LifetimeData::Erased | LifetimeData::Error)
}

impl Selection<'_, '_> {
    /// Outlives-Always: `'static` outlives everything, and an erased lifetime is not tracked.
    pub(super) fn lifetime_outlives(&mut self, goal: LifetimeOutlives<Ir>) -> Selected {
        let head = WhereClause::LifetimeOutlives(goal);
        if *goal.a.data(Ir) == LifetimeData::Static || is_erased(goal.a) || is_erased(goal.b) {
            self.add(Rule::OutlivesAlways.clause(|_| clause(head)));
        } else {
            self.outlives_from_hypotheses(head, term::arg(goal.a), goal.b, Vec::new());
        }
        Ok(())
    }

    /// Outlives-From-Components: a type outlives what all its parts outlive.
    ///
    /// ```text
    /// &'a T: 'b :- 'a: 'b, T: 'b.
    /// ```
    pub(super) fn type_outlives(&mut self, goal: TypeOutlives<Ir>) -> Selected {
        let head = WhereClause::TypeOutlives(goal);
        if !matches!(self.mode.typing_mode, TypingMode::Query | TypingMode::Lifetimes)
            || is_erased(goal.lifetime)
        {
            self.add(Rule::OutlivesAlways.clause(|_| clause(head)));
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
        let declared = self.declared(goal.ty).1.iter().map(|it| *it.skip_binders()).collect();
        self.outlives_from_hypotheses(head, term::arg(goal.ty), goal.lifetime, declared);
        Ok(())
    }

    /// Outlives-From-Hypothesis: outliving is transitive.
    ///
    /// ```text
    /// where T: 'a        T: 'b :- 'a: 'b.
    /// ```
    fn outlives_from_hypotheses(
        &mut self,
        goal: WhereClause,
        subject: GenericArg,
        bound: Lifetime,
        mut known: Vec<WhereClause>,
    ) {
        self.cycles = CycleKind::Inductive;
        known.extend(hypotheses(self.environment()).iter().filter_map(|it| match head(it) {
            DomainGoal::Holds(it) => Some(*it),
            _ => None,
        }));
        for fact in known {
            let longer = match fact {
                WhereClause::LifetimeOutlives(it) if term::arg(it.a) == subject => it.b,
                WhereClause::TypeOutlives(it) if term::arg(it.ty) == subject => it.lifetime,
                _ => continue,
            };
            // `for<'a> T: 'a` includes `'static`.
            let condition = goals::outlives(term::arg(longer), bound)
                .filter(|_| longer.bound_var(Ir).is_none());
            self.add(Rule::OutlivesFromHypothesis.clause(|_| clause(goal).when_all(condition)));
        }
    }
}
