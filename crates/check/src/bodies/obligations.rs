//! The error for an obligation of a body that does not hold. For some, rustc has a more specific
//! error than E0277.

use hir_def::GenericDefId;
use sinopia_infer::ObligationCause;
use sinopia_ir::{BuiltinTrait, ClosureArgs, DefId, Ir, TraitRef, Ty, TyKind, WhereClause, term};
use sinopia_lower::{callable_sig, locate, parent_of, trait_data};
use sinopia_rules::{Blame, RootCause, is_plain_function};

use super::BodyChecker;
use crate::diagnostic::{Diagnostic, Site};
use crate::error_reporting::{note_required_by, unsatisfied_error};
use crate::specialization::explain_opacity;

impl BodyChecker<'_> {
    pub(super) fn obligation_error(
        &mut self,
        site: Site,
        clause: &WhereClause,
        blame: &Blame,
        cause: ObligationCause,
    ) -> Diagnostic {
        let specific = match blame.cause {
            RootCause::Unimplemented(trait_ref) => self
                .callable_mismatch_error(site, trait_ref)
                .or_else(|| self.sized_method_error(site, trait_ref, cause)),
            _ => None,
        };
        let mut error = specific.unwrap_or_else(|| {
            unsatisfied_error(self.db, self.item.krate, &self.item.printer(), site, clause, blame)
        });
        if let RootCause::Mismatch(_, found) = blame.cause {
            error = explain_opacity(
                self.db,
                &mut self.item.solver,
                self.item.def,
                &self.item.environment,
                [found; 2],
                error,
            );
        }
        self.note_obligation_cause(error, cause)
    }

    /// Adds to `error` a note that says what requires the obligation.
    pub(super) fn note_obligation_cause(
        &self,
        error: Diagnostic,
        cause: ObligationCause,
    ) -> Diagnostic {
        match cause {
            ObligationCause::Bound(def, written) => note_required_by(self.db, error, def, written),
            ObligationCause::LocalVariable => error.note("a local variable must have a size"),
            ObligationCause::Coercion => error.note("required to coerce this value"),
            ObligationCause::Language | ObligationCause::UnqualifiedTraitItem => error,
        }
    }

    /// The parameter types of `ty`, if it is a function or a closure that implements the `Fn`
    /// traits.
    fn callable_params(&self, ty: Ty) -> Option<Vec<Ty>> {
        match ty.kind(Ir) {
            TyKind::Closure(_, args) => self.callable_params(ClosureArgs::of(args).signature),
            TyKind::Function(pointer)
                if pointer.sig.safety == chalk_ir::Safety::Safe && pointer.sig.abi == "Rust" =>
            {
                let types = sinopia_engine::terms::instantiate(Ir, pointer.substitution.0, |_| {
                    term::arg(term::erased())
                });
                Some(types.type_parameters(Ir).take(types.len(Ir) - 1).collect())
            }
            TyKind::FnDef(id, args) if let DefId::Callable(id) = id.0 => {
                is_plain_function(self.db, id)
                    .then(|| callable_sig(self.db, id).instantiate(args.as_slice(Ir)).params)
            }
            _ => None,
        }
    }

    /// E0631 or E0593, if `goal` is an `Fn` bound on a function or a closure that has other
    /// parameters.
    fn callable_mismatch_error(&self, site: Site, goal: TraitRef) -> Option<Diagnostic> {
        let builtin = trait_data(self.db, term::trait_of(&goal)?).builtin?;
        let [callee, inputs] = goal.substitution.type_parameters(Ir).collect::<Vec<_>>()[..] else {
            return None;
        };
        let found = self.callable_params(callee).filter(|_| {
            matches!(builtin, BuiltinTrait::Fn | BuiltinTrait::FnMut | BuiltinTrait::FnOnce)
        })?;
        let TyKind::Tuple(expected, _) = inputs.kind(Ir) else { return None };
        let printer = self.item.printer();
        let label = format!(
            "expected parameters `{}`, found `{}`",
            printer.ty(&inputs),
            printer.ty(&term::tuple(found.iter().copied()))
        );
        Some(match *expected == found.len() {
            true => {
                Diagnostic::error("E0631", site, "type mismatch in the parameters of a function")
                    .label(label)
            }
            false => Diagnostic::error(
                "E0593",
                site,
                "this function takes the wrong number of arguments",
            )
            .label(label),
        })
    }

    /// The error, if `goal` is the `where Self: Sized` of a method that is called on a trait
    /// object.
    fn sized_method_error(
        &self,
        site: Site,
        goal: TraitRef,
        cause: ObligationCause,
    ) -> Option<Diagnostic> {
        let (ObligationCause::Bound(def @ GenericDefId::FunctionId(_), Some(_)), TyKind::Dyn(_)) =
            (cause, goal.self_type_parameter(Ir).kind(Ir))
        else {
            return None;
        };
        let is_sized =
            trait_data(self.db, term::trait_of(&goal)?).builtin == Some(BuiltinTrait::Sized);
        (is_sized
            && matches!(parent_of(self.db, def), Some(GenericDefId::TraitId(_)))
            && matches!(site, Site::NameIn(..)))
        .then(|| {
            Diagnostic::uncoded(
                site,
                format!(
                    "the `{}` method cannot be invoked on a trait object",
                    locate::name(self.db, def)
                ),
            )
        })
    }
}
