//! A type as a constructor applied to arguments.

use std::ops::Deref;

use chalk_ir::cast::Cast;
use chalk_ir::interner::Interner;
use chalk_ir::{
    AdtId, AssocTypeId, ClosureId, CoroutineId, FnDefId, ForeignDefId, GenericArg, Mutability,
    OpaqueTyId, PlaceholderIndex, Scalar, TraitId, TyKind,
};

/// A type constructor. Types with different heads never unify.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Head<I: Interner> {
    Adt(AdtId<I>),
    Rigid(AssocTypeId<I>),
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
    Witness(CoroutineId<I>),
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

/// Splits a type into its head and arguments. A variable, an alias and the error type have no
/// head: they may yet turn out to be anything.
#[inline]
pub fn split<I: Interner>(i: I, kind: &TyKind<I>) -> Option<(Head<I>, Args<'_, I>)> {
    let none = Args::List(&[]);
    Some(match kind {
        TyKind::Adt(id, args) => (Head::Adt(*id), Args::List(args.as_slice(i))),
        TyKind::AssociatedType(id, args) => (Head::Rigid(*id), Args::List(args.as_slice(i))),
        TyKind::Tuple(arity, args) => (Head::Tuple(*arity), Args::List(args.as_slice(i))),
        TyKind::OpaqueType(id, args) => (Head::Opaque(*id), Args::List(args.as_slice(i))),
        TyKind::FnDef(id, args) => (Head::FnDef(*id), Args::List(args.as_slice(i))),
        TyKind::Closure(id, args) => (Head::Closure(*id), Args::List(args.as_slice(i))),
        TyKind::Coroutine(id, args) => (Head::Coroutine(*id), Args::List(args.as_slice(i))),
        TyKind::CoroutineWitness(id, args) => (Head::Witness(*id), Args::List(args.as_slice(i))),
        TyKind::Array(ty, len) => {
            (Head::Array, Args::Two([ty.clone().cast(i), len.clone().cast(i)]))
        }
        TyKind::Slice(ty) => (Head::Slice, Args::One([ty.clone().cast(i)])),
        TyKind::Raw(mutability, ty) => (Head::Raw(*mutability), Args::One([ty.clone().cast(i)])),
        TyKind::Ref(mutability, lifetime, ty) => {
            (Head::Ref(*mutability), Args::Two([lifetime.clone().cast(i), ty.clone().cast(i)]))
        }
        TyKind::Scalar(scalar) => (Head::Scalar(*scalar), none),
        TyKind::Str => (Head::Str, none),
        TyKind::Never => (Head::Never, none),
        TyKind::Foreign(id) => (Head::Foreign(*id), none),
        TyKind::Placeholder(index) => (Head::Placeholder(*index), none),
        TyKind::Dyn(object) => {
            let first = object.bounds.skip_binders().iter(i).find_map(|bound| bound.trait_id());
            (Head::Dyn(first), none)
        }
        TyKind::Function(pointer) => (Head::Function(pointer.substitution.0.len(i)), none),
        TyKind::Alias(_) | TyKind::BoundVar(_) | TyKind::InferenceVar(..) | TyKind::Error => {
            return None;
        }
    })
}
