//! Auto traits leak through `impl Trait`. That takes the callee's body, so it is checked here,
//! where two bodies that call each other make no cycle.

use sinopia_engine::terms::{TypeFlags, replace_types};
use sinopia_infer::{BodyLocation, ObligationCause, infer};
use sinopia_ir::{DefId, EarlyBinder, Ir, TraitRef, TyKind, WhereClause, term};

use super::BodyChecker;
use crate::diagnostic::Diagnostic;

/// An `impl Trait` may hide itself.
const MAX_REVEAL_DEPTH: usize = 16;

impl BodyChecker<'_> {
    pub(super) fn auto_trait_error(
        &mut self,
        at: BodyLocation,
        mut goal: TraitRef,
        cause: ObligationCause,
    ) -> Option<Diagnostic> {
        for _ in 0..MAX_REVEAL_DEPTH {
            goal = replace_types(Ir, goal, TypeFlags::TYPES, |ty| match ty.kind(Ir) {
                TyKind::OpaqueType(id, args) if let DefId::Opaque(function, at) = id.0 => {
                    // What a trait's function returns depends on the impl.
                    let is_fixed = !matches!(
                        sinopia_lower::parent_of(self.db, function.into()),
                        Some(hir_def::GenericDefId::TraitId(_))
                    );
                    let (_, hidden) = is_fixed
                        .then(|| infer(self.db, function.into()))?
                        .hidden_types
                        .iter()
                        .find(|(it, _)| *it == at)?;
                    Some(EarlyBinder::new(term::forget_rigid(*hidden)).subst(args.as_slice(Ir)))
                }
                _ => None,
            });
        }
        let error = self.item.error_if_unsatisfied(
            term::unquantified(WhereClause::Implemented(goal)),
            self.site(at),
        )?;
        Some(self.note_obligation_cause(
            error.note("an `impl Trait` has the auto traits of the type that it hides"),
            cause,
        ))
    }
}
