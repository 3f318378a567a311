//! Calls, their arguments, and `.await`.

use hir_def::hir::{Expr, ExprId};
use hir_def::signatures::FunctionSignature;
use hir_def::{CallableDefId, GenericDefId};
use sinopia_engine::terms::TypeFlags;
use sinopia_ir::{ClosureArgs, DefId, FnSig, Ir, Substitution, Ty, TyKind, WhereClause, term};
use sinopia_lower::{callable_sig, has_attribute_macro};

use super::Expectation;
use crate::body::fn_ctxt::FnCtxt;
use crate::definition::refined_output;
use crate::obligations::ObligationCause;
use crate::result::{BodyLocation, InferenceDiagnostic};
use crate::ty_util::{fn_ptr_sig, is_ty_var};

impl FnCtxt<'_> {
    pub(super) fn check_call(
        &mut self,
        id: ExprId,
        callee: ExprId,
        args: &[ExprId],
        expectation: Expectation,
    ) -> Ty {
        let body = self.body;
        let ty = match &body[callee] {
            Expr::Path(path) => {
                let ty = self.in_scope_of(callee, |this| {
                    this.check_value_path(path, callee.into(), Some(args))
                });
                self.record_expr_ty(callee, ty);
                ty
            }
            _ => self.check_expr(callee, Expectation::None),
        };
        let ty = self.structurally_resolve(ty, callee);
        // Solve the callee's bounds first. Normalizing the projections in its signature might
        // otherwise guess its variables.
        if term::has(&self.resolve(ty), TypeFlags::VARIABLES) {
            self.select_where_possible();
        }
        let args = &self.take_legacy_const_args(ty, args);
        let steps = self.autoderef(ty, callee.into());
        for (derefs, &step) in steps.iter().enumerate() {
            if *self.structurally_resolve(step, callee).kind(Ir) == TyKind::Error {
                return self.check_unknown_call(args);
            }
            if let Some(signature) = self.callee_signature(id, step, args.len()) {
                self.record_derefs(callee, &steps[..derefs]);
                return self.check_arguments(id, &signature, args, expectation);
            }
        }
        self.report_if_known(callee, &steps, InferenceDiagnostic::NotCallable(self.resolve(ty)));
        self.check_unknown_call(args)
    }

    /// Some intrinsics of `core::arch` take their const parameters as ordinary arguments. This
    /// unifies those with the generic arguments of `callee`, and returns the other arguments.
    fn take_legacy_const_args(&mut self, callee: Ty, args: &[ExprId]) -> Vec<ExprId> {
        let mut args = args.to_vec();
        if let TyKind::FnDef(id, generic) = callee.kind(Ir)
            && let DefId::Callable(CallableDefId::FunctionId(id)) = id.0
            && let signature = FunctionSignature::of(self.db, id)
            && let Some(positions) = signature.legacy_const_generics_indices(self.db, id)
            && args.len() == signature.params.len() + positions.len()
        {
            let params = generic.as_slice(Ir).iter().filter_map(|it| it.constant(Ir));
            for (position, param) in positions.iter().rev().zip(params.rev()) {
                let expr = args.remove(*position as usize);
                let value = self.in_scope_of(expr, |this| {
                    this.lower(expr, |it| it.constant(expr, param.data(Ir).ty))
                });
                let [param, value] =
                    [*param, self.ocx.evaluate_consts(value, expr.into())].map(term::arg);
                if self.ocx.eq_args(&[param], &[value], expr.into()).is_err() {
                    self.bind_to_unknown(callee);
                }
            }
        }
        args
    }

    /// The signature with which `ty` is called, if it can be called. Reports an error if it does
    /// not take `count` arguments.
    fn callee_signature(&mut self, call: ExprId, ty: Ty, count: usize) -> Option<FnSig> {
        let at = BodyLocation::from(call);
        let (signature, callee, is_variadic) = match ty.kind(Ir) {
            TyKind::FnDef(id, args) if let DefId::Callable(id) = id.0 => {
                let (def, is_variadic) = match id {
                    CallableDefId::FunctionId(id) => {
                        (id.into(), FunctionSignature::of(self.db, id).is_varargs())
                    }
                    CallableDefId::StructId(id) => (hir_def::AdtId::from(id).into(), false),
                    CallableDefId::EnumVariantId(id) => {
                        (hir_def::VariantId::from(id).adt_id(self.db).into(), false)
                    }
                };
                (self.instantiate_signature(id, *args, at), Some(def), is_variadic)
            }
            TyKind::Function(pointer) => {
                (self.normalize(fn_ptr_sig(pointer), at), None, pointer.sig.variadic)
            }
            TyKind::Closure(_, args)
                if let TyKind::Function(pointer) = ClosureArgs::of(args).signature.kind(Ir) =>
            {
                (self.normalize(fn_ptr_sig(pointer), at), None, false)
            }
            // Let autoderef go on. The `Fn` impls of a reference would require more of the referent
            // than calling it directly does.
            TyKind::Ref(..) => return None,
            _ => (self.try_overloaded_call(ty, count, at)?, None, false),
        };
        if !(is_variadic && count >= signature.params.len()) {
            let is_closure = !matches!(ty.kind(Ir), TyKind::FnDef(..) | TyKind::Function(_));
            self.check_argument_count(at, signature.params.len(), count, callee, is_closure);
        }
        Some(signature)
    }

    /// The normalized signature of `id` with the generic arguments `args`.
    pub(crate) fn instantiate_signature(
        &mut self,
        id: CallableDefId,
        args: Substitution,
        at: BodyLocation,
    ) -> FnSig {
        let mut signature = callable_sig(self.db, id).instantiate(args.as_slice(Ir));
        if let CallableDefId::FunctionId(id) = id {
            if has_attribute_macro(self.db, id.into()) {
                return FnSig {
                    params: vec![self.unknown(); signature.params.len()],
                    output: term::unknown(),
                };
            }
            let args = self.resolve(args);
            signature.output = self
                .ocx
                .with_solver(|solver, _, environment| {
                    refined_output(self.db, solver, environment, id, args)
                })
                .unwrap_or(signature.output);
        }
        self.normalize(signature, at)
    }

    /// The signature with which `ty` is called through one of the `Fn` or `AsyncFn` traits.
    fn try_overloaded_call(&mut self, ty: Ty, count: usize, at: BodyLocation) -> Option<FnSig> {
        let lang = self.lang;
        let traits = [
            (lang.Fn, lang.Fn_call, lang.FnOnceOutput),
            (lang.FnMut, lang.FnMut_call_mut, lang.FnOnceOutput),
            (lang.FnOnce, lang.FnOnce_call_once, lang.FnOnceOutput),
            (lang.AsyncFn, lang.AsyncFn_async_call, lang.CallRefFuture),
            (lang.AsyncFnMut, lang.AsyncFnMut_async_call_mut, lang.CallRefFuture),
            (lang.AsyncFnOnce, lang.AsyncFnOnce_async_call_once, lang.CallOnceFuture),
        ];
        let params: Vec<_> = (0..count).map(|_| self.next_ty_var()).collect();
        // Try the right number of arguments first. Failing that, accept any number, so that the
        // error can be about the number.
        let inputs = [term::tuple(params), self.next_ty_var()];
        let (inputs, id, method, output) =
            itertools::iproduct!(inputs, traits).find_map(|(inputs, (id, method, output))| {
                self.ocx
                    .predicate_may_hold(term::trait_ref(id?, term::list([ty, inputs])))
                    .then_some((inputs, id?, method, output?))
            })?;
        let args = term::list([ty, inputs]);
        self.register_trait(term::trait_ref(id, args), at, ObligationCause::Language);
        method.into_iter().for_each(|it| _ = self.record_use(it, args, at));
        let output_args = self.fresh_args(output.into(), args.as_slice(Ir));
        let output = self.normalize(term::alias(term::projection(output, output_args)), at);
        self.select_where_possible();
        match self.shallow_resolve(inputs).kind(Ir) {
            TyKind::Tuple(_, params) => {
                Some(FnSig { params: params.type_parameters(Ir).collect(), output })
            }
            _ => Some(FnSig { params: vec![self.unknown(); count], output }),
        }
    }

    pub(crate) fn check_argument_count(
        &mut self,
        at: BodyLocation,
        expected: usize,
        found: usize,
        callee: Option<GenericDefId>,
        is_closure: bool,
    ) {
        if expected != found {
            self.report(
                at,
                InferenceDiagnostic::ArgumentCount { expected, found, callee, is_closure },
            );
        }
    }

    /// Checks the arguments of a call to something unknown.
    pub(crate) fn check_unknown_call(&mut self, args: &[ExprId]) -> Ty {
        let unknown = self.unknown();
        args.iter().for_each(|it| self.check_expr_coercible_to(*it, unknown));
        unknown
    }

    /// What the parameter types `formals` would be if `output` were the expected type. These are
    /// hints for the arguments.
    pub(super) fn expected_inputs(
        &mut self,
        at: BodyLocation,
        output: Ty,
        formals: &[Ty],
        expectation: Expectation,
    ) -> Vec<Ty> {
        let Some(expected) = expectation
            .only_has_type()
            .filter(|_| term::has(&self.resolve(output), TypeFlags::VARIABLES))
        else {
            return formals.to_vec();
        };
        let hints = self.probe(|this| {
            let (pending, newest) = (this.ocx.pending().mark(), this.next_ty_var());
            this.unify(expected, output, at).ok()?;
            // The variables and obligations made in the probe are rolled back, so the hints can
            // only be used if there are none.
            let is_self_contained = pending == this.ocx.pending().mark()
                && this.next_ty_var().inference_var(Ir)?.index()
                    == newest.inference_var(Ir)?.index() + 1;
            is_self_contained.then(|| this.resolve(formals.to_vec()))
        });
        hints.filter(|it| !term::has(it, TypeFlags::ERRORS)).unwrap_or_else(|| formals.to_vec())
    }

    /// Whether `arg` is a closure that gets its signature from a bound on the variable `formal`,
    /// while `hint` is only another variable.
    fn hint_hides_signature(&self, arg: ExprId, formal: Ty, hint: Ty) -> bool {
        let (formal, hint) = (self.shallow_resolve(formal), self.shallow_resolve(hint));
        match (&self.body[arg], formal.kind(Ir), hint.kind(Ir)) {
            _ if formal == hint => false,
            (Expr::Block { tail: Some(tail), .. }, ..) => {
                self.hint_hides_signature(*tail, formal, hint)
            }
            (Expr::Ref { expr, .. }, TyKind::Ref(_, _, formal), TyKind::Ref(_, _, hint)) => {
                self.hint_hides_signature(*expr, *formal, *hint)
            }
            (Expr::Closure { .. }, ..) if is_ty_var(formal) && is_ty_var(hint) => {
                let call_once = [self.lang.FnOnce, self.lang.AsyncFnOnce];
                self.ocx.obligations_for_self_ty(formal).iter().any(|clause| {
                    matches!(clause, WhereClause::Implemented(it)
                        if term::trait_of(it).is_some_and(|it| call_once.contains(&Some(it))))
                })
            }
            _ => false,
        }
    }

    pub(super) fn check_argument(&mut self, expr: ExprId, formal: Ty, hint: Ty) {
        let expectation = self.rvalue_hint(hint);
        let ty = self.check_expr(expr, expectation);
        match expectation.only_has_type() {
            // The hint is only a guess, so it must not cause an error.
            Some(hint)
                if self.shallow_resolve(hint) != self.shallow_resolve(formal)
                    && self.probe(|this| this.unify(formal, hint, expr.into())).is_ok()
                    && self.try_coerce(expr, ty, hint).is_ok() =>
            {
                self.demand_eq(formal, hint, expr);
            }
            _ => {
                let formal = if is_ty_var(self.shallow_resolve(formal)) {
                    self.try_structurally_resolve(formal)
                } else {
                    formal
                };
                self.coerce(expr, ty, formal);
            }
        }
    }

    /// Checks `args` against `signature`, and gives the type of the call.
    pub(crate) fn check_arguments(
        &mut self,
        call: ExprId,
        signature: &FnSig,
        args: &[ExprId],
        expectation: Expectation,
    ) -> Ty {
        let mut formals = signature.params.clone();
        let is_variadic = args.len() > formals.len() && !self.is_tainted();
        if args.len() != formals.len() && !is_variadic {
            formals = vec![self.unknown(); args.len()];
        }
        self.select_where_possible();
        let hints = self.expected_inputs(call.into(), signature.output, &formals, expectation);
        // Closures go last, so that the other arguments can tell them their signatures.
        for wants_closures in [false, true] {
            for (n, &arg) in args.iter().enumerate() {
                if matches!(self.body[arg], Expr::Closure { .. }) == wants_closures {
                    if wants_closures {
                        self.select_where_possible();
                    }
                    match formals.get(n) {
                        Some(&formal) if self.hint_hides_signature(arg, formal, hints[n]) => {
                            self.check_argument(arg, formal, formal)
                        }
                        Some(formal) => self.check_argument(arg, *formal, hints[n]),
                        None => _ = self.check_expr(arg, Expectation::None),
                    }
                }
            }
        }
        if term::has(&self.resolve(signature.output), TypeFlags::VARIABLES) {
            self.select_where_possible();
        }
        signature.output
    }

    pub(super) fn check_await(&mut self, id: ExprId, operand: ExprId) -> Ty {
        let ty = self.check_expr(operand, Expectation::None);
        let (Some(into_future), Some(output)) = (self.lang.IntoFuture, self.lang.IntoFutureOutput)
        else {
            return self.unknown();
        };
        let args = term::list([ty]);
        self.register_trait(term::trait_ref(into_future, args), id, ObligationCause::Language);
        if let Some(method) = self.lang.IntoFutureIntoFuture {
            self.record_use(method, args, id);
            let future = self.normalize(
                sinopia_lower::fn_sig(self.db, method).instantiate(args.as_slice(Ir)).output,
                id,
            );
            self.lang
                .FuturePoll
                .into_iter()
                .for_each(|it| _ = self.record_use(it, term::list([future]), id));
        }
        self.normalize(term::alias(term::projection(output, args)), id)
    }
}
