//! Chooses the *pins* of a body: the places at which a type that inference found is written out.
//!
//! A type that a default decided needs one pin, anywhere: rustc infers the rest from it. A goal that
//! a specializing impl could steer needs all its types known by the time that rustc sees it, so each
//! place that may feed it is pinned.

use hir_def::hir::{ExprId, ExprOrPatId};
use hir_def::{AssocItemId, GenericDefId, HasModule};
use indexmap::IndexSet;
use itertools::Itertools;
use rustc_hash::{FxHashMap, FxHashSet};
use sinopia_engine::terms::TypeFlags;
use sinopia_infer::{BodyLocation, Defaulted, Hole, InferenceResult, Instantiation};
use sinopia_ir::print::param_name;
use sinopia_ir::{DefId, GenericArg, Ir, Owner, TraitRef, TyKind, WhereClause, term};
use sinopia_lower::{all_predicates, callable_sig, generics, impl_data, locate, trait_data};
use sinopia_rules::elaborate;
use sinopia_source::Db;
use syntax::{AstNode, SyntaxKind, ast};

use super::arguments::{Slot, is_placeholder, slot};
use super::code::{Code, anchored_trait};
use super::constants::group_owner;
use super::steering::Steering;
use crate::names::{Reach, is_default_arg};
use crate::refusal::{Refusal, Result};
use crate::text::tree;

#[derive(Default)]
pub(super) struct Pins {
    pub(super) literals: IndexSet<ExprId>,
    /// By instantiation and position, with how far to go to name the argument.
    pub(super) args: FxHashMap<(usize, usize), Reach>,
    /// The uses of a trait's item that are to name the trait and its arguments.
    pub(super) qualified: IndexSet<BodyLocation>,
    /// The uses of a function in which a default is a type without a name, with that default's
    /// position.
    pub(super) tied: Vec<(usize, usize)>,
}

/// How a hole is filled, from the least intrusive way to the most.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Way {
    /// rustc fills in the same default by itself.
    AsItIs,
    Argument,
    Suffix,
    Qualifier,
}

impl Pins {
    pub(super) fn choose(
        code: &Code<'_>,
        inference: &InferenceResult,
        steering: &Steering,
    ) -> Result<Pins> {
        let mut pins = Pins::default();
        pins.pin_steerable(code, inference, steering)?;
        code.implicit.defaulted.iter().try_for_each(|it| pins.pin_defaulted(code, it))?;
        Ok(pins)
    }

    fn add(&mut self, code: &Code<'_>, hole: Hole, way: Way, reach: Reach) {
        match (hole, way) {
            (Hole::Literal(id), _) => _ = self.literals.insert(id),
            (Hole::Arg { instantiation, .. }, Way::Qualifier) => {
                self.qualified.insert(code.implicit.instantiations[instantiation].at);
            }
            (Hole::Arg { instantiation, index }, _) => {
                _ = self.args.insert((instantiation, index), reach)
            }
        }
    }

    fn pin_defaulted(&mut self, code: &Code<'_>, defaulted: &Defaulted) -> Result<()> {
        let (db, default) = (code.db, defaulted.default);
        let exact = defaulted.exact.iter().map(|it| (*it, true));
        let holes = exact.chain(defaulted.containing.iter().map(|it| (*it, false)));
        let holes = holes.filter_map(|(hole, is_exact)| {
            let node = code.node(location(code, hole))?;
            let way = match way_to_fill(code, hole)? {
                Way::AsItIs if !is_exact => Way::Argument,
                way => way,
            };
            let is_in_macro = node
                .value
                .first_token()
                .is_some_and(|it| tree::author(db, node.file_id, &it).is_some());
            let rank = (
                way != Way::AsItIs,
                is_in_macro,
                way,
                !is_exact,
                location(code, hole) != default.at,
            );
            Some((rank, hole, way, node))
        });
        let param = param_name(&generics(db, default.def).params[default.index]);
        let construct = format!("the default of `{param}`, which applies here");
        let mut refusal = None;
        for (_, hole, way, node) in holes.sorted_by_key(|it| it.0) {
            let writer = code.writer(node);
            let name = |reach| writer.partial(term::arg(default.ty), reach).unnameable;
            let is_free =
                way == Way::AsItIs || (defaulted.exact.contains(&hole) && may_omit(code, hole));
            let unnameable = if is_free { Vec::new() } else { name(Reach::Export) };
            writer.names.expose(default.ty, writer.site.module);
            let can_tie = unnameable.iter().all(|it| is_anonymous(*it));
            match (hole, unnameable.first()) {
                (_, None) => self.add(code, hole, way, Reach::Export),
                (Hole::Arg { instantiation, index }, Some(_))
                    if can_tie
                        && is_own(code, instantiation, defaulted)
                        && index == default.index =>
                {
                    self.add(code, hole, way, Reach::Export);
                    self.tied.push((instantiation, index));
                }
                (_, Some(part)) => {
                    refusal.get_or_insert(writer.unnameable(*part, &construct));
                    continue;
                }
            }
            return Ok(());
        }
        let node = code.nearest_node(default.at);
        // What the standard library's macros leave to a default, rustc handles as it always has.
        if refusal.is_none()
            && default.def.krate(db).data(db).origin.is_lang()
            && code.written_at(default.at).is_none()
        {
            return Ok(());
        }
        let reason =
            format!("there is no place to write `{}`", locate::printer(db).ty(&default.ty));
        Err(refusal.unwrap_or_else(|| {
            Refusal::of_node(db, &node, construct, reason).help("give a variable that type")
        }))
    }

    fn pin_steerable(
        &mut self,
        code: &Code<'_>,
        inference: &InferenceResult,
        steering: &Steering,
    ) -> Result<()> {
        let (db, clauses) = (code.db, helper_clauses(code.db, code.def));
        if steering.is_empty() && clauses.is_empty() {
            return Ok(());
        }
        let is_steerable = |goal: TraitRef| {
            steering.affects(goal) || clauses.iter().any(|it| may_capture(*it, goal))
        };
        let goals =
            code.implicit.open_goals.iter().copied().filter(|it| is_steerable(*it)).collect_vec();
        let parts = parts_of(&goals);
        for &id in &code.implicit.literals {
            if parts.contains(&term::arg(inference.exprs[&id])) && code.literal(id).is_some() {
                self.literals.insert(id);
            }
        }
        for (n, instantiation) in code.implicit.instantiations.iter().enumerate() {
            let Instantiation { at, def, args, .. } = *instantiation;
            let is_pattern = matches!(at, BodyLocation::Node(ExprOrPatId::PatId(_)));
            for &index in instantiation
                .open
                .iter()
                .filter(|it| !is_pattern && parts.contains(args.at(Ir, **it)))
            {
                let hole = Hole::Arg { instantiation: n, index };
                let has_own_goal =
                    || bounds_at(code, instantiation).into_iter().any(|it| goals.contains(&it));
                if term::has(args.at(Ir, index), TypeFlags::ERRORS) && has_own_goal() {
                    let reason =
                        "a specializing impl may apply, and Sinopia could not work out the types";
                    return Err(Refusal::of_node(
                        db,
                        &code.nearest_node(at),
                        format!("this use of `{}`", locate::name(db, def)),
                        reason,
                    ));
                }
                let is_needed = match instantiation.segment {
                    None => index > 0 && has_own_goal(),
                    Some(_) => {
                        !follows_from_inputs(code, inference, at, *args.at(Ir, index))
                            || has_own_goal()
                    }
                };
                if let Some(way) = is_needed.then(|| way_to_fill(code, hole)).flatten() {
                    self.add(code, hole, way, Reach::Hint);
                }
            }
        }
        Ok(())
    }
}

fn location(code: &Code<'_>, hole: Hole) -> BodyLocation {
    match hole {
        Hole::Literal(id) => id.into(),
        Hole::Arg { instantiation, .. } => code.implicit.instantiations[instantiation].at,
    }
}

/// `None` if the source has no room for the type of `hole`.
fn way_to_fill(code: &Code<'_>, hole: Hole) -> Option<Way> {
    let Hole::Arg { instantiation, index } = hole else {
        let Hole::Literal(id) = hole else { return None };
        return code.literal(id).map(|_| Way::Suffix);
    };
    let instantiation = &code.implicit.instantiations[instantiation];
    if instantiation.segment.is_none() {
        let node = code.written_at(instantiation.at)?.value;
        let path = node.children().find_map(ast::Path::cast);
        let can_qualify = node.kind() == SyntaxKind::METHOD_CALL_EXPR
            || path.is_some_and(|it| {
                it.qualifier().is_some()
                    && anchored_trait(&it).is_none_or(|_| it.segments().count() > 2)
            });
        return can_qualify.then_some(Way::Qualifier);
    }
    let segment = code.segment(instantiation)?;
    match slot(code.db, instantiation.def, &segment, index)? {
        Slot::Written(arg) => is_placeholder(&arg).then_some(Way::Argument),
        Slot::Omitted
            if !segment.infers_omitted()
                && may_omit(code, hole)
                && !mentions_params(code.db, instantiation.def, index) =>
        {
            Some(Way::AsItIs)
        }
        Slot::Omitted => Some(Way::Argument),
    }
}

/// Whether the default of parameter `index` depends on other parameters.
pub(super) fn mentions_params(db: &dyn Db, def: GenericDefId, index: usize) -> bool {
    let default = sinopia_lower::param_default(db, def, index).iter().flatten().next();
    default.is_some_and(|it| !term::params_in(*it.instantiate_identity()).is_empty())
}

/// Whether rustc would fill in the right type for `hole`, if the arguments before it are written.
fn may_omit(code: &Code<'_>, hole: Hole) -> bool {
    let Hole::Arg { instantiation, index } = hole else { return false };
    let instantiation = &code.implicit.instantiations[instantiation];
    let Instantiation { def, args, .. } = *instantiation;
    let Some(segment) = code.segment(instantiation) else { return false };
    let is_first = index.checked_sub(1).and_then(|it| slot(code.db, def, &segment, it)).is_none();
    !matches!(def, GenericDefId::FunctionId(_))
        && matches!(slot(code.db, def, &segment, index), Some(Slot::Omitted))
        && !(is_first && segment.is_value)
        && (index..args.len(Ir)).all(|it| is_default_arg(code.db, def, args.as_slice(Ir), it))
}

/// Whether `instantiation` is the use of a function that brought the default.
fn is_own(code: &Code<'_>, instantiation: usize, Defaulted { default, .. }: &Defaulted) -> bool {
    let Instantiation { at, def, .. } = code.implicit.instantiations[instantiation];
    matches!(def, GenericDefId::FunctionId(_)) && (at, def) == (default.at, default.def)
}

/// Whether `part` is a type that no code can name, but that rustc knows wherever a value has it.
pub(super) fn is_anonymous(part: GenericArg) -> bool {
    part.ty(Ir).is_some_and(|it| {
        matches!(
            it.kind(Ir),
            TyKind::Closure(..)
                | TyKind::Coroutine(..)
                | TyKind::FnDef(..)
                | TyKind::OpaqueType(..)
                | TyKind::Placeholder(_)
        )
    })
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
