//! Auto trait bounds on `impl Trait` types.
//!
//! An `impl Trait` has the auto traits of its hidden type, which is known only once the body of its
//! function is inferred. Inference leaves these bounds to this module, so that two functions that
//! call each other do not form a query cycle.

use sinopia_engine::terms::{TypeFlags, replace_types};
use sinopia_infer::{BodyLocation, ObligationCause, infer};
use sinopia_ir::{DefId, EarlyBinder, Ir, TraitRef, TyKind, WhereClause, term};

use super::BodyChecker;
use crate::diagnostic::Diagnostic;

/// How many times hidden types are substituted. A hidden type may contain its own `impl Trait`.
const MAX_REVEAL_DEPTH: usize = 16;

impl BodyChecker<'_> {
    /// The error, if `goal` does not hold once each `impl Trait` in it is replaced by its hidden
    /// type.
    pub(super) fn auto_trait_error(
        &mut self,
        at: BodyLocation,
        mut goal: TraitRef,
        cause: ObligationCause,
    ) -> Option<Diagnostic> {
        for _ in 0..MAX_REVEAL_DEPTH {
            goal = replace_types(Ir, goal, TypeFlags::TYPES, |ty| match ty.kind(Ir) {
                TyKind::OpaqueType(id, args) if let DefId::Opaque(function, at) = id.0 => {
                    // A function of a trait has no single hidden type: each impl has its own.
                    let is_fixed = !matches!(
                        sinopia_lower::parent_of(self.db, function.into()),
                        Some(hir_def::GenericDefId::TraitId(_))
                    );
                    let (_, hidden) = is_fixed
                        .then(|| infer(self.db, function.into()))?
                        .hidden_types
                        .iter()
                        .find(|(it, _)| *it == at)?;
                    Some(
                        EarlyBinder::new(term::forget_rigid(*hidden))
                            .instantiate(args.as_slice(Ir)),
                    )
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
