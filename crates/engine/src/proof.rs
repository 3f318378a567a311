//! The record of a search: every table, and every attempt to answer it.
//!
//! Tables refer to each other by index, so a sub-proof that is used twice is stored once.

use std::sync::Arc;

use chalk_ir::DomainGoal;
use chalk_ir::interner::Interner;

use crate::query::{Answer, MaybeCause, Query};

/// The position of a table in [`Proof::tables`].
/// One canonical goal, and the attempts to prove it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct TableId(pub usize);

/// Everything that the engine tried for one query.
#[derive(Debug)]
pub struct Proof<I: Interner, L> {
    /// The first table is the root: the table of the query itself.
    pub tables: Vec<Table<I, L>>,
}

#[derive(Debug)]
pub struct Table<I: Interner, L> {
    pub query: Arc<Query<I>>,
    pub attempts: Vec<Attempt<I, L>>,
    /// `None` if the search did not need to complete the table.
    pub answers: Option<Vec<(Answer<I>, MaybeCause)>>,
}

/// One strand's run through a clause, to its end or its failure.
#[derive(Debug)]
pub struct Attempt<I: Interner, L> {
    /// The clause, then the clauses that were inlined into it. A formula has no clause of its own.
    pub clauses: Vec<L>,
    /// The subgoals, in the order in which they were called.
    pub premises: Vec<Premise>,
    /// The last premise as the clause stated it. Its table may have a more general goal: it
    /// computes the value of an alias, and does not compare it with the expected type.
    pub wanted: Option<DomainGoal<I>>,
    pub outcome: Outcome<I>,
}

/// A positive or a negated subgoal.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Premise {
    Holds(TableId),
    Fails(TableId),
}

/// How an [`Attempt`] ended.
#[derive(Debug, PartialEq, Eq)]
pub enum Outcome<I: Interner> {
    /// Two terms did not unify. If the attempt has no premise, they were the goal and the clause's
    /// head.
    Mismatch,
    /// The last premise is false.
    Refuted,
    /// The answer follows from the premises. Those on a cycle may still turn out false.
    Derived(Answer<I>, MaybeCause),
}

/// The part of an [`Attempt`] that a strand records as it runs.
#[derive(Clone, Debug)]
pub(crate) struct PartialAttempt<I: Interner, L> {
    pub(crate) clauses: Vec<L>,
    pub(crate) premises: Vec<Premise>,
    pub(crate) wanted: Option<DomainGoal<I>>,
}

impl<I: Interner, L> Default for PartialAttempt<I, L> {
    fn default() -> Self {
        PartialAttempt { clauses: Vec::new(), premises: Vec::new(), wanted: None }
    }
}
