//! What the type of a closure says about it.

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
    /// A kind travels as a type, so that a variable can stand for one that is not known yet.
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
    /// A function pointer.
    pub signature: Ty,
    /// A [`ClosureKind`].
    pub kind: Ty,
    /// A tuple of what it captures.
    pub captures: Ty,
    /// The arguments of the item that it is in.
    pub parent: &'a [GenericArg],
}

impl<'a> ClosureArgs<'a> {
    pub fn of(args: &'a Substitution) -> Self {
        let ty = |n: usize| *args.at(Ir, n).assert_ty_ref(Ir);
        ClosureArgs {
            signature: ty(0),
            kind: ty(1),
            captures: ty(2),
            parent: &args.as_slice(Ir)[3..],
        }
    }

    pub fn args(self) -> Substitution {
        term::list(
            [self.signature, self.kind, self.captures].map(term::arg).iter().chain(self.parent),
        )
    }
}
