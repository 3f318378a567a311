//! What a term contains, and how big it is.

use std::ops::ControlFlow;

use chalk_ir::visit::{TypeVisitable, TypeVisitor};
use chalk_ir::{
    AliasTy, BoundVar, Const, ConstValue, DebruijnIndex, DomainGoal, Environment, GenericArg,
    Lifetime, LifetimeData, OpaqueTy, PlaceholderIndex, ProjectionTy, Ty, TyKind, WhereClause,
};

use super::{Terms, split};

bitflags::bitflags! {
    /// Kinds of subterm.
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
    pub struct Has: u16 {
        /// Inference variables.
        const VARIABLES = 1;
        const PLACEHOLDERS = 1 << 1;
        /// Placeholders above universe 1, which canonicalization renumbers.
        const INNER_PLACEHOLDERS = 1 << 2;
        const ALIASES = 1 << 3;
        const ERRORS = 1 << 4;
        /// Lifetimes that no binder binds.
        const LIFETIMES = 1 << 5;
        /// Variables whose binder lies outside the term. [`Summary::has`] derives this one.
        const ESCAPING = 1 << 6;
        /// Projections that have no further normal form.
        const RIGID = 1 << 7;
        /// Consts whose type is neither a scalar nor an error.
        const STRUCTURED_CONSTS = 1 << 8;
        /// Any type at all.
        const TYPES = 1 << 9;
    }
}

/// Facts about a term that an interner can cache, so that a walk can pass the term by.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Summary {
    contents: Has,
    /// How many binders outside the term its bound variables reach.
    escapes: u8,
    /// The longest chain of nested types.
    pub depth: u16,
    /// The number of types, counted as a tree.
    pub size: u32,
}

impl Summary {
    /// The summary of any value that holds terms.
    #[inline]
    pub fn of<T: Terms>(terms: T, value: &impl TypeVisitable<T::I>) -> Summary {
        let mut summarizer = Summarizer { terms, total: Summary::default() };
        let _ = value.visit_with(&mut summarizer, DebruijnIndex::INNERMOST);
        summarizer.total
    }

    #[inline]
    pub fn of_ty<T: Terms>(terms: T, ty: &Ty<T::I>) -> Summary {
        terms.cached(ty).unwrap_or_else(|| Summary::of_kind(terms, ty.kind(terms.interner())))
    }

    /// As [`Summary::of`], without its dynamic calls. So are the next two.
    #[inline]
    pub fn of_args<T: Terms>(terms: T, args: &[GenericArg<T::I>]) -> Summary {
        args.iter().fold(Summary::default(), |all, arg| {
            all.join(match arg.ty(terms.interner()) {
                Some(ty) => Summary::of_ty(terms, ty),
                None => Summary::of(terms, arg),
            })
        })
    }

    #[inline]
    pub fn of_alias<T: Terms>(terms: T, alias: &AliasTy<T::I>) -> Summary {
        let (AliasTy::Projection(ProjectionTy { substitution, .. })
        | AliasTy::Opaque(OpaqueTy { substitution, .. })) = alias;
        Summary::of_args(terms, substitution.as_slice(terms.interner()))
    }

    #[inline]
    pub fn of_atom<T: Terms>(terms: T, goal: &DomainGoal<T::I>) -> Summary {
        match goal {
            DomainGoal::Holds(WhereClause::Implemented(it)) => {
                Summary::of_args(terms, it.substitution.as_slice(terms.interner()))
            }
            DomainGoal::Holds(WhereClause::AliasEq(it)) => {
                Summary::of_alias(terms, &it.alias).join(Summary::of_ty(terms, &it.ty))
            }
            _ => Summary::of(terms, goal),
        }
    }

    #[inline]
    pub fn of_environment<T: Terms>(terms: T, environment: &Environment<T::I>) -> Summary {
        terms.cached_for_environment(environment).unwrap_or_else(|| Summary::of(terms, environment))
    }

    /// The summary of a type that is yet to be interned.
    pub fn of_kind<T: Terms>(terms: T, kind: &TyKind<T::I>) -> Summary {
        let inner = match kind {
            TyKind::InferenceVar(..) => Summary::with(Has::VARIABLES),
            TyKind::BoundVar(var) => Summary::bound(*var),
            TyKind::Placeholder(index) => Summary::placeholder(*index),
            TyKind::Error => Summary::with(Has::ERRORS),
            TyKind::Alias(alias) => {
                Summary::of_alias(terms, alias).join(Summary::with(Has::ALIASES))
            }
            TyKind::AssociatedType(_, args) => {
                Summary::of(terms, args).join(Summary::with(Has::RIGID))
            }
            TyKind::Dyn(object) => Summary::of(terms, object),
            TyKind::Function(pointer) => Summary::of(terms, pointer),
            _ => split(terms.interner(), kind)
                .map_or_else(Summary::default, |(_, args)| Summary::of_args(terms, &args)),
        };
        Summary {
            depth: inner.depth.saturating_add(1),
            size: inner.size.saturating_add(1),
            contents: inner.contents | Has::TYPES,
            ..inner
        }
    }

    /// Whether the term contains any of `wanted`.
    #[inline]
    pub fn has(self, wanted: Has) -> bool {
        self.has_within(wanted, DebruijnIndex::INNERMOST)
    }

    /// The same, for a term that stands under `binders` whose variables do not count as escaping.
    #[inline]
    pub fn has_within(self, wanted: Has, binders: DebruijnIndex) -> bool {
        self.contents.intersects(wanted)
            || (wanted.contains(Has::ESCAPING) && u32::from(self.escapes) > binders.depth())
    }

    /// The summary of two terms side by side.
    #[inline]
    #[must_use]
    pub fn join(self, other: Summary) -> Summary {
        Summary {
            contents: self.contents | other.contents,
            escapes: self.escapes.max(other.escapes),
            depth: self.depth.max(other.depth),
            size: self.size.saturating_add(other.size),
        }
    }

    fn with(contents: Has) -> Summary {
        Summary { contents, ..Summary::default() }
    }

    fn bound(var: BoundVar) -> Summary {
        Summary { escapes: saturate(var.debruijn.depth() + 1), ..Summary::default() }
    }

    fn placeholder(index: PlaceholderIndex) -> Summary {
        let inner = if index.ui.counter > 1 { Has::INNER_PLACEHOLDERS } else { Has::empty() };
        Summary::with(Has::PLACEHOLDERS | inner)
    }
}

fn saturate(depth: u32) -> u8 {
    u8::try_from(depth).unwrap_or(u8::MAX)
}

struct Summarizer<T> {
    terms: T,
    total: Summary,
}

impl<T> Summarizer<T> {
    fn add(&mut self, part: Summary, binders: DebruijnIndex) -> ControlFlow<()> {
        let escapes = part.escapes.saturating_sub(saturate(binders.depth()));
        self.total = self.total.join(Summary { escapes, ..part });
        ControlFlow::Continue(())
    }
}

impl<T: Terms> TypeVisitor<T::I> for Summarizer<T> {
    type BreakTy = ();

    fn as_dyn(&mut self) -> &mut dyn TypeVisitor<T::I, BreakTy = ()> {
        self
    }

    fn interner(&self) -> T::I {
        self.terms.interner()
    }

    fn visit_ty(&mut self, ty: &Ty<T::I>, binders: DebruijnIndex) -> ControlFlow<()> {
        self.add(Summary::of_ty(self.terms, ty), binders)
    }

    fn visit_lifetime(&mut self, it: &Lifetime<T::I>, binders: DebruijnIndex) -> ControlFlow<()> {
        let free = Summary::with(Has::LIFETIMES);
        let part = match it.data(self.interner()) {
            LifetimeData::BoundVar(var) => Summary::bound(*var),
            LifetimeData::InferenceVar(_) => free.join(Summary::with(Has::VARIABLES)),
            LifetimeData::Placeholder(index) => free.join(Summary::placeholder(*index)),
            _ => free,
        };
        self.add(part, binders)
    }

    fn visit_const(&mut self, it: &Const<T::I>, binders: DebruijnIndex) -> ControlFlow<()> {
        let data = it.data(self.interner());
        let part = match &data.value {
            ConstValue::BoundVar(var) => Summary::bound(*var),
            ConstValue::InferenceVar(_) => Summary::with(Has::VARIABLES),
            ConstValue::Placeholder(index) => Summary::placeholder(*index),
            ConstValue::Concrete(_) => match data.ty.kind(self.interner()) {
                TyKind::Scalar(_) => Summary::default(),
                TyKind::Error => Summary::with(Has::ERRORS),
                _ => {
                    Summary::of_ty(self.terms, &data.ty).join(Summary::with(Has::STRUCTURED_CONSTS))
                }
            },
        };
        self.add(part, binders)
    }
}
