//! Blocks, branches and loops.

use chalk_ir::Scalar;
use hir_def::BlockId;
use hir_def::hir::{Expr, ExprId, LabelId, MatchArm, Statement};

use super::Frame;
use super::value::Value;
use crate::ty::TyLowerer;

/// A transfer of control that has not reached its target yet.
pub(super) enum Jump {
    Break(Option<LabelId>, Value),
    Continue(Option<LabelId>),
    Return(Value),
}

impl Frame<'_, '_> {
    pub(super) fn eval_body(&mut self, root: ExprId) -> Option<Value> {
        self.eval_expr(root, self.output).or_else(|| match self.jump.take()? {
            Jump::Return(value) => Some(value),
            _ => None,
        })
    }

    pub(super) fn eval_control_flow(
        &mut self,
        expr: ExprId,
        expected: Option<Scalar>,
    ) -> Option<Value> {
        let store = self.lowerer.store;
        match store[expr] {
            Expr::Block { id, ref statements, tail, label } => {
                let value = self.eval_block(id, statements, tail, expected);
                value.or_else(|| self.catch_break(|it| it.is_some() && it == label))
            }
            Expr::Unsafe { id, ref statements, tail } => {
                self.eval_block(id, statements, tail, expected)
            }
            Expr::If { condition, then_branch, else_branch } => {
                let outer = self.locals.len();
                if self.eval_condition(condition)? {
                    return self.with_scope(outer, |it| it.eval_expr(then_branch, expected));
                }
                self.locals.truncate(outer);
                self.eval_or_unit(else_branch, expected)
            }
            Expr::Let { pat, expr } => {
                let value = self.eval_expr(expr, None)?;
                self.match_pat(pat, &value).map(Value::from_bool)
            }
            Expr::Match { expr, ref arms } => self.eval_match(expr, arms, expected),
            Expr::Loop { body, label, .. } => self.eval_loop(body, label),
            Expr::Break { expr, label } => {
                let value = self.eval_or_unit(expr, None)?;
                self.start_jump(Jump::Break(label, value))
            }
            Expr::Continue { label } => self.start_jump(Jump::Continue(label)),
            Expr::Return { expr } => {
                let value = self.eval_or_unit(expr, self.output)?;
                self.start_jump(Jump::Return(value))
            }
            _ => None,
        }
    }

    fn start_jump(&mut self, jump: Jump) -> Option<Value> {
        self.jump = Some(jump);
        None
    }

    /// Runs `work`, then drops all locals but the first `outer`.
    fn with_scope(
        &mut self,
        outer: usize,
        work: impl FnOnce(&mut Self) -> Option<Value>,
    ) -> Option<Value> {
        let value = work(self);
        self.locals.truncate(outer);
        value
    }

    fn eval_or_unit(&mut self, expr: Option<ExprId>, expected: Option<Scalar>) -> Option<Value> {
        expr.map_or_else(|| Some(Value::unit()), |it| self.eval_expr(it, expected))
    }

    /// If a `break` is unwinding and `is_target` accepts its label, ends it and returns its value.
    fn catch_break(&mut self, is_target: impl Fn(Option<LabelId>) -> bool) -> Option<Value> {
        match self.jump.take_if(|it| matches!(it, Jump::Break(label, _) if is_target(*label)))? {
            Jump::Break(_, value) => Some(value),
            _ => None,
        }
    }

    fn eval_loop(&mut self, body: ExprId, label: Option<LabelId>) -> Option<Value> {
        let is_target = |it: Option<LabelId>| it.is_none() || it == label;
        let is_continue = |it: &mut Jump| matches!(it, Jump::Continue(it) if is_target(*it));
        let outer = self.locals.len();
        while self.with_scope(outer, |it| it.eval_expr(body, None)).is_some()
            || self.jump.take_if(is_continue).is_some()
        {}
        self.catch_break(is_target)
    }

    fn eval_match(
        &mut self,
        of: ExprId,
        arms: &[MatchArm],
        expected: Option<Scalar>,
    ) -> Option<Value> {
        let (value, outer) = (self.eval_expr(of, None)?, self.locals.len());
        for arm in arms {
            if self.match_pat(arm.pat, &value)?
                && arm.guard.map_or(Some(true), |it| self.eval_condition(it))?
            {
                return self.with_scope(outer, |it| it.eval_expr(arm.expr, expected));
            }
            self.locals.truncate(outer);
        }
        None
    }

    /// A block with an `id` may declare items, so the resolver has to enter its scope.
    fn eval_block(
        &mut self,
        id: Option<BlockId>,
        statements: &[Statement],
        tail: Option<ExprId>,
        expected: Option<Scalar>,
    ) -> Option<Value> {
        let inside = statements.iter().find_map(|statement| match *statement {
            Statement::Let { initializer, .. } => initializer,
            Statement::Expr { expr, .. } => Some(expr),
            Statement::Item(_) => None,
        });
        let TyLowerer { db, resolver, .. } = &mut *self.lowerer;
        let scope = match id.and(inside.or(tail)) {
            Some(expr) => Some(resolver.update_to_inner_scope(*db, self.owner?, expr)),
            None => None,
        };
        let value = self.with_scope(self.locals.len(), |this| {
            statements.iter().try_for_each(|it| this.eval_statement(it))?;
            this.eval_or_unit(tail, expected)
        });
        if let Some(scope) = scope {
            self.lowerer.resolver.reset_to_guard(scope);
        }
        value
    }

    fn eval_statement(&mut self, statement: &Statement) -> Option<()> {
        match *statement {
            Statement::Let { pat, type_ref, initializer, else_branch } => {
                let ty = type_ref.and_then(|it| self.written_scalar(it));
                let (value, outer) = (self.eval_expr(initializer?, ty)?, self.locals.len());
                if !self.match_pat(pat, &value)? {
                    self.locals.truncate(outer);
                    self.eval_expr(else_branch?, None)?;
                }
            }
            Statement::Expr { expr, .. } => _ = self.eval_expr(expr, None)?,
            Statement::Item(_) => {}
        }
        Some(())
    }
}
