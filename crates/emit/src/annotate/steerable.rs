//! Chooses the pins for the goals that a specializing impl, or a helper's where clause, could steer.
//!
//! Such a goal needs all its types known by the time that rustc sees it, so each place that may feed
//! it is pinned. Where a type cannot be written and rustc would choose another, the code is refused.

use hir_def::hir::ExprOrPatId;
use hir_def::{AssocItemId, GenericDefId, HasModule};
use itertools::Itertools;
use rustc_hash::FxHashSet;
use sinopia_engine::terms::TypeFlags;
use sinopia_infer::{BodyLocation, Hole, InferenceResult, Instantiation};
use sinopia_ir::{DefId, GenericArg, Ir, Owner, TraitRef, TyKind, WhereClause, term};
use sinopia_lower::{all_predicates, callable_sig, impl_data, lang_items, locate, trait_data};
use sinopia_rules::elaborate;
use sinopia_source::Db;

use super::code::Code;
use super::constants::group_owner;
use super::operators::operator_expr;
use super::pins::{Pins, Way, way_to_fill};
use super::steering::Steering;
use crate::names::Reach;
use crate::refusal::{Refusal, Result};

pub(super) fn pin_steerable(
    pins: &mut Pins,
    code: &Code<'_>,
    inference: &InferenceResult,
    steering: &Steering,
) -> Result<()> {
    let clauses = helper_clauses(code.db, code.def);
    if steering.is_empty() && clauses.is_empty() {
        return Ok(());
    }
    // No impl is for `Sized`, which every generic argument is asked for.
    let sized = lang_items(code.db, code.def.krate(code.db)).Sized;
    let is_steerable = |goal: &TraitRef| {
        (steering.affects(*goal) && term::trait_of(goal) != sized)
            || clauses.iter().any(|it| may_capture(*it, *goal))
    };
    let goals = code.implicit.open_goals.iter().copied().filter(is_steerable).collect_vec();
    let parts = parts_of(&goals);
    for &id in &code.implicit.literals {
        if parts.contains(&term::arg(inference.exprs[&id])) && code.literal(id).is_some() {
            pins.literals.insert(id);
        }
    }
    let steerable = Steerable { code, inference, steering, clauses, goals };
    for (n, Instantiation { at, args, open, .. }) in code.implicit.instantiations.iter().enumerate()
    {
        let is_pattern = matches!(at, BodyLocation::Node(ExprOrPatId::PatId(_)));
        for &index in open.iter().filter(|it| !is_pattern && parts.contains(args.at(Ir, **it))) {
            if let Some((way, reach)) = steerable.pin_for(n, index)? {
                pins.add(code, Hole::Arg { instantiation: n, index }, way, reach);
            }
        }
    }
    Ok(())
}

struct Steerable<'a> {
    code: &'a Code<'a>,
    inference: &'a InferenceResult,
    steering: &'a Steering,
    /// See [`helper_clauses`].
    clauses: Vec<TraitRef>,
    /// The goals of the body that had variables, and could be steered.
    goals: Vec<TraitRef>,
}

impl Steerable<'_> {
    /// How to pin argument `index` of instantiation `n`, if it needs a pin and has room for one.
    fn pin_for(&self, n: usize, index: usize) -> Result<Option<(Way, Reach)>> {
        let Steerable { code, steering, .. } = *self;
        let instantiation @ &Instantiation { at, def, args, .. } = &code.implicit.instantiations[n];
        let (db, krate, arg) = (code.db, code.def.krate(code.db), *args.at(Ir, index));
        let refuse = |reason: &str| {
            let construct = format!("this use of `{}`", locate::name(db, def));
            Refusal::of_node(db, &code.nearest_node(at), construct, reason)
        };
        let mut own = bounds_at(code, instantiation);
        own.retain(|it| self.goals.contains(it));
        if term::has(&arg, TypeFlags::ERRORS) && !own.is_empty() {
            return Err(refuse(
                "a specializing impl may apply, and Sinopia could not work out the types",
            ));
        }
        let is_operator = instantiation.segment.is_none() && operator_expr(code, at).is_some();
        let is_needed = match instantiation.segment {
            // An operator is rewritten only if it must be, because a call borrows differently.
            None if is_operator => {
                let is_captured = |goal| self.clauses.iter().any(|it| may_capture(*it, goal));
                let is_diverted = |goal| steering.may_divert_operator(db, krate, goal);
                index > 0 && own.iter().any(|it| is_captured(*it) || is_diverted(*it))
            }
            None => index > 0 && !own.is_empty(),
            Some(_) => !own.is_empty() || !follows_from_inputs(code, self.inference, at, arg),
        };
        if !is_needed {
            return Ok(None);
        }
        let way = way_to_fill(code, Hole::Arg { instantiation: n, index });
        let Some(way) = way else {
            if is_operator && own.iter().any(|it| steering.may_divert_operator(db, krate, *it)) {
                let reason = "rustc would take its right operand's type from a specializing impl";
                return Err(refuse(reason).help("move the operator out of the macro call"));
            }
            return Ok(None);
        };
        let reach = if way == Way::Qualifier { Reach::Export } else { Reach::Hint };
        if own.is_empty() {
            return Ok(Some((way, reach)));
        }
        let unnameable = code.writer(code.nearest_node(at)).partial(arg, reach).unnameable;
        let open = unnameable.iter().filter_map(|it| it.ty(Ir).copied()).collect_vec();
        if !own.iter().any(|it| steering.may_divert(db, krate, *it, &open)) {
            return Ok(Some((way, reach)));
        }
        let ty = match open[0].kind(Ir) {
            TyKind::Placeholder(_) => "the type of an `impl Trait` argument".to_owned(),
            _ => format!("`{}`", locate::printer(db).ty(&open[0])),
        };
        let reason =
            format!("{ty} has no name, and rustc would take a specializing impl's type for it");
        Err(refuse(&reason).help("give the value a type that has a name"))
    }
}

/// A member of a group in an impl is translated under a where clause about its own trait. These are
/// that clause and those that it implies. rustc prefers one to the impls as soon as it could match.
fn helper_clauses(db: &dyn Db, def: GenericDefId) -> Vec<TraitRef> {
    let Some(Owner::Impl(id)) = group_owner(db, def) else { return Vec::new() };
    let own = impl_data(db, id)
        .iter()
        .map(|it| WhereClause::Implemented(*it.trait_ref.instantiate_identity()));
    let implied = elaborate(db, own.map(term::unquantified)).into_iter();
    let clauses = implied.filter_map(|clause| match clause.skip_binders() {
        WhereClause::Implemented(it) => Some(term::erase_lifetimes(*it)),
        _ => None,
    });
    // rustc decides a trait such as `Sized` without looking at where clauses first.
    clauses
        .filter(|it| term::trait_of(it).is_some_and(|it| trait_data(db, it).builtin.is_none()))
        .collect()
}

/// Whether `clause` could be taken for `goal` while that has variables, and would be wrong.
fn may_capture(clause: TraitRef, goal: TraitRef) -> bool {
    let [theirs, own] = [clause, goal].map(|it| it.self_type_parameter(Ir));
    clause.trait_id == goal.trait_id && clause != goal && term::have_same_head(theirs, own)
}

/// The types and consts that `goals` are made of.
fn parts_of(goals: &[TraitRef]) -> FxHashSet<GenericArg> {
    let mut parts: FxHashSet<_> =
        goals.iter().flat_map(|it| it.substitution.iter(Ir)).copied().collect();
    term::for_each_type(goals.to_vec(), |ty| {
        match ty.kind(Ir) {
            TyKind::Adt(_, args) => parts.extend(args.iter(Ir)),
            TyKind::Array(_, length) => _ = parts.insert(term::arg(*length)),
            _ => {}
        }
        parts.insert(term::arg(*ty));
        true
    });
    parts
}

/// The trait bounds that the code must meet where it makes `instantiation`.
fn bounds_at(code: &Code<'_>, instantiation: &Instantiation) -> Vec<TraitRef> {
    let used = code.item_use(instantiation.at).map(|it| (GenericDefId::from(it.item), it.args));
    let all = used.into_iter().chain([(instantiation.def, instantiation.args)]).flat_map(
        |(def, args)| {
            all_predicates(code.db, def).iter().filter_map(move |bound| {
                match *bound.clause.instantiate(args.as_slice(Ir)).skip_binders() {
                    WhereClause::Implemented(trait_ref) => Some(term::erase_lifetimes(trait_ref)),
                    _ => None,
                }
            })
        },
    );
    all.collect()
}

/// Whether the function that is named at `at` takes a value whose type contains `arg`. That value
/// then brings the type, from a place that is pinned itself.
fn follows_from_inputs(
    code: &Code<'_>,
    inference: &InferenceResult,
    at: BodyLocation,
    arg: GenericArg,
) -> bool {
    let callee = match (code.item_use(at), at) {
        (Some(used), _) if let AssocItemId::FunctionId(id) = used.item => {
            Some((id.into(), used.args))
        }
        (_, BodyLocation::Node(ExprOrPatId::ExprId(id))) => {
            match inference.exprs.get(&id).map(|it| it.kind(Ir)) {
                Some(TyKind::FnDef(chalk_ir::FnDefId(DefId::Callable(id)), args)) => {
                    Some((*id, *args))
                }
                _ => None,
            }
        }
        _ => None,
    };
    callee.is_some_and(|(id, args)| {
        let mut found = false;
        let inputs = callable_sig(code.db, id).instantiate(args.as_slice(Ir)).inputs();
        term::for_each_type(inputs, |ty| {
            found |= term::arg(*ty) == arg;
            !matches!(ty.kind(Ir), TyKind::Alias(_))
        });
        found
    })
}
