//! The error for an obligation that fails, where rustc has a more specific one than E0277.

use hir_def::GenericDefId;
use sinopia_infer::ObligationCause;
use sinopia_ir::{BuiltinTrait, ClosureArgs, DefId, Ir, TraitRef, Ty, TyKind, WhereClause, term};
use sinopia_lower::{callable_sig, locate, parent_of, trait_data};
use sinopia_rules::{Blame, RootCause, is_plain_function};

use super::BodyChecker;
use crate::diagnostic::{Diagnostic, Site};
use crate::error_reporting::{required_by, unsatisfied};
use crate::specialization::explain_opacity;

impl BodyChecker<'_> {
    pub(super) fn unmet(
        &mut self,
        site: Site,
        clause: &WhereClause,
        blame: &Blame,
        why: ObligationCause,
    ) -> Diagnostic {
        let specific = match blame.cause {
            RootCause::Unimplemented(it) => {
                self.wrong_parameters(site, it).or_else(|| self.sized_method(site, it, why))
            }
            _ => None,
        };
        let mut error = specific.unwrap_or_else(|| {
            unsatisfied(self.db, self.item.krate, &self.item.printer(), site, clause, blame)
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
        self.because(error, why)
    }

    pub(super) fn because(&self, error: Diagnostic, why: ObligationCause) -> Diagnostic {
        match why {
            ObligationCause::Bound(def, written) => required_by(self.db, error, def, written),
            ObligationCause::LocalVariable => error.note("a local variable must have a size"),
            ObligationCause::Coercion => error.note("required to coerce this value"),
            ObligationCause::Language | ObligationCause::UnqualifiedTraitItem => error,
        }
    }

    /// The parameters of a function or a closure that the `Fn` traits can call.
    fn parameters(&self, ty: Ty) -> Option<Vec<Ty>> {
        match ty.kind(Ir) {
            TyKind::Closure(_, args) => self.parameters(ClosureArgs::of(args).signature),
            TyKind::Function(it)
                if it.sig.safety == chalk_ir::Safety::Safe && it.sig.abi == "Rust" =>
            {
                let types = sinopia_engine::terms::instantiate(Ir, it.substitution.0, |_| {
                    term::arg(term::erased())
                });
                Some(types.type_parameters(Ir).take(types.len(Ir) - 1).collect())
            }
            TyKind::FnDef(id, args) if let DefId::Callable(id) = id.0 => {
                is_plain_function(self.db, id)
                    .then(|| callable_sig(self.db, id).subst(args.as_slice(Ir)).params)
            }
            _ => None,
        }
    }

    fn wrong_parameters(&self, site: Site, goal: TraitRef) -> Option<Diagnostic> {
        let builtin = trait_data(self.db, term::trait_of(&goal)?).builtin?;
        let [callee, inputs] = goal.substitution.type_parameters(Ir).collect::<Vec<_>>()[..] else {
            return None;
        };
        let found = self.parameters(callee).filter(|_| {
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

    /// A method with `where Self: Sized`, called on a trait object.
    fn sized_method(&self, site: Site, goal: TraitRef, why: ObligationCause) -> Option<Diagnostic> {
        let (ObligationCause::Bound(def @ GenericDefId::FunctionId(_), Some(_)), TyKind::Dyn(_)) =
            (why, goal.self_type_parameter(Ir).kind(Ir))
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
