//! What can be wrong in a body.

use hir_def::{GenericDefId, ImplId, TraitId, VariantId};
use hir_expand::name::Name;
use sinopia_engine::MaybeCause;
use sinopia_ir::{ClosureKind, TraitRef, Ty, WhereClause};
use sinopia_lower::TyLoweringDiagnostic;
use sinopia_rules::Blame;

use super::{BodyLocation, ParamDefault};
use crate::obligations::ObligationCause;

/// How a place is written to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum WriteKind {
    Assignment,
    Borrow,
}

/// Where a method or an associated const could come from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ItemSource {
    Impl(ImplId),
    Trait(TraitId),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct LocatedDiagnostic {
    pub at: BodyLocation,
    pub diagnostic: InferenceDiagnostic,
}

/// An error in a body. Its types are as they were known when it was reported, and may have
/// inference variables.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum InferenceDiagnostic {
    Lowering(TyLoweringDiagnostic),
    Mismatch {
        expected: Ty,
        found: Ty,
    },
    MissingElse {
        expected: Ty,
    },
    MissingReturnValue {
        expected: Ty,
    },
    Unsatisfied {
        clause: WhereClause,
        blame: Blame,
        cause: ObligationCause,
    },
    /// A type has more than `parts` parts, or is nested more than `levels` deep. The rest of the
    /// body was not inferred.
    TooLarge {
        parts: u32,
        levels: u16,
    },
    Overflow {
        clause: WhereClause,
        maybe_cause: MaybeCause,
    },
    /// All or part of the type is never inferred, or is needed before it is inferred.
    TypeAnnotationsNeeded(Ty),
    UninferredConst,
    Ambiguous {
        clause: WhereClause,
        cause: ObligationCause,
    },
    /// No method or associated item has this name. `steps` are the types that were searched,
    /// starting with the receiver's. `unmet` are the bounds that ruled out candidates.
    NoItem {
        steps: Vec<Ty>,
        name: Name,
        is_method: bool,
        unmet: Vec<WhereClause>,
    },
    AmbiguousItem {
        name: Name,
        sources: Vec<ItemSource>,
    },
    /// A method is called on a number whose exact type is not known yet.
    NumericReceiver {
        ty: Ty,
        name: Name,
    },
    NotCallable(Ty),
    /// `callee` is `None` for a closure or a pointer.
    ArgumentCount {
        expected: usize,
        found: usize,
        callee: Option<GenericDefId>,
        is_closure: bool,
    },
    ClosureArity {
        expected: usize,
        found: usize,
    },
    ClosureKind {
        expected: ClosureKind,
        found: ClosureKind,
    },
    NoField {
        steps: Vec<Ty>,
        name: Name,
    },
    MethodAsField {
        ty: Ty,
        name: Name,
    },
    /// The left side of an assignment is not a place expression.
    NotAPlace,
    /// A place is written to through `Deref` or `Index`, and the type lacks `DerefMut` or
    /// `IndexMut`.
    Immutable {
        wanted: TraitRef,
        write: WriteKind,
    },
    /// `Drop::drop` is called or named.
    ExplicitDrop,
    /// A `break` out of a `while` or a `for` has a value.
    BreakWithValue,
    /// A variant is used in a form (unit, tuple or struct) other than the one it is declared with.
    WrongShape {
        variant: VariantId,
        in_pattern: bool,
    },
    NoSuchField {
        variant: VariantId,
        name: Name,
        in_pattern: bool,
    },
    MissingFields {
        variant: VariantId,
        names: Vec<Name>,
        in_pattern: bool,
    },
    /// A struct expression or pattern names a type that is no struct or union.
    NotAStruct(Ty),
    FieldCount {
        expected: usize,
        found: usize,
    },
    ElementCount {
        expected: usize,
        found: usize,
        has_rest: bool,
    },
    NotASlice(Ty),
    NoOperator {
        symbol: String,
        operands: Vec<Ty>,
        is_assignment: bool,
    },
    NotDereferenceable(Ty),
    NotIndexable(Ty),
    AutoderefOverflow(Ty),
    /// An invalid cast. `code` is rustc's error code.
    Cast {
        from: Ty,
        to: Ty,
        code: &'static str,
    },
    /// A variable cannot take `default`, because it already has the type `current`. `other` is the
    /// default that gave it that type. If there is none, the variable is a literal's. `unified_at` is
    /// the code that unified the variables of the two defaults.
    ConflictingDefaults {
        default: ParamDefault,
        other: Option<ParamDefault>,
        current: Ty,
        unified_at: Option<BodyLocation>,
    },
    /// The variable of a literal has a default other than `literal`, its usual fallback, and the
    /// policy makes that an error.
    AmbiguousLiteralDefault {
        default: ParamDefault,
        literal: Ty,
    },
    /// The fallback loop still had defaults to apply after this many rounds.
    FallbackOverflow {
        rounds: u32,
    },
}
