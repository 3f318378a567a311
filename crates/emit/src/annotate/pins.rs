//! Chooses the *pins* of a body: the places at which a type that inference found is written out.
//!
//! A type that a default decided needs one pin, anywhere: rustc infers the rest from it. The
//! module `steerable` adds the pins that specialization needs.

use hir_def::hir::ExprId;
use hir_def::{GenericDefId, HasModule};
use indexmap::IndexSet;
use itertools::Itertools;
use rustc_hash::FxHashMap;
use sinopia_infer::{BodyLocation, Defaulted, Hole, InferenceResult, Instantiation};
use sinopia_ir::print::param_name;
use sinopia_ir::{GenericArg, Ir, TyKind, term};
use sinopia_lower::{generics, locate};
use sinopia_source::Db;
use syntax::{AstNode, SyntaxKind, ast};

use super::arguments::{Slot, is_placeholder, slot};
use super::code::{Code, anchored_trait};
use super::operators::{Operator, operator_expr};
use super::steerable::pin_steerable;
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
pub(super) enum Way {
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
        pin_steerable(&mut pins, code, inference, steering)?;
        code.implicit.defaulted.iter().try_for_each(|it| pins.pin_defaulted(code, it))?;
        Ok(pins)
    }

    pub(super) fn add(&mut self, code: &Code<'_>, hole: Hole, way: Way, reach: Reach) {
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
}

fn location(code: &Code<'_>, hole: Hole) -> BodyLocation {
    match hole {
        Hole::Literal(id) => id.into(),
        Hole::Arg { instantiation, .. } => code.implicit.instantiations[instantiation].at,
    }
}

/// `None` if the source has no room for the type of `hole`.
pub(super) fn way_to_fill(code: &Code<'_>, hole: Hole) -> Option<Way> {
    let Hole::Arg { instantiation, index } = hole else {
        let Hole::Literal(id) = hole else { return None };
        return code.literal(id).map(|_| Way::Suffix);
    };
    let instantiation = &code.implicit.instantiations[instantiation];
    if instantiation.segment.is_none() {
        if operator_expr(code, instantiation.at).is_some() {
            return Operator::at(code, instantiation.at).map(|_| Way::Qualifier);
        }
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
