//! What the engine needs of terms beyond chalk-ir.
//!
//! - `info`: [`TypeInfo`], the flags and size of a term, which an interner can cache.
//! - `simplified`: a type as a constructor and its arguments.
//! - `rewrite`: folds that use the flags to skip the subterms that they cannot change.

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

    /// The info of `ty`, if the interner has cached it.
    fn cached(self, ty: &Ty<Self::I>) -> Option<TypeInfo>;

    /// The info of `environment`, if the interner has cached it.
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
