//! Unification.

use chalk_ir::cast::Cast;
use chalk_ir::fold::TypeFoldable;
use chalk_ir::interner::{HasInterner, Interner};
use chalk_ir::zip::{Zip, Zipper};
use chalk_ir::{
    AliasEq, Binders, Const, ConstValue, Fallible, GenericArg, InferenceVar, Lifetime,
    LifetimeData, LifetimeOutlives, NoSolution, Ty, TyKind, TyVariableKind, UnificationDatabase,
    UniverseIndex, VariableKind, Variance, WhereClause,
};

use super::table::InferenceTable;
use crate::terms::{
    Leaf, SimplifiedType, Terms, TypeFlags, TypeInfo, decompose, replace_types, rewrite,
};

/// Unifies terms. The equality of an alias with a type, or of two lifetimes, cannot be decided
/// structurally, so it is returned in [`goals`](Unifier::goals).
///
/// A failure may leave variables bound, so take a snapshot first or discard the table.
pub struct Unifier<'a, T: Terms> {
    pub(crate) table: &'a mut InferenceTable<T>,
    variances: &'a dyn UnificationDatabase<T::I>,
    pub goals: Vec<WhereClause<T::I>>,
    /// Whether unification met an error type, which unifies with everything.
    pub met_error: bool,
    /// Whether one variable had to be a subtype of another, which cannot be decided until one of
    /// them is known.
    has_floundered: bool,
    /// Inside a binder, the last universe from outside it. The placeholders of later universes
    /// stand for bound lifetimes.
    outside_binders: Option<UniverseIndex>,
}

/// What a [`Unifier`] could not decide.
pub(crate) struct RelationResult<I: Interner> {
    pub(crate) goals: Vec<WhereClause<I>>,
    pub(crate) met_error: bool,
    pub(crate) has_floundered: bool,
}

impl<'a, T: Terms> Unifier<'a, T> {
    pub fn new(
        table: &'a mut InferenceTable<T>,
        variances: &'a dyn UnificationDatabase<T::I>,
    ) -> Self {
        Unifier {
            table,
            variances,
            goals: Vec::new(),
            met_error: false,
            has_floundered: false,
            outside_binders: None,
        }
    }

    pub fn unify<V: Zip<T::I> + ?Sized>(&mut self, a: &V, b: &V) -> Fallible<()> {
        Zip::zip_with(self, Variance::Invariant, a, b)
    }

    pub(crate) fn finish(self) -> RelationResult<T::I> {
        RelationResult {
            goals: self.goals,
            met_error: self.met_error,
            has_floundered: self.has_floundered,
        }
    }

    /// Replaces each outermost alias in `value` by a new variable, and leaves a goal that equates
    /// the two. An alias that mentions a bound variable has to stay where it is.
    pub fn replace_aliases_with_infer<V: TypeFoldable<T::I>>(&mut self, value: V) -> V {
        let terms = self.table.terms();
        replace_types(terms, value, TypeFlags::ALIASES, |ty| match ty.kind(terms.interner()) {
            TyKind::Alias(alias) if !TypeInfo::of_ty(terms, ty).has(TypeFlags::ESCAPING) => {
                let var = self.table.fresh_ty(TyVariableKind::General);
                self.goals
                    .push(WhereClause::AliasEq(AliasEq { alias: alias.clone(), ty: var.clone() }));
                Some(var)
            }
            _ => None,
        })
    }

    fn unify_var_var(
        &mut self,
        (a, a_term): (InferenceVar, GenericArg<T::I>),
        (b, b_term): (InferenceVar, GenericArg<T::I>),
    ) {
        // Within one universe, the newer variable is bound to the older. The other way round,
        // applying an answer would rename the variables of stalled literals, and those literals
        // would wake each other for ever.
        if (self.table.universe_of(a), a.index()) >= (self.table.universe_of(b), b.index()) {
            self.table.bind(a, b_term);
        } else {
            self.table.bind(b, a_term);
        }
    }

    /// Binds `var` to `term`. Fails if `var` occurs in `term`, or cannot name a type or const
    /// placeholder in it.
    fn unify_var_value(&mut self, var: InferenceVar, term: GenericArg<T::I>) -> Fallible<()> {
        let (i, terms) = (self.interner(), self.table.terms());
        let universe = self.table.universe_of(var);
        let mut term = self.table.resolve(term);
        if TypeInfo::of_args(terms, std::slice::from_ref(&term)).has(TypeFlags::ALIASES) {
            term = self.replace_aliases_with_infer(term);
        }
        let unnameable = if universe.counter == 0 {
            TypeFlags::PLACEHOLDERS
        } else {
            TypeFlags::INNER_PLACEHOLDERS
        };
        let mut outcome = Ok(());
        let term = rewrite(terms, term, TypeFlags::VARIABLES | unnameable, |leaf, kind| {
            match leaf {
                Leaf::Variable(other) if other == var => outcome = Err(NoSolution),
                Leaf::Variable(other) => self.table.lower_universe(other, universe),
                Leaf::Placeholder(index) if !universe.can_see(index.ui) => {
                    if kind != VariableKind::Lifetime {
                        outcome = Err(NoSolution);
                        return None;
                    }
                    // `var` cannot name this placeholder. Use a new lifetime that it can name, and
                    // require the two to be equal.
                    let fresh = self.table.fresh_in(&kind, universe);
                    let lifetimes = (index.to_lifetime(i), fresh.assert_lifetime_ref(i));
                    self.require_outlives(Variance::Invariant, &lifetimes.0, lifetimes.1);
                    return Some(fresh);
                }
                _ => {}
            }
            None
        });
        outcome.map(|()| self.table.bind(var, term))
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

    fn relate_var_ty(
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
            return self.unify_var_value(var, ty.clone().cast(i));
        }
        let generalized = self.generalize(var, ty)?;
        self.unify_var_value(var, generalized.clone().cast(i))?;
        self.zip_tys(variance, &generalized, ty)
    }

    /// Copies `ty` with new variables for its lifetimes and general type variables. A subtype or
    /// supertype of `ty` must have that shape. Fails if `var` occurs in `ty`.
    fn generalize(&mut self, var: InferenceVar, ty: &Ty<T::I>) -> Fallible<Ty<T::I>> {
        let (terms, universe) = (self.table.terms(), self.table.universe_of(var));
        let (ty, mut occurs) = (self.table.resolve(ty.clone()), false);
        let generalized =
            rewrite(terms, ty, TypeFlags::LIFETIMES | TypeFlags::VARIABLES, |leaf, kind| {
                occurs |= leaf == Leaf::Variable(var);
                let may_vary = matches!(
                    (leaf, &kind),
                    (_, VariableKind::Lifetime)
                        | (Leaf::Variable(_), VariableKind::Ty(TyVariableKind::General))
                );
                may_vary.then(|| self.table.fresh_in(&kind, universe))
            });
        if occurs { Err(NoSolution) } else { Ok(generalized) }
    }

    /// `for<..> A` is a subtype of `for<..> B` if, for each instance of `B`, some instance of `A`
    /// is a subtype of it. Equality requires that in both directions.
    fn relate_binders<V>(
        &mut self,
        variance: Variance,
        a: &Binders<V>,
        b: &Binders<V>,
    ) -> Fallible<()>
    where
        V: Clone + HasInterner<Interner = T::I> + Zip<T::I> + TypeFoldable<T::I>,
    {
        let i = self.interner();
        let is_one_way =
            !a.binders.iter(i).chain(b.binders.iter(i)).any(|it| *it == VariableKind::Lifetime);
        if variance != Variance::Covariant && !is_one_way {
            let a = self.table.instantiate_universally(a);
            let b = self.table.instantiate_existentially(b);
            Zip::zip_with(self, variance, &a, &b)?;
        }
        if variance != Variance::Contravariant || is_one_way {
            let b = self.table.instantiate_universally(b);
            let a = self.table.instantiate_existentially(a);
            Zip::zip_with(self, variance, &a, &b)?;
        }
        Ok(())
    }

    fn relate_structurally(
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
            let arg_variance = match head {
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
            Zip::zip_with(self, variance.xform(arg_variance), a, b)
        })
    }
}

impl<T: Terms> Zipper<T::I> for Unifier<'_, T> {
    fn zip_tys(&mut self, variance: Variance, a: &Ty<T::I>, b: &Ty<T::I>) -> Fallible<()> {
        let i = self.interner();
        let (a, b) = (self.table.shallow_resolve_ty(a), self.table.shallow_resolve_ty(b));
        if a == b {
            self.met_error |=
                self.table.terms().cached(&a).is_some_and(|it| it.has(TypeFlags::ERRORS));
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
                        self.unify_var_var((x, a.clone().cast(i)), (y, b.clone().cast(i)));
                        Ok(())
                    }
                    (TyVariableKind::General, _) => self.unify_var_value(x, b.clone().cast(i)),
                    (_, TyVariableKind::General) => self.unify_var_value(y, a.clone().cast(i)),
                    _ => Err(NoSolution),
                }
            }
            (_, TyKind::Alias(alias)) => {
                self.goals.push(WhereClause::AliasEq(AliasEq { alias: alias.clone(), ty: a }));
                Ok(())
            }
            (TyKind::Alias(_), _) => self.zip_tys(variance.invert(), &b, &a),
            (&TyKind::InferenceVar(var, kind), _) => self.relate_var_ty(variance, (var, kind), &b),
            (_, &TyKind::InferenceVar(var, kind)) => {
                self.relate_var_ty(variance.invert(), (var, kind), &a)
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
            _ => self.relate_structurally(variance, &a, &b),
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
        let (a, b) =
            (self.table.shallow_resolve_lifetime(a), self.table.shallow_resolve_lifetime(b));
        let equal = variance == Variance::Invariant;
        let can_name = |var, other: &LifetimeData<T::I>| match other {
            Placeholder(index) => self.table.universe_of(var).can_see(index.ui),
            _ => true,
        };
        match (a.data(i), b.data(i)) {
            _ if a == b => {}
            (&InferenceVar(x), &InferenceVar(y)) if equal => {
                self.unify_var_var((x, a.clone().cast(i)), (y, b.clone().cast(i)));
            }
            (&InferenceVar(var), other) if equal && can_name(var, other) => {
                self.table.bind(var, b.clone().cast(i));
            }
            (other, &InferenceVar(var)) if equal && can_name(var, other) => {
                self.table.bind(var, a.clone().cast(i));
            }
            // An erased lifetime is some free lifetime, and so is never a bound one.
            (Erased, Placeholder(index)) | (Placeholder(index), Erased)
                if equal && self.outside_binders.is_some_and(|it| !it.can_see(index.ui)) =>
            {
                return Err(NoSolution);
            }
            (Erased | Error, _) | (_, Erased | Error) => {}
            _ => self.require_outlives(variance, &a, &b),
        }
        Ok(())
    }

    fn zip_consts(&mut self, _: Variance, a: &Const<T::I>, b: &Const<T::I>) -> Fallible<()> {
        let i = self.interner();
        let (a, b) = (self.table.shallow_resolve_const(a), self.table.shallow_resolve_const(b));
        let is_error = |it: &Const<T::I>| *it.data(i).ty.kind(i) == TyKind::Error;
        let equal = match (&a.data(i).value, &b.data(i).value) {
            _ if a == b => true,
            (ConstValue::InferenceVar(x), ConstValue::InferenceVar(y)) if x == y => true,
            (ConstValue::Placeholder(x), ConstValue::Placeholder(y)) => x == y,
            (&ConstValue::InferenceVar(x), &ConstValue::InferenceVar(y)) => {
                self.unify_var_var((x, a.clone().cast(i)), (y, b.clone().cast(i)));
                true
            }
            (&ConstValue::InferenceVar(var), _) => return self.unify_var_value(var, b.cast(i)),
            (_, &ConstValue::InferenceVar(var)) => return self.unify_var_value(var, a.cast(i)),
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

    fn zip_binders<V>(&mut self, variance: Variance, a: &Binders<V>, b: &Binders<V>) -> Fallible<()>
    where
        V: Clone + HasInterner<Interner = T::I> + Zip<T::I> + TypeFoldable<T::I>,
    {
        let outer = self.outside_binders;
        self.outside_binders = outer.or(Some(self.table.universe()));
        let outcome = self.relate_binders(variance, a, b);
        self.outside_binders = outer;
        outcome
    }

    fn interner(&self) -> T::I {
        self.table.terms().interner()
    }

    fn unification_database(&self) -> &dyn UnificationDatabase<T::I> {
        self.variances
    }
}
