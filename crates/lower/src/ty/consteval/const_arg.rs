//! Lowers array lengths and const arguments.

use chalk_ir::ConstValue;
use hir_def::expr_store::HygieneId;
use hir_def::expr_store::path::Path;
use hir_def::hir::{BinaryOp, Expr, ExprId};
use hir_def::resolver::{ResolveValueResult, TypeNs, ValueNs};
use sinopia_engine::terms::TypeFlags;
use sinopia_ir::print::Printer;
use sinopia_ir::{Const, Ir, Ty, TyKind, term};
use sinopia_source::{Gate, has_gate};

use super::assoc_item::is_inherent;
use super::eval_const;
use super::interpret::{evaluate, evaluate_inherent};
use crate::resolve::primitive_qualifier;
use crate::ty::{Namespace, PathContext, ResolvedPrefix, TyLowerer, TyLoweringDiagnostic};

impl TyLowerer<'_> {
    /// Lowers an array length or a const argument, whose expected type is `ty`.
    pub(crate) fn const_expr(&mut self, expr: ExprId, ty: Ty) -> Const {
        let store = self.store;
        let allows_generics = |it| has_gate(self.db, self.resolver.krate(), it);
        match &store[expr] {
            Expr::Path(path) if path.segments().len() == 1 && path.type_anchor().is_none() => {
                self.const_path(path, ty)
            }
            Expr::Path(_) | Expr::BinaryOp { .. } | Expr::UnaryOp { .. } | Expr::Cast { .. }
                if self.mentions_generic_param(expr)
                    && !self.is_goal
                    && ![Gate::GenericConstExprs, Gate::AssocDefaultGroups]
                        .into_iter()
                        .any(allows_generics) =>
            {
                self.report(TyLoweringDiagnostic::GenericConst);
                term::unknown_const()
            }
            Expr::Path(path) => self.const_path(path, ty),
            Expr::Underscore => {
                *self.infer_arg(&sinopia_ir::VariableKind::Const(ty), None).assert_const_ref(Ir)
            }
            Expr::Block { statements, tail: Some(tail), .. } if statements.is_empty() => {
                self.const_expr(*tail, ty)
            }
            Expr::Literal(_) => {
                let value = evaluate(self, expr, ty);
                self.check_const_ty(value, ty)
            }
            _ => evaluate(self, expr, ty)
                .filter(|it| it.data(Ir).ty == ty)
                .or_else(|| self.without_hooks(|it| it.const_operation(expr, ty)))
                .unwrap_or_else(term::unknown_const),
        }
    }

    /// Lowers arithmetic on a trait's associated const, which can only be done once the solver has
    /// selected the const's definition.
    fn const_operation(&mut self, expr: ExprId, ty: Ty) -> Option<Const> {
        let Expr::BinaryOp { lhs, rhs, op: Some(BinaryOp::ArithOp(op)) } = self.store[expr] else {
            return None;
        };
        let operands = [lhs, rhs].map(|it| self.const_expr(it, ty));
        let has = |flags| operands.iter().any(|it| term::has(it, flags));
        (has(TypeFlags::STRUCTURED_CONSTS) && !has(TypeFlags::ERRORS))
            .then(|| term::const_operation(op, operands))
    }

    /// Whether a path in `expr` starts with a generic parameter.
    fn mentions_generic_param(&self, expr: ExprId) -> bool {
        let Expr::Path(path) = &self.store[expr] else {
            let mut found = false;
            self.store
                .walk_child_exprs_without_pats(expr, |it| found |= self.mentions_generic_param(it));
            return found;
        };
        let qualified = path.segments().iter().filter_map(|it| it.args_and_bindings).find_map(
            |args| match args.args.first()? {
                hir_def::expr_store::path::GenericArg::Type(ty) if args.has_self_type => Some(*ty),
                _ => None,
            },
        );
        match path.type_anchor().or(qualified) {
            Some(ty) => matches!(self.resolve_type_ref(ty), Some(TypeNs::GenericParam(_))),
            None => matches!(
                self.resolver.resolve_path_in_value_ns(self.db, path, HygieneId::ROOT),
                Some(
                    ResolveValueResult::ValueNs(ValueNs::GenericParam(_))
                        | ResolveValueResult::Partial(TypeNs::GenericParam(_), _)
                )
            ),
        }
    }

    /// Lowers a const argument that is just a path.
    pub(crate) fn const_path(&mut self, path: &Path, ty: Ty) -> Const {
        let resolution = self.resolver.resolve_path_in_value_ns(self.db, path, HygieneId::ROOT);
        if let (Some(ResolveValueResult::ValueNs(ValueNs::LocalBinding(_))), Some(path)) =
            (resolution, path.mod_path())
        {
            let (path, expected) = (path.clone(), Namespace::Const);
            self.report(TyLoweringDiagnostic::Unresolved {
                path,
                expected,
                prefix: ResolvedPrefix::Found,
            });
            return term::unknown_const();
        }
        let value = self.path_value(path).and_then(|value| match term::as_unevaluated(&value) {
            Some((id, args)) if is_inherent(self.db, id) => evaluate_inherent(self, id, args),
            _ => Some(value),
        });
        self.check_const_ty(value, ty)
    }

    /// Returns `value` if its type is `expected`. Otherwise returns the unknown const, and reports
    /// the mismatch if both types are scalars. A reported const parameter is returned as it is.
    fn check_const_ty(&mut self, value: Option<Const>, expected: Ty) -> Const {
        let Some(value) = value else { return term::unknown_const() };
        let found = value.data(Ir).ty;
        if found == expected || term::as_unevaluated(&value).is_some() {
            return value;
        }
        if [expected, found].iter().all(|it| matches!(it.kind(Ir), TyKind::Scalar(_))) {
            let [expected, found] = [expected, found].map(|it| Printer::new(self.db).ty(&it));
            if let ConstValue::Placeholder(_) = value.data(Ir).value {
                self.report(TyLoweringDiagnostic::ConstParamType { expected, found });
                return value;
            }
            self.report(TyLoweringDiagnostic::ConstType { expected, found });
        }
        term::unknown_const()
    }

    /// The const that `path` refers to. An associated const may stay unevaluated.
    pub(super) fn path_value(&mut self, path: &Path) -> Option<Const> {
        let segments = path.segments();
        let name = segments.last()?.name;
        let resolution = self.resolver.resolve_path_in_value_ns(self.db, path, HygieneId::ROOT);
        match resolution.filter(|_| path.type_anchor().is_none()) {
            Some(ResolveValueResult::ValueNs(ValueNs::GenericParam(id))) => {
                self.param(id.into())?.constant(Ir).copied()
            }
            Some(ResolveValueResult::ValueNs(ValueNs::ConstId(id))) => {
                self.value_or_report(eval_const(self.db, id))
            }
            Some(ResolveValueResult::ValueNs(_)) => None,
            Some(ResolveValueResult::Partial(TypeNs::TraitId(id), used))
                if used + 1 == segments.len() =>
            {
                let segment = segments
                    .get(used.checked_sub(1)?)
                    .filter(|it| it.args_and_bindings.is_some_and(|it| it.has_self_type))?;
                let trait_ref = self.qualified_trait(id, segment, PathContext::Type);
                self.trait_const(id, trait_ref, name)
            }
            _ if let Some(ty) = self.qualifier_ty(path, PathContext::Type) => {
                self.associated_const(ty, name)
            }
            _ => {
                match self.resolver.resolve_path_in_type_ns_fully(self.db, path) {
                    Some(_) => {
                        self.report(TyLoweringDiagnostic::ArgumentKind { expected: "const" })
                    }
                    None => self.report_unresolved(path, Namespace::Const),
                }
                None
            }
        }
    }

    /// Lowers the `Type` of `Type::item`.
    pub(super) fn qualifier_ty(&mut self, path: &Path, context: PathContext) -> Option<Ty> {
        let segments = path.segments();
        if let Some(anchor) = path.type_anchor() {
            return Some(self.anchored_ty(anchor, segments.strip_last(), context));
        }
        match self.resolver.resolve_path_in_value_ns(self.db, path, HygieneId::ROOT) {
            None | Some(ResolveValueResult::Partial(TypeNs::ModuleId(_), _))
                if let Some(ty) = primitive_qualifier(segments) =>
            {
                Some(ty)
            }
            Some(ResolveValueResult::Partial(resolution, used)) => {
                Some(self.resolved_ty(resolution, segments.strip_last(), used, context))
            }
            _ => None,
        }
    }
}
