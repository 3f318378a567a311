//! Constructors for goals. [`Predicate`] says what each of our own predicates means.

use chalk_ir::cast::{Cast, CastTo};
use chalk_ir::{EqGoal, LifetimeOutlives, Normalize, TypeOutlives};
use hir_def::{AssocItemId, TraitId};
use sinopia_engine::terms::instantiate;
use sinopia_ir::{
    AliasTy, DomainGoal, GenericArg, GenericArgData, Generics, Goal, GoalData, Impl, ImplData, Ir,
    Lifetime, Owner, Predicate, ProjectionTy, QuantifiedWhereClause, Substitution, TraitRef, Ty,
    WhereClause, term,
};
use sinopia_lower::{generics, impl_data};
use sinopia_source::Db;

use super::builder::VariableScope;

pub fn all(goals: impl IntoIterator<Item = impl CastTo<Goal>>) -> Goal {
    Goal::all(Ir, goals.into_iter().map(|it| it.cast(Ir)))
}

pub fn not(goal: impl CastTo<Goal>) -> Goal {
    goal.cast::<Goal>(Ir).negate(Ir)
}

/// A goal that can be neither proved nor refuted.
pub fn undecidable() -> Goal {
    GoalData::CannotProve.intern(Ir)
}

pub fn equal(a: impl CastTo<GenericArg>, b: impl CastTo<GenericArg>) -> Goal {
    EqGoal { a: a.cast(Ir), b: b.cast(Ir) }.cast(Ir)
}

pub fn all_equal(a: Substitution, b: Substitution) -> Vec<Goal> {
    a.iter(Ir).zip(b.iter(Ir)).map(|(a, b)| equal(*a, *b)).collect()
}

/// A where clause as a goal.
pub fn holds(clause: &QuantifiedWhereClause) -> Goal {
    if clause.binders.is_empty(Ir) {
        instantiate(Ir, *clause.skip_binders(), |_| unreachable!("the binder is empty")).cast(Ir)
    } else {
        (*clause).cast(Ir)
    }
}

/// `ty: Trait`, for a trait with no parameters.
pub fn implements(ty: Ty, id: TraitId) -> TraitRef {
    term::trait_ref(id, term::list([ty]))
}

/// `term: 'lifetime`. A const outlives everything.
pub fn outlives(term: GenericArg, lifetime: Lifetime) -> Option<WhereClause> {
    match *term.data(Ir) {
        GenericArgData::Ty(ty) => Some(WhereClause::TypeOutlives(TypeOutlives { ty, lifetime })),
        GenericArgData::Lifetime(a) => {
            Some(WhereClause::LifetimeOutlives(LifetimeOutlives { a, b: lifetime }))
        }
        GenericArgData::Const(_) => None,
    }
}

pub(crate) fn normalize(projection: ProjectionTy, ty: Ty) -> DomainGoal {
    DomainGoal::Normalize(Normalize { alias: AliasTy::Projection(projection), ty })
}

pub fn impl_term(id: Impl, params: Substitution) -> GenericArg {
    term::owner(Owner::Impl(id), params)
}

/// A trait or an impl itself, with no arguments for its parameters.
fn owner_name(owner: Owner) -> GenericArg {
    term::owner(owner, Substitution::empty(Ir))
}

fn impl_name(id: Impl) -> GenericArg {
    owner_name(Owner::Impl(id))
}

fn with_args(predicate: Predicate, first: &[GenericArg], args: Substitution) -> TraitRef {
    term::predicate(predicate, first.iter().chain(args.iter(Ir)).copied())
}

pub fn applies(id: Impl, params: Substitution) -> TraitRef {
    term::predicate(Predicate::Applies, [impl_term(id, params)])
}

/// The goal that, for some values of its parameters, an impl has the trait arguments `args` and its
/// where clauses hold.
pub(crate) fn some_instance_applies(
    variables: &mut VariableScope,
    id: Impl,
    data: &ImplData,
    generics: &Generics,
    args: Substitution,
) -> Goal {
    variables.exists(|variables| {
        let params = variables.fresh_for_params(&generics.params);
        let equal = all_equal(args, data.trait_ref.instantiate(params.as_slice(Ir)).substitution);
        all(equal.into_iter().chain([applies(id, params).cast(Ir)]))
    })
}

/// The same goal, for a caller that is not writing a clause.
pub fn applies_to(db: &dyn Db, id: Impl, args: Substitution) -> Goal {
    let Some(data) = impl_data(db, id) else { return undecidable() };
    some_instance_applies(
        &mut VariableScope::default(),
        id,
        data,
        generics(db, id.generic_def(db)),
        args,
    )
}

pub(crate) fn selected(id: Impl, params: Substitution) -> TraitRef {
    term::predicate(Predicate::Selected, [impl_term(id, params)])
}

pub(crate) fn completed(default_impl: Impl, args: Substitution) -> TraitRef {
    with_args(Predicate::Completed, &[impl_name(default_impl)], args)
}

pub fn missed(id: Impl, params: Substitution) -> TraitRef {
    term::predicate(Predicate::Missed, [impl_term(id, params)])
}

pub(crate) fn provable(child: Impl, parent: Impl, args: Substitution) -> TraitRef {
    with_args(Predicate::Provable, &[impl_name(child), impl_name(parent)], args)
}

/// `instance` is `parent` with its parameters, and `general` is the trait with its arguments.
pub(crate) fn most_general(
    parent: Impl,
    [instance, general]: [GenericArg; 2],
    args: Substitution,
) -> TraitRef {
    with_args(Predicate::MostGeneral, &[impl_name(parent), instance, general], args)
}

pub(crate) fn follows(child: Impl, [instance, general]: [GenericArg; 2]) -> TraitRef {
    term::predicate(Predicate::Follows, [impl_name(child), instance, general])
}

pub(crate) fn is_virtual(id: TraitId, args: Substitution) -> TraitRef {
    term::predicate(Predicate::Virtual, [term::owner(Owner::Trait(id), args)])
}

/// `supplier` is a trait or an impl with its parameters, or a variable for one.
pub fn supplies(supplier: GenericArg, item: AssocItemId, args: Substitution) -> TraitRef {
    with_args(Predicate::Supplies, &[supplier, term::assoc_item(item)], args)
}

pub fn overridden(definition: AssocItemId, args: Substitution) -> TraitRef {
    with_args(Predicate::Overridden, &[term::assoc_item(definition)], args)
}

pub(crate) fn overridable(definition: AssocItemId, args: Substitution) -> TraitRef {
    with_args(Predicate::Overridable, &[term::assoc_item(definition)], args)
}

pub fn revealed(definition: AssocItemId, args: Substitution) -> TraitRef {
    with_args(Predicate::Revealed, &[term::assoc_item(definition)], args)
}

pub(crate) fn subset(child: Impl, parent: Impl) -> TraitRef {
    term::predicate(Predicate::Subset, [impl_name(child), impl_name(parent)])
}

pub(crate) fn specializes(child: Impl, parent: Impl) -> TraitRef {
    term::predicate(Predicate::Specializes, [impl_name(child), impl_name(parent)])
}

pub(crate) fn implies(child: Impl, parent: Impl) -> TraitRef {
    term::predicate(Predicate::Implies, [impl_name(child), impl_name(parent)])
}

pub(crate) fn shadowed(id: Impl) -> TraitRef {
    term::predicate(Predicate::Shadowed, [impl_name(id)])
}

/// The condition that `child` is below `ancestor` in the specialization graph. None is needed for
/// the trait, which is above all of its impls.
pub(crate) fn is_below(child: Impl, ancestor: Owner) -> Option<TraitRef> {
    match ancestor {
        Owner::Trait(_) => None,
        Owner::Impl(id) => Some(specializes(child, id)),
    }
}

fn with_ancestor(
    predicate: Predicate,
    child: Impl,
    item: AssocItemId,
    ancestor: Owner,
) -> TraitRef {
    term::predicate(predicate, [impl_name(child), term::assoc_item(item), owner_name(ancestor)])
}

pub(crate) fn redefined(child: Impl, item: AssocItemId, ancestor: Owner) -> TraitRef {
    with_ancestor(Predicate::Redefined, child, item, ancestor)
}

pub(crate) fn nearest(child: Impl, item: AssocItemId, ancestor: Owner) -> TraitRef {
    with_ancestor(Predicate::Nearest, child, item, ancestor)
}

pub(crate) fn seals(id: Impl, item: AssocItemId) -> TraitRef {
    term::predicate(Predicate::Seals, [impl_name(id), term::assoc_item(item)])
}

pub(crate) fn is_final(child: Impl, item: AssocItemId, ancestor: Impl) -> TraitRef {
    with_ancestor(Predicate::Final, child, item, Owner::Impl(ancestor))
}

/// The projections in `written` must be rigid, so that the engine does not normalize them first.
pub(crate) fn settles(written: Ty, normal: GenericArg) -> TraitRef {
    term::predicate(Predicate::Settles, [term::arg(written), normal])
}

/// A goal that stays undecided, because it stands for a part of the program that could not be
/// resolved.
pub(crate) fn unknown() -> TraitRef {
    term::predicate(Predicate::UnknownTrait, [term::arg(term::unknown())])
}
