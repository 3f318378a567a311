//! The lifetimes that a closure's signature binds.
//!
//! The body of a closure is checked with all lifetimes erased. But its type must tell
//! `for<'a> Fn(&'a u8)` from `Fn(&'x u8)`, because they select different impls. As in rustc, the
//! binder is that of the signature which the context expects. If it expects none, the closure binds
//! the lifetimes that the annotations of its parameters elide.

use chalk_ir::{BoundVar, DebruijnIndex};
use hir_def::hir::ExprId;
use sinopia_engine::terms::TypeFlags;
use sinopia_ir::{
    AliasEq, AliasTy, FnSig, Ir, QuantifiedWhereClause, Substitution, Ty, TyKind, WhereClause, term,
};
use sinopia_rules::elaborate;

use crate::body::fn_ctxt::FnCtxt;
use crate::ty_util::{fn_ptr_ty, variables_in};

/// The parts of a closure's signature that are known under its binder.
#[derive(Default)]
pub(super) struct BoundSignature {
    num_binders: usize,
    params: Vec<Option<Ty>>,
    output: Option<Ty>,
}

impl BoundSignature {
    /// Binds the lifetimes that `annotations` elide. They must be as they were lowered, when only
    /// the elided lifetimes are erased.
    pub(super) fn of_annotations(annotations: impl Iterator<Item = Option<Ty>>) -> BoundSignature {
        let mut num_binders = 0;
        let mut bind = || {
            num_binders += 1;
            BoundVar::new(DebruijnIndex::INNERMOST, num_binders - 1).to_lifetime(Ir)
        };
        let params = annotations.map(|it| Some(term::replace_erased(it?, &mut bind))).collect();
        BoundSignature { num_binders, params, output: None }
    }
}

/// The tuple of parameter types in the arguments of an `Fn` trait.
fn inputs_of(args: &Substitution) -> Option<Ty> {
    args.type_parameters(Ir).nth(1)
}

impl FnCtxt<'_> {
    /// The higher-ranked signature of a closure that is used where `expected` is.
    pub(super) fn expected_binder(&self, expected: Ty) -> BoundSignature {
        let expected = self.shallow_resolve(expected);
        let bounds = match expected.kind(Ir) {
            TyKind::Function(pointer) => {
                let mut params: Vec<_> =
                    pointer.substitution.0.type_parameters(Ir).map(Some).collect();
                let output = params.pop().flatten();
                return BoundSignature { num_binders: pointer.num_binders, params, output };
            }
            TyKind::Dyn(object) => elaborate(self.db, term::object_bounds(object, expected)),
            _ => self.ocx.higher_ranked_bounds_for_self_ty(expected),
        };
        let mut bound = self.binder_of_bounds(&bounds).unwrap_or_default();
        // A closure's signature cannot mention the closure.
        bound.output = bound.output.filter(|it| !variables_in(*it).contains(&term::arg(expected)));
        bound
    }

    fn binder_of_bounds(&self, bounds: &[QuantifiedWhereClause]) -> Option<BoundSignature> {
        // Every bound on a callable implies one of these.
        let call_once = [self.lang.FnOnce, self.lang.AsyncFnOnce];
        let (num_binders, inputs) = bounds.iter().find_map(|bound| match bound.skip_binders() {
            WhereClause::Implemented(it) if call_once.contains(&Some(term::trait_of(it)?)) => {
                Some((bound.binders.len(Ir), inputs_of(&it.substitution)?))
            }
            _ => None,
        })?;
        let output = bounds.iter().find_map(|bound| match *bound.skip_binders() {
            WhereClause::AliasEq(AliasEq { alias: AliasTy::Projection(it), ty })
                if Some(term::type_alias_of(it.associated_ty_id)) == self.lang.FnOnceOutput
                    && inputs_of(&it.substitution) == Some(inputs)
                    && bound.binders.len(Ir) <= num_binders =>
            {
                Some(ty)
            }
            _ => None,
        });
        let TyKind::Tuple(_, params) = inputs.kind(Ir) else { return None };
        let params = params.type_parameters(Ir).map(Some).collect();
        Some(BoundSignature { num_binders, params, output })
    }

    /// The signature of the closure `at`, as a function pointer: `inferred`, but for the types in
    /// which `bound` has a bound lifetime.
    pub(super) fn closure_signature(
        &mut self,
        bound: BoundSignature,
        inferred: FnSig,
        at: ExprId,
    ) -> Ty {
        let params = inferred.params.iter().enumerate();
        let pairs = params
            .map(|(n, it)| (*it, bound.params.get(n).copied().flatten()))
            .chain([(inferred.output, bound.output)]);
        let types: Vec<_> = pairs
            .map(|(inferred, bound)| match bound {
                Some(bound) if term::has(&bound, TypeFlags::ESCAPING) => self.normalize(bound, at),
                _ => inferred,
            })
            .collect();
        let is_bound = term::has(&types, TypeFlags::ESCAPING);
        fn_ptr_ty(if is_bound { bound.num_binders } else { 0 }, types)
    }
}
