//! Finding the method of `receiver.name(..)`, and the item of `Type::name`.

mod candidates;
mod pick;

use chalk_ir::Mutability;
use hir_def::AssocItemId;
use hir_def::expr_store::path::GenericArgs;
use hir_def::hir::ExprId;
use hir_expand::name::Name;
use sinopia_ir::{Ir, Substitution, Ty, TyKind, term};
use sinopia_lower::{PathContext, fn_sig};

pub(crate) use self::candidates::Scopes;
use self::candidates::{Candidate, Origin};
use self::pick::{Lookup, Pick, Unpicked};
use crate::context::Infer;
use crate::expr::Expect;
use crate::instantiate::Arguments;
use crate::unify::is_variable;
use crate::{BodyLocation, InferenceDiagnostic, WriteKind};

impl Infer<'_> {
    pub(crate) fn method_call(
        &mut self,
        (call, receiver): (ExprId, ExprId),
        name: &Name,
        written: Option<&GenericArgs>,
        args: &[ExprId],
        expect: Expect,
    ) -> Ty {
        let at = BodyLocation::Name(call);
        let ty = self.expr(receiver, Expect::Nothing);
        let ty = self.structure(ty, receiver);
        self.solve_pending();
        let steps = self.deref_steps(ty, at);
        let Some(Pick { candidate, derefs, autoref, adjusted }) =
            self.find(&steps, name, Lookup::Method, at)
        else {
            return self.unknown_call(args);
        };
        let AssocItemId::FunctionId(method) = candidate.item else {
            return self.unknown_call(args);
        };
        self.record_derefs(receiver, &steps[..derefs]);
        if derefs == 0 {
            self.receivers.insert(receiver, autoref);
        }
        if matches!(adjusted.kind(Ir), TyKind::Ref(Mutability::Mut, ..)) {
            self.mutate_inside(receiver, WriteKind::Borrow);
        }
        let item_args = self.item_args(candidate, written, PathContext::Method, at);
        let formal = fn_sig(self.db, method).subst(item_args.as_slice(Ir)).params[0];
        let formal = self.normalize(formal, at);
        self.demand(formal, adjusted, receiver);
        let mut signature = self.signature_of(method.into(), item_args, at);
        let exprs: Vec<_> = std::iter::once(receiver).chain(args.iter().copied()).collect();
        self.require_where_clauses(
            method.into(),
            item_args,
            at,
            Some(Arguments { callee: method.into(), exprs: &exprs }),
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
        self.arguments(call, &signature, args, expect)
    }

    pub(crate) fn has_method(&mut self, steps: &[Ty], name: &Name, at: BodyLocation) -> bool {
        let candidates = self.candidates(steps, name, Lookup::Method);
        self.pick(steps, &candidates, Lookup::Method, at).is_ok()
    }

    /// The function or const `ty::name`, with its arguments.
    pub(crate) fn associated_item(
        &mut self,
        ty: Ty,
        name: &Name,
        written: Option<&GenericArgs>,
        at: BodyLocation,
    ) -> Option<(AssocItemId, Substitution)> {
        let candidate = self.find(&[ty], name, Lookup::Path, at)?.candidate;
        let args = self.item_args(candidate, written, PathContext::Value, at);
        let self_ty = self.normalize(candidate.self_ty(self.db, args), at);
        self.demand(self_ty, ty, at);
        Some((candidate.item, args))
    }

    fn item_args(
        &mut self,
        candidate: Candidate,
        written: Option<&GenericArgs>,
        site: PathContext,
        at: BodyLocation,
    ) -> Substitution {
        let known = match candidate.origin {
            Origin::Inherent(id) => self.defaulted_args(id.into(), &[], at),
            Origin::Trait(id) => self.defaulted_args(id.into(), &[], at),
            Origin::Bound(it) => it.substitution,
        };
        let args =
            self.lower(at, |it| it.args(candidate.item.into(), known.as_slice(Ir), written, site));
        self.normalize(args, at)
    }

    fn find(
        &mut self,
        steps: &[Ty],
        name: &Name,
        lookup: Lookup,
        at: BodyLocation,
    ) -> Option<Pick> {
        let last = *steps.last()?;
        let mut candidates = self.candidates(steps, name, lookup);
        if *last.kind(Ir) == TyKind::Error {
            // Any trait may hold for it, and it may have a method of its own.
            candidates.retain(|it| !matches!(it.origin, Origin::Trait(_)));
        }
        let fault = match self.pick(steps, &candidates, lookup, at) {
            Ok(pick) => return Some(pick),
            Err(_) if is_variable(last) => {
                self.structure(last, at);
                return None;
            }
            Err(Unpicked::Several(sources)) => {
                InferenceDiagnostic::SeveralItems { name: name.clone(), sources }
            }
            Err(Unpicked::None(_))
                if matches!(last.kind(Ir), TyKind::InferenceVar(..))
                    && self.numbers_have(last, name) =>
            {
                if self.is_tainted {
                    return None;
                }
                InferenceDiagnostic::NumericReceiver { ty: last, name: name.clone() }
            }
            Err(Unpicked::None(_)) if self.has_unknown_bound(steps) => {
                self.unknown();
                return None;
            }
            Err(Unpicked::None(unmet)) => InferenceDiagnostic::NoItem {
                steps: self.resolve(steps.to_vec()),
                name: name.clone(),
                is_method: lookup == Lookup::Method,
                unmet,
            },
        };
        self.fail_if_known(at, steps, fault);
        None
    }

    /// Whether the type that the literal `ty` would fall back to has such a method.
    fn numbers_have(&mut self, ty: Ty, name: &Name) -> bool {
        let usual = crate::fallback::literal_fallback(ty).unwrap_or_else(term::unknown);
        self.candidates(&[usual], name, Lookup::Method)
            .iter()
            .any(|it| matches!(it.origin, Origin::Inherent(_)))
    }
}
