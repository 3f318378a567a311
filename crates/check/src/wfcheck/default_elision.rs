//! `T = _`: `cannot_elide_default` and the lint `default_not_elided`.

use itertools::Itertools;
use sinopia_ir::print::param_name;
use sinopia_ir::{ParamOrigin, term};
use sinopia_lower::{Elision, ElisionSource, elision, generics, locate};

use super::param_defaults::Declared;
use crate::checker::Checker;
use crate::diagnostic::{Applicability, Diagnostic, Lint, Site};
use crate::item_syntax;

impl Checker<'_> {
    /// Says where the default of `it` comes from.
    fn substituted(&self, diagnostic: Diagnostic, it: ElisionSource) -> Diagnostic {
        let param = &generics(self.db, it.def).params[it.index];
        let text = format!(
            "`{}` of `{}` defaults to `{}`",
            param_name(param),
            locate::name(self.db, it.def),
            self.printer().ty(&it.default)
        );
        match param.origin {
            ParamOrigin::Declared(id)
                if hir_def::HasModule::krate(&it.def, self.db) == self.krate =>
            {
                diagnostic.also(Site::Param(id), text)
            }
            _ => diagnostic.note(text),
        }
    }

    pub(super) fn elided_default(&mut self, it: Declared<'_>) {
        let name = param_name(it.param);
        let error = Diagnostic::error(
            "cannot_elide_default",
            Site::Param(it.id),
            format!("cannot tell which default `{name} = _` stands for"),
        );
        let error = match elision(self.db, self.def, it.index) {
            _ if self.is_free_alias() => {
                error.label("the default of an alias is filled in as it is written")
            }
            Elision::Agreed(_) | Elision::Unknown => return,
            Elision::NoDefault => {
                error.label(format!("`{name}` is the argument of no parameter that has a default"))
            }
            Elision::Disagreed(a, b) => self.substituted(
                self.substituted(
                    error.label("it stands for parameters with different defaults"),
                    a,
                ),
                b,
            ),
            Elision::Forward(it) => self.substituted(
                error.label("that default names a parameter that is declared later"),
                it,
            ),
        };
        self.report(error.help("write the default out"));
    }

    /// Lints the parameters that could all get `= _` and leave the defaults trailing.
    pub(super) fn unelided_defaults(&mut self, params: &[Declared<'_>]) {
        if item_syntax::indentation(self.db, self.def).is_none() {
            return;
        }
        let elidable = params.iter().rev().filter(|it| !it.data.has_default()).map_while(|it| {
            match elision(self.db, self.def, it.index) {
                Elision::Agreed(found)
                    if self.problems_with_default(*it, term::arg(found.default)).is_empty() =>
                {
                    Some((*it, found))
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
        let lint = elidable.iter().fold(lint, |lint, (_, found)| self.substituted(lint, *found));
        let edits = elidable.iter().map(|(it, _)| (Site::AfterParam(it.id), " = _".to_owned()));
        self.report(lint.suggest(
            "take the default from there",
            edits,
            Applicability::MachineApplicable,
        ));
    }
}
