//! Classifies each specializing impl by whether lifetimes can affect when it applies.
//!
//! - `findings` has the types of the answer.
//! - `hidden` words what the audit cannot see.
//! - `identity` names an impl in a way that edits to the rest of the code do not change.
//! - `baseline` records an audit, and compares a later one with it.
//! - This file runs the audit.

mod baseline;
mod findings;
mod hidden;
mod identity;

use base_db::Crate;
use hir_def::HasModule;
use itertools::Itertools;
use rustc_hash::FxHashMap;
use sinopia_check::audit as check;
use sinopia_infer::dispatch::{self as walk, ReachableInstances, mentions_crate, roots};
use sinopia_ir::print::trait_name;
use sinopia_ir::{Impl, ImplData, term};
use sinopia_lower::{impl_data, impls, impls_of_trait, locate, visible_crates};
use sinopia_source::{Db, Gate, has_gate};

pub use self::baseline::{Baseline, Comparison, Standing, Trend};
use self::baseline::{Entry, Review};
pub use self::findings::{Audit, AuditedImpl, Class, Dependence, Never, Witness};
pub use self::hidden::{Hidden, HiddenKind};
use self::identity::Identities;
use super::at_cursor::ImplHeader;
use super::dispatch::Call;
use crate::data::{Error, Place};
use crate::host::{Snapshot, checked_crates};

/// What [`Snapshot::audit_with`] covers. Start from [`AuditOptions::default`].
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct AuditOptions {
    /// Audits the dependencies of the checked crates too, at any depth. The standard library and
    /// procedural macros do not count as dependencies.
    pub deps: bool,
}

impl Snapshot {
    /// Classifies each specializing impl of the checked crates, in source order.
    /// [`Snapshot::audit_with`] also says what the list may lack.
    pub fn audit(&self) -> Result<Vec<AuditedImpl>, Error> {
        self.run_query(|db| Ok(Auditor::new(db).impls(checked_crates(db))))
    }

    /// Classifies each specializing impl, and finds the code that may hold others.
    pub fn audit_with(&self, options: &AuditOptions) -> Result<Audit, Error> {
        self.run_query(|db| {
            let checked = checked_crates(db);
            let visible = checked.iter().flat_map(|it| visible_crates(db, *it)).copied().unique();
            let deps = visible.filter(|it| !checked.contains(it) && !is_std(db, *it));
            let (covered, left_out): (Vec<_>, Vec<_>) = deps.partition(|_| options.deps);
            let crates = [checked, &covered].concat();
            let left_out =
                left_out.into_iter().filter(|it| has_gate(db, *it, Gate::MinSpecialization));
            let left_out = left_out.map(|it| locate::crate_name(db, it).to_owned());
            let auditor = Auditor::new(db);
            Ok(Audit {
                impls: auditor.impls(&crates),
                hidden: hidden::in_crates(db, &crates),
                unaudited: left_out.sorted().dedup().collect(),
                scope: auditor.identities.into_scope(&crates, options.deps),
            })
        })
    }
}

fn is_std(db: &dyn Db, krate: Crate) -> bool {
    krate.data(db).origin.is_lang()
}

fn header(db: &dyn Db, id: Impl) -> ImplHeader {
    ImplHeader {
        place: Place::of(db, locate::impl_span(db, id)),
        header: locate::impl_text(db, id),
    }
}

struct Auditor<'db> {
    db: &'db dyn Db,
    identities: Identities<'db>,
}

impl<'db> Auditor<'db> {
    fn new(db: &'db dyn Db) -> Self {
        Auditor { db, identities: Identities::new(db) }
    }

    fn impls(&self, crates: &[Crate]) -> Vec<AuditedImpl> {
        let db = self.db;
        let all = crates.iter().flat_map(|&krate| {
            impls(db, krate).traits.iter().flat_map(move |it| impls_of_trait(db, krate, *it))
        });
        let classified = all.filter_map(|&id| {
            Some((id, impl_data(db, id).as_ref()?, check::classify(db, id).as_ref()?))
        });
        let classified: Vec<_> = classified.collect();
        let can_be_missed = |id: Impl| has_gate(db, id.krate(db), Gate::Specialization);
        let mut calls = match classified.iter().any(|it| can_be_missed(it.0)) {
            true => missed_calls(db),
            false => FxHashMap::default(),
        };
        let audited = classified.into_iter().map(|(id, data, classification)| {
            self.audit(id, data, classification, calls.remove(&id).unwrap_or_default())
        });
        let mut audited: Vec<_> = audited.collect();
        audited.sort_by(|a, b| a.place.cmp(&b.place));
        merge_copies(audited)
    }

    fn audit(
        &self,
        id: Impl,
        data: &ImplData,
        classification: &check::Classification,
        missed_calls: Vec<Call>,
    ) -> AuditedImpl {
        let (db, users) = (self.db, users_of(self.db, id.krate(self.db)));
        let mut review = Review::new(Class::of(classification.class));
        let mut reasons = Vec::new();
        for reason in &classification.reasons {
            let cause = self.identities.of_cause(id, data, reason.cause);
            let (mut witnesses, mut is_cut_short) = (Vec::new(), false);
            for &user in &users {
                let search = check::witnesses(db, user, id, reason.cause);
                is_cut_short |= search.is_cut_short;
                for witness in search.found {
                    let through = witness.through.and_then(|it| self.identities.of_impl(it));
                    if review.add_witness(&cause, through) {
                        witnesses.push(Witness::of(db, user, (id, data), &witness));
                    }
                }
            }
            review.reasons.insert(cause);
            witnesses.sort_by(|a, b| (a.goal.len(), &a.goal).cmp(&(b.goal.len(), &b.goal)));
            let through = witnesses.iter().find_map(|it| it.through.clone());
            reasons.push(Dependence {
                place: Place::of(db, reason.site.span(db)),
                message: reason.text.clone(),
                witness: through.as_ref().map(|it| it.place.clone()),
                witness_header: through.map(|it| it.header),
                unsafe_marker: reason.is_unsafe_marker,
                witnesses,
                search_limit: is_cut_short.then_some(check::MAX_SEARCH_STEPS),
            });
        }
        let never = check::never_runs(db, &users, id).map(Never::of);
        review.never_runs = never.is_some_and(|it| it != Never::NoTypeYet);
        let ImplHeader { place, header } = header(db, id);
        AuditedImpl {
            place,
            trait_name: trait_name(db, data.trait_id).to_owned(),
            header,
            parent: Place::of(db, locate::impl_span(db, classification.parent)),
            class: review.class,
            reasons,
            crate_name: locate::crate_name(db, id.krate(db)).to_owned(),
            never,
            missed_calls,
            entry: Entry { identity: self.identities.of_header(id, data), review },
        }
    }
}

/// The checked crates that see the most impls among those that see `krate`. An impl in any of them
/// may make a specialization in `krate` depend on lifetimes.
fn users_of(db: &dyn Db, krate: Crate) -> Vec<Crate> {
    let sees = |user: Crate, other: Crate| visible_crates(db, user).contains(&other);
    let users: Vec<_> = checked_crates(db).iter().copied().filter(|it| sees(*it, krate)).collect();
    let is_outermost = |it: &Crate| users.iter().all(|user| user == it || !sees(*user, *it));
    users.iter().copied().filter(is_outermost).collect()
}

/// Cargo may build a crate twice, for instance as a library and as its tests. Keeps one copy of each
/// impl, with what is found in any of them. `audited` is in source order.
fn merge_copies(audited: Vec<AuditedImpl>) -> Vec<AuditedImpl> {
    let mut merged: Vec<AuditedImpl> = Vec::new();
    for copy in audited {
        let mut nearby = merged.iter_mut().rev().take_while(|it| it.place == copy.place);
        match nearby.find(|it| it.entry.identity == copy.entry.identity) {
            Some(first) => first.absorb(copy),
            None => merged.push(copy),
        }
    }
    merged
}

/// The calls that the checked crates reach and that miss an impl, by that impl.
fn missed_calls(db: &dyn Db) -> FxHashMap<Impl, Vec<Call>> {
    let is_user_crate = |it| !is_std(db, it);
    // An instance of the standard library can reach another crate only through its arguments.
    let follows = |_: &walk::Call, it: walk::Instance| {
        is_user_crate(it.body.krate(db)) || mentions_crate(db, it.args, is_user_crate)
    };
    let mut found: FxHashMap<_, Vec<_>> = FxHashMap::default();
    for &krate in checked_crates(db) {
        let reachable = ReachableInstances::walk(db, krate, roots(db, krate), follows);
        for &instance in &reachable.instances {
            for call in reachable.calls(instance) {
                if let Some(missed) =
                    call.missed().filter(|_| call.kind != walk::CallKind::PossibleDrop)
                {
                    found
                        .entry(missed.cause.id)
                        .or_default()
                        .push(Call::of(db, krate, instance, call));
                }
            }
        }
    }
    for calls in found.values_mut() {
        calls.sort_by(|a, b| (&a.place, &a.callee).cmp(&(&b.place, &b.callee)));
        calls.dedup();
    }
    found
}

impl Witness {
    fn of(
        db: &dyn Db,
        user: Crate,
        (id, data): (Impl, &ImplData),
        found: &check::Witness,
    ) -> Witness {
        let trait_ref = term::trait_ref(data.trait_id, found.args);
        let (ty, trait_args) = check::Names::new(db, user).print(&trait_ref);
        Witness {
            goal: format!("{ty}: {trait_args}"),
            ty,
            applies: header(db, id),
            otherwise: header(db, found.otherwise),
            through: found.through.map(|it| header(db, it)),
            missed: found.is_missed,
        }
    }
}
