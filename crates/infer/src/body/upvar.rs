//! Capture analysis: which variables a closure captures, and so which `Fn` traits it implements.
//!
//! A variable that is used as a whole is tracked exactly. One that is only used in part, or through
//! a pattern or a pointer, does not restrict the closure's kind or auto traits. It only limits how
//! long the closure lives.

use chalk_ir::Mutability;
use hir_def::hir::{BinaryOp, BindingId, CaptureBy, Expr, ExprId, Pat, Statement, UnaryOp};
use itertools::Itertools;
use rustc_hash::FxHashMap;
use sinopia_ir::{ClosureArgs, ClosureKind, DefId, Ir, Solution, Ty, TyKind, term};
use sinopia_rules::goals;

use crate::body::fn_ctxt::FnCtxt;
use crate::result::InferenceDiagnostic;
use crate::ty_util::{fn_ptr_ty, lower_mutability, ref_ty};

/// What the capture analysis needs to know, collected while the body is checked.
#[derive(Default)]
pub(super) struct UpvarState {
    closures: Vec<DeferredClosure>,
    /// The types that bounds require to be `Fn` or `FnMut`. The solver accepts such a bound for a
    /// closure whose kind is not known yet, so it is checked again once the kind is known.
    call_bounds: Vec<(Ty, ClosureKind)>,
    /// The autoref of each method receiver that is passed without a dereference.
    receivers: FxHashMap<ExprId, Option<Mutability>>,
}

impl UpvarState {
    pub(super) fn defer(&mut self, closure: DeferredClosure) {
        self.closures.push(closure);
    }

    pub(super) fn record_call_bound(&mut self, ty: Ty, kind: ClosureKind) {
        self.call_bounds.push((ty, kind));
    }

    pub(super) fn record_receiver(&mut self, receiver: ExprId, autoref: Option<Mutability>) {
        self.receivers.insert(receiver, autoref);
    }
}

/// A closure whose kind and captures are worked out once the types in the body are known.
#[derive(Clone, Copy, Debug)]
pub(super) struct DeferredClosure {
    pub(super) expr: ExprId,
    /// The variable for its kind.
    pub(super) kind: Ty,
    /// The variable for the tuple of its captures.
    pub(super) captures: Ty,
    /// The kind that its context asks for.
    pub(super) expected: Option<ClosureKind>,
}

/// How a closure uses a variable. Of several uses, the last in this list counts.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Access {
    Shared,
    Mutable,
    /// In part, or through a pattern or a pointer.
    Unknown,
    Value,
}

fn borrow_access(mutability: Mutability) -> Access {
    if mutability == Mutability::Mut { Access::Mutable } else { Access::Shared }
}

/// A type that lives only as long as a capture of variables of these `types` can, and that
/// implements every auto trait: a pointer to a function that mentions them, behind a reference
/// unless the capture is a `move`.
fn outlives_marker(capture_by: CaptureBy, mut types: Vec<Ty>) -> Ty {
    types.push(term::unit());
    let marker = fn_ptr_ty(0, types);
    if capture_by == CaptureBy::Ref { ref_ty(Mutability::Not, marker) } else { marker }
}

impl FnCtxt<'_> {
    /// A type that lives only as long as all that the `async` block `expr` may capture.
    pub(crate) fn outlives_of_captures(&self, expr: ExprId) -> Ty {
        let Expr::Closure { body, capture_by, .. } = self.body[expr] else { return term::unit() };
        let mut accesses = Vec::new();
        self.collect_accesses(body, Access::Value, &mut accesses);
        let variables = accesses.iter().map(|(id, _)| *id).unique();
        let captured = variables.filter(|it| !self.is_declared_in(*it, expr));
        let types: Vec<_> = captured.map(|it| self.local_ty(it)).collect();
        if types.is_empty() { term::unit() } else { outlives_marker(capture_by, types) }
    }

    /// Infers the kind and the captures of each closure.
    pub(crate) fn analyze_closures(&mut self) {
        for DeferredClosure { expr, kind, captures, expected } in
            std::mem::take(&mut self.upvars.closures)
        {
            let Expr::Closure { body, capture_by, .. } = self.body[expr] else { continue };
            let mut accesses = Vec::new();
            self.collect_accesses(body, Access::Value, &mut accesses);
            accesses.retain(|(it, _)| !self.is_declared_in(*it, expr));
            let accesses: Vec<_> = accesses
                .into_iter()
                .map(|(id, access)| (id, self.refine_access(id, access)))
                .collect();
            let needed = accesses.iter().map(|(_, access)| match access {
                Access::Value => ClosureKind::FnOnce,
                Access::Mutable => ClosureKind::FnMut,
                Access::Shared | Access::Unknown => ClosureKind::Fn,
            });
            let found = needed.max().unwrap_or(ClosureKind::Fn);
            if let Some(expected) = self
                .strictest_call_bound(kind)
                .filter(|it| expected.is_none() && *it < found && !self.is_tainted())
            {
                self.report(expr, InferenceDiagnostic::ClosureKind { expected, found });
            }
            // If the context fixes the kind and the body needs more, that is an error for the
            // borrow checker to report.
            let _ = self.unify(kind, expected.unwrap_or(found).as_ty(), expr.into());
            let variables = accesses.iter().map(|(id, _)| *id).unique();
            let types = variables.filter_map(|id| {
                let ty = self.local_ty(id);
                Some(
                    match accesses.iter().filter(|(it, _)| *it == id).map(|(_, it)| *it).max()? {
                        Access::Value => ty,
                        // Before edition 2021 a `move` closure captures whole variables, however it
                        // uses them.
                        Access::Unknown
                            if capture_by == CaptureBy::Ref
                                || self.edition() >= span::Edition::Edition2021 =>
                        {
                            outlives_marker(capture_by, vec![ty])
                        }
                        Access::Mutable if capture_by == CaptureBy::Ref => {
                            ref_ty(Mutability::Mut, ty)
                        }
                        Access::Shared if capture_by == CaptureBy::Ref => {
                            ref_ty(Mutability::Not, ty)
                        }
                        _ => ty,
                    },
                )
            });
            let tuple = term::tuple(types.collect::<Vec<_>>());
            if self.unify(captures, tuple, expr.into()).is_err() {
                self.bind_to_unknown(captures);
            }
        }
    }

    pub(crate) fn captures_anything(&self, closure: DefId) -> bool {
        let DefId::Closure(owner, expr) = closure else { return false };
        let mut accesses = Vec::new();
        if self.owner == owner.into() {
            self.collect_accesses(expr, Access::Value, &mut accesses);
        }
        // A pattern may match a variable without reading it.
        accesses
            .iter()
            .any(|(it, access)| *access != Access::Unknown && !self.is_declared_in(*it, expr))
    }

    /// The strictest `Fn` trait that a bound requires of a closure. The closure is identified by
    /// `kind`, the variable for its kind.
    fn strictest_call_bound(&self, kind: Ty) -> Option<ClosureKind> {
        let is_same = |ty: Ty| match self.shallow_resolve(ty).kind(Ir) {
            TyKind::Closure(_, args) => {
                self.shallow_resolve(ClosureArgs::of(args).kind) == self.shallow_resolve(kind)
            }
            _ => false,
        };
        self.upvars.call_bounds.iter().filter(|(ty, _)| is_same(*ty)).map(|(_, it)| *it).min()
    }

    fn local_ty(&self, id: BindingId) -> Ty {
        self.result.bindings.get(&id).map_or_else(term::unknown, |it| self.resolve(*it))
    }

    /// Using a `Copy` value only reads it, and using a `&mut` may only reborrow it.
    fn refine_access(&mut self, id: BindingId, access: Access) -> Access {
        let ty = self.local_ty(id);
        let (Access::Value, Some(copy)) = (access, self.lang.Copy) else { return access };
        match self.ocx.evaluate(goals::implements(ty, copy)) {
            Solution::Yes(_) => Access::Shared,
            Solution::No if !matches!(ty.kind(Ir), TyKind::Ref(..)) => Access::Value,
            _ => Access::Unknown,
        }
    }

    fn is_declared_in(&self, id: BindingId, closure: ExprId) -> bool {
        let is_inside = |owner| {
            let mut found = owner == closure;
            let mut stack = vec![closure];
            while let Some(expr) = stack.pop().filter(|_| !found) {
                found = expr == owner;
                self.body.walk_child_exprs_without_pats(expr, |it| stack.push(it));
            }
            found
        };
        self.body.binding_owner(id).is_some_and(is_inside)
    }

    /// Adds the variables that `expr` uses to `found`. `access` is how `expr` itself is used.
    fn collect_accesses(&self, expr: ExprId, access: Access, found: &mut Vec<(BindingId, Access)>) {
        let mut operands = Vec::new();
        match &self.body[expr] {
            Expr::Path(_) => found.extend(self.locals.named_by(expr).map(|it| (it, access))),
            Expr::Ref { expr, mutability, .. } => {
                operands.push((*expr, borrow_access(lower_mutability(*mutability))))
            }
            Expr::MethodCall { receiver, .. } => {
                operands.push((
                    *receiver,
                    self.upvars
                        .receivers
                        .get(receiver)
                        .map_or(Access::Unknown, |it| it.map_or(Access::Value, borrow_access)),
                ));
            }
            Expr::BinaryOp { lhs, rhs, op: Some(BinaryOp::CmpOp(_)) } => {
                operands.extend([(*lhs, Access::Shared), (*rhs, Access::Shared)])
            }
            Expr::BinaryOp { lhs, op: Some(BinaryOp::Assignment { .. }), .. } => {
                operands.push((*lhs, Access::Mutable))
            }
            Expr::Assignment { target, .. } => {
                self.body.walk_exprs_in_pat(*target, |it| operands.push((it, Access::Mutable)))
            }
            Expr::Field { expr: operand, .. }
            | Expr::Index { base: operand, .. }
            | Expr::UnaryOp { expr: operand, op: UnaryOp::Deref }
            | Expr::Call { callee: operand, .. }
            | Expr::Match { expr: operand, .. }
            | Expr::Let { expr: operand, .. }
            | Expr::RecordLit { spread: hir_def::hir::RecordSpread::Expr(operand), .. } => {
                operands.push((*operand, Access::Unknown))
            }
            Expr::Block { statements, .. } | Expr::Unsafe { statements, .. } => {
                operands.extend(statements.iter().filter_map(|statement| match statement {
                    Statement::Let { pat, initializer: Some(value), .. } => {
                        let is_whole = matches!(self.body[*pat], Pat::Bind { subpat: None, .. })
                            && self.explicit_ref_binding(*pat).is_none();
                        (!is_whole).then_some((*value, Access::Unknown))
                    }
                    _ => None,
                }))
            }
            // A nested `move` closure takes its variables by value. Any other closure uses them as
            // its body does, which the walk below finds.
            Expr::Closure { body, capture_by: CaptureBy::Value, .. } => {
                let first = found.len();
                self.collect_accesses(*body, Access::Value, found);
                return found[first..]
                    .iter_mut()
                    .filter(|(_, it)| *it != Access::Unknown)
                    .for_each(|(_, it)| *it = Access::Value);
            }
            _ => {}
        }
        operands.iter().for_each(|(it, access)| self.collect_accesses(*it, *access, found));
        self.body.walk_child_exprs_without_pats(expr, |child| {
            if operands.iter().all(|(it, _)| *it != child) {
                self.collect_accesses(child, Access::Value, found);
            }
        });
    }
}
