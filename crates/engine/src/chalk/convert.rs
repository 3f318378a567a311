//! Converts between Chalk's canonical terms, which have bound variables, and the engine's, which
//! have inference variables.

use chalk_ir::fold::TypeFoldable;
use chalk_ir::interner::{HasInterner, Interner};
use chalk_ir::{
    Canonical, CanonicalVarKind, CanonicalVarKinds, ConstrainedSubst, Constraints, Environment,
    Goal, InEnvironment, Substitution, ToGenericArg, UCanonical, UniverseIndex,
};

use crate::query::{Answer, CanonicalVarInfo, Query, QueryGoal, variable_term};
use crate::terms::{Leaf, Plain, Terms, TypeFlags, instantiate, rewrite};

pub(super) type ChalkGoal<I> = UCanonical<InEnvironment<Goal<I>>>;

pub(super) fn from_chalk<T: Terms>(terms: T, goal: &ChalkGoal<T::I>) -> Query<T::I> {
    let i = terms.interner();
    let binders = goal.canonical.binders.as_slice(i);
    let mut instantiated = goal.canonical.value.clone();
    if !binders.is_empty() {
        instantiated = instantiate(terms, instantiated, |n| variable_term(i, n, &binders[n].kind));
    }
    let variables = binders
        .iter()
        .map(|it| CanonicalVarInfo { kind: it.kind.clone(), universe: *it.skip_kind() });
    Query {
        environment: instantiated.environment,
        goal: QueryGoal::Formula(instantiated.goal),
        variables: variables.collect(),
        outputs: binders.len(),
        universe: UniverseIndex { counter: goal.universes.saturating_sub(1) },
    }
}

/// Binds the canonical `variables` of `value`, as Chalk expects.
pub(super) fn to_chalk<I: Interner, V>(
    i: I,
    variables: &[CanonicalVarInfo<I>],
    value: V,
) -> Canonical<V>
where
    V: TypeFoldable<I> + HasInterner<Interner = I>,
{
    let value = rewrite(Plain(i), value, TypeFlags::VARIABLES, |leaf, kind| match leaf {
        Leaf::Variable(var) => Some((var.index() as usize, &kind).to_generic_arg(i)),
        _ => None,
    });
    let kinds = variables.iter().map(|it| CanonicalVarKind::new(it.kind.clone(), it.universe));
    Canonical { value, binders: CanonicalVarKinds::from_iter(i, kinds) }
}

pub(super) fn answer_to_chalk<I: Interner>(
    i: I,
    answer: &Answer<I>,
) -> Canonical<ConstrainedSubst<I>> {
    // As in Chalk, a constraint comes with no hypotheses.
    let environment = Environment::new(i);
    let constraints =
        answer.constraints.iter().map(|it| InEnvironment::new(&environment, it.clone()));
    let value = ConstrainedSubst {
        subst: Substitution::from_iter(i, &answer.values),
        constraints: Constraints::from_iter(i, constraints),
    };
    to_chalk(i, &answer.variables, value)
}
