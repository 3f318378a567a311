//! A clause part of the way through its body.

use chalk_ir::interner::Interner;
use chalk_ir::{Constraint, DomainGoal, Environment, Goal};
use smallvec::SmallVec;

use super::table::Assumption;
use crate::infer::{InferenceTable, OriginalValues};
use crate::program::Program;
use crate::proof::{TableId, Trail};
use crate::query::MaybeCause;
use crate::terms::Terms;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Claim<I: Interner> {
    Holds(DomainGoal<I>),
    Fails(Goal<I>),
}

/// A subgoal that needs a table.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Literal<I: Interner> {
    pub(super) environment: Environment<I>,
    pub(super) claim: Claim<I>,
}

impl<I: Interner> Literal<I> {
    pub(super) fn resolved<T: Terms<I = I>>(&self, bindings: &InferenceTable<T>) -> Self {
        Literal {
            environment: bindings.resolve_environment(&self.environment),
            claim: match &self.claim {
                Claim::Holds(goal) => Claim::Holds(bindings.resolve_atom(goal)),
                Claim::Fails(goal) => Claim::Fails(bindings.resolve(goal.clone())),
            },
        }
    }
}

/// A constraint, with the environment in which it arose.
type PlacedConstraint<I> = (Environment<I>, Constraint<I>);

/// What the strand's answer takes on if a delayed literal is never asked again.
#[derive(Clone, Copy, Debug)]
pub(super) enum Delay {
    MaybeCause(MaybeCause),
    Assume(Assumption),
}

pub(super) struct Strand<P: Program> {
    pub(super) table: TableId,
    pub(super) bindings: InferenceTable<P::Terms>,
    /// The literals yet to be asked, in the clause's order.
    pub(super) pending: SmallVec<[Literal<P::I>; 3]>,
    /// Literals that were asked without a clear answer, as they stood then. Each is asked again
    /// once its variables have changed.
    pub(super) delayed: Vec<(Literal<P::I>, Delay)>,
    /// Outlives goals whose lifetimes are not known yet.
    pub(super) constraints: Vec<PlacedConstraint<P::I>>,
    pub(super) assumptions: Vec<Assumption>,
    pub(super) doubt: MaybeCause,
    /// How much deeper its subgoals may nest.
    pub(super) room: u32,
    pub(super) trail: Option<Box<Trail<P::I, P::Label>>>,
}

// Derived `Clone` would ask for `P: Clone`.
impl<P: Program> Clone for Strand<P> {
    fn clone(&self) -> Self {
        Strand {
            bindings: self.bindings.clone(),
            pending: self.pending.clone(),
            delayed: self.delayed.clone(),
            constraints: self.constraints.clone(),
            assumptions: self.assumptions.clone(),
            trail: self.trail.clone(),
            ..*self
        }
    }
}

impl<P: Program> Strand<P> {
    /// After an overflow the strand can only fail or be doubtful. Its other literals get a small
    /// allowance in which to fail: with all their room, a clause with two literals that grow
    /// would take time exponential in the depth limit.
    const ROOM_AFTER_OVERFLOW: u32 = 8;

    pub(super) fn delay(&mut self, literal: &Literal<P::I>, delay: Delay) {
        if matches!(delay, Delay::MaybeCause(doubt) if doubt.intersects(MaybeCause::DEPTH | MaybeCause::SIZE))
        {
            self.room = (self.room / 4).min(Self::ROOM_AFTER_OVERFLOW);
        }
        self.delayed.push((literal.resolved(&self.bindings), delay));
    }

    pub(super) fn note_clause(&mut self, label: &P::Label) {
        if let Some(trail) = &mut self.trail {
            trail.clauses.push(label.clone());
        }
    }

    /// Makes the delayed literals that have changed pending again.
    pub(super) fn wake(&mut self) {
        let Strand { delayed, pending, bindings, .. } = self;
        delayed.retain(|(literal, _)| {
            let now = literal.resolved(bindings);
            let unchanged = now == *literal;
            if !unchanged {
                pending.push(now);
            }
            unchanged
        });
    }
}

/// A strand that has asked a literal.
pub(super) struct Caller<P: Program> {
    pub(super) strand: Box<Strand<P>>,
    pub(super) literal: Literal<P::I>,
    pub(super) call: OriginalValues<P::I>,
}

impl<P: Program> Clone for Caller<P> {
    fn clone(&self) -> Self {
        Caller {
            strand: self.strand.clone(),
            literal: self.literal.clone(),
            call: self.call.clone(),
        }
    }
}
