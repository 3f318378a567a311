//! Compares the lifetimes of an impl's item with those of the trait's.
//!
//! The impl's item may assume what the trait's does. Its own where clauses must follow from that,
//! and its type must be a subtype of the trait's.

use chalk_ir::PlaceholderIndex;
use hir_def::signatures::ConstSignature;
use hir_def::{AssocItemId, ConstId, FunctionId, GenericDefId};
use sinopia_ir::{AssocItem, GenericArg, Generics, Ir, QuantifiedWhereClause, Ty, term};
use sinopia_lower::{const_ty, fn_sig, generics, late_bound_lifetimes, poly_fn_sig, predicates};
use sinopia_rules::{goals, is_outlives};
use sinopia_source::Db;

use super::extra_requirement_error;
use crate::checker::Checker;
use crate::checker::lifetimes::{
    OutlivesEnvironment, RegionError, RegionErrorKind, RegionOrigin, liberated_signature,
    new_table, subtype_goals,
};
use crate::diagnostic::{Diagnostic, Site};

/// The positions of the own lifetime parameters of `def`: the early-bound, and the late-bound.
pub(super) fn own_lifetimes(db: &dyn Db, def: GenericDefId) -> (Vec<usize>, Vec<usize>) {
    let late = match def {
        GenericDefId::FunctionId(id) => late_bound_lifetimes(db, id),
        _ => &[],
    };
    let generics = generics(db, def);
    let own = generics.parent_count..generics.params.len();
    own.filter(|it| generics.params[*it].is_lifetime()).partition(|it| !late.contains(it))
}

/// Whether the early-bound lifetimes of the two items can be paired. If not, that is an error of
/// its own, or an unknown type or an `impl Trait` hides which are early-bound.
pub(super) fn early_lifetimes_match(
    db: &dyn Db,
    own: GenericDefId,
    declared: GenericDefId,
) -> bool {
    own_lifetimes(db, own).0.len() == own_lifetimes(db, declared).0.len()
}

/// How many placeholders the impl's item `own` uses: one for each generic parameter, and then those
/// of its liberated signature.
pub(super) fn placeholder_count(db: &dyn Db, own: GenericDefId) -> usize {
    let bound = match own {
        GenericDefId::FunctionId(id) => {
            poly_fn_sig(db, id.into()).instantiate_identity().num_binders
        }
        _ => 0,
    };
    generics(db, own).params.len() + bound
}

/// An argument for each own lifetime parameter of the trait's item `declared`. An early-bound one
/// is its counterpart in the impl's item `own`. A late-bound one is a new placeholder.
pub(super) fn lifetime_args(
    db: &dyn Db,
    own: GenericDefId,
    declared: GenericDefId,
) -> Vec<GenericArg> {
    let (early, late) = own_lifetimes(db, declared);
    let count = early.len() + late.len();
    if count == 0 || !early_lifetimes_match(db, own, declared) {
        return vec![term::arg(term::erased()); count];
    }
    let (first, first_unused) = (generics(db, declared).parent_count, placeholder_count(db, own));
    let counterparts = own_lifetimes(db, own).0;
    let args = (0..count).map(|n| {
        let position = early.iter().position(|it| *it == first + n);
        let idx = position.map_or(first_unused + n, |it| counterparts[it]);
        term::arg(PlaceholderIndex { ui: Generics::UNIVERSE, idx }.to_lifetime(Ir))
    });
    args.collect()
}

impl Checker<'_> {
    /// The signature of the trait's method `wanted`, for the arguments `args`.
    pub(super) fn trait_signature(&self, wanted: FunctionId, args: &[GenericArg]) -> Vec<Ty> {
        liberated_signature(
            self.db,
            wanted,
            args,
            placeholder_count(self.db, self.def) + args.len(),
        )
    }

    /// The error for the first where clause of the item that lifetimes keep from following from
    /// `assumptions`. `args` are the arguments of the trait's item `declared`.
    pub(super) fn stricter_lifetime_error(
        &mut self,
        assumptions: &[QuantifiedWhereClause],
        declared: &AssocItem,
        args: &[GenericArg],
    ) -> Option<Diagnostic> {
        let (db, def) = (self.db, self.def);
        let mut extra = predicates(db, def)
            .iter()
            .filter(|it| !assumptions.contains(it.clause.instantiate_identity()))
            .peekable();
        extra.peek().filter(|_| early_lifetimes_match(db, def, declared.id.into()))?;
        let well_formed = match declared.id {
            AssocItemId::FunctionId(wanted) => self.trait_signature(wanted, args),
            _ => Vec::new(),
        };
        let assumed = OutlivesEnvironment::new(db, def, assumptions.to_vec(), well_formed);
        let (bound, error) = extra.find_map(|bound| {
            Some((bound, self.region_error(&assumed, *bound.clause.instantiate_identity())?))
        })?;
        let (site, text) = (self.where_clause_site(bound), self.bound_text(error.clause));
        if is_outlives(error.clause.skip_binders()) {
            let code = if self.relates_two_parameters(error) { "E0623" } else { "E0276" };
            return Some(extra_requirement_error(code, site, &text, declared));
        }
        let diagnostic = self.region_diagnostic(error, RegionOrigin::Impl, site);
        Some(match diagnostic.code {
            Some("E0277") => extra_requirement_error("E0276", site, &text, declared),
            _ => diagnostic.label_at(Site::Header(declared.id.into()), "the trait's declaration"),
        })
    }

    /// Whether `error` is about two of the method's own lifetimes that its parameter types mention.
    fn relates_two_parameters(&self, error: RegionError) -> bool {
        let (GenericDefId::FunctionId(id), RegionErrorKind::LifetimeOutlives(unmet)) =
            (self.def, error.kind)
        else {
            return false;
        };
        let inputs = term::params_in(fn_sig(self.db, id).instantiate_identity().inputs());
        let first_own = generics(self.db, self.def).parent_count;
        term::params_in(unmet).iter().filter(|it| **it >= first_own && inputs.contains(it)).count()
            == 2
    }

    /// The error, if the type of the item `own` is no subtype of that of the trait's `declared`.
    /// They are known to be equal but for lifetimes.
    pub(super) fn subtyping_error(
        &mut self,
        assumptions: Vec<QuantifiedWhereClause>,
        own: AssocItemId,
        declared: AssocItemId,
        args: &[GenericArg],
    ) -> Option<Diagnostic> {
        let error = match (own, declared) {
            (AssocItemId::FunctionId(own), AssocItemId::FunctionId(wanted)) => {
                self.signature_error(assumptions, own, wanted, args)
            }
            (AssocItemId::ConstId(own), AssocItemId::ConstId(wanted)) => {
                self.const_type_error(assumptions, own, wanted, args)
            }
            _ => None,
        };
        Some(error?.label_at(Site::Header(declared.into()), "the trait's declaration"))
    }

    fn const_type_error(
        &mut self,
        assumptions: Vec<QuantifiedWhereClause>,
        own: ConstId,
        wanted: ConstId,
        args: &[GenericArg],
    ) -> Option<Diagnostic> {
        let db = self.db;
        let (found, expected) =
            (*const_ty(db, own).instantiate_identity(), const_ty(db, wanted).instantiate(args));
        if found == expected {
            return None;
        }
        let header = OutlivesEnvironment::header_types(db, self.def);
        let assumed = OutlivesEnvironment::new(db, self.def, assumptions, header);
        let found = self.normalized_with_lifetimes(&assumed, found)?;
        let expected = self.normalized_with_lifetimes(&assumed, expected)?;
        let mut table = new_table();
        let goal = goals::all(subtype_goals(db, &mut table, found, expected));
        self.is_refuted(&table, &assumed.strict()?, goal).then(|| {
            let site = Site::Type(self.def.into(), ConstSignature::of(db, own).type_ref);
            Diagnostic::error("E0308", site, "const not compatible with trait")
                .label(self.expected_and_found(expected, found))
        })
    }

    pub(super) fn expected_and_found(&self, expected: Ty, found: Ty) -> String {
        let printer = self.printer_with_lifetimes();
        format!("expected `{}`, found `{}`", printer.ty(&expected), printer.ty(&found))
    }
}
