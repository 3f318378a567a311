//! The defaults of generic parameters.

use hir_def::hir::generics::{GenericParams, TypeOrConstParamData, TypeParamProvenance};
use hir_def::signatures::ImplSignature;
use hir_def::type_ref::TypeRef;
use hir_def::{GenericDefId, GenericParamId};
use sinopia_engine::terms::TypeFlags;
use sinopia_ir::print::param_name;
use sinopia_ir::{EarlyBinder, GenericArg, GenericParamDef, Impl, Ir, ParamOrigin, term};
use sinopia_lower::{generics, impl_data, param_default, parent_of, predicates};
use sinopia_rules::inference_candidate;
use sinopia_source::FallbackDesign;

use crate::checker::Checker;
use crate::diagnostic::{Diagnostic, Lint, Site};

/// A type or const parameter that is written in an item's generic parameter list.
#[derive(Clone, Copy)]
pub(super) struct DeclaredParam<'db> {
    pub(super) index: usize,
    pub(super) param: &'db GenericParamDef,
    pub(super) id: GenericParamId,
    pub(super) data: &'db TypeOrConstParamData,
}

impl<'db> Checker<'db> {
    pub(super) fn fallback_design(&self) -> Option<FallbackDesign> {
        FallbackDesign::of(self.db, self.krate)
    }

    fn declared_params(&self) -> Vec<DeclaredParam<'db>> {
        let (generics, declared) =
            (generics(self.db, self.def), GenericParams::of(self.db, self.def));
        let own = generics.params.iter().enumerate().skip(generics.parent_count).filter_map(
            |(index, param)| {
                let ParamOrigin::Declared(id) = param.origin else { return None };
                Some(DeclaredParam {
                    index,
                    param,
                    id,
                    data: &declared[param.type_or_const()?.local_id],
                })
            },
        );
        own.filter(|candidate| {
            candidate
                .data
                .type_param()
                .is_none_or(|it| it.provenance == TypeParamProvenance::TypeParamList)
        })
        .collect()
    }

    pub(super) fn check_param_defaults(&mut self) {
        let params = self.declared_params();
        for declared in &params {
            if let Some(data) = declared.data.const_param() {
                self.check_const_param_ty(data.ty);
            }
            if declared.data.has_default() {
                self.check_param_default(*declared);
            }
        }
        if let Some([earlier, later]) =
            params.array_windows().find(|[a, b]| a.data.has_default() && !b.data.has_default())
        {
            let label = format!(
                "`{}` has a default, but `{}` after it has none",
                param_name(earlier.param),
                param_name(later.param)
            );
            self.report(
                Diagnostic::error(
                    "default_not_trailing",
                    Site::Param(earlier.id),
                    "generic parameters with a default must be trailing",
                )
                .label(label),
            );
        } else if self.fallback_design() == Some(FallbackDesign::TakeTwo)
            && !self.is_free_alias()
            && self.allows_defaults()
        {
            self.lint_unelided_defaults(&params);
        }
    }

    fn is_in_trait_impl(&self) -> bool {
        matches!(parent_of(self.db, self.def), Some(GenericDefId::ImplId(id))
            if ImplSignature::of(self.db, id).target_trait.is_some())
    }

    /// Whether a type parameter of the item may have a default.
    fn allows_defaults(&self) -> bool {
        match (self.def, self.fallback_design()) {
            (GenericDefId::FunctionId(_), Some(FallbackDesign::TakeTwo)) => {
                !self.is_in_trait_impl()
            }
            (GenericDefId::FunctionId(_) | GenericDefId::ImplId(_), design) => design.is_some(),
            (def, _) => parent_of(self.db, def).is_none(),
        }
    }

    fn check_param_default(&mut self, declared: DeclaredParam<'_>) {
        let site = Site::Param(declared.id);
        let is_fn_or_impl =
            matches!(self.def, GenericDefId::FunctionId(_) | GenericDefId::ImplId(_));
        let message = "defaults for generic parameters are not allowed here";
        if !self.allows_defaults() || (is_fn_or_impl && declared.param.kind != term::TYPE) {
            let lint = Diagnostic::lint(Lint::InvalidTypeParamDefault, self.def, site, message);
            return self.report(match self.fallback_design() {
                _ if !is_fn_or_impl || declared.param.kind != term::TYPE => Diagnostic::uncoded(site, message),
                Some(_) => lint.note("a method of an impl has the defaults that its trait declares"),
                None => lint.help("`#![feature(default_type_parameter_fallback)]` allows them, and lets them guide inference"),
            });
        }
        let store = GenericParams::with_store(self.db, self.def).1;
        let is_elided = declared
            .data
            .type_param()
            .and_then(|it| it.default)
            .is_some_and(|it| store[it] == TypeRef::Placeholder);
        let before = self.diagnostics.len();
        if is_elided && self.fallback_design() == Some(FallbackDesign::TakeTwo) {
            self.check_elided_default(declared);
        }
        let Some(default) = self
            .lower(|lowerer| lowerer.param_default(declared.index))
            .filter(|_| self.diagnostics.len() == before)
        else {
            return;
        };
        // A default that mentions other parameters is checked where it is used.
        if term::params_in(default).is_empty() && !self.is_free_alias() {
            self.lower_and_check(|lowerer| lowerer.param_default(declared.index));
        }
        let errors = self.default_errors(declared, default);
        self.diagnostics.extend(errors);
    }

    /// The errors that the parameter `declared` would have if its default were `default`.
    pub(super) fn default_errors(
        &mut self,
        declared: DeclaredParam<'_>,
        default: GenericArg,
    ) -> Vec<Diagnostic> {
        let mut args = generics(self.db, self.def).identity_args().as_slice(Ir).to_vec();
        args[declared.index] = default;
        let mut diagnostics = Vec::from_iter(self.chain_conflict_error(declared, default));
        for bound in predicates(self.db, self.def) {
            let mentioned = term::params_in(*bound.clause.instantiate_identity());
            let is_decidable = term::params_in(default).is_empty()
                && !mentioned.is_empty()
                && mentioned.iter().all(|n| *n == declared.index);
            if is_decidable && !self.is_free_alias() {
                let site = bound
                    .trait_path
                    .map_or(Site::Param(declared.id), |it| Site::Type(self.def.into(), it));
                diagnostics.extend(
                    self.error_if_unsatisfied(bound.clause.instantiate(&args), site)
                        .map(|it| it.note("a default must meet the bounds of its parameter")),
                );
            }
        }
        diagnostics
    }

    /// The error, if the item is a specializing impl and `default` differs from the default in the
    /// root of its specialization chain. Inference uses only the root's defaults.
    fn chain_conflict_error(
        &mut self,
        declared: DeclaredParam<'_>,
        default: GenericArg,
    ) -> Option<Diagnostic> {
        let (db, GenericDefId::ImplId(id)) = (self.db, self.def) else { return None };
        let root = inference_candidate(db, &mut self.solver, Impl::Written(id))?;
        let params = self.parent_args(impl_data(db, Impl::Written(id)).as_ref()?, root)?;
        let (def, params) = (root.generic_def(db), params.as_slice(Ir));
        // The parameter may be only a part of an argument of the root, as `T` is of `Vec<T>`. So
        // the root's arguments are compared, with the defaults substituted.
        let mut args = generics(db, self.def).identity_args().as_slice(Ir).to_vec();
        for index in 0..args.len() {
            let written = param_default(db, self.def, index).as_ref().and_then(Option::as_ref);
            if index == declared.index {
                args[index] = EarlyBinder::new(default).instantiate(&args);
            } else if let Some(written) = written {
                args[index] = written.instantiate(&args);
            }
        }
        let defaulted =
            |it: GenericArg| term::erase_lifetimes(EarlyBinder::new(it).instantiate(&args));
        let counterparts =
            (0..params.len()).filter(|n| term::params_in(params[*n]).contains(&declared.index));
        let root_defaults: Vec<_> = counterparts
            .filter_map(|n| {
                Some((params[n], param_default(db, def, n).as_ref()?.as_ref()?.instantiate(params)))
            })
            .collect();
        let agrees = |&(own, inherited): &(GenericArg, GenericArg)| {
            let pair = [defaulted(own), defaulted(inherited)];
            pair[0] == pair[1] || pair.iter().any(|it| term::has(it, TypeFlags::ERRORS))
        };
        if root_defaults.iter().any(agrees) {
            return None;
        }
        let printer = self.printer();
        let message = format!(
            "`{}` defaults to `{}`, but not in the impl that this one specializes",
            param_name(declared.param),
            printer.arg(&default)
        );
        let there =
            root_defaults.first().map_or("it has no default here".to_owned(), |(_, inherited)| {
                format!("it defaults to `{}` here", printer.arg(inherited))
            });
        let error = Diagnostic::error("conflicting_defaults", Site::Param(declared.id), message)
            .label_at(Site::Impl(root), there);
        Some(error.note(
            "a specializing impl never steers inference, so a chain has the defaults of its root",
        ))
    }
}
