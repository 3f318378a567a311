//! Sinopia's terms: chalk-ir with a hash-consing interner, the ids and data of items, and a
//! printer that writes all of them as Rust.
//!
//! **Invariant:** nothing here computes anything about a program. `lower` fills in the item data,
//! and `rules` gives it meaning.
//!
//! Each module uses only those before it:
//!
//! - `predicate`: the predicates that Sinopia's rules add to chalk-ir's, and the typing modes.
//! - `ids`: the ids of the items that terms refer to.
//! - `interner`: the hash-consing interner, and chalk-ir's types instantiated with it.
//! - [`term`]: functions that build, inspect and fold terms.
//! - `generics`: the generic parameters of an item, and substitution for them.
//! - `closure`: the generic arguments of a closure type.
//! - `items`: what the rules need to know about traits, impls, ADTs and associated items.
//! - [`print`](mod@print): prints terms, goals and item headers as Rust.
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
mod predicate;
pub mod print;
pub mod term;

pub use closure::{ClosureArgs, ClosureKind};
pub use generics::{EarlyBinder, GenericParamDef, Generics, ParamOrigin};
pub use ids::{DefId, Impl, Owner};
pub use interner::Ir;
pub use interner::aliases::*;
pub use items::{
    AdtData, AdtKind, AssocItem, AssocItems, AssocKind, Bound, BuiltinTrait, Defaultness, FnSig,
    GroupId, ImplData, Polarity, TraitData, TraitSpecializationKind,
};
pub use predicate::{Mode, Predicate, TypingMode, View};
