//! Settles the assumptions of a component.
//!
//! What is left of a component once it has no work is a propositional program: each conditional
//! entry holds if one of its lists of assumptions does. Its meaning is the well-founded model,
//! computed as an alternating fixpoint: the entries that are *certain* given those that are still
//! *possible*, then the reverse, until neither changes. Each of the two is a least fixpoint around
//! a greatest one, which accepts a cycle exactly if every table on it is coinductive.

use rustc_hash::FxHashMap;

use super::table::{Assumption, Condition, State, Status, Table};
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

    fn allows(self, doubt: MaybeCause) -> bool {
        self == Bound::Possible || doubt.is_empty()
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

/// Raises each conditional entry of `members` that may hold. The others stay conditional.
pub(super) fn settle<P: Program>(tables: &mut [Table<P>], members: &[TableId]) {
    let mut all = members.iter().flat_map(|id| &tables[id.0].entries);
    if all.all(|entry| entry.conditions.is_empty() || entry.status == Status::CERTAIN) {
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
    let doubt = residual.doubt(&certain, &possible);
    for (k, (id, n)) in residual.entries.into_iter().enumerate() {
        if possible[k] {
            tables[id.0].raise(n, if certain[k] { MaybeCause::empty() } else { doubt });
        }
    }
}

impl<P: Program> Residual<'_, P> {
    /// The entries within `bound`, when negations are judged by `opposite`.
    fn fixpoint(&self, bound: Bound, opposite: &Model) -> Model {
        let mut founded = vec![false; self.entries.len()];
        // Newer tables are the subgoals of older ones, so each pass goes backwards.
        let positions = (0..self.entries.len()).rev();
        loop {
            // Done in place, this founds a whole chain of entries in one pass.
            for k in positions.clone() {
                founded[k] = founded[k] || self.follows(k, bound, &founded, opposite);
            }
            let mut assumed = vec![true; self.entries.len()];
            let mut changed = true;
            while std::mem::take(&mut changed) {
                for k in positions.clone() {
                    let may_loop = match self.tables[self.entries[k].0.0].cycles {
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
        matches!(entry.status, Status::Derived(doubt) if bound.allows(doubt))
            || entry.conditions.iter().any(|it| self.meets(it, bound, model, opposite))
    }

    fn meets(&self, condition: &Condition, bound: Bound, model: &Model, opposite: &Model) -> bool {
        bound.allows(condition.doubt)
            && condition.assumptions.iter().all(|assumption| match *assumption {
                Assumption::Entry(id, n) => self.entry_holds(id, n, bound, model),
                Assumption::Holds(id) => self.table_holds(id, bound, model),
                Assumption::Fails(id) => !self.table_holds(id, bound.opposite(), opposite),
            })
    }

    fn entry_holds(&self, id: TableId, n: usize, bound: Bound, model: &Model) -> bool {
        let table = &self.tables[id.0];
        match (self.offsets.get(&id), table.entries[n].status) {
            (Some(offset), _) => model[offset + n],
            (None, Status::Derived(doubt)) if bound.allows(doubt) => true,
            (None, _) => bound == Bound::Possible && matches!(table.state, State::Abandoned),
        }
    }

    /// A goal certainly holds by its trivial answer, and possibly by any.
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

    /// Why the undecided entries are undecided: the doubts that reach the component, or else the
    /// cycle itself.
    fn doubt(&self, certain: &Model, possible: &Model) -> MaybeCause {
        let mut doubt = MaybeCause::empty();
        for (k, &(id, n)) in self.entries.iter().enumerate() {
            if !possible[k] || certain[k] {
                continue;
            }
            let entry = &self.tables[id.0].entries[n];
            if let Status::Derived(own) = entry.status {
                doubt |= own;
            }
            for condition in entry
                .conditions
                .iter()
                .filter(|it| self.meets(it, Bound::Possible, possible, certain))
            {
                doubt |= condition.doubt;
                for &(Assumption::Entry(id, _) | Assumption::Holds(id) | Assumption::Fails(id)) in
                    &condition.assumptions
                {
                    doubt = self.tables[id.0].derived().fold(doubt, |all, (_, it)| all | it);
                    // What flounders for want of the table's own answer does so because of the cycle.
                    let table = &self.tables[id.0];
                    if table.cycles == CycleKind::Undecided
                        && table.query.outputs > 0
                        && self.offsets.contains_key(&id)
                    {
                        doubt |= MaybeCause::CYCLE;
                    }
                }
            }
        }
        if doubt.is_empty() { MaybeCause::CYCLE } else { doubt }
    }
}
