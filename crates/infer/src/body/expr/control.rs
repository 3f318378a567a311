//! Blocks, branches, loops and jumps.

use chalk_ir::Mutability;
use hir_def::hir::{ExprId, LabelId, LoopSource, MatchArm, PatId, Statement};
use hir_def::signatures::FunctionSignature;
use hir_def::type_ref::TypeRefId;
use sinopia_ir::{Ty, term};

use super::{Expect, boolean, never};
use crate::coerce::Meeting;
use crate::context::Infer;
use crate::unify::is_variable;
use crate::{BodyLocation, InferenceDiagnostic, WriteKind};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Diverges {
    No,
    /// Something of unknown type was evaluated, and that type may be `!`.
    Perhaps,
    Always,
}

/// A loop or a labelled block.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Breakable {
    label: Option<LabelId>,
    /// `None` for a block.
    source: Option<LoopSource>,
    value: Meeting,
    is_broken: bool,
}

impl Infer<'_> {
    fn meeting_for(&mut self, expect: Expect) -> Meeting {
        Meeting::new(expect.exact().unwrap_or_else(|| self.variable()))
    }

    /// A variable is no use to a branch: the first one would fix it before the others are seen.
    fn for_branches(&mut self, expect: Expect) -> Expect {
        match expect {
            Expect::Type(ty) if !is_variable(self.settled(ty)) => expect,
            Expect::UnsizedTo(_) => expect,
            _ => Expect::Nothing,
        }
    }

    pub(super) fn block(
        &mut self,
        id: ExprId,
        statements: &[Statement],
        tail: Option<ExprId>,
        label: Option<LabelId>,
        expect: Expect,
    ) -> Ty {
        let value = self.meeting_for(expect);
        self.breakables.push(Breakable { label, source: None, value, is_broken: false });
        let tail = self.in_scope_of(id, |this| {
            statements.iter().for_each(|it| this.statement(it));
            tail.map(|it| (it, this.expr(it, expect)))
        });
        let Breakable { mut value, is_broken, .. } =
            self.breakables.pop().expect("it was pushed above");
        if self.result.has_unexpanded_macros {
            self.diverges = self.diverges.max(Diverges::Perhaps);
        }
        match (tail, self.diverges) {
            (Some((tail, ty)), _) => self.meet(&mut value, tail, ty),
            (None, Diverges::Always) => {}
            (None, Diverges::Perhaps) if self.shallow(value.so_far()) != term::unit() => {
                return self.unknown();
            }
            (None, _) => {
                let expected = value.so_far();
                if self.meet_unit(&mut value, id.into()).is_err() {
                    self.mismatch(expected, term::unit(), self.missing_tail(id));
                }
            }
        }
        if is_broken {
            self.diverges = Diverges::No;
        }
        value.complete()
    }

    /// Where to blame a block that gives no value. For a function's body, that is its return type.
    fn missing_tail(&self, block: ExprId) -> BodyLocation {
        match self.owner.as_def_with_body() {
            Some(hir_def::DefWithBodyId::FunctionId(id)) if block == self.root => {
                BodyLocation::Signature(self.def, FunctionSignature::of(self.db, id).ret_type)
            }
            _ => block.into(),
        }
    }

    fn statement(&mut self, statement: &Statement) {
        match *statement {
            Statement::Let { pat, type_ref, initializer, else_branch } => {
                self.local(pat, type_ref, initializer);
                if let Some(branch) = else_branch {
                    let before = self.diverges;
                    self.expr_coerced(branch, never());
                    self.diverges = before;
                }
            }
            Statement::Expr { expr, has_semi: true } => _ = self.expr(expr, Expect::Nothing),
            Statement::Expr { expr, has_semi: false } => self.expr_coerced(expr, term::unit()),
            Statement::Item(_) => {}
        }
    }

    fn local(&mut self, pat: PatId, written: Option<TypeRefId>, initializer: Option<ExprId>) {
        let ty = written.map(|it| self.written_ty(it)).unwrap_or_else(|| self.variable());
        match (initializer, self.explicit_borrow(pat)) {
            (None, _) => {}
            (Some(value), None) => self.expr_coerced(value, ty),
            // A coercion would make the pattern borrow from a temporary.
            (Some(place), Some(_)) => {
                let found = self.scrutinee(place, &[pat]);
                self.demand(ty, found, place);
            }
        }
        self.declare(pat, ty);
    }

    /// Checks the pattern of a `let`.
    pub(super) fn declare(&mut self, pat: PatId, ty: Ty) {
        let first = self.locals.len();
        self.pattern(pat, ty);
        let declared = self.locals[first..].iter().filter_map(|(at, id)| match at {
            BodyLocation::Node(it) => Some((it.as_pat()?, *id)),
            _ => None,
        });
        self.result.lets.extend(declared);
    }

    pub(super) fn scrutinee(&mut self, expr: ExprId, patterns: &[PatId]) -> Ty {
        let ty = self.expr(expr, Expect::Nothing);
        if patterns.iter().any(|it| self.explicit_borrow(*it) == Some(Mutability::Mut)) {
            self.mutate(expr, WriteKind::Borrow);
        }
        if self.shallow(ty) != never() || patterns.is_empty() {
            return ty;
        }
        let coerced = self.variable();
        self.coerce(expr, ty, coerced);
        coerced
    }

    pub(super) fn conditional(
        &mut self,
        id: ExprId,
        condition: ExprId,
        then: ExprId,
        otherwise: Option<ExprId>,
        expect: Expect,
    ) -> Ty {
        self.expr_coerced(condition, boolean());
        let before = self.diverges;
        let expect = self.for_branches(expect);
        let mut value = self.meeting_for(expect);
        let mut all = self.branch(&mut value, then, expect);
        match otherwise {
            Some(otherwise) => all = all.min(self.branch(&mut value, otherwise, expect)),
            None => {
                all = Diverges::No;
                let expected = self.resolve(value.so_far());
                if self.meet_unit(&mut value, id.into()).is_err() {
                    self.fail_if_known(
                        id,
                        &[expected],
                        InferenceDiagnostic::MissingElse { expected },
                    );
                }
            }
        }
        self.diverges = before.max(all);
        value.complete()
    }

    fn branch(&mut self, value: &mut Meeting, expr: ExprId, expect: Expect) -> Diverges {
        self.diverges = Diverges::No;
        let ty = self.expr(expr, expect);
        self.meet(value, expr, ty);
        self.diverges
    }

    pub(super) fn match_arms(
        &mut self,
        scrutinee: ExprId,
        arms: &[MatchArm],
        expect: Expect,
    ) -> Ty {
        let ty = self.scrutinee(scrutinee, &arms.iter().map(|it| it.pat).collect::<Vec<_>>());
        let before = self.diverges;
        arms.iter().for_each(|it| self.pattern(it.pat, ty));
        let expect = self.for_branches(expect);
        let mut value = self.meeting_for(expect);
        let mut all = Diverges::Always;
        for arm in arms {
            arm.guard.iter().for_each(|it| self.expr_coerced(*it, boolean()));
            all = all.min(self.branch(&mut value, arm.expr, expect));
        }
        self.diverges = before.max(all);
        value.complete()
    }

    pub(super) fn repeat(
        &mut self,
        body: ExprId,
        label: Option<LabelId>,
        source: LoopSource,
        expect: Expect,
    ) -> Ty {
        let value = self.meeting_for(expect);
        self.breakables.push(Breakable { label, source: Some(source), value, is_broken: false });
        self.expr_coerced(body, term::unit());
        let Breakable { value, is_broken, .. } =
            self.breakables.pop().expect("it was pushed above");
        if !is_broken && self.result.has_unexpanded_macros {
            self.diverges = Diverges::No;
            return self.unknown();
        }
        self.diverges = if is_broken { Diverges::No } else { Diverges::Always };
        value.complete()
    }

    pub(super) fn break_with(
        &mut self,
        id: ExprId,
        expr: Option<ExprId>,
        label: Option<LabelId>,
    ) -> Ty {
        let target = self
            .breakables
            .iter()
            .rposition(|it| if label.is_some() { it.label == label } else { it.source.is_some() });
        if let (Some(value), Some(target)) = (expr, target)
            && let Some(LoopSource::While | LoopSource::ForLoop) = self.breakables[target].source
        {
            self.expr(value, Expect::Nothing);
            self.breakables[target].is_broken = true;
            return self.fail(id, InferenceDiagnostic::BreakWithValue);
        }
        let expected = target.map_or_else(term::unknown, |it| self.breakables[it].value.expected);
        let found = expr.map(|it| (it, self.expr(it, Expect::Type(expected))));
        let Some(target) = target else { return never() };
        let mut value = self.breakables[target].value;
        match found {
            Some((expr, ty)) => self.meet(&mut value, expr, ty),
            None if self.meet_unit(&mut value, id.into()).is_err() => {
                self.mismatch(expected, term::unit(), id.into())
            }
            None => {}
        }
        let breakable = &mut self.breakables[target];
        breakable.value = value;
        breakable.is_broken |= self.diverges != Diverges::Always;
        never()
    }

    pub(super) fn return_with(&mut self, id: ExprId, expr: Option<ExprId>) -> Ty {
        match (expr, self.returns) {
            (Some(expr), _) => self.returned(expr),
            (None, Some(mut returns)) => {
                let expected = self.resolve(returns.so_far());
                if self.meet_unit(&mut returns, id.into()).is_err() {
                    self.fail_if_known(
                        id,
                        &[expected],
                        InferenceDiagnostic::MissingReturnValue { expected },
                    );
                }
                self.returns = Some(returns);
            }
            (None, None) => {}
        }
        never()
    }

    /// Checks `expr` as a result of the innermost function or closure.
    pub(crate) fn returned(&mut self, expr: ExprId) {
        let ty =
            self.expr(expr, self.returns.map_or(Expect::Nothing, |it| Expect::Type(it.expected)));
        if let Some(mut returns) = self.returns {
            self.meet(&mut returns, expr, ty);
            self.returns = Some(returns);
        }
    }

    /// Runs `check` as the body of a function or a closure with this return type.
    pub(crate) fn returning(&mut self, output: Ty, check: impl FnOnce(&mut Self)) {
        let returns = self.returns.replace(Meeting::declared(output));
        let breakables = std::mem::take(&mut self.breakables);
        let diverges = std::mem::replace(&mut self.diverges, Diverges::No);
        check(self);
        (self.returns, self.breakables, self.diverges) = (returns, breakables, diverges);
    }
}
