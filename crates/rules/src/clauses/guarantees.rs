//! What a child impl may assume about lifetimes because its parent applies.
//!
//! There are two kinds of guarantee. Some lifetimes are known to be *equal*: [`with_fresh_lifetimes`]
//! gives each a variable, and unification finds those. The others are *bounds*, which
//! [`under_guarantees`] turns into hypotheses.

use hir_def::{CallableDefId, TraitId};
use rustc_hash::FxHashMap;
use sinopia_engine::terms::{Leaf, TypeFlags, replace_types, rewrite};
use sinopia_ir::{
    AliasTy, DefId, DomainGoal, GenericArg, Goal, ImplData, Ir, Owner, QuantifiedWhereClause,
    Substitution, TyKind, VariableKind, WhereClause, term,
};

use super::facts::Facts;
use crate::logic::builder::VariableScope;
use crate::logic::elaborate::{assuming, elaborate_with};
use crate::logic::environment::is_global;
use crate::logic::outlives::push_wf_outlives;

/// `args` with a new variable for each free lifetime.
pub(crate) fn with_fresh_lifetimes(
    facts: &mut Facts<'_, '_>,
    variables: &mut VariableScope,
    args: Substitution,
) -> Substitution {
    let fresh = || *variables.fresh(VariableKind::Lifetime, "_").assert_lifetime_ref(Ir);
    without_idle_lifetimes(facts, term::replace_lifetimes(args, fresh))
}

/// Makes `'static` the lifetime arguments that say nothing about a value: the late-bound ones of a
/// function, and those that a closure or an `async` block has from the item around it.
fn without_idle_lifetimes(facts: &mut Facts<'_, '_>, args: Substitution) -> Substitution {
    replace_types(Ir, args, TypeFlags::LIFETIMES, |ty| {
        let kind = match ty.kind(Ir) {
            TyKind::Closure(id, args) => {
                TyKind::Closure(*id, make_static(without_idle_lifetimes(facts, *args), |_| true))
            }
            TyKind::Coroutine(id, args) => {
                TyKind::Coroutine(*id, make_static(without_idle_lifetimes(facts, *args), |_| true))
            }
            TyKind::FnDef(id, args)
                if let DefId::Callable(CallableDefId::FunctionId(function)) = id.0 =>
            {
                let late_bound = facts.late_bound_lifetimes(function);
                let args = without_idle_lifetimes(facts, *args);
                TyKind::FnDef(*id, make_static(args, |n| late_bound.contains(&n)))
            }
            _ => return None,
        };
        Some(kind.intern(Ir))
    })
}

/// Makes `'static` each lifetime among `args` whose position passes `filter`.
fn make_static(args: Substitution, filter: impl Fn(usize) -> bool) -> Substitution {
    term::list(args.iter(Ir).enumerate().map(|(n, arg)| match arg.lifetime(Ir) {
        Some(_) if filter(n) => term::arg(term::static_lifetime()),
        _ => *arg,
    }))
}

/// The where clauses that hold if the impl `parent`, with the arguments `params`, applies to the
/// well-formed trait arguments `args`: its own, the trait's, and those of the types in `args`.
pub(crate) fn guaranteed_bounds(
    facts: &mut Facts<'_, '_>,
    parent: &ImplData,
    params: Substitution,
    args: Substitution,
) -> Vec<QuantifiedWhereClause> {
    let mut known = parent.where_clauses.instantiate(params.as_slice(Ir));
    let of_trait = facts.predicates(parent.trait_id.into()).iter();
    known.extend(of_trait.map(|it| it.clause.instantiate(args.as_slice(Ir))));
    term::for_each_type(args, |ty| {
        if let TyKind::Adt(id, args) = ty.kind(Ir)
            && !term::has(args, TypeFlags::ESCAPING)
        {
            let of_type = facts.predicates(id.0.into()).iter();
            known.extend(of_type.map(|it| it.clause.instantiate(args.as_slice(Ir))));
        }
        term::has(ty, TypeFlags::LIFETIMES | TypeFlags::PLACEHOLDERS)
    });
    let mut known =
        elaborate_with(term::forget_unevaluated(known), |id| facts.supertrait_bounds(id));
    // The value of such a type depends on the very choice of impl that is being made.
    known.retain(|it| !mentions_own_type(facts, *it, parent.trait_id, args));
    known
}

/// Whether `clause` mentions an associated type of the trait `id` with the arguments `args`.
fn mentions_own_type(
    facts: &mut Facts<'_, '_>,
    clause: QuantifiedWhereClause,
    id: TraitId,
    args: Substitution,
) -> bool {
    let mut found = false;
    term::for_each_type(clause, |ty| {
        if let TyKind::Alias(AliasTy::Projection(projection)) = ty.kind(Ir) {
            let item = term::type_alias_of(projection.associated_ty_id);
            found |= projection.substitution.as_slice(Ir).starts_with(args.as_slice(Ir))
                && facts.owner(item.into()) == Some(Owner::Trait(id));
        }
        term::has(ty, TypeFlags::ALIASES)
    });
    found
}

/// The goal that `body` holds for all values of the lifetime variables in `instance` and `general`,
/// which are the answer to `MostGeneral`, given what the parent guarantees. `body` gets the trait's
/// arguments. `None` if there is no such answer yet.
pub(crate) fn under_guarantees(
    facts: &mut Facts<'_, '_>,
    variables: &mut VariableScope,
    [instance, general]: [GenericArg; 2],
    body: impl FnOnce(&mut VariableScope, Substitution) -> Goal,
) -> Option<Goal> {
    let (Owner::Impl(parent), params) = term::as_owner(&instance)? else { return None };
    let (parent, (_, args)) = (facts.impl_data(parent)?, term::as_owner(&general)?);
    Some(variables.forall(|variables| {
        let [params, args] = universal_lifetimes(variables, [params, args]);
        let mut outlives = Vec::new();
        for ty in args.type_parameters(Ir) {
            push_wf_outlives(ty, &mut |id| facts.outlives_of(id).clone(), &mut outlives);
        }
        let mut known = guaranteed_bounds(facts, parent, params, args);
        // A trait bound can only add something if it has a lifetime. Those of generic types are in
        // the caller's environment already, and assuming them again would stop their projections
        // from normalizing.
        known.retain(|clause| match clause.skip_binders() {
            clause @ (WhereClause::Implemented(_) | WhereClause::AliasEq(_)) => {
                is_global(&DomainGoal::Holds(*clause)) && term::has(clause, TypeFlags::LIFETIMES)
            }
            WhereClause::LifetimeOutlives(_) | WhereClause::TypeOutlives(_) => true,
        });
        known.extend(outlives.into_iter().map(term::unquantified));
        let goal = body(variables, args);
        assuming(variables, &known, goal)
    }))
}

/// Replaces each lifetime variable in `lists` by a variable of the clause, the same one wherever it
/// occurs. An erased lifetime could be any, so each gets a variable of its own.
fn universal_lifetimes(
    variables: &mut VariableScope,
    lists: [Substitution; 2],
) -> [Substitution; 2] {
    let mut chosen = FxHashMap::default();
    let mut fresh = || variables.fresh(VariableKind::Lifetime, "_");
    lists.map(|list| {
        let list = rewrite(Ir, list, TypeFlags::LIFETIMES, |leaf, kind| match (leaf, kind) {
            (Leaf::Variable(var), VariableKind::Lifetime) => {
                Some(*chosen.entry(var).or_insert_with(&mut fresh))
            }
            _ => None,
        });
        term::replace_erased(list, &mut || *fresh().assert_lifetime_ref(Ir))
    })
}
