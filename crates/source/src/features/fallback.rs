//! Which design of type parameter fallback a crate asks for.

use base_db::Crate;

use super::gates::{Gate, has_gate};
use crate::db::Db;
use crate::workspace::{LiteralFallback, Project};

/// A design of type parameter fallback.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FallbackDesign {
    /// RFC 213.
    Rfc213,
    /// The proposal *Default Type Parameter Fallback, Take II*, which amends RFC 213.
    TakeTwo,
}

impl FallbackDesign {
    /// The design that `krate` enables. `None` without a gate, where defaults play no part in
    /// inference.
    pub fn of(db: &dyn Db, krate: Crate) -> Option<FallbackDesign> {
        if has_gate(db, krate, Gate::DefaultTypeParameterFallbackTakeTwo) {
            Some(FallbackDesign::TakeTwo)
        } else {
            has_gate(db, krate, Gate::DefaultTypeParameterFallback)
                .then_some(FallbackDesign::Rfc213)
        }
    }

    /// The policy that the user chose, or else this design's own.
    pub fn literal_fallback(self, db: &dyn Db) -> LiteralFallback {
        Project::get(db).literal_fallback(db).unwrap_or(match self {
            FallbackDesign::Rfc213 => LiteralFallback::DefaultWins,
            FallbackDesign::TakeTwo => LiteralFallback::Error,
        })
    }
}
