//! The error for a goal that does not hold: E0277 or E0271.

use hir_def::GenericDefId;
use hir_def::type_ref::TypeRefId;
use sinopia_ir::print::Printer;
use sinopia_ir::{BuiltinTrait, Ir, Owner, TraitRef, WhereClause, term};
use sinopia_lower::{impl_data, locate, trait_data};
use sinopia_rules::{Blame, ImplKind, RootCause, impls_matching};
use sinopia_source::Db;

use crate::diagnostic::{Diagnostic, Site};

/// The most "required for" notes on one error. A longer chain loses steps from its middle.
const MAX_STEPS: usize = 4;

/// The error for `goal`, which fails for the reason in `blame`.
pub(crate) fn unsatisfied_error(
    db: &dyn Db,
    krate: base_db::Crate,
    printer: &Printer<'_>,
    site: Site,
    goal: &WhereClause,
    blame: &Blame,
) -> Diagnostic {
    let mut error = match (&blame.cause, goal) {
        (RootCause::Unimplemented(trait_ref), _) => {
            unimplemented_error(db, krate, printer, site, trait_ref)
        }
        (RootCause::Mismatch(projection, found), _) => {
            let projection = printer.ty(&term::alias(*projection));
            let wanted = match goal {
                WhereClause::AliasEq(equality) if blame.required_for.is_empty() => {
                    format!(" == {}", printer.ty(&equality.ty))
                }
                _ => String::new(),
            };
            Diagnostic::error(
                "E0271",
                site,
                format!("type mismatch resolving `{projection}{wanted}`"),
            )
            .label(format!("`{projection}` is `{}`", printer.ty(found)))
        }
        (RootCause::Outlives(_), _) => {
            let message =
                format!("`{}` does not hold for every lifetime", printer.where_clause(goal));
            Diagnostic::uncoded(site, message).note("the implementation is not general enough")
        }
        (RootCause::Unequal, _) => Diagnostic::error(
            "E0271",
            site,
            format!("type mismatch resolving `{}`", printer.where_clause(goal)),
        ),
    };
    let steps = &blame.required_for;
    for (n, (step, through)) in steps.iter().enumerate() {
        if n + 1 == MAX_STEPS && steps.len() > MAX_STEPS {
            error = error.note(format!("{} more steps are left out", steps.len() - MAX_STEPS));
        }
        if n + 1 < MAX_STEPS || n + 1 == steps.len() {
            let text = format!(
                "required for `{}` to implement `{}`",
                printer.ty(&step.self_type_parameter(Ir)),
                printer.trait_path(step)
            );
            error = match through.filter(|it| !it.krate(db).data(db).origin.is_lang()) {
                Some(id) => error.note_at(Site::Impl(id), text),
                None => error.note(text),
            };
        }
    }
    error
}

fn unimplemented_error(
    db: &dyn Db,
    krate: base_db::Crate,
    printer: &Printer<'_>,
    site: Site,
    trait_ref: &TraitRef,
) -> Diagnostic {
    let (ty, path) =
        (printer.ty(&trait_ref.self_type_parameter(Ir)), printer.trait_path(trait_ref));
    let id = term::trait_of(trait_ref);
    if id.is_some_and(|it| trait_data(db, it).builtin == Some(BuiltinTrait::Sized)) {
        let message =
            format!("the size for values of type `{ty}` cannot be known at compilation time");
        return Diagnostic::error("E0277", site, message)
            .label("doesn't have a size known at compile-time");
    }
    let error = Diagnostic::error(
        "E0277",
        site,
        format!("the trait bound `{ty}: {path}` is not satisfied"),
    )
    .label(format!("the trait `{path}` is not implemented for `{ty}`"));
    let candidates = id
        .into_iter()
        .flat_map(|id| impls_matching(db, krate, id, trait_ref.substitution.as_slice(Ir)));
    let mut default_impls =
        candidates.filter(|it| it.kind == ImplKind::Default && impl_data(db, it.id).is_some());
    match default_impls.next() {
        Some(candidate) => error.note_at(
            Site::Impl(candidate.id),
            format!(
                "`{}` provides items for other impls, but implements nothing",
                locate::owner_text(db, Owner::Impl(candidate.id))
            ),
        ),
        None => error,
    }
}

/// Adds to `error` a note that the failed obligation is a bound of `def`, written at `written`.
pub(crate) fn note_required_by(
    db: &dyn Db,
    error: Diagnostic,
    def: GenericDefId,
    written: Option<TypeRefId>,
) -> Diagnostic {
    let text = format!("required by a bound in `{}`", locate::name(db, def));
    match hir_def::HasModule::krate(&def, db).data(db).origin.is_lang() {
        true => error.note(text),
        false => error.note_at(Site::in_signature(def, written), text),
    }
}
