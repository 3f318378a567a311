//! Compares an item of an impl with the trait's declaration of it.
//!
//! - This file compares generic parameters, where clauses and types, with lifetimes erased.
//! - `method_structure` makes the comparisons of methods that need no solver.
//! - `lifetimes` compares where clauses and types again, with their lifetimes. For the
//!   signatures of methods, `method_signature` does that.
//! - `type_bounds` checks the value of an associated type against its bounds.

mod lifetimes;
mod method_signature;
mod method_structure;
mod type_bounds;

use hir_def::signatures::{ConstSignature, FunctionSignature, TypeAliasSignature};
use hir_def::{AssocItemId, FunctionId};
use sinopia_engine::terms::{TypeFlags, replace_types};
use sinopia_ir::print::trait_name;
use sinopia_ir::{
    AssocItem, AssocKind, GenericArg, Generics, Impl, InferenceTable, Ir, Owner, Polarity,
    Substitution, Ty, TyKind, term,
};
use sinopia_lower::{
    all_predicates, assoc_items, const_ty, fn_sig, generics, impl_data, opaque_bounds, predicates,
    trait_data,
};
use sinopia_rules::{blame, goals, param_env_with};
use sinopia_source::{Db, is_abridged};

use self::method_structure::structural_mismatch_error;
use crate::checker::Checker;
use crate::checker::lifetimes::without_binders;
use crate::diagnostic::{Diagnostic, Site};
use crate::error_reporting::note_required_by;
use crate::specialization::explain_opacity;

/// Where the value of an associated type is written. For any other item, its header.
pub(super) fn value_site(db: &dyn Db, item: AssocItemId) -> Site {
    match item {
        AssocItemId::TypeAliasId(id) => {
            Site::in_signature(id.into(), TypeAliasSignature::of(db, id).ty)
        }
        _ => Site::Header(item.into()),
    }
}

/// The error for the where clause `bound` of an impl's item, which the trait's `declared` lacks.
fn extra_requirement_error(
    code: &'static str,
    site: Site,
    bound: &str,
    declared: &AssocItem,
) -> Diagnostic {
    Diagnostic::error(code, site, "impl has stricter requirements than trait")
        .label(format!("impl has extra requirement `{bound}`"))
        .label_at(Site::Header(declared.id.into()), "the trait's declaration")
}

fn noun(kind: AssocKind) -> &'static str {
    match kind {
        AssocKind::Function => "function",
        AssocKind::Const => "const",
        AssocKind::Type => "type",
    }
}

/// Checks an item of an impl against its trait, or a trait's default type against its bounds.
pub(super) fn check_assoc_item(checker: &mut Checker<'_>, owner: Owner, item: AssocItemId) {
    let db = checker.db;
    let Some(impl_item) = assoc_items(db, owner).get(item) else { return };
    let id = match (owner, item) {
        (Owner::Impl(id), _) => id,
        (Owner::Trait(_), AssocItemId::TypeAliasId(id)) if impl_item.is_defined() => {
            return checker.check_type_bounds(
                id,
                id,
                generics(db, id.into()).identity_args().as_slice(Ir),
            );
        }
        (Owner::Trait(_), _) => return,
    };
    let (site, name) = (Site::Header(item.into()), impl_item.name.as_str());
    let has_value = match item {
        AssocItemId::FunctionId(id) => FunctionSignature::of(db, id).has_body(),
        AssocItemId::ConstId(id) => ConstSignature::of(db, id).has_body(),
        AssocItemId::TypeAliasId(id) => TypeAliasSignature::of(db, id).ty.is_some(),
    };
    if !has_value && !checker.gaps().may_hide_items && !is_abridged(db, checker.krate) {
        checker.report(Diagnostic::uncoded(
            site,
            format!("associated {} `{name}` in `impl` has no definition", noun(impl_item.kind())),
        ));
    }
    let Some(data) = impl_data(db, id) else { return };
    if data.polarity == Polarity::Negative {
        return checker.report(Diagnostic::error(
            "E0749",
            site,
            "negative impls cannot have any items",
        ));
    }
    if trait_data(db, data.trait_id).is_marker {
        let error = Diagnostic::error(
            "E0715",
            Site::Impl(id),
            "impls for marker traits cannot contain items",
        );
        return checker.report(error);
    }
    if let Some(first) = assoc_items(db, owner).counterpart(impl_item).filter(|it| it.id != item) {
        let error =
            Diagnostic::error("E0201", site, format!("duplicate definitions with name `{name}`"));
        return checker
            .report(error.label_at(Site::Header(first.id.into()), "previous definition here"));
    }
    match assoc_items(db, Owner::Trait(data.trait_id)).counterpart(impl_item) {
        Some(declared) => checker.compare_impl_item(
            id,
            data.trait_ref.instantiate_identity().substitution,
            impl_item,
            declared,
        ),
        None => checker.report_not_in_trait(data.trait_id, impl_item),
    }
}

impl Checker<'_> {
    /// Reports an item that the trait `id` does not declare, or declares as another kind of item.
    fn report_not_in_trait(&mut self, id: hir_def::TraitId, impl_item: &AssocItem) {
        let declared = assoc_items(self.db, Owner::Trait(id));
        let (name, what, of) =
            (impl_item.name.as_str(), noun(impl_item.kind()), trait_name(self.db, id));
        let site = Site::Header(self.def);
        let code = |codes: [&'static str; 3]| codes[impl_item.kind() as usize];
        match declared.list.iter().find(|it| it.name == impl_item.name) {
            Some(other) => {
                let message = format!(
                    "item `{name}` is an associated {what}, which doesn't match its trait `{of}`"
                );
                self.report(
                    Diagnostic::error(code(["E0324", "E0323", "E0325"]), site, message)
                        .label_at(Site::Header(other.id.into()), "item in trait"),
                );
            }
            None if declared.has_unexpanded_macros
                || is_abridged(self.db, hir_def::HasModule::krate(&id, self.db)) => {}
            None => self.report(Diagnostic::error(
                code(["E0407", "E0438", "E0437"]),
                site,
                format!("{what} `{name}` is not a member of trait `{of}`"),
            )),
        }
    }

    /// Compares `impl_item` with the trait's item `declared`. `trait_args` are the arguments with
    /// which the impl `id` implements the trait.
    fn compare_impl_item(
        &mut self,
        id: Impl,
        trait_args: Substitution,
        impl_item: &AssocItem,
        declared: &AssocItem,
    ) {
        let db = self.db;
        if let (AssocItemId::FunctionId(own), AssocItemId::FunctionId(wanted)) =
            (impl_item.id, declared.id)
            && let Some(error) = structural_mismatch_error(db, own, wanted)
        {
            return self
                .report(error.label_at(Site::Header(wanted.into()), "the trait's declaration"));
        }
        let Some(args) = self.args_for_trait_item(trait_args, declared) else { return };
        // The impl's item may assume the where clauses of the trait's item, and must not require
        // more.
        let of_impl = all_predicates(db, id.generic_def(db))
            .iter()
            .map(|it| *it.clause.instantiate_identity());
        let of_trait =
            predicates(db, declared.id.into()).iter().map(|it| it.clause.instantiate(&args));
        let assumptions: Vec<_> = of_impl.chain(of_trait).collect();
        let environment = param_env_with(db, self.def, assumptions.clone());
        let stricter = self
            .with_environment(environment, |this| this.stricter_bound_error(declared))
            .or_else(|| self.stricter_lifetime_error(&assumptions, declared, &args));
        if let Some(error) = stricter {
            return self.report(error);
        }
        // An associated type must meet its bounds under its own where clauses, and not under those
        // of the trait's item.
        if let (AssocItemId::TypeAliasId(own), AssocItemId::TypeAliasId(wanted)) =
            (impl_item.id, declared.id)
        {
            return self.check_type_bounds(own, wanted, &args);
        }
        self.with_environment(environment, |this| match (impl_item.id, declared.id) {
            (AssocItemId::FunctionId(own), AssocItemId::FunctionId(wanted)) => {
                this.compare_signatures(own, wanted, &args)
            }
            (AssocItemId::ConstId(own), AssocItemId::ConstId(wanted)) => {
                let site = Site::Type(this.def.into(), ConstSignature::of(db, own).type_ref);
                let message = format!(
                    "implemented const `{}` has an incompatible type for trait",
                    impl_item.name.as_str()
                );
                let error = Diagnostic::error("E0326", site, message);
                this.require_equal(
                    &mut InferenceTable::new(Ir, Generics::UNIVERSE),
                    const_ty(db, wanted).instantiate(&args),
                    *const_ty(db, own).instantiate_identity(),
                    error,
                );
            }
            _ => {}
        });
        if !self.has_errors() {
            let error = self.subtyping_error(assumptions, impl_item.id, declared.id, &args);
            self.diagnostics.extend(error);
        }
    }

    /// The error for the first where clause of the item that does not hold in the current
    /// environment, which is that of the trait's item `declared`.
    fn stricter_bound_error(&mut self, declared: &AssocItem) -> Option<Diagnostic> {
        predicates(self.db, self.def).iter().find_map(|bound| {
            let (clause, site) = (
                *bound.clause.instantiate_identity(),
                Site::in_signature(self.def, bound.trait_path),
            );
            let failure =
                self.error_if_unsatisfied(clause, site).filter(|it| it.code != Some("E0275"))?;
            let goal = goals::holds(&self.for_solver(clause));
            let (query, _) = InferenceTable::new(Ir, Generics::UNIVERSE)
                .canonicalize_query(&self.environment, goal);
            if failure.code == Some("E0271")
                || !blame(&mut self.solver, &query).required_for.is_empty()
            {
                return Some(failure);
            }
            let text = self.printer().quantified_where_clause(&clause);
            Some(extra_requirement_error("E0276", site, &text, declared))
        })
    }

    /// The arguments that instantiate the trait's item `declared` for the impl's item:
    /// `trait_args`, then one for each of its own parameters. If the generic
    /// parameters of the two do not match, reports that and returns `None`.
    fn args_for_trait_item(
        &mut self,
        trait_args: Substitution,
        declared: &AssocItem,
    ) -> Option<Vec<GenericArg>> {
        let (own, wanted) = (generics(self.db, self.def), generics(self.db, declared.id.into()));
        let kinds = |generics: &Generics, lifetimes| {
            generics
                .own_params()
                .iter()
                .filter(|it| it.is_lifetime() == lifetimes)
                .map(|it| it.kind)
                .collect::<Vec<_>>()
        };
        let is_named = |generics: &Generics| {
            generics
                .own_params()
                .iter()
                .filter(|it| !it.is_lifetime())
                .map(|it| it.name.is_some())
                .collect::<Vec<_>>()
        };
        let (name, site) = (declared.name.as_str(), Site::Header(self.def));
        let (found, expected) = (kinds(own, false), kinds(wanted, false));
        let error = if found.len() != expected.len() {
            let message = format!(
                "`{name}` has {} generic parameters, but its trait declaration has {}",
                found.len(),
                expected.len()
            );
            Diagnostic::error("E0049", site, message)
        } else if found != expected
            && !found
                .iter()
                .chain(&expected)
                .any(|it| *it == sinopia_ir::VariableKind::Const(term::unknown()))
        {
            Diagnostic::error(
                "E0053",
                site,
                format!("`{name}` has an incompatible generic parameter for trait"),
            )
        } else if is_named(own) != is_named(wanted) {
            Diagnostic::error(
                "E0643",
                site,
                format!(
                    "`{name}` has `impl Trait` where the trait has a generic parameter, or the reverse"
                ),
            )
        } else if declared.kind() == AssocKind::Type && kinds(own, true) != kinds(wanted, true) {
            Diagnostic::error(
                "E0195",
                site,
                format!("lifetime parameters on type `{name}` do not match the trait declaration"),
            )
        } else {
            let mut others = (own.parent_count..own.params.len())
                .filter(|it| !own.params[*it].is_lifetime())
                .map(|it| own.param_as_arg(it));
            let mut lifetimes =
                lifetimes::lifetime_args(self.db, self.def, declared.id.into()).into_iter();
            let mapped = wanted.own_params().iter().filter_map(|param| {
                if param.is_lifetime() { lifetimes.next() } else { others.next() }
            });
            return Some(trait_args.iter(Ir).copied().chain(mapped).collect());
        };
        self.report(error.label_at(Site::Header(declared.id.into()), "the trait's declaration"));
        None
    }

    fn compare_signatures(&mut self, own: FunctionId, wanted: FunctionId, args: &[GenericArg]) {
        let db = self.db;
        let written = FunctionSignature::of(db, own);
        let (found, expected) =
            (fn_sig(db, own).instantiate_identity(), fn_sig(db, wanted).instantiate(args));
        // Where the trait returns `impl Trait`, the impl may return any type, so each becomes an
        // inference variable.
        let mut table = InferenceTable::new(Ir, Generics::UNIVERSE);
        let chosen: Vec<_> = term::opaque_types(expected.output, wanted)
            .into_iter()
            .map(|(it, at)| (it, at, table.fresh_ty(chalk_ir::TyVariableKind::General)))
            .collect();
        let choice = |ty: &Ty| chosen.iter().find(|(it, ..)| it == ty).map(|(.., it)| *it);
        let output = replace_types(Ir, expected.output, TypeFlags::TYPES, choice);
        let places = written.params.iter().copied().map(Some).chain([written.ret_type]);
        let pairs =
            expected.params.iter().chain([&output]).zip(found.params.iter().chain([&found.output]));
        for (at, (expected, found)) in places.zip(pairs) {
            let message =
                format!("method `{}` has an incompatible type for trait", written.name.as_str());
            let error = Diagnostic::error("E0053", Site::in_signature(self.def, at), message);
            if !self.require_equal(
                &mut table,
                *expected,
                *found,
                error.label_at(Site::Header(wanted.into()), "the trait's declaration"),
            ) {
                return;
            }
        }
        for bound in chosen.iter().flat_map(|(_, at, _)| opaque_bounds(db, wanted, *at)) {
            // The impl also chooses the type for an `impl Trait` that is nested in a bound.
            let unknown_opaque = |ty: &Ty| {
                choice(ty).or(matches!(ty.kind(Ir), TyKind::OpaqueType(..)).then(term::unknown))
            };
            let clause = table.resolve(replace_types(
                Ir,
                bound.clause.instantiate(args),
                TypeFlags::TYPES,
                unknown_opaque,
            ));
            if !term::has(&clause, TypeFlags::VARIABLES) {
                self.require(clause, Site::in_signature(self.def, written.ret_type), |error| {
                    note_required_by(db, error, wanted.into(), bound.trait_path)
                });
            }
        }
    }

    /// Returns whether the two types may be equal but for lifetimes. If not, reports `error`, labelled with both.
    fn require_equal(
        &mut self,
        table: &mut InferenceTable,
        expected: Ty,
        found: Ty,
        error: Diagnostic,
    ) -> bool {
        let (expected, found) = (self.for_solver(expected), self.for_solver(found));
        if !self.solver.solve_in(table, &self.environment, goals::equal(expected, found)).is_no() {
            return true;
        }
        // A projection that cannot be normalized is reported elsewhere.
        let normal = [expected, found].map(|ty| {
            self.solver.normalize(&self.environment, sinopia_ir::term::forget_variables(ty))
        });
        if let [Ok(expected), Ok(found)] = normal {
            // One may be more general than the other, which is a matter of subtyping.
            let shapes = goals::equal(without_binders(expected), without_binders(found));
            if without_binders([expected, found].to_vec()) != [expected, found]
                && !self.solver.holds(&self.environment, shapes).is_no()
            {
                return true;
            }
            let label = format!(
                "expected `{}`, found `{}`",
                self.printer().ty(&expected),
                self.printer().ty(&found)
            );
            let error = explain_opacity(
                self.db,
                &mut self.solver,
                self.def,
                &self.environment,
                [expected, found],
                error.label(label),
            );
            self.report(error);
        }
        false
    }
}
