//! Macros and modules that multiply without end.
//!
//! The front end limits how deep they nest, and then goes on with the next. A macro that calls itself
//! twice would so expand 2^128 times. The front end has no hook to stop that, but salsa tells of each
//! query that it runs, and a query can be unwound.

use std::sync::OnceLock;

use base_db::FileId;
use hir_expand::MacroCallId;
use parking_lot::Mutex;
use rustc_hash::FxHashMap;
use salsa::plumbing::FromId;
use salsa::{DatabaseKeyIndex, Event, EventKind, IngredientIndex};

use super::{Db, Span};

/// Calls that expand this near to the source are not counted. They cannot multiply by much.
const MAX_UNCOUNTED_DEPTH: u32 = 4;

/// To find the call in a file takes a walk, so one expansion in this many stands for them all.
const SAMPLE_INTERVAL: u32 = 16;

/// The payload that unwinds a query which passes the limit.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum ExpansionOverflow {
    /// The expansions that a call in a file leads to.
    Macro(MacroCallId),
    /// The times that a file is reached through `mod` or `include!`.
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

#[derive(Debug, Default)]
pub(super) struct ExpansionCounter {
    expansion_query: OnceLock<IngredientIndex>,
    /// Since the last edit.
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
        // Another thread may have found the query since `see` looked, so this must compare again.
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

    pub(super) fn record(&self, source: ExpansionOverflow, amount: u32) {
        let count =
            *self.counts.lock().entry(source).and_modify(|it| *it += amount).or_insert(amount);
        if count > ExpansionOverflow::LIMIT {
            std::panic::resume_unwind(Box::new(source));
        }
    }
}
