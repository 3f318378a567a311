//! The orphan rule: E0117 and E0210.

use hir_def::{HasModule, ImplId};
use sinopia_engine::terms::TypeFlags;
use sinopia_ir::{DefId, Impl, ImplData, Ir, Ty, TyKind, term};
use sinopia_lower::{adt_data, impl_data, trait_data};
use sinopia_source::Db;

use crate::checker::Checker;
use crate::diagnostic::{Diagnostic, Site};

/// The error, if the impl breaks the orphan rule. Such an impl is not checked for overlap.
pub(crate) fn orphan_error(db: &dyn Db, id: ImplId) -> Option<&Diagnostic> {
    let data = impl_data(db, Impl::Written(id)).as_ref()?;
    let is_own_trait = trait_data(db, data.trait_id).krate == id.krate(db);
    (!is_own_trait && !term::has(data.trait_ref.instantiate_identity(), TypeFlags::ERRORS))
        .then(|| orphan_check(db, id))?
}

/// The orphan rule, for an impl of another crate's trait.
#[salsa::tracked(returns(as_ref))]
fn orphan_check(db: &dyn Db, id: ImplId) -> Option<Diagnostic> {
    Checker::new(db, id.into()).orphan_rule_error(impl_data(db, Impl::Written(id)).as_ref()?)
}

impl Checker<'_> {
    /// `ty` without the references and other crates' `#[fundamental]` types, such as `Box`, around
    /// it.
    pub(super) fn peel_fundamental(&self, ty: Ty) -> Ty {
        match ty.kind(Ir) {
            TyKind::Ref(_, _, to) => self.peel_fundamental(*to),
            TyKind::Adt(id, args)
                if adt_data(self.db, id.0).is_fundamental && !self.is_local(ty) =>
            {
                args.type_parameters(Ir).next().map_or(ty, |it| self.peel_fundamental(it))
            }
            _ => ty,
        }
    }

    /// Whether this crate defines the type constructor of `ty`, or its principal trait if it is a
    /// trait object.
    pub(super) fn is_local(&self, ty: Ty) -> bool {
        match ty.kind(Ir) {
            TyKind::Adt(id, _) => adt_data(self.db, id.0).krate == self.krate,
            TyKind::Foreign(id) if let DefId::Type(id) = id.0 => id.krate(self.db) == self.krate,
            TyKind::Dyn(object) => matches!(
                object.bounds.skip_binders().iter(Ir).find_map(|it| it.trait_id()).map(|it| it.0),
                Some(DefId::Trait(id)) if trait_data(self.db, id).krate == self.krate && !trait_data(self.db, id).is_auto
            ),
            _ => false,
        }
    }

    /// An impl of another crate's trait needs a local type among the trait's arguments, and no
    /// uncovered type parameter before the first such type.
    fn orphan_rule_error(&mut self, data: &ImplData) -> Option<Diagnostic> {
        let trait_ref = data.trait_ref.instantiate_identity();
        let types: Vec<_> =
            trait_ref.substitution.type_parameters(Ir).map(|it| self.normalized(it)).collect();
        let types: Vec<_> = types.into_iter().map(|it| self.peel_fundamental(it)).collect();
        let local = types.iter().position(|it| self.is_local(*it) || *it == term::unknown());
        let is_uncovered = |it: &&Ty| matches!(it.kind(Ir), TyKind::Placeholder(_));
        let (site, printer) = (Site::Header(self.def), self.printer());
        let error = match (types[..local.unwrap_or(types.len())].iter().find(is_uncovered), local) {
            (None, Some(_)) => return None,
            (Some(param), Some(local)) => {
                let (param, local) = (printer.ty(param), printer.ty(&types[local]));
                let message = format!(
                    "type parameter `{param}` must be covered by another type when it appears before the first local type (`{local}`)"
                );
                Diagnostic::error("E0210", site, message)
            }
            (Some(param), None) => {
                let message = format!(
                    "type parameter `{}` must be used as the type parameter for some local type",
                    printer.ty(param)
                );
                Diagnostic::error("E0210", site, message)
            }
            (None, None) => {
                let error = Diagnostic::error(
                    "E0117",
                    site,
                    "only traits defined in the current crate can be implemented for types defined outside of it",
                );
                error.label(format!(
                    "`{}` is not defined in the current crate",
                    printer.ty(&types[0])
                ))
            }
        };
        Some(error.help("define and implement a trait or a new type of your own instead"))
    }
}
