//! Method lookup: finding the method of `receiver.name(..)`, and the item of `Type::name`.
//!
//! `candidates` lists the items that have the name, and `probe` picks one of them. This file
//! reports a lookup that fails, and checks the call of the item that was picked.

mod candidates;
mod probe;

use chalk_ir::Mutability;
use hir_def::AssocItemId;
use hir_def::expr_store::path::GenericArgs;
use hir_def::hir::ExprId;
use hir_expand::name::Name;
use sinopia_ir::{Ir, Substitution, Ty, TyKind, term};
use sinopia_lower::{PathContext, fn_sig};

pub(crate) use self::candidates::MethodCache;
use self::candidates::{Candidate, CandidateKind, ProbeMode};
use self::probe::{MethodError, Pick};
use crate::body::expr::Expectation;
use crate::body::fallback::literal_fallback;
use crate::body::fn_ctxt::{CallArgs, FnCtxt};
use crate::result::{Adjustment, BodyLocation, InferenceDiagnostic, WriteKind};
use crate::ty_util::is_ty_var;

impl FnCtxt<'_> {
    pub(crate) fn check_method_call(
        &mut self,
        (call, receiver): (ExprId, ExprId),
        name: &Name,
        written: Option<&GenericArgs>,
        args: &[ExprId],
        expectation: Expectation,
    ) -> Ty {
        let at = BodyLocation::Name(call);
        let ty = self.check_expr(receiver, Expectation::None);
        let ty = self.structurally_resolve(ty, receiver);
        self.select_where_possible();
        let steps = self.autoderef(ty, at);
        let Some(Pick { candidate, derefs, autoref, adjusted }) =
            self.lookup_item(&steps, name, ProbeMode::Method, at)
        else {
            return self.check_unknown_call(args);
        };
        let AssocItemId::FunctionId(method) = candidate.item else {
            return self.check_unknown_call(args);
        };
        self.record_derefs(receiver, &steps[..derefs]);
        if derefs == 0 {
            self.upvars.record_receiver(receiver, autoref);
        }
        if matches!(adjusted.kind(Ir), TyKind::Ref(Mutability::Mut, ..)) {
            self.make_base_mutable(receiver, WriteKind::Borrow);
        }
        let item_args =
            self.instantiate_candidate(candidate, (name, written), PathContext::Method, at);
        self.record_implicit(|it| it.receivers.push((call, Adjustment { derefs, autoref })));
        let formal = fn_sig(self.db, method).instantiate(item_args.as_slice(Ir)).params[0];
        let formal = self.normalize(formal, at);
        self.demand_eq(formal, adjusted, receiver);
        let mut signature = self.instantiate_signature(method.into(), item_args, at);
        let exprs: Vec<_> = std::iter::once(receiver).chain(args.iter().copied()).collect();
        self.register_where_clauses(
            method.into(),
            item_args,
            at,
            Some(CallArgs { callee: method.into(), exprs: &exprs }),
        );
        self.record_use(method, item_args, at);
        signature.params.remove(0);
        self.check_argument_count(
            at,
            signature.params.len(),
            args.len(),
            Some(method.into()),
            false,
        );
        self.check_arguments(call, &signature, args, expectation)
    }

    pub(crate) fn has_method(&mut self, steps: &[Ty], name: &Name, at: BodyLocation) -> bool {
        let candidates = self.assemble_candidates(steps, name, ProbeMode::Method);
        self.pick(steps, &candidates, ProbeMode::Method, at).is_ok()
    }

    /// The function or const `ty::name`, with its arguments.
    pub(crate) fn resolve_assoc_item(
        &mut self,
        ty: Ty,
        name: &Name,
        written: Option<&GenericArgs>,
        at: BodyLocation,
    ) -> Option<(AssocItemId, Substitution)> {
        let candidate = self.lookup_item(&[ty], name, ProbeMode::Path, at)?.candidate;
        let args = self.instantiate_candidate(candidate, (name, written), PathContext::Value, at);
        let self_ty = self.normalize(candidate.self_ty(self.db, args), at);
        self.demand_eq(self_ty, ty, at);
        Some((candidate.item, args))
    }

    /// The generic arguments of `candidate`: those of its impl or trait, then its own.
    fn instantiate_candidate(
        &mut self,
        candidate: Candidate,
        (name, written): (&Name, Option<&GenericArgs>),
        context: PathContext,
        at: BodyLocation,
    ) -> Substitution {
        let known = match candidate.kind {
            CandidateKind::Inherent(id) => self.fresh_args_with_fallbacks(id.into(), &[], at),
            CandidateKind::Trait(id) => self.fresh_args_with_fallbacks(id.into(), &[], at),
            CandidateKind::Bound(trait_ref) => trait_ref.substitution,
        };
        let args = self
            .lower(at, |it| it.args(candidate.item.into(), known.as_slice(Ir), written, context));
        self.record_instantiation(at, Some(name), candidate.item.into(), args);
        self.normalize(args, at)
    }

    /// Picks the item `name` of one of the autoderef `steps`, or reports why there is none.
    fn lookup_item(
        &mut self,
        steps: &[Ty],
        name: &Name,
        mode: ProbeMode,
        at: BodyLocation,
    ) -> Option<Pick> {
        let last = *steps.last()?;
        let mut candidates = self.assemble_candidates(steps, name, mode);
        if *last.kind(Ir) == TyKind::Error {
            // The unknown type would match every trait, and its real type may have an inherent
            // method instead.
            candidates.retain(|it| !matches!(it.kind, CandidateKind::Trait(_)));
        }
        let diagnostic = match self.pick(steps, &candidates, mode, at) {
            Ok(pick) => return Some(pick),
            Err(_) if is_ty_var(last) => {
                self.structurally_resolve(last, at);
                return None;
            }
            Err(MethodError::Ambiguity(sources)) => {
                InferenceDiagnostic::AmbiguousItem { name: name.clone(), sources }
            }
            Err(MethodError::NoMatch(_))
                if matches!(last.kind(Ir), TyKind::InferenceVar(..))
                    && self.fallback_ty_has_method(last, name) =>
            {
                if self.is_tainted() {
                    return None;
                }
                InferenceDiagnostic::NumericReceiver { ty: last, name: name.clone() }
            }
            Err(MethodError::NoMatch(_)) if self.has_unknown_bound(steps) => {
                self.unknown();
                return None;
            }
            Err(MethodError::NoMatch(unmet)) => InferenceDiagnostic::NoItem {
                steps: self.resolve(steps.to_vec()),
                name: name.clone(),
                is_method: mode == ProbeMode::Method,
                unmet,
            },
        };
        self.report_if_known(at, steps, diagnostic);
        None
    }

    /// Whether the type that the literal's variable `ty` would fall back to has an inherent method
    /// `name`.
    fn fallback_ty_has_method(&mut self, ty: Ty, name: &Name) -> bool {
        let fallback = literal_fallback(ty).unwrap_or_else(term::unknown);
        self.assemble_candidates(&[fallback], name, ProbeMode::Method)
            .iter()
            .any(|it| matches!(it.kind, CandidateKind::Inherent(_)))
    }
}
