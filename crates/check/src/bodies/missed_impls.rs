//! The lint `lifetime_dependent_specialization`, at calls.
//!
//! A call *misses* an impl if that impl applies only for some lifetimes: dispatch cannot see
//! lifetimes, and so runs a less specific impl. This module walks the calls that are reachable from
//! the crate's non-generic bodies to find such calls.

use base_db::Crate;
use hir_def::HasModule;
use sinopia_infer::dispatch::{
    self, Call, Instance, ReachableInstances, RecursionOverflow, mentions_crate, roots,
};
use sinopia_ir::print::item_name;
use sinopia_ir::{Ir, Owner};
use sinopia_lower::{generics, impls, impls_of_trait, locate, visible_crates};
use sinopia_rules::{Resolution, Solver, is_trivially_always_applicable};
use sinopia_source::{Db, Gate, has_gate};

use crate::diagnostic::{Diagnostic, Lint, Site};
use crate::specialization::audit::{Class, classify};
use crate::specialization::explain_miss;
use crate::specialization::lifetimes::LIFETIMES_ERASED_NOTE;

/// Whether dispatch could miss an impl of `krate`. If that is false for every crate, the walk is
/// skipped.
#[salsa::tracked(returns(copy))]
fn has_missable_impls(db: &dyn Db, krate: Crate) -> bool {
    let mut all = impls(db, krate).traits.iter().flat_map(|it| impls_of_trait(db, krate, *it));
    has_gate(db, krate, Gate::Specialization)
        && all.any(|id| {
            !is_trivially_always_applicable(db, *id)
                && classify(db, *id).as_ref().is_some_and(|it| it.class != Class::AlwaysApplicable)
        })
}

fn is_missed(call: &Call) -> bool {
    call.selection.as_ref().is_some_and(|it| it.missed.is_some())
}

/// Lints each call in a non-generic body of `krate` that misses an impl, or leads to a call that
/// does. Also reports the functions whose instantiation overflows.
#[salsa::tracked(returns(deref))]
pub(crate) fn check(db: &dyn Db, krate: Crate) -> Vec<Diagnostic> {
    let is_user_crate = |it: Crate| !it.data(db).origin.is_lang();
    if !visible_crates(db, krate).iter().any(|it| is_user_crate(*it) && has_missable_impls(db, *it))
    {
        return Vec::new();
    }
    // A non-generic callee is a root, and so is linted itself. A callee in the standard library can
    // miss an impl only if its arguments mention another crate.
    let follows = |instance: Instance| {
        instance.is_generic()
            && (is_user_crate(instance.body.krate(db))
                || mentions_crate(db, instance.args, is_user_crate))
    };
    let reachable = ReachableInstances::walk(db, krate, roots(db, krate), follows);
    let next_call = reachable.shortest_paths_to(is_missed);
    let mut diagnostics = Vec::new();
    for root in roots(db, krate) {
        for call in reachable.calls(root) {
            let onward = |(_, call): &(Instance, &Call)| {
                call.callee
                    .filter(|_| !is_missed(call))
                    .and_then(|it| Some((it, *next_call.get(&it)?)))
            };
            let path: Vec<_> = std::iter::successors(Some((root, call)), onward).collect();
            diagnostics.extend(missed_impl_lint(db, krate, &path));
        }
    }
    diagnostics.extend(
        reachable.overflows.iter().filter(|it| it.caller.body.krate(db) == krate).map(|overflow| {
            let error = Diagnostic::uncoded(
                Site::in_body(overflow.caller.body, overflow.call.at),
                overflow_text(db, overflow),
            );
            error.help(
                "if the recursion is finite, raise the limit with `#![recursion_limit = \"256\"]`",
            )
        }),
    );
    diagnostics
}

/// The lint, if the last call of `path` misses an impl. `path` is a chain of calls that starts in a
/// root, each with the instance that makes it.
fn missed_impl_lint(db: &dyn Db, krate: Crate, path: &[(Instance, &Call)]) -> Option<Diagnostic> {
    let ((root, first), (_, last)) = (path.first()?, path.last()?);
    let selection = last.selection.as_ref()?;
    let (missed, missed_item) = selection.missed.as_ref()?;
    let message = format!("which impl `{}` runs depends on lifetimes", callee_text(db, last));
    let site = Site::in_body(root.body, first.at);
    let mut lint = Diagnostic::lint(
        Lint::LifetimeDependentSpecialization,
        root.body.generic_def(db),
        site,
        message,
    )
    .label(if path.len() == 1 {
        "this call misses an impl"
    } else {
        "this call leads to a missed impl"
    });
    for ((_, outer), (instance, call)) in path.iter().zip(&path[1..]) {
        let text = format!("`{}` calls `{}`", callee_text(db, outer), callee_text(db, call));
        lint = lint.note_at(Site::in_body(instance.body, call.at), text);
    }
    if let Resolution::Defined { owner, definition, .. } = &selection.resolution {
        lint = lint.note_at(Site::assoc_item(*owner, definition), "RFC 1210 runs this definition");
    }
    let miss = explain_miss(
        db,
        &mut Solver::new(db, krate),
        &dispatch::environment(),
        *missed,
        selection.trait_ref.substitution,
    );
    lint = lint
        .note_at(
            Site::assoc_item(Owner::Impl(*missed), missed_item),
            "this one is missed, though today's rustc runs it, which is unsound",
        )
        .note_at(miss.site, format!("it {}", miss.text));
    if let Some(through) = miss.through {
        lint = lint.note_at(
            Site::Impl(through),
            "that holds through this impl, and so only for some lifetimes",
        );
    }
    Some(lint.note(LIFETIMES_ERASED_NOTE))
}

/// The callee of `call` as a path, such as `<Vec<u8> as Clone>::clone`, `Vec<u8>::push` or
/// `relay::<char>`.
pub fn callee_text(db: &dyn Db, call: &Call) -> String {
    let printer = locate::printer(db);
    let (inherited, own) =
        call.args.as_slice(Ir).split_at(generics(db, call.item.into()).parent_count);
    let own = Some(printer.angle_bracketed_args(own))
        .filter(|it| !it.is_empty())
        .map(|it| format!("::{it}"))
        .unwrap_or_default();
    let prefix = match (&call.selection, Owner::of(db, call.item)) {
        (Some(selection), _) => format!(
            "<{} as {}>::",
            printer.ty(&selection.trait_ref.self_type_parameter(Ir)),
            printer.trait_path(&selection.trait_ref)
        ),
        (None, Some(Owner::Impl(sinopia_ir::Impl::Written(id)))) => {
            sinopia_lower::impl_self_ty(db, id)
                .as_ref()
                .map(|it| format!("{}::", printer.ty(&it.instantiate(inherited))))
                .unwrap_or_default()
        }
        (None, _) => String::new(),
    };
    format!("{prefix}{}{own}", item_name(db, call.item))
}

/// The message for a function that instantiates itself without end.
pub fn overflow_text(db: &dyn Db, overflow: &RecursionOverflow) -> String {
    let name = item_name(db, overflow.call.item);
    format!(
        "`{name}` instantiates itself with ever larger types; the walk stopped {} levels deep",
        overflow.depth
    )
}
