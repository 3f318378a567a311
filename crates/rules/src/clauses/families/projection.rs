//! The values of associated types.

use chalk_ir::TyVariableKind;
use hir_def::TypeAliasId;
use sinopia_engine::MaybeCause;
use sinopia_engine::terms::TypeFlags;
use sinopia_ir::{AssocKind, ImplData, Ir, Owner, ProjectionTy, TyKind, TypingMode, term};
use sinopia_lower::{generics, impl_data, predicates};
use sinopia_source::Db;

use crate::clauses::assembly::{Assembly, AssemblyResult};
use crate::clauses::definition::Definition;
use crate::clauses::instance::RuleInstance;
use crate::logic::builder::clause;
use crate::logic::{Clause, Rule, goals};

/// Whether the value is hidden unless something reveals it. A trait's default is only ever in force
/// for an impl that inherits it, which makes it final.
fn may_be_opaque(it: Definition<'_>) -> bool {
    it.assoc_item.kind() == AssocKind::Type && it.is_default() && matches!(it.owner, Owner::Impl(_))
}

/// Normalize-From-Definition: an associated type is what its supplier says. A final one needs no
/// `Revealed`.
///
/// ```text
/// impl<T> Tr for T { default type A = u8; }
///
/// Normalize(<T as Tr>::A -> u8) :- Supplies(I<T>, Tr::A, T), Revealed(I::A, T).
/// ```
pub(crate) fn normalize_from_definition(db: &dyn Db, it: Definition<'_>) -> Option<Clause> {
    (it.assoc_item.kind() == AssocKind::Type).then(|| {
        it.clause(db, Rule::NormalizeFromDefinition, |variables, params| {
            let own = variables.fresh_for_params(it.own_params(db));
            let (projection, value) =
                it.projection_and_value(db, params, own).expect("the member is a type");
            let args: Vec<_> = params.iter(Ir).chain(own.iter(Ir)).copied().collect();
            let where_clauses = predicates(db, it.assoc_item.id.into())
                .iter()
                .filter(|_| it.has_matching_params(db));
            clause(goals::normalize(projection, value))
                .when(it.supplies(db, params))
                .when_all(
                    may_be_opaque(it)
                        .then(|| goals::revealed(it.assoc_item.id, it.trait_args(db, params))),
                )
                .when_all(where_clauses.map(|bound| goals::holds(&bound.clause.subst(&args))))
        })
    })
}

/// Normalize-Opaque: a `default type` that nothing reveals is a type of its own. For coherence it
/// could be any type, and as in rustc that is so wherever a complete impl applies, overridden or not.
///
/// ```text
/// Normalize(<T as Tr>::A -> <T as Tr>::A) :- Supplies(I<T>, Tr::A, T), not { Revealed(I::A, T) }.
/// ```
pub(crate) fn normalize_opaque(
    db: &dyn Db,
    it: Definition<'_>,
    in_open_world: bool,
) -> Option<Clause> {
    may_be_opaque(it).then(|| {
        it.clause(db, Rule::NormalizeOpaque, |variables, params| {
            let own = variables.fresh_for_params(it.own_params(db));
            let (projection, _) =
                it.projection_and_value(db, params, own).expect("the member is a type");
            match it.owner {
                Owner::Impl(id) if in_open_world => {
                    let is_complete = impl_data(db, id).as_ref().is_some_and(ImplData::is_complete);
                    let any = *variables.fresh(term::TYPE, "U").assert_ty_ref(Ir);
                    clause(goals::normalize(projection, any))
                        .when(if is_complete {
                            goals::applies(id, params)
                        } else {
                            it.supplies(db, params)
                        })
                        .unless_any(
                            (!is_complete).then(|| {
                                goals::revealed(it.assoc_item.id, it.trait_args(db, params))
                            }),
                        )
                        .when(goals::undecidable())
                }
                _ => clause(goals::normalize(projection, term::rigid(projection)))
                    .when(it.supplies(db, params))
                    .unless(goals::revealed(it.assoc_item.id, it.trait_args(db, params))),
            }
        })
    })
}

/// Why no impl gives a value to a projection whose trait holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum NoValueCause {
    /// An impl leaves the type out, and has its own error for that. Or a bound is unknown.
    Unknown,
    /// Every impl defines the type, so the projection lies on a cycle. An unknown type would hide it.
    Cycle,
}

/// Normalize-Unknown: the type checker's last resort.
///
/// ```text
/// Normalize(<T as Tr>::A -> {unknown}) :- T: Tr.
/// ```
pub(crate) fn normalize_unknown(
    db: &dyn Db,
    item: TypeAliasId,
    absence: NoValueCause,
) -> Option<Clause> {
    let Owner::Trait(trait_id) = Owner::of(db, item.into())? else { return None };
    let generics = generics(db, item.into());
    Some(Rule::NormalizeUnknown.clause(|variables| {
        let params = variables.fresh_for_params(&generics.params);
        let projection = term::projection(item, params);
        let value = match absence {
            NoValueCause::Unknown => term::unknown(),
            NoValueCause::Cycle => term::rigid(projection),
        };
        let args = term::list(&params.as_slice(Ir)[..generics.parent_count]);
        clause(goals::normalize(projection, value)).when(term::trait_ref(trait_id, args))
    }))
}

impl Assembly<'_, '_> {
    pub(crate) fn assemble_normalize(&mut self, goal: ProjectionTy) -> AssemblyResult {
        let item = term::type_alias_of(goal.associated_ty_id);
        let Some(Owner::Trait(trait_id)) = self.facts.owner(item.into()) else {
            return Err(MaybeCause::UNKNOWN);
        };
        let data = self.facts.trait_data(trait_id);
        let args = &goal.substitution.as_slice(Ir)[..self.facts.generics(item.into()).parent_count];
        let trait_ref = term::trait_ref(trait_id, term::list(args));
        let self_ty = trait_ref.self_type_parameter(Ir);
        // Normalize-Unknown: where the program is broken or not fully known, so is the type.
        let unknown = || clause(goals::normalize(goal, term::unknown()));
        let enumerates =
            self.mode.typing_mode == TypingMode::Query && term::has(&goal, TypeFlags::VARIABLES);
        match self_ty.kind(Ir) {
            TyKind::Error => {
                self.add(Rule::NormalizeUnknown.clause(|_| unknown()));
                return Ok(());
            }
            TyKind::InferenceVar(_, TyVariableKind::General)
                if !enumerates || data.builtin.is_some() =>
            {
                return Err(MaybeCause::FLOUNDERED);
            }
            _ if self.is_unknowable(data, trait_ref) => return Err(MaybeCause::UNDECIDABLE),
            _ => {}
        }
        self.assemble_projection_hypotheses(trait_id, goal)?;
        if enumerates && !self.candidates.is_empty() {
            // One tier hides the next for the goal as a whole, not for each of its instances.
            return Err(MaybeCause::FLOUNDERED);
        }
        self.next_tier();
        let impls = self.matching_impls(item.into(), args).map(|(_, it)| it).unwrap_or_default();
        // As in rustc, typing takes the `default type` of a lone impl as opaque without proving that
        // the impl applies. That is for well-formedness to ask, and may depend on this very type.
        if let [only] = impls[..]
            && self.mode.typing_mode == TypingMode::Typing
            && let opaque = RuleInstance::Opaque(Owner::Impl(only), item.into())
            && self.facts.clause(opaque, self.tier).is_some()
            && !term::has(&term::erase_lifetimes(goal), TypeFlags::VARIABLES)
            && self.facts.impl_data(only).is_some_and(ImplData::is_complete)
        {
            self.add(
                Rule::NormalizeOpaque.clause(|_| clause(goals::normalize(goal, term::rigid(goal)))),
            );
            return Ok(());
        }
        let mut all_define_it = data.builtin.is_none();
        for owner in impls.into_iter().map(Owner::Impl).chain([Owner::Trait(trait_id)]) {
            let before = self.candidates.len();
            self.add_instance(RuleInstance::Normalize(owner, item.into()));
            let defines_it = self.candidates.len() > before;
            if matches!(owner, Owner::Trait(_)) {
                break;
            }
            all_define_it &= defines_it;
            self.add_instance(match self.mode.typing_mode {
                TypingMode::Coherence => RuleInstance::CoherenceOpaque(owner, item.into()),
                _ => RuleInstance::Opaque(owner, item.into()),
            });
        }
        if let Some(builtin) = data.builtin {
            self.assemble_builtin_projection(builtin, goal)?;
        }
        self.next_tier();
        self.assemble_global_projection_hypotheses(trait_id, goal);
        self.next_tier();
        if self.mode.typing_mode == TypingMode::Typing || self.has_unknown_bound(self_ty) {
            let is_cycle = all_define_it && !self.has_unknown_bound(self_ty);
            let absence = if is_cycle { NoValueCause::Cycle } else { NoValueCause::Unknown };
            self.add_instance(RuleInstance::NormalizeUnknown(item, absence));
        }
        Ok(())
    }
}
