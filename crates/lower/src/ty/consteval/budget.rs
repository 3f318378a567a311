//! How much work one constant may take.

use std::fmt;

use sinopia_ir::Const;

use crate::ty::{TyLowerer, TyLoweringDiagnostic};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ConstLimit {
    /// One goes to each expression, and to each element that is made or copied.
    Steps,
    /// How deep expressions nest, across calls.
    Levels,
}

impl ConstLimit {
    const fn size(self) -> usize {
        match self {
            ConstLimit::Steps => 1 << 18,
            ConstLimit::Levels => 1 << 13,
        }
    }
}

impl fmt::Display for ConstLimit {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let size = self.size();
        match self {
            ConstLimit::Steps => write!(f, "{size} steps"),
            ConstLimit::Levels => {
                write!(f, "{size} levels, of which a call takes {}", Budget::CALL_COST)
            }
        }
    }
}

/// Why a constant has no value.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum EvalError {
    /// It is wrong, or needs what the interpreter cannot do.
    Unknown,
    LimitExceeded(ConstLimit),
}

pub(crate) type EvalResult = Result<Const, EvalError>;

/// What is left for a constant, and for the constants inside it.
#[derive(Clone, Copy)]
pub(crate) struct Budget {
    steps: usize,
    levels: usize,
    exceeded: Option<ConstLimit>,
}

impl Budget {
    pub(super) const FULL: Budget = Budget {
        steps: ConstLimit::Steps.size(),
        levels: ConstLimit::Levels.size(),
        exceeded: None,
    };
    /// What a call takes of both steps and levels.
    pub(super) const CALL_COST: usize = 32;

    pub(super) fn take(&mut self, amount: usize, of: ConstLimit) -> Option<()> {
        let left = match of {
            ConstLimit::Steps => &mut self.steps,
            ConstLimit::Levels => &mut self.levels,
        };
        let Some(rest) = left.checked_sub(amount) else {
            self.exceeded = Some(of);
            return None;
        };
        *left = rest;
        Some(())
    }

    pub(super) fn release_levels(&mut self, levels: usize) {
        self.levels += levels;
    }

    /// Why an evaluation that has left this much gave no value.
    pub(super) fn failure(self) -> EvalError {
        self.exceeded.map_or(EvalError::Unknown, EvalError::LimitExceeded)
    }
}

impl TyLowerer<'_> {
    /// The value, if there is one. A limit that was passed is reported once, at the outermost constant.
    pub(super) fn value_or_report(&mut self, evaluation: EvalResult) -> Option<Const> {
        if let Err(EvalError::LimitExceeded(limit)) = evaluation {
            match &mut self.budget {
                Some(budget) => budget.exceeded = Some(limit),
                None => self.report(TyLoweringDiagnostic::ConstLimitExceeded(limit)),
            }
        }
        evaluation.ok()
    }
}
