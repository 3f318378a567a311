//! Places in a body, named by ids so that they hold no position.

use hir_def::GenericDefId;
use hir_def::hir::{ExprId, ExprOrPatId, PatId};
use hir_def::type_ref::TypeRefId;

/// A place in a body.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum BodyLocation {
    Node(ExprOrPatId),
    /// The name in a method call or a field access.
    Name(ExprId),
    Type(TypeRefId),
    /// A type in the signature of the body's item.
    Signature(GenericDefId, Option<TypeRefId>),
}

impl From<ExprId> for BodyLocation {
    fn from(id: ExprId) -> BodyLocation {
        BodyLocation::Node(id.into())
    }
}

impl From<PatId> for BodyLocation {
    fn from(id: PatId) -> BodyLocation {
        BodyLocation::Node(id.into())
    }
}
