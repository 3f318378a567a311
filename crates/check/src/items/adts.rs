//! Structs, enums and unions.

use hir_def::{AdtId, ExpressionStoreOwnerId};
use rustc_hash::FxHashSet;
use sinopia_engine::terms::Has;
use sinopia_ir::print::{adt_name, param_name};
use sinopia_ir::{AdtKind, Ir, ParamOrigin, Ty, TyKind, VariableKind, term};
use sinopia_lower::{adt_data, generics, variants};
use sinopia_source::Db;

use crate::checker::Checker;
use crate::impls::constrained_params;
use crate::{Diagnostic, Site};

impl Checker<'_> {
    pub(super) fn adt(&mut self, id: AdtId) {
        let is_recursive = contains_itself(self.db, id);
        if is_recursive {
            let message = format!("recursive type `{}` has infinite size", adt_name(self.db, id));
            self.report(
                Diagnostic::error("E0072", Site::Header(self.def), message)
                    .help("put a `Box`, an `Rc` or a `&` on the cycle"),
            );
        }
        for variant in variants(self.db, id) {
            let owner = ExpressionStoreOwnerId::from(variant);
            let fields = variant.fields(self.db).fields();
            for (n, field) in fields.values().enumerate() {
                let before = self.found.len();
                let ty = self.well_formed_in(owner, |it| it.ty(field.type_ref));
                let may_be_unsized = matches!(id, AdtId::StructId(_)) && n + 1 == fields.len();
                if !may_be_unsized && !is_recursive && self.found.len() == before {
                    self.require_sized(
                        ty,
                        Site::Type(owner, field.type_ref),
                        "only the last field of a struct may lack a size",
                    );
                }
            }
        }
        self.unused_params(id);
    }

    fn unused_params(&mut self, id: AdtId) {
        let data = adt_data(self.db, id);
        let fields: Vec<_> = data.fields.iter().map(|it| *it.identity()).collect();
        if data.kind == AdtKind::Phantom
            || term::has(&fields, Has::ERRORS)
            || !self.found.is_empty()
        {
            return;
        }
        let used = constrained_params(self.db, self.def, term::params_in(fields));
        for (n, param) in generics(self.db, self.def).params.iter().enumerate() {
            if let ParamOrigin::Declared(id) = param.origin
                && !used.contains(&n)
                && !matches!(param.kind, VariableKind::Const(_))
            {
                let what = if param.is_lifetime() { "lifetime" } else { "type" };
                let error = Diagnostic::error(
                    "E0392",
                    Site::Param(id),
                    format!("{what} parameter `{}` is never used", param_name(param)),
                );
                self.report(
                    error.help("remove it, use it in a field, or add a `PhantomData` for it"),
                );
            }
        }
    }
}

/// Whether a value of the type holds another with no pointer between them.
fn contains_itself(db: &dyn Db, id: AdtId) -> bool {
    /// A type that grows as it nests contains itself, or one that does.
    const MOST_TYPES: usize = 2_000;
    let mut seen = FxHashSet::default();
    let mut inside: Vec<Ty> = adt_data(db, id).fields.iter().map(|it| *it.identity()).collect();
    while let Some(ty) = inside.pop().filter(|_| seen.len() < MOST_TYPES) {
        match ty.kind(Ir) {
            TyKind::Adt(inner, _) if inner.0 == id => return true,
            _ if !seen.insert(ty) => {}
            TyKind::Adt(inner, args) => inside
                .extend(adt_data(db, inner.0).fields.iter().map(|it| it.subst(args.as_slice(Ir)))),
            TyKind::Tuple(_, fields) => inside.extend(fields.type_parameters(Ir)),
            TyKind::Array(element, _) => inside.push(*element),
            _ => {}
        }
    }
    false
}
