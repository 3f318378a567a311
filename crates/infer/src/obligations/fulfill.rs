//! The pending obligations, and the loop that asks the solver about them.

use sinopia_engine::MaybeCause;
use sinopia_engine::terms::TypeFlags;
use sinopia_ir::{
    Environment, GenericArg, GenericArgData, Ir, QuantifiedWhereClause, Solution, WhereClause, term,
};
use sinopia_rules::Solver;

use super::{Obligation, ObligationCause};
use crate::table::{InferCtxt, InferResult, TypeError};
use crate::ty_util::{is_ty_var, variables_in};

/// The obligations that are neither proved nor reported yet, oldest first.
pub(crate) struct FulfillmentCtxt<L> {
    pending: Vec<PendingObligation<L>>,
}

/// A position among the pending obligations. Those that are registered later come after it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct ObligationMark(usize);

pub(crate) struct FulfillmentError<L> {
    pub(crate) obligation: Obligation<L>,
    pub(crate) code: FulfillmentErrorCode,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum FulfillmentErrorCode {
    Unsatisfied,
    /// The solver reached a limit or found a cycle.
    Overflow(MaybeCause),
}

struct PendingObligation<L> {
    obligation: Obligation<L>,
    /// The `for<'a>` bound that the obligation is an instance of, if any.
    higher_ranked: Option<QuantifiedWhereClause>,
    state: State,
}

#[derive(Debug, PartialEq, Eq)]
enum State {
    New,
    /// It is ambiguous, and asking again is of no use until one of these variables is bound.
    Stalled(Vec<GenericArg>, MaybeCause),
    /// It has an error that has not been collected yet.
    Failed(FulfillmentErrorCode),
}

impl<L: Copy> FulfillmentCtxt<L> {
    /// The position of the next obligation to be registered.
    pub(crate) fn mark(&self) -> ObligationMark {
        ObligationMark(self.pending.len())
    }

    /// The clauses of the pending obligations, not resolved.
    pub(crate) fn clauses(&self) -> impl Iterator<Item = WhereClause> {
        self.pending.iter().map(|it| it.obligation.clause)
    }

    /// The clauses of the pending obligations, each with the `for<'a>` bound that it came from.
    pub(super) fn clauses_with_binders(
        &self,
    ) -> impl Iterator<Item = (WhereClause, Option<QuantifiedWhereClause>)> {
        self.pending.iter().map(|it| (it.obligation.clause, it.higher_ranked))
    }

    /// Records that the newest obligation is an instance of `bound`.
    pub(crate) fn set_higher_ranked(&mut self, bound: QuantifiedWhereClause) {
        self.pending.last_mut().into_iter().for_each(|it| it.higher_ranked = Some(bound));
    }

    /// The clause of the first obligation after `mark` that has failed, not resolved.
    pub(crate) fn first_failure_since(&self, mark: ObligationMark) -> Option<WhereClause> {
        let failed = self.pending[mark.0..].iter().find(|it| matches!(it.state, State::Failed(_)));
        failed.map(|it| it.obligation.clause)
    }

    /// Gives `cause` to each obligation after `mark` whose clause passes `filter`.
    pub(crate) fn set_cause_since(
        &mut self,
        mark: ObligationMark,
        cause: ObligationCause,
        filter: impl Fn(&WhereClause) -> bool,
    ) {
        let recent = self.pending.iter_mut().skip(mark.0).map(|it| &mut it.obligation);
        recent.filter(|it| filter(&it.clause)).for_each(|it| it.cause = cause);
    }

    /// Removes the first obligation that is stalled on an overflow or a cycle. Once inference is
    /// over, no variable will be bound that could end the overflow, so it is an error.
    pub(crate) fn take_stalled_overflow(&mut self) -> Option<FulfillmentError<L>> {
        let overflow = |pending: &PendingObligation<L>| match pending.state {
            State::Stalled(_, cause)
                if is_overflow(cause) && !cause.intersects(MaybeCause::UNKNOWN) =>
            {
                Some(FulfillmentErrorCode::Overflow(cause))
            }
            _ => None,
        };
        let (index, code) =
            self.pending.iter().enumerate().find_map(|(n, it)| Some((n, overflow(it)?)))?;
        Some(FulfillmentError { obligation: self.pending.remove(index).obligation, code })
    }

    /// Removes all obligations, and returns those that are stalled on a variable and do not depend
    /// on anything unknown.
    pub(crate) fn take_ambiguities(&mut self) -> Vec<Obligation<L>> {
        let is_ambiguous = |pending: &PendingObligation<L>| match &pending.state {
            State::Stalled(on, cause) => !on.is_empty() && !cause.contains(MaybeCause::UNKNOWN),
            State::New | State::Failed(_) => false,
        };
        self.pending.drain(..).filter(is_ambiguous).map(|it| it.obligation).collect()
    }

    pub(super) fn new() -> Self {
        FulfillmentCtxt { pending: Vec::new() }
    }

    pub(super) fn register(&mut self, obligation: Obligation<L>) {
        self.pending.push(PendingObligation { obligation, higher_ranked: None, state: State::New });
    }

    pub(super) fn rollback_to(&mut self, mark: ObligationMark) {
        self.pending.truncate(mark.0);
    }

    /// Asks the solver about the obligations after `mark`, until a pass over them binds no
    /// variable. Those that are proved are removed, and those that fail stay.
    pub(super) fn select_since(
        &mut self,
        mark: ObligationMark,
        infcx: &mut InferCtxt<'_>,
        solver: &mut Solver<'_>,
        environment: &Environment,
    ) -> InferResult {
        let mut obligations = self.pending.split_off(mark.0);
        let mut is_stuck = false;
        while !std::mem::replace(&mut is_stuck, true) {
            obligations.retain_mut(|pending| {
                if !needs_processing(infcx, &pending.state) {
                    return true;
                }
                let (state, has_bound) =
                    process(infcx, solver, environment, pending.obligation.clause);
                is_stuck &= !has_bound;
                state.map(|state| pending.state = state).is_some()
            });
        }
        let has_failed = obligations
            .iter()
            .any(|it| it.state == State::Failed(FulfillmentErrorCode::Unsatisfied));
        self.pending.extend(obligations);
        if has_failed { Err(TypeError) } else { Ok(()) }
    }

    /// The same for all obligations, except that those that fail are removed and returned.
    pub(super) fn select_where_possible(
        &mut self,
        infcx: &mut InferCtxt<'_>,
        solver: &mut Solver<'_>,
        environment: &Environment,
    ) -> Vec<FulfillmentError<L>> {
        let _ = self.select_since(ObligationMark(0), infcx, solver, environment);
        let mut errors = Vec::new();
        self.pending.retain(|pending| {
            let State::Failed(code) = pending.state else { return true };
            errors.push(FulfillmentError { obligation: pending.obligation, code });
            false
        });
        errors
    }
}

fn needs_processing(infcx: &InferCtxt<'_>, state: &State) -> bool {
    match state {
        State::New => true,
        State::Failed(_) => false,
        State::Stalled(on, _) => on.iter().any(|variable| match variable.data(Ir) {
            GenericArgData::Ty(ty) => infcx.shallow_resolve(*ty) != *ty,
            GenericArgData::Const(constant) => infcx.shallow_resolve_const(constant) != *constant,
            GenericArgData::Lifetime(_) => false,
        }),
    }
}

/// Asks the solver about `clause`. Returns the new state of its obligation, or `None` if that is no
/// longer pending, and whether a variable may have been bound.
fn process(
    infcx: &mut InferCtxt<'_>,
    solver: &mut Solver<'_>,
    environment: &Environment,
    clause: WhereClause,
) -> (Option<State>, bool) {
    let clause = infcx.resolve(clause);
    // Inference never guesses `Self` from the impls.
    if let Some(subject) = term::self_ty_of(&clause).filter(|it| is_ty_var(*it)) {
        return (Some(State::Stalled(vec![term::arg(subject)], MaybeCause::FLOUNDERED)), false);
    }
    let solution = match has_unresolved_inputs(clause) {
        true => solver.solve_in(infcx.table_mut(), environment, clause),
        false => solver.solve_for_outputs(infcx.table_mut(), environment, clause),
    };
    let after = infcx.resolve(clause);
    let state = match solution {
        Solution::Yes(_) => None,
        Solution::No => Some(State::Failed(FulfillmentErrorCode::Unsatisfied)),
        Solution::Maybe(_, cause) => {
            let variables = variables_in(after);
            if cause.contains(MaybeCause::UNKNOWN)
                && (variables.is_empty() || cause == MaybeCause::UNKNOWN)
            {
                // The answer depends on something unknown, so binding more variables cannot help.
                if !variables.is_empty() {
                    infcx.set_tainted();
                }
                abandon_projection(infcx, clause);
                return (None, true);
            } else if !has_unresolved_inputs(after) && is_overflow(cause) {
                Some(State::Failed(FulfillmentErrorCode::Overflow(cause)))
            } else {
                Some(State::Stalled(variables, cause))
            }
        }
    };
    (state, after != clause)
}

/// If `clause` equates a projection with a variable that has no value yet, makes that unknown.
pub(crate) fn abandon_projection(infcx: &mut InferCtxt<'_>, clause: WhereClause) {
    if let WhereClause::AliasEq(equality) = clause
        && is_ty_var(infcx.shallow_resolve(equality.ty))
    {
        infcx.bind_to_unknown(equality.ty);
    }
}

fn is_overflow(cause: MaybeCause) -> bool {
    cause.intersects(MaybeCause::OVERFLOW | MaybeCause::CYCLE)
}

/// Whether `clause` has variables. The value of a projection is an output, and does not count.
fn has_unresolved_inputs(clause: WhereClause) -> bool {
    match clause {
        WhereClause::AliasEq(equality) => term::has(&equality.alias, TypeFlags::VARIABLES),
        other => term::has(&other, TypeFlags::VARIABLES),
    }
}
