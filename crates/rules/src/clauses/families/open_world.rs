//! Impls that other crates may add. Only the overlap check sees them.

use chalk_ir::TyVariableKind;
use hir_def::TraitId;
use sinopia_ir::{
    BuiltinTrait, DefId, Goal, Impl, Ir, Owner, TraitData, TraitRef, Ty, TyKind, TypingMode,
};

use crate::clauses::assembly::Assembly;
use crate::logic::builder::{VariableScope, clause};
use crate::logic::{Rule, goals};

impl Assembly<'_, '_> {
    /// `ty` without the references and upstream `#[fundamental]` types around it, which the orphan
    /// rule looks through.
    fn peel_fundamental(&mut self, ty: Ty) -> Ty {
        match ty.kind(Ir) {
            TyKind::Ref(_, _, to) => self.peel_fundamental(*to),
            TyKind::Adt(id, args) => {
                let data = self.facts.adt_data(id.0);
                let inner = args
                    .type_parameters(Ir)
                    .next()
                    .filter(|_| data.is_fundamental && data.krate != self.facts.krate());
                inner.map_or(ty, |it| self.peel_fundamental(it))
            }
            _ => ty,
        }
    }

    /// Whether `ty` could be a type of a downstream crate: a variable, perhaps inside fundamental
    /// types.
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
        let home = match self.peel_fundamental(ty).kind(Ir) {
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
    pub(crate) fn is_unknowable(&mut self, data: &TraitData, goal: TraitRef) -> bool {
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

    /// Unknowable-Impl: a goal that another crate could make true is undecided, unless one of its
    /// supertraits is known to fail.
    ///
    /// ```text
    /// Vec<u8>: Ord :- Vec<u8>: Eq, Undecidable.
    /// ```
    pub(crate) fn assemble_unknowable_impl(&mut self, id: TraitId, goal: TraitRef) {
        let args = goal.substitution.as_slice(Ir);
        let supertraits = self
            .facts
            .supertrait_bounds(id)
            .iter()
            .map(|it| goals::holds(&it.clause.instantiate(args)));
        self.add(
            Rule::UnknowableImpl
                .clause(|_| clause(goal).when_all(supertraits).when(goals::undecidable())),
        );
    }

    /// Reserved-Impl: where a reservation impl applies, the overlap check may assume neither that
    /// the trait is implemented nor that it is not.
    pub(crate) fn assemble_reserved_impl(&mut self, id: Impl, goal: TraitRef) {
        if let Some(covers) = self
            .impl_applies_goal(id, goal)
            .filter(|_| self.mode.typing_mode == TypingMode::Coherence)
        {
            self.add(Rule::ReservedImpl.clause_for(Owner::Impl(id), |_| {
                clause(goal).when(covers).when(goals::undecidable())
            }));
        }
    }

    /// The goal that an impl applies to `goal`.
    fn impl_applies_goal(&mut self, id: Impl, goal: TraitRef) -> Option<Goal> {
        let (data, generics) = (self.facts.impl_data(id)?, self.facts.impl_generics(id));
        Some(goals::some_instance_applies(
            &mut VariableScope::default(),
            id,
            data,
            generics,
            goal.substitution,
        ))
    }
}
