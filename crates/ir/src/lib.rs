//! Sinopia's terms: chalk-ir with a hash-consing interner, the ids and data of items, and a
//! printer that writes all of them as Rust.
//!
//! **Invariant:** nothing here computes anything about a program. `lower` fills in the item data,
//! and `rules` gives it meaning.
//!
//! Three kinds of variable occur in terms:
//!
//! - An item's generic parameters are *placeholders* of universe 1, numbered as in its
//!   [`Generics`]. Data that mentions them is wrapped in [`Generic`].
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

pub use closure::{ClosureKind, ClosureParts};
pub use generics::{Generic, Generics, Param, ParamOrigin};
pub use ids::{DefId, Impl, Owner};
pub use interner::Ir;
pub use items::{
    AdtData, AdtKind, Bound, Builtin, Defaultness, FnSig, GroupId, ImplData, Member, MemberKind,
    Members, Polarity, Specializability, TraitData,
};
pub use predicate::{Mode, Predicate, Purpose, View};

macro_rules! aliases {
    ($($name:ident)*) => { $(pub type $name = chalk_ir::$name<Ir>;)* };
}

aliases! {
    AliasEq AliasTy Const DomainGoal DynTy Environment FnPointer GenericArg GenericArgData Goal
    GoalData Lifetime LifetimeData ProgramClause ProjectionTy QuantifiedWhereClause Substitution
    TraitRef Ty TyKind VariableKind VariableKinds WhereClause
}

pub type Answer = sinopia_engine::Answer<Ir>;
pub type Bindings = sinopia_engine::Bindings<Ir>;
pub type Query = sinopia_engine::Query<Ir>;
pub type Solution = sinopia_engine::Solution<Ir>;
