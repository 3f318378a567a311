//! Named lifetimes, elided ones, and the binders that declare them.

use chalk_ir::fold::TypeFoldable;
use chalk_ir::visit::TypeVisitable;
use chalk_ir::{BoundVar, DebruijnIndex};
use hir_def::FunctionId;
use hir_def::resolver::LifetimeNs;
use hir_def::signatures::FunctionSignature;
use hir_def::type_ref::{LifetimeRef, LifetimeRefId, TypeRefId};
use hir_expand::name::Name;
use sinopia_engine::terms::{Leaf, TypeFlags, replace_types};
use sinopia_ir::{Ir, Lifetime, ParamOrigin, Substitution, Ty, TyKind, VariableKind, term};
use sinopia_source::Db;

use super::{TyLowerer, TyLoweringDiagnostic, fn_sig};

/// The names of the variables of one binder. An elided lifetime and the `Self` of a `dyn` have
/// none.
pub(super) type Binder = Vec<Option<Name>>;

/// What an elided lifetime stands for.
#[derive(Clone, Copy, Debug)]
pub(super) enum LifetimeElision {
    /// In the header of an impl, an implicit parameter of the impl. Elsewhere, the erased lifetime.
    Erased,
    /// A new variable of the binder at this level, as in the inputs of `fn(&T)`.
    Fresh(usize),
    /// The given lifetime, as in the output of `fn(&T) -> &U`. The number is how many binders
    /// enclosed it, so that it can be shifted under further ones.
    Same(Lifetime, usize),
    /// As `Erased`, in the return type of this function. It is an error unless the function's
    /// inputs determine the lifetime.
    Output(FunctionId),
    /// As `Erased`, but eliding a lifetime is an error.
    Forbidden(NoElision),
}

/// A position in which lifetimes may not be elided.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NoElision {
    /// A field or a type alias.
    Definition,
    /// The return type of a function whose inputs have no lifetime, or several.
    Output,
    /// A bound, or the value of an associated type.
    Bound,
    /// The header of an impl. It allows `&T` and `Ref<'_>`, but not `Ref` with its lifetime
    /// omitted.
    Header,
}

/// The distinct lifetimes seen so far in the inputs of a function.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(super) enum InputLifetimes {
    #[default]
    None,
    /// Exactly one. It has no name if it is elided.
    One(Option<Name>),
    Several,
    /// The inputs contain something that may or may not count for elision, so no error is reported.
    Unknown,
}

impl InputLifetimes {
    fn add(&mut self, name: Option<&Name>) {
        *self = match self {
            InputLifetimes::None => InputLifetimes::One(name.cloned()),
            InputLifetimes::One(Some(seen)) if Some(&*seen) == name => return,
            InputLifetimes::One(_) | InputLifetimes::Several => InputLifetimes::Several,
            InputLifetimes::Unknown => return,
        };
    }

    /// Whether the return type certainly may not elide a lifetime, because `inputs` have none or
    /// several.
    fn forbid_elided_output(&self, inputs: &impl TypeVisitable<Ir>) -> bool {
        matches!(self, InputLifetimes::None | InputLifetimes::Several)
            && !term::has(inputs, TypeFlags::ERRORS)
    }
}

impl TyLowerer<'_> {
    /// Runs `lower` under a binder that declares `names`. Also returns the binder's final number of
    /// variables, since `lower` may add some.
    pub(super) fn under_binder<R>(
        &mut self,
        names: &[Name],
        lower: impl FnOnce(&mut Self) -> R,
    ) -> (usize, R) {
        self.binders.push(names.iter().cloned().map(Some).collect());
        let result = lower(self);
        (self.binders.pop().map_or(0, |it| it.len()), result)
    }

    pub(super) fn with_elision<R>(
        &mut self,
        elision: LifetimeElision,
        lower: impl FnOnce(&mut Self) -> R,
    ) -> R {
        let outer = std::mem::replace(&mut self.elision, elision);
        let result = lower(self);
        self.elision = outer;
        result
    }

    /// Runs `lower`, and reports the lifetimes that are elided although `place` forbids it.
    pub fn without_elision<R>(
        &mut self,
        place: NoElision,
        lower: impl FnOnce(&mut Self) -> R,
    ) -> R {
        self.with_elision(LifetimeElision::Forbidden(place), lower)
    }

    /// Lowers the inputs of a `fn(..)` or `Fn(..)` with `lower`, binding their elided lifetimes in
    /// the innermost binder. Also returns the elision rule for the output.
    pub(super) fn fn_inputs<V: Clone + TypeFoldable<Ir> + TypeVisitable<Ir>>(
        &mut self,
        lower: impl FnOnce(&mut Self) -> V,
    ) -> (V, LifetimeElision) {
        let Some(level) = self.binders.len().checked_sub(1) else {
            return (lower(self), LifetimeElision::Erased);
        };
        let outer = std::mem::take(&mut self.input_lifetimes);
        let inputs = self.with_elision(LifetimeElision::Fresh(level), lower);
        let own = std::mem::replace(&mut self.input_lifetimes, outer);
        if own != InputLifetimes::None {
            self.input_lifetimes = InputLifetimes::Unknown;
        }
        if own.forbid_elided_output(&inputs) {
            return (inputs, LifetimeElision::Forbidden(NoElision::Output));
        }
        let mut first = None;
        term::for_each_leaf(
            inputs.clone(),
            TypeFlags::ESCAPING | TypeFlags::LIFETIMES,
            |leaf, kind| {
                first = first.or(match leaf {
                    _ if kind != VariableKind::Lifetime => None,
                    Leaf::Escaping(var) => Some(var.to_lifetime(Ir)),
                    Leaf::Placeholder(index) => Some(index.to_lifetime(Ir)),
                    Leaf::Region | Leaf::Variable(_) => None,
                });
            },
        );
        (
            inputs,
            first.map_or(LifetimeElision::Erased, |lifetime| {
                LifetimeElision::Same(lifetime, self.binders.len())
            }),
        )
    }

    /// Like [`Self::fn_inputs`], for the parameters of a function item. Its output takes the lifetime
    /// of a reference to `self` if there is one.
    pub(super) fn item_inputs(
        &mut self,
        signature: &FunctionSignature,
    ) -> (Vec<Ty>, LifetimeElision) {
        let depth = self.binders.len();
        let (receiver, others) = signature.params.split_at(usize::from(signature.has_self_param()));
        let mut lower = |params: &[TypeRefId]| {
            self.input_lifetimes = InputLifetimes::None;
            let types = self.with_elision(LifetimeElision::Fresh(depth - 1), |this| {
                params.iter().map(|it| this.ty(*it)).collect::<Vec<_>>()
            });
            (types, self.input_lifetimes != InputLifetimes::None)
        };
        let ((receiver, has_written_lifetime), (others, _)) = (lower(receiver), lower(others));
        let mut of_receiver = None;
        term::for_each_type(receiver.clone(), |ty| {
            if let (TyKind::Ref(_, lifetime, _), None) = (ty.kind(Ir), of_receiver) {
                // A reference that only `Self` brings in does not count.
                of_receiver = Some(*lifetime).filter(|_| has_written_lifetime);
            }
            true
        });
        let bound = innermost_variables(others.clone());
        let of_others = match &self.input_lifetimes {
            // If there are several, all but one are inside a function type, and do not count.
            _ if let [first, rest @ ..] = &bound[..] => {
                rest.iter().all(|it| it == first).then(|| self.bound_lifetime(depth - 1, *first))
            }
            InputLifetimes::One(name @ Some(_)) => {
                let position = self.generics.params.iter().rposition(|it| it.name == *name);
                position.map(|it| *self.generics.param_as_arg(it).assert_lifetime_ref(Ir))
            }
            _ => None,
        };
        let elision = of_receiver
            .or(of_others)
            .map_or(LifetimeElision::Erased, |it| LifetimeElision::Same(it, depth));
        ([receiver, others].concat(), elision)
    }

    fn bound_lifetime(&self, level: usize, index: usize) -> Lifetime {
        let depth = u32::try_from(self.binders.len() - 1 - level).expect("fewer than 2^32 binders");
        BoundVar::new(DebruijnIndex::new(depth), index).to_lifetime(Ir)
    }

    /// Reports `diagnostic` if `output` has a lifetime of the innermost binder that `inputs` do not
    /// constrain. A lifetime that appears only inside an alias is not constrained.
    pub(super) fn check_constrained_lifetimes(
        &mut self,
        inputs: Substitution,
        output: Ty,
        diagnostic: TyLoweringDiagnostic,
    ) {
        if self.hooks.is_none() || self.is_goal || !term::has(&output, TypeFlags::ESCAPING) {
            return;
        }
        let constrained =
            innermost_variables(replace_types(Ir, inputs, TypeFlags::ALIASES, |ty| {
                matches!(ty.kind(Ir), TyKind::Alias(_)).then(term::unit)
            }));
        if !term::has(&inputs, TypeFlags::ERRORS)
            && innermost_variables(output).iter().any(|it| !constrained.contains(it))
        {
            self.report(diagnostic);
        }
    }

    /// Whether the return type of `function` certainly may not elide a lifetime.
    fn forbids_elided_output(&self, function: FunctionId) -> bool {
        let signature = FunctionSignature::of(self.db, function);
        let mut lowerer = TyLowerer::for_signature(self.db, function.into());
        let mut inputs = Vec::new();
        for &at in &signature.params {
            inputs.push(lowerer.ty(at));
            if signature.has_self_param()
                && inputs.len() == 1
                && lowerer.input_lifetimes != InputLifetimes::None
            {
                return false;
            }
        }
        lowerer.input_lifetimes.forbid_elided_output(&inputs)
    }

    /// Whether a parameter type of `function` has an elided lifetime, or is unknown and so might.
    pub(super) fn has_elided_input_lifetime(db: &dyn Db, function: FunctionId) -> bool {
        let inputs = fn_sig(db, function).instantiate_identity().params.clone();
        let mut has_erased = false;
        replace_types(Ir, inputs, TypeFlags::LIFETIMES, |ty| {
            has_erased |= match ty.kind(Ir) {
                TyKind::Ref(_, lifetime, _) => *lifetime == term::erased(),
                TyKind::Adt(_, args) => args.iter(Ir).any(|it| *it == term::arg(term::erased())),
                other => *other == TyKind::Error,
            };
            None
        });
        has_erased
    }

    /// Lowers an elided lifetime. `origin` is the `&` or the `'_`, or `None` for a lifetime
    /// argument that a path omits.
    pub(super) fn elided_lifetime(&mut self, origin: Option<ParamOrigin>) -> Lifetime {
        self.input_lifetimes.add(None);
        let place = match self.elision {
            _ if self.hooks.is_none() || self.is_goal => None,
            LifetimeElision::Forbidden(NoElision::Header) if origin.is_some() => None,
            LifetimeElision::Forbidden(NoElision::Bound) if origin.is_none() => {
                Some(NoElision::Definition)
            }
            LifetimeElision::Forbidden(place) => Some(place),
            LifetimeElision::Output(function) => {
                self.forbids_elided_output(function).then_some(NoElision::Output)
            }
            LifetimeElision::Erased | LifetimeElision::Fresh(_) | LifetimeElision::Same(..) => None,
        };
        place.into_iter().for_each(|it| self.report(TyLoweringDiagnostic::MissingLifetime(it)));
        match self.elision {
            LifetimeElision::Erased
            | LifetimeElision::Output(_)
            | LifetimeElision::Forbidden(_) => {
                let own = origin.filter(|_| self.generics.parent_count == 0);
                let param = own.and_then(|it| self.generics.position(it));
                param.map_or_else(term::erased, |it| {
                    *self.generics.param_as_arg(it).assert_lifetime_ref(Ir)
                })
            }
            LifetimeElision::Fresh(level) => {
                self.binders[level].push(None);
                self.bound_lifetime(level, self.binders[level].len() - 1)
            }
            LifetimeElision::Same(lifetime, depth) => {
                term::shifted_in(lifetime, self.binders.len() - depth)
            }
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
                match self.elision {
                    LifetimeElision::Fresh(inputs) if level <= inputs => {
                        self.input_lifetimes.add(Some(name))
                    }
                    _ => self.input_lifetimes = InputLifetimes::Unknown,
                }
                return self.bound_lifetime(level, index);
            }
        }
        match lifetime {
            LifetimeRef::Placeholder => {}
            LifetimeRef::Named(name) => self.input_lifetimes.add(Some(name)),
            _ => self.input_lifetimes = InputLifetimes::Unknown,
        }
        match (self.resolver.resolve_lifetime(lifetime), lifetime) {
            (Some(LifetimeNs::Static), _) => term::static_lifetime(),
            (Some(LifetimeNs::LifetimeParam(param)), _) => {
                self.param(param.into()).map_or_else(term::erased, |it| *it.assert_lifetime_ref(Ir))
            }
            (None, LifetimeRef::Placeholder) => {
                self.elided_lifetime(Some(ParamOrigin::Anonymous(id)))
            }
            (None, LifetimeRef::Named(name)) => {
                self.report(TyLoweringDiagnostic::UndeclaredLifetime(name.clone()));
                term::erased()
            }
            (None, _) => term::erased(),
        }
    }
}

/// The indices of the innermost binder's variables that occur in `value`.
fn innermost_variables(value: impl TypeFoldable<Ir>) -> Vec<usize> {
    let mut found = Vec::new();
    term::for_each_leaf(value, TypeFlags::ESCAPING, |leaf, _| {
        if let Leaf::Escaping(BoundVar { debruijn: DebruijnIndex::INNERMOST, index }) = leaf {
            found.push(index);
        }
    });
    found
}
