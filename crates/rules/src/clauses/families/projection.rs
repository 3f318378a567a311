//! The values of associated types.

use chalk_ir::TyVariableKind;
use hir_def::TypeAliasId;
use sinopia_engine::MaybeCause;
use sinopia_engine::terms::TypeFlags;
use sinopia_ir::{AssocKind, ImplData, Ir, Owner, ProjectionTy, TyKind, TypingMode, term};
use sinopia_lower::{generics, impl_data, predicates};
use sinopia_source::Db;

use super::consts::evaluates;
use crate::clauses::assembly::{Assembly, AssemblyResult};
use crate::clauses::definition::{Definition, is_opaque_until_revealed};
use crate::clauses::instance::RuleInstance;
use crate::logic::builder::clause;
use crate::logic::{Clause, Rule, goals};

fn is_opaque_type(definition: Definition<'_>) -> bool {
    definition.assoc_item.kind() == AssocKind::Type
        && is_opaque_until_revealed(definition.owner, definition.assoc_item)
}

/// Normalize-From-Definition: an associated type has the value in the definition that is in force.
/// A final definition needs no `Revealed`. A value that mentions a trait's const needs `Evaluates`.
///
/// ```text
/// impl<T> Tr for T { default type A = u8; }
///
/// Normalize(<T as Tr>::A -> u8) :- Supplies(I<T>, Tr::A, T), Revealed(I::A, T).
/// ```
pub(crate) fn normalize_from_definition(db: &dyn Db, definition: Definition<'_>) -> Option<Clause> {
    (definition.assoc_item.kind() == AssocKind::Type).then(|| {
        definition.clause(db, Rule::NormalizeFromDefinition, |variables, params| {
            let own = variables.fresh_for_params(definition.own_params(db));
            let (projection, value) =
                definition.projection_and_value(db, params, own).expect("the member is a type");
            let args: Vec<_> = params.iter(Ir).chain(own.iter(Ir)).copied().collect();
            let where_clauses = predicates(db, definition.assoc_item.id.into())
                .iter()
                .filter(|_| definition.has_matching_params(db));
            let evaluated = term::has(&value, TypeFlags::STRUCTURED_CONSTS)
                .then(|| variables.fresh(term::TYPE, "U"));
            clause(goals::normalize(
                projection,
                evaluated.map_or(value, |it| *it.assert_ty_ref(Ir)),
            ))
            .when(definition.supplies(db, params))
            .when_all(is_opaque_type(definition).then(|| definition.revealed(db, params)))
            .when_all(evaluated.map(|it| evaluates(value, it, &[])))
            .when_all(where_clauses.map(|bound| goals::holds(&bound.clause.instantiate(&args))))
        })
    })
}

/// Normalize-Opaque: a `default type` that is not revealed equals nothing but itself.
///
/// In the overlap check it could be any type. As in rustc, that is so wherever its impl is complete
/// and applies, even if the definition is overridden.
///
/// ```text
/// Normalize(<T as Tr>::A -> <T as Tr>::A) :- Supplies(I<T>, Tr::A, T), not { Revealed(I::A, T) }.
/// ```
pub(crate) fn normalize_opaque(
    db: &dyn Db,
    definition: Definition<'_>,
    in_open_world: bool,
) -> Option<Clause> {
    is_opaque_type(definition).then(|| {
        definition.clause(db, Rule::NormalizeOpaque, |variables, params| {
            let own = variables.fresh_for_params(definition.own_params(db));
            let (projection, _) =
                definition.projection_and_value(db, params, own).expect("the member is a type");
            match definition.owner {
                Owner::Impl(id) if in_open_world => {
                    let is_complete = impl_data(db, id).as_ref().is_some_and(ImplData::is_complete);
                    let any = *variables.fresh(term::TYPE, "U").assert_ty_ref(Ir);
                    clause(goals::normalize(projection, any))
                        .when(if is_complete {
                            goals::applies(id, params)
                        } else {
                            definition.supplies(db, params)
                        })
                        .unless_any((!is_complete).then(|| definition.revealed(db, params)))
                        .when(goals::undecidable())
                }
                _ => clause(goals::normalize(projection, term::rigid(projection)))
                    .when(definition.supplies(db, params))
                    .unless(definition.revealed(db, params)),
            }
        })
    })
}

/// Why no impl gives a value to a projection whose trait holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum NoValueCause {
    /// An impl leaves the type out, which is reported at that impl, or a bound could not be
    /// resolved.
    Unknown,
    /// Every impl defines the type, so normalizing it must have led back to itself. The projection
    /// stays rigid, because an unknown type would hide that error.
    Cycle,
}

/// Normalize-Unknown: if the trait holds and no other rule gives a value, type checking goes on
/// with the unknown type.
///
/// ```text
/// Normalize(<T as Tr>::A -> {unknown}) :- T: Tr.
/// ```
pub(crate) fn normalize_unknown(
    db: &dyn Db,
    item: TypeAliasId,
    cause: NoValueCause,
) -> Option<Clause> {
    let Owner::Trait(trait_id) = Owner::of(db, item.into())? else { return None };
    let generics = generics(db, item.into());
    Some(Rule::NormalizeUnknown.clause(|variables| {
        let params = variables.fresh_for_params(&generics.params);
        let projection = term::projection(item, params);
        let value = match cause {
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
        // Normalize-Unknown: a projection of the unknown type is unknown.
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
            // An answer from a hypothesis would hide the impls for all values of the variables, and
            // not only for those that it matches.
            return Err(MaybeCause::FLOUNDERED);
        }
        self.next_tier();
        let impls = self.matching_impls(item.into(), args).map(|(_, it)| it).unwrap_or_default();
        // As in rustc, if only one impl matches and its type is `default`, type checking makes the
        // projection opaque without proving that the impl applies. The well-formedness check proves
        // that, and its proof may need this very projection.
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
            let cause = if is_cycle { NoValueCause::Cycle } else { NoValueCause::Unknown };
            self.add_instance(RuleInstance::NormalizeUnknown(item, cause));
        }
        Ok(())
    }
}
