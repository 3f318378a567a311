//! Works out a const expression. It follows `let`, `if` and calls, but no loop and no assignment.

use chalk_ir::{Scalar, UintTy};
use hir_def::attrs::AttrFlags;
use hir_def::expr_store::path::Path;
use hir_def::expr_store::{Body, HygieneId};
use hir_def::hir::{BinaryOp, BindingId, Expr, ExprId, Pat, Statement, UnaryOp};
use hir_def::resolver::{HasResolver, ValueNs};
use hir_def::signatures::{ConstSignature, FunctionSignature};
use hir_def::{AssocItemId, ConstId, DefWithBodyId, EnumVariantId, FunctionId, Lookup};
use hir_expand::name::Name;
use sinopia_engine::terms::split;
use sinopia_ir::{Const, Generic, GenericArg, Impl, Ir, Owner, Substitution, Ty, TyKind, term};
use sinopia_source::Db;

use super::associated::is_inherent;
use super::value::{Value, is_shift, layout, literal_value, scalar_of};
use crate::{ArgsSite, Lowerer, fn_sig, generics, inherent_impls_of, members};

/// A recursion that needs more calls than this has no value.
const MOST_CALLS: u32 = 256;

const USIZE: Scalar = Scalar::Uint(UintTy::Usize);

/// The value of `expr`, which should have the type `ty`.
pub(super) fn evaluate(lowerer: &mut Lowerer<'_>, expr: ExprId, ty: Ty) -> Option<Const> {
    Frame::run(lowerer, |it| it.expr(expr, Some(ty)))
}

/// The value of an inherent const, for these arguments of its impl.
pub(super) fn evaluate_inherent(
    lowerer: &mut Lowerer<'_>,
    id: ConstId,
    args: Substitution,
) -> Option<Const> {
    Frame::run(lowerer, |it| it.inherent(id, args))
}

/// One const, or one call of a function.
struct Frame<'a, 'db> {
    lowerer: &'a mut Lowerer<'db>,
    /// The function's generic arguments.
    args: Option<&'a [GenericArg]>,
    locals: Vec<(BindingId, Value)>,
}

impl Frame<'_, '_> {
    fn run(
        lowerer: &mut Lowerer<'_>,
        work: impl FnOnce(&mut Frame<'_, '_>) -> Option<Value>,
    ) -> Option<Const> {
        let is_outermost = lowerer.calls.is_none();
        let value = work(&mut Frame { lowerer, args: None, locals: Vec::new() });
        lowerer.calls.take_if(|_| is_outermost);
        value.map(Value::term)
    }

    /// Evaluates `expr` of another item's body, unless that is one call too many.
    fn enter(
        &mut self,
        owner: DefWithBodyId,
        args: &[GenericArg],
        locals: Vec<(BindingId, Value)>,
        expr: ExprId,
        ty: Ty,
    ) -> Option<Value> {
        let db = self.lowerer.db;
        let calls = self.lowerer.calls.unwrap_or_default();
        let lowerer =
            &mut Lowerer::new(db, owner.generic_def(db), Body::of(db, owner), owner.resolver(db));
        lowerer.calls = Some((calls < MOST_CALLS).then_some(calls + 1)?);
        let value = Frame { lowerer, args: Some(args), locals }.expr(expr, Some(ty));
        self.lowerer.calls = lowerer.calls;
        value
    }

    fn inherent(&mut self, id: ConstId, args: Substitution) -> Option<Value> {
        let (db, args) = (self.lowerer.db, args.as_slice(Ir));
        let ty = Generic::new(declared_type(db, id)?).subst(args);
        self.enter(id.into(), args, Vec::new(), Body::of(db, id.into()).root_expr(), ty)
    }

    fn instantiate<V: chalk_ir::fold::TypeFoldable<Ir> + Copy>(&self, value: V) -> V {
        self.args.map_or(value, |it| Generic::new(value).subst(it))
    }

    /// `expected` is the type of a literal that has no suffix.
    fn expr(&mut self, expr: ExprId, expected: Option<Ty>) -> Option<Value> {
        let store = self.lowerer.store;
        match &store[expr] {
            Expr::Literal(literal) => literal_value(literal, 1, expected),
            Expr::Path(path) => self.path(expr, path),
            // A block with an id may declare items, which the resolver does not see.
            Expr::Block { id: None, statements, tail, .. } => {
                let outer = self.locals.len();
                let value = self.block(statements, *tail, expected);
                self.locals.truncate(outer);
                value
            }
            Expr::Const(inner) => self.expr(*inner, expected),
            Expr::If { condition, then_branch, else_branch } => {
                let is_true = self.expr(*condition, None)?.bits != 0;
                self.expr(if is_true { *then_branch } else { (*else_branch)? }, expected)
            }
            Expr::Cast { expr, type_ref } => {
                let ty = self.lowerer.ty(*type_ref);
                let hint = matches!(store[*expr], Expr::Literal(_)).then_some(ty);
                let value = match self.resolve(*expr) {
                    Some(ValueNs::EnumVariantId(id)) => discriminant(self.lowerer.db, id),
                    _ => self.expr(*expr, hint),
                };
                Value::new(value?.bits, scalar_of(ty)?)
            }
            Expr::UnaryOp { expr, op: UnaryOp::Neg } if let Expr::Literal(it) = &store[*expr] => {
                literal_value(it, -1, expected)
            }
            Expr::UnaryOp { expr, op } => {
                let Value { bits, ty } = self.expr(*expr, expected)?;
                match op {
                    UnaryOp::Neg => Value::exact(bits.checked_neg(), ty),
                    UnaryOp::Not => Value::new(!bits, ty),
                    UnaryOp::Deref => None,
                }
            }
            Expr::BinaryOp { lhs, rhs, op } => self.binary((*op)?, *lhs, *rhs, expected),
            Expr::Call { callee, args } => {
                let (ValueNs::FunctionId(id), Expr::Path(path)) =
                    (self.resolve(*callee)?, &store[*callee])
                else {
                    return None;
                };
                if FunctionSignature::is_intrinsic(self.lowerer.db, id) {
                    return self.intrinsic(id, args);
                }
                let written = path.segments().last()?.args_and_bindings;
                let is_free = crate::parent_of(self.lowerer.db, id.into()).is_none();
                let written = is_free.then_some(written)?;
                let generic =
                    self.lowerer.quietly(|it| it.args(id.into(), &[], written, ArgsSite::Value));
                self.call(id, self.instantiate(generic).as_slice(Ir), None, args)
            }
            Expr::MethodCall { receiver, method_name, args, generic_args: None } => {
                self.method(*receiver, method_name, args)
            }
            _ => None,
        }
    }

    fn block(
        &mut self,
        statements: &[Statement],
        tail: Option<ExprId>,
        expected: Option<Ty>,
    ) -> Option<Value> {
        let store = self.lowerer.store;
        for statement in statements {
            match *statement {
                Statement::Let { pat, type_ref, initializer: Some(value), else_branch: None }
                    if let Pat::Bind { id, subpat: None } = store[pat] =>
                {
                    let ty = type_ref.map(|it| self.lowerer.ty(it));
                    // Only its uses would tell the type of a bare literal.
                    let value =
                        self.expr(value, ty).filter(|_| ty.is_some() || !self.is_open(value))?;
                    self.locals.push((id, value));
                }
                _ => return None,
            }
        }
        self.expr(tail?, expected)
    }

    /// Whether `expr` is made of literals without a suffix, and so takes its type from its context.
    fn is_open(&self, expr: ExprId) -> bool {
        use hir_def::hir::Literal::{Int, Uint};
        match self.lowerer.store[expr] {
            Expr::Literal(Int(_, None) | Uint(_, None)) => true,
            Expr::UnaryOp { expr, .. } => self.is_open(expr),
            Expr::BinaryOp { lhs, rhs, op: Some(op @ BinaryOp::ArithOp(_)) } => {
                self.is_open(lhs) && (is_shift(op) || self.is_open(rhs))
            }
            _ => false,
        }
    }

    fn binary(
        &mut self,
        op: BinaryOp,
        lhs: ExprId,
        rhs: ExprId,
        expected: Option<Ty>,
    ) -> Option<Value> {
        let expected = expected.filter(|_| matches!(op, BinaryOp::ArithOp(_)));
        if self.is_open(lhs) && !is_shift(op) {
            let right = self.expr(rhs, expected)?;
            return self.expr(lhs, Some(term::scalar(right.ty)))?.binary(op, right);
        }
        let left = self.expr(lhs, expected)?;
        left.binary(op, self.expr(rhs, Some(term::scalar(left.ty)))?)
    }

    fn local(&self, expr: ExprId, path: &Path) -> Option<Value> {
        let (store, path) = (self.lowerer.store, path.mod_path()?);
        let is_it = |id: BindingId| match path.as_ident() {
            Some(name) => {
                store[id].name == *name && store[id].hygiene == store.expr_path_hygiene(expr)
            }
            None => path.is_self() && store[id].name.as_str() == "self",
        };
        self.locals.iter().rev().find(|(id, _)| is_it(*id)).map(|(_, it)| *it)
    }

    /// The item that `expr` names, if it is a path.
    fn resolve(&self, expr: ExprId) -> Option<ValueNs> {
        let Expr::Path(path) = &self.lowerer.store[expr] else { return None };
        let Lowerer { db, resolver, .. } = &*self.lowerer;
        let item = resolver.resolve_path_in_value_ns_fully(*db, path, HygieneId::ROOT);
        item.filter(|_| self.local(expr, path).is_none())
    }

    fn path(&mut self, expr: ExprId, path: &Path) -> Option<Value> {
        if let Some(value) = self.local(expr, path) {
            return Some(value);
        }
        let value = self.lowerer.path_value(path)?;
        let value = self.instantiate(value);
        let Some((id, args)) = term::as_unevaluated(&value) else { return Value::of_term(value) };
        if is_inherent(self.lowerer.db, id) {
            return self.inherent(id, args);
        }
        let (size, alignment) = layout(args.type_parameters(Ir).next()?)?;
        match lang_name(self.lowerer.db, id.into())?.as_str() {
            "mem_size_const" => Value::new(size, USIZE),
            "mem_align_const" => Value::new(alignment, USIZE),
            _ => None,
        }
    }

    fn method(&mut self, receiver: ExprId, name: &Name, args: &[ExprId]) -> Option<Value> {
        let (db, krate) = (self.lowerer.db, self.lowerer.resolver.krate());
        let inherent = |ty: TyKind| {
            let impls = inherent_impls_of(db, krate, split(Ir, &ty)?.0).iter();
            let mut all = impls.flat_map(|it| &members(db, Owner::Impl(Impl::Written(*it))).list);
            match all.find(|it| it.name == *name)?.id {
                AssocItemId::FunctionId(id) => Some(id),
                _ => None,
            }
        };
        if let Some(ValueNs::ConstId(id)) = self.resolve(receiver)
            && let TyKind::Array(element, length) = declared_type(db, id)?.kind(Ir)
        {
            let is_length =
                lang_name(db, inherent(TyKind::Slice(*element))?.into())? == "slice_len_fn";
            return Value::of_term(*length).filter(|_| is_length);
        }
        let receiver = self.expr(receiver, None)?;
        self.call(inherent(TyKind::Scalar(receiver.ty))?, &[], Some(receiver), args)
    }

    fn call(
        &mut self,
        id: FunctionId,
        generic: &[GenericArg],
        receiver: Option<Value>,
        args: &[ExprId],
    ) -> Option<Value> {
        let db = self.lowerer.db;
        let is_callable = generic.len() == generics(db, id.into()).params.len()
            && FunctionSignature::of(db, id).has_body();
        let body = is_callable
            .then(|| Body::of(db, id.into()))
            .filter(|it| it.params.len() == args.len())?;
        let signature = signature(db, id)?.subst(generic);
        let mut locals = Vec::from_iter(body.self_param.map(|it| it.formal).zip(receiver));
        for ((param, arg), ty) in
            body.params.iter().zip(args).zip(signature.params.get(locals.len()..)?)
        {
            let Pat::Bind { id, subpat: None } = body[param.formal] else { return None };
            locals.push((id, self.expr(*arg, Some(*ty))?));
        }
        self.enter(id.into(), generic, locals, without_return(body), signature.output)
    }

    /// The intrinsic that `BITS` is defined with.
    fn intrinsic(&mut self, id: FunctionId, args: &[ExprId]) -> Option<Value> {
        let ("ctpop", [arg]) = (FunctionSignature::of(self.lowerer.db, id).name.as_str(), args)
        else {
            return None;
        };
        let bits = u128::try_from(self.expr(*arg, None)?.bits).ok()?;
        Value::new(bits.count_ones().into(), Scalar::Uint(UintTy::U32))
    }
}

/// `None` if it has an array length, which might call the function and so need the signature.
fn signature(db: &dyn Db, id: FunctionId) -> Option<&Generic<sinopia_ir::FnSig>> {
    let written = FunctionSignature::of(db, id);
    let has_lengths = written.store.expr_roots().next().is_some();
    (!has_lengths).then(|| fn_sig(db, id))
}

/// The value of a body that is only `return value;`, or else the whole body.
fn without_return(body: &Body) -> ExprId {
    if let Expr::Block { statements, tail: None, .. } = &body[body.root_expr()]
        && let [Statement::Expr { expr, .. }] = statements[..]
        && let Expr::Return { expr: Some(value) } = body[expr]
    {
        return value;
    }
    body.root_expr()
}

/// `None` if it has a length that is taken from the const itself.
#[salsa::tracked(returns(copy), cycle_result = cyclic_type)]
pub(super) fn declared_type(db: &dyn Db, id: ConstId) -> Option<Ty> {
    Some(Lowerer::for_signature(db, id.into()).ty(ConstSignature::of(db, id).type_ref))
}

fn cyclic_type(_: &dyn Db, _: salsa::Id, _: ConstId) -> Option<Ty> {
    None
}

fn lang_name(db: &dyn Db, item: AssocItemId) -> Option<String> {
    let name = match item {
        AssocItemId::FunctionId(id) => AttrFlags::lang_item(db, id.into()),
        AssocItemId::ConstId(id) => AttrFlags::lang_item(db, id.into()),
        AssocItemId::TypeAliasId(_) => None,
    };
    name.map(|it| it.as_str().to_owned())
}

fn discriminant(db: &dyn Db, id: EnumVariantId) -> Option<Value> {
    Value::of_term(discriminant_value(db, id)?)
}

/// What the variant says, or one more than the one before it has.
#[salsa::tracked(returns(copy), cycle_result = cyclic_discriminant)]
fn discriminant_value(db: &dyn Db, id: EnumVariantId) -> Option<Const> {
    let parent = id.lookup(db).parent;
    let ty = crate::adts::discriminant(db, parent);
    let variants: Vec<_> = parent.enum_variants(db).variants.values().map(|(it, _)| *it).collect();
    let earlier = variants.iter().rev().skip_while(|it| **it != id);
    let mut distance = 0;
    for &variant in earlier {
        let body = Body::of(db, variant.into());
        if !matches!(body[body.root_expr()], Expr::Missing) {
            let adt = hir_def::AdtId::from(parent);
            let lowerer = &mut Lowerer::new(db, adt.into(), &body.store, adt.resolver(db));
            let start = Value::of_term(evaluate(lowerer, body.root_expr(), ty)?)?;
            return Value::exact(start.bits.checked_add(distance), start.ty).map(Value::term);
        }
        distance += 1;
    }
    Value::exact(Some(distance - 1), scalar_of(ty)?).map(Value::term)
}

fn cyclic_discriminant(_: &dyn Db, _: salsa::Id, _: EnumVariantId) -> Option<Const> {
    None
}
