//! Coercions: of one expression to a type, and of several expressions to a common type.

use chalk_ir::{Mutability, Safety};
use hir_def::hir::ExprId;
use sinopia_ir::{ClosureArgs, DefId, FnPointer, Ir, TraitRef, Ty, TyKind, WhereClause, term};
use sinopia_lower::poly_fn_sig;
use sinopia_rules::may_be_higher_ranked;

use crate::body::autoderef::MAX_DEREFS;
use crate::body::fn_ctxt::FnCtxt;
use crate::obligations::ObligationCause;
use crate::result::{BodyLocation, InferenceDiagnostic, WriteKind};
use crate::table::{InferResult, TypeError};
use crate::ty_util::is_ty_var;

/// Finds the common type of several expressions, such as the arms of a `match`, the elements of an
/// array or the returns of a closure.
#[derive(Clone, Copy, Debug)]
pub(crate) struct CoerceMany {
    expected: Ty,
    /// The common type of the expressions so far. `None` if they all diverged.
    merged: Option<Ty>,
    /// Whether the type was declared, so that a later expression cannot widen it.
    is_declared: bool,
}

impl CoerceMany {
    pub(crate) fn new(expected: Ty) -> CoerceMany {
        CoerceMany { expected, merged: None, is_declared: false }
    }

    pub(crate) fn declared(expected: Ty) -> CoerceMany {
        CoerceMany { is_declared: true, ..CoerceMany::new(expected) }
    }

    pub(crate) fn expected_ty(self) -> Ty {
        self.expected
    }

    pub(crate) fn merged_ty(self) -> Ty {
        self.merged.unwrap_or(self.expected)
    }

    /// The common type, which is `!` if every expression diverged.
    pub(crate) fn complete(self) -> Ty {
        self.merged.unwrap_or_else(|| TyKind::Never.intern(Ir))
    }
}

/// A mutable pointer coerces to a shared one, but not the other way round.
fn can_coerce_mutability(from: Mutability, to: Mutability) -> bool {
    from == Mutability::Mut || to == Mutability::Not
}

impl FnCtxt<'_> {
    /// Coerces the value of `expr`, or reports that it cannot be.
    pub(crate) fn coerce(&mut self, expr: ExprId, from: Ty, to: Ty) {
        if self.coerce_one_way(expr, from, to).is_err() {
            self.report_mismatch(to, from, self.value_location(expr));
        }
    }

    /// Like [`Self::try_coerce`], for a coercion whose direction is settled. Unification ignores bound
    /// lifetimes, so if it meets any, this leaves a note that `from` must be general enough.
    fn coerce_one_way(&mut self, expr: ExprId, from: Ty, to: Ty) -> InferResult {
        let before = self.ignored_binders();
        self.try_coerce(expr, from, to)?;
        if self.ignored_binders() != before {
            let at = self.value_location(expr);
            self.result.higher_ranked_coercions.push((at, from, to));
        }
        Ok(())
    }

    pub(crate) fn try_coerce(&mut self, expr: ExprId, from: Ty, to: Ty) -> InferResult {
        let at = BodyLocation::from(expr);
        let from = if is_ty_var(self.shallow_resolve(from)) {
            self.try_structurally_resolve(from)
        } else {
            self.shallow_resolve(from)
        };
        if *from.kind(Ir) == TyKind::Never {
            self.fallbacks.note_diverging(self.shallow_resolve(to));
            return Ok(());
        }
        // The pointee types decide which coercion applies, so infer them as far as possible.
        if matches!(from.kind(Ir), TyKind::Ref(..) | TyKind::Raw(..) | TyKind::Adt(..))
            && !is_ty_var(self.shallow_resolve(to))
            && term::has(&self.resolve(vec![from, to]), sinopia_engine::terms::TypeFlags::VARIABLES)
        {
            self.select_where_possible();
        }
        let to = self.shallow_resolve(to);
        if self.coerce_unsized(at, from, to).is_ok() {
            return Ok(());
        }
        match (from.kind(Ir), to.kind(Ir)) {
            (TyKind::Ref(have, _, a) | TyKind::Raw(have, a), TyKind::Raw(want, b))
                if can_coerce_mutability(*have, *want) =>
            {
                self.unify(*a, *b, at)
            }
            (TyKind::Ref(have, _, a), TyKind::Ref(want, _, b))
                if can_coerce_mutability(*have, *want) =>
            {
                self.coerce_borrowed_pointer(expr, *a, *b, *want)
            }
            (
                TyKind::FnDef(..) | TyKind::Closure(..) | TyKind::Function(_),
                TyKind::Function(wanted),
            ) => {
                let pointer = self.reify_fn_pointer(from, at).ok_or(TypeError)?;
                let safety = if wanted.sig.safety == Safety::Unsafe {
                    Safety::Unsafe
                } else {
                    pointer.sig.safety
                };
                let pointer =
                    FnPointer { sig: chalk_ir::FnSig { safety, ..pointer.sig }, ..pointer };
                self.unify(TyKind::Function(pointer).intern(Ir), to, at)
            }
            _ => self.unify(from, to, at),
        }
    }

    /// Coerces `&from` to `&to`, through as many dereferences as it takes.
    fn coerce_borrowed_pointer(
        &mut self,
        expr: ExprId,
        from: Ty,
        to: Ty,
        mutability: Mutability,
    ) -> InferResult {
        let at = BodyLocation::from(expr);
        let mut passed = Vec::new();
        let outcome = self.commit_if_ok(|this| {
            let mut current = this.shallow_resolve(from);
            while this.unify(current, to, at).is_err() {
                passed.push(current);
                current = this
                    .autoderef_step(current, at)
                    .filter(|_| passed.len() < MAX_DEREFS)
                    .ok_or(TypeError)?;
            }
            Ok(())
        });
        if passed.len() == MAX_DEREFS {
            self.report(at, InferenceDiagnostic::AutoderefOverflow(self.resolve(from)));
        }
        outcome?;
        self.record_derefs(expr, &passed);
        if mutability == Mutability::Mut {
            self.make_base_mutable(expr, WriteKind::Borrow);
        }
        Ok(())
    }

    /// The function pointer that `ty` coerces to, if it is a function or a closure without
    /// captures.
    pub(crate) fn reify_fn_pointer(&mut self, ty: Ty, at: BodyLocation) -> Option<FnPointer> {
        let pointer = match ty.kind(Ir) {
            TyKind::Function(_) => ty,
            TyKind::Closure(id, args) if !self.captures_anything(id.0) => {
                ClosureArgs::of(args).signature
            }
            TyKind::FnDef(id, args) if let DefId::Callable(id) = id.0 => {
                let pointer = poly_fn_sig(self.db, id).instantiate(args.as_slice(Ir));
                self.normalize(TyKind::Function(pointer).intern(Ir), at)
            }
            _ => return None,
        };
        match self.shallow_resolve(pointer).kind(Ir) {
            TyKind::Function(pointer) => Some(*pointer),
            _ => None,
        }
    }

    /// If `to` looks like an unsized form of `from`, returns the parts in which they differ. For
    /// `Box<[T; 2]>` and `Box<[T]>` those are `[T; 2]` and `[T]`.
    fn unsized_part(&self, from: Ty, to: Ty) -> Option<(Ty, Ty)> {
        let (from, to) = (self.shallow_resolve(from), self.shallow_resolve(to));
        let traits = |object: &sinopia_ir::DynTy| {
            object.bounds.skip_binders().iter(Ir).filter_map(|it| it.trait_id()).collect::<Vec<_>>()
        };
        let is_sized = |clause: &WhereClause| match clause {
            WhereClause::Implemented(trait_ref) => term::trait_of(trait_ref) == self.lang.Sized,
            _ => false,
        };
        let is_part = match (from.kind(Ir), to.kind(Ir)) {
            (TyKind::Array(..), TyKind::Slice(_)) => true,
            (TyKind::Dyn(a), TyKind::Dyn(b)) => traits(a) != traits(b),
            (TyKind::Error, _) => false,
            // A where clause may say that anything unsizes to a parameter.
            (_, TyKind::Placeholder(_)) => from != to && !is_ty_var(from),
            (_, TyKind::Dyn(_)) => {
                !is_ty_var(from) || self.ocx.obligations_for_self_ty(from).iter().any(is_sized)
            }
            (TyKind::Adt(a, from), TyKind::Adt(b, to)) if a == b => {
                return from
                    .type_parameters(Ir)
                    .zip(to.type_parameters(Ir))
                    .find_map(|(from, to)| self.unsized_part(from, to));
            }
            (TyKind::Ref(_, _, from), TyKind::Ref(_, _, to))
            | (TyKind::Raw(_, from), TyKind::Raw(_, to)) => return self.unsized_part(*from, *to),
            _ => false,
        };
        is_part.then_some((from, to))
    }

    fn coerce_unsized(&mut self, at: BodyLocation, from: Ty, to: Ty) -> InferResult {
        let (id, from, to) = match (from.kind(Ir), to.kind(Ir)) {
            (TyKind::Ref(have, _, a), TyKind::Ref(want, _, b) | TyKind::Raw(want, b))
            | (TyKind::Raw(have, a), TyKind::Raw(want, b))
                if can_coerce_mutability(*have, *want) =>
            {
                (self.lang.Unsize, self.shallow_resolve(*a), self.shallow_resolve(*b))
            }
            (TyKind::Adt(a, _), TyKind::Adt(b, _)) if a == b => (self.lang.CoerceUnsized, from, to),
            _ => return Err(TypeError),
        };
        let goal = term::trait_ref(id.ok_or(TypeError)?, term::list([from, to]));
        let Some((part, unsized_part)) = self.unsized_part(from, to) else {
            return self.coerce_unsized_via_projection(goal, from, to, at);
        };
        let is_object_coercion = matches!(unsized_part.kind(Ir), TyKind::Dyn(_))
            && !matches!(part.kind(Ir), TyKind::Dyn(_));
        // If the pointer supports unsizing but its pointee lacks the object's trait, the coercion
        // is still chosen. The error is then about that trait, and is no mere mismatch.
        let is_intended = |this: &mut Self| match from.kind(Ir) {
            TyKind::Adt(adt, args) if id == this.lang.CoerceUnsized => {
                args.type_parameters(Ir).any(|it| this.shallow_resolve(it) == part)
                    && this.probe(|this| {
                        let [a, b] =
                            [(); 2].map(|()| term::adt(adt.0, this.fresh_args(adt.0.into(), &[])));
                        this.ocx.predicate_may_hold(TraitRef {
                            substitution: term::list([a, b]),
                            ..goal
                        })
                    })
            }
            _ => from == part,
        };
        if !(self.ocx.predicate_may_hold(goal) || (is_object_coercion && is_intended(self))) {
            return Err(TypeError);
        }
        let first = self.ocx.pending().mark();
        self.register_trait(goal, at, ObligationCause::Coercion);
        if let TyKind::Dyn(object) = unsized_part.kind(Ir)
            && is_object_coercion
        {
            // While `part` is a variable the solver cannot decide the goal, but the bounds of the
            // object may help to infer `part`.
            if is_ty_var(part) {
                term::object_bounds(object, part)
                    .for_each(|it| self.register_bound(it, at, ObligationCause::Coercion));
            }
            let bounds = term::object_bounds(object, part);
            let bounds = bounds.filter(|it| may_be_higher_ranked(self.db, self.krate, it));
            let bounds = bounds.map(|it| (at, it, ObligationCause::Coercion));
            self.result.higher_ranked_bounds.extend(bounds);
            self.result.object_coercions.push((at, part, unsized_part));
        }
        let _ = self.ocx.select_since(first);
        Ok(())
    }

    /// Unsizes a struct whose last field is an associated type. Its generic arguments do not show
    /// that it unsizes, so this asks the solver and requires a definite yes.
    fn coerce_unsized_via_projection(
        &mut self,
        goal: TraitRef,
        from: Ty,
        to: Ty,
        at: BodyLocation,
    ) -> InferResult {
        let is_same_struct = from.adt_id(Ir).is_some() && from.adt_id(Ir) == to.adt_id(Ir);
        if !is_same_struct || self.probe(|this| this.unify(from, to, at)).is_ok() {
            return Err(TypeError);
        }
        self.commit_if_ok(|this| {
            this.fallbacks.note_goal(goal, at);
            if this.ocx.solve_and_bind(goal).is_yes() { Ok(()) } else { Err(TypeError) }
        })
    }

    /// Adds the value of `expr`, of type `ty`, to `coerce`.
    pub(crate) fn coerce_branch(&mut self, coerce: &mut CoerceMany, expr: ExprId, ty: Ty) {
        let ty = if is_ty_var(self.shallow_resolve(ty)) {
            self.try_structurally_resolve(ty)
        } else {
            self.shallow_resolve(ty)
        };
        if *ty.kind(Ir) == TyKind::Never {
            self.fallbacks.note_diverging(self.shallow_resolve(coerce.merged_ty()));
            return;
        }
        // A branch of unknown type does not discard what is known from the earlier branches.
        if *ty.kind(Ir) == TyKind::Error && coerce.merged.is_some() {
            self.bind_to_unknown(coerce.merged_ty());
            return;
        }
        let merged = match coerce.merged {
            Some(merged) if !coerce.is_declared => self.least_upper_bound(expr, merged, ty),
            _ => self.coerce_one_way(expr, ty, coerce.expected).map(|()| coerce.expected),
        };
        coerce.merged = Some(merged.unwrap_or_else(|_| {
            self.report_mismatch(coerce.merged_ty(), ty, self.value_location(expr));
            if coerce.is_declared { coerce.expected } else { term::unknown() }
        }));
    }

    /// Adds the `()` of a branch that has no expression.
    pub(crate) fn coerce_forced_unit(
        &mut self,
        coerce: &mut CoerceMany,
        at: BodyLocation,
    ) -> InferResult {
        let outcome = self.unify(coerce.merged_ty(), term::unit(), at);
        coerce.merged = Some(if outcome.is_ok() || coerce.is_declared {
            coerce.merged_ty()
        } else {
            term::unknown()
        });
        outcome
    }

    /// A type that both `earlier` and `new` coerce to.
    fn least_upper_bound(&mut self, expr: ExprId, earlier: Ty, new: Ty) -> InferResult<Ty> {
        let (at, earlier) = (BodyLocation::from(expr), self.shallow_resolve(earlier));
        let is_item = |it: Ty| matches!(it.kind(Ir), TyKind::FnDef(..) | TyKind::Closure(..));
        if is_item(earlier) && is_item(new) {
            if self.unify(earlier, new, at).is_ok() {
                return Ok(earlier);
            }
            let pointers = [earlier, new].map(|it| self.reify_fn_pointer(it, at));
            let is_unsafe = |it: &&FnPointer| it.sig.safety == Safety::Unsafe;
            let pointer = pointers
                .iter()
                .flatten()
                .find(is_unsafe)
                .or(pointers[0].as_ref())
                .ok_or(TypeError)?;
            let pointer = TyKind::Function(*pointer).intern(Ir);
            return [earlier, new]
                .into_iter()
                .try_for_each(|it| self.try_coerce(expr, it, pointer))
                .map(|()| pointer);
        }
        self.try_coerce(expr, new, earlier)
            .map(|()| earlier)
            .or_else(|_| self.try_coerce(expr, earlier, new).map(|()| new))
    }
}
