//! RFC 1210's algorithm for ignoring lifetimes in dispatch.
//!
//! Code generation sees no lifetimes. So a child is selected only if it can be proved from what
//! its parent guarantees, and from well-formedness, with every other lifetime distinct.

use hir_def::AdtId;
use sinopia_engine::terms::{Has, Leaf, rewrite, split};
use sinopia_ir::{
    DomainGoal, Generic, GenericArg, GenericArgData, Generics, Impl, Ir, Lifetime, Purpose,
    QuantifiedWhereClause, Substitution, TraitRef, Ty, TyKind, VariableKind, WhereClause, term,
};
use sinopia_lower::{adt_data, predicates};
use sinopia_source::{Db, Gate, has_gate};

use super::impls::{applies_to, for_impl};
use super::outlives::components;
use super::{Instance, Selection, impl_of};
use crate::builder::clause;
use crate::environment::{head, hypotheses, is_global};
use crate::facts::Facts;
use crate::graph::possible_parents;
use crate::hypotheses::{assuming, elaborate_with};
use crate::index::ImplKind;
use crate::{Clause, Rule, goals};

/// Under `min_specialization`, dispatch erases lifetimes, and a check on impls makes that sound.
fn may_be_missed(db: &dyn Db, id: Impl) -> bool {
    has_gate(db, id.krate(db), Gate::Specialization)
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
/// ```
pub(super) fn selected_unless_missed(db: &dyn Db, id: Impl) -> Option<Clause> {
    may_be_missed(db, id).then_some(())?;
    for_impl(db, id, Rule::SelectedUnlessMissed, |_, it| {
        clause(goals::selected(id, it.params))
            .when(goals::applies(id, it.params))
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
        let may_hide_lifetimes = Has::LIFETIMES | Has::PLACEHOLDERS | Has::VARIABLES;
        let running = DomainGoal::Holds(WhereClause::Implemented(goals::selected(
            child,
            term::erase_lifetimes(params),
        )));
        if self.mode.purpose == Purpose::Overlap
            || !term::has(&data.header.subst(params.as_slice(Ir)), may_hide_lifetimes)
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
        let provable = Rule::ProvableFromParent.of(sinopia_ir::Owner::Impl(child), |variables| {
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
    let mut matcher =
        Matcher { params: vec![None; facts.impl_generics(parent).params.len()], known: Vec::new() };
    matcher.all(data.header.identity().substitution.as_slice(Ir), args.as_slice(Ir));
    let Matcher { params, mut known } = matcher;
    for ty in args.type_parameters(Ir) {
        well_formedness(ty, &mut |id| facts.outlives_of(id).clone(), &mut known);
    }
    let mut known: Vec<_> = known.into_iter().map(term::unquantified).collect();
    // A parameter that only a projection determines has no value here, nor has a clause about it.
    known.extend(data.where_clauses.identity().iter().filter_map(|clause| {
        let mut is_complete = true;
        let clause = rewrite(Ir, *clause, Has::PLACEHOLDERS, |leaf, _| {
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

/// Matches a header against its instance, and notes which lifetimes that makes equal.
struct Matcher {
    params: Vec<Option<GenericArg>>,
    known: Vec<WhereClause>,
}

impl Matcher {
    fn all(&mut self, patterns: &[GenericArg], terms: &[GenericArg]) {
        patterns.iter().zip(terms).for_each(|(pattern, term)| self.one(*pattern, *term));
    }

    fn one(&mut self, pattern: GenericArg, term: GenericArg) {
        if let Some(param) = as_param(pattern) {
            let first = *self.params[param].get_or_insert(term);
            return self.equate(first, term);
        }
        match (
            pattern.ty(Ir).and_then(|it| split(Ir, it.kind(Ir))),
            term.ty(Ir).and_then(|it| split(Ir, it.kind(Ir))),
        ) {
            (Some((a, patterns)), Some((b, terms))) if a == b && !patterns.is_empty() => {
                self.all(&patterns, &terms)
            }
            // A lifetime, or a type with binders: its parts in order.
            _ => {
                let (patterns, terms) = (leaves(pattern), leaves(term));
                if patterns.len() == terms.len() {
                    for (pattern, term) in
                        patterns.into_iter().zip(terms).filter(|(a, b)| a.is_ty(Ir) == b.is_ty(Ir))
                    {
                        if as_param(pattern).is_some() {
                            self.one(pattern, term)
                        } else {
                            self.equate(pattern, term)
                        }
                    }
                }
            }
        }
    }

    fn equate(&mut self, a: GenericArg, b: GenericArg) {
        for (a, b) in leaves(a).into_iter().zip(leaves(b)).filter(|(a, b)| a != b) {
            if let (Some(x), Some(y)) = (a.lifetime(Ir), b.lifetime(Ir)) {
                self.known
                    .extend([goals::outlives(a, *y), goals::outlives(b, *x)].into_iter().flatten());
            }
        }
    }
}

fn as_param(pattern: GenericArg) -> Option<usize> {
    let index = match pattern.data(Ir) {
        GenericArgData::Ty(it) if let TyKind::Placeholder(index) = it.kind(Ir) => *index,
        GenericArgData::Lifetime(it)
            if let sinopia_ir::LifetimeData::Placeholder(index) = it.data(Ir) =>
        {
            *index
        }
        GenericArgData::Const(it)
            if let chalk_ir::ConstValue::Placeholder(index) = it.data(Ir).value =>
        {
            index
        }
        _ => return None,
    };
    (index.ui == Generics::UNIVERSE).then_some(index.idx)
}

/// The free lifetimes and the placeholders of `term`, in order.
fn leaves(term: GenericArg) -> Vec<GenericArg> {
    let mut leaves = Vec::new();
    term::for_each_leaf(term, Has::LIFETIMES | Has::PLACEHOLDERS, |leaf, kind| match leaf {
        Leaf::Placeholder(index) => leaves.push(term::placeholder(index, &kind)),
        Leaf::Region => leaves.push(term::arg(term::static_lifetime())),
        Leaf::Variable(_) | Leaf::Escaping(_) => {}
    });
    leaves
}

/// Adds the outlives facts without which `ty` would be ill-formed.
fn well_formedness(
    ty: Ty,
    of_adt: &mut dyn FnMut(AdtId) -> Generic<Vec<WhereClause>>,
    known: &mut Vec<WhereClause>,
) {
    let mut add = |term: GenericArg, lifetime: Lifetime| {
        let parts = term.ty(Ir).map_or_else(|| vec![term], |it| components(*it));
        for fact in parts.into_iter().filter_map(|it| goals::outlives(it, lifetime)) {
            if !known.contains(&fact) {
                known.push(fact);
            }
        }
    };
    match ty.kind(Ir) {
        TyKind::Ref(_, lifetime, to) => add(term::arg(*to), *lifetime),
        TyKind::Adt(id, args) if term::has(args, Has::LIFETIMES) => {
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
    if let Some((_, args)) = split(Ir, ty.kind(Ir)) {
        args.iter().filter_map(|it| it.ty(Ir)).for_each(|it| well_formedness(*it, of_adt, known));
    }
}

/// The outlives facts without which the types among `args` would be ill-formed.
pub fn outlives_facts(db: &dyn Db, args: Substitution) -> Vec<WhereClause> {
    let mut known = Vec::new();
    for ty in args.type_parameters(Ir) {
        well_formedness(ty, &mut |id| outlives_of(db, id).clone(), &mut known);
    }
    known
}

/// The outlives bounds of a type: those that it declares, and those that its fields need.
#[salsa::tracked(returns(ref), cycle_result = declared_outlives)]
pub(crate) fn outlives_of(db: &dyn Db, id: AdtId) -> Generic<Vec<WhereClause>> {
    let mut known = declared(db, id);
    for field in &adt_data(db, id).fields {
        let mut of_adt =
            |it| if it == id { Generic::default() } else { outlives_of(db, it).clone() };
        well_formedness(*field.identity(), &mut of_adt, &mut known);
    }
    Generic::new(known)
}

fn declared_outlives(db: &dyn Db, _: salsa::Id, id: AdtId) -> Generic<Vec<WhereClause>> {
    Generic::new(declared(db, id))
}

fn declared(db: &dyn Db, id: AdtId) -> Vec<WhereClause> {
    let clauses = predicates(db, id.into()).iter().map(|it| *it.clause.identity().skip_binders());
    let is_outlives = |it: &WhereClause| {
        matches!(it, WhereClause::LifetimeOutlives(_) | WhereClause::TypeOutlives(_))
    };
    clauses.filter(|it| is_outlives(it) && !term::has(it, Has::ESCAPING)).collect()
}
