//! When a type implements a trait.

use chalk_ir::TyVariableKind;
use chalk_ir::cast::Cast;
use hir_def::TraitId;
use sinopia_engine::terms::TypeFlags;
use sinopia_engine::{CycleKind, MaybeCause};
use sinopia_ir::{
    Generics, Goal, Impl, ImplData, Ir, Owner, Substitution, TraitRef, TyKind, TypingMode, term,
};
use sinopia_lower::{generics, impl_data, predicates};
use sinopia_source::Db;

use super::assumed::Scope;
use super::{Instance, Selected, Selection};
use crate::builder::{Draft, Variables, clause};
use crate::graph::possible_parents;
use crate::index::ImplKind;
use crate::{Clause, Rule, goals};

/// An impl with a variable for each of its parameters.
pub(super) struct Opened<'db> {
    pub(super) data: &'db ImplData,
    pub(super) params: Substitution,
    pub(super) header: TraitRef,
}

/// The instance of `rule` for an impl.
pub(super) fn for_impl(
    db: &dyn Db,
    id: Impl,
    rule: Rule,
    write: impl FnOnce(&mut Variables, Opened<'_>) -> Draft,
) -> Option<Clause> {
    let data = impl_data(db, id).as_ref()?;
    Some(rule.flat(Owner::Impl(id), |variables| {
        let params = variables.like(&generics(db, id.generic_def(db)).params);
        write(variables, Opened { data, params, header: data.trait_ref.subst(params.as_slice(Ir)) })
    }))
}

/// The goal that some instance of an impl has the header `args` and applies.
pub(crate) fn applies_to(
    variables: &mut Variables,
    id: Impl,
    data: &ImplData,
    generics: &Generics,
    args: Substitution,
) -> Goal {
    variables.exists(|variables| {
        let params = variables.like(&generics.params);
        let equal = goals::all_equal(args, data.trait_ref.subst(params.as_slice(Ir)).substitution);
        goals::all(equal.into_iter().chain([goals::applies(id, params).cast(Ir)]))
    })
}

/// Applies-From-Where-Clauses: an impl applies where its where clauses hold.
///
/// ```text
/// impl<T: Clone> Show for Vec<T> {}        Applies(I<T>) :- T: Sized, T: Clone.
/// ```
pub(super) fn applies_from_where_clauses(db: &dyn Db, id: Impl) -> Option<Clause> {
    for_impl(db, id, Rule::AppliesFromWhereClauses, |_, it| {
        // A header that is partly unknown matches too much for its where clauses to mean anything.
        if term::has(it.data.trait_ref.identity(), TypeFlags::ERRORS) {
            return clause(goals::applies(id, it.params)).when(goals::unknown());
        }
        let where_clauses = it.data.where_clauses.subst(it.params.as_slice(Ir));
        clause(goals::applies(id, it.params)).when_all(where_clauses.iter().map(goals::holds))
    })
}

/// Whether matching an impl could bind a variable of the goal.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Steering {
    Harmless,
    Guarded,
}

/// Implemented-From-Impl: a complete impl implements its trait where it applies. One that
/// specializes another adds nothing to that, and must not steer inference.
///
/// ```text
/// Vec<T>: Show :- Applies(I<T>), not { Shadowed(I) }.
/// ```
///
/// For a goal without variables the guard could change no answer, so it is left out.
pub(super) fn implemented_from_impl(db: &dyn Db, id: Impl, steering: Steering) -> Option<Clause> {
    let is_guarded = steering == Steering::Guarded
        && possible_parents(db, id).iter().any(|it| it.kind == ImplKind::Complete);
    for_impl(db, id, Rule::ImplementedFromImpl, |_, it| {
        clause(it.header)
            .when(goals::applies(id, it.params))
            .unless_any(is_guarded.then(|| goals::shadowed(id)))
    })
}

/// Implemented-From-Alias: a trait alias holds where its bounds do.
///
/// ```text
/// trait Key = Hash + Eq;        Self: Key :- Self: Hash, Self: Eq.
/// ```
pub(super) fn implemented_from_alias(db: &dyn Db, id: TraitId) -> Clause {
    Rule::ImplementedFromAlias.of(Owner::Trait(id), |variables| {
        let params = variables.like(&generics(db, id.into()).params);
        let bounds = predicates(db, id.into())
            .iter()
            .map(|it| goals::holds(&it.clause.subst(params.as_slice(Ir))));
        clause(term::trait_ref(id, params)).when_all(bounds)
    })
}

impl Selection<'_, '_> {
    /// The clauses for `goal`. Where the type checker has to choose between ways that bind a
    /// variable differently, it prefers them in this order, as rustc does.
    pub(super) fn implemented(&mut self, id: TraitId, goal: TraitRef) -> Selected {
        let data = self.facts.trait_data(id);
        let self_ty = goal.self_type_parameter(Ir);
        match self_ty.kind(Ir) {
            TyKind::Error => return Err(MaybeCause::UNKNOWN),
            TyKind::InferenceVar(_, TyVariableKind::General) => {
                let has_all_impls = !data.is_auto && data.builtin.is_none();
                if self.mode.typing_mode != TypingMode::Query || !has_all_impls {
                    return self.exact_hypothesis(goal).ok_or(MaybeCause::FLOUNDERED);
                }
            }
            _ => {}
        }
        if data.is_coinductive {
            self.cycles = CycleKind::Coinductive;
        }
        if self.is_unknowable(data, goal) {
            self.unknowable_impl(id, goal);
            return Ok(());
        }
        let has_variables = !self.query.variables.is_empty();
        let prefers = has_variables && self.mode.typing_mode != TypingMode::Query;
        let next = |this: &mut Self| {
            if prefers {
                this.otherwise();
            }
        };
        self.trait_hypotheses(id, Scope::Local);
        next(self);
        self.declared_traits(id, self_ty);
        next(self);
        let impls = self.facts.impls(id).matching(goal.substitution.as_slice(Ir));
        for entry in &impls {
            match entry.kind {
                ImplKind::Complete if has_variables => {
                    self.add_instance(Instance::Inferred(entry.id))
                }
                ImplKind::Complete => self.add_instance(Instance::Implemented(entry.id)),
                ImplKind::Reservation => self.reserved_impl(entry.id, goal),
                ImplKind::Default | ImplKind::Negative => {}
            }
        }
        if data.is_alias {
            self.add_instance(Instance::Alias(id));
        }
        if data.is_auto {
            self.auto_trait(id, self_ty);
        }
        if let Some(builtin) = data.builtin {
            self.builtin(builtin, id, goal)?;
        }
        next(self);
        self.trait_hypotheses(id, Scope::Global);
        next(self);
        if self.has_unknown_bound(self_ty) {
            self.add(Rule::UnknownBound.clause(|_| clause(goal).when(goals::unknown())));
        }
        Ok(())
    }
}
