//! Impls of the traits that have rules of their own in the language, such as `Sized`, `Copy`,
//! `Drop` and auto traits.

use hir_def::{AdtId, TraitId};
use itertools::Itertools;
use sinopia_engine::terms::TypeFlags;
use sinopia_ir::print::trait_name;
use sinopia_ir::{
    BuiltinTrait, DefId, Impl, ImplData, Ir, Polarity, Substitution, Ty, TyKind, WhereClause, term,
};
use sinopia_lower::{
    adt_data, generics, lang_items, predicates, supertraits, trait_data, variants,
};
use sinopia_rules::{ImplKind, goals, impls_matching, param_env_with};
use sinopia_source::Gate;

use crate::checker::Checker;
use crate::checker::dyn_compatibility::is_dyn_compatible;
use crate::checker::lifetimes::OutlivesEnvironment;
use crate::diagnostic::{Diagnostic, Site};

impl Checker<'_> {
    /// `is_coherent` says whether the impl passes the orphan rule. Some checks are skipped if not.
    pub(crate) fn check_builtin_trait_impl(
        &mut self,
        id: Impl,
        data: &ImplData,
        is_coherent: bool,
    ) {
        use BuiltinTrait::*;
        let (site, name) = (Site::Impl(id), trait_name(self.db, data.trait_id));
        let trait_info = trait_data(self.db, data.trait_id);
        let written = data.trait_ref.instantiate_identity().self_type_parameter(Ir);
        let ty = self.normalized(written);
        match trait_info.builtin {
            Some(
                Sized | MetaSized | PointeeSized | Destruct | Tuple | FnPtr | Pointee
                | DiscriminantKind,
            ) => {
                self.report(Diagnostic::error(
                    "E0322",
                    site,
                    format!("explicit impls for the `{name}` trait are not permitted"),
                ));
            }
            Some(Unsize) => self.report(Diagnostic::error(
                "E0328",
                site,
                "explicit impls for the `Unsize` trait are not permitted",
            )),
            Some(Fn | FnMut | FnOnce) if !self.has_gate(Gate::UnboxedClosures) => {
                self.report(Diagnostic::error(
                    "E0183",
                    site,
                    format!("manual implementations of `{name}` are experimental"),
                ));
            }
            _ if term::has(&ty, TypeFlags::ERRORS) => {}
            Some(Copy)
                if data.polarity == Polarity::Positive
                    && (is_coherent || ty.adt_id(Ir).is_none()) =>
            {
                self.check_copy_impl(id, data, ty)
            }
            _ if lang_items(self.db, self.krate).Drop == Some(data.trait_id) => match written
                .kind(Ir)
            {
                TyKind::Adt(adt, args) if self.is_local(written) => {
                    self.check_impl_covers_adt(name, adt.0, *args, site)
                }
                _ => self.report(Diagnostic::error(
                    "E0120",
                    site,
                    "the `Drop` trait may only be implemented for local structs, enums, and unions",
                )),
            },
            _ if !is_coherent => {}
            _ if lang_items(self.db, self.krate).CoerceUnsized == Some(data.trait_id) => {
                self.check_coerce_unsized_impl(data, site)
            }
            _ if trait_info.is_auto => self.check_auto_trait_impl(data, written, site),
            _ => self.check_object_overlap(data.trait_id, ty, site),
        }
    }

    /// A `Copy` type must have only `Copy` fields, and no `Drop` impl.
    fn check_copy_impl(&mut self, id: Impl, data: &ImplData, ty: Ty) {
        let site = Site::Impl(id);
        let TyKind::Adt(adt, args) = ty.kind(Ir) else {
            // The standard library implements `Copy` for these types, so another impl is reported
            // as an overlap or an orphan.
            let is_copyable = matches!(
                ty.kind(Ir),
                TyKind::Scalar(_)
                    | TyKind::Never
                    | TyKind::Raw(..)
                    | TyKind::Array(..)
                    | TyKind::Ref(chalk_ir::Mutability::Not, ..)
            );
            if !is_copyable {
                self.report(
                    Diagnostic::error(
                        "E0206",
                        site,
                        "the trait `Copy` cannot be implemented for this type",
                    )
                    .label("it is not a struct, an enum or a union"),
                );
            }
            return;
        };
        let mut error = Diagnostic::error(
            "E0204",
            site,
            "the trait `Copy` cannot be implemented for this type",
        );
        let assumed = OutlivesEnvironment::of_impl(self.db, id, data);
        let written = data.trait_ref.instantiate_identity().self_type_parameter(Ir);
        let args = match self
            .normalized_with_lifetimes(&assumed, written)
            .as_ref()
            .map(|it| it.kind(Ir))
        {
            Some(TyKind::Adt(_, with_lifetimes)) => *with_lifetimes,
            _ => *args,
        };
        for (field, at) in self.field_types(adt.0, args) {
            let is_copy = WhereClause::Implemented(goals::implements(field, data.trait_id));
            let is_copy = term::unquantified(is_copy);
            if self.error_if_unsatisfied(is_copy, at).is_some() {
                error = error.label_at(at, "this field does not implement `Copy`");
            } else if self.region_error(&assumed, is_copy).is_some() {
                error = error.label_at(at, "this field implements `Copy` only for some lifetimes");
            }
        }
        let drop = lang_items(self.db, self.krate).Drop.into_iter();
        if !error.secondary.is_empty() {
            self.report(error);
        } else if drop.flat_map(|it| impls_matching(self.db, self.krate, it, &[term::arg(ty)])).any(
            |candidate| {
                let self_ty = sinopia_lower::impl_data(self.db, candidate.id)
                    .as_ref()
                    .map(|it| it.trait_ref.instantiate_identity().self_type_parameter(Ir));
                candidate.kind == ImplKind::Complete
                    && self_ty.and_then(|it| it.adt_id(Ir)) == Some(*adt)
            },
        ) {
            self.report(Diagnostic::error(
                "E0184",
                site,
                "the trait `Copy` cannot be implemented for this type; the type has a destructor",
            ));
        }
    }

    /// The type of each field of `id` with the arguments `args`, and where that type is written.
    pub(crate) fn field_types(&self, id: AdtId, args: Substitution) -> Vec<(Ty, Site)> {
        let sites = variants(self.db, id).into_iter().flat_map(|variant| {
            variant
                .fields(self.db)
                .fields()
                .values()
                .map(move |it| Site::Type(variant.into(), it.type_ref))
        });
        adt_data(self.db, id)
            .fields
            .iter()
            .map(|it| it.instantiate(args.as_slice(Ir)))
            .zip(sites)
            .collect()
    }

    /// Checks that a `Drop` impl, or a negative impl of an auto trait, applies to every instance of
    /// `adt`. Its arguments `args` must be distinct parameters, and its where clauses must follow
    /// from those of `adt`. `name` is the trait, as the messages show it.
    fn check_impl_covers_adt(&mut self, name: &str, adt: AdtId, args: Substitution, site: Site) {
        let own = generics(self.db, self.def).identity_args();
        if !args.iter(Ir).all(|it| own.as_slice(Ir).contains(it)) || !args.iter(Ir).all_unique() {
            return self.report(
                Diagnostic::error("E0366", site, format!("`{name}` impls cannot be specialized"))
                    .note("use the type's own generic parameters, each once"),
            );
        }
        let declared = predicates(self.db, adt.into()).iter();
        let declared: Vec<_> =
            declared.map(|it| it.clause.instantiate(args.as_slice(Ir))).collect();
        let environment = param_env_with(self.db, self.def, declared.clone());
        let assumed =
            OutlivesEnvironment::new(self.db, self.def, declared, vec![term::adt(adt, args)]);
        self.with_environment(environment, |this| {
            for bound in predicates(this.db, this.def) {
                let clause = *bound.clause.instantiate_identity();
                if this.error_if_unsatisfied(clause, site).is_some()
                    || this.region_error(&assumed, clause).is_some()
                {
                    let message = format!(
                        "`{name}` impl requires `{}`, but the type it is implemented for does not",
                        this.bound_text(clause)
                    );
                    this.report(Diagnostic::error("E0367", this.where_clause_site(bound), message));
                }
            }
        });
    }

    fn check_auto_trait_impl(&mut self, data: &ImplData, ty: Ty, site: Site) {
        let name = trait_name(self.db, data.trait_id);
        let is_own_trait = trait_data(self.db, data.trait_id).krate == self.krate;
        match ty.kind(Ir) {
            TyKind::Dyn(_) => {
                self.report(Diagnostic::error("E0321", site, format!("traits with a default impl, like `{name}`, cannot be implemented for trait objects")));
                self.check_object_overlap(data.trait_id, ty, site);
            }
            TyKind::Adt(adt, args)
                if data.polarity == Polarity::Negative && (is_own_trait || self.is_local(ty)) =>
            {
                self.check_impl_covers_adt(&format!("!{name}"), adt.0, *args, site);
                // A `default impl` assumes that its trait is implemented. That is a where clause
                // which the type does not have.
                if data.is_default_impl {
                    let bound = data.trait_ref.instantiate_identity();
                    let message = format!(
                        "`!{name}` impl requires `{}`, but the type it is implemented for does not",
                        self.printer().trait_ref(bound)
                    );
                    self.report(Diagnostic::error("E0367", site, message));
                }
            }
            _ if !is_own_trait && !self.is_local(ty) => {
                let message = format!(
                    "cross-crate traits with a default impl, like `{name}`, can only be implemented for a struct, an enum or a union of the current crate"
                );
                self.report(Diagnostic::error("E0321", site, message));
            }
            _ => {}
        }
    }

    /// A trait object implements its traits and their supertraits automatically, so an impl of one
    /// of them is an error.
    fn check_object_overlap(&mut self, id: TraitId, ty: Ty, site: Site) {
        let TyKind::Dyn(object) = ty.kind(Ir) else { return };
        let listed =
            object.bounds.skip_binders().iter(Ir).filter_map(|bound| match bound.trait_id()?.0 {
                DefId::Trait(id) => Some(id),
                _ => None,
            });
        if listed
            .filter(|it| is_dyn_compatible(self.db, *it))
            .any(|it| supertraits(self.db, it).all.contains(&id))
        {
            let message = format!(
                "the object type `{}` automatically implements the trait `{}`",
                self.printer().ty(&ty),
                trait_name(self.db, id)
            );
            self.report(Diagnostic::error("E0371", site, message));
        }
    }
}
