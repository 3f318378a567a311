//! The comparisons of an impl's method with the trait's that need no solver.

use hir_def::signatures::FunctionSignature;
use hir_def::{FunctionId, GenericDefId};
use sinopia_engine::terms::TypeFlags;
use sinopia_ir::term;
use sinopia_lower::{fn_sig, predicates};
use sinopia_source::Db;

use super::lifetimes::own_lifetimes;
use crate::diagnostic::{Diagnostic, Site};

/// The number of a function's early-bound lifetimes: those in a where clause, and those that only
/// its return type mentions. `None` if an unknown type or an `impl Trait` prevents counting.
fn early_bound_lifetime_count(db: &dyn Db, id: FunctionId) -> Option<usize> {
    let signature = fn_sig(db, id).instantiate_identity();
    let clauses: Vec<_> =
        predicates(db, id.into()).iter().map(|it| *it.clause.instantiate_identity()).collect();
    let is_known =
        !term::has(&clauses, TypeFlags::ERRORS) && !term::has(signature, TypeFlags::ERRORS);
    // An `impl Trait` has every generic parameter as an argument, so its arguments do not show
    // which lifetimes it mentions.
    (is_known && term::opaque_types(signature.output, id).is_empty())
        .then(|| own_lifetimes(db, id.into()).0.len())
}

/// The error, if the impl's method `own` and the trait's method `wanted` differ in `self`, the
/// number of parameters, `unsafe`, early-bound lifetimes or ABI.
pub(super) fn structural_mismatch_error(
    db: &dyn Db,
    own: FunctionId,
    wanted: FunctionId,
) -> Option<Diagnostic> {
    let (found, expected) = (FunctionSignature::of(db, own), FunctionSignature::of(db, wanted));
    let [count, declared] =
        [own, wanted].map(|it| fn_sig(db, it).instantiate_identity().params.len());
    let (code, difference) = match (found.has_self_param(), expected.has_self_param()) {
        (true, false) => {
            ("E0185", "has a `self` parameter in the impl, but not in the trait".to_owned())
        }
        (false, true) => {
            ("E0186", "has a `self` parameter in the trait, but not in the impl".to_owned())
        }
        _ if count != declared => {
            let noun = if count == 1 { "parameter" } else { "parameters" };
            (
                "E0050",
                format!("has {count} {noun}, but its declaration in the trait has {declared}"),
            )
        }
        _ if found.is_unsafe() && !expected.is_unsafe() => {
            ("E0053", "is `unsafe` in the impl, but not in the trait".to_owned())
        }
        _ if early_bound_lifetime_count(db, own)
            .zip(early_bound_lifetime_count(db, wanted))
            .is_some_and(|(a, b)| a != b) =>
        {
            ("E0195", "has lifetime parameters or bounds that do not match the trait".to_owned())
        }
        _ if found.abi != expected.abi => {
            ("E0053", "has a different ABI in the impl and in the trait".to_owned())
        }
        _ => return None,
    };
    Some(Diagnostic::error(
        code,
        Site::Header(GenericDefId::from(own)),
        format!("method `{}` {difference}", found.name.as_str()),
    ))
}
