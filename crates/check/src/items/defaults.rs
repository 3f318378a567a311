//! The defaults of generic parameters.

use hir_def::GenericDefId;
use hir_def::hir::generics::{GenericParams, TypeParamProvenance};
use sinopia_ir::print::param_name;
use sinopia_ir::{GenericArg, Param, ParamOrigin, term};
use sinopia_lower::{generics, parent_of, predicates};

use crate::checker::Checker;
use crate::{Diagnostic, Lint, Site};

impl Checker<'_> {
    pub(super) fn param_defaults(&mut self) {
        let generics = generics(self.db, self.def);
        let declared = GenericParams::of(self.db, self.def);
        let mut defaulted = None;
        for (index, param) in generics.params.iter().enumerate().skip(generics.inherited) {
            let (Some(id), ParamOrigin::Declared(site)) = (param.type_or_const(), param.origin)
            else {
                continue;
            };
            let data = &declared[id.local_id];
            if let Some(it) = data.const_param() {
                self.resolved(|lowerer| lowerer.ty(it.ty));
            }
            if data.has_default() {
                defaulted = Some((param, Site::Param(site)));
                self.param_default(index, param, Site::Param(site));
            } else if data
                .type_param()
                .is_none_or(|it| it.provenance == TypeParamProvenance::TypeParamList)
                && let Some((earlier, site)) = defaulted.take()
            {
                let error = Diagnostic::error(
                    "default_not_trailing",
                    site,
                    "generic parameters with a default must be trailing",
                );
                self.report(error.label(format!(
                    "`{}` has a default, but `{}` after it has none",
                    param_name(earlier),
                    param_name(param)
                )));
            }
        }
    }

    fn param_default(&mut self, index: usize, param: &Param, site: Site) {
        let is_allowed = match self.def {
            GenericDefId::FunctionId(_) | GenericDefId::ImplId(_) => false,
            def => parent_of(self.db, def).is_none(),
        };
        if !is_allowed {
            let message = "defaults for generic parameters are not allowed here";
            self.report(match self.def {
                GenericDefId::TypeAliasId(_) => Diagnostic::uncoded(site, message),
                _ if param.kind != term::TYPE => Diagnostic::uncoded(site, message),
                _ => Diagnostic::lint(Lint::InvalidTypeParamDefault, self.def, site, message),
            });
            return;
        }
        // A default that mentions other parameters is checked where it is used.
        let default = self.resolved(|it| it.param_default(index));
        let Some(default) =
            default.filter(|it| term::params_in(*it).is_empty() && !self.is_free_alias())
        else {
            return;
        };
        if self.found.is_empty() {
            self.well_formed(|it| it.param_default(index));
            self.default_meets_bounds(index, default, site);
        }
    }

    fn default_meets_bounds(&mut self, index: usize, default: GenericArg, site: Site) {
        let mut args = generics(self.db, self.def).identity().as_slice(sinopia_ir::Ir).to_vec();
        args[index] = default;
        for bound in predicates(self.db, self.def) {
            let mentioned = term::params_in(*bound.clause.identity());
            if !mentioned.is_empty() && mentioned.iter().all(|it| *it == index) {
                let site = bound.written.map_or(site, |it| Site::Type(self.def.into(), it));
                self.require(bound.clause.subst(&args), site, |it| {
                    it.note("a default must meet the bounds of its parameter")
                });
            }
        }
    }
}
