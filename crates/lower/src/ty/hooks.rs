//! What a [`Lowerer`](super::Lowerer) tells, and asks of, whoever runs it.

use hir_def::GenericDefId;
use hir_def::hir::ExprId;
use hir_def::type_ref::TypeRefId;
use sinopia_ir::{Const, GenericArg, Ty, VariableKind};

use super::TyLoweringDiagnostic;

/// Watches the lowering of a signature or a body.
pub trait LoweringHooks {
    /// `at` is the innermost type or trait path around the problem.
    fn problem(&mut self, at: Option<TypeRefId>, diagnostic: TyLoweringDiagnostic);

    /// Called for each type, inner ones first. It may mention variables of the binders around it.
    fn lowered(&mut self, _at: TypeRefId, _ty: Ty) {}

    /// Called for each constant in which no problem was found. Only inference can find them all.
    fn constant(&mut self, _constant: AnonConst) {}

    /// A term for `_` or for an argument that is left to inference. `None` where nothing is inferred.
    fn infer(&mut self, _hole: InferArg<'_>) -> Option<GenericArg> {
        None
    }
}

/// An array length, a const argument or the default of a const parameter.
#[derive(Clone, Copy, Debug)]
pub struct AnonConst {
    pub expr: ExprId,
    /// The type that it must have.
    pub ty: Ty,
    pub value: Const,
}

/// A place for a type or const that was not written.
#[derive(Clone, Copy, Debug)]
pub struct InferArg<'a> {
    pub kind: &'a VariableKind,
    pub at: Option<TypeRefId>,
    /// The item and the position of the parameter that it is an argument for, and the arguments
    /// before it.
    pub param: Option<(GenericDefId, usize, &'a [GenericArg])>,
}
