//! Inference variables, and making two types equal.

use chalk_ir::TyVariableKind;
use chalk_ir::fold::TypeFoldable;
use sinopia_engine::Unifier;
use sinopia_engine::terms::{SimplifiedType, TypeFlags, decompose, instantiate};
use sinopia_ir::{DefId, FnPointer, FnSig, GenericArg, Ir, Ty, TyKind, WhereClause, term};
use sinopia_lower::generics;

use crate::context::Infer;
use crate::{BodyLocation, InferenceDiagnostic, ObligationCause};

/// Two types differ, or something else that was tried cannot be.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Mismatch;

pub(crate) type Attempt<T = ()> = Result<T, Mismatch>;

/// What stands under a binder of lifetimes, with those erased.
pub(crate) fn unbound<V: TypeFoldable<Ir>>(value: V) -> V {
    instantiate(Ir, value, |_| term::arg(term::erased()))
}

pub(crate) fn pointer_signature(pointer: &FnPointer) -> FnSig {
    let mut params: Vec<_> = unbound(pointer.substitution.0).type_parameters(Ir).collect();
    FnSig { output: params.pop().unwrap_or_else(term::unit), params }
}

pub(crate) fn is_variable(ty: Ty) -> bool {
    matches!(ty.kind(Ir), TyKind::InferenceVar(_, TyVariableKind::General))
}

impl Infer<'_> {
    pub(crate) fn variable(&mut self) -> Ty {
        self.bindings.fresh_ty(TyVariableKind::General)
    }

    pub(crate) fn shallow(&self, ty: Ty) -> Ty {
        self.bindings.shallow_resolve_ty(&ty)
    }

    /// `value` with all that is known of its variables.
    pub(crate) fn resolve<V: TypeFoldable<Ir>>(&self, value: V) -> V {
        term::erase_lifetimes(self.bindings.resolve(value))
    }

    /// The outermost part of `ty`, after a look at the obligations if it is a variable.
    pub(crate) fn settled(&mut self, ty: Ty) -> Ty {
        if matches!(self.shallow(ty).kind(Ir), TyKind::InferenceVar(..)) {
            self.solve_pending();
        }
        self.shallow(ty)
    }

    /// The same, where inference cannot go on without it.
    pub(crate) fn structure(&mut self, ty: Ty, at: impl Into<BodyLocation>) -> Ty {
        let ty = self.settled(ty);
        if !is_variable(ty) {
            return ty;
        }
        if !self.is_tainted {
            let at = self.place_to_annotate(term::arg(ty)).map_or(at.into(), |(it, _)| it);
            self.fail(at, InferenceDiagnostic::Uninferred(ty));
        }
        self.give_up_on(ty);
        term::unknown()
    }

    /// Makes each variable in `ty` unknown.
    pub(crate) fn give_up_on(&mut self, ty: Ty) {
        self.is_tainted = true;
        let ty = self.resolve(ty);
        let _ = Unifier::new(&mut self.bindings, &Ir).unify(&ty, &term::forget_variables(ty));
    }

    /// Runs `attempt`, and keeps what it did only if it succeeds. It must not report anything.
    pub(crate) fn attempt<T>(
        &mut self,
        attempt: impl FnOnce(&mut Self) -> Attempt<T>,
    ) -> Attempt<T> {
        self.transaction(attempt, Result::is_ok)
    }

    /// Runs `probe`, and undoes what it did.
    pub(crate) fn probe<T>(&mut self, probe: impl FnOnce(&mut Self) -> T) -> T {
        self.transaction(probe, |_| false)
    }

    fn transaction<T>(
        &mut self,
        run: impl FnOnce(&mut Self) -> T,
        keep: impl FnOnce(&T) -> bool,
    ) -> T {
        let snapshot = self.bindings.snapshot();
        let (pending, uses, fallbacks) =
            (self.pending.len(), self.result.uses.len(), self.fallbacks.mark());
        let is_tainted = self.is_tainted;
        let outcome = run(self);
        if keep(&outcome) {
            self.bindings.commit(snapshot);
        } else {
            self.bindings.rollback_to(snapshot);
            self.pending.truncate(pending);
            self.result.uses.truncate(uses);
            self.fallbacks.rewind(fallbacks);
            self.is_tainted = is_tainted;
        }
        outcome
    }

    /// Makes `a` and `b` equal, or else changes nothing.
    pub(crate) fn unify(&mut self, a: Ty, b: Ty, at: BodyLocation) -> Attempt {
        if a == b {
            return Ok(());
        }
        self.attempt(|this| this.relate(a, b, at))?;
        self.note_ties(at);
        Ok(())
    }

    /// Makes the two equal, or reports that they are not.
    pub(crate) fn demand(&mut self, expected: Ty, found: Ty, at: impl Into<BodyLocation>) {
        let at = at.into();
        if self.unify(expected, found, at).is_err() {
            self.mismatch(expected, found, at);
        }
    }

    pub(crate) fn mismatch(&mut self, expected: Ty, found: Ty, at: BodyLocation) {
        let (expected, found) = (self.resolve(expected), self.resolve(found));
        self.fail_if_known(
            at,
            &[expected, found],
            InferenceDiagnostic::Mismatch { expected, found },
        );
    }

    pub(crate) fn relate_args(
        &mut self,
        a: &[GenericArg],
        b: &[GenericArg],
        at: BodyLocation,
    ) -> Attempt {
        a.iter().zip(b).try_for_each(|(a, b)| match (a.ty(Ir), b.ty(Ir)) {
            (Some(a), Some(b)) => self.relate(*a, *b, at),
            _ if a.lifetime(Ir).is_some() => Ok(()),
            _ => Unifier::new(&mut self.bindings, &Ir).unify(a, b).map_err(|_| Mismatch),
        })
    }

    /// The engine's unifier is exact about binders. This one sees through them, and through the
    /// body's own `impl Trait` types.
    fn relate(&mut self, a: Ty, b: Ty, at: BodyLocation) -> Attempt {
        let (a, b) = (self.shallow(a), self.shallow(b));
        if a == b {
            return Ok(());
        }
        for (own, other) in [(a, b), (b, a)] {
            if let Some(hidden) = self.hidden_type(own)
                && (!is_variable(other) || self.shallow(hidden) == other)
            {
                return self.relate(hidden, other, at);
            }
        }
        match (a.kind(Ir), b.kind(Ir)) {
            (TyKind::Function(x), TyKind::Function(y)) if x.sig == y.sig => {
                let [x, y] = [x, y].map(|it| self.normalize(unbound(it.substitution.0), at));
                if x.len(Ir) == y.len(Ir) {
                    self.relate_args(x.as_slice(Ir), y.as_slice(Ir), at)
                } else {
                    Err(Mismatch)
                }
            }
            (TyKind::Dyn(x), TyKind::Dyn(y)) => {
                let [x, y] = [x, y].map(|it| {
                    let bounds =
                        term::object_bounds(it, term::unit()).map(|it| unbound(*it.skip_binders()));
                    bounds
                        .filter(|it| !matches!(it, WhereClause::TypeOutlives(_)))
                        .collect::<Vec<_>>()
                });
                if x.len() != y.len() {
                    return Err(Mismatch);
                }
                x.into_iter().zip(y).try_for_each(|(x, y)| self.relate_bounds(x, y, at))
            }
            (TyKind::Error, _) | (_, TyKind::Error) => {
                self.give_up_on(a);
                self.give_up_on(b);
                Ok(())
            }
            (x, y) => match (decompose(Ir, x), decompose(Ir, y)) {
                (Some((SimplifiedType::Function(_), _)), Some(_)) => Err(Mismatch),
                (Some((x, xs)), Some((y, ys))) if x == y => self.relate_args(&xs, &ys, at),
                (Some(_), Some(_)) => Err(Mismatch),
                _ => {
                    let mut unifier = Unifier::new(&mut self.bindings, &Ir);
                    unifier.unify(&a, &b).map_err(|_| Mismatch)?;
                    unifier
                        .goals
                        .into_iter()
                        .for_each(|it| self.require(it, at, ObligationCause::Language));
                    [a, b].into_iter().for_each(|it| self.watch_size(it, at));
                    Ok(())
                }
            },
        }
    }

    fn relate_bounds(&mut self, a: WhereClause, b: WhereClause, at: BodyLocation) -> Attempt {
        let [a, b] = [a, b].map(|it| match it {
            WhereClause::Implemented(it) => (Some(it.trait_id.0), it.substitution),
            WhereClause::AliasEq(sinopia_ir::AliasEq {
                alias: sinopia_ir::AliasTy::Projection(it),
                ty,
            }) => (
                Some(it.associated_ty_id.0),
                term::list(it.substitution.iter(Ir).chain([&term::arg(ty)])),
            ),
            _ => (None, term::list([term::unit()])),
        });
        let [x, y] = [a.1, b.1].map(|it| self.normalize(it, at));
        if a.0 == b.0 {
            self.relate_args(x.as_slice(Ir), y.as_slice(Ir), at)
        } else {
            Err(Mismatch)
        }
    }

    /// What `ty` stands for, if it is an `impl Trait` of this body, met through a recursive call.
    fn hidden_type(&self, ty: Ty) -> Option<Ty> {
        let TyKind::OpaqueType(id, args) = ty.kind(Ir) else { return None };
        let DefId::Opaque(function, at) = id.0 else { return None };
        let (_, hidden) = self
            .result
            .hidden_types
            .iter()
            .find(|(it, _)| self.def == function.into() && *it == at)?;
        let is_identity =
            self.resolve(*args) == term::erase_lifetimes(generics(self.db, self.def).identity());
        // With other arguments it is another type, and may be the hidden type's own part.
        (is_identity && !term::has(args, TypeFlags::ERRORS)).then_some(*hidden)
    }
}
