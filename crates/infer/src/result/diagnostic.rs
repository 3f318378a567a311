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

/// The types in a fault are as far as they were known, and may have inference variables.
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
        why: ObligationCause,
    },
    /// A type has more than one of these, and the rest of the body was not looked at.
    TooLarge {
        parts: u32,
        levels: u16,
    },
    Overflow {
        clause: WhereClause,
        doubt: MaybeCause,
    },
    /// The type, or a part of it, is never fixed, or not in time.
    Uninferred(Ty),
    UninferredConst,
    Ambiguous {
        clause: WhereClause,
        why: ObligationCause,
    },
    /// `steps` are the types that were searched, the receiver's first.
    NoItem {
        steps: Vec<Ty>,
        name: Name,
        is_method: bool,
        unmet: Vec<WhereClause>,
    },
    SeveralItems {
        name: Name,
        sources: Vec<ItemSource>,
    },
    /// A method of a number whose type is not known yet.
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
    NotAPlace,
    /// A place is written to through a `Deref` or an `Index`, and the `Mut` trait is not implemented.
    Immutable {
        wanted: TraitRef,
        write: WriteKind,
    },
    ExplicitDrop,
    /// Out of a `while` or a `for`.
    BreakWithValue,
    /// A variant is written in another form than it is declared in.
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
    NotARecord(Ty),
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
    Cast {
        from: Ty,
        to: Ty,
        code: &'static str,
    },
    /// `other` is the default that was applied first. Without one, the variable is a literal's.
    ConflictingDefaults {
        default: ParamDefault,
        other: Option<ParamDefault>,
        current: Ty,
        tied_at: Option<BodyLocation>,
    },
    AmbiguousLiteralDefault {
        default: ParamDefault,
        literal: Ty,
    },
    FallbackOverflow {
        rounds: u32,
    },
}
