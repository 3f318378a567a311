//! Limits on the work of evaluating one constant.

use std::fmt;

use sinopia_ir::Const;

use crate::ty::{TyLowerer, TyLoweringDiagnostic};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ConstLimit {
    /// Each evaluated expression costs one step, as does each element that is created or copied.
    Steps,
    /// The nesting depth of expressions, counted across calls.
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
    /// It has an error, or uses something that the interpreter does not support.
    Unknown,
    LimitExceeded(ConstLimit),
}

pub(crate) type EvalResult = Result<Const, EvalError>;

/// The steps and levels that remain for a constant and those nested in it.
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
    /// The cost of a call, in steps and also in levels.
    pub(super) const CALL_COST: usize = 32;

    /// Deducts `amount` from a limit. If too little is left, records that and returns `None`.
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

    /// The error for an evaluation that ended with this budget and without a value.
    pub(super) fn failure(self) -> EvalError {
        self.exceeded.map_or(EvalError::Unknown, EvalError::LimitExceeded)
    }
}

impl TyLowerer<'_> {
    /// The value of `evaluation`, if it has one. An exceeded limit is passed up to the outermost
    /// constant, and reported once there.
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
