//! Patterns.

use chalk_ir::Mutability;
use hir_def::CallableDefId;
use hir_def::expr_store::path::Path;
use hir_def::hir::{
    BindingAnnotation, BindingId, Expr, ExprId, Literal, Pat, PatId, RecordFieldPat,
};
use sinopia_ir::{DefId, Ir, Ty, TyKind, term};
use sinopia_lower::field_types;

use crate::body::expr::Expectation;
use crate::body::fn_ctxt::FnCtxt;
use crate::body::path::Variant;
use crate::result::{BodyLocation, InferenceDiagnostic, WriteKind};
use crate::ty_util::{is_ty_var, lower_mutability, ref_ty, u8_ty};

/// The default binding mode: a plain name binds by value (`None`), or by this kind of reference.
type BindingMode = Option<Mutability>;

/// Which of `total` fields each of `count` subpatterns matches. `rest` is the index of the
/// subpattern that follows the `..`, if there is one. `None` if the numbers do not fit.
fn field_positions(
    count: usize,
    total: usize,
    rest: Option<u32>,
) -> Option<impl Iterator<Item = usize>> {
    let gap = total.checked_sub(count).filter(|it| *it == 0 || rest.is_some())?;
    Some(
        (0..count)
            .map(move |n| if rest.is_some_and(|rest| n >= rest as usize) { n + gap } else { n }),
    )
}

impl FnCtxt<'_> {
    pub(crate) fn check_pat_top(&mut self, pat: PatId, ty: Ty) {
        self.check_pat(pat, ty, None);
    }

    /// `Mut` if the pattern has a `ref mut` binding, otherwise `Not` if it has a `ref` binding.
    pub(crate) fn explicit_ref_binding(&self, pat: PatId) -> BindingMode {
        let mut strongest = None;
        self.body.walk_bindings_in_pat(pat, |id| match self.body[id].mode {
            BindingAnnotation::RefMut => strongest = Some(Mutability::Mut),
            BindingAnnotation::Ref => strongest = strongest.or(Some(Mutability::Not)),
            BindingAnnotation::Unannotated | BindingAnnotation::Mutable => {}
        });
        strongest
    }

    fn reference_depth(&self, ty: Ty) -> usize {
        match self.shallow_resolve(ty).kind(Ir) {
            TyKind::Ref(_, _, to) => 1 + self.reference_depth(*to),
            _ => 0,
        }
    }

    /// Removes all but `keep` of the references around `ty`, and updates the default binding mode.
    fn peel_references(&mut self, ty: Ty, mode: BindingMode, keep: usize) -> (Ty, BindingMode) {
        let ty = self.try_structurally_resolve(ty);
        match ty.kind(Ir) {
            TyKind::Ref(mutability, _, to) if self.reference_depth(ty) > keep => self
                .peel_references(
                    *to,
                    Some(if mode == Some(Mutability::Not) { Mutability::Not } else { *mutability }),
                    keep,
                ),
            _ => (ty, mode),
        }
    }

    fn check_pat(&mut self, pat: PatId, ty: Ty, mode: BindingMode) {
        let body = self.body;
        match &body[pat] {
            Pat::Missing => self.bind_to_unknown(ty),
            Pat::Wild | Pat::Rest | Pat::NotNull => {}
            Pat::Or(alternatives) => {
                alternatives.iter().for_each(|it| self.check_pat(*it, ty, mode))
            }
            Pat::Bind { id, subpat } => {
                self.check_pat_binding(pat, *id, ty, mode);
                subpat.iter().for_each(|it| self.check_pat(*it, ty, mode));
            }
            Pat::Expr(place) => {
                let target = self.check_expr(*place, Expectation::None);
                self.make_place_mutable(*place, WriteKind::Assignment);
                self.coerce(*place, ty, target);
            }
            Pat::Ref { pat: inner, mutability: written } => {
                let to = self.next_ty_var();
                self.demand_pat_ty(pat, ty, ref_ty(lower_mutability(*written), to));
                self.check_pat(*inner, to, None);
            }
            Pat::Box { inner } | Pat::Deref { inner } => {
                let (ty, mode) = self.peel_references(ty, mode, 0);
                let to = self.autoderef_step(ty, pat.into()).unwrap_or_else(|| self.unknown());
                self.check_pat(*inner, to, mode);
            }
            Pat::Lit(value) | Pat::ConstBlock(value) => self.check_pat_const(pat, *value, ty),
            Pat::Range { start, end, .. } => {
                start.iter().chain(end).for_each(|it| self.check_pat_const(pat, *it, ty))
            }
            Pat::Path(path) => {
                let found = self.check_value_path(path, pat.into(), None);
                if let TyKind::FnDef(id, _) = found.kind(Ir)
                    && let DefId::Callable(CallableDefId::EnumVariantId(id)) = id.0
                {
                    self.report(
                        pat,
                        InferenceDiagnostic::WrongShape { variant: id.into(), in_pattern: true },
                    );
                    return self.bind_to_unknown(ty);
                }
                let (ty, _) = self.peel_references(ty, mode, self.reference_depth(found));
                self.demand_eq(ty, found, pat);
            }
            Pat::Tuple { args, ellipsis } => self.check_pat_tuple(pat, args, *ellipsis, ty, mode),
            Pat::TupleStruct { path, args, ellipsis } => {
                self.check_pat_tuple_struct(pat, path, (args, *ellipsis), ty, mode)
            }
            Pat::Record { path, args, ellipsis } => {
                let variant = self.check_struct_path(path, pat.into());
                let mode = self.demand_variant_ty(pat, variant, ty, mode);
                self.check_pat_struct(pat, variant, (args, *ellipsis), mode);
            }
            Pat::Slice { prefix, slice, suffix } => {
                let elements: Vec<_> = prefix.iter().chain(suffix).copied().collect();
                self.check_pat_slice(pat, &elements, *slice, ty, mode);
            }
        }
    }

    /// Unifies `ty` with `shape`, the type that the pattern implies. On a mismatch, reports it and
    /// makes the variables of `shape` unknown.
    fn demand_pat_ty(&mut self, pat: PatId, ty: Ty, shape: Ty) {
        let ty = self.try_structurally_resolve(ty);
        if self.unify(ty, shape, pat.into()).is_err() {
            self.report_mismatch(ty, shape, pat.into());
            self.bind_to_unknown(shape);
        }
    }

    fn check_pat_binding(&mut self, pat: PatId, id: BindingId, ty: Ty, mode: BindingMode) {
        let mode = match self.body[id].mode {
            BindingAnnotation::Unannotated => mode,
            BindingAnnotation::Mutable => None,
            BindingAnnotation::Ref => Some(Mutability::Not),
            BindingAnnotation::RefMut => Some(Mutability::Mut),
        };
        let ty = mode.map_or(ty, |it| ref_ty(it, ty));
        match self.result.bindings.get(&id) {
            // Another alternative of an or-pattern has bound it.
            Some(&earlier) => self.demand_eq(earlier, ty, pat),
            None => {
                self.result.bindings.insert(id, ty);
                self.locals.declare(pat.into(), id);
            }
        }
    }

    fn check_pat_const(&mut self, pat: PatId, value: ExprId, ty: Ty) {
        let mut found = self.check_expr(value, Expectation::None);
        let (ty, _) = self.peel_references(ty, None, self.reference_depth(found));
        if let (Expr::Literal(Literal::ByteString(_)), TyKind::Ref(_, _, to)) =
            (&self.body[value], ty.kind(Ir))
            && matches!(self.try_structurally_resolve(*to).kind(Ir), TyKind::Slice(_))
        {
            found = ref_ty(Mutability::Not, TyKind::Slice(u8_ty()).intern(Ir));
        }
        self.demand_eq(ty, found, pat);
    }

    fn check_pat_tuple(
        &mut self,
        pat: PatId,
        args: &[PatId],
        rest: Option<u32>,
        ty: Ty,
        mode: BindingMode,
    ) {
        let (ty, mode) = self.peel_references(ty, mode, 0);
        let ty = if rest.is_some() { self.structurally_resolve(ty, pat) } else { ty };
        let total = match ty.kind(Ir) {
            TyKind::Tuple(total, _) if rest.is_some() => args.len().max(*total),
            _ => args.len(),
        };
        let fields: Vec<_> = (0..total).map(|_| self.next_ty_var()).collect();
        self.demand_pat_ty(pat, ty, term::tuple(fields.iter().copied()));
        for (arg, position) in
            args.iter().zip(field_positions(args.len(), total, rest).into_iter().flatten())
        {
            self.check_pat(*arg, fields[position], mode);
        }
    }

    /// Requires `ty` to be the type of `variant`, and returns the default binding mode for its
    /// fields.
    fn demand_variant_ty(
        &mut self,
        pat: PatId,
        variant: Option<Variant>,
        ty: Ty,
        mode: BindingMode,
    ) -> BindingMode {
        let (ty, mode) = self.peel_references(ty, mode, 0);
        match variant {
            Some((variant, args)) => {
                self.demand_pat_ty(pat, ty, term::adt(variant.adt_id(self.db), args))
            }
            None => self.bind_to_unknown(ty),
        }
        mode
    }

    pub(crate) fn field_ty(
        &mut self,
        (variant, args): Variant,
        position: usize,
        at: BodyLocation,
    ) -> Ty {
        self.normalize(field_types(self.db, variant)[position].instantiate(args.as_slice(Ir)), at)
    }

    fn check_pat_tuple_struct(
        &mut self,
        pat: PatId,
        path: &Path,
        (args, rest): (&[PatId], Option<u32>),
        ty: Ty,
        mode: BindingMode,
    ) {
        let variant = self.check_tuple_struct_path(path, pat.into());
        let mode = self.demand_variant_ty(pat, variant, ty, mode);
        let mut types = vec![term::unknown(); args.len()];
        if let Some(variant) = variant {
            let total = field_types(self.db, variant.0).len();
            match field_positions(args.len(), total, rest) {
                Some(positions) => {
                    types = positions.map(|it| self.field_ty(variant, it, pat.into())).collect()
                }
                None => {
                    _ = self.report(
                        pat,
                        InferenceDiagnostic::FieldCount { expected: total, found: args.len() },
                    )
                }
            }
        }
        args.iter().zip(types).for_each(|(arg, ty)| self.check_pat(*arg, ty, mode));
    }

    fn check_pat_struct(
        &mut self,
        pat: PatId,
        variant: Option<Variant>,
        (args, has_rest): (&[RecordFieldPat], bool),
        mode: BindingMode,
    ) {
        for field in args {
            let ty = self.check_named_field(variant, &field.name, field.pat.into(), true);
            self.check_pat(field.pat, ty, mode);
        }
        if let Some((variant, _)) = variant.filter(|_| !has_rest) {
            self.check_missing_fields(variant, args.iter().map(|it| &it.name), pat.into(), true);
        }
    }

    fn check_pat_slice(
        &mut self,
        pat: PatId,
        elements: &[PatId],
        rest: Option<PatId>,
        ty: Ty,
        mode: BindingMode,
    ) {
        let (ty, mode) = self.peel_references(ty, mode, 0);
        let length = |count: usize| term::constant(term::usize(), count as i128);
        if is_ty_var(ty) && rest.is_none() {
            let shape = TyKind::Array(self.next_ty_var(), length(elements.len())).intern(Ir);
            self.demand_pat_ty(pat, ty, shape);
        }
        let ty = self.structurally_resolve(ty, pat);
        let (element, remainder) = match ty.kind(Ir) {
            TyKind::Slice(element) => (*element, ty),
            TyKind::Array(element, len) => {
                let total = term::as_integer(&self.shallow_resolve_const(len))
                    .and_then(|it| usize::try_from(it).ok());
                let left = total
                    .and_then(|it| it.checked_sub(elements.len()))
                    .filter(|it| *it == 0 || rest.is_some());
                match (total, left) {
                    (Some(expected), None) => {
                        _ = self.report(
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
                self.report_if_known(pat, &[ty], InferenceDiagnostic::NotASlice(self.resolve(ty))),
                term::unknown(),
            ),
        };
        elements.iter().for_each(|it| self.check_pat(*it, element, mode));
        rest.iter().for_each(|it| self.check_pat(*it, remainder, mode));
    }
}
