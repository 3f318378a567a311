//! Inherent impls.

use base_db::Crate;
use hir_def::signatures::{ImplFlags, ImplSignature};
use hir_def::{GenericDefId, ImplId};
use rustc_hash::FxHashMap;
use sinopia_engine::terms::decompose;
use sinopia_ir::{AssocKind, DefId, Impl, Ir, Owner, TyKind, term};
use sinopia_lower::{assoc_items, impl_self_ty, items, locate, trait_data};
use sinopia_rules::{Solver, inherent_impls_overlap};
use sinopia_source::Db;

use crate::checker::Checker;
use crate::diagnostic::{Diagnostic, Site};

impl Checker<'_> {
    /// Checks that the impl has no qualifier, and that this crate defines its self type.
    pub(crate) fn check_inherent_impl(&mut self, id: ImplId) {
        let (flags, site) = (ImplSignature::of(self.db, id).flags, Site::Header(self.def));
        if flags.contains(ImplFlags::UNSAFE) {
            self.report(Diagnostic::error("E0197", site, "inherent impls cannot be unsafe"));
        }
        if flags.contains(ImplFlags::DEFAULT) {
            self.report(Diagnostic::uncoded(site, "inherent impls cannot be default"));
        }
        if flags.contains(ImplFlags::NEGATIVE) {
            self.report(Diagnostic::uncoded(site, "inherent impls cannot be negative"));
        }
        // The standard library is exempt: it has inherent impls for primitive types, and for types
        // of its other crates.
        let Some(ty) = impl_self_ty(self.db, id)
            .as_ref()
            .filter(|_| !self.krate.data(self.db).origin.is_lang())
        else {
            return;
        };
        let ty = *ty.instantiate_identity();
        let is_auto = |def| matches!(def, DefId::Trait(id) if trait_data(self.db, id).is_auto);
        let has_only_auto_traits = |object| {
            term::object_bounds(object, ty).filter_map(|it| it.trait_id()).all(|it| is_auto(it.0))
        };
        let (code, message) = match ty.kind(Ir) {
            TyKind::Error => return,
            _ if self.is_local(ty) => return,
            TyKind::Dyn(object) if has_only_auto_traits(object) => {
                ("E0785", "cannot define inherent `impl` for an object of auto traits alone")
            }
            TyKind::Adt(..) | TyKind::Dyn(_) | TyKind::Foreign(_) => (
                "E0116",
                "cannot define inherent `impl` for a type outside of the crate where the type is defined",
            ),
            TyKind::Placeholder(_) | TyKind::Alias(_) => {
                ("E0118", "no nominal type found for inherent implementation")
            }
            _ => ("E0390", "cannot define inherent `impl` for primitive types"),
        };
        self.report(Diagnostic::error(code, site, message));
    }
}

/// Reports E0592 for two inherent items with the same name, if some type could have both.
#[salsa::tracked(returns(deref))]
pub(crate) fn check_overlap(db: &dyn Db, krate: Crate) -> Vec<Diagnostic> {
    let mut solver = Solver::new(db, krate);
    let mut earlier = FxHashMap::<_, Vec<(ImplId, GenericDefId)>>::default();
    let mut diagnostics = Vec::new();
    for &def in items(db, krate) {
        let GenericDefId::ImplId(id) = def else { continue };
        let ty = impl_self_ty(db, id)
            .as_ref()
            .filter(|_| ImplSignature::of(db, id).target_trait.is_none());
        let Some((simplified, _)) =
            ty.and_then(|it| decompose(Ir, it.instantiate_identity().kind(Ir)))
        else {
            continue;
        };
        for assoc_item in &assoc_items(db, Owner::Impl(Impl::Written(id))).list {
            let (item, name) = (GenericDefId::from(assoc_item.id), assoc_item.name.as_str());
            let same_name = earlier
                .entry((simplified, name, assoc_item.kind() == AssocKind::Type))
                .or_default();
            let mut clashes = |(other, first): &&(ImplId, GenericDefId)| {
                (*other == id || inherent_impls_overlap(db, &mut solver, *other, id))
                    && !locate::is_hygienic(db, item)
                    && !locate::is_hygienic(db, *first)
            };
            if let Some(&(other, first)) = same_name.iter().find(&mut clashes) {
                // Like rustc, this blames the later item within one impl, and the earlier one
                // across two.
                let (blamed, secondary) = if other == id { (item, first) } else { (first, item) };
                let error = Diagnostic::error(
                    "E0592",
                    Site::Header(blamed),
                    format!("duplicate definitions with name `{name}`"),
                );
                diagnostics.push(
                    error.label_at(
                        Site::Header(secondary),
                        format!("other definition for `{name}`"),
                    ),
                );
            }
            same_name.push((id, item));
        }
    }
    diagnostics
}
