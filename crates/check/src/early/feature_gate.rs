//! Unstable syntax that is used without its `#![feature]`: E0658.

use base_db::Crate;
use hir_def::GenericDefId;
use hir_def::signatures::{ImplSignature, TypeAliasFlags, TypeAliasSignature};
use hir_expand::HirFileId;
use sinopia_ir::{Impl, Owner};
use sinopia_lower::{GroupLayout, locate, trait_data};
use sinopia_source::{Db, Gate, Span, attrs, groups, has_gate};
use syntax::{AstNode, ast};

use crate::diagnostic::{Applicability, Diagnostic, Site};

/// The attributes of traits and impls that decide which impls may overlap or specialize.
const GATED_ATTRIBUTES: [(&str, Gate); 4] = [
    ("marker", Gate::MarkerTraitAttr),
    ("rustc_reservation_impl", Gate::RustcAttrs),
    ("rustc_specialization_trait", Gate::RustcAttrs),
    ("rustc_unsafe_specialization_marker", Gate::RustcAttrs),
];

pub(crate) fn check(db: &dyn Db, krate: Crate, items: &[GenericDefId]) -> Vec<Diagnostic> {
    let mut checker = GateChecker { db, krate, diagnostics: Vec::new() };
    items.iter().for_each(|it| checker.check_item(*it));
    checker.diagnostics
}

struct GateChecker<'a> {
    db: &'a dyn Db,
    krate: Crate,
    diagnostics: Vec<Diagnostic>,
}

impl GateChecker<'_> {
    fn has_gate(&self, gate: Gate) -> bool {
        has_gate(self.db, self.krate, gate)
    }

    /// Reports `what` at `site`, unless the crate enables `gate`.
    fn require(&mut self, gate: Gate, file: HirFileId, site: Site, what: &str) {
        // A macro of the standard library may use features that its caller has not enabled.
        let is_from_std_macro = groups::written_in(self.db, file)
            .macro_file()
            .is_some_and(|it| it.loc(self.db).def.krate.data(self.db).origin.is_lang());
        if self.has_gate(gate) || is_from_std_macro {
            return;
        }
        let attribute = format!("#![feature({})]", gate.name());
        self.diagnostics.push(Diagnostic::error("E0658", site, what).suggest(
            format!("add `{attribute}` to the crate attributes to enable"),
            [(Site::crate_root(self.db, self.krate), attribute + "\n")],
            Applicability::MaybeIncorrect,
        ));
    }

    fn check_item(&mut self, def: GenericDefId) {
        let db = self.db;
        let source = locate::source(db, def);
        let (file, site) = (source.file_id, Site::Header(def));
        let owner = locate::as_assoc_item(def).and_then(|it| Owner::of(db, it));
        if locate::default_keyword(&source.value).is_some() {
            match (def, owner) {
                (GenericDefId::FunctionId(_), Some(Owner::Impl(_)))
                    if self.has_gate(Gate::MinSpecialization) => {}
                (GenericDefId::ImplId(_), _) | (_, Some(Owner::Impl(_))) => {
                    self.require(Gate::Specialization, file, site, "specialization is unstable");
                }
                _ => {}
            }
        }
        if let Some(item) = ast::AnyHasAttrs::cast(source.value.clone())
            && matches!(def, GenericDefId::TraitId(_) | GenericDefId::ImplId(_))
        {
            for (name, gate) in GATED_ATTRIBUTES {
                if attrs::has(db, self.krate, &item, name) {
                    self.require(gate, file, site, &format!("`#[{name}]` is unstable"));
                }
            }
        }
        match def {
            GenericDefId::ImplId(id) => {
                if ImplSignature::of(db, id).is_negative() {
                    self.require(
                        Gate::NegativeImpls,
                        file,
                        site,
                        "negative impls are experimental",
                    );
                }
                self.check_groups(Owner::Impl(Impl::Written(id)));
            }
            GenericDefId::TraitId(id) => {
                if trait_data(db, id).is_auto {
                    self.require(Gate::AutoTraits, file, site, "auto traits are experimental");
                }
                if trait_data(db, id).is_alias {
                    self.require(Gate::TraitAlias, file, site, "trait aliases are experimental");
                }
                self.check_groups(Owner::Trait(id));
            }
            GenericDefId::TypeAliasId(id) => {
                let signature = TypeAliasSignature::of(db, id);
                if signature.ty.is_some() && matches!(owner, Some(Owner::Trait(_))) {
                    self.require(
                        Gate::AssociatedTypeDefaults,
                        file,
                        site,
                        "associated type defaults are unstable",
                    );
                }
                if matches!(owner, Some(Owner::Impl(Impl::Written(id))) if ImplSignature::of(db, id).target_trait.is_none())
                {
                    self.require(
                        Gate::InherentAssociatedTypes,
                        file,
                        site,
                        "inherent associated types are unstable",
                    );
                }
                if signature.flags.contains(TypeAliasFlags::IS_EXTERN) {
                    self.require(Gate::ExternTypes, file, site, "extern types are experimental");
                }
            }
            _ => {}
        }
    }

    fn check_groups(&mut self, owner: Owner) {
        for group in GroupLayout::of(self.db, owner).groups {
            let file = group.marker.file_id;
            let site = Site::Span(Span::of_group_keyword(self.db, group.marker.as_ref()));
            if !self.has_gate(Gate::AssocDefaultGroups) {
                self.require(Gate::AssocDefaultGroups, file, site, "default groups are unstable");
            } else if matches!(owner, Owner::Impl(_)) {
                self.require(
                    Gate::Specialization,
                    file,
                    site,
                    "a default group in an impl needs specialization",
                );
            }
        }
    }
}
