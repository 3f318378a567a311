//! The values that a body drops: a move analysis over its syntax.
//!
//! A temporary is dropped unless its value is moved. A variable is dropped unless it is moved on
//! every path to the end of its scope. A part that is moved out of a value is known only by its
//! type. Every other value that the body holds is listed as a possible drop, so that an imprecision
//! here cannot hide an unsound destructor.

use hir_def::DefWithBodyId;
use hir_def::expr_store::Body;
use hir_def::expr_store::path::Path;
use hir_def::hir::{
    BinaryOp, BindingId, Expr, ExprId, ExprOrPatId, LabelId, Pat, PatId, RecordSpread, Statement,
    UnaryOp,
};
use hir_def::resolver::{HasResolver, Resolver, ValueNs};
use hir_def::signatures::FunctionSignature;
use itertools::Itertools;
use rustc_hash::FxHashSet;
use sinopia_ir::{Ir, Ty, TyKind};
use sinopia_lower::{fn_sig, lang_items};
use sinopia_source::Db;

use super::CallKind;
use crate::body::infer;
use crate::result::{BodyLocation, InferenceResult};

/// A value that a body drops.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct DropSite {
    /// The variable's pattern, the temporary's expression, or the assignment that overwrites it.
    pub(super) at: BodyLocation,
    pub(super) ty: Ty,
    /// The types of the parts that have been moved out of it.
    pub(super) moved_parts: Vec<Ty>,
    /// `Drop` or `PossibleDrop`.
    pub(super) kind: CallKind,
}

#[salsa::tracked(returns(deref))]
pub(super) fn drop_sites(db: &dyn Db, owner: DefWithBodyId) -> Vec<DropSite> {
    let (body, inference) = (Body::of(db, owner), infer(db, owner));
    let mut analysis = MoveAnalysis {
        db,
        owner,
        body,
        inference,
        resolver: owner.resolver(db),
        consuming_calls: consuming_calls(db, owner),
        live: Vec::new(),
        moved: Some(Vec::new()),
        exits: Vec::new(),
        sites: Vec::new(),
    };
    analysis.visit_root();
    let mut sites = analysis.sites;
    let exprs = body.exprs().filter_map(|(id, _)| Some((id.into(), *inference.exprs.get(&id)?)));
    let bindings = body.pats().filter_map(|(id, pat)| match pat {
        Pat::Bind { id: binding, .. } => Some((id.into(), *inference.bindings.get(binding)?)),
        _ => None,
    });
    let held = bindings.chain(exprs).filter(|(_, ty)| may_own(*ty)).unique_by(|(_, ty)| *ty);
    let kind = CallKind::PossibleDrop;
    sites.extend(held.map(|(at, ty)| DropSite { at, ty, moved_parts: Vec::new(), kind }));
    sites
}

/// False for the types that have no destructor, whatever the generic arguments are.
fn may_own(ty: Ty) -> bool {
    use chalk_ir::TyKind::*;
    !matches!(
        ty.kind(Ir),
        Scalar(_) | Ref(..) | Raw(..) | Never | FnDef(..) | Function(_) | Tuple(0, _)
    )
}

/// The method calls that take their receiver by value, and the calls that take their callee so.
fn consuming_calls(db: &dyn Db, owner: DefWithBodyId) -> FxHashSet<ExprId> {
    let call_once = lang_items(db, hir_def::HasModule::krate(&owner, db)).FnOnce_call_once;
    let calls = infer(db, owner).uses.iter().filter_map(|item_use| {
        let hir_def::AssocItemId::FunctionId(id) = item_use.item else { return None };
        match item_use.at {
            BodyLocation::Name(call) => {
                let receiver =
                    *fn_sig(db, id).instantiate(item_use.args.as_slice(Ir)).params.first()?;
                may_own(receiver).then_some(call)
            }
            BodyLocation::Node(ExprOrPatId::ExprId(call)) if Some(id) == call_once => Some(call),
            _ => None,
        }
    });
    calls.collect()
}

/// What has been moved out of which variable, on every path to a point in the body. A whole variable
/// is moved if its own type is. `None` if no path leads there.
type Moved = Option<Vec<(BindingId, Ty)>>;

/// The state where two paths meet.
fn join(a: Moved, b: Moved) -> Moved {
    match (a, b) {
        (Some(a), Some(b)) => Some(a.into_iter().filter(|it| b.contains(it)).collect()),
        (a, b) => a.or(b),
    }
}

/// Something that a `break`, a `continue` or a `return` can leave.
struct Exit {
    kind: ExitKind,
    label: Option<LabelId>,
    /// How many variables were in scope where it starts.
    outer_variables: usize,
    /// The state at the jumps to its end.
    moved: Moved,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum ExitKind {
    Function,
    Loop,
    Block,
}

struct MoveAnalysis<'db> {
    db: &'db dyn Db,
    owner: DefWithBodyId,
    body: &'db Body,
    inference: &'db InferenceResult,
    resolver: Resolver<'db>,
    consuming_calls: FxHashSet<ExprId>,
    /// The variables in scope that may own something, in order, with where they are declared.
    live: Vec<(BindingId, BodyLocation, Ty)>,
    moved: Moved,
    exits: Vec<Exit>,
    sites: Vec<DropSite>,
}

impl MoveAnalysis<'_> {
    fn visit_root(&mut self) {
        let (db, body) = (self.db, self.body);
        self.within(ExitKind::Function, None, |this| {
            if let DefWithBodyId::FunctionId(id) = this.owner {
                let mut types = fn_sig(db, id).instantiate_identity().params.iter();
                if let Some(receiver) = body.self_param {
                    let written = FunctionSignature::of(db, id).params.first().copied();
                    this.declare(receiver.formal, BodyLocation::Signature(id.into(), written));
                    types.next();
                }
                body.params.iter().zip(types).for_each(|(it, ty)| this.bind_param(it.formal, *ty));
            }
            this.consume(body.root_expr());
        });
    }

    fn drop_value(&mut self, at: BodyLocation, ty: Ty, moved_parts: Vec<Ty>) {
        if self.moved.is_some() && may_own(ty) && !moved_parts.contains(&ty) {
            self.sites.push(DropSite { at, ty, moved_parts, kind: CallKind::Drop });
        }
    }

    fn moved_out_of(&self, variable: BindingId) -> Vec<Ty> {
        self.moved.iter().flatten().filter(|(id, _)| *id == variable).map(|(_, it)| *it).collect()
    }

    /// Drops the variables in scope, except the `outer` first ones.
    fn drop_variables(&mut self, outer: usize) {
        for n in outer..self.live.len() {
            let (id, at, ty) = self.live[n];
            self.drop_value(at, ty, self.moved_out_of(id));
        }
    }

    /// Runs `visit` in a scope of its own.
    fn scoped(&mut self, visit: impl FnOnce(&mut Self)) {
        let outer = self.live.len();
        visit(self);
        self.drop_variables(outer);
        let ended: Vec<_> = self.live.drain(outer..).map(|(id, ..)| id).collect();
        self.moved.iter_mut().for_each(|all| all.retain(|(id, _)| !ended.contains(id)));
    }

    /// The same, for a scope that a jump can leave.
    fn within(&mut self, kind: ExitKind, label: Option<LabelId>, visit: impl FnOnce(&mut Self)) {
        self.exits.push(Exit { kind, label, outer_variables: self.live.len(), moved: None });
        self.scoped(visit);
        let at_end = self.moved.take().filter(|_| kind != ExitKind::Loop);
        self.moved = join(at_end, self.exits.pop().and_then(|it| it.moved));
    }

    /// Leaves the innermost scope that passes `is_target`. A `continue` does not reach its end.
    fn jump(&mut self, reaches_end: bool, is_target: impl Fn(&Exit) -> bool) {
        if let Some(n) = self.exits.iter().rposition(is_target) {
            self.drop_variables(self.exits[n].outer_variables);
            let moved = self.moved.take().filter(|_| reaches_end);
            self.exits[n].moved = join(self.exits[n].moved.take(), moved);
        }
    }

    /// Visits code of which just one branch runs.
    fn branches<T>(&mut self, all: impl IntoIterator<Item = T>, visit: impl Fn(&mut Self, T)) {
        let (before, mut after) = (self.moved.clone(), None);
        for branch in all {
            self.moved.clone_from(&before);
            self.scoped(|this| visit(this, branch));
            after = join(after, self.moved.take());
        }
        self.moved = after;
    }

    fn declare(&mut self, id: BindingId, at: BodyLocation) {
        let ty = self.inference.bindings.get(&id).filter(|it| may_own(**it));
        self.live.extend(ty.map(|ty| (id, at, *ty)));
    }

    /// Brings the variables of `pat` into scope.
    fn declare_all(&mut self, pat: PatId) {
        let body = self.body;
        body.walk_pats(pat, &mut |pat| {
            if let Pat::Bind { id, .. } = body[pat] {
                self.declare(id, pat.into());
            }
        });
    }

    /// The types of the parts that `pats` bind.
    fn bound_parts(&self, pats: impl IntoIterator<Item = PatId>) -> Vec<Ty> {
        let mut parts = Vec::new();
        for pat in pats {
            self.body
                .walk_bindings_in_pat(pat, |id| parts.extend(self.inference.bindings.get(&id)));
        }
        parts
    }

    /// The function owns a parameter, and drops what the pattern does not bind.
    fn bind_param(&mut self, pat: PatId, ty: Ty) {
        if !matches!(self.body[pat], Pat::Bind { .. }) {
            self.drop_value(pat.into(), ty, self.bound_parts([pat]));
        }
        self.declare_all(pat);
    }

    fn resolve(&mut self, path: &Path, node: ExprOrPatId, scope: ExprId) -> Option<ValueNs> {
        let guard = self.resolver.update_to_inner_scope(self.db, self.owner, scope);
        let hygiene = self.body.expr_or_pat_path_hygiene(node);
        let value = self.resolver.resolve_path_in_value_ns_fully(self.db, path, hygiene);
        self.resolver.reset_to_guard(guard);
        value
    }

    /// Visits an expression whose value is moved.
    fn consume(&mut self, expr: ExprId) {
        let whole = self.inference.exprs.get(&expr).copied();
        self.take_parts(expr, whole.into_iter().collect());
    }

    /// Visits an expression that is only borrowed, or whose value is discarded.
    fn inspect(&mut self, expr: ExprId) {
        self.take_parts(expr, Vec::new());
    }

    /// Visits an expression out of which the parts of these types are moved.
    fn take_parts(&mut self, expr: ExprId, mut parts: Vec<Ty>) {
        parts.retain(|it| may_own(*it));
        let (body, ty) = (self.body, self.inference.exprs.get(&expr).copied());
        match &body[expr] {
            Expr::Path(_) if ty.is_none_or(|it| !may_own(it)) => return,
            Expr::Path(path) => match self.resolve(path, expr.into(), expr) {
                Some(ValueNs::LocalBinding(id)) => {
                    if let Some(moved) = &mut self.moved {
                        moved.extend(parts.into_iter().map(|it| (id, it)));
                    }
                    return;
                }
                Some(ValueNs::StaticId(_)) => return,
                _ => {}
            },
            Expr::Field { expr: base, .. } | Expr::UnaryOp { expr: base, op: UnaryOp::Deref } => {
                return self.take_parts(*base, parts);
            }
            Expr::Index { base, index } => {
                self.inspect(*base);
                return self.consume(*index);
            }
            _ => self.visit_operation(expr),
        }
        match ty {
            Some(ty) if *ty.kind(Ir) == TyKind::Never => self.moved = None,
            Some(ty) => self.drop_value(expr.into(), ty, parts),
            None => {}
        }
    }

    /// Visits the operands of an expression that is not a place.
    fn visit_operation(&mut self, expr: ExprId) {
        let body = self.body;
        let leaves = |label: &Option<LabelId>| {
            let label = *label;
            move |exit: &Exit| label.map_or(exit.kind == ExitKind::Loop, |_| exit.label == label)
        };
        match &body[expr] {
            Expr::Block { statements, tail, label, .. } => {
                self.within(ExitKind::Block, *label, |this| this.visit_block(statements, *tail))
            }
            Expr::Unsafe { statements, tail, .. } => {
                self.scoped(|this| this.visit_block(statements, *tail))
            }
            Expr::If { condition, then_branch, else_branch } => {
                // The variables of an `if let` exist only in the first branch.
                let outer = self.live.len();
                self.consume(*condition);
                let bound = self.live.split_off(outer);
                let all = [(Some(*then_branch), bound), (*else_branch, Vec::new())];
                self.branches(all, |this, (branch, bound)| {
                    this.live.extend(bound);
                    branch.into_iter().for_each(|it| this.consume(it));
                });
            }
            Expr::Let { pat, expr } => {
                self.take_parts(*expr, self.bound_parts([*pat]));
                self.declare_all(*pat);
            }
            Expr::Match { expr, arms } => {
                self.take_parts(*expr, self.bound_parts(arms.iter().map(|it| it.pat)));
                self.branches(arms, |this, arm| {
                    this.declare_all(arm.pat);
                    arm.guard.into_iter().chain([arm.expr]).for_each(|it| this.consume(it));
                });
            }
            Expr::Loop { body, label, .. } => {
                self.within(ExitKind::Loop, *label, |this| this.consume(*body))
            }
            Expr::Break { expr, label } => {
                expr.iter().for_each(|it| self.consume(*it));
                self.jump(true, leaves(label));
            }
            Expr::Continue { label } => self.jump(false, leaves(label)),
            Expr::Return { expr } => {
                expr.iter().for_each(|it| self.consume(*it));
                self.jump(true, |it| it.kind == ExitKind::Function);
            }
            Expr::Closure { args, body, .. } => self.visit_closure(expr, args, *body),
            Expr::Assignment { target, value } => self.visit_assignment(expr, *target, *value),
            Expr::Call { callee: first, args } | Expr::MethodCall { receiver: first, args, .. } => {
                match self.consuming_calls.contains(&expr) {
                    true => self.consume(*first),
                    false => self.inspect(*first),
                }
                args.iter().for_each(|it| self.consume(*it));
            }
            Expr::Ref { expr, .. } => self.inspect(*expr),
            Expr::BinaryOp { lhs, rhs, op: Some(BinaryOp::CmpOp(_)) } => {
                [*lhs, *rhs].into_iter().for_each(|it| self.inspect(it))
            }
            Expr::BinaryOp { lhs, rhs, op: Some(BinaryOp::Assignment { .. }) } => {
                self.inspect(*lhs);
                self.consume(*rhs);
            }
            Expr::BinaryOp { lhs, rhs, op: Some(BinaryOp::LogicOp(_)) } => {
                self.consume(*lhs);
                let before = self.moved.clone();
                self.consume(*rhs);
                self.moved = join(before, self.moved.take());
            }
            Expr::RecordLit { fields, spread: RecordSpread::Expr(base), .. } => {
                fields.iter().for_each(|it| self.consume(it.expr));
                // What stays in the base are the fields that the literal has new values for.
                self.consume(*base);
                for ty in fields.iter().filter_map(|it| self.inference.exprs.get(&it.expr)) {
                    self.drop_value((*base).into(), *ty, Vec::new());
                }
            }
            _ => body.walk_child_exprs_without_pats(expr, |it| self.consume(it)),
        }
    }

    fn visit_block(&mut self, statements: &[Statement], tail: Option<ExprId>) {
        for statement in statements {
            match *statement {
                Statement::Let { pat, initializer: Some(value), else_branch, .. } => {
                    // The variable's type may differ from the value's by a coercion.
                    match self.body[pat] {
                        Pat::Bind { id, .. }
                            if self.inference.bindings.get(&id).is_some_and(|it| may_own(*it)) =>
                        {
                            self.consume(value)
                        }
                        _ => self.take_parts(value, self.bound_parts([pat])),
                    }
                    let matched = self.moved.clone();
                    else_branch.into_iter().for_each(|it| self.consume(it));
                    self.moved = matched;
                    self.declare_all(pat);
                }
                Statement::Let { pat, initializer: None, .. } => {
                    let outer = self.live.len();
                    self.declare_all(pat);
                    let empty = self.live[outer..].iter().map(|(id, _, ty)| (*id, *ty));
                    if let Some(moved) = &mut self.moved {
                        moved.extend(empty);
                    }
                }
                // Even a variable's value is moved out here, and then dropped.
                Statement::Expr { expr, .. } => {
                    self.consume(expr);
                    let ty = self.inference.exprs.get(&expr).copied();
                    ty.into_iter().for_each(|it| self.drop_value(expr.into(), it, Vec::new()));
                }
                Statement::Item(_) => {}
            }
        }
        tail.into_iter().for_each(|it| self.consume(it));
    }

    /// A closure counts as part of the body around it. What its body moves is moved into it, and
    /// the closure's own type then owns that.
    fn visit_closure(&mut self, closure: ExprId, params: &[PatId], body: ExprId) {
        let before = self.moved.clone();
        let types = match self.inference.exprs.get(&closure).map(|it| it.kind(Ir)) {
            Some(TyKind::Closure(_, args))
                if let TyKind::Function(it) =
                    sinopia_ir::ClosureArgs::of(args).signature.kind(Ir) =>
            {
                crate::ty_util::fn_ptr_sig(it).params
            }
            _ => Vec::new(),
        };
        self.within(ExitKind::Function, None, |this| {
            params.iter().zip(types).for_each(|(pat, ty)| this.bind_param(*pat, ty));
            this.consume(body);
        });
        self.moved = self.moved.take().or(before);
    }

    /// An assignment drops the old value, and gives a moved variable a new one.
    fn visit_assignment(&mut self, at: ExprId, target: PatId, value: ExprId) {
        self.consume(value);
        let body = self.body;
        let place = match &body[target] {
            Pat::Path(path) => self.resolve(path, target.into(), at),
            Pat::Expr(place) if let Expr::Path(path) = &body[*place] => {
                self.resolve(path, (*place).into(), at)
            }
            _ => None,
        };
        if let Some(ValueNs::LocalBinding(id)) = place {
            let ty = self.inference.bindings.get(&id).copied();
            ty.into_iter().for_each(|it| self.drop_value(at.into(), it, self.moved_out_of(id)));
            return self.moved.iter_mut().for_each(|all| all.retain(|(it, _)| *it != id));
        }
        let old = match body[target] {
            Pat::Expr(place) => place,
            _ => value,
        };
        body.walk_exprs_in_pat(target, |it| self.inspect(it));
        let ty = self.inference.exprs.get(&old).copied();
        ty.into_iter().for_each(|it| self.drop_value(at.into(), it, Vec::new()));
    }
}
