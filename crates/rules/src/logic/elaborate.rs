//! Elaboration: what a where clause implies, and how it becomes a hypothesis.

use chalk_ir::cast::Cast;
use chalk_ir::{Binders, BoundVar, DebruijnIndex, ProgramClauses, ToGenericArg};
use hir_def::TraitId;
use sinopia_engine::terms::{Leaf, TypeFlags, replace_types, rewrite};
use sinopia_ir::{
    AliasEq, AliasTy, Bound, DomainGoal, EarlyBinder, GenericArg, Goal, Ir, ProgramClause,
    QuantifiedWhereClause, Ty, TyKind, VariableKinds, WhereClause, term,
};
use sinopia_source::Db;

use super::builder::{VariableScope, clause};
use super::goals;
use super::outlives::outlives_components;

/// Where elaboration stops. A bound such as `trait A: B<Item: A>` implies infinitely many others.
const MAX_HYPOTHESES: usize = 1_000;

/// Implied-Bound: a type that is assumed to implement a trait also implements its supertraits.
///
/// ```text
/// trait Ord: Eq {}        FromEnv(Self: Eq) :- FromEnv(Self: Ord).
/// ```
///
/// The solver never searches with this rule. It is applied once, when a where clause becomes a
/// hypothesis.
pub(crate) fn implied_by_trait(db: &dyn Db, id: TraitId) -> &[Bound] {
    if sinopia_lower::supertraits(db, id).is_cyclic {
        &[]
    } else {
        sinopia_lower::supertrait_bounds(db, id)
    }
}

/// `clauses` and all that they imply.
pub fn elaborate(
    db: &dyn Db,
    clauses: impl IntoIterator<Item = QuantifiedWhereClause>,
) -> Vec<QuantifiedWhereClause> {
    elaborate_with(clauses, |id| implied_by_trait(db, id))
}

/// Like [`elaborate`], with `implications` to read each trait's supertrait bounds.
pub(crate) fn elaborate_with<'db>(
    clauses: impl IntoIterator<Item = QuantifiedWhereClause>,
    mut implications: impl FnMut(TraitId) -> &'db [Bound],
) -> Vec<QuantifiedWhereClause> {
    let mut all = Vec::new();
    let add = |all: &mut Vec<_>, clause| {
        if !all.contains(&clause) && all.len() < MAX_HYPOTHESES {
            all.push(clause);
        }
    };
    clauses.into_iter().for_each(|it| add(&mut all, it));
    let mut next = 0;
    while let Some(&clause) = all.get(next) {
        next += 1;
        match *clause.skip_binders() {
            WhereClause::Implemented(trait_ref) => {
                for bound in term::trait_of(&trait_ref).map_or(&[][..], &mut implications) {
                    add(
                        &mut all,
                        instantiate_supertrait(
                            clause.binders,
                            &bound.clause,
                            trait_ref.substitution.as_slice(Ir),
                        ),
                    );
                }
            }
            WhereClause::TypeOutlives(outlives)
                if !term::has(&outlives.ty, TypeFlags::ESCAPING) =>
            {
                for part in outlives_components(outlives.ty)
                    .into_iter()
                    .filter_map(|part| goals::outlives(part, outlives.lifetime))
                {
                    add(&mut all, Binders::new(clause.binders, part));
                }
            }
            _ => {}
        }
    }
    all
}

/// The supertrait bound `inner` for the trait arguments `args`, which may mention the bound
/// variables `outer`. The result has one binder for those and for the bound's own.
fn instantiate_supertrait(
    outer: VariableKinds,
    inner: &EarlyBinder<QuantifiedWhereClause>,
    args: &[GenericArg],
) -> QuantifiedWhereClause {
    let inner = inner.instantiate_identity();
    let moved = rewrite(Ir, *inner.skip_binders(), TypeFlags::ESCAPING, |leaf, kind| match leaf {
        Leaf::Escaping(BoundVar { debruijn: DebruijnIndex::INNERMOST, index }) => {
            Some((outer.len(Ir) + index, &kind).to_generic_arg(Ir))
        }
        _ => None,
    });
    let kinds = VariableKinds::from_iter(Ir, outer.iter(Ir).chain(inner.binders.iter(Ir)));
    Binders::new(kinds, EarlyBinder::new(moved).instantiate(args))
}

/// A where clause as a clause with no conditions. An equality becomes `Normalize`, which is how the
/// engine asks for the value of an alias.
pub(crate) fn as_fact(hypothesis: &QuantifiedWhereClause) -> ProgramClause {
    let head: DomainGoal = match *hypothesis.skip_binders() {
        WhereClause::AliasEq(AliasEq { alias: AliasTy::Projection(it), ty }) => {
            goals::normalize(it, ty)
        }
        other => other.cast(Ir),
    };
    clause(head).under_binders(hypothesis.binders)
}

/// Applies `normal` to each outermost projection in the *inputs* of `hypothesis`. For `P = T`,
/// those are the arguments of `P`. For any other hypothesis, they are all its types.
pub(crate) fn map_inputs(
    hypothesis: QuantifiedWhereClause,
    mut normal: impl FnMut(Ty) -> Ty,
) -> QuantifiedWhereClause {
    let mut replace = |ty: &Ty| {
        (matches!(ty.kind(Ir), TyKind::Alias(_)) && !term::has(ty, TypeFlags::ESCAPING))
            .then(|| normal(*ty))
    };
    hypothesis.map(|clause| match clause {
        WhereClause::AliasEq(AliasEq { alias, ty }) => WhereClause::AliasEq(AliasEq {
            alias: replace_types(Ir, alias, TypeFlags::ALIASES, &mut replace),
            ty,
        }),
        other => replace_types(Ir, other, TypeFlags::ALIASES, &mut replace),
    })
}

/// False for `T::Name = T::Name`, which says nothing and would make normalization loop.
pub(crate) fn is_informative(hypothesis: &QuantifiedWhereClause) -> bool {
    !matches!(hypothesis.skip_binders(), WhereClause::AliasEq(equality) if *equality.ty.kind(Ir) == TyKind::Alias(equality.alias))
}

fn implies(hypotheses: impl Iterator<Item = QuantifiedWhereClause>, goal: Goal) -> Goal {
    let facts =
        ProgramClauses::from_iter(Ir, hypotheses.filter(is_informative).map(|it| as_fact(&it)));
    if facts.is_empty(Ir) { goal } else { goal.implied_by(Ir, facts) }
}

/// `if (hypotheses) { goal }`, for hypotheses that are elaborated already.
///
/// A goal is normalized before it is matched against a hypothesis. So each hypothesis must be
/// normalized too, which needs the other hypotheses. As in rustc, this takes two environments. The
/// first treats the projections as rigid, and is used to normalize them for the second:
///
/// ```text
/// exists<X> { if (T: Iterator, T::Item: Copy) { Settles(T::Item, X) }, if (T: Iterator, X: Copy) { goal } }
/// ```
pub(crate) fn assuming(
    variables: &mut VariableScope,
    hypotheses: &[QuantifiedWhereClause],
    goal: Goal,
) -> Goal {
    variables.exists(|variables| {
        let mut projections: Vec<(Ty, GenericArg)> = Vec::new();
        let mut variable_for = |projection: Ty| {
            let known = projections.iter().find(|(it, _)| *it == projection).map(|(_, it)| *it);
            let variable = known.unwrap_or_else(|| variables.fresh(term::TYPE, "_"));
            projections.extend(known.is_none().then_some((projection, variable)));
            *variable.assert_ty_ref(Ir)
        };
        let normalized: Vec<_> =
            hypotheses.iter().map(|it| map_inputs(*it, &mut variable_for)).collect();
        let goal = implies(normalized.into_iter(), goal);
        if projections.is_empty() {
            return goal;
        }
        let settled = projections
            .iter()
            .map(|(it, variable)| goals::settles(term::assume_rigid(*it), *variable));
        let as_written = hypotheses.iter().map(|it| map_inputs(*it, term::assume_rigid));
        goals::all([implies(as_written, goals::all(settled)), goal])
    })
}
