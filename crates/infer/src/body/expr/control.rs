//! Blocks, branches, loops and jumps.

use chalk_ir::Mutability;
use hir_def::hir::{ExprId, LabelId, LoopSource, MatchArm, PatId, Statement};
use hir_def::signatures::FunctionSignature;
use hir_def::type_ref::TypeRefId;
use sinopia_ir::{Ty, term};

use super::Expectation;
use crate::body::coercion::CoerceMany;
use crate::body::fn_ctxt::FnCtxt;
use crate::result::{BodyLocation, InferenceDiagnostic, WriteKind};
use crate::ty_util::{bool_ty, is_ty_var, never_ty};

/// The control flow of the innermost function or closure, at the code that is being checked.
#[derive(Default)]
pub(crate) struct FlowState {
    /// Whether the code that was checked last diverges.
    diverges: Diverges,
    /// The enclosing loops and blocks, innermost last.
    breakables: Vec<Breakable>,
    /// The values returned so far. `None` in a const.
    returns: Option<CoerceMany>,
}

impl FlowState {
    /// Returns whether the code so far diverges, and starts afresh for the next expression.
    pub(super) fn take_diverges(&mut self) -> Diverges {
        std::mem::take(&mut self.diverges)
    }

    /// Accounts for code that runs in sequence with the code so far.
    pub(super) fn add_diverges(&mut self, diverges: Diverges) {
        self.diverges = self.diverges.max(diverges);
    }
}

/// Whether some code never finishes, as after a `return`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Diverges {
    #[default]
    No,
    /// Something of unknown type was evaluated, and that type may be `!`.
    Maybe,
    Always,
}

/// A loop or a block, which a `break` may leave.
#[derive(Clone, Copy, Debug)]
struct Breakable {
    label: Option<LabelId>,
    /// `None` for a block.
    source: Option<LoopSource>,
    value: CoerceMany,
    /// Whether a reachable `break` leaves it.
    may_break: bool,
}

impl FnCtxt<'_> {
    fn coerce_many_for(&mut self, expectation: Expectation) -> CoerceMany {
        CoerceMany::new(expectation.only_has_type().unwrap_or_else(|| self.next_ty_var()))
    }

    /// The expectation for each branch. An expected variable is dropped, because the first branch
    /// would bind it before the others are seen.
    fn adjust_for_branches(&mut self, expectation: Expectation) -> Expectation {
        match expectation {
            Expectation::HasType(ty) if !is_ty_var(self.try_structurally_resolve(ty)) => {
                expectation
            }
            Expectation::RvalueLikeUnsized(_) => expectation,
            _ => Expectation::None,
        }
    }

    pub(super) fn check_block(
        &mut self,
        id: ExprId,
        statements: &[Statement],
        tail: Option<ExprId>,
        label: Option<LabelId>,
        expectation: Expectation,
    ) -> Ty {
        let value = self.coerce_many_for(expectation);
        self.flow.breakables.push(Breakable { label, source: None, value, may_break: false });
        let tail = self.in_scope_of(id, |this| {
            statements.iter().for_each(|it| this.check_stmt(it));
            tail.map(|it| (it, this.check_expr(it, expectation)))
        });
        let Breakable { mut value, may_break, .. } =
            self.flow.breakables.pop().expect("it was pushed above");
        if self.result.has_unexpanded_macros {
            self.flow.add_diverges(Diverges::Maybe);
        }
        match (tail, self.flow.diverges) {
            (Some((tail, ty)), _) => self.coerce_branch(&mut value, tail, ty),
            (None, Diverges::Always) => {}
            (None, Diverges::Maybe) if self.shallow_resolve(value.merged_ty()) != term::unit() => {
                return self.unknown();
            }
            (None, _) => {
                let expected = value.merged_ty();
                if self.coerce_forced_unit(&mut value, id.into()).is_err() {
                    self.report_mismatch(expected, term::unit(), self.missing_tail_location(id));
                }
            }
        }
        if may_break {
            self.flow.diverges = Diverges::No;
        }
        value.complete()
    }

    /// Where to report a block that lacks a tail expression. For a function's body, that is the
    /// return type.
    fn missing_tail_location(&self, block: ExprId) -> BodyLocation {
        match self.owner.as_def_with_body() {
            Some(hir_def::DefWithBodyId::FunctionId(id)) if block == self.root => {
                BodyLocation::Signature(self.def, FunctionSignature::of(self.db, id).ret_type)
            }
            _ => block.into(),
        }
    }

    fn check_stmt(&mut self, statement: &Statement) {
        match *statement {
            Statement::Let { pat, type_ref, initializer, else_branch } => {
                self.check_let(pat, type_ref, initializer);
                if let Some(branch) = else_branch {
                    self.ignoring_divergence(|this| {
                        this.check_expr_coercible_to(branch, never_ty())
                    });
                }
            }
            Statement::Expr { expr, has_semi: true } => {
                _ = self.check_expr(expr, Expectation::None)
            }
            Statement::Expr { expr, has_semi: false } => {
                self.check_expr_coercible_to(expr, term::unit())
            }
            Statement::Item(_) => {}
        }
    }

    fn check_let(&mut self, pat: PatId, written: Option<TypeRefId>, initializer: Option<ExprId>) {
        let ty = written.map(|it| self.lower_ty(it)).unwrap_or_else(|| self.next_ty_var());
        match (initializer, self.explicit_ref_binding(pat)) {
            (None, _) => {}
            (Some(value), None) => self.check_expr_coercible_to(value, ty),
            // A coercion would make the pattern borrow from a temporary.
            (Some(place), Some(_)) => {
                let found = self.check_scrutinee(place, &[pat]);
                self.demand_eq(ty, found, place);
            }
        }
        self.check_let_pat(pat, ty);
    }

    /// Checks the pattern of a `let`.
    pub(super) fn check_let_pat(&mut self, pat: PatId, ty: Ty) {
        let first = self.locals.declared().len();
        self.check_pat_top(pat, ty);
        let declared = self.locals.declared()[first..].iter().filter_map(|(at, id)| match at {
            BodyLocation::Node(node) => Some((node.as_pat()?, *id)),
            _ => None,
        });
        self.result.lets.extend(declared);
    }

    pub(super) fn check_scrutinee(&mut self, expr: ExprId, patterns: &[PatId]) -> Ty {
        let ty = self.check_expr(expr, Expectation::None);
        if patterns.iter().any(|it| self.explicit_ref_binding(*it) == Some(Mutability::Mut)) {
            self.make_place_mutable(expr, WriteKind::Borrow);
        }
        if self.shallow_resolve(ty) != never_ty() || patterns.is_empty() {
            return ty;
        }
        let coerced = self.next_ty_var();
        self.coerce(expr, ty, coerced);
        coerced
    }

    pub(super) fn check_if(
        &mut self,
        id: ExprId,
        condition: ExprId,
        then: ExprId,
        otherwise: Option<ExprId>,
        expectation: Expectation,
    ) -> Ty {
        self.check_expr_coercible_to(condition, bool_ty());
        let before = self.flow.diverges;
        let expectation = self.adjust_for_branches(expectation);
        let mut value = self.coerce_many_for(expectation);
        let mut all = self.check_branch(&mut value, then, expectation);
        match otherwise {
            Some(otherwise) => all = all.min(self.check_branch(&mut value, otherwise, expectation)),
            None => {
                all = Diverges::No;
                let expected = self.resolve(value.merged_ty());
                if self.coerce_forced_unit(&mut value, id.into()).is_err() {
                    self.report_if_known(
                        id,
                        &[expected],
                        InferenceDiagnostic::MissingElse { expected },
                    );
                }
            }
        }
        self.flow.diverges = before.max(all);
        value.complete()
    }

    fn check_branch(
        &mut self,
        value: &mut CoerceMany,
        expr: ExprId,
        expectation: Expectation,
    ) -> Diverges {
        self.flow.diverges = Diverges::No;
        let ty = self.check_expr(expr, expectation);
        self.coerce_branch(value, expr, ty);
        self.flow.diverges
    }

    pub(super) fn check_match(
        &mut self,
        scrutinee: ExprId,
        arms: &[MatchArm],
        expectation: Expectation,
    ) -> Ty {
        let ty = self.check_scrutinee(scrutinee, &arms.iter().map(|it| it.pat).collect::<Vec<_>>());
        let before = self.flow.diverges;
        arms.iter().for_each(|it| self.check_pat_top(it.pat, ty));
        let expectation = self.adjust_for_branches(expectation);
        let mut value = self.coerce_many_for(expectation);
        let mut all = Diverges::Always;
        for arm in arms {
            arm.guard.iter().for_each(|it| self.check_expr_coercible_to(*it, bool_ty()));
            all = all.min(self.check_branch(&mut value, arm.expr, expectation));
        }
        self.flow.diverges = before.max(all);
        value.complete()
    }

    pub(super) fn check_loop(
        &mut self,
        body: ExprId,
        label: Option<LabelId>,
        source: LoopSource,
        expectation: Expectation,
    ) -> Ty {
        let value = self.coerce_many_for(expectation);
        self.flow.breakables.push(Breakable {
            label,
            source: Some(source),
            value,
            may_break: false,
        });
        self.check_expr_coercible_to(body, term::unit());
        let Breakable { value, may_break, .. } =
            self.flow.breakables.pop().expect("it was pushed above");
        if !may_break && self.result.has_unexpanded_macros {
            self.flow.diverges = Diverges::No;
            return self.unknown();
        }
        self.flow.diverges = if may_break { Diverges::No } else { Diverges::Always };
        value.complete()
    }

    pub(super) fn check_break(
        &mut self,
        id: ExprId,
        expr: Option<ExprId>,
        label: Option<LabelId>,
    ) -> Ty {
        let target = self.flow.breakables.iter().rposition(|breakable| {
            if label.is_some() { breakable.label == label } else { breakable.source.is_some() }
        });
        if let (Some(value), Some(target)) = (expr, target)
            && let Some(LoopSource::While | LoopSource::ForLoop) =
                self.flow.breakables[target].source
        {
            self.check_expr(value, Expectation::None);
            self.flow.breakables[target].may_break = true;
            return self.report(id, InferenceDiagnostic::BreakWithValue);
        }
        let expected =
            target.map_or_else(term::unknown, |it| self.flow.breakables[it].value.expected_ty());
        let found = expr.map(|it| (it, self.check_expr(it, Expectation::HasType(expected))));
        let Some(target) = target else { return never_ty() };
        let mut value = self.flow.breakables[target].value;
        match found {
            Some((expr, ty)) => self.coerce_branch(&mut value, expr, ty),
            None if self.coerce_forced_unit(&mut value, id.into()).is_err() => {
                self.report_mismatch(expected, term::unit(), id.into())
            }
            None => {}
        }
        let breakable = &mut self.flow.breakables[target];
        breakable.value = value;
        breakable.may_break |= self.flow.diverges != Diverges::Always;
        never_ty()
    }

    pub(super) fn check_return(&mut self, id: ExprId, expr: Option<ExprId>) -> Ty {
        match (expr, self.flow.returns) {
            (Some(expr), _) => self.check_return_value(expr),
            (None, Some(mut returns)) => {
                let expected = self.resolve(returns.merged_ty());
                if self.coerce_forced_unit(&mut returns, id.into()).is_err() {
                    self.report_if_known(
                        id,
                        &[expected],
                        InferenceDiagnostic::MissingReturnValue { expected },
                    );
                }
                self.flow.returns = Some(returns);
            }
            (None, None) => {}
        }
        never_ty()
    }

    /// Checks `expr` as a value that the innermost function or closure returns.
    pub(crate) fn check_return_value(&mut self, expr: ExprId) {
        let ty = self.check_expr(
            expr,
            self.flow
                .returns
                .map_or(Expectation::None, |it| Expectation::HasType(it.expected_ty())),
        );
        if let Some(mut returns) = self.flow.returns {
            self.coerce_branch(&mut returns, expr, ty);
            self.flow.returns = Some(returns);
        }
    }

    /// Runs `check` as the body of a function or a closure with this return type.
    pub(crate) fn with_return_ty(&mut self, output: Ty, check: impl FnOnce(&mut Self)) {
        let inner =
            FlowState { returns: Some(CoerceMany::declared(output)), ..FlowState::default() };
        let outer = std::mem::replace(&mut self.flow, inner);
        check(self);
        self.flow = outer;
    }

    /// Runs `check` on code that may not be executed, and so cannot make what follows diverge.
    pub(crate) fn ignoring_divergence(&mut self, check: impl FnOnce(&mut Self)) {
        let before = self.flow.diverges;
        check(self);
        self.flow.diverges = before;
    }
}
