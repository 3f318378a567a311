//! Decides the delayed literals of a component.
//!
//! Once a component has no work left, what remains is a propositional *residual program*: each
//! conditional entry holds if all the literals of one of its delay lists do. The result is that
//! program's well-founded model, computed as an alternating fixpoint. It computes the entries that
//! are *possible* given those that are *certain*, then the reverse, until neither set changes. Each
//! of the two is a least fixpoint around a greatest one, which makes a cycle certain exactly if
//! every table on it is coinductive.

use rustc_hash::FxHashMap;

use super::table::{AnswerStatus, DelayList, DelayedLiteral, State, Table};
use crate::program::{CycleKind, Program};
use crate::proof::TableId;
use crate::query::MaybeCause;

/// Which bound on the truth is being computed.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Bound {
    Certain,
    Possible,
}

impl Bound {
    fn opposite(self) -> Bound {
        match self {
            Bound::Certain => Bound::Possible,
            Bound::Possible => Bound::Certain,
        }
    }

    fn allows(self, cause: MaybeCause) -> bool {
        self == Bound::Possible || cause.is_empty()
    }
}

/// A truth value for each entry of the component.
type Model = Vec<bool>;

struct Residual<'a, P: Program> {
    tables: &'a [Table<P>],
    /// Each entry, as its table and position.
    entries: Vec<(TableId, usize)>,
    /// Where each member's entries start in a [`Model`].
    offsets: FxHashMap<TableId, usize>,
}

/// Marks as unconditional each entry of `members` that is true or undefined in the model. The false
/// entries stay conditional.
pub(super) fn resolve_delayed_literals<P: Program>(tables: &mut [Table<P>], members: &[TableId]) {
    let mut all = members.iter().flat_map(|id| &tables[id.0].entries);
    if all.all(|entry| entry.delay_lists.is_empty() || entry.status == AnswerStatus::CERTAIN) {
        return;
    }
    let mut residual = Residual { tables, entries: Vec::new(), offsets: FxHashMap::default() };
    for &id in members {
        residual.offsets.insert(id, residual.entries.len());
        residual.entries.extend((0..residual.tables[id.0].entries.len()).map(|n| (id, n)));
    }
    let mut certain = vec![false; residual.entries.len()];
    let possible = loop {
        let possible = residual.fixpoint(Bound::Possible, &certain);
        let next = residual.fixpoint(Bound::Certain, &possible);
        if next == certain {
            break possible;
        }
        certain = next;
    };
    let cause = residual.maybe_cause(&certain, &possible);
    for (k, (id, n)) in residual.entries.into_iter().enumerate() {
        if possible[k] {
            tables[id.0]
                .mark_unconditional(n, if certain[k] { MaybeCause::empty() } else { cause });
        }
    }
}

impl<P: Program> Residual<'_, P> {
    /// The entries that are within `bound`. Negative literals are evaluated in `opposite`, the
    /// model of the opposite bound.
    fn fixpoint(&self, bound: Bound, opposite: &Model) -> Model {
        let mut founded = vec![false; self.entries.len()];
        // Newer tables are the subgoals of older ones, so each pass goes backwards.
        let positions = (0..self.entries.len()).rev();
        loop {
            // Updating in place derives a whole chain of entries in one pass.
            for k in positions.clone() {
                founded[k] = founded[k] || self.follows(k, bound, &founded, opposite);
            }
            let mut assumed = vec![true; self.entries.len()];
            let mut changed = true;
            while std::mem::take(&mut changed) {
                for k in positions.clone() {
                    let may_loop = match self.tables[self.entries[k].0.0].cycle_kind {
                        CycleKind::Inductive => false,
                        CycleKind::Undecided => bound == Bound::Possible,
                        CycleKind::Coinductive => true,
                    };
                    let model = if may_loop { &assumed } else { &founded };
                    if assumed[k] && !self.follows(k, bound, model, opposite) {
                        assumed[k] = false;
                        changed = true;
                    }
                }
            }
            if assumed == founded {
                return founded;
            }
            founded = assumed;
        }
    }

    /// Whether entry `k` is within `bound` if those of `model` are.
    fn follows(&self, k: usize, bound: Bound, model: &Model, opposite: &Model) -> bool {
        let (id, n) = self.entries[k];
        let entry = &self.tables[id.0].entries[n];
        matches!(entry.status, AnswerStatus::Unconditional(cause) if bound.allows(cause))
            || entry.delay_lists.iter().any(|it| self.is_satisfied(it, bound, model, opposite))
    }

    fn is_satisfied(
        &self,
        delay_list: &DelayList,
        bound: Bound,
        model: &Model,
        opposite: &Model,
    ) -> bool {
        bound.allows(delay_list.maybe_cause)
            && delay_list.literals.iter().all(|delayed| match *delayed {
                DelayedLiteral::Entry(id, n) => self.entry_holds(id, n, bound, model),
                DelayedLiteral::Positive(id) => self.table_holds(id, bound, model),
                DelayedLiteral::Negative(id) => !self.table_holds(id, bound.opposite(), opposite),
            })
    }

    fn entry_holds(&self, id: TableId, n: usize, bound: Bound, model: &Model) -> bool {
        let table = &self.tables[id.0];
        match (self.offsets.get(&id), table.entries[n].status) {
            (Some(offset), _) => model[offset + n],
            (None, AnswerStatus::Unconditional(cause)) if bound.allows(cause) => true,
            (None, _) => bound == Bound::Possible && matches!(table.state, State::Abandoned),
        }
    }

    /// A goal is certain if its trivial answer is, and possible if any of its answers is.
    fn table_holds(&self, id: TableId, bound: Bound, model: &Model) -> bool {
        let table = &self.tables[id.0];
        let mut entries = table.entries.iter().enumerate();
        match bound {
            Bound::Possible if matches!(table.state, State::Abandoned) => true,
            Bound::Possible => entries.any(|(n, _)| self.entry_holds(id, n, bound, model)),
            Bound::Certain => entries
                .any(|(n, it)| it.answer.is_trivial() && self.entry_holds(id, n, bound, model)),
        }
    }

    /// Why the undefined entries are undefined: the causes that they inherit from their subgoals,
    /// or else the cycle itself.
    fn maybe_cause(&self, certain: &Model, possible: &Model) -> MaybeCause {
        let mut cause = MaybeCause::empty();
        for (k, &(id, n)) in self.entries.iter().enumerate() {
            if !possible[k] || certain[k] {
                continue;
            }
            let entry = &self.tables[id.0].entries[n];
            if let AnswerStatus::Unconditional(own) = entry.status {
                cause |= own;
            }
            for delay_list in entry
                .delay_lists
                .iter()
                .filter(|it| self.is_satisfied(it, Bound::Possible, possible, certain))
            {
                cause |= delay_list.maybe_cause;
                for &(DelayedLiteral::Entry(id, _)
                | DelayedLiteral::Positive(id)
                | DelayedLiteral::Negative(id)) in &delay_list.literals
                {
                    cause = self.tables[id.0]
                        .unconditional_answers()
                        .fold(cause, |all, (_, it)| all | it);
                    // A subgoal may have floundered only because this table had no answer yet. The
                    // cause is then the cycle.
                    let table = &self.tables[id.0];
                    if table.cycle_kind == CycleKind::Undecided
                        && table.query.outputs > 0
                        && self.offsets.contains_key(&id)
                    {
                        cause |= MaybeCause::CYCLE;
                    }
                }
            }
        }
        if cause.is_empty() { MaybeCause::CYCLE } else { cause }
    }
}
