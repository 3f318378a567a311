//! The lint `lifetime_dependent_specialization`, at calls.
//!
//! A call *misses* an impl if that impl applies only for some lifetimes: dispatch cannot see
//! lifetimes, and so runs a less specific impl. This module walks the calls that are reachable from
//! the crate's non-generic bodies to find such calls.

use base_db::Crate;
use hir_def::HasModule;
use rustc_hash::{FxHashMap, FxHashSet};
use sinopia_infer::dispatch::{
    self, Call, CallKind, Instance, ReachableInstances, RecursionOverflow, mentions_crate, roots,
};
use sinopia_ir::print::item_name;
use sinopia_ir::{AssocKind, Ir, Owner};
use sinopia_lower::{generics, locate};
use sinopia_rules::{Missable, MissedImpl, Resolution, Solver, missable};
use sinopia_source::{Db, File};

use crate::diagnostic::{Diagnostic, Lint, Site};
use crate::specialization::explain_miss;
use crate::specialization::lifetimes::LIFETIMES_ERASED_NOTE;

/// A chain of calls that starts in a root, each with the instance that makes it.
type CallPath<'db> = Vec<(Instance, &'db Call)>;

/// The lint for one call in a root.
#[derive(Clone, Debug, PartialEq, Eq)]
struct Finding {
    diagnostic: Diagnostic,
    cause: MissedImpl,
    is_unsound: bool,
    /// Whether the call is written. A type or a drop often comes with a call that misses too.
    is_written: bool,
}

/// Lints each call in a non-generic body of `krate` that misses an impl, or leads to a call that
/// does. Also reports the functions whose instantiation overflows.
pub(crate) fn check(db: &dyn Db, krate: Crate) -> Vec<Diagnostic> {
    let (findings, overflows) = walk(db, krate);
    let mut findings: Vec<_> = findings.iter().collect();
    findings.sort_by_key(|it| (!it.is_unsound, !it.is_written));
    // One line says enough about one missed impl, unless it has several written calls.
    let mut reported = FxHashSet::default();
    findings.retain(|finding| {
        let span = finding.diagnostic.primary.site.span(db);
        let before = &File::of(db, span.file).text(db)[..span.range.start().into()];
        let line = before.rfind('\n');
        reported.insert((span.file, line, finding.cause)) || finding.is_written
    });
    findings.into_iter().map(|it| &it.diagnostic).chain(overflows).cloned().collect()
}

/// The lints for the calls in `krate` that miss an impl, whatever their level is.
pub fn missed_calls(db: &dyn Db, krate: Crate) -> impl Iterator<Item = &Diagnostic> {
    walk(db, krate).0.iter().map(|it| &it.diagnostic)
}

#[salsa::tracked(returns(ref))]
fn walk(db: &dyn Db, krate: Crate) -> (Vec<Finding>, Vec<Diagnostic>) {
    if missable(db, krate) == Missable::Nothing {
        return Default::default();
    }
    // A non-generic callee is a root, and so is linted itself. A callee in the standard library can
    // miss an impl only if its arguments mention another crate.
    let is_user_crate = |it: Crate| !it.data(db).origin.is_lang();
    let follows = |_: &Call, instance: Instance| {
        instance.is_generic()
            && (is_user_crate(instance.body.krate(db))
                || mentions_crate(db, instance.args, is_user_crate))
    };
    let reachable = ReachableInstances::walk(db, krate, roots(db, krate), follows);
    // A destructor that only a panic runs must be sound too, but its other misses are not worth a lint.
    let is_certain = |call: &Call| call.kind != CallKind::PossibleDrop;
    let is_missed = |call: &Call| call.missed().is_some();
    let to_unsound = reachable.shortest_paths_to(Call::is_unsound, |_| true);
    let to_missed = reachable.shortest_paths_to(is_missed, is_certain);
    let mut findings = Vec::new();
    for root in roots(db, krate) {
        let first = findings.len();
        let (certain, possible): (Vec<_>, Vec<_>) =
            reachable.calls(root).iter().partition(|it| is_certain(it));
        for call in certain {
            let path = path_from((root, call), &to_unsound, Call::is_unsound)
                .or_else(|| path_from((root, call), &to_missed, is_missed));
            findings.extend(path.and_then(|it| finding(db, krate, &it)));
        }
        for call in possible {
            let path = path_from((root, call), &to_unsound, Call::is_unsound);
            let is_new = |new: &Finding| {
                !findings[first..].iter().any(|it| it.is_unsound && it.cause == new.cause)
            };
            let found = path.and_then(|it| finding(db, krate, &it)).filter(is_new);
            findings.extend(found);
        }
    }
    let mut diagnostics = Vec::new();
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
    (findings, diagnostics)
}

/// The path from `start` to a call that passes `is_goal`, if `next_call` has one.
fn path_from<'db>(
    start: (Instance, &'db Call),
    next_call: &FxHashMap<Instance, &'db Call>,
    is_goal: impl Fn(&Call) -> bool,
) -> Option<CallPath<'db>> {
    let onward = |(_, call): &(Instance, &Call)| {
        call.callee.filter(|_| !is_goal(call)).and_then(|it| Some((it, *next_call.get(&it)?)))
    };
    let path: Vec<_> = std::iter::successors(Some(start), onward).collect();
    is_goal(path.last()?.1).then_some(path)
}

/// The lint for `path`, whose last call misses an impl.
fn finding(db: &dyn Db, krate: Crate, path: &CallPath<'_>) -> Option<Finding> {
    let ((root, first), (_, last)) = (path.first()?, path.last()?);
    let (selection, missed) = (last.selection.as_ref()?, last.missed()?);
    let (relation, verb) = match AssocKind::of(last.item) {
        AssocKind::Function => ("runs", "runs"),
        AssocKind::Const | AssocKind::Type => ("comes from", "uses"),
    };
    let message = format!("which impl `{}` {relation} depends on lifetimes", callee_text(db, last));
    let (lint, site) = (Lint::LifetimeDependentSpecialization, Site::in_body(root.body, first.at));
    let mut lint = match last.is_unsound() {
        true => Diagnostic::error(lint.name(), site, message),
        false => Diagnostic::lint(lint, root.body.generic_def(db), site, message),
    };
    let subject = match first.kind {
        CallKind::Written | CallKind::Implied => "this call",
        CallKind::Drop | CallKind::PossibleDrop => "dropping this value",
        CallKind::Type | CallKind::ReliedOnType => "a type here",
    };
    lint = lint.label(match path.len() {
        1 => format!("{subject} misses an impl"),
        _ => format!("{subject} leads to a missed impl"),
    });
    for ((_, outer), (instance, call)) in path.iter().zip(&path[1..]) {
        let action = match call.kind {
            CallKind::Written | CallKind::Implied => "calls",
            CallKind::Drop | CallKind::PossibleDrop => "drops a value, which calls",
            CallKind::Type => "uses",
            CallKind::ReliedOnType => "relies on",
        };
        let text = format!("`{}` {action} `{}`", callee_text(db, outer), callee_text(db, call));
        lint = lint.note_at(Site::in_body(instance.body, call.at), text);
    }
    if let Resolution::Defined { owner, definition, .. } = &selection.resolution {
        let text = format!("RFC 1210 {verb} this definition");
        lint = lint.note_at(Site::assoc_item(*owner, definition), text);
    }
    let (cause, theirs) = (missed.cause, Site::assoc_item(missed.owner, &missed.definition));
    lint = match missed.owner == Owner::Impl(cause.id) {
        true => lint.note_at(
            theirs,
            format!("this one is missed, though today's rustc {verb} it, which is unsound"),
        ),
        false => lint
            .note_at(theirs, format!("today's rustc {verb} this one"))
            .note_at(Site::Impl(cause.id), "the choice depends on this impl, which is missed"),
    };
    let (mut solver, args) = (Solver::new(db, krate), cause.trait_ref.substitution);
    let miss = explain_miss(db, &mut solver, &dispatch::environment(), cause.id, args);
    lint = lint.note_at(miss.site, format!("it {}", miss.text));
    if let Some(through) = miss.through {
        lint = lint.note_at(
            Site::Impl(through),
            "that holds through this impl, and so only for some lifetimes",
        );
    }
    lint = lint.note(LIFETIMES_ERASED_NOTE);
    if last.is_unsound() {
        lint = lint.note(
            "type checking has relied on the missed impl, so this lint cannot be allowed: the program would use a value at the wrong type",
        );
    }
    Some(Finding {
        diagnostic: lint,
        cause,
        is_unsound: last.is_unsound(),
        is_written: first.kind == CallKind::Written,
    })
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
