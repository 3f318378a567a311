//! The callbacks from a [`TyLowerer`](super::TyLowerer) to its caller.

use hir_def::hir::ExprId;
use hir_def::type_ref::TypeRefId;
use hir_def::{GenericDefId, TypeAliasId};
use hir_expand::name::Name;
use sinopia_ir::{Const, GenericArg, Substitution, Ty, VariableKind};

use super::TyLoweringDiagnostic;

/// Receives the diagnostics of lowering, and supplies inference variables.
pub trait LoweringHooks {
    /// Called for each diagnostic. `at` is the innermost type or trait path that contains the
    /// error.
    fn diagnostic(&mut self, at: Option<TypeRefId>, diagnostic: TyLoweringDiagnostic);

    /// Called for each lowered type, innermost first. The type may contain variables of the
    /// enclosing binders.
    fn lowered(&mut self, _at: TypeRefId, _ty: Ty) {}

    /// Called for each constant that was lowered without an error. It may still have errors that
    /// only type inference finds.
    fn constant(&mut self, _constant: AnonConst) {}

    /// Called for each path segment that refers to an item, with all the generic arguments that the
    /// item gets. `at` is the innermost type or trait path that contains the segment.
    fn instantiated(&mut self, _at: Option<TypeRefId>, _: &Name, _: GenericDefId, _: Substitution) {
    }

    /// Called for each associated type that the trait object `at` omits, with the default that it
    /// gets.
    fn object_default(&mut self, _at: TypeRefId, _item: TypeAliasId, _default: Ty) {}

    /// Returns the term for a `_` or for an omitted argument that is inferred. Returns `None` where
    /// there is no inference, as in a signature.
    fn infer(&mut self, _hole: InferArg<'_>) -> Option<GenericArg> {
        None
    }
}

/// An array length, a const argument or the default of a const parameter.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct AnonConst {
    pub expr: ExprId,
    /// The expected type.
    pub ty: Ty,
    pub value: Const,
}

/// A type or const that is left to inference: a `_`, or an omitted generic argument.
#[derive(Clone, Copy, Debug)]
pub struct InferArg<'a> {
    pub kind: &'a VariableKind,
    pub at: Option<TypeRefId>,
    /// If it is a generic argument: the item, the index of the parameter, and the preceding
    /// arguments.
    pub param: Option<(GenericDefId, usize, &'a [GenericArg])>,
}
