//! What inference finds out about a body.
//!
//! This file has [`InferenceResult`]. `diagnostic` lists what can be wrong in a body, and
//! `location` says where. `implicit` has what the source leaves to inference.

mod diagnostic;
mod implicit;
mod location;

use hir_def::hir::{BindingId, ExprId, PatId};
use hir_def::type_ref::TypeRefId;
use hir_def::{AssocItemId, GenericDefId, TraitId};
use rustc_hash::FxHashMap;
use sinopia_ir::{QuantifiedWhereClause, Substitution, TraitRef, Ty};

pub use self::diagnostic::{InferenceDiagnostic, ItemSource, LocatedDiagnostic, WriteKind};
pub use self::implicit::{Adjustment, Defaulted, Hole, Implicit, Instantiation};
pub use self::location::BodyLocation;
use crate::obligations::ObligationCause;

/// The types and diagnostics of one body. The types may mention the generic parameters of the
/// body's item.
#[derive(Debug, Default, PartialEq, Eq)]
pub struct InferenceResult {
    pub exprs: FxHashMap<ExprId, Ty>,
    pub bindings: FxHashMap<BindingId, Ty>,
    /// The variables that `let`s declare, in order.
    pub lets: Vec<(PatId, BindingId)>,
    pub uses: Vec<ItemUse>,
    /// Each coercion to a trait object: its location, the concrete type and the object type.
    pub object_coercions: Vec<(BodyLocation, Ty, Ty)>,
    /// The traits that the body writes as `dyn Trait`, which must be dyn compatible.
    pub dyn_traits: Vec<(BodyLocation, TraitId)>,
    /// The auto trait bounds on types that contain an `impl Trait`. Whether they hold depends on
    /// its hidden type, which only the body of its function can tell.
    pub opaque_auto_traits: Vec<(BodyLocation, TraitRef, ObligationCause)>,
    /// The bounds that hold with lifetimes erased, and that are or may lead to a `for<'a>` bound.
    pub higher_ranked_bounds: Vec<(BodyLocation, QuantifiedWhereClause, ObligationCause)>,
    /// The coercions, from one type to another, that hold if bound lifetimes are ignored.
    pub higher_ranked_coercions: Vec<(BodyLocation, Ty, Ty)>,
    /// The hidden type of each `impl Trait` in the return type.
    pub hidden_types: Vec<(TypeRefId, Ty)>,
    /// The parameter defaults that decided all or part of the type of a local variable.
    pub applied_defaults: Vec<(BindingId, AppliedDefault)>,
    /// Whether a macro call in the body could not be expanded. Its expansion might declare a
    /// variable, be the value of a block or break out of a loop.
    pub has_unexpanded_macros: bool,
    pub diagnostics: Vec<LocatedDiagnostic>,
    /// `None` in a crate that rustc can build as it is.
    pub implicit: Option<Box<Implicit>>,
}

/// A function or a const that the body calls or names, explicitly or through an operator.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ItemUse {
    pub at: BodyLocation,
    pub item: AssocItemId,
    pub args: Substitution,
}

/// The default of a generic parameter, used as the fallback of an inference variable.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ParamDefault {
    /// The item that declares the parameter.
    pub def: GenericDefId,
    /// The position of the parameter among the generics of `def`.
    pub index: usize,
    /// The code that names the item or selects the impl.
    pub at: BodyLocation,
    pub ty: Ty,
}

/// A default that fallback applied.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct AppliedDefault {
    pub default: ParamDefault,
    /// The round of the fallback loop that applied it, counted from 1.
    pub round: u32,
}
