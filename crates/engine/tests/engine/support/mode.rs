//! The configurations in which the engine runs.

use sinopia_engine::{CycleKind, Dialect, Strategy};

/// The choices that a program makes for the engine. The first three are those of Sinopia's rules.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Mode {
    /// As for a user's goal in `solve`.
    Query,
    /// As for selecting an impl.
    Selection,
    /// As for the type checker and the overlap check.
    Typing,
    /// As for `SlgSolver`, which runs Chalk's rules.
    Chalk,
}

impl Mode {
    pub(crate) const ALL: [Mode; 4] = [Mode::Query, Mode::Selection, Mode::Typing, Mode::Chalk];
    pub(crate) const EAGER: [Mode; 3] = [Mode::Query, Mode::Selection, Mode::Typing];
    pub(crate) const ENUMERATING: [Mode; 2] = [Mode::Query, Mode::Chalk];
    pub(crate) const MERGING: [Mode; 2] = [Mode::Selection, Mode::Typing];
    pub(crate) const INDUCTIVE: [Mode; 3] = [Mode::Query, Mode::Selection, Mode::Chalk];

    pub(super) fn dialect(self) -> Dialect {
        if self == Mode::Chalk { Dialect::Lazy } else { Dialect::Eager }
    }

    pub(super) fn strategy(self) -> Strategy {
        if Mode::MERGING.contains(&self) { Strategy::Merge } else { Strategy::Enumerate }
    }

    /// The kind of a predicate that no directive gives one.
    pub(super) fn default_cycle_kind(self) -> CycleKind {
        if self == Mode::Typing { CycleKind::Undecided } else { CycleKind::Inductive }
    }
}

/// Runs `test` in each of `modes`. The output of a failed test ends with the mode that failed.
pub(crate) fn for_each_mode<const N: usize>(modes: [Mode; N], mut test: impl FnMut(Mode)) {
    for mode in modes {
        println!("in {mode:?} mode");
        test(mode);
    }
}
