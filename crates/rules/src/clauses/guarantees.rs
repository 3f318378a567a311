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

/// What may be assumed about the trait arguments `args`, given that `parent` applies to them and
/// that they are well-formed.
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
    // The header gives no value to a parameter that only a projection determines, so the where
    // clauses that mention one are left out.
    known.extend(data.where_clauses.instantiate_identity().iter().filter_map(|clause| {
        let mut is_complete = true;
        let clause = rewrite(Ir, *clause, TypeFlags::PLACEHOLDERS, |leaf, _| {
            let Leaf::Placeholder(index) = leaf else { return None };
            is_complete &= params[index.idx].is_some();
            params[index.idx]
        });
        is_complete.then_some(clause)
    }));
    known.extend(
        facts
            .predicates(data.trait_id.into())
            .iter()
            .map(|it| it.clause.instantiate(args.as_slice(Ir))),
    );
    let mut known = elaborate_with(known, |id| facts.supertrait_bounds(id));
    let equalities: Vec<_> = known.iter().flat_map(|it| equal_lifetimes(facts, it)).collect();
    known.extend(equalities.into_iter().map(term::unquantified));
    // The trait bounds of generic types are in the caller's environment already. Assuming them
    // again would stop their projections from normalizing.
    known.retain(|clause| match clause.skip_binders() {
        clause @ (WhereClause::Implemented(_) | WhereClause::AliasEq(_)) => {
            is_global(&DomainGoal::Holds(*clause))
        }
        WhereClause::LifetimeOutlives(_) | WhereClause::TypeOutlives(_) => true,
    });
    known
}

/// The outlives bounds that an equality implies. For example, `Iter<'a, T>: Iterator<Item = &'b T>`
/// makes `'a` equal to `'b`.
fn equal_lifetimes(facts: &mut Facts<'_, '_>, clause: &QuantifiedWhereClause) -> Vec<WhereClause> {
    let mut matcher = HeaderMatch::default();
    if let WhereClause::AliasEq(equality) = clause.skip_binders()
        && !term::has(equality, TypeFlags::ESCAPING)
        && let Some(value) =
            unique_normal_form(facts, equality.alias.intern(Ir), MAX_PROJECTION_STEPS)
        && !term::has(&vec![value, equality.ty], TypeFlags::ALIASES)
    {
        matcher.equate(term::arg(value), term::arg(equality.ty));
    }
    matcher.outlives
}

/// How many times in a row a projection may be defined as another one, as the `Item` of an iterator
/// adapter is.
const MAX_PROJECTION_STEPS: usize = 16;

/// The normal form of `ty`, if at each step only one impl matches and its definition is not
/// `default`.
///
/// This runs while a clause is being written, so it cannot ask the solver. It judges by headers
/// alone, and gives up where a second impl matches. The parent then guarantees less than it could,
/// and the child may be reported as missed.
fn unique_normal_form(facts: &mut Facts<'_, '_>, ty: Ty, steps: usize) -> Option<Ty> {
    let TyKind::Alias(AliasTy::Projection(projection)) = ty.kind(Ir) else { return Some(ty) };
    let item = term::type_alias_of(projection.associated_ty_id);
    let Owner::Trait(trait_id) = facts.owner(item.into())? else { return None };
    let is_plain = facts.generics(item.into()).own_params().is_empty()
        && !term::has(projection, TypeFlags::ALIASES);
    let [only] = facts
        .impls(trait_id)
        .matching(Some(projection.substitution.as_slice(Ir)).filter(|_| is_plain)?)[..]
    else {
        return None;
    };
    let data = facts.impl_data(only.id)?;
    let params = HeaderMatch::of(facts, only.id, data, projection.substitution)
        .params
        .into_iter()
        .collect::<Option<Vec<_>>>()?;
    let value = facts.final_value(only.id, item)?.instantiate(&params);
    unique_normal_form(facts, value, steps.checked_sub(1)?)
}
