//! The record of a search: every table, and every attempt to answer it.
//!
//! Tables refer to each other by index, so a sub-proof that is used twice is stored once.

use std::sync::Arc;

use chalk_ir::DomainGoal;
use chalk_ir::interner::Interner;

use crate::query::{Answer, MaybeCause, Query};

/// The position of a table in [`Proof::tables`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct TableId(pub usize);

/// All that the engine tried for one query.
#[derive(Debug)]
pub struct Proof<I: Interner, L> {
    /// The first is the query's own.
    pub tables: Vec<Table<I, L>>,
}

#[derive(Debug)]
pub struct Table<I: Interner, L> {
    pub query: Arc<Query<I>>,
    pub attempts: Vec<Attempt<I, L>>,
    /// `None` if the search did not need to finish the table.
    pub answers: Option<Vec<(Answer<I>, MaybeCause)>>,
}

/// One way through one clause.
#[derive(Debug)]
pub struct Attempt<I: Interner, L> {
    /// The clause, then the definitions that were resolved in place. A formula has no clause.
    pub clauses: Vec<L>,
    /// The subgoals, in the order in which they were asked.
    pub premises: Vec<Premise>,
    /// The last premise as it was wanted. Its table may ask less: for the value of an alias, and
    /// not whether that is the wanted one.
    pub wanted: Option<DomainGoal<I>>,
    pub outcome: Outcome<I>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Premise {
    Holds(TableId),
    Fails(TableId),
}

#[derive(Debug, PartialEq, Eq)]
pub enum Outcome<I: Interner> {
    /// Two terms did not unify: in the head, if there is no premise.
    Mismatch,
    /// The last premise is false.
    Refuted,
    /// The answer follows from the premises. Those on a cycle may still turn out false.
    Derived(Answer<I>, MaybeCause),
}

/// The part of an [`Attempt`] that a strand gathers on its way.
#[derive(Clone, Debug)]
pub(crate) struct Trail<I: Interner, L> {
    pub(crate) clauses: Vec<L>,
    pub(crate) premises: Vec<Premise>,
    pub(crate) wanted: Option<DomainGoal<I>>,
}

impl<I: Interner, L> Default for Trail<I, L> {
    fn default() -> Self {
        Trail { clauses: Vec::new(), premises: Vec::new(), wanted: None }
    }
}
