//! Elided defaults, written `T = _`: the error `cannot_elide_default` and the lint
//! `default_not_elided`.

use itertools::Itertools;
use sinopia_ir::print::param_name;
use sinopia_ir::{ParamOrigin, term};
use sinopia_lower::{Elision, ElisionSource, elision, generics, locate};

use super::param_defaults::DeclaredParam;
use crate::checker::Checker;
use crate::diagnostic::{Applicability, Diagnostic, Lint, Site};
use crate::item_syntax;

impl Checker<'_> {
    /// Adds to `diagnostic` a label or a note for the parameter that an elided default is taken
    /// from.
    fn label_elision_source(&self, diagnostic: Diagnostic, source: ElisionSource) -> Diagnostic {
        let param = &generics(self.db, source.def).params[source.index];
        let text = format!(
            "`{}` of `{}` defaults to `{}`",
            param_name(param),
            locate::name(self.db, source.def),
            self.printer().ty(&source.default)
        );
        match param.origin {
            ParamOrigin::Declared(id)
                if hir_def::HasModule::krate(&source.def, self.db) == self.krate =>
            {
                diagnostic.label_at(Site::Param(id), text)
            }
            _ => diagnostic.note(text),
        }
    }

    /// Reports a `T = _` that does not stand for exactly one usable default.
    pub(super) fn check_elided_default(&mut self, declared: DeclaredParam<'_>) {
        let name = param_name(declared.param);
        let error = Diagnostic::error(
            "cannot_elide_default",
            Site::Param(declared.id),
            format!("cannot tell which default `{name} = _` stands for"),
        );
        let error = match elision(self.db, self.def, declared.index) {
            _ if self.is_free_alias() => {
                error.label("the default of an alias is filled in as it is written")
            }
            Elision::Unique(_) | Elision::Unknown => return,
            Elision::NoDefault => error
                .label(format!("`{name}` is not passed to any type parameter that has a default")),
            Elision::Conflicting(a, b) => self.label_elision_source(
                self.label_elision_source(
                    error.label("it is passed to parameters with different defaults"),
                    a,
                ),
                b,
            ),
            Elision::ForwardReference(source) => self.label_elision_source(
                error.label("that default names a parameter that is declared later"),
                source,
            ),
        };
        self.report(error.help("replace `_` with a type"));
    }

    /// Lints the parameters that could be given `= _`. Defaults must be trailing, so only a run of
    /// such parameters at the end of the list qualifies.
    pub(super) fn lint_unelided_defaults(&mut self, params: &[DeclaredParam<'_>]) {
        if item_syntax::indentation(self.db, self.def).is_none() {
            return;
        }
        let elidable =
            params.iter().rev().filter(|it| !it.data.has_default()).map_while(|declared| {
                match elision(self.db, self.def, declared.index) {
                    Elision::Unique(found)
                        if self.default_errors(*declared, term::arg(found.default)).is_empty() =>
                    {
                        Some((*declared, found))
                    }
                    _ => None,
                }
            });
        let mut elidable: Vec<_> = elidable.collect();
        elidable.reverse();
        let Some((first, _)) = elidable.first() else { return };
        let names = elidable.iter().map(|(it, _)| format!("`{}`", param_name(it.param))).join(", ");
        let lint = Diagnostic::lint(
            Lint::DefaultNotElided,
            self.def,
            Site::Param(first.id),
            format!("{names} could have an elided default"),
        );
        let lint =
            elidable.iter().fold(lint, |lint, (_, found)| self.label_elision_source(lint, *found));
        let edits = elidable.iter().map(|(it, _)| (Site::AfterParam(it.id), " = _".to_owned()));
        self.report(lint.suggest(
            "write `= _` to reuse that default",
            edits,
            Applicability::MachineApplicable,
        ));
    }
}
