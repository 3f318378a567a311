//! Declarations of traits.

use hir_def::hir::generics::GenericParams;
use hir_def::{GenericDefId, TraitId};
use sinopia_ir::print::trait_name;
use sinopia_ir::{Owner, TraitSpecializationKind};
use sinopia_lower::{assoc_items, generics, items, supertraits, trait_data};

use crate::checker::Checker;
use crate::diagnostic::{Diagnostic, Site};

impl Checker<'_> {
    pub(super) fn check_trait(&mut self, id: TraitId) {
        let (db, header) = (self.db, Site::Header(self.def));
        let data = trait_data(db, id);
        let supers = supertraits(db, id);
        // A cycle of supertraits is reported once, at the trait that is declared first.
        let is_in_cycle = |def: &&GenericDefId| {
            matches!(**def, GenericDefId::TraitId(other)
                if supers.all.contains(&other) && supertraits(db, other).all.contains(&id))
        };
        if supers.is_cyclic && items(db, self.krate).iter().find(is_in_cycle) == Some(&self.def) {
            self.report(Diagnostic::error(
                "E0391",
                header,
                format!(
                    "cycle detected when computing the supertraits of `{}`",
                    trait_name(db, id)
                ),
            ));
        }
        let own = &assoc_items(db, Owner::Trait(id)).list;
        if data.is_auto {
            if generics(db, self.def).params.len() > 1 {
                self.report(Diagnostic::error(
                    "E0567",
                    header,
                    "auto traits cannot have generic parameters",
                ));
            }
            if !GenericParams::of(db, self.def).has_no_predicates() {
                self.report(Diagnostic::error(
                    "E0568",
                    header,
                    "auto traits cannot have supertraits or where clauses",
                ));
            }
            if let Some(item) = own.first() {
                self.report(Diagnostic::error(
                    "E0380",
                    Site::Name(item.id.into()),
                    "auto traits cannot have associated items",
                ));
            }
        }
        if data.is_marker || data.specialization_kind == TraitSpecializationKind::UnsafeMarker {
            for item in own {
                self.report(Diagnostic::error(
                    "E0714",
                    Site::Header(item.id.into()),
                    "marker traits cannot have associated items",
                ));
            }
        }
    }
}
