//! The search for the answers of one query.
//!
//! The machine runs [`Task`]s from a stack of its own. A *table* collects the answers of one
//! canonical goal. A *strand* is one clause of a table part of the way through its body.
//!
//! A strand that needs a new table waits for that table's exploration to end, unless the table
//! *enumerates*: then the strand becomes a consumer, and a copy of it runs on with each answer.
//! A strand that needs a table which is still open, because the two lie on a cycle, does not wait.
//! It goes on under an [`Assumption`](table::Assumption), and its answer is conditional. When a
//! strongly connected component has no work left, [`residual`] settles all its assumptions at
//! once. Only then does any of its tables count as finished.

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
use self::table::{State, Status, Table};
pub use self::trace::TRACE_TARGET;
use crate::cache::{Cache, ReadLog, Verified};
use crate::limits::Limits;
use crate::program::Program;
use crate::proof::{self, Proof, TableId};
use crate::query::{Answer, MaybeCause, Query, QueryHash, Solution};
use crate::terms::Terms;

const ROOT: TableId = TableId(0);
const STEPS_BETWEEN_CHECKPOINTS: u64 = 256;

/// How a table passes on its answers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Delivery {
    /// As one, when its exploration is over.
    Merged,
    /// One by one, as they are found.
    Each,
}

/// What a search does besides finding answers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Manner {
    /// It takes tables from the cache, and adds its own.
    Shared,
    /// Nothing.
    Alone,
    /// It keeps a proof, and so has to make every table itself.
    Recorded,
}

/// Why [`Session::answers`](crate::Session::answers) returned.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum StopReason {
    /// There are no more answers.
    Exhausted,
    /// The caller had enough.
    Stopped,
    /// The fuel ran out, or the program cancelled the search.
    Interrupted(MaybeCause),
}

/// What all the searches of one session share.
pub(crate) struct Context<'c, P: Program> {
    pub(crate) program: P,
    pub(crate) cache: &'c Cache<P::I, P::Fact>,
    pub(crate) verified: Verified,
    pub(crate) limits: Limits,
}

enum Task<P: Program> {
    /// Start a strand for the table's next clause.
    NextClause(TableId),
    Run(Box<Strand<P>>),
    /// Give a consumer of the table its next answer, while it has seen fewer than `until`.
    Feed {
        table: TableId,
        consumer: usize,
        until: usize,
    },
    /// The table's exploration is over: complete its component if it leads one, and resume the
    /// strand that waits for it.
    Finish {
        table: TableId,
        caller: Option<Caller<P>>,
        span: trace::Span,
    },
}

/// A table whose [`Task::Finish`] is on the stack.
struct Explorer {
    table: TableId,
    /// The position of that task.
    task: usize,
    /// The oldest open table that this one, or any newer one, depends on.
    oldest: TableId,
}

pub(crate) struct Machine<'s, 'c, P: Program> {
    context: &'s mut Context<'c, P>,
    terms: P::Terms,
    manner: Manner,
    /// The search has come near the depth limit, where the cache could decide whether it overflows.
    is_cramped: bool,
    tables: Vec<Table<P>>,
    /// The latest table for each query.
    index: HashTable<(QueryHash, TableId)>,
    /// The tables that are not finished, oldest first.
    open: Vec<TableId>,
    /// Those of them that have no way back yet.
    leaders: Vec<TableId>,
    explorers: Vec<Explorer>,
    tasks: Vec<Task<P>>,
    reads: ReadLog<P::Fact>,
    steps: u64,
    next_checkpoint: u64,
}

impl<'s, 'c, P: Program> Machine<'s, 'c, P> {
    pub(crate) fn new(
        context: &'s mut Context<'c, P>,
        query: &Query<P::I>,
        delivery: Delivery,
        manner: Manner,
    ) -> Self {
        let depth = context.limits.depth;
        let mut machine = Machine {
            terms: context.program.terms(),
            context,
            manner,
            is_cramped: false,
            tables: Vec::new(),
            index: HashTable::new(),
            open: Vec::new(),
            leaders: Vec::new(),
            explorers: Vec::new(),
            tasks: Vec::new(),
            reads: ReadLog::default(),
            steps: 0,
            next_checkpoint: 0,
        };
        machine.open_table(query.clone(), None, delivery, depth, None);
        machine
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

    /// Runs one task. Breaks when there is none, or with the doubt that stops the search.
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

    /// The solution, unless the search comes near the depth limit.
    pub(crate) fn roomy_solution(&mut self) -> Option<Solution<P::I>> {
        loop {
            match self.step() {
                _ if self.is_cramped => return None,
                ControlFlow::Break(doubt) => return Some(self.root_solution(doubt)),
                ControlFlow::Continue(()) => {}
            }
        }
    }

    pub(crate) fn solution(&mut self) -> Solution<P::I> {
        loop {
            if let ControlFlow::Break(doubt) = self.step() {
                return self.root_solution(doubt);
            }
        }
    }

    fn root_solution(&self, interruption: Option<MaybeCause>) -> Solution<P::I> {
        let root = self.table(ROOT);
        match &root.state {
            State::Finished(table) => match table.answers.first() {
                None => Solution::No,
                Some((answer, doubt)) if doubt.is_empty() => Solution::Yes(answer.clone()),
                Some((answer, doubt)) => Solution::Maybe(answer.clone(), *doubt),
            },
            _ => {
                let doubt = interruption.expect("the root is finished when no task is left");
                Solution::Maybe(root.query.trivial_answer(self.interner()), doubt)
            }
        }
    }

    pub(crate) fn stream(
        &mut self,
        mut each: impl FnMut(&Answer<P::I>, MaybeCause) -> ControlFlow<()>,
    ) -> StopReason {
        let mut seen = 0;
        loop {
            let progress = self.step();
            let root = self.table(ROOT);
            for &(n, status) in &root.news[seen..] {
                if let Status::Derived(doubt) = status
                    && each(&root.entries[n].answer, doubt).is_break()
                {
                    return StopReason::Stopped;
                }
            }
            seen = root.news.len();
            if let ControlFlow::Break(doubt) = progress {
                return doubt.map_or(StopReason::Exhausted, StopReason::Interrupted);
            }
        }
    }

    pub(crate) fn into_proof(mut self) -> Proof<P::I, P::Label> {
        let tables = self.tables.drain(..).map(|table| proof::Table {
            query: table.query,
            attempts: table.attempts,
            answers: match table.state {
                State::Finished(it) => Some(it.answers.to_vec()),
                _ => None,
            },
        });
        Proof { tables: tables.collect() }
    }
}

impl<P: Program> Drop for Machine<'_, '_, P> {
    /// Tasks hold entered spans, which must close innermost first.
    fn drop(&mut self) {
        while self.tasks.pop().is_some() {}
    }
}
