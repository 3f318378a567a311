//! What inference finds out about a body.

mod diagnostic;
mod location;

use hir_def::hir::{BindingId, ExprId, PatId};
use hir_def::type_ref::TypeRefId;
use hir_def::{AssocItemId, GenericDefId, TraitId};
use rustc_hash::FxHashMap;
use sinopia_ir::{QuantifiedWhereClause, Substitution, TraitRef, Ty};

pub use self::diagnostic::{InferenceDiagnostic, ItemSource, LocatedDiagnostic, WriteKind};
pub use self::location::BodyLocation;
use crate::obligations::ObligationCause;

/// Its terms mention the generic parameters of the body's item.
#[derive(Debug, Default, PartialEq, Eq)]
pub struct InferenceResult {
    pub exprs: FxHashMap<ExprId, Ty>,
    pub bindings: FxHashMap<BindingId, Ty>,
    /// The variables that `let`s declare, in order.
    pub lets: Vec<(PatId, BindingId)>,
    pub uses: Vec<ItemUse>,
    /// Where a type becomes a trait object: that type, and the object.
    pub object_coercions: Vec<(BodyLocation, Ty, Ty)>,
    /// The traits that must be fit for objects.
    pub objects: Vec<(BodyLocation, TraitId)>,
    /// The auto traits that are asked of an `impl Trait`, which only its function's body can tell.
    pub opaque_auto_traits: Vec<(BodyLocation, TraitRef, ObligationCause)>,
    /// The `for<'a>` bounds that hold with lifetimes erased, and may not hold for every lifetime.
    pub higher_ranked: Vec<(BodyLocation, QuantifiedWhereClause, ObligationCause)>,
    /// What each `impl Trait` of the return type stands for.
    pub hidden_types: Vec<(TypeRefId, Ty)>,
    /// The defaults that decided a part of a variable's type.
    pub applied_defaults: Vec<(BindingId, AppliedDefault)>,
    /// A macro that is missing from the body may declare a variable, be a block's value, or leave
    /// a loop.
    pub has_unexpanded_macros: bool,
    pub diagnostics: Vec<LocatedDiagnostic>,
}

/// A function or a const that the body calls or names, in writing or through an operator.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ItemUse {
    pub at: BodyLocation,
    pub item: AssocItemId,
    pub args: Substitution,
}

/// The default of a generic parameter, as the fallback of a variable.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ParamDefault {
    /// The item that declares the parameter, and its position.
    pub def: GenericDefId,
    pub index: usize,
    /// What brought it into the body.
    pub at: BodyLocation,
    pub ty: Ty,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct AppliedDefault {
    pub default: ParamDefault,
    /// Counted from 1.
    pub round: u32,
}
