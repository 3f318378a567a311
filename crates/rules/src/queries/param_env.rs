//! The environment in which an item's signature and body are checked.

use chalk_ir::cast::Cast;
use chalk_ir::{Binders, GoalData, QuantifierKind};
use hir_def::{GenericDefId, HasModule};
use rustc_hash::{FxHashMap, FxHashSet};
use sinopia_engine::Unifier;
use sinopia_engine::terms::TypeFlags;
use sinopia_ir::{
    EarlyBinder, Environment, Generics, Goal, Impl, ImplData, InferenceTable, Ir, Mode, Owner,
    ProgramClause, QuantifiedWhereClause, Substitution, Ty, TyKind, TypingMode, WhereClause, term,
};
use sinopia_lower::{adt_data, all_predicates, assoc_items, generics, impl_data, parent_of};
use sinopia_source::Db;

use super::consts::evaluate_consts;
use super::graph::ancestors;
use super::wf::{is_outlives, wf_outlives_within};
use crate::clauses::definition::Definition;
use crate::clauses::families::lifetimes::may_be_missed;
use crate::logic::builder::{build_clause, clause};
use crate::logic::elaborate::{as_fact, elaborate, is_informative, map_inputs};
use crate::logic::environment::{empty_environment, hypotheses, mode_of, new_environment};
use crate::logic::goals;
use crate::solve::Solver;

/// The hypotheses under which the signature and the body of `def` are checked, with lifetimes
/// erased.
#[salsa::tracked(returns(copy))]
pub fn param_env(db: &dyn Db, def: GenericDefId) -> Environment {
    param_env_with(
        db,
        def,
        all_predicates(db, def).iter().map(|it| *it.clause.instantiate_identity()).collect(),
    )
}

/// The [`param_env`] of `def` for the arguments `args`, less the hypotheses that analysis can prove
/// for them. A hypothesis has its lifetimes erased, so it would hide that its proof needs them.
pub fn instantiated_param_env(
    db: &dyn Db,
    solver: &mut Solver<'_>,
    def: GenericDefId,
    args: Substitution,
) -> Environment {
    let generic = EarlyBinder::new(term::forget_rigid(param_env(db, def)));
    let environment = generic.instantiate(args.as_slice(Ir));
    let mode = mode_of(&environment);
    let needed = hypotheses(&environment).iter().filter(|hypothesis| {
        let fact = hypothesis.data(Ir).0.map_ref(|it| it.consequence.cast::<Goal>(Ir));
        let goal = GoalData::Quantified(QuantifierKind::ForAll, fact).intern(Ir);
        !solver.holds(&empty_environment(mode), goal).is_yes()
    });
    new_environment(mode, needed.cloned())
}

/// The environment that `def` would have if these were its where clauses.
pub fn param_env_with(
    db: &dyn Db,
    def: GenericDefId,
    mut written: Vec<QuantifiedWhereClause>,
) -> Environment {
    let facts = add_item_assumptions(db, def, &mut written);
    let written = term::erase_lifetimes(written);
    let mut hypotheses = elaborate(db, written);
    hypotheses.retain(|it| is_informative(it) && !is_outlives(it.skip_binders()));
    normalized_environment(db, def, &hypotheses, facts)
}

/// Like [`param_env_with`], but it keeps lifetimes, and has the outlives bounds: those that are
/// written, and those that the types `well_formed` imply, before and after normalization. Its mode
/// is still `Typing`.
///
/// `None` if something unknown may hide a hypothesis, so that no goal can be refuted.
pub fn param_env_with_lifetimes(
    db: &dyn Db,
    def: GenericDefId,
    mut written: Vec<QuantifiedWhereClause>,
    well_formed: &[Ty],
) -> Option<Environment> {
    let own = all_predicates(db, def).iter().map(|it| it.clause.instantiate_identity());
    let is_own = own.eq(&written);
    let facts = add_item_assumptions(db, def, &mut written);
    written.extend(wf_outlives_within(db, well_formed).into_iter().map(term::unquantified));
    let mut hypotheses = elaborate(db, term::forget_unevaluated(written));
    hypotheses.retain(is_informative);
    let is_unusable = |hypothesis: &QuantifiedWhereClause| match hypothesis.skip_binders() {
        WhereClause::Implemented(trait_ref) => term::trait_of(trait_ref).is_none(),
        // The rules match the type of an outlives hypothesis only as it is written.
        WhereClause::TypeOutlives(outlives) => term::has(&outlives.ty, TypeFlags::ESCAPING),
        WhereClause::AliasEq(_) | WhereClause::LifetimeOutlives(_) => false,
    };
    if hypotheses.iter().any(is_unusable) || term::has(&hypotheses, TypeFlags::ERRORS) {
        return None;
    }
    let (mut outlives, traits): (Vec<_>, Vec<_>) =
        hypotheses.iter().copied().partition(|it| is_outlives(it.skip_binders()));
    // Normalizing the hypotheses is the costly part. Without lifetimes in them it is done already.
    let environment = match is_own && !term::has(&traits, TypeFlags::LIFETIMES) {
        true => param_env(db, def),
        false => {
            hypotheses.retain(|it| !matches!(it.skip_binders(), WhereClause::TypeOutlives(_)));
            normalized_environment(db, def, &hypotheses, facts)
        }
    };
    let mut types = term::forget_unevaluated(well_formed.to_vec());
    if term::has(&outlives, TypeFlags::ALIASES) || term::has(&types, TypeFlags::ALIASES) {
        let mut solver = Solver::new(db, def.krate(db));
        types = solver.normalize(&environment, types).ok()?;
        outlives.extend(wf_outlives_within(db, &types).into_iter().map(term::unquantified));
        outlives = elaborate(db, solver.normalize(&environment, outlives).ok()?);
    }
    let is_known =
        !may_imply_unknown_bounds(db, &types) && !term::has(&outlives, TypeFlags::ERRORS);
    is_known.then(|| environment.add_clauses(Ir, outlives.iter().map(as_fact)))
}

/// Whether `types` may imply more outlives bounds than are known: a part of them is unknown, or a
/// field of a type with a lifetime parameter is.
fn may_imply_unknown_bounds(db: &dyn Db, types: &[Ty]) -> bool {
    let (mut pending, mut seen) = (types.to_vec(), FxHashSet::default());
    let mut is_unknown = false;
    while let Some(ty) = pending.pop() {
        term::for_each_type(ty, |ty| {
            is_unknown |= *ty == term::unknown();
            if let TyKind::Adt(id, args) = ty.kind(Ir)
                && args.iter(Ir).any(|it| it.lifetime(Ir).is_some())
                && seen.insert(id.0)
            {
                let fields = &adt_data(db, id.0).fields;
                pending.extend(fields.iter().map(|it| *it.instantiate_identity()));
            }
            true
        });
    }
    is_unknown
}

/// Adds to `written` what `def` may assume for being where it is, in a `default impl` or a group.
/// Only those keep their unevaluated consts. Returns the assumptions that are no where clauses.
fn add_item_assumptions<'db>(
    db: &'db dyn Db,
    def: GenericDefId,
    written: &mut Vec<QuantifiedWhereClause>,
) -> &'db [ProgramClause] {
    let mut facts: &[ProgramClause] = &[];
    if let GenericDefId::ImplId(id) = parent_of(db, def).unwrap_or(def) {
        let id = Impl::Written(id);
        written.extend(impl_data(db, id).as_ref().and_then(default_impl_hypothesis));
        if std::iter::once(&id).chain(ancestors(db, id)).any(|it| may_be_missed(db, *it)) {
            facts = selection_hypotheses(db, id);
        }
    }
    *written = term::forget_unevaluated(std::mem::take(written));
    written.extend(group_assumptions(db, def));
    facts
}

/// The environment of `facts` and of `hypotheses`, which are elaborated already.
fn normalized_environment(
    db: &dyn Db,
    def: GenericDefId,
    hypotheses: &[QuantifiedWhereClause],
    facts: &[ProgramClause],
) -> Environment {
    let build = |normal: &mut dyn FnMut(Ty) -> Ty| {
        let normalized = hypotheses.iter().map(|it| as_fact(&map_inputs(*it, &mut *normal)));
        new_environment(
            Mode::analysis(TypingMode::Typing),
            itertools::Itertools::unique(normalized).chain(facts.iter().cloned()),
        )
    };
    // Normalize the hypotheses as `elaborate::assuming` does, but once for the item and not for
    // each goal. Normalizing one projection may need the normal form of another, so repeat until
    // nothing changes.
    const MAX_ROUNDS: usize = 3;
    let mut current = build(&mut term::assume_rigid);
    if !term::has(&current, TypeFlags::RIGID) {
        return current;
    }
    let mut solver = Solver::new(db, def.krate(db));
    for _ in 0..MAX_ROUNDS {
        let mut normal_forms = FxHashMap::default();
        let next = build(&mut |ty| {
            *normal_forms.entry(ty).or_insert_with(|| {
                solver.normalize(&current, ty).unwrap_or_else(|_| term::assume_rigid(ty))
            })
        });
        if std::mem::replace(&mut current, next) == next {
            break;
        }
    }
    current
}

/// The items of a `default impl` may assume that the trait is implemented, since they run only
/// where it is.
fn default_impl_hypothesis(data: &ImplData) -> Option<QuantifiedWhereClause> {
    data.is_default_impl.then(|| {
        term::unquantified(WhereClause::Implemented(*data.trait_ref.instantiate_identity()))
    })
}

/// The items of an impl may assume that it and its ancestors are `Selected`, since they run only
/// where that is so.
#[salsa::tracked(returns(deref))]
fn selection_hypotheses(db: &dyn Db, id: Impl) -> Vec<ProgramClause> {
    let Some(data) = impl_data(db, id) else { return Vec::new() };
    let header = term::erase_lifetimes(*data.trait_ref.instantiate_identity());
    let written = data
        .where_clauses
        .instantiate_identity()
        .iter()
        .copied()
        .chain(default_impl_hypothesis(data));
    let traits = elaborate(db, written.map(term::erase_lifetimes));
    let own = new_environment(
        Mode::analysis(TypingMode::Selection),
        traits.iter().map(|it| as_fact(&map_inputs(*it, term::assume_rigid))),
    );
    let mut solver = Solver::new(db, id.krate(db));
    let selected = std::iter::once(&id).chain(ancestors(db, id)).filter_map(|&running| {
        // The impl is known to apply, so the solver is only needed for parameters that its header
        // does not fix.
        let params = params_from_header(db, running, header.substitution)
            .or_else(|| solver.impl_args(db, &own, running, header.substitution))?;
        Some(goals::selected(running, term::erase_lifetimes(params)))
    });
    // A `default impl` that is selected is also `Completed`.
    let is_default_impl =
        |it: &&Impl| impl_data(db, **it).as_ref().is_some_and(|it| it.is_default_impl);
    let default_impl = std::iter::once(&id).chain(ancestors(db, id)).filter(is_default_impl);
    let completed = default_impl.map(|it| goals::completed(*it, header.substitution));
    selected.chain(completed).map(|it| build_clause(|_| clause(it)).0).collect()
}

fn params_from_header(db: &dyn Db, id: Impl, args: Substitution) -> Option<Substitution> {
    let mut table = InferenceTable::new(Ir, Generics::UNIVERSE);
    let params = &generics(db, id.generic_def(db)).params;
    let params = term::list(params.iter().map(|it| table.fresh(&it.kind)));
    let header = impl_data(db, id).as_ref()?.trait_ref.instantiate(params.as_slice(Ir));
    let mut unifier = Unifier::new(&mut table, &Ir);
    unifier.unify(args.as_slice(Ir), header.substitution.as_slice(Ir)).ok()?;
    unifier.goals.is_empty().then_some(())?;
    Some(table.resolve(params)).filter(|it| !term::has(it, TypeFlags::VARIABLES))
}

/// A member of a group may assume the types of its own group and of the groups around it.
fn group_assumptions(db: &dyn Db, def: GenericDefId) -> Vec<QuantifiedWhereClause> {
    let Some(item) = sinopia_lower::locate::as_assoc_item(def) else { return Vec::new() };
    let Some(owner) = Owner::of(db, item) else { return Vec::new() };
    let members = assoc_items(db, owner);
    let assumed = members.get(item).into_iter().flat_map(|it| members.assumed_by(it));
    let params = generics(db, owner.generic_def(db)).identity_args();
    // The consts in a type have the values that `def` sees, which are opaque unless it assumes
    // them too.
    let evaluate = |ty: Ty| {
        if !term::has(&ty, TypeFlags::STRUCTURED_CONSTS) {
            return ty;
        }
        let environment = param_env(db, owner.generic_def(db));
        evaluate_consts(db, &mut Solver::new(db, def.krate(db)), def, &environment, ty)
    };
    let equalities = assumed.filter_map(|member| {
        let definition = Definition::of(db, owner, member)?;
        let own = definition.own_params(db);
        let bound = own
            .iter()
            .enumerate()
            .map(|(n, it)| chalk_ir::ToGenericArg::to_generic_arg(&(n, &it.kind), Ir));
        let (projection, ty) =
            definition.projection_and_value_with(db, params, term::list(bound), evaluate)?;
        let equality =
            sinopia_ir::AliasEq { alias: sinopia_ir::AliasTy::Projection(projection), ty };
        let kinds = sinopia_ir::VariableKinds::from_iter(Ir, own.iter().map(|it| it.kind));
        Some(Binders::new(kinds, WhereClause::AliasEq(equality)))
    });
    equalities.collect()
}
