//! Closures and `async` blocks.

use hir_def::hir::{self, CoroutineKind, Expr, ExprId};
use rustc_hash::FxHashMap;
use sinopia_ir::{
    AliasEq, AliasTy, ClosureArgs, ClosureKind, DefId, FnSig, Ir, Ty, TyKind, WhereClause, term,
};
use sinopia_lower::generics;

use super::Expectation;
use super::closure_binder::BoundSignature;
use crate::body::fn_ctxt::FnCtxt;
use crate::body::upvar::DeferredClosure;
use crate::obligations::ObligationCause;
use crate::result::{BodyLocation, InferenceDiagnostic};
use crate::ty_util::{erase_bound_lifetimes, fn_ptr_sig, is_ty_var, variables_in};

/// What the context of a closure says about it.
#[derive(Default)]
struct ExpectedSig {
    params: Option<Vec<Ty>>,
    output: Option<Ty>,
    kind: Option<ClosureKind>,
    /// What the output gives when it is awaited, if it is a future.
    awaited: Option<Ty>,
}

impl FnCtxt<'_> {
    pub(super) fn check_closure(&mut self, id: ExprId, expectation: Expectation) -> Ty {
        let body = self.body;
        let Expr::Closure { args, arg_types, ret_type, body: inner, closure_kind, .. } = &body[id]
        else {
            return self.unknown();
        };
        // A closure's type is identified by the body that contains it, so one in a signature has no
        // type.
        let Some(owner) = self.owner.as_def_with_body() else { return self.unknown() };
        let deduced = expectation
            .to_option()
            .map(|it| self.deduce_closure_signature(it, id))
            .unwrap_or_default();
        let parent = term::erase_lifetimes(generics(self.db, self.def).identity_args());
        let def = DefId::Closure(owner, id);
        let is_async = match closure_kind {
            hir::ClosureKind::Closure => false,
            hir::ClosureKind::CoroutineClosure(CoroutineKind::Async) => true,
            hir::ClosureKind::Coroutine { kind: CoroutineKind::Async, .. } => {
                let output = deduced.awaited.unwrap_or_else(|| self.next_ty_var());
                self.with_return_ty(output, |this| this.check_return_value(*inner));
                let captures = self.outlives_of_captures(id);
                let args =
                    term::list([output, captures].map(term::arg).iter().chain(parent.iter(Ir)));
                return TyKind::Coroutine(chalk_ir::CoroutineId(def), args).intern(Ir);
            }
            _ => {
                let unknown = self.unknown();
                args.iter().for_each(|it| self.check_pat_top(*it, unknown));
                self.with_return_ty(unknown, |this| this.check_return_value(*inner));
                return unknown;
            }
        };
        let wrong_arity = deduced.params.as_ref().map(Vec::len).filter(|it| *it != args.len());
        let is_unknown = wrong_arity.is_some()
            || expectation
                .to_option()
                .is_some_and(|it| self.shallow_resolve(it) == term::unknown());
        if let Some(expected) = wrong_arity.filter(|_| {
            !expectation
                .to_option()
                .is_some_and(|it| matches!(self.shallow_resolve(it).kind(Ir), TyKind::Function(_)))
        }) {
            self.report(id, InferenceDiagnostic::ClosureArity { expected, found: args.len() });
        }
        let (mut annotations, mut is_as_expected) = (FxHashMap::default(), true);
        let mut signature_ty = |written: Option<_>, deduced: Option<Ty>| match (written, deduced) {
            (Some(written), deduced) => {
                let annotation = self.lower(BodyLocation::Type(written), |it| it.ty(written));
                annotations.insert(written, annotation);
                let ty = self.normalize(annotation, BodyLocation::Type(written));
                // A mismatch is not reported here: the closure will fail its `Fn` bound.
                is_as_expected &= deduced.is_none_or(|it| self.unify(ty, it, id.into()).is_ok());
                ty
            }
            (None, _) if is_unknown => self.unknown(),
            (None, deduced) => deduced.unwrap_or_else(|| self.next_ty_var()),
        };
        let params = arg_types.iter().enumerate().map(|(n, written)| {
            signature_ty(*written, deduced.params.as_ref().and_then(|it| it.get(n).copied()))
        });
        let params: Vec<_> = params.collect();
        let output = if is_async {
            signature_ty(None, deduced.output)
        } else {
            signature_ty(*ret_type, deduced.output)
        };
        if let Some(awaited) = self.lang.FutureOutput.filter(|_| is_async)
            && let Some(ty) = ret_type.map(|it| self.lower_ty(it)).or(deduced.awaited)
        {
            let alias = AliasTy::Projection(term::projection(awaited, term::list([output])));
            self.register_predicate(
                WhereClause::AliasEq(AliasEq { alias, ty }),
                id.into(),
                ObligationCause::Language,
            );
        }
        let bound = match expectation.to_option().filter(|_| deduced.params.is_some()) {
            Some(expected) if is_as_expected => self.expected_binder(expected),
            Some(_) => BoundSignature::default(),
            None => BoundSignature::of_annotations(
                arg_types.iter().map(|it| annotations.get(it.as_ref()?).copied()),
            ),
        };
        args.iter().zip(&params).for_each(|(pat, ty)| self.check_pat_top(*pat, *ty));
        self.with_return_ty(output, |this| this.check_return_value(*inner));
        if wrong_arity.is_some() {
            return self.unknown();
        }
        let (kind, captures) = (self.next_ty_var(), self.next_ty_var());
        self.upvars.defer(DeferredClosure { expr: id, kind, captures, expected: deduced.kind });
        let signature = self.closure_signature(bound, FnSig { params, output }, id);
        let parts = ClosureArgs {
            signature,
            kind,
            tupled_upvars: captures,
            parent_args: parent.as_slice(Ir),
        };
        TyKind::Closure(chalk_ir::ClosureId(def), parts.args()).intern(Ir)
    }

    fn deduce_closure_signature(&mut self, expected: Ty, at: ExprId) -> ExpectedSig {
        let expected = self.try_structurally_resolve(expected);
        let clauses = match expected.kind(Ir) {
            TyKind::Function(pointer) => {
                let FnSig { params, output } = self.normalize(fn_ptr_sig(pointer), at);
                return ExpectedSig {
                    params: Some(params),
                    output: Some(output),
                    ..ExpectedSig::default()
                };
            }
            TyKind::Dyn(object) => {
                let bounds =
                    sinopia_rules::elaborate(self.db, term::object_bounds(object, expected));
                bounds.iter().map(|it| erase_bound_lifetimes(*it.skip_binders())).collect()
            }
            _ if is_ty_var(expected) => self.ocx.obligations_for_self_ty(expected),
            _ => Vec::new(),
        };
        let lang = self.lang;
        let kinds = [
            (lang.Fn, ClosureKind::Fn),
            (lang.FnMut, ClosureKind::FnMut),
            (lang.FnOnce, ClosureKind::FnOnce),
        ];
        let mut deduced = ExpectedSig::default();
        for clause in clauses {
            let (inputs, value) = match clause {
                WhereClause::Implemented(trait_ref) => {
                    let id = term::trait_of(&trait_ref);
                    let kind =
                        kinds.iter().find(|(it, _)| id.is_some() && *it == id).map(|(_, it)| *it);
                    deduced.kind = deduced.kind.into_iter().chain(kind).min();
                    let is_call = kind.is_some() || (id.is_some() && id == lang.AsyncFnOnce);
                    (trait_ref.substitution.type_parameters(Ir).nth(1).filter(|_| is_call), None)
                }
                WhereClause::AliasEq(AliasEq { alias: AliasTy::Projection(projection), ty }) => {
                    (None, Some((Some(term::type_alias_of(projection.associated_ty_id)), ty)))
                }
                _ => continue,
            };
            // A closure's signature cannot mention the closure.
            let usable = |this: &mut Self, ty: Ty| {
                (!variables_in(ty).contains(&term::arg(expected))).then(|| this.normalize(ty, at))
            };
            if let Some(inputs) =
                inputs.filter(|_| deduced.params.is_none()).and_then(|it| usable(self, it))
                && let TyKind::Tuple(_, params) = self.shallow_resolve(inputs).kind(Ir)
            {
                deduced.params = Some(params.type_parameters(Ir).collect());
            }
            match value {
                Some((item, ty)) if item == lang.FnOnceOutput => {
                    deduced.output = deduced.output.or_else(|| usable(self, ty))
                }
                Some((item, ty)) if [lang.FutureOutput, lang.AsyncFnOnceOutput].contains(&item) => {
                    deduced.awaited = deduced.awaited.or_else(|| usable(self, ty))
                }
                _ => {}
            }
        }
        deduced
    }
}
