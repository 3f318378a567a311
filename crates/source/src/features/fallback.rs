//! Which design of type parameter fallback a crate asks for.

use base_db::Crate;

use super::gates::{Gate, has_gate};
use crate::db::Db;
use crate::workspace::{LiteralFallback, Project};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FallbackDesign {
    Rfc213,
    TakeTwo,
}

impl FallbackDesign {
    /// `None` in today's Rust, where defaults play no part in inference.
    pub fn of(db: &dyn Db, krate: Crate) -> Option<FallbackDesign> {
        if has_gate(db, krate, Gate::DefaultTypeParameterFallbackTakeTwo) {
            Some(FallbackDesign::TakeTwo)
        } else {
            has_gate(db, krate, Gate::DefaultTypeParameterFallback)
                .then_some(FallbackDesign::Rfc213)
        }
    }

    pub fn literal_fallback(self, db: &dyn Db) -> LiteralFallback {
        Project::get(db).literal_fallback(db).unwrap_or(match self {
            FallbackDesign::Rfc213 => LiteralFallback::DefaultWins,
            FallbackDesign::TakeTwo => LiteralFallback::Error,
        })
    }
}
