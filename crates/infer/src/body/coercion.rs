//! Coercions, alone and where branches meet.

use chalk_ir::{FnSubst, Mutability, Safety};
use hir_def::CallableDefId;
use hir_def::hir::ExprId;
use hir_def::signatures::FunctionSignature;
use sinopia_ir::{
    ClosureArgs, DefId, FnPointer, FnSig, Ir, TraitRef, Ty, TyKind, WhereClause, term,
};
use sinopia_lower::callable_sig;

use crate::autoderef::MAX_DEREFS;
use crate::context::Infer;
use crate::unify::{Attempt, Mismatch, is_variable};
use crate::{BodyLocation, InferenceDiagnostic, ObligationCause, WriteKind};

/// The type of several expressions that flow to one place: the arms of a `match`, the elements of
/// an array, the returns of a closure.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Meeting {
    pub(crate) expected: Ty,
    /// The type of those so far, unless they all diverged.
    merged: Option<Ty>,
    /// Whether the type was declared, so that a later expression cannot widen it.
    is_declared: bool,
}

impl Meeting {
    pub(crate) fn new(expected: Ty) -> Meeting {
        Meeting { expected, merged: None, is_declared: false }
    }

    pub(crate) fn declared(expected: Ty) -> Meeting {
        Meeting { is_declared: true, ..Meeting::new(expected) }
    }

    pub(crate) fn so_far(self) -> Ty {
        self.merged.unwrap_or(self.expected)
    }

    pub(crate) fn complete(self) -> Ty {
        self.merged.unwrap_or_else(|| TyKind::Never.intern(Ir))
    }
}

pub(crate) fn fn_pointer(signature: &FnSig, sig: chalk_ir::FnSig<Ir>) -> Ty {
    let types = term::list(
        signature.params.iter().chain([&signature.output]).map(|it| term::shifted(*it, 1)),
    );
    TyKind::Function(FnPointer { num_binders: 0, sig, substitution: FnSubst(types) }).intern(Ir)
}

pub(crate) const PLAIN: chalk_ir::FnSig<Ir> =
    chalk_ir::FnSig { abi: "Rust", safety: Safety::Safe, variadic: false };

pub(crate) fn reference(mutability: Mutability, to: Ty) -> Ty {
    TyKind::Ref(mutability, term::erased(), to).intern(Ir)
}

fn may_weaken(from: Mutability, to: Mutability) -> bool {
    from == Mutability::Mut || to == Mutability::Not
}

impl Infer<'_> {
    /// Coerces the value of `expr`, or reports that it cannot be.
    pub(crate) fn coerce(&mut self, expr: ExprId, from: Ty, to: Ty) {
        if self.try_coerce(expr, from, to).is_err() {
            self.mismatch(to, from, self.value_of(expr));
        }
    }

    pub(crate) fn try_coerce(&mut self, expr: ExprId, from: Ty, to: Ty) -> Attempt {
        let at = BodyLocation::from(expr);
        let from =
            if is_variable(self.shallow(from)) { self.settled(from) } else { self.shallow(from) };
        if *from.kind(Ir) == TyKind::Never {
            self.fallbacks.note_diverging(self.shallow(to));
            return Ok(());
        }
        // What the pointers point to decides which coercion this is.
        if matches!(from.kind(Ir), TyKind::Ref(..) | TyKind::Raw(..) | TyKind::Adt(..))
            && !is_variable(self.shallow(to))
            && term::has(&self.resolve(vec![from, to]), sinopia_engine::terms::TypeFlags::VARIABLES)
        {
            self.solve_pending();
        }
        let to = self.shallow(to);
        if self.unsize(at, from, to).is_ok() {
            return Ok(());
        }
        match (from.kind(Ir), to.kind(Ir)) {
            (TyKind::Ref(have, _, a) | TyKind::Raw(have, a), TyKind::Raw(want, b))
                if may_weaken(*have, *want) =>
            {
                self.unify(*a, *b, at)
            }
            (TyKind::Ref(have, _, a), TyKind::Ref(want, _, b)) if may_weaken(*have, *want) => {
                self.reborrow(expr, *a, *b, *want)
            }
            (
                TyKind::FnDef(..) | TyKind::Closure(..) | TyKind::Function(_),
                TyKind::Function(wanted),
            ) => {
                let pointer = self.as_pointer(from, at).ok_or(Mismatch)?;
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

    /// `&from` as `&to`, through as many `Deref` impls as it takes.
    fn reborrow(&mut self, expr: ExprId, from: Ty, to: Ty, mutability: Mutability) -> Attempt {
        let at = BodyLocation::from(expr);
        let mut passed = Vec::new();
        let outcome = self.attempt(|this| {
            let mut current = this.shallow(from);
            while this.unify(current, to, at).is_err() {
                passed.push(current);
                current = this
                    .deref(current, at)
                    .filter(|_| passed.len() < MAX_DEREFS)
                    .ok_or(Mismatch)?;
            }
            Ok(())
        });
        if passed.len() == MAX_DEREFS {
            self.fail(at, InferenceDiagnostic::AutoderefOverflow(self.resolve(from)));
        }
        outcome?;
        self.record_derefs(expr, &passed);
        if mutability == Mutability::Mut {
            self.mutate_inside(expr, WriteKind::Borrow);
        }
        Ok(())
    }

    /// The pointer that a function or a closure becomes.
    pub(crate) fn as_pointer(&mut self, ty: Ty, at: BodyLocation) -> Option<FnPointer> {
        let pointer = match ty.kind(Ir) {
            TyKind::Function(_) => ty,
            TyKind::Closure(id, args) if !self.captures_anything(id.0) => {
                ClosureArgs::of(args).signature
            }
            TyKind::FnDef(id, args) if let DefId::Callable(id) = id.0 => {
                let sig = match id {
                    CallableDefId::FunctionId(id) => {
                        let it = FunctionSignature::of(self.db, id);
                        let safety = if it.is_unsafe() { Safety::Unsafe } else { Safety::Safe };
                        chalk_ir::FnSig { abi: it.abi.as_str(), safety, variadic: it.is_varargs() }
                    }
                    _ => PLAIN,
                };
                fn_pointer(
                    &self.normalize(callable_sig(self.db, id).subst(args.as_slice(Ir)), at),
                    sig,
                )
            }
            _ => return None,
        };
        match self.shallow(pointer).kind(Ir) {
            TyKind::Function(it) => Some(*it),
            _ => None,
        }
    }

    /// The innermost parts of `from` and `to`, if the second is an unsized form of the first.
    fn unsized_part(&self, from: Ty, to: Ty) -> Option<(Ty, Ty)> {
        let (from, to) = (self.shallow(from), self.shallow(to));
        let traits = |it: &sinopia_ir::DynTy| {
            it.bounds.skip_binders().iter(Ir).filter_map(|it| it.trait_id()).collect::<Vec<_>>()
        };
        let is_sized = |it: &WhereClause| matches!(it, WhereClause::Implemented(it) if term::trait_of(it) == self.lang.Sized);
        let is_part = match (from.kind(Ir), to.kind(Ir)) {
            (TyKind::Array(..), TyKind::Slice(_)) => true,
            (TyKind::Dyn(a), TyKind::Dyn(b)) => traits(a) != traits(b),
            (TyKind::Error, _) => false,
            // A where clause may say that anything unsizes to a parameter.
            (_, TyKind::Placeholder(_)) => from != to && !is_variable(from),
            (_, TyKind::Dyn(_)) => !is_variable(from) || self.demands_on(from).iter().any(is_sized),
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

    fn unsize(&mut self, at: BodyLocation, from: Ty, to: Ty) -> Attempt {
        let (id, from, to) = match (from.kind(Ir), to.kind(Ir)) {
            (TyKind::Ref(have, _, a), TyKind::Ref(want, _, b) | TyKind::Raw(want, b))
            | (TyKind::Raw(have, a), TyKind::Raw(want, b))
                if may_weaken(*have, *want) =>
            {
                (self.lang.Unsize, self.shallow(*a), self.shallow(*b))
            }
            (TyKind::Adt(a, _), TyKind::Adt(b, _)) if a == b => (self.lang.CoerceUnsized, from, to),
            _ => return Err(Mismatch),
        };
        let goal = term::trait_ref(id.ok_or(Mismatch)?, term::list([from, to]));
        let Some((part, unsized_part)) = self.unsized_part(from, to) else {
            return self.unsize_through_projection(goal, from, to, at);
        };
        let is_erasure = matches!(unsized_part.kind(Ir), TyKind::Dyn(_))
            && !matches!(part.kind(Ir), TyKind::Dyn(_));
        // A pointer to a type that lacks the object's trait is an error about that trait.
        let is_meant = |this: &mut Self| match from.kind(Ir) {
            TyKind::Adt(adt, args) if id == this.lang.CoerceUnsized => {
                args.type_parameters(Ir).any(|it| this.shallow(it) == part)
                    && this.probe(|this| {
                        let [a, b] =
                            [(); 2].map(|()| term::adt(adt.0, this.fresh_args(adt.0.into(), &[])));
                        this.may_hold(TraitRef { substitution: term::list([a, b]), ..goal })
                    })
            }
            _ => from == part,
        };
        if !(self.may_hold(goal) || (is_erasure && is_meant(self))) {
            return Err(Mismatch);
        }
        let first = self.pending.len();
        self.require_trait(goal, at, ObligationCause::Coercion);
        if let TyKind::Dyn(object) = unsized_part.kind(Ir)
            && is_erasure
        {
            // The solver cannot take the goal apart while `part` is a variable, but inference can
            // use the parts.
            if is_variable(part) {
                term::object_bounds(object, part)
                    .for_each(|it| self.require_bound(it, at, ObligationCause::Coercion));
            }
            self.result.object_coercions.push((at, part, unsized_part));
        }
        let _ = self.solve_from(first);
        Ok(())
    }

    /// Where the last field of a struct is an associated type, its arguments do not show that it
    /// unsizes. Only the solver can tell, and it must be sure.
    fn unsize_through_projection(
        &mut self,
        goal: TraitRef,
        from: Ty,
        to: Ty,
        at: BodyLocation,
    ) -> Attempt {
        let is_same_struct = from.adt_id(Ir).is_some() && from.adt_id(Ir) == to.adt_id(Ir);
        if !is_same_struct || self.probe(|this| this.unify(from, to, at)).is_ok() {
            return Err(Mismatch);
        }
        self.attempt(|this| {
            let goal = this.resolve(goal);
            let solution = this.solver.solve_in(&mut this.bindings, &this.environment, goal);
            if solution.is_yes() { Ok(()) } else { Err(Mismatch) }
        })
    }

    /// Adds the value of `expr`, of type `ty`, to `meeting`.
    pub(crate) fn meet(&mut self, meeting: &mut Meeting, expr: ExprId, ty: Ty) {
        let ty = if is_variable(self.shallow(ty)) { self.settled(ty) } else { self.shallow(ty) };
        if *ty.kind(Ir) == TyKind::Never {
            self.fallbacks.note_diverging(self.shallow(meeting.so_far()));
            return;
        }
        // What is known of the other branches still holds.
        if *ty.kind(Ir) == TyKind::Error && meeting.merged.is_some() {
            self.give_up_on(meeting.so_far());
            return;
        }
        let merged = match meeting.merged {
            Some(merged) if !meeting.is_declared => self.least_upper_bound(expr, merged, ty),
            _ => self.try_coerce(expr, ty, meeting.expected).map(|()| meeting.expected),
        };
        meeting.merged = Some(merged.unwrap_or_else(|_| {
            self.mismatch(meeting.so_far(), ty, self.value_of(expr));
            if meeting.is_declared { meeting.expected } else { term::unknown() }
        }));
    }

    /// Adds the `()` of a branch that has no expression.
    pub(crate) fn meet_unit(&mut self, meeting: &mut Meeting, at: BodyLocation) -> Attempt {
        let outcome = self.unify(meeting.so_far(), term::unit(), at);
        meeting.merged = Some(if outcome.is_ok() || meeting.is_declared {
            meeting.so_far()
        } else {
            term::unknown()
        });
        outcome
    }

    fn least_upper_bound(&mut self, expr: ExprId, earlier: Ty, new: Ty) -> Attempt<Ty> {
        let (at, earlier) = (BodyLocation::from(expr), self.shallow(earlier));
        let is_item = |it: Ty| matches!(it.kind(Ir), TyKind::FnDef(..) | TyKind::Closure(..));
        if is_item(earlier) && is_item(new) {
            if self.unify(earlier, new, at).is_ok() {
                return Ok(earlier);
            }
            let pointers = [earlier, new].map(|it| self.as_pointer(it, at));
            let is_unsafe = |it: &&FnPointer| it.sig.safety == Safety::Unsafe;
            let pointer = pointers
                .iter()
                .flatten()
                .find(is_unsafe)
                .or(pointers[0].as_ref())
                .ok_or(Mismatch)?;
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
