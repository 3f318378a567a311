//! Generic parameters, and data that mentions them.

use chalk_ir::fold::TypeFoldable;
use chalk_ir::{PlaceholderIndex, UniverseIndex};
use hir_def::type_ref::{LifetimeRefId, TypeRefId};
use hir_def::{GenericParamId, TypeOrConstParamId};
use hir_expand::name::Name;
use sinopia_engine::terms::{Leaf, TypeFlags, rewrite};

use crate::interner::{GenericArg, Ir, Substitution, VariableKind};
use crate::term;

/// Where a generic parameter is declared.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum ParamOrigin {
    Declared(GenericParamId),
    /// A `&` without a lifetime, in the header of an impl.
    Reference(TypeRefId),
    /// A `'_` in the header of an impl.
    Anonymous(LifetimeRefId),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct GenericParamDef {
    /// `None` for an elided lifetime and for `impl Trait` in an argument.
    pub name: Option<Name>,
    pub kind: VariableKind,
    pub origin: ParamOrigin,
}

impl GenericParamDef {
    pub fn type_or_const(&self) -> Option<TypeOrConstParamId> {
        match self.origin {
            ParamOrigin::Declared(GenericParamId::TypeParamId(id)) => Some(id.into()),
            ParamOrigin::Declared(GenericParamId::ConstParamId(id)) => Some(id.into()),
            _ => None,
        }
    }

    pub fn is_lifetime(&self) -> bool {
        self.kind == VariableKind::Lifetime
    }
}

/// The generic parameters in scope in an item: those of its trait or impl, then its own. Within
/// each part the order is `Self` (for a trait), lifetimes, then types and consts.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Generics {
    pub params: Vec<GenericParamDef>,
    /// How many of `params` belong to the enclosing trait or impl.
    pub parent_count: usize,
}

impl Generics {
    /// The universe of the placeholders that stand for parameters.
    pub const UNIVERSE: UniverseIndex = term::PARAM_UNIVERSE;

    pub fn own_params(&self) -> &[GenericParamDef] {
        &self.params[self.parent_count..]
    }

    pub fn position(&self, origin: ParamOrigin) -> Option<usize> {
        self.params.iter().position(|it| it.origin == origin)
    }

    /// The placeholder that stands for parameter `idx`.
    pub fn param_as_arg(&self, idx: usize) -> GenericArg {
        term::placeholder(PlaceholderIndex { ui: Generics::UNIVERSE, idx }, &self.params[idx].kind)
    }

    /// The identity substitution, which maps each parameter to itself.
    pub fn identity_args(&self) -> Substitution {
        term::list((0..self.params.len()).map(|idx| self.param_as_arg(idx)))
    }

    /// An unknown argument for each parameter.
    pub fn unknown_args(&self) -> Substitution {
        term::list(self.params.iter().map(|it| term::unknown_arg(&it.kind)))
    }
}

/// A value that mentions the generic parameters of an item.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct EarlyBinder<T>(T);

impl<T> EarlyBinder<T> {
    pub fn new(value: T) -> Self {
        EarlyBinder(value)
    }

    /// The value as seen inside the item, with its parameters left as placeholders.
    pub fn instantiate_identity(&self) -> &T {
        &self.0
    }
}

impl<T: Clone + TypeFoldable<Ir>> EarlyBinder<T> {
    /// Substitutes `args` for the item's parameters.
    pub fn instantiate(&self, args: &[GenericArg]) -> T {
        rewrite(Ir, self.0.clone(), TypeFlags::PLACEHOLDERS, |leaf, _| match leaf {
            Leaf::Placeholder(index) if index.ui == Generics::UNIVERSE => Some(args[index.idx]),
            _ => None,
        })
    }
}
