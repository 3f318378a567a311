//! A session whose dialect is chosen at run time, so that one test can run in both.

use std::ops::ControlFlow;

use sinopia_engine::proof::Proof;
use sinopia_engine::terms::{Plain, Terms};
use sinopia_engine::{Answer, Dialect, Limits, MaybeCause, Query, Session, Solution, StopReason};

use super::{Logic, Tables, Tree};

/// The part of a configuration that the engine takes as types.
pub(crate) trait StaticConfig {
    type Terms: Terms<I = Tree>;
    const TERMS: Self::Terms;
    const DIALECT: Dialect;
}

/// Like Sinopia's interner, its terms cache their flags.
pub(crate) struct Eager;

impl StaticConfig for Eager {
    type Terms = Tree;
    const TERMS: Tree = Tree;
    const DIALECT: Dialect = Dialect::Eager;
}

/// As by default in `SlgSolver`, its terms cache nothing.
pub(crate) struct Lazy;

impl StaticConfig for Lazy {
    type Terms = Plain<Tree>;
    const TERMS: Plain<Tree> = Plain(Tree);
    const DIALECT: Dialect = Dialect::Lazy;
}

/// A [`Logic`] as the engine's `Program`.
pub(crate) struct Configured<'a, C>(pub(super) &'a Logic, C);

pub(crate) enum AnySession<'a> {
    Eager(Session<'a, Configured<'a, Eager>>),
    Lazy(Session<'a, Configured<'a, Lazy>>),
}

impl Logic {
    pub(crate) fn session<'a>(&'a self, tables: &'a Tables, limits: Limits) -> AnySession<'a> {
        match self.mode.dialect() {
            Dialect::Eager => {
                AnySession::Eager(Session::new(Configured(self, Eager), tables, limits))
            }
            Dialect::Lazy => AnySession::Lazy(Session::new(Configured(self, Lazy), tables, limits)),
        }
    }
}

impl AnySession<'_> {
    pub(crate) fn solve(&mut self, query: &Query<Tree>) -> Solution<Tree> {
        match self {
            Self::Eager(session) => session.solve(query),
            Self::Lazy(session) => session.solve(query),
        }
    }

    pub(crate) fn prove(&mut self, query: &Query<Tree>) -> (Solution<Tree>, Proof<Tree, String>) {
        match self {
            Self::Eager(session) => session.prove(query),
            Self::Lazy(session) => session.prove(query),
        }
    }

    pub(crate) fn answers(
        &mut self,
        query: &Query<Tree>,
        each: impl FnMut(&Answer<Tree>, MaybeCause) -> ControlFlow<()>,
    ) -> StopReason {
        match self {
            Self::Eager(session) => session.answers(query, each),
            Self::Lazy(session) => session.answers(query, each),
        }
    }
}
