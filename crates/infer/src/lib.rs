//! Type inference for bodies, and the instances that bodies reach.
//!
//! Each module uses only those before it:
//!
//! - `ty_util`: small functions that build types and take them apart.
//! - `table`: inference variables and unification.
//! - `obligations`: the bounds that must hold, and asking the solver about them.
//! - `definition`: the impl's definition of a trait's function.
//! - `result`: what inference finds out about a body, diagnostics included.
//! - `body`: the queries, which check the expressions and patterns of a body.
//! - [`dispatch`]: the definition that each call runs, and the instances that a crate reaches.
//!
//! **Invariant:** every obligation goes to the solver. Inference never picks an impl itself.
//!
//! **Invariant:** `table` and `obligations` know nothing of bodies, expression stores or name
//! resolution.
//!
//! **Invariant:** free lifetimes are erased everywhere, and types that differ only in bound
//! lifetimes are equal. Lifetimes are left to the borrow checker.
//!
//! **Invariant:** a type that cannot be worked out is the unknown type, which unifies with every
//! type. Once a body has an unknown type or an error, no ambiguity in it is reported.
//!
//! **Invariant:** an [`InferenceResult`] holds no text and no position, so an edit that only moves
//! a body does not change it.

mod body;
mod definition;
pub mod dispatch;
mod obligations;
mod result;
mod table;
mod ty_util;

pub use body::{infer, infer_anon_const, normalized_projections};
pub use obligations::ObligationCause;
pub use result::{
    Adjustment, AppliedDefault, BodyLocation, Defaulted, Hole, Implicit, InferenceDiagnostic,
    InferenceResult, Instantiation, ItemSource, ItemUse, LocatedDiagnostic, ParamDefault,
    WriteKind,
};
