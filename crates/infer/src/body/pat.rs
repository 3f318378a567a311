//! Patterns.

use chalk_ir::Mutability;
use hir_def::CallableDefId;
use hir_def::expr_store::path::Path;
use hir_def::hir::{
    BindingAnnotation, BindingId, Expr, ExprId, Literal, Pat, PatId, RecordFieldPat,
};
use sinopia_ir::{DefId, Ir, Ty, TyKind, term};
use sinopia_lower::field_types;

use crate::coerce::reference;
use crate::context::Infer;
use crate::expr::{Expect, mutability};
use crate::path::Variant;
use crate::unify::is_variable;
use crate::{BodyLocation, InferenceDiagnostic, WriteKind};

/// How a plain name binds: by value, or by this kind of reference.
type Mode = Option<Mutability>;

/// The positions of `count` subpatterns among `total` fields, with `..` before subpattern `rest`.
fn positions(count: usize, total: usize, rest: Option<u32>) -> Option<impl Iterator<Item = usize>> {
    let gap = total.checked_sub(count).filter(|it| *it == 0 || rest.is_some())?;
    Some(
        (0..count).map(
            move |it| if rest.is_some_and(|rest| it >= rest as usize) { it + gap } else { it },
        ),
    )
}

impl Infer<'_> {
    pub(crate) fn pattern(&mut self, pat: PatId, ty: Ty) {
        self.pattern_in(pat, ty, None);
    }

    /// Whether the pattern has a `ref` or a `ref mut`, and the stronger if both.
    pub(crate) fn explicit_borrow(&self, pat: PatId) -> Mode {
        let mut strongest = None;
        self.body.walk_bindings_in_pat(pat, |it| match self.body[it].mode {
            BindingAnnotation::RefMut => strongest = Some(Mutability::Mut),
            BindingAnnotation::Ref => strongest = strongest.or(Some(Mutability::Not)),
            BindingAnnotation::Unannotated | BindingAnnotation::Mutable => {}
        });
        strongest
    }

    fn references_around(&self, ty: Ty) -> usize {
        match self.shallow(ty).kind(Ir) {
            TyKind::Ref(_, _, to) => 1 + self.references_around(*to),
            _ => 0,
        }
    }

    /// Looks through all but `keep` of the references around `ty`.
    fn peel(&mut self, ty: Ty, mode: Mode, keep: usize) -> (Ty, Mode) {
        let ty = self.settled(ty);
        match ty.kind(Ir) {
            TyKind::Ref(mutability, _, to) if self.references_around(ty) > keep => self.peel(
                *to,
                Some(if mode == Some(Mutability::Not) { Mutability::Not } else { *mutability }),
                keep,
            ),
            _ => (ty, mode),
        }
    }

    fn pattern_in(&mut self, pat: PatId, ty: Ty, mode: Mode) {
        let body = self.body;
        match &body[pat] {
            Pat::Missing => self.give_up_on(ty),
            Pat::Wild | Pat::Rest | Pat::NotNull => {}
            Pat::Or(alternatives) => {
                alternatives.iter().for_each(|it| self.pattern_in(*it, ty, mode))
            }
            Pat::Bind { id, subpat } => {
                self.binding(pat, *id, ty, mode);
                subpat.iter().for_each(|it| self.pattern_in(*it, ty, mode));
            }
            Pat::Expr(place) => {
                let target = self.expr(*place, Expect::Nothing);
                self.mutate(*place, WriteKind::Assignment);
                self.coerce(*place, ty, target);
            }
            Pat::Ref { pat: inner, mutability: written } => {
                let to = self.variable();
                self.expect_shape(pat, ty, reference(mutability(*written), to));
                self.pattern_in(*inner, to, None);
            }
            Pat::Box { inner } | Pat::Deref { inner } => {
                let (ty, mode) = self.peel(ty, mode, 0);
                let to = self.deref(ty, pat.into()).unwrap_or_else(|| self.unknown());
                self.pattern_in(*inner, to, mode);
            }
            Pat::Lit(value) | Pat::ConstBlock(value) => self.constant_pattern(pat, *value, ty),
            Pat::Range { start, end, .. } => {
                start.iter().chain(end).for_each(|it| self.constant_pattern(pat, *it, ty))
            }
            Pat::Path(path) => {
                let found = self.value_path(path, pat.into(), None);
                if let TyKind::FnDef(id, _) = found.kind(Ir)
                    && let DefId::Callable(CallableDefId::EnumVariantId(id)) = id.0
                {
                    self.fail(
                        pat,
                        InferenceDiagnostic::WrongShape { variant: id.into(), in_pattern: true },
                    );
                    return self.give_up_on(ty);
                }
                let (ty, _) = self.peel(ty, mode, self.references_around(found));
                self.demand(ty, found, pat);
            }
            Pat::Tuple { args, ellipsis } => self.tuple_pattern(pat, args, *ellipsis, ty, mode),
            Pat::TupleStruct { path, args, ellipsis } => {
                self.constructor_pattern(pat, path, (args, *ellipsis), ty, mode)
            }
            Pat::Record { path, args, ellipsis } => {
                let variant = self.record_path(path, pat.into());
                let mode = self.expect_variant(pat, variant, ty, mode);
                self.record_pattern(pat, variant, (args, *ellipsis), mode);
            }
            Pat::Slice { prefix, slice, suffix } => {
                let elements: Vec<_> = prefix.iter().chain(suffix).copied().collect();
                self.slice_pattern(pat, &elements, *slice, ty, mode);
            }
        }
    }

    /// Demands that `ty` is `shape`. If it cannot be, the variables of `shape` become unknown.
    fn expect_shape(&mut self, pat: PatId, ty: Ty, shape: Ty) {
        let ty = self.settled(ty);
        if self.unify(ty, shape, pat.into()).is_err() {
            self.mismatch(ty, shape, pat.into());
            self.give_up_on(shape);
        }
    }

    fn binding(&mut self, pat: PatId, id: BindingId, ty: Ty, mode: Mode) {
        let mode = match self.body[id].mode {
            BindingAnnotation::Unannotated => mode,
            BindingAnnotation::Mutable => None,
            BindingAnnotation::Ref => Some(Mutability::Not),
            BindingAnnotation::RefMut => Some(Mutability::Mut),
        };
        let ty = mode.map_or(ty, |it| reference(it, ty));
        match self.result.bindings.get(&id) {
            // Another alternative of an or-pattern has bound it.
            Some(&earlier) => self.demand(earlier, ty, pat),
            None => {
                self.result.bindings.insert(id, ty);
                self.locals.push((pat.into(), id));
            }
        }
    }

    fn constant_pattern(&mut self, pat: PatId, value: ExprId, ty: Ty) {
        let mut found = self.expr(value, Expect::Nothing);
        let (ty, _) = self.peel(ty, None, self.references_around(found));
        if let (Expr::Literal(Literal::ByteString(_)), TyKind::Ref(_, _, to)) =
            (&self.body[value], ty.kind(Ir))
            && matches!(self.settled(*to).kind(Ir), TyKind::Slice(_))
        {
            found = reference(Mutability::Not, TyKind::Slice(crate::expr::byte()).intern(Ir));
        }
        self.demand(ty, found, pat);
    }

    fn tuple_pattern(&mut self, pat: PatId, args: &[PatId], rest: Option<u32>, ty: Ty, mode: Mode) {
        let (ty, mode) = self.peel(ty, mode, 0);
        let ty = if rest.is_some() { self.structure(ty, pat) } else { ty };
        let total = match ty.kind(Ir) {
            TyKind::Tuple(total, _) if rest.is_some() => args.len().max(*total),
            _ => args.len(),
        };
        let fields: Vec<_> = (0..total).map(|_| self.variable()).collect();
        self.expect_shape(pat, ty, term::tuple(fields.iter().copied()));
        for (arg, position) in
            args.iter().zip(positions(args.len(), total, rest).into_iter().flatten())
        {
            self.pattern_in(*arg, fields[position], mode);
        }
    }

    /// Demands that `ty` is that of `variant`, and gives the mode for its fields.
    fn expect_variant(&mut self, pat: PatId, variant: Option<Variant>, ty: Ty, mode: Mode) -> Mode {
        let (ty, mode) = self.peel(ty, mode, 0);
        match variant {
            Some((variant, args)) => {
                self.expect_shape(pat, ty, term::adt(variant.adt_id(self.db), args))
            }
            None => self.give_up_on(ty),
        }
        mode
    }

    pub(crate) fn field_ty(
        &mut self,
        (variant, args): Variant,
        position: usize,
        at: BodyLocation,
    ) -> Ty {
        self.normalize(field_types(self.db, variant)[position].subst(args.as_slice(Ir)), at)
    }

    fn constructor_pattern(
        &mut self,
        pat: PatId,
        path: &Path,
        (args, rest): (&[PatId], Option<u32>),
        ty: Ty,
        mode: Mode,
    ) {
        let variant = self.constructor_path(path, pat.into());
        let mode = self.expect_variant(pat, variant, ty, mode);
        let mut types = vec![term::unknown(); args.len()];
        if let Some(variant) = variant {
            let total = field_types(self.db, variant.0).len();
            match positions(args.len(), total, rest) {
                Some(positions) => {
                    types = positions.map(|it| self.field_ty(variant, it, pat.into())).collect()
                }
                None => {
                    _ = self.fail(
                        pat,
                        InferenceDiagnostic::FieldCount { expected: total, found: args.len() },
                    )
                }
            }
        }
        args.iter().zip(types).for_each(|(arg, ty)| self.pattern_in(*arg, ty, mode));
    }

    fn record_pattern(
        &mut self,
        pat: PatId,
        variant: Option<Variant>,
        (args, has_rest): (&[RecordFieldPat], bool),
        mode: Mode,
    ) {
        for field in args {
            let ty = self.named_field(variant, &field.name, field.pat.into(), true);
            self.pattern_in(field.pat, ty, mode);
        }
        if let Some((variant, _)) = variant.filter(|_| !has_rest) {
            self.check_all_fields(variant, args.iter().map(|it| &it.name), pat.into(), true);
        }
    }

    fn slice_pattern(
        &mut self,
        pat: PatId,
        elements: &[PatId],
        rest: Option<PatId>,
        ty: Ty,
        mode: Mode,
    ) {
        let (ty, mode) = self.peel(ty, mode, 0);
        let length = |count: usize| term::constant(term::usize(), count as i128);
        if is_variable(ty) && rest.is_none() {
            let shape = TyKind::Array(self.variable(), length(elements.len())).intern(Ir);
            self.expect_shape(pat, ty, shape);
        }
        let ty = self.structure(ty, pat);
        let (element, remainder) = match ty.kind(Ir) {
            TyKind::Slice(element) => (*element, ty),
            TyKind::Array(element, len) => {
                let total = term::as_integer(&self.bindings.shallow_resolve_const(len))
                    .and_then(|it| usize::try_from(it).ok());
                let left = total
                    .and_then(|it| it.checked_sub(elements.len()))
                    .filter(|it| *it == 0 || rest.is_some());
                match (total, left) {
                    (Some(expected), None) => {
                        _ = self.fail(
                            pat,
                            InferenceDiagnostic::ElementCount {
                                expected,
                                found: elements.len(),
                                has_rest: rest.is_some(),
                            },
                        )
                    }
                    (None, _) if rest.is_none() => {
                        _ = self.unify(
                            ty,
                            TyKind::Array(*element, length(elements.len())).intern(Ir),
                            pat.into(),
                        )
                    }
                    _ => {}
                }
                (
                    *element,
                    TyKind::Array(*element, left.map_or_else(term::unknown_const, length))
                        .intern(Ir),
                )
            }
            _ => (
                self.fail_if_known(pat, &[ty], InferenceDiagnostic::NotASlice(self.resolve(ty))),
                term::unknown(),
            ),
        };
        elements.iter().for_each(|it| self.pattern_in(*it, element, mode));
        rest.iter().for_each(|it| self.pattern_in(*it, remainder, mode));
    }
}
