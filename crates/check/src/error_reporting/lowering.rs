//! The error for a type, a bound or a path that could not be lowered.

use hir_def::GenericDefId;
use hir_expand::mod_path::ModPath;
use sinopia_lower::{Namespace, TyLoweringDiagnostic, locate};
use sinopia_source::Db;

use crate::diagnostic::{Diagnostic, Site};
use crate::item_syntax::declared_names::{has_variable, is_outer_param, is_outer_variable};

/// The error or warning for `diagnostic`, with its labels and notes.
pub(crate) fn lowering_error(
    db: &dyn Db,
    site: Site,
    diagnostic: &TyLoweringDiagnostic,
) -> Diagnostic {
    let error =
        Diagnostic { code: diagnostic.code(), ..Diagnostic::uncoded(site, diagnostic.message(db)) };
    match diagnostic {
        TyLoweringDiagnostic::Unresolved { path, expected, .. } => {
            inaccessible_name_error(db, site, path, *expected).unwrap_or(error)
        }
        TyLoweringDiagnostic::AmbiguousAssociatedType { candidates, .. } => candidates
            .iter()
            .fold(error, |error, candidate| {
                error.label_at(Site::Header((*candidate).into()), "it could be this one")
            })
            .help("choose one with `<Type as Trait>::Name`"),
        TyLoweringDiagnostic::ArgumentCount { def, .. }
            if !hir_def::HasModule::krate(def, db).data(db).origin.is_lang() =>
        {
            error.note_at(Site::Name(*def), "it is defined here")
        }
        TyLoweringDiagnostic::ConstLimitExceeded(_) => error
            .into_warning()
            .note("its value is unknown, so errors that depend on it are not reported"),
        _ => error,
    }
}

/// The error, if the unresolved `path` names a generic parameter or a variable that is declared
/// further out, but cannot be used at `site`.
fn inaccessible_name_error(
    db: &dyn Db,
    site: Site,
    path: &ModPath,
    expected: Namespace,
) -> Option<Diagnostic> {
    let (Site::Type(owner, _) | Site::Node(owner, _)) = site else { return None };
    let (def, name) = (owner.generic_def(db), path.segments().first()?.as_str());
    let is_value =
        path.as_ident().is_some() && matches!(expected, Namespace::Value | Namespace::Const);
    let is_outer = is_value && is_outer_variable(db, def, name);
    let (code, message) = match def {
        _ if is_outer_param(db, def, name) => {
            ("E0401", format!("an inner item cannot use `{name}` of the item around it"))
        }
        GenericDefId::FunctionId(_) if is_outer && expected == Namespace::Value => {
            ("E0434", format!("a function cannot capture `{name}`, as a closure could"))
        }
        _ if is_outer
            || (expected == Namespace::Const
                && has_variable(&locate::source(db, def).value, name)) =>
        {
            ("E0435", format!("a constant cannot use the variable `{name}`"))
        }
        _ => return None,
    };
    Some(Diagnostic::error(code, site, message))
}
