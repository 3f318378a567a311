//! Tables, and their conditional and unconditional answers.

use std::sync::Arc;

use chalk_ir::interner::Interner;
use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::AnswerMode;
use super::strand::Caller;
use crate::cache::CompleteTable;
use crate::program::{Candidate, CycleKind, Program, Tier};
use crate::proof::{Attempt, TableId};
use crate::query::{Answer, MaybeCause, Query, QueryHash};

/// A literal that a strand assumed to be true, because its table was still incomplete.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum DelayedLiteral {
    /// The table's entry at this position holds.
    Entry(TableId, usize),
    /// The table's goal holds, for all values of its variables.
    Positive(TableId),
    /// The table has no answer.
    Negative(TableId),
}

/// One derivation of a conditional answer. It counts if all its delayed literals turn out true.
#[derive(Debug)]
pub(super) struct DelayList {
    pub(super) literals: Vec<DelayedLiteral>,
    pub(super) maybe_cause: MaybeCause,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum AnswerStatus {
    /// Every derivation so far has delayed literals. In a complete table, this means that the
    /// answer is false.
    Conditional,
    /// The answer depends on no delayed literal. It is ambiguous unless the cause is empty.
    Unconditional(MaybeCause),
}

impl AnswerStatus {
    pub(super) const CERTAIN: AnswerStatus = AnswerStatus::Unconditional(MaybeCause::empty());
}

/// An answer of a table, and how it was derived.
#[derive(Debug)]
pub(super) struct Entry<I: Interner> {
    pub(super) answer: Answer<I>,
    pub(super) status: AnswerStatus,
    pub(super) delay_lists: Vec<DelayList>,
}

/// A suspended strand, a copy of which is resumed with each answer of a streaming table.
pub(super) struct Consumer<P: Program> {
    pub(super) caller: Caller<P>,
    /// How many items of [`Table::answer_log`] it has consumed.
    pub(super) seen: usize,
    /// Whether this strand created the table, and so gets each answer at once. The other consumers
    /// lie on a cycle. They get their answers in rounds, so that one recursive clause cannot starve
    /// the rest.
    pub(super) is_first_caller: bool,
}

pub(super) enum State<P: Program> {
    /// Its clauses are being tried.
    Exploring,
    /// Its clauses have been tried, but it depends on an older table that is still incomplete.
    Explored,
    Complete(Arc<CompleteTable<P::I, P::Fact>>),
    /// It was pruned, because an older table needed no more answers.
    Abandoned,
}

pub(super) struct Table<P: Program> {
    pub(super) query: Arc<Query<P::I>>,
    /// `None` for the root, which no subgoal can call.
    pub(super) hash: Option<QueryHash>,
    pub(super) answer_mode: AnswerMode,
    pub(super) cycle_kind: CycleKind,
    pub(super) state: State<P>,
    pub(super) clauses: std::vec::IntoIter<Candidate<P::I, P::Label>>,
    /// The tier of the last clause tried.
    pub(super) tier: Tier,
    pub(super) entries: SmallVec<[Entry<P::I>; 1]>,
    /// The position of each entry, if the table streams. A merging table has so few entries that a
    /// linear search will do.
    pub(super) positions: FxHashMap<Answer<P::I>, usize>,
    /// What the consumers of a streaming table read. An entry is appended when it gets its first
    /// delay list, and each time that its status improves.
    pub(super) answer_log: Vec<(usize, AnswerStatus)>,
    pub(super) consumers: Vec<Consumer<P>>,
    /// How many of its strands are consumers of incomplete tables, and so may still add entries.
    pub(super) suspended_strands: usize,
    /// Whether it needs no more answers, because none could change its result (early completion).
    pub(super) is_complete_early: bool,
    /// How much deeper its subgoals may nest.
    pub(super) available_depth: u32,
    /// How deep its subgoals have nested.
    pub(super) height: u32,
    /// Whether its answers or dependencies are specific to this search, so that it must not be
    /// cached.
    pub(super) is_uncacheable: bool,
    /// The position in the read log at which its own reads start.
    pub(super) first_read: usize,
    /// The position in the read log when its exploration first called an older incomplete table,
    /// and that table.
    pub(super) back_edge: Option<(usize, TableId)>,
    pub(super) attempts: Vec<Attempt<P::I, P::Label>>,
}

impl<P: Program> Table<P> {
    pub(super) fn new(
        query: Arc<Query<P::I>>,
        hash: Option<QueryHash>,
        answer_mode: AnswerMode,
        available_depth: u32,
        first_read: usize,
    ) -> Self {
        Table {
            query,
            hash,
            answer_mode,
            cycle_kind: CycleKind::Inductive,
            state: State::Exploring,
            clauses: Vec::new().into_iter(),
            tier: Tier::default(),
            entries: SmallVec::new(),
            positions: FxHashMap::default(),
            answer_log: Vec::new(),
            consumers: Vec::new(),
            suspended_strands: 0,
            is_complete_early: false,
            available_depth,
            height: 0,
            // The consumers of a streaming table run during its exploration, so their reads are
            // mixed with its own.
            is_uncacheable: answer_mode == AnswerMode::Streamed,
            first_read,
            back_edge: None,
            attempts: Vec::new(),
        }
    }

    /// Whether its strands are still worth running.
    pub(super) fn wants_answers(&self) -> bool {
        !self.is_complete_early && matches!(self.state, State::Exploring | State::Explored)
    }

    /// Whether the goal has no outputs, and no answer so far has a constraint.
    pub(super) fn is_yes_or_no(&self) -> bool {
        self.query.outputs == 0 && self.entries.iter().all(|it| it.answer.is_trivial())
    }

    pub(super) fn is_proved(&self) -> bool {
        self.entries.iter().any(|it| it.status == AnswerStatus::CERTAIN && it.answer.is_trivial())
    }

    /// Whether it is sure to have no answer, though its component is not complete.
    pub(super) fn is_refuted(&self) -> bool {
        self.has_all_entries() && self.entries.is_empty()
    }

    /// Whether none of its strands can still add an entry.
    pub(super) fn has_all_entries(&self) -> bool {
        matches!(self.state, State::Explored) && self.suspended_strands == 0
    }

    pub(super) fn unconditional_answers(
        &self,
    ) -> impl Iterator<Item = (&Answer<P::I>, MaybeCause)> {
        self.entries.iter().filter_map(|entry| match entry.status {
            AnswerStatus::Unconditional(cause) => Some((&entry.answer, cause)),
            AnswerStatus::Conditional => None,
        })
    }

    /// Adds a derivation of `answer`. Returns whether the answer is new or its status has improved.
    pub(super) fn add(&mut self, answer: Answer<P::I>, delay_list: DelayList) -> bool {
        let next = self.entries.len();
        let n = match self.answer_mode {
            AnswerMode::Streamed => *self.positions.entry(answer.clone()).or_insert(next),
            AnswerMode::Merged => {
                self.entries.iter().position(|it| it.answer == answer).unwrap_or(next)
            }
        };
        if n == next {
            self.entries.push(Entry {
                answer,
                status: AnswerStatus::Conditional,
                delay_lists: Vec::new(),
            });
        }
        if delay_list.literals.is_empty() {
            return self.mark_unconditional(n, delay_list.maybe_cause);
        }
        let entry = &mut self.entries[n];
        // No consumer is left by the time that delayed literals are decided. So a consumer that has
        // had this entry as ambiguous must also get it as conditional, in case it turns out
        // certain.
        let is_new = entry.delay_lists.is_empty() && entry.status != AnswerStatus::CERTAIN;
        entry.delay_lists.push(delay_list);
        if is_new {
            self.log_answer(n, AnswerStatus::Conditional);
        }
        is_new
    }

    /// Records that entry `n` holds unconditionally, with `cause`. Returns whether that improves
    /// its status.
    pub(super) fn mark_unconditional(&mut self, n: usize, cause: MaybeCause) -> bool {
        let status = &mut self.entries[n].status;
        let (new, has_improved) = match *status {
            AnswerStatus::Conditional => (cause, true),
            AnswerStatus::Unconditional(old) if old.is_empty() || cause.is_empty() => {
                (MaybeCause::empty(), !old.is_empty())
            }
            AnswerStatus::Unconditional(old) => (old | cause, false),
        };
        *status = AnswerStatus::Unconditional(new);
        if has_improved {
            self.log_answer(n, AnswerStatus::Unconditional(new));
        }
        has_improved
    }

    fn log_answer(&mut self, n: usize, status: AnswerStatus) {
        if self.answer_mode == AnswerMode::Streamed {
            self.answer_log.push((n, status));
        }
    }

    /// The table's final answers. The delayed literals of its component must have been decided.
    pub(super) fn answers(&self, i: P::I) -> SmallVec<[(Answer<P::I>, MaybeCause); 1]> {
        let proved = self.is_proved();
        let answers: SmallVec<[_; 1]> = self
            .unconditional_answers()
            .filter(|(answer, _)| !proved || answer.is_trivial())
            .map(|(answer, cause)| (answer.clone(), cause))
            .collect();
        if self.answer_mode == AnswerMode::Streamed || answers.len() < 2 {
            return answers;
        }
        let cause = answers.iter().fold(MaybeCause::SEVERAL, |all, (_, cause)| all | *cause);
        smallvec::smallvec![(self.query.trivial_answer(i), cause)]
    }
}
