//! Of two impls that overlap, one must specialize the other: E0119 and E0751.

use base_db::Crate;
use hir_def::TraitId;
use rustc_hash::FxHashMap;
use sinopia_engine::MaybeCause;
use sinopia_engine::terms::TypeFlags;
use sinopia_ir::print::{Lifetimes, trait_name};
use sinopia_ir::{Impl, ImplData, Ir, Polarity, term};
use sinopia_lower::{generics, impl_data, impls_of_trait, locate, trait_data};
use sinopia_rules::{
    Intersection, Regions, Solver, SubsetFailure, impls_matching, intersection, specializes,
    subset_failure,
};
use sinopia_source::{Db, Gate, has_gate};

use super::orphan::orphan_error;
use crate::diagnostic::{Diagnostic, Site};

/// The impls of a trait in source order, with those from macros last. rustc uses this order, and of
/// two conflicting impls the later one gets the error.
#[salsa::tracked(returns(deref))]
fn impls_in_source_order(db: &dyn Db, krate: Crate, id: TraitId) -> Vec<Impl> {
    let mut impls = impls_of_trait(db, krate, id).clone();
    let mut files = Vec::new();
    impls.sort_by_cached_key(|impl_id| match impl_id {
        Impl::Written(id)
            if let at = hir_def::Lookup::lookup(id, db).id
                && !at.file_id.is_macro() =>
        {
            if !files.contains(&at.file_id) {
                files.push(at.file_id);
            }
            (files.iter().position(|it| *it == at.file_id).unwrap_or(0), at.to_range(db).start())
        }
        _ => (usize::MAX, 0.into()),
    });
    impls
}

/// Checks each impl of the trait `id` in `krate` against the earlier ones and those of
/// dependencies.
#[salsa::tracked(returns(deref))]
pub(crate) fn check(db: &dyn Db, krate: Crate, id: TraitId) -> Vec<Diagnostic> {
    let impls = impls_in_source_order(db, krate, id);
    // An impl that conflicts is not compared with later ones, so that one mistake gives one error.
    let mut is_accepted: FxHashMap<Impl, bool> = impls.iter().map(|it| (*it, false)).collect();
    let mut solver = Solver::new(db, krate);
    let mut diagnostics = Vec::new();
    for &new in impls {
        let is_orphan = matches!(new, Impl::Written(id) if orphan_error(db, id).is_some());
        let Some(data) = comparable_data(db, new).filter(|_| !is_orphan) else { continue };
        let pattern = generics(db, new.generic_def(db)).unknown_args();
        let pattern = data.trait_ref.instantiate(pattern.as_slice(Ir));
        let others = impls_matching(db, krate, id, pattern.substitution.as_slice(Ir));
        let mut earlier =
            others.iter().map(|it| it.id).filter(|it| is_accepted.get(it).is_none_or(|it| *it));
        match earlier.find_map(|old| overlap_error(db, &mut solver, old, new)) {
            Some(diagnostic) => diagnostics.push(diagnostic),
            None => _ = is_accepted.insert(new, true),
        }
    }
    diagnostics
}

/// The data of an impl, unless it is exempt from the overlap check: it is a reservation impl, or
/// its header has an unknown type.
fn comparable_data(db: &dyn Db, id: Impl) -> Option<&ImplData> {
    impl_data(db, id).as_ref().filter(|data| {
        data.polarity != Polarity::Reservation
            && !term::has(data.trait_ref.instantiate_identity(), TypeFlags::ERRORS)
    })
}

/// The error, if `old` and `new` overlap and that is not allowed.
fn overlap_error(db: &dyn Db, solver: &mut Solver<'_>, old: Impl, new: Impl) -> Option<Diagnostic> {
    let (old_data, new_data) = (comparable_data(db, old)?, comparable_data(db, new)?);
    let same_polarity = old_data.polarity == new_data.polarity;
    if same_polarity && trait_data(db, new_data.trait_id).is_marker {
        return None;
    }
    if specializes(db, new, old) || specializes(db, old, new) {
        return None;
    }
    let common = intersection(db, solver, old, new)
        .filter(|it| !it.maybe_cause.contains(MaybeCause::UNKNOWN))?;
    let printer = locate::printer(db).inside(&common.generics);
    let (name, self_ty) = (
        printer.trait_path(&common.trait_ref),
        printer.ty(&common.trait_ref.self_type_parameter(Ir)),
    );
    if !same_polarity {
        let word =
            |it: &ImplData| if it.polarity == Polarity::Negative { "negative" } else { "positive" };
        let message = format!(
            "found both positive and negative implementation of trait `{name}` for type `{self_ty}`"
        );
        let error = Diagnostic::error("E0751", Site::Impl(new), message)
            .label(format!("{} implementation here", word(new_data)));
        return Some(
            error.label_at(Site::Impl(old), format!("{} implementation here", word(old_data))),
        );
    }
    let message = format!("conflicting implementations of trait `{name}` for type `{self_ty}`");
    let mut error = Diagnostic::error("E0119", Site::Impl(new), message)
        .label(format!("conflicting implementation for `{self_ty}`"));
    error = match old.krate(db) == new.krate(db) {
        true => error.label_at(Site::Impl(old), "first implementation here"),
        false => error.note(format!(
            "the first implementation is in crate `{}`: `{}`",
            locate::crate_name(db, old.krate(db)),
            locate::impl_text(db, old)
        )),
    };
    for clause in &common.unknowable {
        error = error.note(format!(
            "another crate may make `{}` true, now or in a later version",
            printer.quantified_where_clause(clause)
        ));
    }
    if common.maybe_cause.intersects(MaybeCause::OVERFLOW | MaybeCause::CYCLE) {
        error = error.note("their where clauses depend on themselves or grow without end, so the overlap cannot be ruled out");
    }
    explain_order(db, solver, error, (old, new), &common)
}

/// Adds to `error` why neither impl specializes the other, and how to fix that. Returns `None` if
/// one may specialize the other, depending on something that did not resolve.
fn explain_order(
    db: &dyn Db,
    solver: &mut Solver<'_>,
    error: Diagnostic,
    (old, new): (Impl, Impl),
    common: &Intersection,
) -> Option<Diagnostic> {
    let failures = (
        subset_failure(db, solver, new, old, Regions::Ignored),
        subset_failure(db, solver, old, new, Regions::Ignored),
    );
    let may_specialize = |id: Impl| has_gate(db, id.krate(db), Gate::MinSpecialization);
    if may_specialize(new)
        && matches!(failures, (Some(SubsetFailure::Unknown), _) | (_, Some(SubsetFailure::Unknown)))
    {
        return None;
    }
    let describe = |failure: &SubsetFailure, child: Impl, parent: Impl| {
        let header = |id: Impl| {
            let printer = locate::printer(db).inside(generics(db, id.generic_def(db)));
            impl_data(db, id)
                .as_ref()
                .map(|it| printer.trait_ref(it.trait_ref.instantiate_identity()))
                .unwrap_or_default()
        };
        match failure {
            SubsetFailure::Header => {
                format!("`{}` is not an instance of `{}`", header(child), header(parent))
            }
            SubsetFailure::Unknown => {
                "that depends on something that could not be resolved".to_owned()
            }
            SubsetFailure::Bound(bound) => {
                let printer = locate::printer(db).inside(generics(db, parent.generic_def(db)));
                format!("its bounds do not imply `{}`", printer.quantified_where_clause(bound))
            }
        }
    };
    Some(match failures {
        (None, None) if locate::impl_text(db, old).contains('\'') || locate::impl_text(db, new).contains('\'') => error
            .note("they apply to the same types, so neither is more specific")
            .note("lifetimes cannot tell impls apart: they are gone by the time that a call is dispatched"),
        (None, None) => error.note("they apply to the same types, so neither is more specific"),
        (Some(new_failure), Some(old_failure)) => {
            let printer = locate::printer(db).lifetimes(Lifetimes::Shown).inside(&common.generics);
            error
                .note(format!("this impl is not more specific than the first: {}", describe(&new_failure, new, old)))
                .note(format!("the first is not more specific than this one: {}", describe(&old_failure, old, new)))
                .note(format!("their intersection is `{}`", printer.impl_header(&common.generics, "", &common.trait_ref, &common.where_clauses)))
                .help("overlapping impls must form a chain: narrow one to the intersection, or make them disjoint")
        }
        (new_failure, _) => {
            let (child, which) = if new_failure.is_none() { (new, "this impl") } else { (old, "the first impl") };
            let name = impl_data(db, child).as_ref().map_or("", |it| trait_name(db, it.trait_id));
            match may_specialize(child) {
                true => error.note(format!("it cannot be decided whether {which} of `{name}` is more specific")),
                false => error.help(format!("{which} is more specific, so `#![feature(specialization)]` would allow the overlap")),
            }
        }
    })
}
