//! Builds the call graph of concrete instances, with the definition that each call runs.

use std::collections::HashMap;

use base_db::Crate;
use hir_def::HasModule;
use serde::Serialize;
use sinopia_check::{Site, callee_text, overflow_text};
use sinopia_infer::dispatch::{self as walk, CallKind, mentions_crate, roots};
use sinopia_lower::locate;
use sinopia_rules::{Resolution, Solver};
use sinopia_source::Db;

use super::resolve::{Outcome, missed_definition_text};
use crate::data::{Error, Place};
use crate::host::{Snapshot, checked_crates};

/// How far [`Snapshot::dispatch`] follows calls into dependencies.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Reach {
    /// Follow a call into a dependency only if it may lead back to a checked crate, because its
    /// generic arguments mention one.
    Checked,
    /// Follow calls into every body whose source is available.
    Deep,
}

impl Reach {
    pub(super) fn walk(self, db: &dyn Db, krate: Crate) -> walk::ReachableInstances<'_> {
        let is_checked = |it: Crate| checked_crates(db).contains(&it);
        let follows = |call: &walk::Call, instance: walk::Instance| {
            call.kind != CallKind::PossibleDrop
                && (self == Reach::Deep
                    || is_checked(instance.body.krate(db))
                    || mentions_crate(db, instance.args, is_checked))
        };
        walk::ReachableInstances::walk(db, krate, roots(db, krate), follows)
    }
}

/// The call graph whose roots are the non-generic functions, consts and statics of the checked
/// crates.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Dispatch {
    /// The nodes of the graph.
    pub instances: Vec<Instance>,
    /// The calls at which the walk stopped, because instantiation would never end.
    pub overflows: Vec<Overflow>,
}

/// A function, const or static with a concrete type for each of its generic parameters. The
/// closures in its body count as part of it.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Instance {
    /// Where the item's name is.
    pub place: Place,
    /// The item's name.
    pub name: String,
    /// Whether the item is in a checked crate.
    pub is_checked: bool,
    /// Whether the walk starts from this instance.
    pub is_root: bool,
    /// The uses of functions and consts in the body, including calls through operators and
    /// destructors. A use of an associated type is listed if its impl is missed.
    pub calls: Vec<Call>,
}

/// A call in an [`Instance`].
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Call {
    /// Where the call is written.
    #[serde(flatten)]
    pub place: Place,
    /// The path of the item called, with this instance's types: `<Vec<u8> as Clone>::clone`.
    pub callee: String,
    /// Whether the callee is an item of a trait.
    pub of_trait: bool,
    /// Where the name of the definition that runs is, if there is such a definition.
    pub target: Option<Place>,
    /// The header of the impl or trait that contains the target, if the callee is an item of a
    /// trait.
    pub header: Option<String>,
    /// A more specific definition that dispatch skips, because whether its impl applies depends on
    /// lifetimes. Today's rustc runs this definition instead of the target.
    pub missed: Option<Place>,
    /// Whether there is a target, and if not, why not.
    pub outcome: Outcome,
    /// Why there is no target, or why an impl is missed, as a sentence.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub detail: Option<String>,
    /// Whether the call is not written in the source: it fills a vtable, a derive generates it
    /// for a field, or it is a drop.
    pub implied: bool,
    /// Whether the callee is the destructor of a value that is dropped, or of a part of it. The
    /// place is then that of the variable or the temporary.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub drop: bool,
    /// The index in [`Dispatch::instances`] of the instance that runs, if the walk followed the
    /// call.
    #[serde(skip)]
    pub instance: Option<usize>,
}

/// A call that leads to infinitely recursive instantiation.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Overflow {
    /// Where the call is written.
    #[serde(flatten)]
    pub place: Place,
    /// A description of the overflow, with the depth at which the walk stopped.
    pub message: String,
}

impl Snapshot {
    /// Walks the instances that the checked crates reach, and resolves each call as code
    /// generation would.
    pub fn dispatch(&self, reach: Reach) -> Result<Dispatch, Error> {
        self.run_query(|db| {
            let mut graph = Dispatch::default();
            checked_crates(db).iter().for_each(|it| graph.add_crate(db, *it, reach));
            Ok(graph)
        })
    }
}

impl Dispatch {
    /// Adds the instances that are reachable from the roots of `krate`.
    fn add_crate(&mut self, db: &dyn Db, krate: Crate, reach: Reach) {
        let walked = reach.walk(db, krate);
        let positions: HashMap<_, _> =
            walked.instances.iter().copied().zip(self.instances.len()..).collect();
        self.instances.extend(walked.instances.iter().map(|&instance| {
            let def = instance.body.generic_def(db);
            let calls = walked.calls(instance).iter();
            let calls = calls.filter(|it| it.kind != CallKind::PossibleDrop).map(|call| Call {
                instance: call.callee.and_then(|it| positions.get(&it).copied()),
                ..Call::of(db, krate, instance, call)
            });
            let mut calls: Vec<_> = calls.collect();
            calls.sort_by(|a, b| a.place.cmp(&b.place));
            Instance {
                place: Place::of(db, locate::name_span(db, def)),
                name: locate::name(db, def).to_owned(),
                is_checked: checked_crates(db).contains(&def.krate(db)),
                is_root: def.krate(db) == krate && !instance.is_generic(),
                calls,
            }
        }));
        self.overflows.extend(walked.overflows.iter().map(|overflow| Overflow {
            place: Place::of(db, Site::in_body(overflow.caller.body, overflow.call.at).span(db)),
            message: overflow_text(db, overflow),
        }));
    }
}

impl Call {
    pub(super) fn of(db: &dyn Db, krate: Crate, caller: walk::Instance, call: &walk::Call) -> Call {
        let base = Call {
            place: Place::of(db, Site::in_body(caller.body, call.at).span(db)),
            callee: callee_text(db, call),
            of_trait: false,
            target: None,
            header: None,
            missed: None,
            outcome: Outcome::Defined,
            detail: None,
            implied: matches!(call.kind, CallKind::Implied | CallKind::Drop),
            drop: call.kind == CallKind::Drop,
            instance: None,
        };
        let Some(selection) = &call.selection else {
            return Call {
                target: Some(Place::of(db, locate::name_span(db, call.item.into()))),
                ..base
            };
        };
        let defined = match &selection.resolution {
            Resolution::Defined { owner, definition, .. } => Some((*owner, definition)),
            _ => None,
        };
        let (outcome, detail) = Outcome::of(db, krate, &selection.resolution);
        let miss = selection.missed.as_ref().map(|missed| {
            missed_definition_text(db, &mut Solver::new(db, krate), &walk::environment(), missed)
        });
        Call {
            of_trait: true,
            target: defined.map(|(owner, definition)| {
                Place::of(db, locate::assoc_item_span(db, owner, definition))
            }),
            header: defined.map(|(owner, _)| locate::owner_text(db, owner)),
            missed: selection
                .missed
                .as_ref()
                .map(|it| Place::of(db, locate::assoc_item_span(db, it.owner, &it.definition))),
            outcome,
            detail: detail.or(miss),
            ..base
        }
    }
}
