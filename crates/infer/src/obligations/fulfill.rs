//! What must hold for the body to be right, and asking the solver until it can tell.

use chalk_ir::fold::TypeFoldable;
use sinopia_engine::terms::{Leaf, TypeFlags, rewrite};
use sinopia_engine::{MaybeCause, Unifier};
use sinopia_ir::{
    AliasEq, GenericArg, GenericArgData, Ir, QuantifiedWhereClause, Solution, TraitRef, Ty,
    VariableKind, WhereClause, term,
};
use sinopia_lower::trait_data;
use sinopia_rules::{blame, evaluate_consts, goals};

use crate::context::Infer;
use crate::unify::{Attempt, Mismatch, is_variable, unbound};
use crate::{BodyLocation, InferenceDiagnostic, ObligationCause};

#[derive(Clone, Debug)]
pub(crate) struct Obligation {
    pub(crate) clause: WhereClause,
    pub(crate) at: BodyLocation,
    pub(crate) why: ObligationCause,
    pub(crate) state: State,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum State {
    New,
    /// Asking again is of no use until one of these variables is bound.
    Stalled(Vec<GenericArg>, MaybeCause),
    /// It cannot hold, or overflows with this doubt, and that has not been reported yet.
    Failed(MaybeCause),
}

/// The type and const variables in `value`.
pub(crate) fn variables_in(value: impl TypeFoldable<Ir>) -> Vec<GenericArg> {
    let mut found = Vec::new();
    rewrite(Ir, value, TypeFlags::VARIABLES, |leaf, kind| {
        match (leaf, kind) {
            (Leaf::Variable(var), VariableKind::Ty(kind)) => {
                found.push(term::arg(var.to_ty(Ir, kind)))
            }
            (Leaf::Variable(var), VariableKind::Const(ty)) => {
                found.push(term::arg(var.to_const(Ir, ty)))
            }
            _ => {}
        }
        None
    });
    found
}

fn has_open_inputs(clause: WhereClause) -> bool {
    match clause {
        WhereClause::AliasEq(it) => term::has(&it.alias, TypeFlags::VARIABLES),
        other => term::has(&other, TypeFlags::VARIABLES),
    }
}

impl Infer<'_> {
    /// `value` with its lifetimes erased and its associated consts evaluated.
    pub(crate) fn prepare<V: TypeFoldable<Ir>>(&mut self, value: V) -> V {
        let value = self.resolve(value);
        evaluate_consts(self.db, &mut self.solver, self.def, &self.environment, value)
    }

    /// `value` with a variable for each projection, bound at once where the solver can tell.
    pub(crate) fn normalize<V: TypeFoldable<Ir>>(
        &mut self,
        value: V,
        at: impl Into<BodyLocation>,
    ) -> V {
        self.normalize_for(value, at.into(), ObligationCause::Language)
    }

    fn normalize_for<V: TypeFoldable<Ir>>(
        &mut self,
        value: V,
        at: BodyLocation,
        why: ObligationCause,
    ) -> V {
        let value = self.prepare(value);
        let mut unifier = Unifier::new(&mut self.bindings, &Ir);
        let value = unifier.replace_aliases_with_infer(value);
        let (goals, first) = (unifier.goals, self.pending.len());
        if goals.is_empty() {
            return value;
        }
        goals.into_iter().for_each(|it| self.require(it, at, why));
        let _ = self.solve_from(first);
        self.resolve(value)
    }

    pub(crate) fn require_bound(
        &mut self,
        clause: QuantifiedWhereClause,
        at: BodyLocation,
        why: ObligationCause,
    ) {
        self.require(unbound(*clause.skip_binders()), at, why);
    }

    pub(crate) fn require_trait(
        &mut self,
        trait_ref: TraitRef,
        at: impl Into<BodyLocation>,
        why: ObligationCause,
    ) {
        self.require(WhereClause::Implemented(trait_ref), at.into(), why);
    }

    pub(crate) fn require_sized(&mut self, ty: Ty, at: BodyLocation, why: ObligationCause) {
        if let Some(sized) = self.lang.Sized {
            self.require_trait(goals::implements(ty, sized), at, why);
        }
    }

    pub(crate) fn require(&mut self, clause: WhereClause, at: BodyLocation, why: ObligationCause) {
        let clause = match clause {
            WhereClause::Implemented(it) => {
                let it = self.normalize_for(it, at, why);
                self.fallbacks.note_goal(it, at);
                if matches!(why, ObligationCause::Bound(..))
                    && term::trait_of(&it).is_some_and(|it| trait_data(self.db, it).is_auto)
                {
                    self.result.opaque_auto_traits.push((at, it, why));
                }
                WhereClause::Implemented(it)
            }
            WhereClause::AliasEq(AliasEq { alias, ty }) => WhereClause::AliasEq(AliasEq {
                alias: self.normalize_for(alias, at, why),
                ty: self.normalize_for(ty, at, why),
            }),
            WhereClause::LifetimeOutlives(_) | WhereClause::TypeOutlives(_) => return,
        };
        self.pending.push(Obligation { clause, at, why, state: State::New });
    }

    /// Whether `trait_ref` holds, or still could. This binds nothing.
    pub(crate) fn may_hold(&mut self, trait_ref: TraitRef) -> bool {
        let (query, _) = self
            .bindings
            .canonicalize_query(&self.environment, goals::all([self.resolve(trait_ref)]));
        !self.solver.solve(&query).is_no()
    }

    /// Asks the obligations from position `first` on, until nothing more follows from them. Those
    /// that fail stay, so an attempt may call this.
    pub(crate) fn solve_from(&mut self, first: usize) -> Attempt {
        let mut obligations = self.pending.split_off(first);
        let mut is_stuck = false;
        while !std::mem::replace(&mut is_stuck, true) {
            obligations.retain_mut(|it| {
                if !self.is_worth_asking(it) {
                    return true;
                }
                let (state, has_bound) = self.ask(it.clause);
                is_stuck &= !has_bound;
                state.map(|state| it.state = state).is_some()
            });
        }
        let has_failed =
            obligations.iter().any(|it| it.state == State::Failed(MaybeCause::empty()));
        self.pending.extend(obligations);
        if has_failed { Err(Mismatch) } else { Ok(()) }
    }

    /// Asks all obligations, and reports those that fail.
    pub(crate) fn solve_pending(&mut self) {
        let _ = self.solve_from(0);
        let failed: Vec<_> =
            self.pending.extract_if(.., |it| matches!(it.state, State::Failed(_))).collect();
        failed.into_iter().for_each(|it| self.report_failed(it));
    }

    fn is_worth_asking(&self, obligation: &Obligation) -> bool {
        match &obligation.state {
            State::New => true,
            State::Failed(_) => false,
            State::Stalled(on, _) => on.iter().any(|it| match it.data(Ir) {
                GenericArgData::Ty(it) => self.shallow(*it) != *it,
                GenericArgData::Const(it) => self.bindings.shallow_resolve_const(it) != *it,
                GenericArgData::Lifetime(_) => false,
            }),
        }
    }

    /// The new state of an obligation, unless it is done with, and whether asking bound a variable.
    fn ask(&mut self, clause: WhereClause) -> (Option<State>, bool) {
        let clause = self.resolve(clause);
        // Inference never guesses `Self` from the impls.
        if let Some(subject) = term::subject(&clause).filter(|it| is_variable(*it)) {
            return (Some(State::Stalled(vec![term::arg(subject)], MaybeCause::FLOUNDERED)), false);
        }
        let solution = self.solver.solve_in(&mut self.bindings, &self.environment, clause);
        let after = self.resolve(clause);
        let state = match solution {
            Solution::Yes(_) => None,
            Solution::No => Some(State::Failed(MaybeCause::empty())),
            Solution::Maybe(_, doubt) => {
                let variables = variables_in(after);
                if doubt.contains(MaybeCause::UNKNOWN)
                    && (variables.is_empty() || doubt == MaybeCause::UNKNOWN)
                {
                    self.is_tainted |= !variables.is_empty();
                    self.abandon_value(clause);
                    return (None, true);
                } else if !has_open_inputs(after)
                    && doubt.intersects(MaybeCause::OVERFLOW | MaybeCause::CYCLE)
                {
                    Some(State::Failed(doubt))
                } else {
                    Some(State::Stalled(variables, doubt))
                }
            }
        };
        (state, after != clause)
    }

    /// Makes the value of a projection unknown, if it is still open.
    fn abandon_value(&mut self, clause: WhereClause) {
        if let WhereClause::AliasEq(it) = clause
            && is_variable(self.shallow(it.ty))
        {
            self.give_up_on(it.ty);
        }
    }

    pub(crate) fn report_failed(&mut self, Obligation { clause, at, why, state }: Obligation) {
        let clause = self.resolve(clause);
        self.is_tainted = true;
        // A trait that fails takes its associated types with it, and those of its supertraits.
        let is_repeat = matches!(clause, WhereClause::AliasEq(_))
            && self.result.diagnostics.iter().any(|it| {
                matches!(&it.diagnostic, InferenceDiagnostic::Unsatisfied { clause: other @ WhereClause::Implemented(_), .. }
                    if it.at == at && term::subject(other) == term::subject(&clause))
            });
        if !term::has(&clause, TypeFlags::ERRORS) && !is_repeat {
            let fault = match state {
                State::Failed(doubt) | State::Stalled(_, doubt) if !doubt.is_empty() => {
                    InferenceDiagnostic::Overflow { clause, doubt }
                }
                _ => {
                    let (query, _) =
                        self.bindings.canonicalize_query(&self.environment, goals::all([clause]));
                    InferenceDiagnostic::Unsatisfied {
                        clause,
                        blame: blame(&mut self.solver, &query),
                        why,
                    }
                }
            };
            self.fail(at, fault);
        }
        self.abandon_value(clause);
    }

    /// What the obligations ask of the variable `ty`, supertraits included.
    pub(crate) fn demands_on(&self, ty: Ty) -> Vec<WhereClause> {
        let is_about =
            |it: &WhereClause| term::subject(it).is_some_and(|it| self.shallow(it) == ty);
        let direct = self
            .pending
            .iter()
            .map(|it| it.clause)
            .filter(is_about)
            .map(|it| term::unquantified(self.resolve(it)));
        let all = sinopia_rules::elaborate(self.db, direct).into_iter();
        all.map(|it| unbound(*it.skip_binders())).filter(is_about).collect()
    }
}
