//! What a child impl requires of lifetimes that its parent does not guarantee.
//!
//! The predicate `Missed` only says whether there is such a requirement. To name it in a
//! diagnostic, this module asks for the parts of `Provable` one at a time.

use hir_def::type_ref::TypeRefId;
use sinopia_engine::ReadLog;
use sinopia_engine::terms::TypeFlags;
use sinopia_ir::{
    EarlyBinder, Environment, Generics, Impl, InferenceTable, Ir, Mode, QuantifiedWhereClause,
    Substitution, TypingMode, WhereClause, term,
};
use sinopia_lower::{generics, impl_data, predicates};
use sinopia_source::Db;

use super::blame::{Blame, blame};
use crate::clauses::facts::FactReader;
use crate::clauses::guarantees::under_guarantees;
use crate::logic::builder::VariableScope;
use crate::logic::elaborate::elaborate;
use crate::logic::environment::{mode_of, with_mode};
use crate::logic::goals;
use crate::solve::Solver;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum UnmetRegionObligation {
    /// The header says `'static`, or uses one lifetime or type twice.
    Header,
    Bound {
        /// The child's where clause, and where it is written.
        clause: QuantifiedWhereClause,
        trait_path: Option<TypeRefId>,
        /// The bound that fails: that clause, or one that it implies through a supertrait.
        implied: QuantifiedWhereClause,
        blame: Box<Blame>,
    },
}

/// Which of a child's where clauses to look at.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BoundFilter {
    /// Outlives bounds, those of supertraits included. They fail for every type with a lifetime.
    Outlives,
    All,
}

/// The first requirement of `child` that fails for the trait arguments `args`, when all their
/// lifetimes are distinct and only the guarantees of `parent` are assumed.
pub fn unmet_region_obligation(
    db: &dyn Db,
    solver: &mut Solver<'_>,
    environment: &Environment,
    (child, parent): (Impl, Impl),
    args: Substitution,
    filter: BoundFilter,
) -> Option<UnmetRegionObligation> {
    let data = impl_data(db, child).as_ref()?;
    let def = child.generic_def(db);
    let is_lifetime_free = !term::has(&args, TypeFlags::LIFETIMES | TypeFlags::ALIASES)
        && !term::has(
            data.trait_ref.instantiate_identity(),
            TypeFlags::LIFETIMES | TypeFlags::ALIASES,
        )
        && filter == BoundFilter::Outlives
        && !elaborate(db, data.where_clauses.instantiate_identity().iter().copied())
            .iter()
            .any(is_outlives);
    if is_lifetime_free {
        return None;
    }
    let strict =
        with_mode(environment, Mode { typing_mode: TypingMode::Lifetimes, ..mode_of(environment) });
    let reader = FactReader::new(db, child.krate(db));
    let mut table = InferenceTable::new(Ir, Generics::UNIVERSE);
    let answer = [(); 2].map(|()| table.fresh(&term::TYPE));
    solver.solve_in(&mut table, environment, goals::most_general(parent, answer, args));
    let answer = answer.map(|it| table.resolve(it));
    let mut failure_of = |conditions: &[QuantifiedWhereClause]| {
        let (variables, reads) = (&mut VariableScope::default(), &mut ReadLog::default());
        let goal =
            under_guarantees(&mut reader.facts(reads), variables, answer, |variables, args| {
                variables.exists(|variables| {
                    let params = variables.fresh_for_params(&generics(db, def).params);
                    let header = data.trait_ref.instantiate(params.as_slice(Ir)).substitution;
                    let conditions =
                        EarlyBinder::new(conditions.to_vec()).instantiate(params.as_slice(Ir));
                    let equal = goals::all_equal(args, header).into_iter();
                    goals::all(equal.chain(conditions.iter().map(goals::holds)))
                })
            })?;
        let (query, _) = table.canonicalize_query(&strict, goal);
        solver.solve(&query).is_no().then(|| blame(solver, &query))
    };
    if failure_of(&[]).is_some() {
        return Some(UnmetRegionObligation::Header);
    }
    // A bound may be about a parameter that only an equality bound gives a value.
    let mut equalities = data.where_clauses.instantiate_identity().clone();
    equalities.retain(|it| matches!(it.skip_binders(), WhereClause::AliasEq(_)));
    if failure_of(&equalities).is_some() {
        equalities.clear();
    }
    predicates(db, def).iter().find_map(|bound| {
        let clause = *bound.clause.instantiate_identity();
        let mut implied = elaborate(db, [clause])
            .into_iter()
            .filter(|it| filter == BoundFilter::All || is_outlives(it));
        implied.find_map(|implied| {
            Some(UnmetRegionObligation::Bound {
                clause,
                trait_path: bound.trait_path,
                implied,
                blame: Box::new(failure_of(&[&equalities[..], &[implied]].concat())?),
            })
        })
    })
}

fn is_outlives(clause: &QuantifiedWhereClause) -> bool {
    matches!(clause.skip_binders(), WhereClause::LifetimeOutlives(_) | WhereClause::TypeOutlives(_))
}
