//! The checks of impls and of their items.

mod builtin;
mod coercion;
mod compare;
pub(crate) mod inherent;
mod orphans;
pub(crate) mod overlap;
mod shape;

use hir_def::signatures::{ImplFlags, ImplSignature, TraitFlags, TraitSignature};
use hir_def::{AssocItemId, GenericDefId, ImplId};
use itertools::Itertools;
use sinopia_engine::terms::TypeFlags;
use sinopia_ir::print::{param_name, trait_name};
use sinopia_ir::{
    AliasTy, Impl, ImplData, Ir, Owner, ParamOrigin, Polarity, TyKind, WhereClause, term,
};
use sinopia_lower::{
    NoElision, alias_ty, assoc_items, generics, impl_data, impl_self_ty, predicates, supertraits,
    trait_data,
};
use sinopia_rules::{elaborate, param_env_with};
use sinopia_source::Db;

pub(crate) use self::compare::check_member;
use crate::checker::Checker;
use crate::items::outlives::is_outlives;
use crate::items::well_formed::required_by;
use crate::{Diagnostic, Site, specialization};

pub(crate) fn check(checker: &mut Checker<'_>, id: ImplId) {
    let signature = ImplSignature::of(checker.db, id);
    let before = checker.found.len();
    checker.well_formed(|it| {
        it.without_elision(NoElision::Header, |it| {
            let self_ty = it.ty(signature.self_ty);
            signature.target_trait.and_then(|header| it.impl_header(self_ty, header.path))
        })
    });
    let after = checker.found.len();
    let is_well_formed = after == before;
    checker.unconstrained_params(id);
    let Some(data) = impl_data(checker.db, Impl::Written(id)) else {
        if signature.target_trait.is_none() {
            checker.inherent_impl(id);
        }
        return;
    };
    // As in rustc, the headers of a trait's impls need not be well-formed until they are coherent.
    if !is_well_formed
        && !term::has(data.trait_ref.identity(), TypeFlags::ERRORS)
        && !overlap::check(checker.db, checker.krate, data.trait_id).is_empty()
    {
        checker.found.drain(before..after);
    }
    checker.qualifiers(signature.flags, data);
    let orphan = orphans::orphan_error(checker.db, id);
    checker.found.extend(orphan.cloned());
    let is_coherent = orphan.is_none();
    let before = checker.found.len();
    checker.builtin_trait(Impl::Written(id), data, is_coherent);
    if is_well_formed && is_coherent && checker.found.len() == before {
        checker.trait_requirements(
            Impl::Written(id),
            data,
            Site::Type(checker.def.into(), signature.self_ty),
        );
    }
    if is_coherent {
        specialization::check_impl(checker, Impl::Written(id), data);
    }
}

/// A derive must find the supertraits of its trait implemented, and `Copy` every field `Copy`.
#[salsa::tracked(returns(deref))]
pub(crate) fn check_derived(db: &dyn Db, id: Impl) -> Vec<Diagnostic> {
    let Some(data) = impl_data(db, id)
        .as_ref()
        .filter(|it| !term::has(it.trait_ref.identity(), TypeFlags::ERRORS))
    else {
        return Vec::new();
    };
    let mut checker = Checker::new(db, id.generic_def(db));
    checker.environment = param_env_with(db, checker.def, data.where_clauses.identity().clone());
    checker.builtin_trait(id, data, true);
    if checker.found.is_empty() {
        checker.trait_requirements(id, data, Site::Impl(id));
    }
    checker.derived_fields(id, data);
    checker.found
}

/// The parameters of `def` that are fixed once those in `known` are: an equality among its where
/// clauses fixes its right-hand side.
pub(crate) fn constrained_params(
    db: &dyn Db,
    def: GenericDefId,
    mut known: Vec<usize>,
) -> Vec<usize> {
    let own_header = match def {
        GenericDefId::ImplId(id) => {
            impl_data(db, Impl::Written(id)).as_ref().map(|it| it.trait_ref.identity().substitution)
        }
        _ => None,
    };
    let is_own = |it: &sinopia_ir::ProjectionTy| {
        own_header == Some(it.substitution)
            && matches!(def, GenericDefId::ImplId(id) if Owner::of(db, term::type_alias_of(it.associated_ty_id).into())
                == impl_data(db, Impl::Written(id)).as_ref().map(|it| Owner::Trait(it.trait_id)))
    };
    loop {
        let before = known.len();
        for bound in predicates(db, def) {
            let fixed = match *bound.clause.identity().skip_binders() {
                WhereClause::AliasEq(sinopia_ir::AliasEq {
                    alias: AliasTy::Projection(it),
                    ty,
                }) if !is_own(&it) && term::params_in(it).iter().all(|it| known.contains(it)) => {
                    term::constrained_params(ty)
                }
                // An unknown trait may have had any equality.
                WhereClause::Implemented(it) if term::trait_of(&it).is_none() => {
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
    fn unconstrained_params(&mut self, id: ImplId) {
        let db = self.db;
        let header = match (impl_data(db, Impl::Written(id)), impl_self_ty(db, id)) {
            (Some(data), _) => data.trait_ref.identity().substitution,
            (None, Some(ty)) if ImplSignature::of(db, id).target_trait.is_none() => {
                term::list([*ty.identity()])
            }
            _ => return,
        };
        if term::has(&header, TypeFlags::ERRORS) || !self.found.is_empty() {
            return;
        }
        let constrained = constrained_params(db, self.def, term::constrained_params(header));
        // A lifetime only matters if an associated type would be ambiguous for it.
        let in_types = assoc_items(db, Owner::Impl(Impl::Written(id))).list.iter().flat_map(|it| {
            match it.id {
                AssocItemId::TypeAliasId(id) => {
                    alias_ty(db, id).iter().flat_map(|it| term::params_in(*it.identity())).collect()
                }
                _ => Vec::new(),
            }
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

    /// `unsafe`, `default` and `!`.
    fn qualifiers(&mut self, flags: ImplFlags, data: &ImplData) {
        let (site, name) = (Site::Header(self.def), trait_name(self.db, data.trait_id));
        let is_negative = data.polarity == Polarity::Negative;
        let is_unsafe =
            TraitSignature::of(self.db, data.trait_id).flags.contains(TraitFlags::UNSAFE);
        let needs_unsafe = is_unsafe || crate::written::may_dangle(self.db, self.def);
        match (flags.contains(ImplFlags::UNSAFE), needs_unsafe) {
            (true, _) if is_negative => {
                self.report(Diagnostic::error("E0198", site, "negative impls cannot be unsafe"))
            }
            (true, false) => self.report(Diagnostic::error(
                "E0199",
                site,
                format!("implementing the trait `{name}` is not unsafe"),
            )),
            (false, true) if !is_negative => {
                self.report(Diagnostic::error(
                    if is_unsafe { "E0200" } else { "E0569" },
                    site,
                    format!("the trait `{name}` requires an `unsafe impl` declaration"),
                ));
            }
            _ => {}
        }
        if is_negative && sinopia_lower::lang_items(self.db, self.krate).Drop == Some(data.trait_id)
        {
            self.report(Diagnostic::uncoded(site, "negative `Drop` impls are not supported"));
        }
        if data.is_default_impl && is_negative {
            self.report(Diagnostic::error("E0750", site, "negative impls cannot be default impls"));
        }
        if data.is_default_impl && trait_data(self.db, data.trait_id).is_auto {
            self.report(Diagnostic::uncoded(site, "impls of auto traits cannot be default"));
        }
    }

    /// The where clauses of the trait, supertraits among them, must hold for the header.
    fn trait_requirements(&mut self, id: Impl, data: &ImplData, site: Site) {
        let db = self.db;
        if data.polarity != Polarity::Positive || supertraits(db, data.trait_id).is_cyclic {
            return;
        }
        let own = assoc_items(db, Owner::Impl(id));
        let bounds = predicates(db, data.trait_id.into()).iter();
        for bound in bounds.sorted_by_key(|it| is_outlives(it.clause.identity().skip_binders())) {
            // A bound on one of the impl's own types is that type's fault.
            let mut culprit = None;
            term::for_each_type(*bound.clause.identity(), |ty| {
                if let TyKind::Alias(AliasTy::Projection(it)) = ty.kind(Ir) {
                    let declared = assoc_items(db, Owner::Trait(data.trait_id))
                        .get(term::type_alias_of(it.associated_ty_id).into());
                    culprit = culprit.or(declared.and_then(|it| own.counterpart(it)));
                }
                true
            });
            let site = culprit.map_or(site, |it| compare::value_site(db, it.id));
            let clause = bound.clause.subst(data.trait_ref.identity().substitution.as_slice(Ir));
            let why = |it| required_by(db, it, data.trait_id.into(), bound.written);
            match id {
                Impl::Written(_) => self.require_of_impl(clause, site, why),
                Impl::Derived(_) => self.require(clause, site, why),
            }
        }
        // The header must be provable from the impl itself, unless it is taken for granted.
        let clauses = data.where_clauses.identity();
        let header = term::unquantified(WhereClause::Implemented(*data.trait_ref.identity()));
        if self.found.is_empty()
            && !data.is_default_impl
            && let Some(rival) = clauses.iter().find_map(|it| self.rival(*it, site))
            && !elaborate(db, clauses.iter().copied()).contains(&header)
        {
            self.report(rival);
        }
    }
}
