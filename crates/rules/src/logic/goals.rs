//! Goals, in the words that the rules use.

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

/// Neither provable nor refutable.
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

/// An impl apart from any instance of it.
fn impl_name(id: Impl) -> GenericArg {
    impl_term(id, Substitution::empty(Ir))
}

fn with_args(predicate: Predicate, first: &[GenericArg], args: Substitution) -> TraitRef {
    term::predicate(predicate, first.iter().chain(args.iter(Ir)).copied())
}

pub fn applies(id: Impl, params: Substitution) -> TraitRef {
    term::predicate(Predicate::Applies, [impl_term(id, params)])
}

/// The goal that some instance of an impl has the header `args` and applies.
pub(crate) fn some_instance_applies(
    variables: &mut VariableScope,
    id: Impl,
    data: &ImplData,
    generics: &Generics,
    args: Substitution,
) -> Goal {
    variables.exists(|variables| {
        let params = variables.fresh_for_params(&generics.params);
        let equal = all_equal(args, data.trait_ref.subst(params.as_slice(Ir)).substitution);
        all(equal.into_iter().chain([applies(id, params).cast(Ir)]))
    })
}

/// [`some_instance_applies`], for a caller that is not writing a clause.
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

pub(crate) fn completed(partial: Impl, args: Substitution) -> TraitRef {
    with_args(Predicate::Completed, &[impl_name(partial)], args)
}

pub fn missed(id: Impl, params: Substitution) -> TraitRef {
    term::predicate(Predicate::Missed, [impl_term(id, params)])
}

pub(crate) fn provable(child: Impl, parent: Impl, args: Substitution) -> TraitRef {
    with_args(Predicate::Provable, &[impl_name(child), impl_name(parent)], args)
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

pub(crate) fn shadowed(id: Impl) -> TraitRef {
    term::predicate(Predicate::Shadowed, [impl_name(id)])
}

/// `written` has its projections taken as rigid, so that the engine leaves them alone.
pub(crate) fn settles(written: Ty, normal: GenericArg) -> TraitRef {
    term::predicate(Predicate::Settles, [term::arg(written), normal])
}

/// A goal that is in doubt because the program is not fully known.
pub(crate) fn unknown() -> TraitRef {
    term::predicate(Predicate::UnknownTrait, [term::arg(term::unknown())])
}
