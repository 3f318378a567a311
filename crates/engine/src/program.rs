//! The interface between the engine and the logic program that it runs.

use std::ops::ControlFlow;

use chalk_ir::interner::Interner;
use chalk_ir::{DomainGoal, Environment, Goal, ProgramClause, UnificationDatabase};

use crate::cache::ReadLog;
use crate::query::{MaybeCause, Query, QueryGoal};
use crate::terms::Terms;

/// A source of clauses.
///
/// A method that takes `reads` must record there every fact that its result depends on. A complete
/// table is reused for as long as those facts are [unchanged](Program::is_unchanged).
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

    /// The only clause for `goal`, if the goal merely abbreviates that clause's body. The engine
    /// then inlines the clause, and creates no table. The clause must not be recursive, and each of
    /// its variables must occur in its head.
    ///
    /// `goal` may be a condition of another clause, and still contain that clause's bound
    /// variables.
    fn inline_clause(
        &self,
        _goal: &DomainGoal<Self::I>,
        _reads: &mut ReadLog<Self::Fact>,
    ) -> Option<Candidate<Self::I, Self::Label>> {
        None
    }

    /// The environment in which to solve `goal` when it arises in `environment`, or `None` to keep
    /// `environment`. Dropping hypotheses that cannot matter lets more goals share a table.
    fn environment_for(
        &self,
        _environment: &Environment<Self::I>,
        _goal: &DomainGoal<Self::I>,
    ) -> Option<Environment<Self::I>> {
        None
    }

    /// How to solve the goals with variables that arise in `environment`.
    fn strategy(&self, environment: &Environment<Self::I>) -> Strategy;

    /// For the [lazy](Dialect::Lazy) dialect: whether the program's tiers give an alias with no
    /// variables at most one value. If so, the engine does not enumerate its values.
    fn prefers_one_value(&self) -> bool {
        false
    }

    /// What the placeholders in `not { goal }` mean.
    fn negation(&self, _goal: &Goal<Self::I>) -> Negation {
        Negation::Universal
    }

    /// Whether a fact that an earlier session read is unchanged. The engine asks in the order in
    /// which the facts were read, and stops at the first that has changed.
    fn is_unchanged(&self, fact: &Self::Fact) -> bool;

    /// Called periodically during a search. To cancel the search, return `Break` or unwind.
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

/// How aliases and outlives goals are solved.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Dialect {
    /// The dialect of Sinopia's rules. The engine replaces each alias in a goal by a variable
    /// before tabling the goal, and solves `AliasEq` by calling `Normalize` as a function. The
    /// program decides an outlives goal once its lifetimes are known. Until then, the goal is a
    /// constraint of the answer. Unifying with an error type gives [`MaybeCause::UNKNOWN`].
    Eager,
    /// The dialect of Chalk's rules. `AliasEq` is an ordinary goal, aliases are replaced only in
    /// `Implemented` and `AliasEq` goals, and every outlives goal becomes a constraint of the
    /// answer.
    Lazy,
}

/// How to solve an atom that has variables.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Strategy {
    /// Return each answer to the caller as it is found.
    Enumerate,
    /// Return one answer: the only one, or else an ambiguous one that binds nothing. This never
    /// guesses a value for a variable.
    Merge,
}

/// What a cycle through a goal means. The variants are in order of strength, and a cycle has the
/// weakest kind of any goal on it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CycleKind {
    /// The cycle proves nothing.
    Inductive,
    /// The cycle makes the goal ambiguous, with [`MaybeCause::CYCLE`].
    Undecided,
    /// The cycle proves the goal.
    Coinductive,
}

/// What placeholders mean under a `not`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Negation {
    /// `not { G }` holds if `G` fails for every value of the placeholders.
    Universal,
    /// `not { G }` holds if `G` cannot be proved from the hypotheses about the placeholders.
    Unprovable,
}

/// The priority of a clause. It is tried only if the clauses of lower tiers gave no answer.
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
    /// All the clauses that could prove the atom, in order of [`Tier`].
    Listed(Vec<Candidate<I, L>>, CycleKind),
    /// The program cannot list the clauses. The engine asks again if it learns more about the
    /// atom's variables.
    Undecided(MaybeCause),
}
