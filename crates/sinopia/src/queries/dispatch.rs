//! What does each call run?

use std::collections::HashMap;

use base_db::Crate;
use hir_def::HasModule;
use serde::Serialize;
use sinopia_check::{Site, callee_text, explain_miss, overflow_text};
use sinopia_infer::dispatch::{self as walk, mentions_crate, roots};
use sinopia_ir::Owner;
use sinopia_lower::locate;
use sinopia_rules::{Resolution, Solver};
use sinopia_source::Db;

use super::resolve::{Outcome, miss_text};
use crate::data::{Error, Place};
use crate::host::{Snapshot, checked_crates};

/// How far to follow calls.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Reach {
    /// Into a dependency only where that may lead back to the checked crates.
    Checked,
    /// Into every body that there is source for.
    Deep,
}

impl Reach {
    pub(super) fn walk(self, db: &dyn Db, krate: Crate) -> walk::ReachableInstances<'_> {
        let is_checked = |it: Crate| checked_crates(db).contains(&it);
        let follows = |instance: walk::Instance| {
            self == Reach::Deep
                || is_checked(instance.body.krate(db))
                || mentions_crate(db, instance.args, is_checked)
        };
        walk::ReachableInstances::walk(db, krate, roots(db, krate), follows)
    }
}

/// The call graph from the non-generic functions, consts and statics of the checked crates.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Dispatch {
    /// Its nodes.
    pub instances: Vec<Instance>,
    /// Where instantiation does not end, and the walk stopped.
    pub overflows: Vec<Overflow>,
}

/// A body with a type for each of its generic parameters. It includes its closures.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Instance {
    /// Where the name of its item is.
    pub place: Place,
    /// That name.
    pub name: String,
    /// Whether it is in one of the checked crates.
    pub is_checked: bool,
    /// Whether the walk starts from it.
    pub is_root: bool,
    /// The functions and consts that it calls or names, operators included.
    pub calls: Vec<Call>,
}

/// A call in an [`Instance`].
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Call {
    /// Where it is written.
    #[serde(flatten)]
    pub place: Place,
    /// What it names, with the types of this instance: `<Vec<u8> as Clone>::clone`.
    pub callee: String,
    /// Whether that is an item of a trait.
    pub of_trait: bool,
    /// The name of the definition that runs.
    pub target: Option<Place>,
    /// The header of the impl or the trait that it is in, if the callee is a trait's.
    pub header: Option<String>,
    /// The definition that would run if dispatch could see lifetimes, and that today's rustc runs.
    pub missed: Option<Place>,
    /// What kind of answer this is.
    pub outcome: Outcome,
    /// Why there is no target, or why an impl is missed.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub detail: Option<String>,
    /// Whether nothing is written for it: it fills a vtable, or a derive makes it for a field.
    pub implied: bool,
    /// The position of the instance that runs, if the walk entered it.
    #[serde(skip)]
    pub instance: Option<usize>,
}

/// A call whose callee instantiates itself without end.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Overflow {
    /// Where it is written.
    #[serde(flatten)]
    pub place: Place,
    /// What happened, and at which depth.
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
    fn add_crate(&mut self, db: &dyn Db, krate: Crate, reach: Reach) {
        let walked = reach.walk(db, krate);
        let positions: HashMap<_, _> =
            walked.instances.iter().copied().zip(self.instances.len()..).collect();
        self.instances.extend(walked.instances.iter().map(|&instance| {
            let def = instance.body.generic_def(db);
            let calls = walked.calls(instance).iter().map(|call| Call {
                instance: call.next.and_then(|it| positions.get(&it).copied()),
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
    fn of(db: &dyn Db, krate: Crate, caller: walk::Instance, call: &walk::Call) -> Call {
        let base = Call {
            place: Place::of(db, Site::in_body(caller.body, call.at).span(db)),
            callee: callee_text(db, call),
            of_trait: false,
            target: None,
            header: None,
            missed: None,
            outcome: Outcome::Defined,
            detail: None,
            implied: call.is_implied,
            instance: None,
        };
        let Some(selection) = &call.selection else {
            return Call {
                target: Some(Place::of(db, locate::name_span(db, call.item.into()))),
                ..base
            };
        };
        let defined = match &selection.resolution {
            Resolution::Defined { owner, member, .. } => Some((*owner, member)),
            _ => None,
        };
        let (outcome, detail) = Outcome::of(db, krate, &selection.resolution);
        let miss = selection.missed.as_ref().map(|(id, _)| {
            explain_miss(
                db,
                &mut Solver::new(db, krate),
                &walk::environment(),
                *id,
                selection.trait_ref.substitution,
            )
        });
        Call {
            of_trait: true,
            target: defined
                .map(|(owner, member)| Place::of(db, locate::assoc_item_span(db, owner, member))),
            header: defined.map(|(owner, _)| locate::owner_text(db, owner)),
            missed: selection.missed.as_ref().map(|(id, member)| {
                Place::of(db, locate::assoc_item_span(db, Owner::Impl(*id), member))
            }),
            outcome,
            detail: detail.or_else(|| miss.map(|it| miss_text(db, &it))),
            ..base
        }
    }
}
