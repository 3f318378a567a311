//! Sinopia's terms: chalk-ir with a hash-consing interner, the ids and data of items, and a
//! printer that writes all of them as Rust.
//!
//! **Invariant:** nothing here computes anything about a program. `lower` fills in the item data,
//! and `rules` gives it meaning.
//!
//! Three kinds of variable occur in terms:
//!
//! - An item's generic parameters are *placeholders* of universe 1, numbered as in its
//!   [`Generics`]. Data that mentions them is wrapped in [`EarlyBinder`].
//! - `for<'a>`, `dyn` and the quantifiers of clauses and goals bind *de Bruijn* variables.
//! - *Inference variables* belong to one query or one body.

mod closure;
mod generics;
mod ids;
mod interner;
mod items;
mod pool;
mod predicate;
pub mod print;
pub mod term;

pub use closure::{ClosureArgs, ClosureKind};
pub use generics::{EarlyBinder, Generics, Param, ParamOrigin};
pub use ids::{DefId, Impl, Owner};
pub use interner::Ir;
pub use items::{
    AdtData, AdtKind, AssocItem, AssocItems, AssocKind, Bound, BuiltinTrait, Defaultness, FnSig,
    GroupId, ImplData, Polarity, TraitData, TraitSpecializationKind,
};
pub use predicate::{Mode, Predicate, TypingMode, View};

macro_rules! aliases {
    ($($name:ident)*) => { $(pub type $name = chalk_ir::$name<Ir>;)* };
}

aliases! {
    AliasEq AliasTy Const DomainGoal DynTy Environment FnPointer GenericArg GenericArgData Goal
    GoalData Lifetime LifetimeData ProgramClause ProjectionTy QuantifiedWhereClause Substitution
    TraitRef Ty TyKind VariableKind VariableKinds WhereClause
}

pub type Answer = sinopia_engine::Answer<Ir>;
pub type InferenceTable = sinopia_engine::InferenceTable<Ir>;
pub type Query = sinopia_engine::Query<Ir>;
pub type Solution = sinopia_engine::Solution<Ir>;
