//! Whether two impls overlap, and why one is not a subset of the other.

use base_db::Crate;
use chalk_ir::UniverseIndex;
use hir_def::ImplId;
use sinopia_engine::terms::{Leaf, TypeFlags, rewrite};
use sinopia_engine::{MaybeCause, Unifier};
use sinopia_ir::{
    GenericParamDef, Generics, Impl, InferenceTable, Ir, Mode, QuantifiedWhereClause, Solution,
    Substitution, TraitRef, TypingMode, WhereClause, term,
};
use sinopia_lower::{generics, impl_data, impl_self_ty, predicates};
use sinopia_source::{Db, Gate, has_gate};

use crate::clauses::families::specialization::{Regions, for_all_instances};
use crate::index::{ImplKind, impls_matching};
use crate::logic::builder::VariableScope;
use crate::logic::elaborate::{assuming, elaborate};
use crate::logic::environment::empty_environment;
use crate::logic::goals;
use crate::solve::Solver;

/// The impl that would cover exactly the overlap of two others. Its terms mention the parameters in
/// `generics`.
#[derive(Clone, Debug)]
pub struct Intersection {
    pub generics: Generics,
    pub trait_ref: TraitRef,
    pub where_clauses: Vec<QuantifiedWhereClause>,
    /// Empty if some type is known to be in the overlap. Otherwise, why an overlap cannot be ruled
    /// out.
    pub maybe_cause: MaybeCause,
    /// The where clauses that only another crate could make true.
    pub unknowable: Vec<QuantifiedWhereClause>,
}

fn fresh_args(db: &dyn Db, table: &mut InferenceTable, id: Impl) -> Substitution {
    term::list(generics(db, id.generic_def(db)).params.iter().map(|it| table.fresh(&it.kind)))
}

/// The overlap of two impls of a trait, allowing for the impls that other crates may add. `None` if
/// they are disjoint.
pub fn intersection(
    db: &dyn Db,
    solver: &mut Solver<'_>,
    a: Impl,
    b: Impl,
) -> Option<Intersection> {
    let (data_a, data_b) = (impl_data(db, a).as_ref()?, impl_data(db, b).as_ref()?);
    let mut table = InferenceTable::new(Ir, UniverseIndex::ROOT);
    let (params_a, params_b) = (fresh_args(db, &mut table, a), fresh_args(db, &mut table, b));
    let header = data_a.trait_ref.instantiate(params_a.as_slice(Ir));
    let other = data_b.trait_ref.instantiate(params_b.as_slice(Ir));
    // The headers of most pairs do not unify, which takes no query to find.
    let snapshot = table.snapshot();
    Unifier::new(&mut table, &Ir).unify(&header, &other).ok()?;
    table.rollback_to(snapshot);

    let environment = empty_environment(Mode::analysis(TypingMode::Coherence));
    let equal = goals::all(goals::all_equal(other.substitution, header.substitution));
    let both = goals::all([goals::applies(a, params_a), goals::applies(b, params_b)]);
    let (mut query, _) = table.canonicalize_query(&environment, goals::all([equal, both]));
    query.outputs = 0;
    let solution = solver.solve(&query);
    if solution.is_no() {
        return None;
    }

    Unifier::new(&mut table, &Ir).unify(&other, &header).ok()?;
    let written = [
        data_a.where_clauses.instantiate(params_a.as_slice(Ir)),
        data_b.where_clauses.instantiate(params_b.as_slice(Ir)),
    ];
    let mut where_clauses = Vec::new();
    let mut unknowable = Vec::new();
    for clause in itertools::Itertools::unique(table.resolve(written.concat()).into_iter()) {
        let solution =
            solver.solve(&table.canonicalize_query(&environment, goals::holds(&clause)).0);
        let closed_world = empty_environment(Mode::analysis(TypingMode::Selection));
        if solver.solve(&table.canonicalize_query(&closed_world, goals::holds(&clause)).0).is_yes()
            && !term::has(&clause, TypeFlags::VARIABLES)
        {
            continue;
        }
        unknowable
            .extend(solution.maybe_cause().contains(MaybeCause::UNDECIDABLE).then_some(clause));
        if !matches!(solution, Solution::Yes(answer) if answer.is_trivial()) {
            where_clauses.push(clause);
        }
    }
    let declared = [a, b]
        .into_iter()
        .flat_map(|it| &generics(db, it.generic_def(db)).params)
        .collect::<Vec<_>>();
    let (generics, (header, where_clauses, unknowable)) =
        generalize(&declared, (table.resolve(header), where_clauses, unknowable));
    let krate = b.krate(db);
    let is_denied = has_gate(db, krate, Gate::WithNegativeCoherence)
        && has_negative_impl_for(db, solver, krate, &where_clauses);
    (!is_denied).then_some(Intersection {
        generics,
        trait_ref: header,
        where_clauses,
        maybe_cause: solution.maybe_cause(),
        unknowable,
    })
}

/// Whether an impl applies to no type, whatever impls other crates add. Such an impl is a subset of
/// every other, but it overlaps none, and so it has no parent.
pub(crate) fn is_vacuous(db: &dyn Db, solver: &mut Solver<'_>, id: Impl) -> bool {
    let mut table = InferenceTable::new(Ir, UniverseIndex::ROOT);
    let applies = goals::applies(id, fresh_args(db, &mut table, id));
    let environment = empty_environment(Mode::analysis(TypingMode::Coherence));
    let (mut query, _) = table.canonicalize_query(&environment, goals::all([applies]));
    query.outputs = 0;
    solver.solve(&query).is_no()
}

/// Whether two inherent impls could apply to the same type.
pub fn inherent_impls_overlap(db: &dyn Db, solver: &mut Solver<'_>, a: ImplId, b: ImplId) -> bool {
    let mut table = InferenceTable::new(Ir, UniverseIndex::ROOT);
    let mut conditions = Vec::new();
    let [a, b] = [a, b].map(|id| {
        let params = fresh_args(db, &mut table, Impl::Written(id));
        conditions.extend(
            predicates(db, id.into())
                .iter()
                .map(|it| goals::holds(&it.clause.instantiate(params.as_slice(Ir)))),
        );
        impl_self_ty(db, id)
            .as_ref()
            .map_or_else(term::unknown, |it| it.instantiate(params.as_slice(Ir)))
    });
    let goal =
        term::forget_unevaluated(goals::all(std::iter::once(goals::equal(a, b)).chain(conditions)));
    let (mut query, _) =
        table.canonicalize_query(&empty_environment(Mode::analysis(TypingMode::Coherence)), goal);
    query.outputs = 0;
    let solution = solver.solve(&query);
    !solution.is_no() && !solution.maybe_cause().contains(MaybeCause::UNKNOWN)
}

/// Whether a negative impl rules out one of `where_clauses`, assuming that they all hold.
fn has_negative_impl_for(
    db: &dyn Db,
    solver: &mut Solver<'_>,
    krate: Crate,
    where_clauses: &[QuantifiedWhereClause],
) -> bool {
    let implied = elaborate(db, term::erase_lifetimes(where_clauses.to_vec()));
    let environment = empty_environment(Mode::analysis(TypingMode::Selection));
    let traits = implied.iter().filter(|it| it.binders.is_empty(Ir)).filter_map(|it| {
        match *it.skip_binders() {
            WhereClause::Implemented(trait_ref) => {
                Some((term::trait_of(&trait_ref)?, trait_ref.substitution))
            }
            _ => None,
        }
    });
    let mut denials = traits.flat_map(|(id, args)| {
        let negative = impls_matching(db, krate, id, args.as_slice(Ir))
            .into_iter()
            .filter(|it| it.kind == ImplKind::Negative);
        negative.filter_map(move |it| Some((it.id, impl_data(db, it.id).as_ref()?, args)))
    });
    denials.any(|(id, data, args)| {
        let variables = &mut VariableScope::default();
        let applies = goals::some_instance_applies(
            variables,
            id,
            data,
            generics(db, id.generic_def(db)),
            args,
        );
        solver.holds(&environment, assuming(variables, &implied, applies)).is_yes()
    })
}

/// Replaces each inference variable by a new generic parameter, named after the one in `declared`
/// that the variable was created for.
fn generalize<V: chalk_ir::fold::TypeFoldable<Ir>>(
    declared: &[&GenericParamDef],
    value: V,
) -> (Generics, V) {
    let mut generics = Generics::default();
    let mut seen = Vec::new();
    let value = rewrite(Ir, value, TypeFlags::VARIABLES, |leaf, kind| {
        let Leaf::Variable(var) = leaf else { return None };
        let index = seen.iter().position(|it| *it == var).unwrap_or_else(|| {
            let mut param = GenericParamDef {
                kind,
                ..declared[(var.index() as usize).min(declared.len() - 1)].clone()
            };
            while let Some(name) = param
                .name
                .as_ref()
                .filter(|_| generics.params.iter().any(|it| it.name == param.name))
            {
                let longer = format!("{}2", name.as_str());
                param.name =
                    Some(hir_expand::name::Name::new_symbol_root(intern::Symbol::intern(&longer)));
            }
            generics.params.push(param);
            seen.push(var);
            seen.len() - 1
        });
        Some(generics.param_as_arg(index))
    });
    (generics, value)
}

/// Why `parent` does not apply wherever `child` does.
#[derive(Clone, Debug)]
pub enum SubsetFailure {
    /// The child's header is not an instance of the parent's.
    Header,
    /// The child's where clauses do not imply this where clause of the parent. It mentions the
    /// parent's parameters.
    Bound(QuantifiedWhereClause),
    /// The answer depends on something that could not be resolved.
    Unknown,
}

/// Whether `child`, which specializes `parent`, certainly lacks one of its lifetime conditions.
pub fn drops_lifetime_condition(solver: &mut Solver<'_>, child: Impl, parent: Impl) -> bool {
    let environment = empty_environment(Mode::analysis(TypingMode::Lifetimes));
    solver.holds(&environment, goals::implies(child, parent)).is_no()
}

/// `None` if `child` is a subset of `parent`.
pub fn subset_failure(
    db: &dyn Db,
    solver: &mut Solver<'_>,
    child: Impl,
    parent: Impl,
    regions: Regions,
) -> Option<SubsetFailure> {
    let data = impl_data(db, parent).as_ref()?;
    let environment = empty_environment(Mode::analysis(match regions {
        Regions::Ignored => TypingMode::Selection,
        Regions::Checked => TypingMode::Lifetimes,
    }));
    let failure_with = |count: usize| {
        let goal = for_all_instances(
            db,
            &mut VariableScope::default(),
            (child, regions),
            |variables, header| {
                variables.exists(|variables| {
                    let params =
                        variables.fresh_for_params(&generics(db, parent.generic_def(db)).params);
                    let equal = goals::all_equal(
                        header,
                        data.trait_ref.instantiate(params.as_slice(Ir)).substitution,
                    );
                    let where_clauses = data.where_clauses.instantiate(params.as_slice(Ir));
                    goals::all(
                        equal.into_iter().chain(where_clauses[..count].iter().map(goals::holds)),
                    )
                })
            },
        );
        let solution = solver.holds(&environment, goal?);
        match count.checked_sub(1) {
            _ if solution.is_yes() => None,
            _ if solution.maybe_cause().contains(MaybeCause::UNKNOWN) => {
                Some(SubsetFailure::Unknown)
            }
            None => Some(SubsetFailure::Header),
            // This clause is ambiguous, and a later one may fix the parameter that it needs.
            Some(_)
                if !solution.is_no() && count < data.where_clauses.instantiate_identity().len() =>
            {
                None
            }
            Some(last) => {
                Some(SubsetFailure::Bound(data.where_clauses.instantiate_identity()[last]))
            }
        }
    };
    (0..=data.where_clauses.instantiate_identity().len()).find_map(failure_with)
}
