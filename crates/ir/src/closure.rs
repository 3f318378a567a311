//! The generic arguments of a closure type.

use chalk_ir::{IntTy, Scalar};

use crate::interner::{GenericArg, Ir, Substitution, Ty};
use crate::term;

/// The `Fn` traits, from the one that asks most of a closure to the one that asks least.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum ClosureKind {
    Fn,
    FnMut,
    FnOnce,
}

impl ClosureKind {
    /// Encodes the kind as a type, as rustc does, so that an inference variable can stand for a
    /// kind that is not known yet.
    pub fn as_ty(self) -> Ty {
        term::scalar(Scalar::Int(match self {
            ClosureKind::Fn => IntTy::I8,
            ClosureKind::FnMut => IntTy::I16,
            ClosureKind::FnOnce => IntTy::I32,
        }))
    }

    pub fn of_ty(ty: Ty) -> Option<ClosureKind> {
        [ClosureKind::Fn, ClosureKind::FnMut, ClosureKind::FnOnce]
            .into_iter()
            .find(|it| it.as_ty() == ty)
    }
}

/// The arguments of a closure type. The type carries all that the rules need, so they never have
/// to look at the body that the closure is in.
#[derive(Clone, Copy, Debug)]
pub struct ClosureArgs<'a> {
    /// The signature, as a function pointer type.
    pub signature: Ty,
    /// The [`ClosureKind`], encoded as a type.
    pub kind: Ty,
    /// A tuple of the types that the closure captures.
    pub tupled_upvars: Ty,
    /// The generic arguments of the item that contains the closure.
    pub parent_args: &'a [GenericArg],
}

impl<'a> ClosureArgs<'a> {
    pub fn of(args: &'a Substitution) -> Self {
        let ty = |n: usize| *args.at(Ir, n).assert_ty_ref(Ir);
        ClosureArgs {
            signature: ty(0),
            kind: ty(1),
            tupled_upvars: ty(2),
            parent_args: &args.as_slice(Ir)[3..],
        }
    }

    pub fn args(self) -> Substitution {
        term::list(
            [self.signature, self.kind, self.tupled_upvars]
                .map(term::arg)
                .iter()
                .chain(self.parent_args),
        )
    }
}
