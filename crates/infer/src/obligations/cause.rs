//! An obligation, and the reason for it.

use hir_def::GenericDefId;
use hir_def::type_ref::TypeRefId;
use sinopia_ir::WhereClause;

/// A clause that must hold. `L` is the type of the location to report if it does not.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Obligation<L> {
    pub(crate) clause: WhereClause,
    pub(crate) at: L,
    pub(crate) cause: ObligationCause,
}

/// Why an obligation must hold.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ObligationCause {
    /// A rule of the language requires it, and its location is explanation enough.
    Language,
    /// It is a bound of this item, written at this place in the item's signature.
    Bound(GenericDefId, Option<TypeRefId>),
    /// It is `Self: Trait`, for a path that names a trait's item and leaves `Self` to inference.
    UnqualifiedTraitItem,
    /// A local variable must be `Sized`.
    LocalVariable,
    /// An unsizing coercion requires it.
    Coercion,
}
