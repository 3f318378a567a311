//! The entry points for solving a query.

use std::ops::ControlFlow;

use crate::cache::{Cache, VerifiedLogs};
use crate::limits::Limits;
use crate::program::Program;
use crate::proof::Proof;
use crate::query::{Answer, MaybeCause, Query, Solution};
use crate::slg::{AnswerMode, CachePolicy, Context, Forest, StopReason};

type ProofOf<P> = Proof<<P as Program>::I, <P as Program>::Label>;

/// Answers queries about a program, which must not change while the session lives.
pub struct Session<'c, P: Program> {
    context: Context<'c, P>,
}

impl<'c, P: Program> Session<'c, P> {
    pub fn new(program: P, cache: &'c Cache<P::I, P::Fact>, limits: Limits) -> Self {
        Session { context: Context { program, cache, verified: VerifiedLogs::new(), limits } }
    }

    pub fn program(&self) -> &P {
        &self.context.program
    }

    /// Searches until it is clear whether `query` has no answer, one, or several.
    pub fn solve(&mut self, query: &Query<P::I>) -> Solution<P::I> {
        // A cached table costs no depth, so whether a goal overflows could depend on earlier
        // queries. To prevent that, a search that comes near the depth limit starts again without
        // the cache.
        let shared = Forest::new(&mut self.context, query, AnswerMode::Merged, CachePolicy::Shared)
            .solve_unless_near_depth_limit();
        shared.unwrap_or_else(|| {
            Forest::new(&mut self.context, query, AnswerMode::Merged, CachePolicy::Bypass).solve()
        })
    }

    /// Like [`Session::solve`], and also returns a record of the search. It bypasses the cache.
    pub fn prove(&mut self, query: &Query<P::I>) -> (Solution<P::I>, ProofOf<P>) {
        let mut forest = Forest::new(
            &mut self.context,
            query,
            AnswerMode::Merged,
            CachePolicy::BypassAndRecordProof,
        );
        (forest.solve(), forest.into_proof())
    }

    /// Passes the answers of `query` to `each` as they are found. An ambiguous answer is passed
    /// again if it is proved later.
    ///
    /// It bypasses the cache, because it cannot start again near the depth limit as
    /// [`Session::solve`] does: `each` would already have seen some answers.
    pub fn answers(
        &mut self,
        query: &Query<P::I>,
        each: impl FnMut(&Answer<P::I>, MaybeCause) -> ControlFlow<()>,
    ) -> StopReason {
        Forest::new(&mut self.context, query, AnswerMode::Streamed, CachePolicy::Bypass)
            .stream(each)
    }
}
