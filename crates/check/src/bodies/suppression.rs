//! Suppresses the errors of inference that may be caused by code that Sinopia has not seen.

use hir_def::signatures::ImplSignature;
use hir_def::{GenericDefId, HasModule};
use hir_expand::name::Name;
use sinopia_engine::MaybeCause;
use sinopia_engine::terms::TypeFlags;
use sinopia_infer::{InferenceDiagnostic, ItemSource};
use sinopia_ir::{Impl, Ir, Ty, TyKind, WhereClause, term};
use sinopia_lower::{
    Namespace, TyLoweringDiagnostic, has_attribute_macro, impl_data, impl_self_ty, items, locate,
    parent_of,
};
use sinopia_rules::impls_matching;
use sinopia_source::is_abridged;

use super::BodyChecker;
use crate::coherence::overlap;
use crate::item_syntax;
use crate::resolution_gaps::{abridged_crates, may_lack_impl};

impl BodyChecker<'_> {
    /// Whether `diagnostic` is certain to be a mistake in the user's code, and is not reported
    /// elsewhere.
    pub(super) fn should_report(&self, diagnostic: &InferenceDiagnostic) -> bool {
        let gaps = self.item.gaps();
        !item_syntax::file_has_syntax_errors(self.db, self.item.def)
            && !item_syntax::has_unparsed_expansion(self.db, self.item.def, self.body)
            && match diagnostic {
                // A macro that could not be expanded may declare any variable.
                InferenceDiagnostic::Lowering(TyLoweringDiagnostic::Unresolved {
                    expected: Namespace::Value | Namespace::Const,
                    ..
                }) if self.has_unexpanded_macros => false,
                // The goal is in a cycle. If its type is not inferred, the cycle is the reason, and
                // it is reported at its impl.
                InferenceDiagnostic::Overflow { clause, maybe_cause: cause }
                    if !cause.intersects(MaybeCause::OVERFLOW) =>
                {
                    !term::self_ty_of(clause).is_some_and(|it| term::has(&it, TypeFlags::VARIABLES))
                }
                // In a body this is no error: the lifetime that is not named is inferred.
                InferenceDiagnostic::Lowering(
                    TyLoweringDiagnostic::HigherRankedAssociatedType(_),
                ) => false,
                InferenceDiagnostic::Ambiguous { .. }
                | InferenceDiagnostic::TypeAnnotationsNeeded(_)
                    if gaps.may_hide_items =>
                {
                    false
                }
                InferenceDiagnostic::NoField { steps, .. }
                    if steps
                        .iter()
                        .filter_map(|it| it.adt_id(Ir))
                        .any(|it| has_attribute_macro(self.db, it.0.into())) =>
                {
                    false
                }
                InferenceDiagnostic::ArgumentCount { callee: Some(def), .. } => {
                    !has_attribute_macro(self.db, *def)
                }
                // Overlapping impls are reported by coherence, and can make any goal of their trait
                // ambiguous.
                InferenceDiagnostic::Ambiguous {
                    clause: WhereClause::Implemented(trait_ref),
                    ..
                } => term::trait_of(trait_ref)
                    .is_some_and(|it| overlap::check(self.db, self.item.krate, it).is_empty()),
                InferenceDiagnostic::Lowering(lowering) => self.item.should_report(lowering),
                InferenceDiagnostic::NoItem { steps, name, unmet, .. } => {
                    gaps.knows_all_imports()
                        && !self.is_in_unknown_impl()
                        && (self.are_fully_known(steps)
                            || self.is_local_trait_item(name)
                            || unmet.iter().any(|it| self.has_impl_for_adt(it)))
                }
                InferenceDiagnostic::AmbiguousItem { sources, .. } => {
                    let is_unknown = |source: &ItemSource| {
                        matches!(source, ItemSource::Impl(id)
                            if impl_self_ty(self.db, *id).as_ref().is_none_or(|it| term::has(it.instantiate_identity(), TypeFlags::ERRORS)))
                    };
                    gaps.knows_all_imports() && !sources.iter().any(is_unknown)
                }
                // An abridged crate leaves out private fields, and fields whose types are unstable.
                InferenceDiagnostic::NoField { steps, .. } => steps
                    .iter()
                    .filter(|it| it.adt_id(Ir).is_some())
                    .all(|it| self.are_fully_known(&[*it])),
                InferenceDiagnostic::NoSuchField { variant, .. }
                | InferenceDiagnostic::MissingFields { variant, .. } => {
                    !is_abridged(self.db, variant.adt_id(self.db).krate(self.db))
                }
                InferenceDiagnostic::Unsatisfied { clause, blame, .. } => {
                    !may_lack_impl(self.db, clause, blame)
                }
                InferenceDiagnostic::NoOperator { .. }
                | InferenceDiagnostic::Immutable { .. }
                | InferenceDiagnostic::NotIndexable(_)
                | InferenceDiagnostic::NotDereferenceable(_)
                | InferenceDiagnostic::NotCallable(_) => !gaps.may_hide_items,
                _ => true,
            }
    }

    /// Whether all the inherent items of these types are loaded.
    fn are_fully_known(&self, types: &[Ty]) -> bool {
        types.iter().all(|ty| match ty.kind(Ir) {
            TyKind::Adt(id, _) => !is_abridged(self.db, id.0.krate(self.db)),
            TyKind::Scalar(_)
            | TyKind::InferenceVar(..)
            | TyKind::Str
            | TyKind::Slice(_)
            | TyKind::Array(..)
            | TyKind::Raw(..) => abridged_crates(self.db, self.item.krate).next().is_none(),
            _ => true,
        })
    }

    /// Whether an impl for a struct, an enum or a union matches `clause`. If so, the user is taken
    /// to mean that impl's item, and not one that an abridged crate leaves out.
    fn has_impl_for_adt(&self, clause: &WhereClause) -> bool {
        let WhereClause::Implemented(goal) = clause else { return false };
        let impls = term::trait_of(goal)
            .map(|it| impls_matching(self.db, self.item.krate, it, goal.substitution.as_slice(Ir)));
        let self_types = impls.into_iter().flatten().filter_map(|candidate| {
            Some(
                impl_data(self.db, candidate.id)
                    .as_ref()?
                    .trait_ref
                    .instantiate_identity()
                    .self_type_parameter(Ir),
            )
        });
        self_types.into_iter().any(|it| it.adt_id(Ir).is_some())
    }

    /// Whether a trait of this crate has an item called `name`. If so, the user is taken to mean
    /// that item, and not one that an abridged crate leaves out.
    pub(super) fn is_local_trait_item(&self, name: &Name) -> bool {
        let is_in_trait = |it| matches!(parent_of(self.db, it), Some(GenericDefId::TraitId(_)));
        items(self.db, self.item.krate)
            .iter()
            .any(|it| locate::name(self.db, *it) == name.as_str() && is_in_trait(*it))
    }

    /// Whether the body is in an impl whose trait did not resolve. That trait is in scope in the
    /// body, and may have any item.
    fn is_in_unknown_impl(&self) -> bool {
        matches!(parent_of(self.db, self.item.def), Some(GenericDefId::ImplId(id))
            if ImplSignature::of(self.db, id).target_trait.is_some() && impl_data(self.db, Impl::Written(id)).is_none())
    }
}
