//! Structs, enums and unions.

use hir_def::expr_store::Body;
use hir_def::hir::Expr;
use hir_def::{AdtId, ExpressionStoreOwnerId, VariantId};
use itertools::Itertools;
use rustc_hash::FxHashSet;
use sinopia_engine::terms::{TypeFlags, replace_types};
use sinopia_ir::print::{adt_name, param_name};
use sinopia_ir::{AdtKind, Ir, ParamOrigin, Ty, TyKind, VariableKind, WhereClause, term};
use sinopia_lower::{NoElision, adt_data, generics, lang_items, variants};
use sinopia_rules::goals;
use sinopia_source::Db;

use super::constrained_params::constrained_params;
use crate::bodies;
use crate::checker::Checker;
use crate::diagnostic::{Diagnostic, Site};

impl Checker<'_> {
    pub(super) fn check_adt(&mut self, id: AdtId) {
        let is_recursive = contains_itself(self.db, id);
        if is_recursive {
            let message = format!("recursive type `{}` has infinite size", adt_name(self.db, id));
            self.report(
                Diagnostic::error("E0072", Site::Header(self.def), message)
                    .help("wrap the recursive field in a `Box`, an `Rc` or a `&`"),
            );
        }
        for variant in variants(self.db, id) {
            let owner = ExpressionStoreOwnerId::from(variant);
            let fields = variant.fields(self.db).fields();
            for (n, field) in fields.values().enumerate() {
                let before = self.diagnostics.len();
                let site = Site::Type(owner, field.type_ref);
                let ty = self.lower_and_check_in(owner, |lowerer| {
                    lowerer.without_elision(NoElision::Definition, |it| it.ty(field.type_ref))
                });
                if matches!(id, AdtId::UnionId(_)) && self.may_need_drop(ty, site) {
                    let message = "a field of a union must be `Copy`, or be in a `ManuallyDrop`";
                    self.report(Diagnostic::error("E0740", site, message));
                }
                let may_be_unsized = matches!(id, AdtId::StructId(_)) && n + 1 == fields.len();
                if !may_be_unsized && !is_recursive && self.diagnostics.len() == before {
                    self.require_sized(ty, site, "only the last field of a struct may lack a size");
                }
            }
        }
        self.check_unused_params(id);
        for variant in variants(self.db, id) {
            if let VariantId::EnumVariantId(id) = variant
                && let body = Body::of(self.db, id.into())
                && !matches!(body[body.root_expr()], Expr::Missing)
            {
                self.diagnostics.extend_from_slice(bodies::check(self.db, id.into()));
            }
        }
    }

    /// Whether `ty` may have a destructor, which a field of a union must not.
    fn may_need_drop(&mut self, ty: Ty, site: Site) -> bool {
        let lang_items = lang_items(self.db, self.krate);
        match self.normalized(ty).kind(Ir) {
            TyKind::Ref(..) => false,
            TyKind::Array(element, _) => self.may_need_drop(*element, site),
            TyKind::Tuple(_, fields) => {
                fields.type_parameters(Ir).any(|it| self.may_need_drop(it, site))
            }
            TyKind::Adt(adt, _) if lang_items.ManuallyDrop.is_none_or(|it| adt.0 == it.into()) => {
                false
            }
            _ => lang_items.Copy.is_some_and(|copy| {
                let clause = WhereClause::Implemented(goals::implements(ty, copy));
                self.error_if_unsatisfied(term::unquantified(clause), site).is_some()
            }),
        }
    }

    /// Reports the type parameters that a type alias does not use. `ty` is the aliased type.
    pub(super) fn check_unused_alias_params(&mut self, ty: Ty) {
        if term::has(&ty, TypeFlags::ERRORS) || !self.diagnostics.is_empty() {
            return;
        }
        let used = constrained_params(self.db, self.def, term::params_in(ty));
        for (n, param) in generics(self.db, self.def).params.iter().enumerate() {
            if let ParamOrigin::Declared(id) = param.origin
                && param.kind == term::TYPE
                && !used.contains(&n)
            {
                let message = format!("type parameter `{}` is never used", param_name(param));
                self.report(Diagnostic::error("E0091", Site::Param(id), message));
            }
        }
    }

    /// Reports the type and lifetime parameters that no field uses.
    fn check_unused_params(&mut self, id: AdtId) {
        let data = adt_data(self.db, id);
        let fields: Vec<_> = data.fields.iter().map(|it| *it.instantiate_identity()).collect();
        if data.kind == AdtKind::Phantom
            || term::has(&fields, TypeFlags::ERRORS)
            || !self.diagnostics.is_empty()
        {
            return;
        }
        let (used, mentioned) = (used_params(self.db, id, &fields), term::params_in(fields));
        for (n, param) in generics(self.db, self.def).params.iter().enumerate() {
            if let ParamOrigin::Declared(id) = param.origin
                && !used.contains(&n)
                && !matches!(param.kind, VariableKind::Const(_))
            {
                let what = if param.is_lifetime() { "lifetime" } else { "type" };
                let (site, name) = (Site::Param(id), param_name(param));
                let error = match mentioned.contains(&n) {
                    true => Diagnostic::uncoded(
                        site,
                        format!("parameter `{name}` is only used recursively"),
                    ),
                    false => Diagnostic::error(
                        "E0392",
                        site,
                        format!("{what} parameter `{name}` is never used"),
                    ),
                };
                self.report(
                    error.help("remove it, use it in a field, or add a `PhantomData` for it"),
                );
            }
        }
    }
}

/// The indices of the parameters that `fields` use. A parameter that is only an argument of the
/// type `id` itself is used only if the parameter in that position is.
fn used_params(db: &dyn Db, id: AdtId, fields: &[Ty]) -> Vec<usize> {
    let mut used = Vec::new();
    loop {
        let without_recursive_uses =
            replace_types(Ir, fields.to_vec(), TypeFlags::PLACEHOLDERS, |ty| match ty.kind(Ir) {
                // An argument of a projection counts as used, whatever the projection normalizes
                // to.
                TyKind::Alias(_) => Some(*ty),
                TyKind::Adt(adt, args) if adt.0 == id => {
                    Some(term::adt(id, term::list(used.iter().map(|it: &usize| args.at(Ir, *it)))))
                }
                _ => None,
            });
        let next = constrained_params(db, id.into(), term::params_in(without_recursive_uses));
        let next: Vec<_> = next.into_iter().unique().collect();
        if next.len() == used.len() {
            return used;
        }
        used = next;
    }
}

/// Whether the type contains itself without indirection, and so has infinite size.
fn contains_itself(db: &dyn Db, id: AdtId) -> bool {
    /// Bounds the search. It can only be endless if a field's type grows as it nests, and that type
    /// is then reported as recursive itself.
    const MAX_TYPES: usize = 2_000;
    let mut seen = FxHashSet::default();
    let mut inside: Vec<Ty> =
        adt_data(db, id).fields.iter().map(|it| *it.instantiate_identity()).collect();
    while let Some(ty) = inside.pop().filter(|_| seen.len() < MAX_TYPES) {
        match ty.kind(Ir) {
            TyKind::Adt(inner, _) if inner.0 == id => return true,
            _ if !seen.insert(ty) => {}
            TyKind::Adt(inner, args) => inside.extend(
                adt_data(db, inner.0).fields.iter().map(|it| it.instantiate(args.as_slice(Ir))),
            ),
            TyKind::Tuple(_, fields) => inside.extend(fields.type_parameters(Ir)),
            TyKind::Array(element, _) => inside.push(*element),
            _ => {}
        }
    }
    false
}
