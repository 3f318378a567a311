//! The entry points.

use std::ops::ControlFlow;

use crate::cache::{Cache, Verified};
use crate::limits::Limits;
use crate::program::Program;
use crate::proof::Proof;
use crate::query::{Answer, MaybeCause, Query, Solution};
use crate::slg::{Context, Delivery, Machine, Manner, StopReason};

type ProofOf<P> = Proof<<P as Program>::I, <P as Program>::Label>;

/// Answers queries about a program that does not change meanwhile.
pub struct Session<'c, P: Program> {
    context: Context<'c, P>,
}

impl<'c, P: Program> Session<'c, P> {
    pub fn new(program: P, cache: &'c Cache<P::I, P::Fact>, limits: Limits) -> Self {
        Session { context: Context { program, cache, verified: Verified::new(), limits } }
    }

    pub fn program(&self) -> &P {
        &self.context.program
    }

    /// Searches until it is clear whether `query` has no answer, one, or several.
    pub fn solve(&mut self, query: &Query<P::I>) -> Solution<P::I> {
        // What overflows depends on which tables are there already. So that earlier queries have no
        // say in it, a search that comes near the limit starts again without the cache.
        let shared = Machine::new(&mut self.context, query, Delivery::Merged, Manner::Shared)
            .roomy_solution();
        shared.unwrap_or_else(|| {
            Machine::new(&mut self.context, query, Delivery::Merged, Manner::Alone).solution()
        })
    }

    /// [`Session::solve`], with the record of the search. It uses no cached table.
    pub fn prove(&mut self, query: &Query<P::I>) -> (Solution<P::I>, ProofOf<P>) {
        let mut machine =
            Machine::new(&mut self.context, query, Delivery::Merged, Manner::Recorded);
        (machine.solution(), machine.into_proof())
    }

    /// Passes the answers of `query` to `each` as they are found. A doubtful answer comes again
    /// if it is proved later. It uses no cached table, since it could not start again.
    pub fn answers(
        &mut self,
        query: &Query<P::I>,
        each: impl FnMut(&Answer<P::I>, MaybeCause) -> ControlFlow<()>,
    ) -> StopReason {
        Machine::new(&mut self.context, query, Delivery::Each, Manner::Alone).stream(each)
    }
}
