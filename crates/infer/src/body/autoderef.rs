//! Following references and `Deref` impls.

use hir_def::hir::{Expr, ExprId, UnaryOp};
use sinopia_ir::{Ir, Ty, TyKind, term};
use sinopia_rules::goals;

use crate::context::Infer;
use crate::unify::is_variable;
use crate::{BodyLocation, InferenceDiagnostic, WriteKind};

/// rustc's default recursion limit, which is also its limit for this.
pub(crate) const MAX_DEREFS: usize = 128;

impl Infer<'_> {
    /// What a reference or a box points to.
    pub(crate) fn builtin_deref(&self, ty: Ty) -> Option<Ty> {
        match ty.kind(Ir) {
            TyKind::Ref(_, _, to) => Some(*to),
            TyKind::Adt(id, args) if self.lang.OwnedBox.map(Into::into) == Some(id.0) => {
                args.type_parameters(Ir).next()
            }
            _ => None,
        }
    }

    /// The type of `*ty`, for anything but a raw pointer.
    pub(crate) fn deref(&mut self, ty: Ty, at: BodyLocation) -> Option<Ty> {
        if let Some(to) = self.builtin_deref(ty) {
            return Some(self.shallow(to));
        }
        let may_overload = matches!(
            ty.kind(Ir),
            TyKind::Adt(..)
                | TyKind::Placeholder(_)
                | TyKind::AssociatedType(..)
                | TyKind::OpaqueType(..)
                | TyKind::Dyn(_)
        );
        let (deref, target) =
            self.lang.Deref.zip(self.lang.DerefTarget).filter(|_| may_overload)?;
        self.may_hold(goals::implements(ty, deref))
            .then(|| self.normalize(term::alias(term::projection(target, term::list([ty]))), at))
    }

    /// `ty`, `*ty`, `**ty` and so on. The last may be a variable, or unknown.
    pub(crate) fn deref_steps(&mut self, ty: Ty, at: BodyLocation) -> Vec<Ty> {
        let mut steps = vec![self.settled(ty)];
        while let Some(next) = steps.last().and_then(|it| self.deref(*it, at)) {
            if steps.len() > MAX_DEREFS {
                steps.truncate(1);
                self.fail(at, InferenceDiagnostic::AutoderefOverflow(self.resolve(ty)));
                break;
            }
            steps.push(if is_variable(next) { self.settled(next) } else { next });
        }
        steps
    }

    /// Notes that each of the `passed` types is dereferenced to reach into the value of `place`.
    pub(crate) fn record_derefs(&mut self, place: ExprId, passed: &[Ty]) {
        for &ty in passed {
            if let Some(deref) = self.lang.Deref_deref.filter(|_| self.builtin_deref(ty).is_none())
            {
                let position = self.record_use(deref, term::list([ty]), place);
                self.place_uses.entry(place).or_default().push(position);
            }
        }
    }

    /// Something inside `place` is written to, so the operators that reach it are the `Mut` ones.
    pub(crate) fn mutate_inside(&mut self, place: ExprId, write: WriteKind) {
        let lang = self.lang;
        let operators = [
            (lang.Deref_deref, lang.DerefMut, lang.DerefMut_deref_mut),
            (lang.Index_index, lang.IndexMut, lang.IndexMut_index_mut),
        ];
        for position in self.place_uses.remove(&place).unwrap_or_default() {
            let shared = self.result.uses[position];
            if let Some(&(_, Some(id), Some(method))) =
                operators.iter().find(|(it, ..)| it.map(Into::into) == Some(shared.item))
            {
                let wanted = self.resolve(term::trait_ref(id, shared.args));
                if self.may_hold(wanted) {
                    self.result.uses[position].item = method.into();
                } else {
                    let types: Vec<_> = wanted.substitution.type_parameters(Ir).collect();
                    self.fail_if_known(
                        place,
                        &types,
                        InferenceDiagnostic::Immutable { wanted, write },
                    );
                }
            }
        }
        let is_pointer = self
            .result
            .exprs
            .get(&place)
            .is_some_and(|it| matches!(self.shallow(*it).kind(Ir), TyKind::Raw(..)));
        if !is_pointer {
            self.mutate(place, write);
        }
    }

    /// The same for `place` itself.
    pub(crate) fn mutate(&mut self, place: ExprId, write: WriteKind) {
        if let Expr::Field { expr: base, .. }
        | Expr::Index { base, .. }
        | Expr::UnaryOp { expr: base, op: UnaryOp::Deref } = self.body[place]
        {
            self.mutate_inside(base, write);
        }
    }
}
