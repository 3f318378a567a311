//! The errors of type parameter fallback.

use chalk_ir::TyVariableKind;
use sinopia_infer::{BodyLocation, ParamDefault};
use sinopia_ir::print::param_name;
use sinopia_ir::{Ir, ParamOrigin, Ty, TyKind};
use sinopia_lower::generics;

use super::BodyChecker;
use crate::diagnostic::{Diagnostic, Site};

impl BodyChecker<'_> {
    /// Adds to `error` a label at the parameter that declares `default`, or a note if that
    /// parameter is not written in the source.
    fn label_default(&self, error: Diagnostic, default: &ParamDefault) -> Diagnostic {
        let param = &generics(self.db, default.def).params[default.index];
        let text = format!(
            "`{}` defaults to `{}`",
            param_name(param),
            self.item.printer().ty(&default.ty)
        );
        match param.origin {
            ParamOrigin::Declared(id) => error.label_at(Site::Param(id), text),
            _ => error.note(text),
        }
    }

    /// The error for a variable that cannot fall back to `default`, because it is already
    /// `current`. `other` is the default that made it so, if there is one. `unified_at` is where the
    /// two variables were unified.
    pub(super) fn conflicting_defaults_error(
        &self,
        default: &ParamDefault,
        other: Option<&ParamDefault>,
        current: Ty,
        unified_at: Option<BodyLocation>,
    ) -> Diagnostic {
        let printer = self.item.printer();
        // An unconstrained variable fails to unify only with a type that contains it.
        let is_circular =
            matches!(current.kind(Ir), TyKind::InferenceVar(_, TyVariableKind::General));
        let (wanted, current) = (printer.ty(&default.ty), printer.ty(&current));
        let message = match is_circular {
            true => format!("this type falls back to `{wanted}`, which would contain itself"),
            false => format!("this type falls back to both `{wanted}` and `{current}`"),
        };
        let error = Diagnostic::error("conflicting_defaults", self.site(default.at), message);
        let mut error = self
            .label_default(error.label(format!("this introduces the default `{wanted}`")), default);
        error = match other {
            Some(other) => self.label_default(
                error.label_at(
                    self.site(other.at),
                    format!("this introduces the default `{current}`"),
                ),
                other,
            ),
            None if is_circular => error,
            None => error.note(format!(
                "the type is already known to be `{current}`, which cannot be `{wanted}`"
            )),
        };
        if let Some(at) = unified_at {
            error = error.note_at(self.site(at), "this requires the two types to be equal");
        }
        error.help("add a type annotation, so that no default is needed")
    }

    pub(super) fn ambiguous_literal_error(
        &self,
        default: &ParamDefault,
        literal: Ty,
    ) -> Diagnostic {
        let printer = self.item.printer();
        let (wanted, literal) = (printer.ty(&default.ty), printer.ty(&literal));
        let message = format!(
            "a literal would fall back to `{literal}`, but its type has the default `{wanted}`"
        );
        let error = Diagnostic::error("ambiguous_literal_default", self.site(default.at), message);
        self.label_default(error, default)
            .help("give the literal a suffix, or choose a policy with `--literal-fallback`")
    }
}
