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
pub(crate) struct Consed;

/// The only copy of a value, which is never freed.
pub(crate) struct Only<T: ?Sized + 'static>(&'static T);

impl<T: ?Sized> Clone for Only<T> {
    fn clone(&self) -> Self {
        Only(self.0)
    }
}

impl<T: ?Sized> PartialEq for Only<T> {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self.0, other.0)
    }
}

impl<T: ?Sized> Eq for Only<T> {}

impl<T: ?Sized> Hash for Only<T> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        std::ptr::from_ref(self.0).addr().hash(state);
    }
}

impl<T: ?Sized + fmt::Debug> fmt::Debug for Only<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

type Node = (TyData<Consed>, TypeInfo);

thread_local! {
    static TYPES: RefCell<FxHashMap<&'static TyKind<Consed>, &'static Node>> = RefCell::default();
    static LISTS: RefCell<FxHashSet<&'static [GenericArg<Consed>]>> = RefCell::default();
    static ALLOWANCE: Cell<u64> = const { Cell::new(u64::MAX) };
}

/// The result of `work`, unless it panics or asks for more than `types` types. chalk-engine can loop
/// without ever asking whether to go on, but not without making types.
pub(crate) fn metered<R>(types: u64, work: impl FnOnce() -> R) -> Option<R> {
    ALLOWANCE.set(types);
    let result = catch_unwind(AssertUnwindSafe(work));
    ALLOWANCE.set(u64::MAX);
    result.ok()
}

impl Terms for Consed {
    type I = Consed;

    fn interner(self) -> Consed {
        self
    }

    fn cached(self, ty: &Ty<Consed>) -> Option<TypeInfo> {
        Some(ty.interned().0.1)
    }

    fn cached_for_environment(self, _: &Environment<Consed>) -> Option<TypeInfo> {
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

impl Interner for Consed {
    type DefId = usize;
    type InternedAdtId = usize;
    type Identifier = ();
    type FnAbi = ();
    type InternedConcreteConst = u32;
    type InternedType = Only<Node>;
    type InternedGenericArg = GenericArgData<Consed>;
    type InternedSubstitution = Only<[GenericArg<Consed>]>;

    fn intern_ty(self, kind: TyKind<Consed>) -> Only<Node> {
        ALLOWANCE
            .set(ALLOWANCE.get().checked_sub(1).unwrap_or_else(|| resume_unwind(Box::new(()))));
        Only(TYPES.with_borrow_mut(|types| {
            types.get(&kind).copied().unwrap_or_else(|| {
                let (flags, summary) = (kind.compute_flags(self), TypeInfo::of_kind(self, &kind));
                let node: &Node = Box::leak(Box::new((TyData { kind, flags }, summary)));
                types.insert(&node.0.kind, node);
                node
            })
        }))
    }

    fn ty_data(self, ty: &Only<Node>) -> &TyData<Consed> {
        &ty.0.0
    }

    fn intern_substitution<E>(
        self,
        args: impl IntoIterator<Item = Result<GenericArg<Consed>, E>>,
    ) -> Result<Self::InternedSubstitution, E> {
        let args = args.into_iter().collect::<Result<SmallVec<[_; 4]>, E>>()?;
        Ok(Only(LISTS.with_borrow_mut(|lists| {
            lists.get(&args[..]).copied().unwrap_or_else(|| {
                let list: &[_] = args.into_vec().leak();
                lists.insert(list);
                list
            })
        })))
    }

    fn substitution_data(self, args: &Self::InternedSubstitution) -> &[GenericArg<Consed>] {
        args.0
    }

    fn intern_generic_arg(self, arg: GenericArgData<Consed>) -> GenericArgData<Consed> {
        arg
    }

    fn generic_arg_data(self, arg: &GenericArgData<Consed>) -> &GenericArgData<Consed> {
        arg
    }

    fn const_eq(self, _: &Only<Node>, a: &u32, b: &u32) -> bool {
        a == b
    }

    counted! {
        InternedLifetime, intern_lifetime, lifetime_data: LifetimeData<Consed>;
        InternedConst, intern_const, const_data: ConstData<Consed>;
        InternedGoal, intern_goal, goal_data: GoalData<Consed>;
        InternedProgramClause, intern_program_clause,
            program_clause_data: ProgramClauseData<Consed>;
    }

    lists! {
        InternedGoals, intern_goals, goals_data: Goal<Consed>;
        InternedProgramClauses, intern_program_clauses, program_clauses_data: ProgramClause<Consed>;
        InternedQuantifiedWhereClauses, intern_quantified_where_clauses,
            quantified_where_clauses_data: QuantifiedWhereClause<Consed>;
        InternedVariableKinds, intern_generic_arg_kinds, variable_kinds_data: VariableKind<Consed>;
        InternedCanonicalVarKinds, intern_canonical_var_kinds,
            canonical_var_kinds_data: CanonicalVarKind<Consed>;
        InternedConstraints, intern_constraints,
            constraints_data: InEnvironment<Constraint<Consed>>;
        InternedVariances, intern_variances, variances_data: Variance;
    }
}
