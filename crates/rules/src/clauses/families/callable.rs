//! The `Fn` traits and `Future`, for functions, closures and `async` blocks.

use chalk_ir::Safety;
use hir_def::CallableDefId;
use hir_def::signatures::FunctionSignature;
use sinopia_engine::MaybeCause;
use sinopia_ir::{
    BuiltinTrait, ClosureArgs, ClosureKind, DefId, FnPointer, FnSig, Ir, ProjectionTy, TraitRef,
    Ty, TyKind, term,
};
use sinopia_source::Db;

use crate::clauses::assembly::{Assembly, AssemblyResult};
use crate::logic::builder::{VariableScope, clause};
use crate::logic::{Rule, goals};

/// Whether a function can be called like a closure: it is safe, and has Rust's own ABI.
#[salsa::tracked(returns(copy))]
pub fn is_plain_function(db: &dyn Db, id: CallableDefId) -> bool {
    let CallableDefId::FunctionId(id) = id else { return true };
    let signature = FunctionSignature::of(db, id);
    !signature.is_unsafe() && !signature.is_varargs() && signature.abi.as_str() == "Rust"
}

/// The signature of `callee`, with a new variable for each lifetime that it binds.
fn instantiate_signature(callee: FnPointer, variables: &mut VariableScope) -> FnSig {
    let types = variables.instantiate_binders(&callee.into_binders(Ir)).0;
    let mut params: Vec<_> = types.type_parameters(Ir).collect();
    FnSig { output: params.pop().unwrap_or_else(term::unit), params }
}

impl Assembly<'_, '_> {
    /// The function that `ty` calls, if it implements the `Fn` trait of kind `wanted`.
    fn callee(&mut self, ty: Ty, wanted: ClosureKind) -> Option<FnPointer> {
        match ty.kind(Ir) {
            TyKind::Function(pointer) => (pointer.sig.safety == Safety::Safe
                && !pointer.sig.variadic
                && pointer.sig.abi == "Rust")
                .then_some(*pointer),
            TyKind::FnDef(id, args) if let DefId::Callable(id) = id.0 => self
                .facts
                .is_plain_function(id)
                .then(|| self.facts.signature(id).instantiate(args.as_slice(Ir))),
            TyKind::Closure(_, args) => {
                let parts = ClosureArgs::of(args);
                ClosureKind::of_ty(parts.kind)
                    .is_none_or(|it| it <= wanted)
                    .then(|| self.callee(parts.signature, wanted))?
            }
            _ => None,
        }
    }

    /// Builtin-Call: functions, function pointers and closures implement the `Fn` traits, and the
    /// `AsyncFn` traits if they return a future. If `value` is given, the clause normalizes that
    /// projection instead.
    ///
    /// ```text
    /// for<'a> fn(&'a u8) -> bool: Fn(&'b u8).
    /// Normalize(<for<'a> fn(&'a u8) -> bool as FnOnce(&'b u8)>::Output -> bool).
    /// ```
    pub(crate) fn assemble_builtin_call(
        &mut self,
        builtin: BuiltinTrait,
        goal: TraitRef,
        value: Option<ProjectionTy>,
    ) -> AssemblyResult {
        let (wanted, is_async) = match builtin {
            BuiltinTrait::Fn => (ClosureKind::Fn, false),
            BuiltinTrait::FnMut => (ClosureKind::FnMut, false),
            BuiltinTrait::AsyncFn | BuiltinTrait::AsyncFnMut => (ClosureKind::FnMut, true),
            _ => (ClosureKind::FnOnce, builtin == BuiltinTrait::AsyncFnOnce),
        };
        let ty = goal.self_type_parameter(Ir);
        let Some(callee) = self.callee(ty, wanted).filter(|_| goal.substitution.len(Ir) == 2)
        else {
            return Ok(());
        };
        let lang_items = self.facts.lang_items();
        let future = match (is_async, lang_items.Future, lang_items.FutureOutput) {
            (false, ..) => None,
            (true, Some(future), Some(output)) => Some((future, output)),
            (true, ..) => return Err(MaybeCause::UNKNOWN),
        };
        self.add(Rule::BuiltinCall.clause(|variables| {
            let signature = term::forget_unevaluated(instantiate_signature(callee, variables));
            let args = [ty, signature.inputs()].map(term::arg);
            let head = match value {
                None => clause(TraitRef { substitution: term::list(args), ..goal }),
                Some(projection) => {
                    let item = term::type_alias_of(projection.associated_ty_id);
                    let output = match future.filter(|_| lang_items.AsyncFnOnceOutput == Some(item))
                    {
                        Some((_, output)) => {
                            term::alias(term::projection(output, term::list([signature.output])))
                        }
                        None => signature.output,
                    };
                    let own = &projection.substitution.as_slice(Ir)[args.len()..];
                    clause(goals::normalize(
                        term::projection(item, term::list(args.iter().chain(own))),
                        output,
                    ))
                }
            };
            head.when_all(future.map(|(future, _)| goals::implements(signature.output, future)))
        }));
        Ok(())
    }

    /// Builtin-Future: an `async` block is a future. The first argument of its type is its output.
    pub(crate) fn assemble_builtin_future(
        &mut self,
        goal: TraitRef,
        value: Option<ProjectionTy>,
    ) -> AssemblyResult {
        if let TyKind::Coroutine(_, args) = goal.self_type_parameter(Ir).kind(Ir) {
            self.add(Rule::BuiltinFuture.clause(|_| match value {
                Some(projection) => {
                    clause(goals::normalize(projection, *args.at(Ir, 0).assert_ty_ref(Ir)))
                }
                None => clause(goal),
            }));
        }
        Ok(())
    }
}
