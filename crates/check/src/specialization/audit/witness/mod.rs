//! Witnesses: types for which a lifetime decides whether a specializing impl applies.
//!
//! - `search` proposes types, and decides nothing.
//! - `split` asks the solver for lifetimes with which such a type has the parent but not the child.
//! - This file says which types to look for, and asks what dispatch does with a witness.

mod search;
mod split;

use std::collections::VecDeque;

use base_db::Crate;
use itertools::Itertools;
use rustc_hash::FxHashSet;
use sinopia_engine::terms::TypeFlags;
use sinopia_infer::dispatch;
use sinopia_ir::{Impl, ImplData, Ir, QuantifiedWhereClause, Substitution, WhereClause, term};
use sinopia_lower::{generics, impl_data};
use sinopia_rules::{Solver, ancestors, applicable_impls, elaborate, implied_outlives_bounds};
use sinopia_source::{Db, Gate, has_gate};

pub use self::search::MAX_SEARCH_STEPS;
use self::search::{Draft, Instances, Search};
pub(super) use self::split::SHORT_LIFETIME;
use self::split::{Split, Splitter};
use super::class::Cause;
use super::names::Names;
use crate::specialization::lifetimes::{complete_parent, has_static};

/// Trait arguments to which a specializing impl applies only for some choices of their lifetimes.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Witness {
    /// The arguments, `Self` first, with each lifetime either `'static` or one that may be shorter.
    /// The specializing impl applies only if that one is `'static` too.
    pub args: Substitution,
    /// The impl that dispatch runs if the specializing impl is missed, or else its parent.
    pub otherwise: Impl,
    /// Dispatch runs `otherwise` whatever the lifetimes. If this is false, it always runs the
    /// specializing impl, as `min_specialization` does.
    pub is_missed: bool,
    /// The impl that makes a bound depend on the lifetimes.
    pub through: Option<Impl>,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Witnesses {
    /// At most one for each impl that makes the bound depend on lifetimes.
    pub found: Vec<Witness>,
    /// A search reached [`MAX_SEARCH_STEPS`], so there may be others.
    pub is_cut_short: bool,
}

/// Witnesses that the impl `id` depends on lifetimes through `cause`. They are made of the types
/// that the author of `krate` can name, and rely on the impls that `krate` can see.
pub fn witnesses(db: &dyn Db, krate: Crate, id: Impl, cause: Cause) -> Witnesses {
    let (Some(data), Some(parent)) = (impl_data(db, id), complete_parent(db, id)) else {
        return Witnesses::default();
    };
    let names =
        Names::new(db, krate).with_items_of(data.trait_ref.instantiate_identity().substitution);
    let mut finder = Finder {
        db,
        search: Search::new(names),
        names,
        solver: Solver::new(db, krate),
        splitter: Splitter { db, child: id, data, parent, cause, is_cut_short: false },
        witnesses: Witnesses::default(),
    };
    let (draft, params) = Draft::of_impl(db, id, data);
    match cause {
        Cause::Bound(clause) if matches!(clause.skip_binders(), WhereClause::Implemented(_)) => {
            let bound = sinopia_ir::EarlyBinder::new(clause).instantiate(params.as_slice(Ir));
            finder.follow_bound(draft, search::without_lifetimes(bound));
        }
        _ => finder.confirm_one(draft, None, usize::MAX),
    }
    finder.witnesses.is_cut_short |= finder.splitter.is_cut_short;
    finder.witnesses
}

/// Whether the search finds a type that the impl applies to, given the impls that `krate` can see.
pub(super) fn has_example(db: &dyn Db, krate: Crate, id: Impl) -> bool {
    let Some(data) = impl_data(db, id) else { return false };
    let mut instances = Instances::of(Draft::of_impl(db, id, data).0);
    instances.next(&Search::new(Names::new(db, krate)), &mut Solver::new(db, krate)).is_some()
}

/// How many types are tried with one impl that seems to constrain lifetimes. If the solver rejects
/// them all, well-formedness or the parent is taken to imply the constraint.
const TYPES_PER_IMPL: usize = 6;

struct Finder<'db> {
    db: &'db dyn Db,
    search: Search<'db>,
    names: Names<'db>,
    solver: Solver<'db>,
    splitter: Splitter<'db>,
    witnesses: Witnesses,
}

impl Finder<'_> {
    /// Visits the impls that can prove `bound`, then those that can prove their where clauses, and
    /// so on. Looks for a witness at each one that may constrain lifetimes.
    fn follow_bound(&mut self, draft: Draft, bound: WhereClause) {
        let mut seen = FxHashSet::default();
        let mut queue = VecDeque::from([(draft, bound)]);
        while let Some((draft, bound)) = queue.pop_front() {
            let parts = self.search.bounds_on_parts(&draft, bound);
            queue.extend(parts.into_iter().map(|it| (draft.clone(), it)));
            for (id, _) in self.search.candidates(&draft, bound) {
                if seen.contains(&id) {
                    continue;
                }
                let Some((next, needs)) = self.search.prove_by(&draft, bound, id) else {
                    continue;
                };
                seen.insert(id);
                queue.extend(needs.into_iter().map(|it| (next.clone(), it)));
                if may_constrain_lifetimes(self.db, id) {
                    self.confirm_one(next, Some(id), TYPES_PER_IMPL);
                }
            }
        }
    }

    /// Records the first of `tries` instances of `draft` with a lifetime that is a witness.
    /// `suspect` is the impl that the draft was made to use.
    fn confirm_one(&mut self, draft: Draft, suspect: Option<Impl>, tries: usize) {
        let mut instances = Instances::of(draft);
        let mut tried = 0;
        while tried < tries
            && let Some(args) = instances.next(&self.search, &mut self.solver)
        {
            if !term::has(&args, TypeFlags::LIFETIMES) {
                continue;
            }
            tried += 1;
            if let Some(witness) = self.confirm(args, suspect) {
                if self.witnesses.found.iter().all(|it| it.through != witness.through) {
                    self.witnesses.found.push(witness);
                }
                return;
            }
        }
        self.witnesses.is_cut_short |= instances.is_cut_short();
    }

    fn confirm(&mut self, erased: Substitution, suspect: Option<Impl>) -> Option<Witness> {
        let Splitter { db, child, data, parent, .. } = self.splitter;
        let trait_ref = term::trait_ref(data.trait_id, erased);
        let (krate, environment) = (self.names.krate, dispatch::environment());
        let chain = applicable_impls(db, &mut self.solver, krate, &environment, trait_ref);
        let is_missed = chain.iter().find(|it| it.id == child)?.is_missed;
        // Under this gate, dispatch selects a child only if it applies for all lifetimes.
        if !is_missed && has_gate(db, child.krate(db), Gate::Specialization) {
            return None;
        }
        let Split { args, blamed } = self.splitter.split(&mut self.solver, erased)?;
        let runs = chain.iter().find(|it| {
            !it.is_missed
                && ancestors(db, child).contains(&it.id)
                && impl_data(db, it.id).as_ref().is_some_and(ImplData::is_complete)
        });
        let blamed = blamed.filter(|it| may_constrain_lifetimes(db, *it));
        Some(Witness {
            args,
            otherwise: runs.map_or(parent, |it| it.id),
            is_missed,
            through: suspect.map(|suspect| blamed.unwrap_or(suspect)),
        })
    }
}

/// Whether the impl has `'static`, fixes a type or a lifetime in two places, or has an outlives
/// bound that its header does not imply. An impl without any of these cannot be the one to blame.
fn may_constrain_lifetimes(db: &dyn Db, id: Impl) -> bool {
    let Some(data) = impl_data(db, id) else { return false };
    let header = data.trait_ref.instantiate_identity().substitution;
    let clauses = data.where_clauses.instantiate_identity();
    let mut fixed = term::params_in(header);
    for clause in clauses {
        if let WhereClause::AliasEq(equality) = clause.skip_binders() {
            fixed.extend(term::params_in(equality.ty));
        }
    }
    let params = &generics(db, id.generic_def(db)).params;
    let is_const = |it: usize| matches!(params[it].kind, sinopia_ir::VariableKind::Const(_));
    let has_extra_outlives = || {
        let implied: Vec<_> =
            implied_outlives_bounds(db, header).into_iter().map(term::unquantified).collect();
        let is_extra = |clause: &QuantifiedWhereClause| {
            matches!(
                clause.skip_binders(),
                WhereClause::LifetimeOutlives(_) | WhereClause::TypeOutlives(_)
            ) && !implied.contains(clause)
        };
        elaborate(db, clauses.clone()).iter().any(is_extra)
    };
    has_static(header)
        || has_static(clauses.clone())
        || term::has(&header, TypeFlags::ALIASES)
        || fixed.into_iter().duplicates().any(|it| !is_const(it))
        || has_extra_outlives()
}
