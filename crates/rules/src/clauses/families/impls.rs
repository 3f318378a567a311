//! When a type implements a trait.

use chalk_ir::TyVariableKind;
use hir_def::TraitId;
use sinopia_engine::terms::TypeFlags;
use sinopia_engine::{CycleKind, MaybeCause};
use sinopia_ir::{Impl, ImplData, Ir, Owner, Substitution, TraitRef, TyKind, TypingMode, term};
use sinopia_lower::{generics, impl_data, predicates};
use sinopia_source::Db;

use super::hypotheses::Locality;
use crate::clauses::assembly::{Assembly, AssemblyResult};
use crate::clauses::instance::RuleInstance;
use crate::index::{ImplKind, possible_parents};
use crate::logic::builder::{ClauseDraft, VariableScope, clause};
use crate::logic::{Clause, Rule, goals};

/// An impl with a variable for each of its parameters.
pub(crate) struct ImplInstance<'db> {
    pub(crate) data: &'db ImplData,
    pub(crate) params: Substitution,
    pub(crate) trait_ref: TraitRef,
}

/// The clause of `rule` for an impl. `None` if the impl's header could not be lowered.
pub(crate) fn for_impl(
    db: &dyn Db,
    id: Impl,
    rule: Rule,
    write: impl FnOnce(&mut VariableScope, ImplInstance<'_>) -> ClauseDraft,
) -> Option<Clause> {
    let data = impl_data(db, id).as_ref()?;
    Some(rule.flat_clause_for(Owner::Impl(id), |variables| {
        let params = variables.fresh_for_params(&generics(db, id.generic_def(db)).params);
        write(
            variables,
            ImplInstance {
                data,
                params,
                trait_ref: data.trait_ref.instantiate(params.as_slice(Ir)),
            },
        )
    }))
}

/// Applies-From-Where-Clauses: an impl applies where its where clauses hold.
///
/// ```text
/// impl<T: Clone> Show for Vec<T> {}        Applies(I<T>) :- T: Sized, T: Clone.
/// ```
pub(crate) fn applies_from_where_clauses(db: &dyn Db, id: Impl) -> Option<Clause> {
    for_impl(db, id, Rule::AppliesFromWhereClauses, |_, instance| {
        // An unknown type in the header matches anything, so there is no telling where the impl
        // applies.
        if term::has(instance.data.trait_ref.instantiate_identity(), TypeFlags::ERRORS) {
            return clause(goals::applies(id, instance.params)).when(goals::unknown());
        }
        let where_clauses = instance.data.where_clauses.instantiate(instance.params.as_slice(Ir));
        clause(goals::applies(id, instance.params)).when_all(where_clauses.iter().map(goals::holds))
    })
}

/// Whether a goal has inference variables, which matching an impl could bind.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum GoalKind {
    Ground,
    WithVariables,
}

/// Implemented-From-Impl: a complete impl implements its trait where it applies. An impl that
/// specializes another complete one covers no further type, and the guard keeps it from binding
/// inference variables.
///
/// ```text
/// Vec<T>: Show :- Applies(I<T>), not { Shadowed(I) }.
/// ```
///
/// For a goal without variables the guard could change no answer, so it is left out.
pub(crate) fn implemented_from_impl(db: &dyn Db, id: Impl, goal_kind: GoalKind) -> Option<Clause> {
    let is_guarded = goal_kind == GoalKind::WithVariables
        && possible_parents(db, id).iter().any(|it| it.kind == ImplKind::Complete);
    for_impl(db, id, Rule::ImplementedFromImpl, |_, instance| {
        clause(instance.trait_ref)
            .when(goals::applies(id, instance.params))
            .unless_any(is_guarded.then(|| goals::shadowed(id)))
    })
}

/// Implemented-From-Alias: a trait alias holds where its bounds do.
///
/// ```text
/// trait Key = Hash + Eq;        Self: Key :- Self: Hash, Self: Eq.
/// ```
pub(crate) fn implemented_from_alias(db: &dyn Db, id: TraitId) -> Clause {
    Rule::ImplementedFromAlias.clause_for(Owner::Trait(id), |variables| {
        let params = variables.fresh_for_params(&generics(db, id.into()).params);
        let bounds = predicates(db, id.into())
            .iter()
            .map(|it| goals::holds(&it.clause.instantiate(params.as_slice(Ir))));
        clause(term::trait_ref(id, params)).when_all(bounds)
    })
}

impl Assembly<'_, '_> {
    /// The clauses for a trait goal. If the goal has variables, the type checker prefers the
    /// candidates in the order below, as rustc does.
    pub(crate) fn assemble_implemented(&mut self, id: TraitId, goal: TraitRef) -> AssemblyResult {
        let data = self.facts.trait_data(id);
        let self_ty = goal.self_type_parameter(Ir);
        match self_ty.kind(Ir) {
            TyKind::Error => return Err(MaybeCause::UNKNOWN),
            TyKind::InferenceVar(_, TyVariableKind::General) => {
                let has_all_impls = !data.is_auto && data.builtin.is_none();
                if self.mode.typing_mode != TypingMode::Query || !has_all_impls {
                    return self.assemble_exact_hypothesis(goal).ok_or(MaybeCause::FLOUNDERED);
                }
            }
            _ => {}
        }
        if data.is_coinductive {
            self.cycle_kind = CycleKind::Coinductive;
        }
        if self.is_unknowable(data, goal) {
            self.assemble_unknowable_impl(id, goal);
            return Ok(());
        }
        let has_variables = !self.query.variables.is_empty();
        let ranks_candidates = has_variables && self.mode.typing_mode != TypingMode::Query;
        let next_rank = |this: &mut Self| {
            if ranks_candidates {
                this.next_tier();
            }
        };
        self.assemble_trait_hypotheses(id, Locality::Local);
        next_rank(self);
        self.assemble_declared_bounds(id, self_ty);
        next_rank(self);
        let impls = self.facts.impls_matching(id, goal.substitution.as_slice(Ir));
        for entry in &impls {
            match entry.kind {
                ImplKind::Complete if has_variables => {
                    self.add_instance(RuleInstance::ImplementedWithVariables(entry.id))
                }
                ImplKind::Complete => self.add_instance(RuleInstance::Implemented(entry.id)),
                ImplKind::Reservation => self.assemble_reserved_impl(entry.id, goal),
                ImplKind::Default | ImplKind::Negative => {}
            }
        }
        if data.is_alias {
            self.add_instance(RuleInstance::Alias(id));
        }
        if data.is_auto {
            self.assemble_auto_trait(id, self_ty);
        }
        if let Some(builtin) = data.builtin {
            self.assemble_builtin_trait(builtin, id, goal)?;
        }
        next_rank(self);
        self.assemble_trait_hypotheses(id, Locality::Global);
        next_rank(self);
        if self.has_unknown_bound(self_ty) {
            self.add(Rule::UnknownBound.clause(|_| clause(goal).when(goals::unknown())));
        }
        Ok(())
    }
}
