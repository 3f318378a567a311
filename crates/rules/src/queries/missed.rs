//! Where dispatch differs from today's rustc, because it misses an impl that depends on lifetimes.
//!
//! The same clauses give both answers. In `TypingMode::Erased` no impl is `Missed`, which is how
//! rustc dispatches.

use std::cmp::Reverse;

use base_db::Crate;
use chalk_ir::cast::CastTo;
use itertools::Itertools;
use sinopia_engine::QueryGoal;
use sinopia_engine::terms::TypeFlags;
use sinopia_ir::{
    AssocItem, AssocKind, DefId, DomainGoal, Environment, Generics, Goal, Impl, InferenceTable, Ir,
    Mode, Owner, Predicate, TraitRef, Ty, TypingMode, WhereClause, term,
};
use sinopia_lower::{assoc_items, impl_data, impls, impls_of_trait, visible_crates};
use sinopia_source::{Db, Gate, has_gate};

use super::graph::ancestors;
use super::resolve::{Resolution, resolve};
use crate::clauses::families::lifetimes::{may_be_missed, selected};
use crate::index::impls_matching;
use crate::logic::environment::{mode_of, with_mode};
use crate::logic::goals;
use crate::solve::Solver;

/// What dispatch could miss in a program. Each variant includes those before it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Missable {
    Nothing,
    Functions,
    /// Associated types or consts, on whose values type checking may rely.
    Types,
}

/// What dispatch could miss among the impls that `krate` can see.
#[salsa::tracked(returns(copy))]
pub fn missable(db: &dyn Db, krate: Crate) -> Missable {
    let crates = visible_crates(db, krate).iter();
    let gated = crates.filter(|it| has_gate(db, **it, Gate::Specialization));
    gated.map(|it| missable_in(db, *it)).max().unwrap_or(Missable::Nothing)
}

#[salsa::tracked(returns(copy))]
fn missable_in(db: &dyn Db, krate: Crate) -> Missable {
    let of_trait = impls(db, krate).traits.iter().filter_map(|&id| {
        impls_of_trait(db, krate, id).iter().any(|it| may_be_missed(db, *it)).then_some(())?;
        let mut items = assoc_items(db, Owner::Trait(id)).list.iter();
        let has_types = items.any(|it| it.kind() != AssocKind::Function);
        Some(if has_types { Missable::Types } else { Missable::Functions })
    });
    of_trait.max().unwrap_or(Missable::Nothing)
}

/// The environment in which goals get the answers of rustc's dispatch.
fn as_rustc(environment: &Environment) -> Environment {
    with_mode(environment, Mode { typing_mode: TypingMode::Erased, ..mode_of(environment) })
}

/// An impl that dispatch passes over for some trait arguments, although it may apply to them.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct MissedImpl {
    pub id: Impl,
    pub trait_ref: TraitRef,
}

/// The definition of an item that rustc uses, where dispatch uses another or has none.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct MissedDefinition {
    pub owner: Owner,
    pub definition: AssocItem,
    /// Usually this is `owner`. It is an impl of another trait if a where clause depends on an
    /// associated type that is missed.
    pub cause: MissedImpl,
}

/// The definition of `item` that rustc uses for the normalized `trait_ref`, if a missed impl makes
/// it differ from `ours`, which is what [`resolve`] gives.
pub fn missed_definition(
    db: &dyn Db,
    solver: &mut Solver<'_>,
    environment: &Environment,
    (trait_ref, item): (TraitRef, &AssocItem),
    ours: &Resolution,
) -> Option<MissedDefinition> {
    let may_differ = match missable(db, solver.krate()) {
        Missable::Nothing => false,
        Missable::Functions => {
            term::has(&trait_ref, TypeFlags::LIFETIMES | TypeFlags::PLACEHOLDERS)
        }
        Missable::Types => true,
    };
    let our_owner = match ours {
        _ if !may_differ => return None,
        Resolution::Defined { owner, .. } => Some(*owner),
        Resolution::NotImplemented | Resolution::Missing => None,
        Resolution::Virtual | Resolution::Builtin | Resolution::Undecided(_) => return None,
    };
    let theirs =
        resolve(db, solver, &as_rustc(environment), term::with_static_lifetimes(trait_ref), item);
    let (owner, definition) = match theirs {
        Resolution::Defined { owner, definition, .. } => (owner, definition),
        // If it is undecided whether a more specific impl applies, one of the two is missed either way.
        Resolution::Undecided(_) => {
            let chain = applicable_impls(db, solver, solver.krate(), environment, trait_ref);
            let mut missed = chain.iter().filter(|it| it.is_missed).map(|it| Owner::Impl(it.id));
            missed.find_map(|it| Some((it, assoc_items(db, it).counterpart(item)?.clone())))?
        }
        _ => return None,
    };
    if our_owner == Some(owner) {
        return None;
    }
    let cause = match owner {
        Owner::Impl(id) if is_missed(db, solver, environment, MissedImpl { id, trait_ref }) => {
            MissedImpl { id, trait_ref }
        }
        _ => {
            let mut table = InferenceTable::new(Ir, Generics::UNIVERSE);
            let supplies =
                goals::supplies(table.fresh(&term::TYPE), item.id, trait_ref.substitution);
            let goal = goals::all([trait_ref, supplies]);
            *missed_in_search(db, solver, &mut table, environment, goal).first()?
        }
    };
    Some(MissedDefinition { owner, definition, cause })
}

/// The missed impls to blame if `goal` fails, although analysis has proved it from `premises`.
///
/// That is so if the goal holds in rustc's dispatch. It is also so if the premises fail there, as
/// their types then come from a missed impl. Otherwise the failure has nothing to do with lifetimes.
pub fn missed_impls_refuting(
    db: &dyn Db,
    solver: &mut Solver<'_>,
    environment: &Environment,
    premises: &[Goal],
    goal: impl CastTo<Goal>,
) -> Vec<MissedImpl> {
    let goal = goals::all([goal]);
    if !solver.holds(environment, goal.clone()).is_no() {
        return Vec::new();
    }
    let rustc = as_rustc(environment);
    let mut fails_in_rustc = |goal: &&Goal| solver.holds(&rustc, (*goal).clone()).is_no();
    let differs = match fails_in_rustc(&&goal) {
        true => premises.iter().find(fails_in_rustc),
        false => Some(&goal),
    };
    differs.map(|it| missed_impls_behind(db, solver, environment, it.clone())).unwrap_or_default()
}

/// The missed impls on which the answer to `goal` may depend. The goal has no variables.
pub fn missed_impls_behind(
    db: &dyn Db,
    solver: &mut Solver<'_>,
    environment: &Environment,
    goal: Goal,
) -> Vec<MissedImpl> {
    let mut table = InferenceTable::new(Ir, Generics::UNIVERSE);
    missed_in_search(db, solver, &mut table, environment, goal)
}

/// The missed impls that give `ty` another normal form than it has in rustc.
pub fn missed_impls_changing(
    db: &dyn Db,
    solver: &mut Solver<'_>,
    environment: &Environment,
    ty: Ty,
) -> Vec<MissedImpl> {
    match solver.normalize(&as_rustc(environment), term::with_static_lifetimes(ty)) {
        Ok(theirs) => {
            let same = goals::equal(ty, term::erase_lifetimes(theirs));
            missed_impls_refuting(db, solver, environment, &[], same)
        }
        Err(_) => Vec::new(),
    }
}

/// The missed impls that the solver comes across when it tries to prove `goal`.
fn missed_in_search(
    db: &dyn Db,
    solver: &mut Solver<'_>,
    table: &mut InferenceTable,
    environment: &Environment,
    goal: Goal,
) -> Vec<MissedImpl> {
    let (_, proof) = solver.prove(&table.canonicalize_query(environment, goal).0);
    let asked = proof.tables.iter().filter_map(|table| {
        let QueryGoal::Atom(DomainGoal::Holds(WhereClause::Implemented(atom))) = &table.query.goal
        else {
            return None;
        };
        (atom.trait_id.0 == DefId::Predicate(Predicate::Missed)).then_some(())?;
        let (Owner::Impl(id), params) = term::as_owner(atom.substitution.at(Ir, 0))? else {
            return None;
        };
        let params = term::erase_lifetimes(term::forget_variables(params));
        Some((id, impl_data(db, id).as_ref()?.trait_ref.instantiate(params.as_slice(Ir))))
    });
    let asked: Vec<_> = asked.unique().collect();
    let missed = asked.into_iter().filter_map(|(id, trait_ref)| {
        let trait_ref = term::erase_lifetimes(solver.normalize(environment, trait_ref).ok()?);
        let candidate = MissedImpl { id, trait_ref };
        is_missed(db, solver, environment, candidate).then_some(candidate)
    });
    missed.collect()
}

/// Whether rustc selects the impl, and the guard on `Missed` keeps dispatch from doing so.
fn is_missed(
    db: &dyn Db,
    solver: &mut Solver<'_>,
    environment: &Environment,
    MissedImpl { id, trait_ref }: MissedImpl,
) -> bool {
    let rustc = as_rustc(environment);
    let args = term::with_static_lifetimes(trait_ref.substitution);
    may_be_missed(db, id)
        && solver.impl_args(db, &rustc, id, args).is_some_and(|params| {
            solver.holds(&rustc, selected(db, id, params)).is_yes()
                && solver.holds(environment, goals::missed(id, params)).is_yes()
                && solver.holds(environment, goals::applies(id, params)).is_yes()
        })
}

/// An impl that applies for some choice of lifetimes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ApplicableImpl {
    pub id: Impl,
    /// Dispatch passes it over, because whether it applies depends on lifetimes.
    pub is_missed: bool,
}

/// The impls that apply to the normalized `trait_ref`, most specific first. This is for display:
/// [`resolve`] and [`missed_definition`] say which of them matter.
pub fn applicable_impls(
    db: &dyn Db,
    solver: &mut Solver<'_>,
    krate: Crate,
    environment: &Environment,
    trait_ref: TraitRef,
) -> Vec<ApplicableImpl> {
    let args = trait_ref.substitution;
    let matching =
        term::trait_of(&trait_ref).map(|it| impls_matching(db, krate, it, args.as_slice(Ir)));
    let candidates = matching.into_iter().flatten().filter(|it| it.kind.is_positive());
    let applicable = candidates.filter_map(|candidate| {
        let id = candidate.id;
        let params = solver.impl_args(db, environment, id, args)?;
        let is_missed = is_missed(db, solver, environment, MissedImpl { id, trait_ref });
        // With lifetimes erased, a bound for all lifetimes seems to hold if it holds for one.
        let only_seems_to = !is_missed
            && may_be_missed(db, id)
            && solver
                .holds(environment, goals::applies(id, term::with_static_lifetimes(params)))
                .is_no();
        (!only_seems_to).then_some(ApplicableImpl { id, is_missed })
    });
    applicable.sorted_by_key(|it| Reverse(ancestors(db, it.id).len())).collect()
}
