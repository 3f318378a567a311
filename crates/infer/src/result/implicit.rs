//! What a body leaves implicit, and what inference made of it.
//!
//! rustc infers without defaults, and lets specializing impls guide it. A translation that rustc
//! is to build must therefore spell some of this out.

use chalk_ir::Mutability;
use hir_def::hir::ExprId;
use hir_def::type_ref::TypeRefId;
use hir_def::{GenericDefId, TypeAliasId};
use hir_expand::name::Name;
use sinopia_ir::{Substitution, TraitRef, Ty};
use sinopia_lower::AnonConst;

use super::{BodyLocation, ParamDefault};

/// The parts of a body, or of a signature, that the source does not spell out.
#[derive(Debug, Default, PartialEq, Eq)]
pub struct Implicit {
    pub instantiations: Vec<Instantiation>,
    /// The numeric literals whose type was not known where they stand.
    pub literals: Vec<ExprId>,
    /// The inference variables that fallback decided.
    pub defaulted: Vec<Defaulted>,
    /// The trait goals that had inference variables when they were registered.
    pub open_goals: Vec<TraitRef>,
    /// How the receiver of each method call is adjusted, and the base of each overloaded `[]`.
    pub receivers: Vec<(ExprId, Adjustment)>,
    /// Each associated type that a trait object omits, with its default.
    pub object_defaults: Vec<(TypeRefId, TypeAliasId, Ty)>,
    /// The array lengths and const arguments, before associated consts are evaluated.
    pub constants: Vec<AnonConst>,
}

/// A generic item that the code names, with its arguments.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Instantiation {
    pub at: BodyLocation,
    /// The name under which the code refers to the item. It is `None` for the trait of a function
    /// or const that the code uses, whether or not the code names that trait.
    pub segment: Option<Name>,
    pub def: GenericDefId,
    pub args: Substitution,
    /// The positions of the arguments that were not fully known where the item is named.
    pub open: Vec<usize>,
}

/// A place at which the source could state a type.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Hole {
    /// The suffix of a literal.
    Literal(ExprId),
    /// Argument `index` of one of [`Implicit::instantiations`].
    Arg { instantiation: usize, index: usize },
}

/// An inference variable that a default decided.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Defaulted {
    pub default: ParamDefault,
    /// The holes whose type was the variable itself.
    pub exact: Vec<Hole>,
    /// The holes whose type contained it.
    pub containing: Vec<Hole>,
}

/// The implicit `*`s on a receiver, and the `&` or `&mut` that follows them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Adjustment {
    pub derefs: usize,
    pub autoref: Option<Mutability>,
}
