//! Named lifetimes, elided ones, and the binders that declare them.

use chalk_ir::fold::TypeFoldable;
use chalk_ir::{BoundVar, DebruijnIndex};
use hir_def::resolver::LifetimeNs;
use hir_def::type_ref::{LifetimeRef, LifetimeRefId};
use hir_expand::name::Name;
use sinopia_engine::terms::{Has, Leaf};
use sinopia_ir::{Ir, Lifetime, ParamOrigin, VariableKind, term};

use super::{Lowerer, Problem};

/// The variables of one binder. An elided lifetime, and the `Self` of a `dyn`, have no name.
pub(super) type Binder = Vec<Option<Name>>;

/// What an elided lifetime stands for.
#[derive(Clone, Copy, Debug)]
pub(super) enum Elision {
    /// A parameter, in the header of an impl. Anywhere else, a lifetime that we do not track.
    Erased,
    /// A new variable of the binder at this level, as in the inputs of `fn(&T)`.
    Fresh(usize),
    /// This lifetime, as seen under this many binders, as in the output of `fn(&T) -> &U`.
    Same(Lifetime, usize),
}

impl Lowerer<'_> {
    /// Runs `lower` under a binder that declares `names`, and returns the binder's final size too.
    pub(super) fn under_binder<R>(
        &mut self,
        names: &[Name],
        lower: impl FnOnce(&mut Self) -> R,
    ) -> (usize, R) {
        self.binders.push(names.iter().cloned().map(Some).collect());
        let result = lower(self);
        (self.binders.pop().map_or(0, |it| it.len()), result)
    }

    pub(super) fn eliding<R>(&mut self, elision: Elision, lower: impl FnOnce(&mut Self) -> R) -> R {
        let outer = std::mem::replace(&mut self.elision, elision);
        let result = lower(self);
        self.elision = outer;
        result
    }

    /// Lowers the inputs of a function type, whose binder is the innermost, and returns the rule
    /// for its output too.
    pub(super) fn inputs<V: Clone + TypeFoldable<Ir>>(
        &mut self,
        lower: impl FnOnce(&mut Self) -> V,
    ) -> (V, Elision) {
        let Some(level) = self.binders.len().checked_sub(1) else {
            return (lower(self), Elision::Erased);
        };
        let inputs = self.eliding(Elision::Fresh(level), lower);
        let mut first = None;
        term::for_each_leaf(inputs.clone(), Has::ESCAPING | Has::LIFETIMES, |leaf, kind| {
            first = first.or(match leaf {
                _ if kind != VariableKind::Lifetime => None,
                Leaf::Escaping(var) => Some(var.to_lifetime(Ir)),
                Leaf::Placeholder(index) => Some(index.to_lifetime(Ir)),
                Leaf::Region | Leaf::Variable(_) => None,
            });
        });
        (inputs, first.map_or(Elision::Erased, |it| Elision::Same(it, self.binders.len())))
    }

    fn bound_lifetime(&self, level: usize, index: usize) -> Lifetime {
        let depth = u32::try_from(self.binders.len() - 1 - level).expect("fewer than 2^32 binders");
        BoundVar::new(DebruijnIndex::new(depth), index).to_lifetime(Ir)
    }

    pub(super) fn elided(&mut self, origin: Option<ParamOrigin>) -> Lifetime {
        match self.elision {
            Elision::Erased => {
                let own = origin.filter(|_| self.generics.inherited == 0);
                let param = own.and_then(|it| self.generics.position(it));
                param
                    .map_or_else(term::erased, |it| *self.generics.term(it).assert_lifetime_ref(Ir))
            }
            Elision::Fresh(level) => {
                self.binders[level].push(None);
                self.bound_lifetime(level, self.binders[level].len() - 1)
            }
            Elision::Same(lifetime, depth) => term::shifted(lifetime, self.binders.len() - depth),
        }
    }

    pub(super) fn lifetime(&mut self, id: LifetimeRefId) -> Lifetime {
        let lifetime = &self.store[id];
        if let LifetimeRef::Named(name) = lifetime {
            let mut binders = self.binders.iter().enumerate().rev();
            let declares = |(level, binder): (usize, &Binder)| {
                Some((level, binder.iter().rposition(|it| it.as_ref() == Some(name))?))
            };
            if let Some((level, index)) = binders.find_map(declares) {
                return self.bound_lifetime(level, index);
            }
        }
        match (self.resolver.resolve_lifetime(lifetime), lifetime) {
            (Some(LifetimeNs::Static), _) => term::static_lifetime(),
            (Some(LifetimeNs::LifetimeParam(param)), _) => {
                self.param(param.into()).map_or_else(term::erased, |it| *it.assert_lifetime_ref(Ir))
            }
            (None, LifetimeRef::Placeholder) => self.elided(Some(ParamOrigin::Anonymous(id))),
            (None, LifetimeRef::Named(name)) => {
                self.report(Problem::UndeclaredLifetime(name.clone()));
                term::erased()
            }
            (None, _) => term::erased(),
        }
    }
}
