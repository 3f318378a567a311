//! Blocks, branches and loops.

use chalk_ir::Scalar;
use hir_def::BlockId;
use hir_def::hir::{Expr, ExprId, LabelId, MatchArm, Statement};

use super::Frame;
use super::value::Datum;
use crate::ty::TyLowerer;

pub(super) enum Jump {
    Break(Option<LabelId>, Datum),
    Continue(Option<LabelId>),
    Return(Datum),
}

impl Frame<'_, '_> {
    pub(super) fn body(&mut self, root: ExprId) -> Option<Datum> {
        self.expr(root, self.output).or_else(|| match self.jump.take()? {
            Jump::Return(value) => Some(value),
            _ => None,
        })
    }

    pub(super) fn control(&mut self, expr: ExprId, expected: Option<Scalar>) -> Option<Datum> {
        let store = self.lowerer.store;
        match store[expr] {
            Expr::Block { id, ref statements, tail, label } => {
                let value = self.block(id, statements, tail, expected);
                value.or_else(|| self.broken_out(|it| it.is_some() && it == label))
            }
            Expr::Unsafe { id, ref statements, tail } => self.block(id, statements, tail, expected),
            Expr::If { condition, then_branch, else_branch } => {
                let outer = self.locals.len();
                if self.holds(condition)? {
                    return self.leaving(outer, |it| it.expr(then_branch, expected));
                }
                self.locals.truncate(outer);
                self.or_unit(else_branch, expected)
            }
            Expr::Let { pat, expr } => {
                let value = self.expr(expr, None)?;
                self.matches(pat, &value).map(Datum::of_bool)
            }
            Expr::Match { expr, ref arms } => self.arms(expr, arms, expected),
            Expr::Loop { body, label, .. } => self.repeat(body, label),
            Expr::Break { expr, label } => {
                let value = self.or_unit(expr, None)?;
                self.leave(Jump::Break(label, value))
            }
            Expr::Continue { label } => self.leave(Jump::Continue(label)),
            Expr::Return { expr } => {
                let value = self.or_unit(expr, self.output)?;
                self.leave(Jump::Return(value))
            }
            _ => None,
        }
    }

    fn leave(&mut self, jump: Jump) -> Option<Datum> {
        self.jump = Some(jump);
        None
    }

    /// Does `work`, and then forgets all locals but the `outer` ones.
    fn leaving(
        &mut self,
        outer: usize,
        work: impl FnOnce(&mut Self) -> Option<Datum>,
    ) -> Option<Datum> {
        let value = work(self);
        self.locals.truncate(outer);
        value
    }

    fn or_unit(&mut self, expr: Option<ExprId>, expected: Option<Scalar>) -> Option<Datum> {
        expr.map_or_else(|| Some(Datum::unit()), |it| self.expr(it, expected))
    }

    /// The value of the `break` that is under way, if it ends here.
    fn broken_out(&mut self, is_target: impl Fn(Option<LabelId>) -> bool) -> Option<Datum> {
        match self.jump.take_if(|it| matches!(it, Jump::Break(label, _) if is_target(*label)))? {
            Jump::Break(_, value) => Some(value),
            _ => None,
        }
    }

    fn repeat(&mut self, body: ExprId, label: Option<LabelId>) -> Option<Datum> {
        let is_target = |it: Option<LabelId>| it.is_none() || it == label;
        let goes_on = |it: &mut Jump| matches!(it, Jump::Continue(it) if is_target(*it));
        let outer = self.locals.len();
        while self.leaving(outer, |it| it.expr(body, None)).is_some()
            || self.jump.take_if(goes_on).is_some()
        {}
        self.broken_out(is_target)
    }

    fn arms(&mut self, of: ExprId, arms: &[MatchArm], expected: Option<Scalar>) -> Option<Datum> {
        let (value, outer) = (self.expr(of, None)?, self.locals.len());
        for arm in arms {
            if self.matches(arm.pat, &value)?
                && arm.guard.map_or(Some(true), |it| self.holds(it))?
            {
                return self.leaving(outer, |it| it.expr(arm.expr, expected));
            }
            self.locals.truncate(outer);
        }
        None
    }

    /// A block that has an `id` may declare items.
    fn block(
        &mut self,
        id: Option<BlockId>,
        statements: &[Statement],
        tail: Option<ExprId>,
        expected: Option<Scalar>,
    ) -> Option<Datum> {
        let inside = statements.iter().find_map(|it| match *it {
            Statement::Let { initializer, .. } => initializer,
            Statement::Expr { expr, .. } => Some(expr),
            Statement::Item(_) => None,
        });
        let TyLowerer { db, resolver, .. } = &mut *self.lowerer;
        let scope = match id.and(inside.or(tail)) {
            Some(it) => Some(resolver.update_to_inner_scope(*db, self.owner?, it)),
            None => None,
        };
        let value = self.leaving(self.locals.len(), |this| {
            statements.iter().try_for_each(|it| this.statement(it))?;
            this.or_unit(tail, expected)
        });
        if let Some(scope) = scope {
            self.lowerer.resolver.reset_to_guard(scope);
        }
        value
    }

    fn statement(&mut self, statement: &Statement) -> Option<()> {
        match *statement {
            Statement::Let { pat, type_ref, initializer, else_branch } => {
                let ty = type_ref.and_then(|it| self.written_scalar(it));
                let (value, outer) = (self.expr(initializer?, ty)?, self.locals.len());
                if !self.matches(pat, &value)? {
                    self.locals.truncate(outer);
                    self.expr(else_branch?, None)?;
                }
            }
            Statement::Expr { expr, .. } => _ = self.expr(expr, None)?,
            Statement::Item(_) => {}
        }
        Some(())
    }
}
