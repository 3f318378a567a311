//! Impls that other crates may add. Only the overlap check sees them.

use chalk_ir::TyVariableKind;
use hir_def::TraitId;
use sinopia_ir::{
    BuiltinTrait, DefId, Goal, Impl, Ir, Owner, TraitData, TraitRef, Ty, TyKind, TypingMode,
};

use super::Selection;
use crate::builder::{Variables, clause};
use crate::{Rule, goals};

impl Selection<'_, '_> {
    /// `ty` without the fundamental types around it, which an impl sees through.
    fn uncovered(&mut self, ty: Ty) -> Ty {
        match ty.kind(Ir) {
            TyKind::Ref(_, _, to) => self.uncovered(*to),
            TyKind::Adt(id, args) => {
                let data = self.facts.adt_data(id.0);
                let inner = args
                    .type_parameters(Ir)
                    .next()
                    .filter(|_| data.is_fundamental && data.krate != self.facts.krate());
                inner.map_or(ty, |it| self.uncovered(it))
            }
            _ => ty,
        }
    }

    /// `ty` with every fundamental type around it taken off, as a downstream crate sees it.
    fn may_be_downstream(&mut self, ty: Ty) -> bool {
        match ty.kind(Ir) {
            TyKind::InferenceVar(_, kind) => *kind == TyVariableKind::General,
            TyKind::Ref(_, _, to) => self.may_be_downstream(*to),
            TyKind::Adt(id, args) if self.facts.adt_data(id.0).is_fundamental => {
                args.type_parameters(Ir).any(|it| self.may_be_downstream(it))
            }
            _ => false,
        }
    }

    fn is_local(&mut self, ty: Ty) -> bool {
        let home = match self.uncovered(ty).kind(Ir) {
            TyKind::Adt(id, _) => self.facts.adt_data(id.0).krate,
            TyKind::Dyn(object) => match object
                .bounds
                .skip_binders()
                .iter(Ir)
                .find_map(|it| it.trait_id())
                .map(|it| it.0)
            {
                Some(DefId::Trait(id)) if !self.facts.trait_data(id).is_auto => {
                    self.facts.trait_data(id).krate
                }
                _ => return false,
            },
            TyKind::Foreign(_) | TyKind::Error => return true,
            _ => return false,
        };
        home == self.facts.krate()
    }

    /// Whether a downstream crate could implement `goal`, or an upstream one in a later release.
    pub(super) fn is_unknowable(&mut self, data: &TraitData, goal: TraitRef) -> bool {
        use BuiltinTrait::*;
        let takes_no_impls = matches!(
            data.builtin,
            Some(
                Sized
                    | MetaSized
                    | PointeeSized
                    | Destruct
                    | Tuple
                    | FnPtr
                    | Unsize
                    | Pointee
                    | DiscriminantKind
            )
        );
        if self.mode.typing_mode != TypingMode::Coherence || takes_no_impls || data.is_alias {
            return false;
        }
        let types = || goal.substitution.type_parameters(Ir);
        types().any(|it| self.may_be_downstream(it))
            || !(data.krate == self.facts.krate()
                || data.is_fundamental
                || types().any(|it| self.is_local(it)))
    }

    /// Unknowable-Impl: such a goal cannot be decided, unless one of its supertraits rules it out.
    ///
    /// ```text
    /// Vec<u8>: Ord :- Vec<u8>: Eq, Undecidable.
    /// ```
    pub(super) fn unknowable_impl(&mut self, id: TraitId, goal: TraitRef) {
        let args = goal.substitution.as_slice(Ir);
        let supertraits =
            self.facts.supertrait_bounds(id).iter().map(|it| goals::holds(&it.clause.subst(args)));
        self.add(
            Rule::UnknowableImpl
                .clause(|_| clause(goal).when_all(supertraits).when(goals::undecidable())),
        );
    }

    /// Reserved-Impl: no overlap check may rely on a reserved impl being absent.
    pub(super) fn reserved_impl(&mut self, id: Impl, goal: TraitRef) {
        if let Some(covers) =
            self.covers(id, goal).filter(|_| self.mode.typing_mode == TypingMode::Coherence)
        {
            self.add(
                Rule::ReservedImpl
                    .of(Owner::Impl(id), |_| clause(goal).when(covers).when(goals::undecidable())),
            );
        }
    }

    /// The goal that an impl applies to `goal`.
    fn covers(&mut self, id: Impl, goal: TraitRef) -> Option<Goal> {
        let (data, generics) = (self.facts.impl_data(id)?, self.facts.impl_generics(id));
        Some(super::impls::applies_to(
            &mut Variables::default(),
            id,
            data,
            generics,
            goal.substitution,
        ))
    }
}
