//! Auto traits.

use hir_def::{AdtId, TraitId};
use sinopia_engine::terms::decompose;
use sinopia_ir::{
    AdtData, AdtKind, ClosureArgs, GenericArg, Generics, Ir, Owner, Ty, TyKind, term,
};

use crate::clauses::assembly::Assembly;
use crate::logic::builder::clause;
use crate::logic::{Clause, Rule, goals};

/// Auto-From-Components: a type implements an auto trait if all the types that it contains do. The
/// rule does not apply if any impl, even a negative one, is for the same type constructor. It is
/// coinductive.
///
/// ```text
/// struct Pair<T>(T, u8);        Pair<T>: Send :- T: Send, u8: Send.
/// ```
pub(crate) fn auto_from_components(
    id: TraitId,
    adt: AdtId,
    generics: &Generics,
    data: &AdtData,
) -> Clause {
    Rule::AutoFromComponents.clause_for(Owner::Trait(id), |variables| {
        let params = variables.fresh_for_params(&generics.params);
        let parts = constituent_types(data, params.as_slice(Ir))
            .into_iter()
            .map(|it| goals::implements(it, id));
        clause(goals::implements(term::adt(adt, params), id)).when_all(parts)
    })
}

fn constituent_types(data: &AdtData, args: &[GenericArg]) -> Vec<Ty> {
    match data.kind {
        AdtKind::Phantom => args.iter().filter_map(|it| it.ty(Ir)).copied().collect(),
        _ => itertools::Itertools::unique(data.fields.iter().map(|it| it.instantiate(args)))
            .collect(),
    }
}

impl Assembly<'_, '_> {
    pub(crate) fn assemble_auto_trait(&mut self, id: TraitId, ty: Ty) {
        let goal = goals::implements(ty, id);
        // An auto trait with parameters is an error, and has no rule.
        if self.facts.generics(id.into()).params.len() != 1 || self.has_impl_for_constructor(id, ty)
        {
            return;
        }
        let parts = match ty.kind(Ir) {
            TyKind::Adt(adt, args) => {
                constituent_types(self.facts.adt_data(adt.0), args.as_slice(Ir))
            }
            TyKind::Tuple(_, fields) => fields.type_parameters(Ir).collect(),
            TyKind::Array(inner, _)
            | TyKind::Slice(inner)
            | TyKind::Raw(_, inner)
            | TyKind::Ref(_, _, inner) => vec![*inner],
            TyKind::Closure(_, args) => vec![ClosureArgs::of(args).tupled_upvars],
            TyKind::Scalar(_)
            | TyKind::Str
            | TyKind::Never
            | TyKind::FnDef(..)
            | TyKind::Function(_)
            | TyKind::InferenceVar(..) => Vec::new(),
            // What these contain is only known after their body has been inferred.
            TyKind::OpaqueType(..) | TyKind::Coroutine(..) => vec![term::unknown()],
            _ => return,
        };
        let conditions = parts.into_iter().map(|it| goals::implements(it, id));
        self.add(
            Rule::AutoFromComponents
                .clause_for(Owner::Trait(id), |_| clause(goal).when_all(conditions)),
        );
    }

    fn has_impl_for_constructor(&mut self, id: TraitId, ty: Ty) -> bool {
        let Some((_, args)) = decompose(Ir, ty.kind(Ir)) else { return false };
        let blank = |it: &GenericArg| match it.data(Ir) {
            sinopia_ir::GenericArgData::Ty(_) => term::arg(term::unknown()),
            sinopia_ir::GenericArgData::Const(_) => term::arg(term::unknown_const()),
            sinopia_ir::GenericArgData::Lifetime(_) => *it,
        };
        let unknown = term::unknown();
        let constructor = match *ty.kind(Ir) {
            TyKind::Adt(adt, _) => term::adt(adt.0, term::list(args.iter().map(blank))),
            TyKind::Tuple(count, _) => term::tuple(std::iter::repeat_n(unknown, count)),
            TyKind::Array(..) => TyKind::Array(unknown, term::unknown_const()).intern(Ir),
            TyKind::Slice(_) => TyKind::Slice(unknown).intern(Ir),
            TyKind::Raw(mutability, _) => TyKind::Raw(mutability, unknown).intern(Ir),
            TyKind::Ref(mutability, lifetime, _) => {
                TyKind::Ref(mutability, lifetime, unknown).intern(Ir)
            }
            _ => ty,
        };
        let impls = self.facts.impls_matching(id, &[term::arg(constructor)]);
        // An impl whose type could not be resolved is assumed to be for some other type.
        impls.iter().any(|entry| {
            self.facts.impl_data(entry.id).is_some_and(|data| {
                data.trait_ref.instantiate_identity().self_type_parameter(Ir) != term::unknown()
            })
        })
    }
}
