//! What the engine asks of the logic program that it runs.

use std::ops::ControlFlow;

use chalk_ir::interner::Interner;
use chalk_ir::{DomainGoal, Environment, Goal, ProgramClause, UnificationDatabase};

use crate::cache::ReadLog;
use crate::query::{MaybeCause, Query, QueryGoal};
use crate::terms::Terms;

/// A source of clauses.
///
/// Every method that takes `reads` must note there each fact that its result depends on. A
/// finished table is reused for as long as those facts [hold](Program::is_unchanged).
pub trait Program {
    type I: Interner;
    type Terms: Terms<I = Self::I>;
    /// Names a clause in proofs and traces.
    type Label: Clone;
    /// Something that the program read, together with its version.
    type Fact;

    const DIALECT: Dialect;

    fn terms(&self) -> Self::Terms;

    /// Variances, for subtyping goals.
    fn variances(&self) -> &dyn UnificationDatabase<Self::I>;

    /// The clauses whose head may unify with `goal`, the atom of `query`. A clause may mention
    /// the query's inference variables.
    fn clauses(
        &self,
        query: &Query<Self::I>,
        goal: &DomainGoal<Self::I>,
        reads: &mut ReadLog<Self::Fact>,
    ) -> Clauses<Self::I, Self::Label>;

    /// The only clause for `goal`, if the goal is just a name for that clause's body. The engine
    /// then resolves it in place, with no table. Such a definition must not be recursive, and each
    /// of its variables must occur in its head.
    ///
    /// The goal may be a clause's condition, with that clause's variables still bound.
    fn inline_clause(
        &self,
        _goal: &DomainGoal<Self::I>,
        _reads: &mut ReadLog<Self::Fact>,
    ) -> Option<Candidate<Self::I, Self::Label>> {
        None
    }

    /// The environment in which to solve `goal` when it arises in `environment`, if that is
    /// another one. Dropping hypotheses that cannot matter lets more goals share a table.
    fn environment_for(
        &self,
        _environment: &Environment<Self::I>,
        _goal: &DomainGoal<Self::I>,
    ) -> Option<Environment<Self::I>> {
        None
    }

    fn strategy(&self, environment: &Environment<Self::I>) -> Strategy;

    /// In the [lazy](Dialect::Lazy) dialect, whether tiers leave an alias of known types with one
    /// value. There is then nothing to enumerate.
    fn prefers_one_value(&self) -> bool {
        false
    }

    /// How to read `not { goal }`.
    fn negation(&self, _goal: &Goal<Self::I>) -> Negation {
        Negation::Universal
    }

    /// Whether a fact that an earlier session read is unchanged. The engine asks in the order in
    /// which the facts were read, and stops at the first that has changed.
    fn is_unchanged(&self, fact: &Self::Fact) -> bool;

    /// Called every so many steps. To cancel the search, break or unwind.
    fn checkpoint(&self) -> ControlFlow<()> {
        ControlFlow::Continue(())
    }

    /// A goal as text, for traces.
    fn show_goal(&self, goal: &QueryGoal<Self::I>) -> String;

    /// A clause's name as text, for traces.
    fn show_label(&self, label: &Self::Label) -> String;

    /// A term as text, for traces.
    fn show_term(&self, term: &chalk_ir::GenericArg<Self::I>) -> String;
}

/// Who deals with aliases and lifetimes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Dialect {
    /// The engine replaces each alias in a goal by a variable before tabling it, and reads
    /// `AliasEq` as the function `Normalize`. The program decides outlives goals as soon as
    /// their lifetimes are known; until then they travel with answers as constraints.
    Eager,
    /// As in Chalk: `AliasEq` is an ordinary goal, an alias stays in a goal that is no where
    /// clause, and every outlives goal becomes a constraint of the answer.
    Lazy,
}

/// What to do with an atom that has variables.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Strategy {
    /// Pass on each answer as it is found.
    Enumerate,
    /// Pass on one answer: the only one, or a doubtful one that binds nothing. This never guesses.
    Merge,
}

/// What a cycle through a goal means. A cycle is as weak as its weakest goal.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CycleKind {
    /// It proves nothing.
    Inductive,
    /// It leaves the goal in [doubt](MaybeCause::CYCLE).
    Undecided,
    /// It proves the goal.
    Coinductive,
}

/// What placeholders mean under a `not`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Negation {
    /// The goal fails whatever they stand for.
    Universal,
    /// The goal cannot be proved from what is known about them.
    Unprovable,
}

/// A clause is tried only if those of earlier tiers gave no answer.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Tier(pub u8);

/// A clause that may prove a goal.
#[derive(Clone, Debug)]
pub struct Candidate<I: Interner, L> {
    pub clause: ProgramClause<I>,
    pub label: L,
    pub tier: Tier,
}

/// What a program knows about an atom.
#[derive(Debug)]
pub enum Clauses<I: Interner, L> {
    /// These clauses, in order of [`Tier`], are all that could prove it.
    Listed(Vec<Candidate<I, L>>, CycleKind),
    /// There is no telling. The engine asks again if it learns more about the goal's variables.
    Undecided(MaybeCause),
}
