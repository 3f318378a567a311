//! The types inside bodies, and the instances that bodies reach.
//!
//! **Invariant:** every obligation goes to the solver. Inference never picks an impl itself.
//!
//! **Invariant:** free lifetimes are erased everywhere, and bound ones never tell two types apart.
//! They are the borrow checker's business.
//!
//! **Invariant:** what cannot be worked out is the unknown type, which fits everywhere. Once a
//! body has one, or has an error, nothing in it is reported for being ambiguous.
//!
//! **Invariant:** an [`InferenceResult`] holds no text and no position, so an edit that only moves a
//! body does not change it.

mod autoderef;
mod captures;
mod coerce;
mod context;
pub mod dispatch;
mod expr;
mod failure;
mod fallback;
mod finish;
mod instantiate;
mod method;
mod obligations;
mod pat;
mod path;
mod result;
mod size;
mod types;
mod unify;

pub use context::{infer, infer_anon_const};
pub use failure::{
    BodyLocation, InferenceDiagnostic, ItemSource, LocatedDiagnostic, ObligationCause, WriteKind,
};
pub use result::{AppliedDefault, InferenceResult, ItemUse, ParamDefault};
