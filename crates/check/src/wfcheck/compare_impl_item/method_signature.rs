//! Checks that the signature of an impl's method is a subtype of the trait's.
//!
//! The caller chooses the late-bound lifetimes of the trait's method, so they are placeholders.
//! Those of the impl's method may be chosen to fit, so they are variables.

use chalk_ir::fold::TypeFoldable;
use chalk_ir::{PlaceholderIndex, TyVariableKind};
use hir_def::FunctionId;
use hir_def::signatures::FunctionSignature;
use sinopia_engine::terms::{Leaf, TypeFlags, replace_types, rewrite};
use sinopia_ir::{
    DefId, GenericArg, Generics, Goal, InferenceTable, Ir, Lifetime, QuantifiedWhereClause, Ty,
    TyKind, term,
};
use sinopia_lower::{generics, opaque_bounds, poly_fn_sig};
use sinopia_rules::{goals, is_outlives, outlives_parts, wf_outlives_within};

use super::lifetimes::{early_lifetimes_match, own_lifetimes, placeholder_count};
use crate::checker::Checker;
use crate::checker::lifetimes::{
    OutlivesEnvironment, RegionOrigin, fresh_lifetime, liberated_signature, new_table,
    subtype_goals,
};
use crate::diagnostic::{Diagnostic, Site};

/// What is compared, normalized. A signature is the parameter types and then the return type.
struct Signatures {
    expected: Vec<Ty>,
    found: Vec<Ty>,
    /// If the trait's method returns `impl Trait`, its bounds, put on the impl's return type.
    output_bounds: Vec<QuantifiedWhereClause>,
    /// The outlives bounds that the impl's signature implies, and so that its body may rely on.
    implied: Vec<QuantifiedWhereClause>,
}

fn is_opaque_of(ty: Ty, function: FunctionId) -> bool {
    matches!(ty.kind(Ir), TyKind::OpaqueType(id, _) if matches!(id.0, DefId::Opaque(it, _) if it == function))
}

impl Checker<'_> {
    /// The error, if lifetimes make the method `own` unfit for the trait's method `wanted`, whose
    /// arguments are `args`.
    pub(super) fn signature_error(
        &mut self,
        assumptions: Vec<QuantifiedWhereClause>,
        own: FunctionId,
        wanted: FunctionId,
        args: &[GenericArg],
    ) -> Option<Diagnostic> {
        let db = self.db;
        let (found, expected) = (
            *poly_fn_sig(db, own.into()).instantiate_identity(),
            poly_fn_sig(db, wanted.into()).instantiate(args),
        );
        if found.substitution == expected.substitution
            || !early_lifetimes_match(db, self.def, wanted.into())
        {
            return None;
        }
        let mut well_formed = OutlivesEnvironment::header_types(db, self.def);
        well_formed.extend(self.trait_signature(wanted, args));
        let assumed = OutlivesEnvironment::new(db, self.def, assumptions, well_formed);
        let signatures = self.signatures(&assumed, own, wanted, args)?;
        let environment = assumed.strict()?;
        // Whether subtyping or `bounds` fail, with what `choose` gives for the late-bound lifetimes.
        let fails = |this: &mut Self, choose: fn(&mut InferenceTable) -> Lifetime, bounds: &[_]| {
            let mut table = new_table();
            let goal = this.signature_goal(&mut table, &signatures, wanted, choose, bounds);
            this.is_refuted(&table, &environment, goal)
        };
        let bounds = [&signatures.output_bounds[..], &signatures.implied].concat();
        if !fails(self, fresh_lifetime, &bounds) {
            return None;
        }
        let (site, name) = (Site::Header(self.def), FunctionSignature::of(db, own).name.as_str());
        let [expected, found] = [expected, found].map(|it| TyKind::Function(it).intern(Ir));
        let message = format!("the lifetimes of method `{name}` do not match the trait");
        let mismatch =
            Diagnostic::uncoded(site, message).label(self.expected_and_found(expected, found));
        // rustc has a code for a mismatch only if the impl's late-bound lifetimes play no part in it.
        if fails(self, |_| term::erased(), &[]) {
            return Some(Diagnostic { code: Some("E0308"), ..mismatch });
        }
        if fails(self, fresh_lifetime, &[]) {
            return Some(mismatch);
        }
        if let Some(&bound) =
            signatures.output_bounds.iter().find(|it| fails(self, fresh_lifetime, &[**it]))
        {
            let early = self.choose_late_bound(bound, term::erased);
            let error = self.lifetime_error(&assumed, early, RegionOrigin::Use, site);
            let code = Some(if is_outlives(bound.skip_binders()) { "E0477" } else { "E0308" });
            let error = error.unwrap_or(Diagnostic { code, ..mismatch });
            return Some(error.note(format!("the trait requires `{}`", self.bound_text(bound))));
        }
        let early = self.choose_late_bound(signatures.implied.clone(), term::erased);
        let error = early
            .into_iter()
            .find_map(|it| self.lifetime_error(&assumed, it, RegionOrigin::Reference, site));
        Some(
            error
                .unwrap_or(mismatch)
                .note("this signature implies an outlives bound that the trait's does not"),
        )
    }

    /// `None` if a part of either signature is unknown.
    fn signatures(
        &mut self,
        assumed: &OutlivesEnvironment<'_>,
        own: FunctionId,
        wanted: FunctionId,
        args: &[GenericArg],
    ) -> Option<Signatures> {
        let (db, params) = (self.db, generics(self.db, self.def).identity_args());
        let written = liberated_signature(db, own, params.as_slice(Ir), params.len(Ir));
        let implied = self.normalized_with_lifetimes(assumed, wf_outlives_within(db, &written))?;
        let found = self.normalized_with_lifetimes(assumed, written)?;
        let expected =
            self.normalized_with_lifetimes(assumed, self.trait_signature(wanted, args))?;
        if term::has(&found, TypeFlags::ERRORS) || term::has(&expected, TypeFlags::ERRORS) {
            return None;
        }
        let implied =
            implied.into_iter().flat_map(outlives_parts).map(term::unquantified).collect();
        let mut signatures = Signatures { output_bounds: Vec::new(), implied, expected, found };
        if let TyKind::OpaqueType(id, _) = signatures.expected.last()?.kind(Ir)
            && let DefId::Opaque(function, at) = id.0
            && function == wanted
        {
            // An `impl Trait` of the impl gets back its late-bound lifetimes, which its bounds name.
            let output = replace_types(Ir, *signatures.found.last()?, TypeFlags::TYPES, |ty| {
                match ty.kind(Ir) {
                    TyKind::OpaqueType(id, _) if is_opaque_of(*ty, own) => {
                        Some(TyKind::OpaqueType(*id, params).intern(Ir))
                    }
                    _ => None,
                }
            });
            let bounds = opaque_bounds(db, wanted, at).iter().map(|bound| {
                replace_types(Ir, bound.clause.instantiate(args), TypeFlags::TYPES, |ty| {
                    matches!(ty.kind(Ir), TyKind::OpaqueType(it, _) if it == id).then_some(output)
                })
            });
            let bounds = term::forget_unevaluated(bounds.collect::<Vec<_>>()).into_iter();
            let checked = bounds.filter(|bound| {
                term::opaque_types(*bound, wanted).is_empty()
                    && (is_outlives(bound.skip_binders())
                        || self.holds_with_lifetimes_erased(assumed, *bound))
            });
            signatures.output_bounds = checked.collect();
        }
        // What an `impl Trait` outlives depends on what it captures, which is not known.
        let is_decidable = |bound: &QuantifiedWhereClause| {
            !is_outlives(bound.skip_binders()) || term::opaque_types(*bound, own).is_empty()
        };
        signatures.output_bounds.retain(is_decidable);
        signatures.implied.retain(is_decidable);
        Some(signatures)
    }

    /// `value` with what `choose` returns for each late-bound lifetime of the impl's method.
    fn choose_late_bound<V: TypeFoldable<Ir>>(
        &self,
        value: V,
        mut choose: impl FnMut() -> Lifetime,
    ) -> V {
        let elided = generics(self.db, self.def).params.len()..placeholder_count(self.db, self.def);
        let late_bound = own_lifetimes(self.db, self.def).1.into_iter().chain(elided);
        let chosen: Vec<_> = late_bound.map(|idx| (idx, term::arg(choose()))).collect();
        rewrite(Ir, value, TypeFlags::PLACEHOLDERS, |leaf, _| match leaf {
            Leaf::Placeholder(PlaceholderIndex { ui: Generics::UNIVERSE, idx }) => {
                chosen.iter().find(|it| it.0 == idx).map(|it| it.1)
            }
            _ => None,
        })
    }

    /// The goal that the impl's signature is a subtype of the trait's and that `bounds` hold.
    fn signature_goal(
        &self,
        table: &mut InferenceTable,
        signatures: &Signatures,
        wanted: FunctionId,
        choose: fn(&mut InferenceTable) -> Lifetime,
        bounds: &[QuantifiedWhereClause],
    ) -> Goal {
        // The impl chooses the type for each `impl Trait` of the trait.
        let expected = replace_types(Ir, signatures.expected.clone(), TypeFlags::TYPES, |ty| {
            is_opaque_of(*ty, wanted).then(|| table.fresh_ty(TyVariableKind::General))
        });
        let found = (
            term::list(signatures.found.iter().copied()),
            goals::all(bounds.iter().map(goals::holds)),
        );
        let (found, bounds) = self.choose_late_bound(found, || choose(table));
        let mut all = Vec::new();
        for (n, (found, wanted)) in found.type_parameters(Ir).zip(&expected).enumerate() {
            let (sub, sup) =
                if n + 1 == expected.len() { (found, *wanted) } else { (*wanted, found) };
            all.extend(subtype_goals(self.db, table, sub, sup));
        }
        goals::all(all.into_iter().chain([bounds]))
    }
}
