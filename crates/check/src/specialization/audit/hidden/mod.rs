//! The code that may hold specializing impls, and that the audit cannot see.
//!
//! - This file finds such code, and decides which of it matters.
//! - `scan` reads the impls of disabled code from its tokens, since its names are not resolved.
//! - `flags` finds the command-line flags that make a `cfg` condition true.

mod flags;
mod scan;

use base_db::Crate;
use cfg::CfgExpr;
use hir_def::nameres::assoc::ImplItems;
use hir_def::nameres::crate_def_map;
use hir_def::nameres::diagnostics::DefDiagnosticKind;
use hir_def::{GenericDefId, HasModule, TraitId};
use hir_expand::builtin::BuiltinFnLikeExpander;
use hir_expand::{InFile, MacroDefKind};
use itertools::Itertools;
use sinopia_engine::terms::TypeFlags;
use sinopia_ir::print::{adt_name, trait_name};
use sinopia_ir::{Defaultness, Impl, Ir, Owner, TyKind, term};
use sinopia_lower::{assoc_items, impl_data, impls, impls_of_trait, items, locate, visible_crates};
use sinopia_rules::{impls_matching, parent};
use sinopia_source::{Db, Gate, Project, Span, has_gate};
use syntax::AstNode;
use syntax::ast::{self, HasAttrs};

use self::flags::flags_for;
use self::scan::{Scanner, Shape, Sighting};
use crate::coherence::overlap;
use crate::resolution_gaps::{def_diagnostics, def_maps, resolution_gaps};

/// Why the audit cannot see some code.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum HiddenBy {
    /// The crate turns on this specialization gate only under a `cfg_attr` whose condition is
    /// false, or has `default` items and does not turn it on at all.
    Gate(Gate),
    /// A `cfg` condition is false.
    Cfg,
    /// The crate's build script did not run.
    BuildScript,
    /// A macro could not be expanded, or a file could not be read or parsed.
    Gap,
    /// A type in the impl's header could not be resolved.
    Unresolved,
    /// The impl overlaps another, and neither specializes the other.
    Conflict,
}

/// The places of one crate that are hidden for the same reason.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Hidden {
    pub by: HiddenBy,
    pub spans: Vec<Span>,
    /// The `cfg` condition that is false.
    pub condition: Option<String>,
    /// The command-line flags with which the audit would see the code, if there are any.
    pub flags: Option<String>,
}

/// The code of `krate` that may hold specializing impls which the audit does not list.
pub fn hidden_impls(db: &dyn Db, krate: Crate) -> Vec<Hidden> {
    let gates = conditional_gates(db, krate);
    let is_gate_on = has_gate(db, krate, Gate::MinSpecialization);
    let mut found = Vec::new();
    for (gate, condition, span) in gates.iter().filter(|it| !has_gate(db, krate, it.0)) {
        found.extend(flags_for(db, krate, condition).map(|flags| Hidden {
            by: HiddenBy::Gate(*gate),
            spans: vec![*span],
            condition: Some(condition.to_string()),
            flags,
        }));
    }
    let may_specialize = is_gate_on || !found.is_empty();
    // Code specializes only while a gate is on, so its condition must hold together with a gate's.
    let options = krate.cfg_options(db);
    let is_unconditional = is_gate_on && gates.iter().all(|it| options.check(&it.1) != Some(true));
    let with_gate = match gates.is_empty() || is_unconditional {
        true => CfgExpr::All(Box::new([])),
        false => CfgExpr::Any(gates.iter().map(|it| it.1.clone()).collect()),
    };
    // Reading disabled code is slow, and most dependencies never mention specialization.
    if may_specialize || Project::get(db).crates(db).contains(&krate) {
        let sightings = specializing(db, krate, disabled_impls(db, krate), may_specialize);
        for (condition, spans) in group_by_condition(sightings) {
            let both = CfgExpr::All(Box::new([condition.clone(), with_gate.clone()]));
            found.extend(flags_for(db, krate, &both).map(|flags| Hidden {
                by: HiddenBy::Cfg,
                spans,
                condition: Some(condition.to_string()),
                flags,
            }));
        }
    }
    let mut add = |by, spans: Vec<Span>, flags: Option<&str>| {
        let flags = flags.map(str::to_owned);
        found.extend((!spans.is_empty()).then_some(Hidden { by, spans, condition: None, flags }));
    };
    if !may_specialize {
        if Project::get(db).crates(db).contains(&krate) {
            let parents = all_impls(db, krate).filter(|(_, id)| has_default(db, *id));
            let spans = parents.map(|(_, id)| locate::impl_span(db, id)).collect();
            add(HiddenBy::Gate(Gate::Specialization), spans, Some("--enable specialization"));
        }
        return found;
    }
    let root = Span { file: krate.data(db).root_file_id, range: syntax::TextRange::default() };
    let mut gaps = resolution_gaps(db, krate);
    if Project::get(db).missing_build_scripts(db).contains(&krate) {
        gaps.retain(|it| *it != root);
        add(HiddenBy::BuildScript, vec![root], None);
    }
    add(HiddenBy::Gap, gaps.into_iter().unique().collect(), None);
    add(HiddenBy::Unresolved, unresolved_headers(db, krate), None);
    add(HiddenBy::Conflict, conflicting_impls(db, krate), None);
    found
}

/// The specialization gates that the crate's root names in a `cfg_attr`, each with its condition.
fn conditional_gates(db: &dyn Db, krate: Crate) -> Vec<(Gate, CfgExpr, Span)> {
    let root = krate.root_file_id(db);
    let mut found = Vec::new();
    for attr in root.parse(db).tree().attrs() {
        for (condition, meta) in scan::conditional_attrs(&attr) {
            let words = scan::words(meta.syntax());
            let span = Span::of_node(db, root.into(), attr.syntax());
            let named =
                [Gate::Specialization, Gate::MinSpecialization].into_iter().filter(|gate| {
                    meta.simple_name().as_deref() == Some("feature")
                        && words.iter().any(|it| it.text() == gate.name())
                });
            found.extend(named.map(|gate| (gate, condition.clone(), span)));
        }
    }
    found
}

/// The impls and the `default` items in the code of `krate` that a `cfg` disables.
fn disabled_impls(db: &dyn Db, krate: Crate) -> Vec<Sighting> {
    let in_modules = def_maps(db, krate).flat_map(|map| def_diagnostics(db, map));
    let in_impls = items(db, krate).iter().flat_map(|def| match def {
        GenericDefId::ImplId(id) => ImplItems::of(db, *id).1.iter().collect(),
        _ => Vec::new(),
    });
    let mut scanner = Scanner::new(db, krate);
    for diagnostic in in_modules.chain(in_impls.map(|it| &it.kind)) {
        if let DefDiagnosticKind::UnconfiguredCode { ast_id, cfg, .. } = diagnostic {
            let node = ast_id.to_ptr(db).to_node(&ast_id.file_id.parse_or_expand(db));
            scanner.scan_disabled(ast_id.with_value(node), cfg);
        }
    }
    for (_, module) in crate_def_map(db, krate).modules() {
        let declaration: Option<InFile<ast::Module>> = module.declaration_source(db);
        declaration.into_iter().for_each(|it| scanner.scan_other_paths(it));
    }
    let scopes = def_maps(db, krate).flat_map(|it| it.modules()).map(|(_, it)| &it.scope);
    for call in scopes.flat_map(|it| it.all_macro_calls()) {
        if let MacroDefKind::BuiltIn(_, BuiltinFnLikeExpander::CfgSelect) = call.loc(db).def.kind {
            scanner.scan_cfg_select(call.call_node(db));
        }
    }
    scanner.sightings
}

/// Those of `sightings` that have a `default` item, or that may be the child or the parent of
/// another impl.
fn specializing(
    db: &dyn Db,
    krate: Crate,
    mut sightings: Vec<Sighting>,
    may_specialize: bool,
) -> Vec<Sighting> {
    if sightings.is_empty() || !may_specialize {
        sightings.retain(|it| it.has_default);
        return sightings;
    }
    let user_crates = visible_crates(db, krate)
        .iter()
        .filter(|it| **it == krate || !it.data(db).origin.is_lang());
    let enabled: Vec<_> = user_crates.flat_map(|it| all_impls(db, *it)).collect();
    // A `default` outside any disabled impl is on an item of an enabled one, or a macro puts it
    // there. Then any generic impl of the crate may become a parent.
    let has_loose_default = sightings.iter().any(|it| it.shape.is_none());
    let parents = enabled.iter().filter_map(|&(trait_id, id)| {
        let data = impl_data(db, id).as_ref()?;
        let self_ty = data.trait_ref.instantiate_identity().self_type_parameter(Ir);
        // An impl with no items has nothing to mark `default`, and can be specialized as it is.
        let is_marker = assoc_items(db, Owner::Impl(id)).list.is_empty()
            && !trait_id.krate(db).data(db).origin.is_lang();
        let may_gain_default =
            has_loose_default && id.krate(db) == krate && matches!(id, Impl::Written(_));
        let is_open = (is_marker || may_gain_default) && !term::params_in(self_ty).is_empty();
        let head = match self_ty.kind(Ir) {
            TyKind::Adt(adt, _) => Some(adt_name(db, adt.0).to_owned()),
            _ => None,
        };
        let trait_name = Some(trait_name(db, trait_id).to_owned());
        (is_open || has_default(db, id)).then_some(Shape { trait_name, head })
    });
    let mut parents: Vec<_> = parents.collect();
    parents.extend(sightings.iter().filter(|it| it.has_default).filter_map(|it| it.shape.clone()));
    let is_paired_with_marker = |n: usize, shape: &Shape| {
        let mut others = sightings.iter().enumerate().filter(|(other, _)| *other != n);
        let has_enabled_impl = || {
            enabled.iter().any(|(id, _)| Some(trait_name(db, *id)) == shape.trait_name.as_deref())
        };
        (sightings[n].is_blanket_marker && has_enabled_impl())
            || others.any(|(_, it)| {
                it.is_blanket_marker && it.shape.as_ref().is_some_and(|it| it.may_overlap(shape))
            })
    };
    let kept = sightings.iter().enumerate().filter(|(n, sighting)| {
        sighting.has_default
            || sighting.shape.as_ref().is_some_and(|shape| {
                parents.iter().any(|it| it.may_overlap(shape)) || is_paired_with_marker(*n, shape)
            })
    });
    kept.map(|(_, it)| it.clone()).collect()
}

fn group_by_condition(sightings: Vec<Sighting>) -> Vec<(CfgExpr, Vec<Span>)> {
    let mut groups: Vec<(CfgExpr, Vec<Span>)> = Vec::new();
    for Sighting { condition, span, .. } in sightings {
        match groups.iter_mut().find(|(other, _)| *other == condition) {
            Some((_, spans)) if spans.contains(&span) => {}
            Some((_, spans)) => spans.push(span),
            None => groups.push((condition, vec![span])),
        }
    }
    groups
}

fn all_impls(db: &dyn Db, krate: Crate) -> impl Iterator<Item = (TraitId, Impl)> {
    let traits = impls(db, krate).traits.iter();
    traits.flat_map(move |&id| impls_of_trait(db, krate, id).iter().map(move |it| (id, *it)))
}

fn has_default(db: &dyn Db, id: Impl) -> bool {
    impl_data(db, id).as_ref().is_some_and(|it| it.is_default_impl)
        || assoc_items(db, Owner::Impl(id))
            .list
            .iter()
            .any(|it| it.defaultness == Defaultness::Default)
}

/// The impls of specialized traits whose header has an unknown type. The specialization graph
/// leaves them out.
fn unresolved_headers(db: &dyn Db, krate: Crate) -> Vec<Span> {
    let is_specialized = |trait_id| {
        let mut all =
            visible_crates(db, krate).iter().flat_map(|it| impls_of_trait(db, *it, trait_id));
        all.any(|it| has_default(db, *it) || parent(db, *it).is_some())
    };
    let unresolved = all_impls(db, krate).filter(|&(trait_id, id)| {
        let header = impl_data(db, id).as_ref().map(|it| it.trait_ref.instantiate_identity());
        header.is_none_or(|it| term::has(it, TypeFlags::ERRORS)) && is_specialized(trait_id)
    });
    unresolved.map(|(_, id)| locate::impl_span(db, id)).unique().collect()
}

/// The impls that the overlap check rejects, among those of the traits that look specialized: one
/// header is at least as general as another. Impls that differ only in their lifetimes are such.
fn conflicting_impls(db: &dyn Db, krate: Crate) -> Vec<Span> {
    let has_general_impl = |&(trait_id, id): &(TraitId, Impl)| {
        impl_data(db, id).as_ref().is_some_and(|data| {
            let header = data.trait_ref.instantiate_identity().substitution;
            impls_matching(db, krate, trait_id, header.as_slice(Ir)).len() > 1
        })
    };
    let traits = all_impls(db, krate).filter(has_general_impl).map(|(it, _)| it).dedup();
    let errors = traits.flat_map(|it| overlap::check(db, krate, it));
    errors.map(|it| it.primary.site.span(db)).unique().collect()
}
