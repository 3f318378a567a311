//! The impls that `#[derive]` generates.

use hir_def::AdtId;
use sinopia_engine::terms::TypeFlags;
use sinopia_ir::{Impl, ImplData, Ir, TyKind, WhereClause, term};
use sinopia_lower::{impl_data, lang_items};
use sinopia_rules::param_env_with;
use sinopia_source::Db;

use crate::checker::Checker;
use crate::diagnostic::{Diagnostic, Site};

/// Checks a derived impl: the type must implement the supertraits, and each field the trait itself.
#[salsa::tracked(returns(deref))]
pub(crate) fn check_derived(db: &dyn Db, id: Impl) -> Vec<Diagnostic> {
    let Some(data) = impl_data(db, id)
        .as_ref()
        .filter(|it| !term::has(it.trait_ref.instantiate_identity(), TypeFlags::ERRORS))
    else {
        return Vec::new();
    };
    let mut checker = Checker::new(db, id.generic_def(db));
    checker.environment =
        param_env_with(db, checker.def, data.where_clauses.instantiate_identity().clone());
    checker.check_builtin_trait_impl(id, data, true);
    if checker.diagnostics.is_empty() {
        checker.check_trait_predicates(id, data, Site::Impl(id));
    }
    checker.check_derived_fields(id, data);
    checker.diagnostics
}

impl Checker<'_> {
    /// Checks that each field implements the derived trait, since a derived method calls the same
    /// method on each field.
    fn check_derived_fields(&mut self, id: Impl, data: &ImplData) {
        let trait_ref = *data.trait_ref.instantiate_identity();
        let ty = trait_ref.self_type_parameter(Ir);
        let TyKind::Adt(adt, args) = ty.kind(Ir) else { return };
        let lang_items = lang_items(self.db, self.krate);
        let is_exempt = Some(data.trait_id) == lang_items.Copy
            || matches!(adt.0, AdtId::UnionId(_))
            || (Some(data.trait_id) == lang_items.Default && matches!(adt.0, AdtId::EnumId(_)));
        for (field, site) in self.field_types(adt.0, *args).into_iter().filter(|_| !is_exempt) {
            let args = term::list(std::iter::repeat_n(field, trait_ref.substitution.len(Ir)));
            let clause =
                term::unquantified(WhereClause::Implemented(term::trait_ref(data.trait_id, args)));
            // rustc checks the generated `==`, and so reports a missing operator and not a missing
            // impl.
            let code = (Some(data.trait_id) == lang_items.PartialEq).then_some("E0369");
            self.require(clause, site, |error| {
                Diagnostic { code: code.or(error.code), ..error }
                    .label_at(Site::Impl(id), "required by this derive")
            });
        }
    }
}
