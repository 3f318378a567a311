//! Which design of type parameter fallback a crate asks for.

use base_db::Crate;

use crate::{Db, Gate, Project, has_gate};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FallbackDesign {
    Rfc213,
    TakeTwo,
}

/// What happens to a literal whose type also has a default.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LiteralFallback {
    DefaultWins,
    LiteralWins,
    TryDefault,
    Error,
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
