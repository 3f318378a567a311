//! The interner, which hash-conses terms.
//!
//! Equal types, argument lists and environments are one allocation, so comparing, hashing and
//! copying them is as cheap as for a pointer. As in a compiler's arena, they are never freed.
//! Memory grows with the number of *distinct* terms that a process has seen, so edits and queries
//! that repeat terms add nothing. Goals and clauses are short-lived, and are reference-counted
//! instead.
//!
//! This file implements chalk-ir's `Interner`. `pool` stores the terms, and `aliases` names
//! chalk-ir's types for this interner.

pub(crate) mod aliases;
mod pool;

use std::fmt::{self, Debug};
use std::hash::{Hash, Hasher};
use std::sync::Arc;

use chalk_ir::{
    CanonicalVarKind, ConstData, Constraint, InEnvironment, ProgramClauseData, TyData, Variance,
};
use sinopia_engine::terms::{Terms, TypeInfo};

pub(crate) use self::aliases::*;
use self::pool::pools;
use crate::ids::DefId;

/// The interner. It has no state of its own: all threads and databases share the terms.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Ir;

/// A reference to the only copy of a value. It is compared and hashed by address.
pub struct Interned<T: ?Sized + 'static>(&'static T);

impl<T: ?Sized> Clone for Interned<T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T: ?Sized> Copy for Interned<T> {}

impl<T: ?Sized> PartialEq for Interned<T> {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        std::ptr::addr_eq(self.0, other.0)
    }
}

impl<T: ?Sized> Eq for Interned<T> {}

impl<T: ?Sized> Hash for Interned<T> {
    #[inline]
    fn hash<H: Hasher>(&self, state: &mut H) {
        state.write_usize(std::ptr::from_ref(self.0).addr());
    }
}

impl<T: ?Sized + Debug> Debug for Interned<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

/// A value with its [`TypeInfo`].
pub struct WithCachedTypeInfo<T> {
    value: T,
    info: TypeInfo,
}

impl<T: Debug> Debug for WithCachedTypeInfo<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.value.fmt(f)
    }
}

type ClauseList = WithCachedTypeInfo<Box<[ProgramClause]>>;

pools! {
    TYPES: WithCachedTypeInfo<TyData<Ir>>;
    LIFETIMES: LifetimeData;
    CONSTS: ConstData<Ir>;
    SUBSTITUTIONS: [GenericArg];
    BOUNDS: [QuantifiedWhereClause];
    KINDS: [VariableKind];
    HYPOTHESES: ClauseList;
}

impl Terms for Ir {
    type I = Ir;

    #[inline]
    fn interner(self) -> Ir {
        Ir
    }

    #[inline]
    fn cached(self, ty: &Ty) -> Option<TypeInfo> {
        Some(ty.interned().0.info)
    }

    #[inline]
    fn cached_for_environment(self, environment: &Environment) -> Option<TypeInfo> {
        Some(environment.clauses.interned().0.info)
    }
}

/// Defines the `Interner` methods for a list that is not hash-consed.
macro_rules! plain_list {
    ($intern:ident, $data:ident, $interned:ident, $item:ty) => {
        fn $intern<E>(
            self,
            items: impl IntoIterator<Item = Result<$item, E>>,
        ) -> Result<Self::$interned, E> {
            items.into_iter().collect()
        }

        fn $data(self, list: &Self::$interned) -> &[$item] {
            list
        }
    };
}

/// Defines the `Interner` methods for a list that is hash-consed.
macro_rules! pooled_list {
    ($intern:ident, $data:ident, $pool:ident, $item:ty) => {
        #[inline]
        fn $intern<E>(
            self,
            items: impl IntoIterator<Item = Result<$item, E>>,
        ) -> Result<Interned<[$item]>, E> {
            $pool.intern_list(items).map(Interned)
        }

        #[inline]
        fn $data(self, list: &Interned<[$item]>) -> &[$item] {
            list.0
        }
    };
}

impl chalk_ir::interner::Interner for Ir {
    type InternedType = Interned<WithCachedTypeInfo<TyData<Ir>>>;
    type InternedLifetime = Interned<LifetimeData>;
    type InternedConst = Interned<ConstData<Ir>>;
    /// The value's bits, sign-extended. A const whose *type* is the error type is unknown.
    type InternedConcreteConst = i128;
    type InternedGenericArg = GenericArgData;
    type InternedGoal = Arc<GoalData>;
    type InternedGoals = Box<[Goal]>;
    type InternedSubstitution = Interned<[GenericArg]>;
    type InternedProgramClauses = Interned<ClauseList>;
    type InternedProgramClause = Arc<ProgramClauseData<Ir>>;
    type InternedQuantifiedWhereClauses = Interned<[QuantifiedWhereClause]>;
    type InternedVariableKinds = Interned<[VariableKind]>;
    type InternedCanonicalVarKinds = Box<[CanonicalVarKind<Ir>]>;
    type InternedConstraints = Box<[InEnvironment<Constraint<Ir>>]>;
    type InternedVariances = Box<[Variance]>;
    type DefId = DefId;
    type InternedAdtId = hir_def::AdtId;
    type Identifier = ();
    type FnAbi = &'static str;

    fn intern_ty(self, kind: TyKind) -> Self::InternedType {
        Interned(TYPES.intern(
            kind,
            |kind, ty| ty.value.kind == *kind,
            |kind| {
                let info = TypeInfo::of_kind(Ir, &kind);
                Box::new(WithCachedTypeInfo {
                    value: TyData { flags: kind.compute_flags(Ir), kind },
                    info,
                })
            },
        ))
    }

    #[inline]
    fn ty_data(self, ty: &Self::InternedType) -> &TyData<Ir> {
        &ty.0.value
    }

    fn intern_lifetime(self, lifetime: LifetimeData) -> Self::InternedLifetime {
        Interned(LIFETIMES.intern_value(lifetime))
    }

    #[inline]
    fn lifetime_data(self, lifetime: &Self::InternedLifetime) -> &LifetimeData {
        lifetime.0
    }

    fn intern_const(self, constant: ConstData<Ir>) -> Self::InternedConst {
        Interned(CONSTS.intern_value(constant))
    }

    #[inline]
    fn const_data(self, constant: &Self::InternedConst) -> &ConstData<Ir> {
        constant.0
    }

    fn const_eq(self, _: &Self::InternedType, a: &i128, b: &i128) -> bool {
        a == b
    }

    #[inline]
    fn intern_generic_arg(self, data: GenericArgData) -> GenericArgData {
        data
    }

    #[inline]
    fn generic_arg_data(self, arg: &GenericArgData) -> &GenericArgData {
        arg
    }

    fn intern_goal(self, data: GoalData) -> Arc<GoalData> {
        Arc::new(data)
    }

    #[inline]
    fn goal_data(self, goal: &Arc<GoalData>) -> &GoalData {
        goal
    }

    fn intern_program_clause(self, data: ProgramClauseData<Ir>) -> Self::InternedProgramClause {
        Arc::new(data)
    }

    #[inline]
    fn program_clause_data(self, clause: &Self::InternedProgramClause) -> &ProgramClauseData<Ir> {
        clause
    }

    fn intern_program_clauses<E>(
        self,
        clauses: impl IntoIterator<Item = Result<ProgramClause, E>>,
    ) -> Result<Interned<ClauseList>, E> {
        let clauses: Box<[_]> = clauses.into_iter().collect::<Result<_, E>>()?;
        let make = |value: Box<[_]>| {
            Box::new(WithCachedTypeInfo { info: TypeInfo::of(Ir, &&*value), value })
        };
        Ok(Interned(HYPOTHESES.intern(clauses, |clauses, list| list.value == *clauses, make)))
    }

    #[inline]
    fn program_clauses_data(self, clauses: &Interned<ClauseList>) -> &[ProgramClause] {
        &clauses.0.value
    }

    pooled_list!(intern_substitution, substitution_data, SUBSTITUTIONS, GenericArg);
    pooled_list!(
        intern_quantified_where_clauses,
        quantified_where_clauses_data,
        BOUNDS,
        QuantifiedWhereClause
    );
    pooled_list!(intern_generic_arg_kinds, variable_kinds_data, KINDS, VariableKind);
    plain_list!(intern_goals, goals_data, InternedGoals, Goal);
    plain_list!(
        intern_canonical_var_kinds,
        canonical_var_kinds_data,
        InternedCanonicalVarKinds,
        CanonicalVarKind<Ir>
    );
    plain_list!(
        intern_constraints,
        constraints_data,
        InternedConstraints,
        InEnvironment<Constraint<Ir>>
    );
    plain_list!(intern_variances, variances_data, InternedVariances, Variance);

    fn debug_ty(ty: &Ty, f: &mut fmt::Formatter<'_>) -> Option<fmt::Result> {
        Some(ty.kind(Ir).fmt(f))
    }
}

/// Never called. Subtyping in Rust only concerns lifetimes, which Sinopia does not infer, so its
/// rules ask for equality instead.
impl chalk_ir::UnificationDatabase<Ir> for Ir {
    fn fn_def_variance(&self, _: chalk_ir::FnDefId<Ir>) -> chalk_ir::Variances<Ir> {
        unreachable!("our rules have no subtyping goals")
    }

    fn adt_variance(&self, _: chalk_ir::AdtId<Ir>) -> chalk_ir::Variances<Ir> {
        unreachable!("our rules have no subtyping goals")
    }
}
