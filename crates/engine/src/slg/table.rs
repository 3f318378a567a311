//! Tables while they are being filled.

use std::sync::Arc;

use chalk_ir::interner::Interner;
use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::Delivery;
use super::strand::Caller;
use crate::cache::Finished;
use crate::program::{Candidate, CycleKind, Program, Tier};
use crate::proof::{Attempt, TableId};
use crate::query::{Answer, MaybeCause, Query, QueryHash};

/// Something that a strand took for granted about a table that was still open.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Assumption {
    /// This one of its entries holds.
    Entry(TableId, usize),
    /// Its goal holds, whatever its variables are.
    Holds(TableId),
    /// It has no answer.
    Fails(TableId),
}

/// One way to derive an entry, if its assumptions are right.
#[derive(Debug)]
pub(super) struct Condition {
    pub(super) assumptions: Vec<Assumption>,
    pub(super) doubt: MaybeCause,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Status {
    /// Only derived under assumptions. In a finished table, they were wrong.
    Conditional,
    /// Derived outright, with this doubt.
    Derived(MaybeCause),
}

impl Status {
    pub(super) const CERTAIN: Status = Status::Derived(MaybeCause::empty());
}

#[derive(Debug)]
pub(super) struct Entry<I: Interner> {
    pub(super) answer: Answer<I>,
    pub(super) status: Status,
    pub(super) conditions: Vec<Condition>,
}

/// A strand that runs on once for each answer of an enumerating table.
pub(super) struct Consumer<P: Program> {
    pub(super) caller: Caller<P>,
    /// How much of [`Table::news`] it has had.
    pub(super) seen: usize,
    /// The strand that opened the table gets each answer at once. The others lie on a cycle and
    /// get theirs in rounds, so that one recursive clause cannot starve the rest.
    pub(super) eager: bool,
}

pub(super) enum State<P: Program> {
    /// Its clauses are being tried.
    Exploring,
    /// It has been explored, but depends on an older table that is still open.
    Explored,
    Finished(Arc<Finished<P::I, P::Fact>>),
    /// Its caller needed no more of it.
    Abandoned,
}

pub(super) struct Table<P: Program> {
    pub(super) query: Arc<Query<P::I>>,
    /// `None` for the root, which nothing else can ask.
    pub(super) hash: Option<QueryHash>,
    pub(super) delivery: Delivery,
    pub(super) cycles: CycleKind,
    pub(super) state: State<P>,
    pub(super) clauses: std::vec::IntoIter<Candidate<P::I, P::Label>>,
    /// The tier of the last clause tried.
    pub(super) tier: Tier,
    pub(super) entries: SmallVec<[Entry<P::I>; 1]>,
    /// The position of each entry, for an enumerating table. Others have too few to need it.
    pub(super) positions: FxHashMap<Answer<P::I>, usize>,
    /// For an enumerating table, each entry when it gets its first condition or its status rises.
    pub(super) news: Vec<(usize, Status)>,
    pub(super) consumers: Vec<Consumer<P>>,
    /// How many of its strands are consumers of open tables, and so may yet add entries.
    pub(super) consuming: usize,
    /// No further answer could change what it passes on.
    pub(super) settled: bool,
    /// How much deeper its subgoals may nest.
    pub(super) room: u32,
    pub(super) height: u32,
    /// Its answers depend on how the search came to it, so no other search may have them.
    pub(super) private: bool,
    /// Where its part of the log of reads starts.
    pub(super) first_read: usize,
    /// Where the log stood when its exploration first asked an older open table, and which.
    pub(super) way_back: Option<(usize, TableId)>,
    pub(super) attempts: Vec<Attempt<P::I, P::Label>>,
}

impl<P: Program> Table<P> {
    pub(super) fn new(
        query: Arc<Query<P::I>>,
        hash: Option<QueryHash>,
        delivery: Delivery,
        room: u32,
        first_read: usize,
    ) -> Self {
        Table {
            query,
            hash,
            delivery,
            cycles: CycleKind::Inductive,
            state: State::Exploring,
            clauses: Vec::new().into_iter(),
            tier: Tier::default(),
            entries: SmallVec::new(),
            positions: FxHashMap::default(),
            news: Vec::new(),
            consumers: Vec::new(),
            consuming: 0,
            settled: false,
            room,
            height: 0,
            // Its callers run in the middle of its exploration, so their reads mix with its own.
            private: delivery == Delivery::Each,
            first_read,
            way_back: None,
            attempts: Vec::new(),
        }
    }

    /// Whether its strands are still worth running.
    pub(super) fn wants_answers(&self) -> bool {
        !self.settled && matches!(self.state, State::Exploring | State::Explored)
    }

    /// Whether its answers bind nothing and ask nothing.
    pub(super) fn is_yes_or_no(&self) -> bool {
        self.query.outputs == 0 && self.entries.iter().all(|it| it.answer.is_trivial())
    }

    pub(super) fn is_proved(&self) -> bool {
        self.entries.iter().any(|it| it.status == Status::CERTAIN && it.answer.is_trivial())
    }

    /// Whether it is sure to have no answer, though its component is not complete.
    pub(super) fn is_refuted(&self) -> bool {
        self.has_all_entries() && self.entries.is_empty()
    }

    pub(super) fn has_all_entries(&self) -> bool {
        matches!(self.state, State::Explored) && self.consuming == 0
    }

    pub(super) fn derived(&self) -> impl Iterator<Item = (&Answer<P::I>, MaybeCause)> {
        self.entries.iter().filter_map(|entry| match entry.status {
            Status::Derived(doubt) => Some((&entry.answer, doubt)),
            Status::Conditional => None,
        })
    }

    /// Adds a derivation of `answer`, and says whether that is news.
    pub(super) fn add(&mut self, answer: Answer<P::I>, condition: Condition) -> bool {
        let next = self.entries.len();
        let n = match self.delivery {
            Delivery::Each => *self.positions.entry(answer.clone()).or_insert(next),
            Delivery::Merged => {
                self.entries.iter().position(|it| it.answer == answer).unwrap_or(next)
            }
        };
        if n == next {
            self.entries.push(Entry {
                answer,
                status: Status::Conditional,
                conditions: Vec::new(),
            });
        }
        if condition.assumptions.is_empty() {
            return self.raise(n, condition.doubt);
        }
        let entry = &mut self.entries[n];
        // Consumers are gone by the time that conditions are settled. Those that took the entry as
        // doubtful must take it as an assumption too, in case it turns out certain.
        let is_news = entry.conditions.is_empty() && entry.status != Status::CERTAIN;
        entry.conditions.push(condition);
        if is_news {
            self.announce(n, Status::Conditional);
        }
        is_news
    }

    /// Notes that entry `n` holds with `doubt`, and says whether that is news.
    pub(super) fn raise(&mut self, n: usize, doubt: MaybeCause) -> bool {
        let status = &mut self.entries[n].status;
        let (new, rose) = match *status {
            Status::Conditional => (doubt, true),
            Status::Derived(old) if old.is_empty() || doubt.is_empty() => {
                (MaybeCause::empty(), !old.is_empty())
            }
            Status::Derived(old) => (old | doubt, false),
        };
        *status = Status::Derived(new);
        if rose {
            self.announce(n, Status::Derived(new));
        }
        rose
    }

    fn announce(&mut self, n: usize, status: Status) {
        if self.delivery == Delivery::Each {
            self.news.push((n, status));
        }
    }

    /// What the table passes on once no entry is conditional any more.
    pub(super) fn answers(&self, i: P::I) -> SmallVec<[(Answer<P::I>, MaybeCause); 1]> {
        let proved = self.is_proved();
        let answers: SmallVec<[_; 1]> = self
            .derived()
            .filter(|(answer, _)| !proved || answer.is_trivial())
            .map(|(answer, doubt)| (answer.clone(), doubt))
            .collect();
        if self.delivery == Delivery::Each || answers.len() < 2 {
            return answers;
        }
        let doubt = answers.iter().fold(MaybeCause::SEVERAL, |all, (_, doubt)| all | *doubt);
        smallvec::smallvec![(self.query.trivial_answer(i), doubt)]
    }
}
