//! Recording what the body leaves [`Implicit`]. Each method does nothing unless a record is kept.

use hir_def::GenericDefId;
use hir_expand::name::Name;
use sinopia_engine::terms::TypeFlags;
use sinopia_ir::{GenericArg, Ir, Substitution, TraitRef, Ty, term};

use super::FnCtxt;
use crate::result::{BodyLocation, Defaulted, Hole, Implicit, Instantiation, ParamDefault};
use crate::ty_util::variables_in;

/// The holes whose types had inference variables at some moment, with those types.
pub(crate) struct OpenHoles(Vec<(Hole, GenericArg)>);

/// How many instantiations and goals were recorded. Nothing else is recorded inside a snapshot.
pub(super) struct ImplicitSnapshot([usize; 2]);

impl FnCtxt<'_> {
    pub(super) fn implicit_snapshot(&self) -> ImplicitSnapshot {
        let implicit = self.result.implicit.as_ref();
        ImplicitSnapshot(
            implicit.map_or([0; 2], |it| [it.instantiations.len(), it.open_goals.len()]),
        )
    }

    pub(super) fn rollback_implicit(
        &mut self,
        ImplicitSnapshot([instantiations, goals]): ImplicitSnapshot,
    ) {
        self.record_implicit(|implicit| {
            implicit.instantiations.truncate(instantiations);
            implicit.open_goals.truncate(goals);
        });
    }

    pub(crate) fn record_implicit(&mut self, record: impl FnOnce(&mut Implicit)) {
        self.result.implicit.as_deref_mut().map(record);
    }

    fn has_variables(&self, arg: GenericArg) -> bool {
        term::has(&arg, TypeFlags::VARIABLES) && term::has(&self.resolve(arg), TypeFlags::VARIABLES)
    }

    pub(crate) fn record_instantiation(
        &mut self,
        at: BodyLocation,
        segment: Option<&Name>,
        def: GenericDefId,
        args: Substitution,
    ) {
        if self.result.implicit.is_none() || args.is_empty(Ir) {
            return;
        }
        let open = (0..args.len(Ir)).filter(|it| self.has_variables(*args.at(Ir, *it))).collect();
        let instantiation = Instantiation { at, segment: segment.cloned(), def, args, open };
        self.record_implicit(|it| it.instantiations.push(instantiation));
    }

    /// Notes a goal that the body must prove. Fallback looks for the defaults of impls in its proof.
    pub(crate) fn note_goal(&mut self, goal: TraitRef, at: BodyLocation) {
        self.fallbacks.note_goal(goal, at);
        if self.result.implicit.is_some()
            && goal.substitution.iter(Ir).any(|it| self.has_variables(*it))
        {
            self.record_implicit(|it| it.open_goals.push(goal));
        }
    }

    pub(crate) fn open_holes(&self) -> OpenHoles {
        let Some(implicit) = &self.result.implicit else { return OpenHoles(Vec::new()) };
        let literals = implicit.literals.iter();
        let literals = literals.map(|it| (Hole::Literal(*it), term::arg(self.result.exprs[it])));
        let args = implicit.instantiations.iter().enumerate().flat_map(|(instantiation, it)| {
            let hole = move |&index| (Hole::Arg { instantiation, index }, *it.args.at(Ir, index));
            it.open.iter().map(hole)
        });
        let holes = literals.chain(args).map(|(hole, ty)| (hole, self.resolve(ty)));
        OpenHoles(holes.filter(|(_, it)| term::has(it, TypeFlags::VARIABLES)).collect())
    }

    /// Records that `default` has decided `variable`. `before` is from before it did.
    pub(crate) fn record_defaulted(
        &mut self,
        default: ParamDefault,
        variable: Ty,
        before: &OpenHoles,
    ) {
        let variable = term::arg(variable);
        let mut defaulted = Defaulted { default, exact: Vec::new(), containing: Vec::new() };
        for &(hole, ty) in &before.0 {
            if ty == variable {
                defaulted.exact.push(hole);
            } else if variables_in(ty).contains(&variable) {
                defaulted.containing.push(hole);
            }
        }
        self.record_implicit(|it| it.defaulted.push(defaulted));
    }

    /// Replaces each variable in `implicit` by its value.
    pub(crate) fn resolve_implicit(&self, implicit: &mut Implicit) {
        let resolve = |ty: &mut Ty| *ty = term::forget_variables(self.resolve(*ty));
        implicit.defaulted.iter_mut().map(|it| &mut it.default.ty).for_each(resolve);
        implicit.object_defaults.iter_mut().map(|(.., it)| it).for_each(resolve);
        let instantiations = implicit.instantiations.iter_mut().map(|it| &mut it.args);
        let goals = implicit.open_goals.iter_mut().map(|it| &mut it.substitution);
        for args in instantiations.chain(goals) {
            *args = term::forget_variables(self.resolve(*args));
        }
        for constant in &mut implicit.constants {
            constant.value = term::forget_variables(self.resolve(constant.value));
        }
    }
}
