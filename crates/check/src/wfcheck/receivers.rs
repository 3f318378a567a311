//! The type of `self`.

use hir_def::{FunctionId, GenericDefId};
use sinopia_engine::terms::TypeFlags;
use sinopia_ir::{Ir, TyKind, term};
use sinopia_lower::{fn_sig, generics, impl_self_ty, lang_items, parent_of};
use sinopia_rules::goals;
use sinopia_source::Gate;

use crate::checker::Checker;
use crate::diagnostic::{Diagnostic, Site};

/// Bounds autoderef, since `Deref` impls may form a cycle.
const MAX_AUTODEREF_STEPS: usize = 32;

impl Checker<'_> {
    /// Checks that the type of `self` is `Self`, or dereferences to it.
    pub(super) fn check_receiver(&mut self, id: FunctionId, site: Site) {
        let db = self.db;
        let self_ty = match parent_of(db, self.def) {
            Some(GenericDefId::ImplId(id)) => impl_self_ty(db, id)
                .as_ref()
                .map_or_else(term::unknown, |it| *it.instantiate_identity()),
            Some(def) => *generics(db, def).param_as_arg(0).assert_ty_ref(Ir),
            None => {
                return self.report(Diagnostic::uncoded(
                    site,
                    "`self` parameter is only allowed in associated functions",
                ));
            }
        };
        let Some(target) = lang_items(db, self.krate)
            .DerefTarget
            .filter(|_| !self.has_gate(Gate::ArbitrarySelfTypes))
        else {
            return;
        };
        let (self_ty, written) = (
            self.normalized(self_ty),
            self.normalized(fn_sig(db, id).instantiate_identity().params[0]),
        );
        if let TyKind::Placeholder(param) = written.kind(Ir)
            && param.idx >= generics(db, self.def).parent_count
        {
            let message = "the type of `self` cannot be a generic parameter of the method";
            return self.report(Diagnostic::error("E0801", site, message));
        }
        let mut current = Some(written);
        for _ in 0..MAX_AUTODEREF_STEPS {
            let Some(ty) = current else { break };
            if ty == self_ty
                || term::has(&vec![ty, self_ty], TypeFlags::ERRORS)
                || !self.solver.holds(&self.environment, goals::equal(ty, self_ty)).is_no()
            {
                return;
            }
            current = match ty.kind(Ir) {
                TyKind::Ref(_, _, to) => Some(*to),
                // Raw pointers as receivers have a feature gate of their own.
                TyKind::Raw(..) => return,
                _ => self
                    .solver
                    .normalize(
                        &self.environment,
                        term::alias(term::projection(target, term::list([ty]))),
                    )
                    .ok(),
            };
        }
        let error = Diagnostic::error(
            "E0307",
            site,
            format!("invalid `self` parameter type: `{}`", self.printer().ty(&written)),
        );
        self.report(error.note("it must be `Self`, or a type that dereferences to it"));
    }
}
