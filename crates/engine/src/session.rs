//! The entry points.

use std::ops::ControlFlow;

use crate::basis::Verified;
use crate::machine::{Delivery, Machine, Manner};
use crate::proof::Proof;
use crate::{Answer, Cache, MaybeCause, Program, Query, Solution};

/// Where the search gives up with a [`MaybeCause`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Limits {
    /// Steps for one query. Work on a type with variables costs a step for every few nodes.
    pub fuel: u64,
    /// Nested tables.
    pub depth: u32,
    /// Nodes of the types in one goal or answer, counted as a tree.
    pub type_size: u32,
    /// Nesting of a type.
    pub type_depth: u16,
    /// Answers of one enumerated subgoal.
    pub answers: usize,
}

impl Default for Limits {
    fn default() -> Self {
        Limits { fuel: 400_000, depth: 256, type_size: 1 << 16, type_depth: 256, answers: 1_000 }
    }
}

/// Why [`Session::answers`] returned.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum StopReason {
    /// There are no more answers.
    Exhausted,
    /// The caller had enough.
    Stopped,
    /// The fuel ran out, or the program cancelled the search.
    Interrupted(MaybeCause),
}

type ProofOf<P> = Proof<<P as Program>::I, <P as Program>::Label>;

/// Answers queries about a program that does not change meanwhile.
pub struct Session<'c, P: Program> {
    pub(crate) program: P,
    pub(crate) cache: &'c Cache<P::I, P::Fact>,
    pub(crate) verified: Verified,
    pub(crate) limits: Limits,
}

impl<'c, P: Program> Session<'c, P> {
    pub fn new(program: P, cache: &'c Cache<P::I, P::Fact>, limits: Limits) -> Self {
        Session { program, cache, verified: Verified::new(), limits }
    }

    pub fn program(&self) -> &P {
        &self.program
    }

    /// Searches until it is clear whether `query` has no answer, one, or several.
    pub fn solve(&mut self, query: &Query<P::I>) -> Solution<P::I> {
        // What overflows depends on which tables are there already. So that earlier queries have no
        // say in it, a search that comes near the limit starts again without the cache.
        let shared = Machine::new(self, query, Delivery::Merged, Manner::Shared).roomy_solution();
        shared.unwrap_or_else(|| {
            Machine::new(self, query, Delivery::Merged, Manner::Alone).solution()
        })
    }

    /// [`Session::solve`], with the record of the search. It uses no cached table.
    pub fn prove(&mut self, query: &Query<P::I>) -> (Solution<P::I>, ProofOf<P>) {
        let mut machine = Machine::new(self, query, Delivery::Merged, Manner::Recorded);
        (machine.solution(), machine.into_proof())
    }

    /// Passes the answers of `query` to `each` as they are found. A doubtful answer comes again
    /// if it is proved later. It uses no cached table, since it could not start again.
    pub fn answers(
        &mut self,
        query: &Query<P::I>,
        each: impl FnMut(&Answer<P::I>, MaybeCause) -> ControlFlow<()>,
    ) -> StopReason {
        Machine::new(self, query, Delivery::Each, Manner::Alone).stream(each)
    }
}
