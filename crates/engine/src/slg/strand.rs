//! Strands: clauses that are part of the way through their bodies.

use chalk_ir::interner::Interner;
use chalk_ir::{Constraint, DomainGoal, Environment, Goal};
use smallvec::SmallVec;

use super::table::DelayedLiteral;
use crate::infer::{InferenceTable, OriginalValues};
use crate::program::Program;
use crate::proof::{PartialAttempt, TableId};
use crate::query::MaybeCause;
use crate::terms::Terms;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Subgoal<I: Interner> {
    Positive(DomainGoal<I>),
    Negative(Goal<I>),
}

/// A subgoal that needs a table, with its environment.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Literal<I: Interner> {
    pub(super) environment: Environment<I>,
    pub(super) subgoal: Subgoal<I>,
}

impl<I: Interner> Literal<I> {
    pub(super) fn resolved<T: Terms<I = I>>(&self, infer: &InferenceTable<T>) -> Self {
        Literal {
            environment: infer.resolve_environment(&self.environment),
            subgoal: match &self.subgoal {
                Subgoal::Positive(goal) => Subgoal::Positive(infer.resolve_atom(goal)),
                Subgoal::Negative(goal) => Subgoal::Negative(infer.resolve(goal.clone())),
            },
        }
    }
}

/// A constraint, with the environment in which it arose.
type ConstraintInEnvironment<I> = (Environment<I>, Constraint<I>);

/// Why a literal is stalled. If the literal is never called again, the strand's answer inherits
/// this.
#[derive(Clone, Copy, Debug)]
pub(super) enum Stall {
    /// The literal was ambiguous, floundered or overflowed.
    Ambiguous(MaybeCause),
    /// The literal's table was incomplete.
    Delayed(DelayedLiteral),
}

pub(super) struct Strand<P: Program> {
    pub(super) table: TableId,
    pub(super) infer: InferenceTable<P::Terms>,
    /// The literals that have not been called yet, in the clause's order.
    pub(super) pending: SmallVec<[Literal<P::I>; 3]>,
    /// The literals that were called without a definite result, as they were at that time. Each is
    /// called again if one of its variables is bound.
    pub(super) stalled: Vec<(Literal<P::I>, Stall)>,
    /// Outlives goals whose lifetimes are not known yet.
    pub(super) constraints: Vec<ConstraintInEnvironment<P::I>>,
    /// The conditional answers that the strand has used.
    pub(super) delayed_literals: Vec<DelayedLiteral>,
    pub(super) maybe_cause: MaybeCause,
    /// How much deeper its subgoals may nest.
    pub(super) available_depth: u32,
    /// `None` unless the search records a proof.
    pub(super) attempt: Option<Box<PartialAttempt<P::I, P::Label>>>,
}

// Derived `Clone` would ask for `P: Clone`.
impl<P: Program> Clone for Strand<P> {
    fn clone(&self) -> Self {
        Strand {
            infer: self.infer.clone(),
            pending: self.pending.clone(),
            stalled: self.stalled.clone(),
            constraints: self.constraints.clone(),
            delayed_literals: self.delayed_literals.clone(),
            attempt: self.attempt.clone(),
            ..*self
        }
    }
}

impl<P: Program> Strand<P> {
    /// After an overflow, the strand can only fail or be ambiguous. Its other literals get at most
    /// this depth in which to fail. With the full depth, a clause with two growing literals would
    /// take time exponential in the depth limit.
    const DEPTH_AFTER_OVERFLOW: u32 = 8;

    pub(super) fn stall(&mut self, literal: &Literal<P::I>, stall: Stall) {
        if let Stall::Ambiguous(cause) = stall
            && cause.intersects(MaybeCause::DEPTH | MaybeCause::SIZE)
        {
            self.available_depth = (self.available_depth / 4).min(Self::DEPTH_AFTER_OVERFLOW);
        }
        self.stalled.push((literal.resolved(&self.infer), stall));
    }

    pub(super) fn record_clause(&mut self, label: &P::Label) {
        if let Some(attempt) = &mut self.attempt {
            attempt.clauses.push(label.clone());
        }
    }

    /// Moves back to `pending` each stalled literal that has had a variable bound since it stalled.
    pub(super) fn wake(&mut self) {
        let Strand { stalled, pending, infer, .. } = self;
        stalled.retain(|(literal, _)| {
            let now = literal.resolved(infer);
            let unchanged = now == *literal;
            if !unchanged {
                pending.push(now);
            }
            unchanged
        });
    }
}

/// A strand that is suspended on a literal.
pub(super) struct Caller<P: Program> {
    pub(super) strand: Box<Strand<P>>,
    pub(super) literal: Literal<P::I>,
    pub(super) original_values: OriginalValues<P::I>,
}

impl<P: Program> Clone for Caller<P> {
    fn clone(&self) -> Self {
        Caller {
            strand: self.strand.clone(),
            literal: self.literal.clone(),
            original_values: self.original_values.clone(),
        }
    }
}
