//! What the engine needs of terms beyond chalk-ir: cached summaries, a uniform view of type
//! constructors, and rewriting that skips the subterms it cannot change.

mod info;
mod rewrite;
mod simplified;

use chalk_ir::interner::Interner;
use chalk_ir::{Environment, Ty};

pub use info::{TypeFlags, TypeInfo};
pub(crate) use rewrite::rewrite_atom;
pub use rewrite::{Leaf, instantiate, replace_consts, replace_types, rewrite};
pub use simplified::{Args, SimplifiedType, decompose};

/// An interner, together with whatever it has cached about its terms.
pub trait Terms: Copy {
    type I: Interner;

    fn interner(self) -> Self::I;

    /// The summary of `ty`, if it is known without a walk.
    fn cached(self, ty: &Ty<Self::I>) -> Option<TypeInfo>;

    /// The summary of `environment`, if it is known without a walk.
    fn cached_for_environment(self, environment: &Environment<Self::I>) -> Option<TypeInfo>;
}

/// Any interner, with nothing cached.
#[derive(Clone, Copy, Debug)]
pub struct Plain<I>(pub I);

impl<I: Interner> Terms for Plain<I> {
    type I = I;

    fn interner(self) -> I {
        self.0
    }

    fn cached(self, _: &Ty<I>) -> Option<TypeInfo> {
        None
    }

    fn cached_for_environment(self, _: &Environment<I>) -> Option<TypeInfo> {
        None
    }
}
