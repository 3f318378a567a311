//! How many expansions one macro call leads to.
//!
//! The front end limits how deep expansions nest, and goes on with the next. A macro that calls
//! itself twice would so expand 2^128 times. The front end has no hook to stop that, but salsa
//! tells of each query that it runs.

use std::sync::OnceLock;

use hir_expand::MacroCallId;
use parking_lot::Mutex;
use rustc_hash::FxHashMap;
use salsa::plumbing::FromId;
use salsa::{DatabaseKeyIndex, Event, EventKind, IngredientIndex};

use crate::{Db, Span};

/// Calls that expand this near to the source are not counted. They cannot multiply by much.
const SHALLOW: u32 = 4;

/// Unwinds from the query that would expand a call once too often.
#[derive(Clone, Copy, Debug)]
pub struct Runaway(MacroCallId);

impl Runaway {
    /// The expansions that one call in a file may lead to.
    pub const LIMIT: u32 = 20_000;

    /// That call.
    pub fn span(self, db: &dyn Db) -> Span {
        let location = self.0.loc(db);
        let range = location.kind.original_call_range(db, location.krate);
        Span { file: range.file_id.file_id(db), range: range.range }
    }
}

#[derive(Debug, Default)]
pub(crate) struct Watch {
    expansion_query: OnceLock<IngredientIndex>,
    /// For each call in a file, the expansions under it since the last edit.
    counts: Mutex<FxHashMap<MacroCallId, u32>>,
}

impl Watch {
    pub(crate) fn see(&self, event: &Event) {
        match event.kind {
            EventKind::DidSetCancellationFlag => self.counts.lock().clear(),
            EventKind::WillExecute { database_key }
                if self
                    .expansion_query
                    .get()
                    .is_none_or(|it| *it == database_key.ingredient_index()) =>
            {
                salsa::with_attached_database(|db| self.count(db, database_key));
            }
            _ => {}
        }
    }

    fn count(&self, db: &dyn salsa::Database, key: DatabaseKeyIndex) {
        if self.expansion_query.get().is_none() {
            let name = db.ingredient_debug_name(key.ingredient_index());
            if !name.trim_end_matches('_').ends_with("parse_macro_expansion") {
                return;
            }
            self.expansion_query.get_or_init(|| key.ingredient_index());
        }
        let mut call = MacroCallId::from_id(key.key_index());
        if call.loc(db).macro_depth <= SHALLOW {
            return;
        }
        while let Some(outer) = call.loc(db).kind.file_id().macro_file() {
            call = outer;
        }
        let count = *self.counts.lock().entry(call).and_modify(|it| *it += 1).or_default();
        if count >= Runaway::LIMIT {
            std::panic::resume_unwind(Box::new(Runaway(call)));
        }
    }
}
