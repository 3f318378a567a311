//! The SLG search for the answers of one query.
//!
//! A *table* collects the answers of one canonical goal. A *strand* is one clause of a table, part
//! of the way through its body. The [`Forest`] holds the tables of a search, and runs [`Task`]s
//! from a stack of its own, so that a deep proof does not use the thread's stack.
//!
//! A strand that calls a new table waits until that table has been explored. If the table
//! [streams](AnswerMode::Streamed) its answers, the strand becomes a *consumer* instead, and a copy
//! of it continues with each answer.
//!
//! A strand that calls an incomplete table lies on a cycle, and cannot wait. It continues with a
//! [`DelayedLiteral`](table::DelayedLiteral), and its answer is *conditional*. When a strongly
//! connected component of tables has no work left, all its delayed literals are decided together.
//! Only then are its tables *complete*.
//!
//! - [`table`] and [`strand`] define the data.
//! - [`expand`] creates a table for a goal, and a strand for a clause.
//! - [`select`] chooses a strand's next literal, and [`regions`] handles its outlives goals.
//! - [`call`] finds the table of that literal, and resumes the strand with the result.
//! - [`conclude`] ends a strand, and adds its answer to its table.
//! - [`complete`] finds the components, and [`residual`] decides their delayed literals.
//! - [`trace`] reports the steps.

mod call;
mod complete;
mod conclude;
mod expand;
mod regions;
mod residual;
mod select;
mod strand;
mod table;
mod trace;

use std::ops::ControlFlow;

use hashbrown::HashTable;

use self::strand::{Caller, Strand};
use self::table::{AnswerStatus, State, Table};
pub use self::trace::TRACE_TARGET;
use crate::cache::{Cache, ReadLog, VerifiedLogs};
use crate::limits::Limits;
use crate::program::Program;
use crate::proof::{self, Proof, TableId};
use crate::query::{Answer, MaybeCause, Query, QueryHash, Solution};
use crate::terms::Terms;

const ROOT: TableId = TableId(0);
const STEPS_BETWEEN_CHECKPOINTS: u64 = 256;

/// How a table returns its answers to its callers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum AnswerMode {
    /// Merged into one, once the table has been explored.
    Merged,
    /// One by one, as they are found.
    Streamed,
}

/// Whether a search uses the cache, and whether it records a proof.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum CachePolicy {
    /// Reads tables from the cache, and adds its own.
    Shared,
    /// Bypasses the cache and records no proof.
    Bypass,
    /// Records a proof. It bypasses the cache, because a cached table has no record of its
    /// attempts.
    BypassAndRecordProof,
}

/// Why [`Session::answers`](crate::Session::answers) returned.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum StopReason {
    /// There are no more answers.
    Exhausted,
    /// The caller's callback stopped the search.
    Stopped,
    /// The fuel ran out, or the program cancelled the search.
    Interrupted(MaybeCause),
}

/// What all the searches of one session share.
pub(crate) struct Context<'c, P: Program> {
    pub(crate) program: P,
    pub(crate) cache: &'c Cache<P::I, P::Fact>,
    pub(crate) verified: VerifiedLogs,
    pub(crate) limits: Limits,
}

enum Task<P: Program> {
    /// Start a strand for the table's next clause.
    NextClause(TableId),
    /// Run a strand until it ends or has to wait.
    Run(Box<Strand<P>>),
    /// Resume a consumer of the table with its next answer, if it has seen fewer than `until`.
    Feed { table: TableId, consumer: usize, until: usize },
    /// The table has been explored. Complete its component if it is the leader, and resume the
    /// strand that waits for it.
    Finish { table: TableId, caller: Option<Caller<P>>, span: trace::Span },
}

/// A table that is being explored, so that its [`Task::Finish`] is in [`Forest::tasks`].
struct StackEntry {
    table: TableId,
    /// The position of that task.
    task: usize,
    /// The oldest incomplete table that this table, or any newer one, depends on, as in Tarjan's
    /// algorithm.
    lowlink: TableId,
}

/// The state of the search for one query.
pub(crate) struct Forest<'s, 'c, P: Program> {
    context: &'s mut Context<'c, P>,
    terms: P::Terms,
    cache_policy: CachePolicy,
    /// Whether the search has come so near the depth limit that cached tables could decide whether
    /// it overflows.
    is_near_depth_limit: bool,
    tables: Vec<Table<P>>,
    /// The latest table for each query.
    index: HashTable<(QueryHash, TableId)>,
    /// The completion stack: the incomplete tables, oldest first.
    incomplete: Vec<TableId>,
    /// The incomplete tables that have no back edge yet. Each is the oldest table of its component
    /// so far.
    leaders: Vec<TableId>,
    /// The tables that are being explored, outermost first.
    stack: Vec<StackEntry>,
    tasks: Vec<Task<P>>,
    reads: ReadLog<P::Fact>,
    steps: u64,
    next_checkpoint: u64,
}

impl<'s, 'c, P: Program> Forest<'s, 'c, P> {
    pub(crate) fn new(
        context: &'s mut Context<'c, P>,
        query: &Query<P::I>,
        answer_mode: AnswerMode,
        cache_policy: CachePolicy,
    ) -> Self {
        let depth = context.limits.depth;
        let mut forest = Forest {
            terms: context.program.terms(),
            context,
            cache_policy,
            is_near_depth_limit: false,
            tables: Vec::new(),
            index: HashTable::new(),
            incomplete: Vec::new(),
            leaders: Vec::new(),
            stack: Vec::new(),
            tasks: Vec::new(),
            reads: ReadLog::default(),
            steps: 0,
            next_checkpoint: 0,
        };
        forest.push_table(query.clone(), None, answer_mode, depth, None);
        forest
    }

    fn interner(&self) -> P::I {
        self.terms.interner()
    }

    fn table(&self, id: TableId) -> &Table<P> {
        &self.tables[id.0]
    }

    fn table_mut(&mut self, id: TableId) -> &mut Table<P> {
        &mut self.tables[id.0]
    }

    /// Runs one task. Breaks with `None` if no task is left, or with the cause that interrupts the
    /// search.
    fn step(&mut self) -> ControlFlow<Option<MaybeCause>> {
        if self.steps >= self.next_checkpoint {
            self.next_checkpoint = self.steps + STEPS_BETWEEN_CHECKPOINTS;
            if self.context.program.checkpoint().is_break() {
                return ControlFlow::Break(Some(MaybeCause::CANCELLED));
            }
        }
        if self.steps > self.context.limits.fuel {
            trace::out_of_fuel();
            return ControlFlow::Break(Some(MaybeCause::FUEL));
        }
        self.steps += 1;
        match self.tasks.pop() {
            None => return ControlFlow::Break(None),
            Some(Task::NextClause(table)) => self.next_clause(table),
            Some(Task::Run(strand)) => self.run(strand),
            Some(Task::Feed { table, consumer, until }) => self.feed(table, consumer, until),
            Some(Task::Finish { table, caller, span }) => self.finish(table, caller, span),
        }
        ControlFlow::Continue(())
    }

    /// Like [`Forest::solve`], but returns `None` if the search comes near the depth limit.
    pub(crate) fn solve_unless_near_depth_limit(&mut self) -> Option<Solution<P::I>> {
        loop {
            match self.step() {
                _ if self.is_near_depth_limit => return None,
                ControlFlow::Break(cause) => return Some(self.root_solution(cause)),
                ControlFlow::Continue(()) => {}
            }
        }
    }

    pub(crate) fn solve(&mut self) -> Solution<P::I> {
        loop {
            if let ControlFlow::Break(cause) = self.step() {
                return self.root_solution(cause);
            }
        }
    }

    fn root_solution(&self, interruption: Option<MaybeCause>) -> Solution<P::I> {
        let root = self.table(ROOT);
        match &root.state {
            State::Complete(table) => match table.answers.first() {
                None => Solution::No,
                Some((answer, cause)) if cause.is_empty() => Solution::Yes(answer.clone()),
                Some((answer, cause)) => Solution::Maybe(answer.clone(), *cause),
            },
            _ => {
                let cause = interruption.expect("the root is complete when no task is left");
                Solution::Maybe(root.query.trivial_answer(self.interner()), cause)
            }
        }
    }

    /// Passes each unconditional answer of the root table to `each`, as it is found.
    pub(crate) fn stream(
        &mut self,
        mut each: impl FnMut(&Answer<P::I>, MaybeCause) -> ControlFlow<()>,
    ) -> StopReason {
        let mut seen = 0;
        loop {
            let progress = self.step();
            let root = self.table(ROOT);
            for &(n, status) in &root.answer_log[seen..] {
                if let AnswerStatus::Unconditional(cause) = status
                    && each(&root.entries[n].answer, cause).is_break()
                {
                    return StopReason::Stopped;
                }
            }
            seen = root.answer_log.len();
            if let ControlFlow::Break(cause) = progress {
                return cause.map_or(StopReason::Exhausted, StopReason::Interrupted);
            }
        }
    }

    pub(crate) fn into_proof(mut self) -> Proof<P::I, P::Label> {
        let tables = self.tables.drain(..).map(|table| proof::Table {
            query: table.query,
            attempts: table.attempts,
            answers: match table.state {
                State::Complete(complete) => Some(complete.answers.to_vec()),
                _ => None,
            },
        });
        Proof { tables: tables.collect() }
    }
}

impl<P: Program> Drop for Forest<'_, '_, P> {
    /// Tasks hold entered spans, which must close innermost first.
    fn drop(&mut self) {
        while self.tasks.pop().is_some() {}
    }
}
