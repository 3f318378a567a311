//! Hash-consed types over numbered items, so that no solver pays to copy or to compare a type.

use std::cell::{Cell, RefCell};
use std::fmt;
use std::hash::{Hash, Hasher};
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};
use std::rc::Rc;

use chalk_ir::interner::Interner;
use chalk_ir::{
    CanonicalVarKind, ConstData, Constraint, Environment, GenericArg, GenericArgData, Goal,
    GoalData, InEnvironment, LifetimeData, ProgramClause, ProgramClauseData, QuantifiedWhereClause,
    Ty, TyData, TyKind, VariableKind, Variance,
};
use rustc_hash::{FxHashMap, FxHashSet};
use sinopia_engine::terms::{Terms, TypeInfo};
use smallvec::SmallVec;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct HashConsed;

/// A reference to the only copy of a value, compared and hashed by address. It is never freed.
pub(crate) struct Interned<T: ?Sized + 'static>(&'static T);

impl<T: ?Sized> Clone for Interned<T> {
    fn clone(&self) -> Self {
        Interned(self.0)
    }
}

impl<T: ?Sized> PartialEq for Interned<T> {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self.0, other.0)
    }
}

impl<T: ?Sized> Eq for Interned<T> {}

impl<T: ?Sized> Hash for Interned<T> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        std::ptr::from_ref(self.0).addr().hash(state);
    }
}

impl<T: ?Sized + fmt::Debug> fmt::Debug for Interned<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

type Node = (TyData<HashConsed>, TypeInfo);

thread_local! {
    static TYPES: RefCell<FxHashMap<&'static TyKind<HashConsed>, &'static Node>> = RefCell::default();
    static LISTS: RefCell<FxHashSet<&'static [GenericArg<HashConsed>]>> = RefCell::default();
    static TYPE_BUDGET: Cell<u64> = const { Cell::new(u64::MAX) };
}

/// Runs `work`, and returns `None` if it panics or interns more than `types` types. chalk-engine
/// can loop without calling `should_continue`, but every such loop interns types.
pub(crate) fn with_type_budget<R>(types: u64, work: impl FnOnce() -> R) -> Option<R> {
    TYPE_BUDGET.set(types);
    let result = catch_unwind(AssertUnwindSafe(work));
    TYPE_BUDGET.set(u64::MAX);
    result.ok()
}

impl Terms for HashConsed {
    type I = HashConsed;

    fn interner(self) -> HashConsed {
        self
    }

    fn cached(self, ty: &Ty<HashConsed>) -> Option<TypeInfo> {
        Some(ty.interned().0.1)
    }

    fn cached_for_environment(self, _: &Environment<HashConsed>) -> Option<TypeInfo> {
        None
    }
}

macro_rules! counted {
    ($($interned:ident, $intern:ident, $data:ident: $node:ty;)*) => {$(
        type $interned = Rc<$node>;

        fn $intern(self, node: $node) -> Rc<$node> {
            Rc::new(node)
        }

        fn $data(self, node: &Rc<$node>) -> &$node {
            node
        }
    )*};
}

macro_rules! lists {
    ($($interned:ident, $intern:ident, $data:ident: $item:ty;)*) => {$(
        type $interned = Box<[$item]>;

        fn $intern<E>(
            self,
            items: impl IntoIterator<Item = Result<$item, E>>,
        ) -> Result<Box<[$item]>, E> {
            items.into_iter().collect()
        }

        fn $data(self, items: &Self::$interned) -> &[$item] {
            items
        }
    )*};
}

impl Interner for HashConsed {
    type DefId = usize;
    type InternedAdtId = usize;
    type Identifier = ();
    type FnAbi = ();
    type InternedConcreteConst = u32;
    type InternedType = Interned<Node>;
    type InternedGenericArg = GenericArgData<HashConsed>;
    type InternedSubstitution = Interned<[GenericArg<HashConsed>]>;

    fn intern_ty(self, kind: TyKind<HashConsed>) -> Interned<Node> {
        TYPE_BUDGET
            .set(TYPE_BUDGET.get().checked_sub(1).unwrap_or_else(|| resume_unwind(Box::new(()))));
        Interned(TYPES.with_borrow_mut(|types| {
            types.get(&kind).copied().unwrap_or_else(|| {
                let (flags, info) = (kind.compute_flags(self), TypeInfo::of_kind(self, &kind));
                let node: &Node = Box::leak(Box::new((TyData { kind, flags }, info)));
                types.insert(&node.0.kind, node);
                node
            })
        }))
    }

    fn ty_data(self, ty: &Interned<Node>) -> &TyData<HashConsed> {
        &ty.0.0
    }

    fn intern_substitution<E>(
        self,
        args: impl IntoIterator<Item = Result<GenericArg<HashConsed>, E>>,
    ) -> Result<Self::InternedSubstitution, E> {
        let args = args.into_iter().collect::<Result<SmallVec<[_; 4]>, E>>()?;
        Ok(Interned(LISTS.with_borrow_mut(|lists| {
            lists.get(&args[..]).copied().unwrap_or_else(|| {
                let list: &[_] = args.into_vec().leak();
                lists.insert(list);
                list
            })
        })))
    }

    fn substitution_data(self, args: &Self::InternedSubstitution) -> &[GenericArg<HashConsed>] {
        args.0
    }

    fn intern_generic_arg(self, arg: GenericArgData<HashConsed>) -> GenericArgData<HashConsed> {
        arg
    }

    fn generic_arg_data(self, arg: &GenericArgData<HashConsed>) -> &GenericArgData<HashConsed> {
        arg
    }

    fn const_eq(self, _: &Interned<Node>, a: &u32, b: &u32) -> bool {
        a == b
    }

    counted! {
        InternedLifetime, intern_lifetime, lifetime_data: LifetimeData<HashConsed>;
        InternedConst, intern_const, const_data: ConstData<HashConsed>;
        InternedGoal, intern_goal, goal_data: GoalData<HashConsed>;
        InternedProgramClause, intern_program_clause,
            program_clause_data: ProgramClauseData<HashConsed>;
    }

    lists! {
        InternedGoals, intern_goals, goals_data: Goal<HashConsed>;
        InternedProgramClauses, intern_program_clauses, program_clauses_data: ProgramClause<HashConsed>;
        InternedQuantifiedWhereClauses, intern_quantified_where_clauses,
            quantified_where_clauses_data: QuantifiedWhereClause<HashConsed>;
        InternedVariableKinds, intern_generic_arg_kinds, variable_kinds_data: VariableKind<HashConsed>;
        InternedCanonicalVarKinds, intern_canonical_var_kinds,
            canonical_var_kinds_data: CanonicalVarKind<HashConsed>;
        InternedConstraints, intern_constraints,
            constraints_data: InEnvironment<Constraint<HashConsed>>;
        InternedVariances, intern_variances, variances_data: Variance;
    }
}
