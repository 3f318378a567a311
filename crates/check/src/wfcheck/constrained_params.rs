//! Which generic parameters an item constrains, and the error for an impl's others: E0207.

use hir_def::signatures::ImplSignature;
use hir_def::{AssocItemId, GenericDefId, ImplId};
use sinopia_engine::terms::TypeFlags;
use sinopia_ir::print::param_name;
use sinopia_ir::{AliasTy, Impl, Owner, ParamOrigin, WhereClause, term};
use sinopia_lower::{alias_ty, assoc_items, generics, impl_data, impl_self_ty, predicates};
use sinopia_source::Db;

use crate::checker::Checker;
use crate::diagnostic::{Diagnostic, Site};

/// The indices of the parameters of `def` that are determined once those in `known` are. A where
/// clause `T: Trait<Name = U>` determines `U` if `T` is determined.
pub(super) fn constrained_params(
    db: &dyn Db,
    def: GenericDefId,
    mut known: Vec<usize>,
) -> Vec<usize> {
    let own_trait_args = match def {
        GenericDefId::ImplId(id) => impl_data(db, Impl::Written(id))
            .as_ref()
            .map(|it| it.trait_ref.instantiate_identity().substitution),
        _ => None,
    };
    let is_own = |projection: &sinopia_ir::ProjectionTy| {
        own_trait_args == Some(projection.substitution)
            && matches!(def, GenericDefId::ImplId(id) if Owner::of(db, term::type_alias_of(projection.associated_ty_id).into())
                == impl_data(db, Impl::Written(id)).as_ref().map(|it| Owner::Trait(it.trait_id)))
    };
    loop {
        let before = known.len();
        for bound in predicates(db, def) {
            let fixed = match *bound.clause.instantiate_identity().skip_binders() {
                WhereClause::AliasEq(sinopia_ir::AliasEq {
                    alias: AliasTy::Projection(projection),
                    ty,
                }) if !is_own(&projection)
                    && term::params_in(projection).iter().all(|it| known.contains(it)) =>
                {
                    term::constrained_params(ty)
                }
                // A bound on an unresolved trait may have had any equality, and so may determine
                // any parameter.
                WhereClause::Implemented(trait_ref) if term::trait_of(&trait_ref).is_none() => {
                    (0..generics(db, def).params.len()).collect()
                }
                _ => continue,
            };
            let new: Vec<_> = fixed.into_iter().filter(|it| !known.contains(it)).collect();
            known.extend(new);
        }
        if known.len() == before {
            return known;
        }
    }
}

impl Checker<'_> {
    pub(super) fn check_unconstrained_params(&mut self, id: ImplId) {
        let db = self.db;
        let header_args = match (impl_data(db, Impl::Written(id)), impl_self_ty(db, id)) {
            (Some(data), _) => data.trait_ref.instantiate_identity().substitution,
            (None, Some(ty)) if ImplSignature::of(db, id).target_trait.is_none() => {
                term::list([*ty.instantiate_identity()])
            }
            _ => return,
        };
        if term::has(&header_args, TypeFlags::ERRORS) || !self.diagnostics.is_empty() {
            return;
        }
        let constrained = constrained_params(db, self.def, term::constrained_params(header_args));
        // An unconstrained lifetime is an error only if the value of an associated type mentions
        // it.
        let in_types =
            assoc_items(db, Owner::Impl(Impl::Written(id))).list.iter().flat_map(|item| match item
                .id
            {
                AssocItemId::TypeAliasId(id) => alias_ty(db, id)
                    .iter()
                    .flat_map(|it| term::params_in(*it.instantiate_identity()))
                    .collect(),
                _ => Vec::new(),
            });
        let in_types: Vec<_> = in_types.collect();
        for (n, param) in generics(db, self.def).params.iter().enumerate() {
            if let ParamOrigin::Declared(site) = param.origin
                && !constrained.contains(&n)
                && (!param.is_lifetime() || in_types.contains(&n))
            {
                let message = format!(
                    "the parameter `{}` is not constrained by the impl's trait, self type or predicates",
                    param_name(param)
                );
                self.report(
                    Diagnostic::error("E0207", Site::Param(site), message)
                        .label("unconstrained parameter"),
                );
            }
        }
    }
}
