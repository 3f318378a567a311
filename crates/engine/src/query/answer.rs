//! The answers and the solution of a query.

use chalk_ir::interner::Interner;
use chalk_ir::{Constraint, GenericArg};
use smallvec::SmallVec;

use super::CanonicalVarInfos;

bitflags::bitflags! {
    /// Why something is neither proved nor refuted. Empty means certain.
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
    pub struct MaybeCause: u16 {
        /// A subgoal needs more to be known about a variable.
        const FLOUNDERED = 1;
        /// There are several answers.
        const SEVERAL = 1 << 1;
        /// The goal depends on itself in a way that decides nothing.
        const CYCLE = 1 << 2;
        /// The program says that this could go either way.
        const UNDECIDABLE = 1 << 3;
        /// The program is incomplete where the goal needs it.
        const UNKNOWN = 1 << 4;
        /// Subgoals nest deeper than [`Limits::depth`](crate::Limits::depth).
        const DEPTH = 1 << 5;
        /// A type passes [`Limits::type_size`](crate::Limits::type_size) or
        /// [`Limits::type_depth`](crate::Limits::type_depth).
        const SIZE = 1 << 6;
        /// The answers of a subgoal reach [`Limits::answers`](crate::Limits::answers).
        const ANSWERS = 1 << 7;
        /// The search used up [`Limits::fuel`](crate::Limits::fuel).
        const FUEL = 1 << 8;
        /// The program asked the search to stop.
        const CANCELLED = 1 << 9;
    }
}

impl MaybeCause {
    /// The causes that come from a limit.
    pub const OVERFLOW: MaybeCause = MaybeCause::DEPTH
        .union(MaybeCause::SIZE)
        .union(MaybeCause::ANSWERS)
        .union(MaybeCause::FUEL);
}

/// Values for the output variables of a query. They are canonical: the inference variables in
/// them are the answer's own, numbered in order of appearance.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Answer<I: Interner> {
    pub values: SmallVec<[GenericArg<I>; 1]>,
    /// The outlives requirements on lifetimes that are not known yet.
    pub constraints: Vec<Constraint<I>>,
    pub variables: CanonicalVarInfos<I>,
    pub(crate) binds: bool,
}

impl<I: Interner> Answer<I> {
    /// Whether the answer says anything about the query's variables.
    pub fn binds(&self) -> bool {
        self.binds
    }

    /// Whether the answer covers every instance of the query, and so every other answer.
    pub fn is_trivial(&self) -> bool {
        !self.binds && self.constraints.is_empty()
    }
}

/// The answers of a query, merged into one result.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Solution<I: Interner> {
    No,
    /// Exactly this answer holds.
    Yes(Answer<I>),
    /// The query is undecided. Every answer that it may have is an instance of this one.
    Maybe(Answer<I>, MaybeCause),
}

impl<I: Interner> Solution<I> {
    pub fn is_yes(&self) -> bool {
        matches!(self, Solution::Yes(_))
    }

    pub fn is_no(&self) -> bool {
        matches!(self, Solution::No)
    }

    pub fn maybe_cause(&self) -> MaybeCause {
        match self {
            Solution::Maybe(_, cause) => *cause,
            Solution::No | Solution::Yes(_) => MaybeCause::empty(),
        }
    }
}
