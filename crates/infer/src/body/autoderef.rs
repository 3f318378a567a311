//! Autoderef: following references and `Deref` impls.

use sinopia_ir::{Ir, Ty, TyKind, term};
use sinopia_rules::goals;

use crate::body::fn_ctxt::FnCtxt;
use crate::obligations::ObligationCause;
use crate::result::{BodyLocation, InferenceDiagnostic};
use crate::ty_util::is_ty_var;

/// The most steps that autoderef takes. It is rustc's default recursion limit.
pub(crate) const MAX_DEREFS: usize = 128;

impl FnCtxt<'_> {
    /// What a reference or a box points to.
    pub(crate) fn builtin_deref(&self, ty: Ty) -> Option<Ty> {
        match ty.kind(Ir) {
            TyKind::Ref(_, _, to) => Some(*to),
            TyKind::Adt(id, args) if self.lang.OwnedBox.map(Into::into) == Some(id.0) => {
                args.type_parameters(Ir).next()
            }
            _ => None,
        }
    }

    /// The type of `*ty`, for anything but a raw pointer.
    pub(crate) fn autoderef_step(&mut self, ty: Ty, at: BodyLocation) -> Option<Ty> {
        if let Some(to) = self.builtin_deref(ty) {
            return Some(self.shallow_resolve(to));
        }
        let may_overload = matches!(
            ty.kind(Ir),
            TyKind::Adt(..)
                | TyKind::Placeholder(_)
                | TyKind::AssociatedType(..)
                | TyKind::OpaqueType(..)
                | TyKind::Dyn(_)
        );
        let (deref, target) =
            self.lang.Deref.zip(self.lang.DerefTarget).filter(|_| may_overload)?;
        // The step may turn out not to be taken, so its impl gives no fallback yet: see
        // `record_derefs`.
        let target = term::alias(term::projection(target, term::list([ty])));
        self.ocx
            .predicate_may_hold(goals::implements(ty, deref))
            .then(|| self.ocx.normalize(target, at, ObligationCause::Language))
    }

    /// `ty`, `*ty`, `**ty` and so on. The last may be a variable, or unknown.
    pub(crate) fn autoderef(&mut self, ty: Ty, at: BodyLocation) -> Vec<Ty> {
        let mut steps = vec![self.try_structurally_resolve(ty)];
        while let Some(next) = steps.last().and_then(|it| self.autoderef_step(*it, at)) {
            if steps.len() > MAX_DEREFS {
                steps.truncate(1);
                self.report(at, InferenceDiagnostic::AutoderefOverflow(self.resolve(ty)));
                break;
            }
            steps.push(if is_ty_var(next) { self.try_structurally_resolve(next) } else { next });
        }
        steps
    }
}
