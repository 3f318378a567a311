//! What a term contains, and how big it is.

use std::ops::ControlFlow;

use chalk_ir::visit::{TypeVisitable, TypeVisitor};
use chalk_ir::{
    AliasTy, BoundVar, Const, ConstValue, DebruijnIndex, DomainGoal, Environment, GenericArg,
    Lifetime, LifetimeData, OpaqueTy, PlaceholderIndex, ProjectionTy, Ty, TyKind, WhereClause,
};

use super::{Terms, decompose};

bitflags::bitflags! {
    /// Kinds of subterm.
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
    pub struct TypeFlags: u16 {
        /// Inference variables.
        const VARIABLES = 1;
        const PLACEHOLDERS = 1 << 1;
        /// Placeholders above universe 1, which canonicalization renumbers.
        const INNER_PLACEHOLDERS = 1 << 2;
        const ALIASES = 1 << 3;
        const ERRORS = 1 << 4;
        /// Lifetimes that no binder binds.
        const LIFETIMES = 1 << 5;
        /// Bound variables whose binder lies outside the term. This flag is not stored:
        /// [`TypeInfo::has`] computes it.
        const ESCAPING = 1 << 6;
        /// Projections that have no further normal form.
        const RIGID = 1 << 7;
        /// Consts whose type is neither a scalar nor an error.
        const STRUCTURED_CONSTS = 1 << 8;
        /// Any type at all.
        const TYPES = 1 << 9;
    }
}

/// Facts about a term that an interner can cache, so that a fold can skip the term.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct TypeInfo {
    flags: TypeFlags,
    /// How many binders outside the term its bound variables reach.
    outer_exclusive_binder: u8,
    /// The longest chain of nested types.
    pub depth: u16,
    /// The number of types, counted as a tree.
    pub size: u32,
}

impl TypeInfo {
    /// The info of any value that holds terms.
    #[inline]
    pub fn of<T: Terms>(terms: T, value: &impl TypeVisitable<T::I>) -> TypeInfo {
        let mut collector = InfoCollector { terms, total: TypeInfo::default() };
        let _ = value.visit_with(&mut collector, DebruijnIndex::INNERMOST);
        collector.total
    }

    #[inline]
    pub fn of_ty<T: Terms>(terms: T, ty: &Ty<T::I>) -> TypeInfo {
        terms.cached(ty).unwrap_or_else(|| TypeInfo::of_kind(terms, ty.kind(terms.interner())))
    }

    /// Like [`TypeInfo::of`], but faster, as it avoids the visitor's dynamic calls. The same goes
    /// for [`TypeInfo::of_alias`] and [`TypeInfo::of_atom`].
    #[inline]
    pub fn of_args<T: Terms>(terms: T, args: &[GenericArg<T::I>]) -> TypeInfo {
        args.iter().fold(TypeInfo::default(), |all, arg| {
            all.join(match arg.ty(terms.interner()) {
                Some(ty) => TypeInfo::of_ty(terms, ty),
                None => TypeInfo::of(terms, arg),
            })
        })
    }

    #[inline]
    pub fn of_alias<T: Terms>(terms: T, alias: &AliasTy<T::I>) -> TypeInfo {
        let (AliasTy::Projection(ProjectionTy { substitution, .. })
        | AliasTy::Opaque(OpaqueTy { substitution, .. })) = alias;
        TypeInfo::of_args(terms, substitution.as_slice(terms.interner()))
    }

    #[inline]
    pub fn of_atom<T: Terms>(terms: T, goal: &DomainGoal<T::I>) -> TypeInfo {
        match goal {
            DomainGoal::Holds(WhereClause::Implemented(trait_ref)) => {
                TypeInfo::of_args(terms, trait_ref.substitution.as_slice(terms.interner()))
            }
            DomainGoal::Holds(WhereClause::AliasEq(eq)) => {
                TypeInfo::of_alias(terms, &eq.alias).join(TypeInfo::of_ty(terms, &eq.ty))
            }
            _ => TypeInfo::of(terms, goal),
        }
    }

    #[inline]
    pub fn of_environment<T: Terms>(terms: T, environment: &Environment<T::I>) -> TypeInfo {
        terms
            .cached_for_environment(environment)
            .unwrap_or_else(|| TypeInfo::of(terms, environment))
    }

    /// The info of a type that is not interned yet.
    pub fn of_kind<T: Terms>(terms: T, kind: &TyKind<T::I>) -> TypeInfo {
        let inner = match kind {
            TyKind::InferenceVar(..) => TypeInfo::with(TypeFlags::VARIABLES),
            TyKind::BoundVar(var) => TypeInfo::bound(*var),
            TyKind::Placeholder(index) => TypeInfo::placeholder(*index),
            TyKind::Error => TypeInfo::with(TypeFlags::ERRORS),
            TyKind::Alias(alias) => {
                TypeInfo::of_alias(terms, alias).join(TypeInfo::with(TypeFlags::ALIASES))
            }
            TyKind::AssociatedType(_, args) => {
                TypeInfo::of(terms, args).join(TypeInfo::with(TypeFlags::RIGID))
            }
            TyKind::Dyn(object) => TypeInfo::of(terms, object),
            TyKind::Function(pointer) => TypeInfo::of(terms, pointer),
            _ => decompose(terms.interner(), kind)
                .map_or_else(TypeInfo::default, |(_, args)| TypeInfo::of_args(terms, &args)),
        };
        TypeInfo {
            depth: inner.depth.saturating_add(1),
            size: inner.size.saturating_add(1),
            flags: inner.flags | TypeFlags::TYPES,
            ..inner
        }
    }

    /// Whether the term contains any of `wanted`.
    #[inline]
    pub fn has(self, wanted: TypeFlags) -> bool {
        self.has_within(wanted, DebruijnIndex::INNERMOST)
    }

    /// Like [`TypeInfo::has`], but the variables of the innermost `binders` do not count as
    /// escaping.
    #[inline]
    pub fn has_within(self, wanted: TypeFlags, binders: DebruijnIndex) -> bool {
        self.flags.intersects(wanted)
            || (wanted.contains(TypeFlags::ESCAPING)
                && u32::from(self.outer_exclusive_binder) > binders.depth())
    }

    /// The combined info of two sibling terms.
    #[inline]
    #[must_use]
    pub fn join(self, other: TypeInfo) -> TypeInfo {
        TypeInfo {
            flags: self.flags | other.flags,
            outer_exclusive_binder: self.outer_exclusive_binder.max(other.outer_exclusive_binder),
            depth: self.depth.max(other.depth),
            size: self.size.saturating_add(other.size),
        }
    }

    fn with(flags: TypeFlags) -> TypeInfo {
        TypeInfo { flags, ..TypeInfo::default() }
    }

    fn bound(var: BoundVar) -> TypeInfo {
        TypeInfo {
            outer_exclusive_binder: saturate(var.debruijn.depth() + 1),
            ..TypeInfo::default()
        }
    }

    fn placeholder(index: PlaceholderIndex) -> TypeInfo {
        let inner =
            if index.ui.counter > 1 { TypeFlags::INNER_PLACEHOLDERS } else { TypeFlags::empty() };
        TypeInfo::with(TypeFlags::PLACEHOLDERS | inner)
    }
}

fn saturate(depth: u32) -> u8 {
    u8::try_from(depth).unwrap_or(u8::MAX)
}

struct InfoCollector<T> {
    terms: T,
    total: TypeInfo,
}

impl<T> InfoCollector<T> {
    fn add(&mut self, part: TypeInfo, binders: DebruijnIndex) -> ControlFlow<()> {
        let outer_exclusive_binder =
            part.outer_exclusive_binder.saturating_sub(saturate(binders.depth()));
        self.total = self.total.join(TypeInfo { outer_exclusive_binder, ..part });
        ControlFlow::Continue(())
    }
}

impl<T: Terms> TypeVisitor<T::I> for InfoCollector<T> {
    type BreakTy = ();

    fn as_dyn(&mut self) -> &mut dyn TypeVisitor<T::I, BreakTy = ()> {
        self
    }

    fn interner(&self) -> T::I {
        self.terms.interner()
    }

    fn visit_ty(&mut self, ty: &Ty<T::I>, binders: DebruijnIndex) -> ControlFlow<()> {
        self.add(TypeInfo::of_ty(self.terms, ty), binders)
    }

    fn visit_lifetime(
        &mut self,
        lifetime: &Lifetime<T::I>,
        binders: DebruijnIndex,
    ) -> ControlFlow<()> {
        let free = TypeInfo::with(TypeFlags::LIFETIMES);
        let part = match lifetime.data(self.interner()) {
            LifetimeData::BoundVar(var) => TypeInfo::bound(*var),
            LifetimeData::InferenceVar(_) => free.join(TypeInfo::with(TypeFlags::VARIABLES)),
            LifetimeData::Placeholder(index) => free.join(TypeInfo::placeholder(*index)),
            _ => free,
        };
        self.add(part, binders)
    }

    fn visit_const(&mut self, constant: &Const<T::I>, binders: DebruijnIndex) -> ControlFlow<()> {
        let data = constant.data(self.interner());
        let part = match &data.value {
            ConstValue::BoundVar(var) => TypeInfo::bound(*var),
            ConstValue::InferenceVar(_) => TypeInfo::with(TypeFlags::VARIABLES),
            ConstValue::Placeholder(index) => TypeInfo::placeholder(*index),
            ConstValue::Concrete(_) => match data.ty.kind(self.interner()) {
                TyKind::Scalar(_) => TypeInfo::default(),
                TyKind::Error => TypeInfo::with(TypeFlags::ERRORS),
                _ => TypeInfo::of_ty(self.terms, &data.ty)
                    .join(TypeInfo::with(TypeFlags::STRUCTURED_CONSTS)),
            },
        };
        self.add(part, binders)
    }
}
