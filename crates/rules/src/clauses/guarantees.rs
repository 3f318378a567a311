//! What a child impl may assume about lifetimes because its parent applies.

use sinopia_engine::terms::{Leaf, TypeFlags, rewrite};
use sinopia_ir::{
    AliasTy, DomainGoal, Impl, Ir, Owner, QuantifiedWhereClause, Substitution, Ty, TyKind,
    WhereClause, term,
};

use super::facts::Facts;
use super::header_match::HeaderMatch;
use crate::logic::elaborate::elaborate_with;
use crate::logic::environment::is_global;
use crate::logic::outlives::push_wf_outlives;

/// What is known about `args` once `parent` applies to them and they are well-formed.
pub(crate) fn parent_guarantees(
    facts: &mut Facts<'_, '_>,
    parent: Impl,
    args: Substitution,
) -> Vec<QuantifiedWhereClause> {
    let Some(data) = facts.impl_data(parent) else { return Vec::new() };
    let HeaderMatch { params, outlives: mut known } = HeaderMatch::of(facts, parent, data, args);
    for ty in args.type_parameters(Ir) {
        push_wf_outlives(ty, &mut |id| facts.outlives_of(id).clone(), &mut known);
    }
    let mut known: Vec<_> = known.into_iter().map(term::unquantified).collect();
    // A parameter that only a projection determines has no value here, nor has a clause about it.
    known.extend(data.where_clauses.identity().iter().filter_map(|clause| {
        let mut is_complete = true;
        let clause = rewrite(Ir, *clause, TypeFlags::PLACEHOLDERS, |leaf, _| {
            let Leaf::Placeholder(index) = leaf else { return None };
            is_complete &= params[index.idx].is_some();
            params[index.idx]
        });
        is_complete.then_some(clause)
    }));
    known.extend(
        facts.predicates(data.trait_id.into()).iter().map(|it| it.clause.subst(args.as_slice(Ir))),
    );
    let mut known = elaborate_with(known, |id| facts.supertrait_bounds(id));
    let equalities: Vec<_> = known.iter().flat_map(|it| equal_lifetimes(facts, it)).collect();
    known.extend(equalities.into_iter().map(term::unquantified));
    // The caller's environment has the traits of its own generic types. Assuming them again would
    // make projections rigid that it can normalize.
    known.retain(|it| match it.skip_binders() {
        clause @ (WhereClause::Implemented(_) | WhereClause::AliasEq(_)) => {
            is_global(&DomainGoal::Holds(*clause))
        }
        WhereClause::LifetimeOutlives(_) | WhereClause::TypeOutlives(_) => true,
    });
    known
}

/// The lifetimes that an equality ties together: given `Iter<'a, T>: Iterator<Item = &'b T>`, `'a`
/// is `'b`.
fn equal_lifetimes(facts: &mut Facts<'_, '_>, clause: &QuantifiedWhereClause) -> Vec<WhereClause> {
    let mut matcher = HeaderMatch::default();
    if let WhereClause::AliasEq(it) = clause.skip_binders()
        && !term::has(it, TypeFlags::ESCAPING)
        && let Some(value) = unique_normal_form(facts, it.alias.intern(Ir), MAX_PROJECTION_STEPS)
        && !term::has(&vec![value, it.ty], TypeFlags::ALIASES)
    {
        matcher.equate(term::arg(value), term::arg(it.ty));
    }
    matcher.outlives
}

/// How many times one projection may be defined as another, as an iterator adapter's `Item` is.
const MAX_PROJECTION_STEPS: usize = 16;

/// The value of a projection that only one impl can give.
fn unique_normal_form(facts: &mut Facts<'_, '_>, ty: Ty, steps: usize) -> Option<Ty> {
    let TyKind::Alias(AliasTy::Projection(it)) = ty.kind(Ir) else { return Some(ty) };
    let item = term::type_alias_of(it.associated_ty_id);
    let Owner::Trait(trait_id) = facts.owner(item.into())? else { return None };
    let is_plain =
        facts.generics(item.into()).own_params().is_empty() && !term::has(it, TypeFlags::ALIASES);
    let [only] = facts
        .impls(trait_id)
        .matching(Some(it.substitution.as_slice(Ir)).filter(|_| is_plain)?)[..]
    else {
        return None;
    };
    let data = facts.impl_data(only.id)?;
    let params = HeaderMatch::of(facts, only.id, data, it.substitution)
        .params
        .into_iter()
        .collect::<Option<Vec<_>>>()?;
    let value = facts.final_value(only.id, item)?.subst(&params);
    unique_normal_form(facts, value, steps.checked_sub(1)?)
}
