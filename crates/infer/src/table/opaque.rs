//! The hidden types of the `impl Trait`s that the item being inferred defines.

use hir_def::type_ref::TypeRefId;
use sinopia_engine::terms::TypeFlags;
use sinopia_ir::{DefId, Ir, Ty, TyKind, term};
use sinopia_lower::generics;

use super::InferCtxt;

/// Each `impl Trait` in the item's return type, with the variable for its hidden type.
#[derive(Default)]
pub(super) struct OpaqueTypeStorage(Vec<(TypeRefId, Ty)>);

impl InferCtxt<'_> {
    /// Creates the variable for the hidden type of the item's `impl Trait` written at `opaque`.
    pub(crate) fn define_opaque_type(&mut self, opaque: TypeRefId) -> Ty {
        let hidden = self.next_ty_var();
        self.opaque_types.0.push((opaque, hidden));
        hidden
    }

    /// The variable that [`Self::define_opaque_type`] created for `opaque`, if any.
    pub(crate) fn hidden_type(&self, opaque: TypeRefId) -> Option<Ty> {
        self.hidden_types().iter().find(|(it, _)| *it == opaque).map(|(_, hidden)| *hidden)
    }

    pub(crate) fn hidden_types(&self) -> &[(TypeRefId, Ty)] {
        &self.opaque_types.0
    }

    /// The hidden type of `ty`, if it is one of the item's own `impl Trait` types. A function meets
    /// those when it calls itself.
    pub(super) fn reveal_own_opaque(&self, ty: Ty) -> Option<Ty> {
        let TyKind::OpaqueType(id, args) = ty.kind(Ir) else { return None };
        let DefId::Opaque(function, opaque) = id.0 else { return None };
        let hidden = self.hidden_type(opaque).filter(|_| self.def == function.into())?;
        let is_identity = self.resolve(*args)
            == term::erase_lifetimes(generics(self.db, self.def).identity_args());
        // With other arguments it is a different type, which the hidden type may even contain.
        (is_identity && !term::has(args, TypeFlags::ERRORS)).then_some(hidden)
    }
}
