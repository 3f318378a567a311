//! Stops macros and modules that expand without end.
//!
//! The front end limits how deep they nest, but at the limit it only goes on to the next call. So a
//! macro that calls itself twice would expand 2^128 times. The front end has no hook to stop that.
//! Instead, this module counts the expansion queries that salsa reports, and unwinds the query that
//! exceeds a limit.

use std::sync::OnceLock;

use base_db::FileId;
use hir_expand::MacroCallId;
use parking_lot::Mutex;
use rustc_hash::FxHashMap;
use salsa::plumbing::FromId;
use salsa::{DatabaseKeyIndex, Event, EventKind, IngredientIndex};

use super::{Db, Span};

/// Expansions up to this depth are not counted, because they cannot multiply by much.
const MAX_UNCOUNTED_DEPTH: u32 = 4;

/// Only one expansion in this many is examined, and it counts as this many. Finding the outermost
/// call takes a walk, which is too slow to do for each.
const SAMPLE_INTERVAL: u32 = 16;

/// The payload with which a query unwinds when it exceeds the limit.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum ExpansionOverflow {
    /// This macro call, written in a file, leads to too many expansions.
    Macro(MacroCallId),
    /// This file is reached too many times through `mod` or `include!`.
    File(FileId),
}

impl ExpansionOverflow {
    const LIMIT: u32 = 20_000;

    pub fn message(self) -> String {
        match self {
            ExpansionOverflow::Macro(_) => format!(
                "a macro call leads to more than the limit of {} expansions",
                ExpansionOverflow::LIMIT
            ),
            ExpansionOverflow::File(_) => format!(
                "a file is included more than the limit of {} times, as if by a cycle of modules",
                ExpansionOverflow::LIMIT
            ),
        }
    }

    pub fn span(self, db: &dyn Db) -> Span {
        match self {
            ExpansionOverflow::Macro(call) => Span::of_call(db, call),
            ExpansionOverflow::File(file) => Span { file, range: syntax::TextRange::default() },
        }
    }
}

/// Counts macro expansions and file inclusions.
#[derive(Debug, Default)]
pub(super) struct ExpansionCounter {
    /// Salsa's index for the front end's `parse_macro_expansion` query, once it has been seen.
    expansion_query: OnceLock<IngredientIndex>,
    /// The counts since the last edit.
    counts: Mutex<FxHashMap<ExpansionOverflow, u32>>,
}

impl ExpansionCounter {
    pub(super) fn on_event(&self, event: &Event) {
        match event.kind {
            EventKind::DidSetCancellationFlag => self.counts.lock().clear(),
            EventKind::WillExecute { database_key: key }
                if key.key_index().index().is_multiple_of(SAMPLE_INTERVAL)
                    && self
                        .expansion_query
                        .get()
                        .is_none_or(|it| *it == key.ingredient_index()) =>
            {
                salsa::with_attached_database(|db| self.on_query(db, key));
            }
            _ => {}
        }
    }

    fn on_query(&self, db: &dyn salsa::Database, key: DatabaseKeyIndex) {
        // Compare again: another thread may have set `expansion_query` since `on_event` found it
        // unset.
        if self.expansion_query.get() != Some(&key.ingredient_index()) {
            let name = db.ingredient_debug_name(key.ingredient_index());
            if !name.trim_end_matches('_').ends_with("parse_macro_expansion") {
                return;
            }
            self.expansion_query.get_or_init(|| key.ingredient_index());
        }
        let mut call = MacroCallId::from_id(key.key_index());
        if call.loc(db).macro_depth > MAX_UNCOUNTED_DEPTH {
            while let Some(outer) = call.loc(db).kind.file_id().macro_file() {
                call = outer;
            }
            self.record(ExpansionOverflow::Macro(call), SAMPLE_INTERVAL);
        }
    }

    /// Adds `amount` to the count of `source`, and unwinds if that exceeds the limit.
    pub(super) fn record(&self, source: ExpansionOverflow, amount: u32) {
        let count =
            *self.counts.lock().entry(source).and_modify(|it| *it += amount).or_insert(amount);
        if count > ExpansionOverflow::LIMIT {
            std::panic::resume_unwind(Box::new(source));
        }
    }
}
