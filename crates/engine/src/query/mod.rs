//! The engine's input and output.
//!
//! A [`Query`] is a canonical goal, and the key of a table. `answer` defines what a query returns.

mod answer;

use std::hash::BuildHasher;

use chalk_ir::cast::Cast;
use chalk_ir::interner::Interner;
use chalk_ir::{
    DomainGoal, Environment, GenericArg, Goal, InferenceVar, UniverseIndex, VariableKind,
};
use rustc_hash::FxBuildHasher;
use smallvec::SmallVec;

pub use self::answer::{Answer, MaybeCause, Solution};

/// What a canonical inference variable may stand for.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct CanonicalVarInfo<I: Interner> {
    pub kind: VariableKind<I>,
    /// The variable can name the placeholders of this universe and those before it.
    pub universe: UniverseIndex,
}

pub(crate) type CanonicalVarInfos<I> = SmallVec<[CanonicalVarInfo<I>; 1]>;

/// The inference variable `index` as a term.
pub fn variable_term<I: Interner>(i: I, index: usize, kind: &VariableKind<I>) -> GenericArg<I> {
    let var = InferenceVar::from(u32::try_from(index).expect("fewer than 2^32 variables"));
    match kind {
        VariableKind::Ty(kind) => var.to_ty(i, *kind).cast(i),
        VariableKind::Lifetime => var.to_lifetime(i).cast(i),
        VariableKind::Const(ty) => var.to_const(i, ty.clone()).cast(i),
    }
}

/// What a query asks.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum QueryGoal<I: Interner> {
    /// A domain goal, which is resolved against the program's clauses.
    Atom(DomainGoal<I>),
    /// Any other goal. The engine breaks it into subgoals, with no clause.
    Formula(Goal<I>),
}

/// A goal whose inference variables are numbered from zero.
///
/// Chalk's `Canonical` turns them into bound variables. Here they stay inference variables, so that
/// a table can start solving the goal, and a program can build a clause for it, without
/// instantiating it first.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Query<I: Interner> {
    pub environment: Environment<I>,
    pub goal: QueryGoal<I>,
    pub variables: SmallVec<[CanonicalVarInfo<I>; 1]>,
    /// The first `outputs` variables get values in answers. The others are only existentially
    /// quantified.
    pub outputs: usize,
    /// The highest universe that the goal mentions.
    pub universe: UniverseIndex,
}

/// The hash of a [`Query`]. It is computed once, and used for every map that the query is looked up
/// in.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct QueryHash(pub(crate) u64);

impl<I: Interner> Query<I> {
    pub(crate) fn query_hash(&self) -> QueryHash {
        QueryHash(FxBuildHasher.hash_one(self))
    }

    /// The answer that binds nothing.
    pub(crate) fn trivial_answer(&self, i: I) -> Answer<I> {
        let variables: CanonicalVarInfos<I> =
            self.variables[..self.outputs].iter().cloned().collect();
        let values = variables.iter().enumerate().map(|(n, it)| variable_term(i, n, &it.kind));
        Answer { values: values.collect(), constraints: Vec::new(), variables, binds: false }
    }
}
