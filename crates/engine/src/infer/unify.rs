//! Unification.

use chalk_ir::cast::Cast;
use chalk_ir::fold::TypeFoldable;
use chalk_ir::interner::{HasInterner, Interner};
use chalk_ir::zip::{Zip, Zipper};
use chalk_ir::{
    AliasEq, Binders, Const, ConstValue, Fallible, GenericArg, InferenceVar, Lifetime,
    LifetimeData, LifetimeOutlives, NoSolution, Ty, TyKind, TyVariableKind, UnificationDatabase,
    VariableKind, Variance, WhereClause,
};

use super::table::InferenceTable;
use crate::terms::{
    Leaf, SimplifiedType, Terms, TypeFlags, TypeInfo, decompose, replace_types, rewrite,
};

/// Makes terms equal. What syntax alone cannot decide, the equality of an alias or of two
/// lifetimes, is left over as [goals](Unifier::goals).
///
/// A failure may leave variables bound: take a snapshot first, or drop the bindings.
pub struct Unifier<'a, T: Terms> {
    pub(crate) bindings: &'a mut InferenceTable<T>,
    variances: &'a dyn UnificationDatabase<T::I>,
    pub goals: Vec<WhereClause<T::I>>,
    /// Whether the terms were only made equal because one had an error type.
    pub met_error: bool,
    /// One variable was to be a subtype of another, which says nothing until either is known.
    has_floundered: bool,
}

/// What a [`Unifier`] could not decide.
pub(crate) struct LeftOver<I: Interner> {
    pub(crate) goals: Vec<WhereClause<I>>,
    pub(crate) met_error: bool,
    pub(crate) has_floundered: bool,
}

impl<'a, T: Terms> Unifier<'a, T> {
    pub fn new(
        bindings: &'a mut InferenceTable<T>,
        variances: &'a dyn UnificationDatabase<T::I>,
    ) -> Self {
        Unifier { bindings, variances, goals: Vec::new(), met_error: false, has_floundered: false }
    }

    pub fn unify<V: Zip<T::I> + ?Sized>(&mut self, a: &V, b: &V) -> Fallible<()> {
        Zip::zip_with(self, Variance::Invariant, a, b)
    }

    pub(crate) fn finish(self) -> LeftOver<T::I> {
        LeftOver {
            goals: self.goals,
            met_error: self.met_error,
            has_floundered: self.has_floundered,
        }
    }

    /// Replaces each outermost alias in `value` by a new variable, and leaves a goal that equates
    /// the two. An alias that mentions a bound variable has to stay where it is.
    pub fn replace_aliases_with_infer<V: TypeFoldable<T::I>>(&mut self, value: V) -> V {
        let terms = self.bindings.terms();
        replace_types(terms, value, TypeFlags::ALIASES, |ty| match ty.kind(terms.interner()) {
            TyKind::Alias(alias) if !TypeInfo::of_ty(terms, ty).has(TypeFlags::ESCAPING) => {
                let var = self.bindings.fresh_ty(TyVariableKind::General);
                self.goals
                    .push(WhereClause::AliasEq(AliasEq { alias: alias.clone(), ty: var.clone() }));
                Some(var)
            }
            _ => None,
        })
    }

    fn join_variables(
        &mut self,
        (a, a_term): (InferenceVar, GenericArg<T::I>),
        (b, b_term): (InferenceVar, GenericArg<T::I>),
    ) {
        // The older of two equals stays. If the newer did, applying an answer would rename the
        // variables of delayed literals, and they would wake each other for ever.
        if (self.bindings.universe_of(a), a.index()) >= (self.bindings.universe_of(b), b.index()) {
            self.bindings.bind(a, b_term);
        } else {
            self.bindings.bind(b, a_term);
        }
    }

    /// Binds `var` to `term`, if it does not occur in it and may name all that does.
    fn assign(&mut self, var: InferenceVar, term: GenericArg<T::I>) -> Fallible<()> {
        let (i, terms) = (self.interner(), self.bindings.terms());
        let universe = self.bindings.universe_of(var);
        let mut term = self.bindings.resolve(term);
        if TypeInfo::of_args(terms, std::slice::from_ref(&term)).has(TypeFlags::ALIASES) {
            term = self.replace_aliases_with_infer(term);
        }
        let hidden = if universe.counter == 0 {
            TypeFlags::PLACEHOLDERS
        } else {
            TypeFlags::INNER_PLACEHOLDERS
        };
        let mut outcome = Ok(());
        let term = rewrite(terms, term, TypeFlags::VARIABLES | hidden, |leaf, kind| {
            match leaf {
                Leaf::Variable(other) if other == var => outcome = Err(NoSolution),
                Leaf::Variable(other) => self.bindings.restrict(other, universe),
                Leaf::Placeholder(index) if !universe.can_see(index.ui) => {
                    if kind != VariableKind::Lifetime {
                        outcome = Err(NoSolution);
                        return None;
                    }
                    // A lifetime that the variable can name may still turn out equal to it.
                    let stand_in = self.bindings.fresh_in(&kind, universe);
                    let lifetimes = (index.to_lifetime(i), stand_in.assert_lifetime_ref(i));
                    self.require_outlives(Variance::Invariant, &lifetimes.0, lifetimes.1);
                    return Some(stand_in);
                }
                _ => {}
            }
            None
        });
        outcome.map(|()| self.bindings.bind(var, term))
    }

    fn require_outlives(&mut self, variance: Variance, a: &Lifetime<T::I>, b: &Lifetime<T::I>) {
        let mut outlives = |a: &Lifetime<T::I>, b: &Lifetime<T::I>| {
            let goal = LifetimeOutlives { a: a.clone(), b: b.clone() };
            self.goals.push(WhereClause::LifetimeOutlives(goal));
        };
        if variance != Variance::Contravariant {
            outlives(b, a);
        }
        if variance != Variance::Covariant {
            outlives(a, b);
        }
    }

    fn relate_variable(
        &mut self,
        variance: Variance,
        (var, kind): (InferenceVar, TyVariableKind),
        ty: &Ty<T::I>,
    ) -> Fallible<()> {
        let i = self.interner();
        let fits = match kind {
            TyVariableKind::General => true,
            TyVariableKind::Integer => ty.is_integer(i),
            TyVariableKind::Float => ty.is_float(i),
        };
        if !fits && *ty.kind(i) != TyKind::Error {
            return Err(NoSolution);
        }
        if variance == Variance::Invariant {
            return self.assign(var, ty.clone().cast(i));
        }
        let like = self.generalize(var, ty)?;
        self.assign(var, like.clone().cast(i))?;
        self.zip_tys(variance, &like, ty)
    }

    /// A subtype of `ty` has its shape, but lifetimes of its own.
    fn generalize(&mut self, var: InferenceVar, ty: &Ty<T::I>) -> Fallible<Ty<T::I>> {
        let (terms, universe) = (self.bindings.terms(), self.bindings.universe_of(var));
        let (ty, mut occurs) = (self.bindings.resolve(ty.clone()), false);
        let like = rewrite(terms, ty, TypeFlags::LIFETIMES | TypeFlags::VARIABLES, |leaf, kind| {
            occurs |= leaf == Leaf::Variable(var);
            let may_vary = matches!(
                (leaf, &kind),
                (_, VariableKind::Lifetime)
                    | (Leaf::Variable(_), VariableKind::Ty(TyVariableKind::General))
            );
            may_vary.then(|| self.bindings.fresh_in(&kind, universe))
        });
        if occurs { Err(NoSolution) } else { Ok(like) }
    }

    fn relate_constructed(
        &mut self,
        variance: Variance,
        a: &Ty<T::I>,
        b: &Ty<T::I>,
    ) -> Fallible<()> {
        use chalk_ir::Mutability::Not;
        let i = self.interner();
        let (Some((head, a)), Some((other, b))) =
            (decompose(i, a.kind(i)), decompose(i, b.kind(i)))
        else {
            return Err(NoSolution);
        };
        if head != other {
            return Err(NoSolution);
        }
        if variance == Variance::Invariant {
            return self.unify(&*a, &*b);
        }
        a.iter().zip(b.iter()).enumerate().try_for_each(|(n, (a, b))| {
            let own = match head {
                SimplifiedType::Adt(id) => self.variances.adt_variance(id).as_slice(i)[n],
                SimplifiedType::FnDef(id) => self.variances.fn_def_variance(id).as_slice(i)[n],
                SimplifiedType::Ref(_) if n == 0 => Variance::Contravariant,
                SimplifiedType::Ref(Not)
                | SimplifiedType::Raw(Not)
                | SimplifiedType::Tuple(_)
                | SimplifiedType::Array
                | SimplifiedType::Slice => Variance::Covariant,
                _ => Variance::Invariant,
            };
            Zip::zip_with(self, variance.xform(own), a, b)
        })
    }
}

impl<T: Terms> Zipper<T::I> for Unifier<'_, T> {
    fn zip_tys(&mut self, variance: Variance, a: &Ty<T::I>, b: &Ty<T::I>) -> Fallible<()> {
        let i = self.interner();
        let (a, b) = (self.bindings.shallow_resolve_ty(a), self.bindings.shallow_resolve_ty(b));
        if a == b {
            self.met_error |=
                self.bindings.terms().cached(&a).is_some_and(|it| it.has(TypeFlags::ERRORS));
            return Ok(());
        }
        match (a.kind(i), b.kind(i)) {
            (&TyKind::InferenceVar(x, x_kind), &TyKind::InferenceVar(y, y_kind)) => {
                match (x_kind, y_kind) {
                    (TyVariableKind::General, TyVariableKind::General)
                        if variance != Variance::Invariant =>
                    {
                        self.has_floundered = true;
                        Ok(())
                    }
                    _ if x_kind == y_kind => {
                        self.join_variables((x, a.clone().cast(i)), (y, b.clone().cast(i)));
                        Ok(())
                    }
                    (TyVariableKind::General, _) => self.assign(x, b.clone().cast(i)),
                    (_, TyVariableKind::General) => self.assign(y, a.clone().cast(i)),
                    _ => Err(NoSolution),
                }
            }
            (_, TyKind::Alias(alias)) => {
                self.goals.push(WhereClause::AliasEq(AliasEq { alias: alias.clone(), ty: a }));
                Ok(())
            }
            (TyKind::Alias(_), _) => self.zip_tys(variance.invert(), &b, &a),
            (&TyKind::InferenceVar(var, kind), _) => {
                self.relate_variable(variance, (var, kind), &b)
            }
            (_, &TyKind::InferenceVar(var, kind)) => {
                self.relate_variable(variance.invert(), (var, kind), &a)
            }
            (TyKind::Error, _) | (_, TyKind::Error) => {
                self.met_error = true;
                Ok(())
            }
            (TyKind::Function(x), TyKind::Function(y)) if x.sig == y.sig => {
                self.zip_binders(variance, &x.clone().into_binders(i), &y.clone().into_binders(i))
            }
            (TyKind::Function(_), _) => Err(NoSolution),
            (TyKind::Dyn(x), TyKind::Dyn(y)) => Zip::zip_with(self, variance, x, y),
            _ => self.relate_constructed(variance, &a, &b),
        }
    }

    fn zip_lifetimes(
        &mut self,
        variance: Variance,
        a: &Lifetime<T::I>,
        b: &Lifetime<T::I>,
    ) -> Fallible<()> {
        use LifetimeData::{Erased, Error, InferenceVar, Placeholder};
        let i = self.interner();
        let (a, b) = (self.bindings.shallow_lifetime(a), self.bindings.shallow_lifetime(b));
        let equal = variance == Variance::Invariant;
        let can_name = |var, other: &LifetimeData<T::I>| match other {
            Placeholder(index) => self.bindings.universe_of(var).can_see(index.ui),
            _ => true,
        };
        match (a.data(i), b.data(i)) {
            _ if a == b => {}
            (&InferenceVar(x), &InferenceVar(y)) if equal => {
                self.join_variables((x, a.clone().cast(i)), (y, b.clone().cast(i)));
            }
            (&InferenceVar(var), other) if equal && can_name(var, other) => {
                self.bindings.bind(var, b.clone().cast(i));
            }
            (other, &InferenceVar(var)) if equal && can_name(var, other) => {
                self.bindings.bind(var, a.clone().cast(i));
            }
            (Erased | Error, _) | (_, Erased | Error) => {}
            _ => self.require_outlives(variance, &a, &b),
        }
        Ok(())
    }

    fn zip_consts(&mut self, _: Variance, a: &Const<T::I>, b: &Const<T::I>) -> Fallible<()> {
        let i = self.interner();
        let (a, b) =
            (self.bindings.shallow_resolve_const(a), self.bindings.shallow_resolve_const(b));
        let is_error = |it: &Const<T::I>| *it.data(i).ty.kind(i) == TyKind::Error;
        let equal = match (&a.data(i).value, &b.data(i).value) {
            _ if a == b => true,
            (ConstValue::InferenceVar(x), ConstValue::InferenceVar(y)) if x == y => true,
            (ConstValue::Placeholder(x), ConstValue::Placeholder(y)) => x == y,
            (&ConstValue::InferenceVar(x), &ConstValue::InferenceVar(y)) => {
                self.join_variables((x, a.clone().cast(i)), (y, b.clone().cast(i)));
                true
            }
            (&ConstValue::InferenceVar(var), _) => return self.assign(var, b.cast(i)),
            (_, &ConstValue::InferenceVar(var)) => return self.assign(var, a.cast(i)),
            _ if is_error(&a) || is_error(&b) => {
                self.met_error = true;
                true
            }
            (ConstValue::Concrete(x), ConstValue::Concrete(y)) => {
                self.unify(&a.data(i).ty, &b.data(i).ty)?;
                x.const_eq(&a.data(i).ty, y, i)
            }
            _ => false,
        };
        if equal { Ok(()) } else { Err(NoSolution) }
    }

    /// `for<..> A` is a subtype of `for<..> B` if each instance of `B` has an instance of `A`
    /// below it. Equality asks that both ways.
    fn zip_binders<V>(&mut self, variance: Variance, a: &Binders<V>, b: &Binders<V>) -> Fallible<()>
    where
        V: Clone + HasInterner<Interner = T::I> + Zip<T::I> + TypeFoldable<T::I>,
    {
        let i = self.interner();
        let one_way =
            !a.binders.iter(i).chain(b.binders.iter(i)).any(|it| *it == VariableKind::Lifetime);
        if variance != Variance::Covariant && !one_way {
            let a = self.bindings.instantiate_universally(a);
            let b = self.bindings.instantiate_existentially(b);
            Zip::zip_with(self, variance, &a, &b)?;
        }
        if variance != Variance::Contravariant || one_way {
            let b = self.bindings.instantiate_universally(b);
            let a = self.bindings.instantiate_existentially(a);
            Zip::zip_with(self, variance, &a, &b)?;
        }
        Ok(())
    }

    fn interner(&self) -> T::I {
        self.bindings.terms().interner()
    }

    fn unification_database(&self) -> &dyn UnificationDatabase<T::I> {
        self.variances
    }
}
