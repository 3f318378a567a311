//! RFC 1210's algorithm for ignoring lifetimes in dispatch.
//!
//! Code generation sees no lifetimes. So a child is selected only if it can be proved from what
//! its parent guarantees, and from well-formedness, with every other lifetime distinct.

use hir_def::{AdtId, AssocItemId, TypeAliasId};
use rustc_hash::FxHashSet;
use sinopia_engine::terms::{Leaf, TypeFlags, rewrite};
use sinopia_ir::{
    AliasTy, DomainGoal, EarlyBinder, GenericArg, Impl, Ir, Lifetime, Owner, QuantifiedWhereClause,
    Substitution, TraitRef, Ty, TyKind, TypingMode, VariableKind, WhereClause, term,
};
use sinopia_lower::{adt_data, alias_ty, generics, impl_data, predicates};
use sinopia_source::{Db, Gate, has_gate};

use super::guards::Definition;
use super::impls::{applies_to, for_impl};
use super::matcher::Matcher;
use super::outlives::outlives_components;
use super::{Instance, Selection, impl_of};
use crate::builder::clause;
use crate::environment::{head, hypotheses, is_global};
use crate::facts::Facts;
use crate::graph::{is_unconditional, possible_parents};
use crate::hypotheses::{assuming, elaborate_with};
use crate::index::ImplKind;
use crate::{Clause, Rule, goals};

/// Under `min_specialization`, dispatch erases lifetimes, and a check on impls makes that sound.
/// A `default impl` may also go unselected for want of a complete one.
pub(crate) fn may_be_missed(db: &dyn Db, id: Impl) -> bool {
    has_gate(db, id.krate(db), Gate::Specialization) && is_conditional_child(db, id)
}

#[salsa::tracked(returns(copy))]
fn is_conditional_child(db: &dyn Db, id: Impl) -> bool {
    let is_partial = impl_data(db, id).as_ref().is_some_and(|it| it.is_default_impl);
    (is_partial || !is_unconditional(db, id))
        && possible_parents(db, id).iter().any(|it| it.kind == ImplKind::Complete)
}

/// The goal that dispatch may rely on an impl.
pub(super) fn selected(db: &dyn Db, id: Impl, params: Substitution) -> TraitRef {
    if may_be_missed(db, id) { goals::selected(id, params) } else { goals::applies(id, params) }
}

/// Selected-Unless-Missed.
///
/// ```text
/// Selected(C<T>) :- Applies(C<T>), not { Missed(C<T>) }.
/// Selected(D<T>) :- Applies(D<T>), Completed(D, Vec<T>), not { Missed(D<T>) }.     a `default impl`
/// ```
pub(super) fn selected_unless_missed(db: &dyn Db, id: Impl) -> Option<Clause> {
    may_be_missed(db, id).then_some(())?;
    for_impl(db, id, Rule::SelectedUnlessMissed, |_, it| {
        clause(goals::selected(id, it.params))
            .when(goals::applies(id, it.params))
            .when_all(it.data.is_default_impl.then(|| goals::completed(id, it.header.substitution)))
            .unless(goals::missed(id, it.params))
    })
}

/// Missed-Unless-Provable.
///
/// ```text
/// Missed(C<T>) :- Specializes(C, P), not { Provable(C, P, Vec<T>) }.        for each complete P
/// ```
pub(super) fn missed_unless_provable(db: &dyn Db, child: Impl, parent: Impl) -> Option<Clause> {
    may_be_missed(db, child).then_some(())?;
    for_impl(db, child, Rule::MissedUnlessProvable, |_, it| {
        clause(goals::missed(child, it.params))
            .when(goals::specializes(child, parent))
            .unless(goals::provable(child, parent, it.header.substitution))
    })
}

impl Selection<'_, '_> {
    pub(super) fn missed(&mut self, instance: &GenericArg) {
        let child = impl_of(instance);
        let Some((_, params)) = term::as_owner(instance) else { return };
        let Some(data) = self.facts.impl_data(child) else { return };
        let may_hide_lifetimes =
            TypeFlags::LIFETIMES | TypeFlags::PLACEHOLDERS | TypeFlags::VARIABLES;
        let running = DomainGoal::Holds(WhereClause::Implemented(goals::selected(
            child,
            term::erase_lifetimes(params),
        )));
        if self.mode.typing_mode == TypingMode::Coherence
            || !term::has(&data.trait_ref.subst(params.as_slice(Ir)), may_hide_lifetimes)
            || hypotheses(self.environment()).iter().any(|it| *head(it) == running)
        {
            return;
        }
        for parent in self.complete_parents(child) {
            self.add_instance(Instance::Missed(child, parent));
        }
    }

    /// Provable-From-Parent.
    ///
    /// ```text
    /// impl<T: 'static> Tr for T {}     (P)
    ///
    /// Provable(C, P, &u8) :- forall<'a> { if ('a: 'static) { exists<..> { &'a u8 = <C's header>, Applies(C<..>) } } }.
    /// ```
    pub(super) fn provable(
        &mut self,
        goal: TraitRef,
        child: Impl,
        parent: Impl,
        args: &[GenericArg],
    ) {
        let Some(data) = self.facts.impl_data(child) else { return };
        let generics = self.facts.impl_generics(child);
        let facts = &mut self.facts;
        let provable = Rule::ProvableFromParent.of(Owner::Impl(child), |variables| {
            clause(goal).when(variables.forall(|variables| {
                let fresh =
                    || *variables.fresh(VariableKind::Lifetime, "_").assert_lifetime_ref(Ir);
                let args = term::replace_lifetimes(term::list(args), fresh);
                let applies = applies_to(variables, child, data, generics, args);
                assuming(variables, &guarantees(facts, parent, args), applies)
            }))
        });
        self.add(provable);
    }
}

/// What is known about `args` once `parent` applies to them and they are well-formed.
pub(crate) fn guarantees(
    facts: &mut Facts<'_, '_>,
    parent: Impl,
    args: Substitution,
) -> Vec<QuantifiedWhereClause> {
    let Some(data) = facts.impl_data(parent) else { return Vec::new() };
    let Matcher { params, mut known } = Matcher::of(facts, parent, data, args);
    for ty in args.type_parameters(Ir) {
        well_formedness(ty, &mut |id| facts.outlives_of(id).clone(), &mut known);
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
    let mut matcher = Matcher::default();
    if let WhereClause::AliasEq(it) = clause.skip_binders()
        && !term::has(it, TypeFlags::ESCAPING)
        && let Some(value) = only_value(facts, it.alias.intern(Ir), MAX_ADAPTERS)
        && !term::has(&vec![value, it.ty], TypeFlags::ALIASES)
    {
        matcher.equate(term::arg(value), term::arg(it.ty));
    }
    matcher.known
}

/// How many times one projection may be defined as another, as an iterator adapter's `Item` is.
const MAX_ADAPTERS: usize = 16;

/// The value of a projection that only one impl can give.
fn only_value(facts: &mut Facts<'_, '_>, ty: Ty, steps: usize) -> Option<Ty> {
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
    let params = Matcher::of(facts, only.id, data, it.substitution)
        .params
        .into_iter()
        .collect::<Option<Vec<_>>>()?;
    let value = facts.final_value(only.id, item)?.subst(&params);
    only_value(facts, value, steps.checked_sub(1)?)
}

/// What an impl defines the trait's type `item` as, if nothing can override that.
pub(crate) fn final_value(db: &dyn Db, id: Impl, item: TypeAliasId) -> Option<&EarlyBinder<Ty>> {
    let definition = Definition::find(db, Owner::Impl(id), item.into())?;
    match definition.member.id {
        AssocItemId::TypeAliasId(own)
            if !definition.is_default() && definition.has_right_params(db) =>
        {
            alias_ty(db, own).as_ref()
        }
        _ => None,
    }
}

/// Adds the outlives facts without which `ty` would be ill-formed.
fn well_formedness(
    ty: Ty,
    of_adt: &mut dyn FnMut(AdtId) -> EarlyBinder<Vec<WhereClause>>,
    known: &mut Vec<WhereClause>,
) {
    let mut add = |term: GenericArg, lifetime: Lifetime| {
        let parts = term.ty(Ir).map_or_else(|| vec![term], |it| outlives_components(*it));
        for fact in parts.into_iter().filter_map(|it| goals::outlives(it, lifetime)) {
            if !known.contains(&fact) && !term::has(&fact, TypeFlags::ESCAPING) {
                known.push(fact);
            }
        }
    };
    term::for_each_type(ty, |ty| {
        match ty.kind(Ir) {
            TyKind::Ref(_, lifetime, to) => add(term::arg(*to), *lifetime),
            TyKind::Adt(id, args)
                if term::has(args, TypeFlags::LIFETIMES | TypeFlags::PLACEHOLDERS) =>
            {
                for fact in of_adt(id.0).subst(args.as_slice(Ir)) {
                    match fact {
                        WhereClause::LifetimeOutlives(it) => add(term::arg(it.a), it.b),
                        WhereClause::TypeOutlives(it) => add(term::arg(it.ty), it.lifetime),
                        WhereClause::Implemented(_) | WhereClause::AliasEq(_) => {}
                    }
                }
            }
            _ => {}
        }
        term::has(ty, TypeFlags::LIFETIMES | TypeFlags::PLACEHOLDERS)
    });
}

/// The outlives facts without which the types among `args` would be ill-formed.
pub fn implied_outlives_bounds(db: &dyn Db, args: Substitution) -> Vec<WhereClause> {
    let mut known = Vec::new();
    for ty in args.type_parameters(Ir) {
        well_formedness(ty, &mut |id| outlives_of(db, id).clone(), &mut known);
    }
    known
}

/// The outlives bounds of a type: those that it declares, and those that its fields need.
#[salsa::tracked(returns(ref))]
pub(crate) fn outlives_of(db: &dyn Db, id: AdtId) -> EarlyBinder<Vec<WhereClause>> {
    /// A type may grow as it nests.
    const MAX_TYPES: usize = 2_000;
    let mut known = declared(db, id);
    let mut seen = FxHashSet::default();
    let mut pending = vec![term::adt(id, generics(db, id.into()).identity())];
    while let Some(ty) = pending.pop() {
        term::for_each_type(ty, |ty| {
            // Nothing is inferred of a type that takes no lifetime.
            let is_new =
                term::has(ty, TypeFlags::LIFETIMES) && seen.len() < MAX_TYPES && seen.insert(*ty);
            if let TyKind::Adt(adt, args) = ty.kind(Ir)
                && is_new
                && args.iter(Ir).any(|it| it.lifetime(Ir).is_some())
                && !term::has(args, TypeFlags::ESCAPING)
            {
                for field in &adt_data(db, adt.0).fields {
                    let field = field.subst(args.as_slice(Ir));
                    well_formedness(
                        field,
                        &mut |it| EarlyBinder::new(declared(db, it)),
                        &mut known,
                    );
                    pending.push(field);
                }
            }
            is_new
        });
    }
    EarlyBinder::new(known)
}

fn declared(db: &dyn Db, id: AdtId) -> Vec<WhereClause> {
    let clauses = predicates(db, id.into()).iter().map(|it| *it.clause.identity().skip_binders());
    let is_outlives = |it: &WhereClause| {
        matches!(it, WhereClause::LifetimeOutlives(_) | WhereClause::TypeOutlives(_))
    };
    clauses.filter(|it| is_outlives(it) && !term::has(it, TypeFlags::ESCAPING)).collect()
}
