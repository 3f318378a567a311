//! The header of an impl.

use hir_def::ImplId;
use hir_def::signatures::{ImplFlags, ImplSignature, TraitFlags, TraitSignature};
use sinopia_engine::terms::TypeFlags;
use sinopia_ir::print::trait_name;
use sinopia_ir::{AliasTy, Impl, ImplData, Ir, Owner, Polarity, TyKind, WhereClause, term};
use sinopia_lower::{NoElision, assoc_items, impl_data, predicates, supertraits, trait_data};
use sinopia_rules::elaborate;

use super::compare_impl_item::value_site;
use crate::checker::Checker;
use crate::checker::lifetimes::{OutlivesEnvironment, RegionErrorKind, RegionOrigin};
use crate::coherence::{orphan, overlap};
use crate::diagnostic::{Diagnostic, Site};
use crate::error_reporting::note_required_by;
use crate::{item_syntax, specialization};

pub(super) fn check(checker: &mut Checker<'_>, id: ImplId) {
    let signature = ImplSignature::of(checker.db, id);
    let before = checker.diagnostics.len();
    checker.lower_and_check(|lowerer| {
        lowerer.without_elision(NoElision::Header, |lowerer| {
            let self_ty = lowerer.ty(signature.self_ty);
            signature
                .target_trait
                .and_then(|trait_ref| lowerer.impl_trait_ref(self_ty, trait_ref.path))
        })
    });
    let after = checker.diagnostics.len();
    let is_well_formed = after == before;
    checker.check_unconstrained_params(id);
    let Some(data) = impl_data(checker.db, Impl::Written(id)) else {
        if signature.target_trait.is_none() {
            checker.check_inherent_impl(id);
        }
        return;
    };
    // As in rustc, an ill-formed header is not reported while impls of its trait overlap.
    if !is_well_formed
        && !term::has(data.trait_ref.instantiate_identity(), TypeFlags::ERRORS)
        && !overlap::check(checker.db, checker.krate, data.trait_id).is_empty()
    {
        checker.diagnostics.drain(before..after);
    }
    checker.check_impl_qualifiers(signature.flags, data);
    let orphan = orphan::orphan_error(checker.db, id);
    checker.diagnostics.extend(orphan.cloned());
    let is_coherent = orphan.is_none();
    let before = checker.diagnostics.len();
    checker.check_builtin_trait_impl(Impl::Written(id), data, is_coherent);
    if is_well_formed && is_coherent && checker.diagnostics.len() == before {
        checker.check_trait_predicates(
            Impl::Written(id),
            data,
            Site::Type(checker.def.into(), signature.self_ty),
        );
    }
    if is_coherent {
        specialization::check_impl(checker, Impl::Written(id), data);
    }
}

impl Checker<'_> {
    /// Checks the `unsafe`, `default` and `!` of a trait impl.
    fn check_impl_qualifiers(&mut self, flags: ImplFlags, data: &ImplData) {
        let (site, name) = (Site::Header(self.def), trait_name(self.db, data.trait_id));
        let is_negative = data.polarity == Polarity::Negative;
        let is_unsafe =
            TraitSignature::of(self.db, data.trait_id).flags.contains(TraitFlags::UNSAFE);
        let needs_unsafe = is_unsafe || item_syntax::may_dangle(self.db, self.def);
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

    /// Checks that the trait's where clauses, including its supertraits, hold for the impl's
    /// arguments.
    pub(super) fn check_trait_predicates(&mut self, id: Impl, data: &ImplData, site: Site) {
        let db = self.db;
        if data.polarity != Polarity::Positive || supertraits(db, data.trait_id).is_cyclic {
            return;
        }
        let own = assoc_items(db, Owner::Impl(id));
        let mut required = Vec::new();
        for bound in predicates(db, data.trait_id.into()) {
            // If the bound mentions an associated type that this impl defines, the error points at
            // that definition.
            let mut culprit = None;
            term::for_each_type(*bound.clause.instantiate_identity(), |ty| {
                if let TyKind::Alias(AliasTy::Projection(projection)) = ty.kind(Ir) {
                    let declared = assoc_items(db, Owner::Trait(data.trait_id))
                        .get(term::type_alias_of(projection.associated_ty_id).into());
                    culprit = culprit.or(declared.and_then(|it| own.counterpart(it)));
                }
                true
            });
            let site = culprit.map_or(site, |it| value_site(db, it.id));
            let clause = bound
                .clause
                .instantiate(data.trait_ref.instantiate_identity().substitution.as_slice(Ir));
            let add_notes = |it| note_required_by(db, it, data.trait_id.into(), bound.trait_path);
            self.require(clause, site, add_notes);
            required.push((clause, site, add_notes));
        }
        if self.diagnostics.is_empty() {
            let assumed = OutlivesEnvironment::of_impl(db, id, data);
            let error = required.into_iter().find_map(|(clause, site, add_notes)| {
                let mut error = self.region_error(&assumed, clause)?;
                // As in rustc, `&'a u8: 'static` is reported as the `'a: 'static` that it implies.
                if let RegionErrorKind::TypeOutlives(part @ WhereClause::LifetimeOutlives(_)) =
                    error.kind
                    && elaborate(db, [clause]).contains(&term::unquantified(part))
                {
                    error.kind = RegionErrorKind::LifetimeOutlives(part);
                }
                Some(add_notes(self.region_diagnostic(error, RegionOrigin::Impl, site)))
            });
            self.diagnostics.extend(error);
        }
        // The impl's where clauses must not give one associated type two values, or the impl could
        // not be used to prove its own header. That does not matter if the header is assumed: in a
        // `default impl`, or if the where clauses imply it.
        let clauses = data.where_clauses.instantiate_identity();
        let own_bound =
            term::unquantified(WhereClause::Implemented(*data.trait_ref.instantiate_identity()));
        if self.diagnostics.is_empty()
            && !data.is_default_impl
            && let Some(error) =
                clauses.iter().find_map(|it| self.conflicting_projection_error(*it, site))
            && !elaborate(db, clauses.iter().copied()).contains(&own_bound)
        {
            self.report(error);
        }
    }
}
