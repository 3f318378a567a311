//! A type as a constructor applied to arguments.

use std::ops::Deref;

use chalk_ir::cast::Cast;
use chalk_ir::interner::Interner;
use chalk_ir::{
    AdtId, AssocTypeId, ClosureId, CoroutineId, FnDefId, ForeignDefId, GenericArg, Mutability,
    OpaqueTyId, PlaceholderIndex, Scalar, TraitId, TyKind,
};

/// A type constructor, without its arguments. Types with different constructors never unify.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum SimplifiedType<I: Interner> {
    Adt(AdtId<I>),
    /// A projection that cannot be normalized further.
    AssociatedType(AssocTypeId<I>),
    Scalar(Scalar),
    Tuple(usize),
    Array,
    Slice,
    Raw(Mutability),
    Ref(Mutability),
    Opaque(OpaqueTyId<I>),
    FnDef(FnDefId<I>),
    Str,
    Never,
    Closure(ClosureId<I>),
    Coroutine(CoroutineId<I>),
    CoroutineWitness(CoroutineId<I>),
    Foreign(ForeignDefId<I>),
    Placeholder(PlaceholderIndex),
    /// A trait object with this first trait. Its parts lie under binders, so it has no [`Args`].
    Dyn(Option<TraitId<I>>),
    /// A function pointer of this many types. They lie under a binder, so it has no [`Args`].
    Function(usize),
}

/// The arguments of a type constructor.
pub enum Args<'a, I: Interner> {
    List(&'a [GenericArg<I>]),
    One([GenericArg<I>; 1]),
    Two([GenericArg<I>; 2]),
}

impl<I: Interner> Deref for Args<'_, I> {
    type Target = [GenericArg<I>];

    #[inline]
    fn deref(&self) -> &Self::Target {
        match self {
            Args::List(args) => args,
            Args::One(args) => args,
            Args::Two(args) => args,
        }
    }
}

/// Splits a type into its constructor and arguments. Returns `None` for a variable, an alias or the
/// error type, which may still turn out to be any type.
#[inline]
pub fn decompose<I: Interner>(i: I, kind: &TyKind<I>) -> Option<(SimplifiedType<I>, Args<'_, I>)> {
    let none = Args::List(&[]);
    Some(match kind {
        TyKind::Adt(id, args) => (SimplifiedType::Adt(*id), Args::List(args.as_slice(i))),
        TyKind::AssociatedType(id, args) => {
            (SimplifiedType::AssociatedType(*id), Args::List(args.as_slice(i)))
        }
        TyKind::Tuple(arity, args) => (SimplifiedType::Tuple(*arity), Args::List(args.as_slice(i))),
        TyKind::OpaqueType(id, args) => (SimplifiedType::Opaque(*id), Args::List(args.as_slice(i))),
        TyKind::FnDef(id, args) => (SimplifiedType::FnDef(*id), Args::List(args.as_slice(i))),
        TyKind::Closure(id, args) => (SimplifiedType::Closure(*id), Args::List(args.as_slice(i))),
        TyKind::Coroutine(id, args) => {
            (SimplifiedType::Coroutine(*id), Args::List(args.as_slice(i)))
        }
        TyKind::CoroutineWitness(id, args) => {
            (SimplifiedType::CoroutineWitness(*id), Args::List(args.as_slice(i)))
        }
        TyKind::Array(ty, len) => {
            (SimplifiedType::Array, Args::Two([ty.clone().cast(i), len.clone().cast(i)]))
        }
        TyKind::Slice(ty) => (SimplifiedType::Slice, Args::One([ty.clone().cast(i)])),
        TyKind::Raw(mutability, ty) => {
            (SimplifiedType::Raw(*mutability), Args::One([ty.clone().cast(i)]))
        }
        TyKind::Ref(mutability, lifetime, ty) => (
            SimplifiedType::Ref(*mutability),
            Args::Two([lifetime.clone().cast(i), ty.clone().cast(i)]),
        ),
        TyKind::Scalar(scalar) => (SimplifiedType::Scalar(*scalar), none),
        TyKind::Str => (SimplifiedType::Str, none),
        TyKind::Never => (SimplifiedType::Never, none),
        TyKind::Foreign(id) => (SimplifiedType::Foreign(*id), none),
        TyKind::Placeholder(index) => (SimplifiedType::Placeholder(*index), none),
        TyKind::Dyn(object) => {
            let first = object.bounds.skip_binders().iter(i).find_map(|bound| bound.trait_id());
            (SimplifiedType::Dyn(first), none)
        }
        TyKind::Function(pointer) => {
            (SimplifiedType::Function(pointer.substitution.0.len(i)), none)
        }
        TyKind::Alias(_) | TyKind::BoundVar(_) | TyKind::InferenceVar(..) | TyKind::Error => {
            return None;
        }
    })
}
