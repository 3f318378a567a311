//! An interner that shares nothing: terms are reference-counted trees, and ids are their names.

use std::fmt;
use std::hash::{Hash, Hasher};
use std::sync::Arc;

use chalk_ir::interner::Interner;
use chalk_ir::{
    AdtId, CanonicalVarKind, ConstData, Constraint, Environment, FnDefId, GenericArg,
    GenericArgData, Goal, GoalData, InEnvironment, LifetimeData, ProgramClause, ProgramClauseData,
    QuantifiedWhereClause, Ty, TyData, TyKind, UnificationDatabase, VariableKind, Variance,
    Variances,
};
use sinopia_engine::terms::{Terms, TypeInfo};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Tree;

/// A short name, held inline because ids must be `Copy`.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) struct Name([u8; 12]);

impl Name {
    pub(crate) fn new(text: &str) -> Name {
        let mut bytes = [0; 12];
        bytes[..text.len()].copy_from_slice(text.as_bytes());
        Name(bytes)
    }

    pub(crate) fn as_str(&self) -> &str {
        str::from_utf8(&self.0).unwrap().trim_end_matches('\0')
    }
}

impl fmt::Debug for Name {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.as_str())
    }
}

#[derive(Debug, PartialEq, Eq)]
pub(crate) struct TyNode {
    data: TyData<Tree>,
    info: TypeInfo,
}

impl Hash for TyNode {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.data.hash(state);
    }
}

impl Terms for Tree {
    type I = Tree;

    fn interner(self) -> Tree {
        self
    }

    fn cached(self, ty: &Ty<Tree>) -> Option<TypeInfo> {
        Some(ty.interned().info)
    }

    fn cached_for_environment(self, environment: &Environment<Tree>) -> Option<TypeInfo> {
        environment.clauses.is_empty(self).then(TypeInfo::default)
    }
}

macro_rules! nodes {
    ($($interned:ident, $intern:ident, $data:ident: $node:ty;)*) => {$(
        type $interned = Arc<$node>;

        fn $intern(self, node: $node) -> Arc<$node> {
            Arc::new(node)
        }

        fn $data(self, node: &Arc<$node>) -> &$node {
            node
        }
    )*};
}

macro_rules! lists {
    ($($interned:ident, $intern:ident, $data:ident: $item:ty;)*) => {$(
        type $interned = Vec<$item>;

        fn $intern<E>(
            self,
            items: impl IntoIterator<Item = Result<$item, E>>,
        ) -> Result<Vec<$item>, E> {
            items.into_iter().collect()
        }

        fn $data(self, items: &Vec<$item>) -> &[$item] {
            items
        }
    )*};
}

impl Interner for Tree {
    type DefId = Name;
    type InternedAdtId = Name;
    type Identifier = Name;
    type FnAbi = ();
    type InternedConcreteConst = u32;
    type InternedType = Arc<TyNode>;

    fn intern_ty(self, kind: TyKind<Tree>) -> Arc<TyNode> {
        let info = TypeInfo::of_kind(self, &kind);
        Arc::new(TyNode { data: TyData { flags: kind.compute_flags(self), kind }, info })
    }

    fn ty_data(self, ty: &Arc<TyNode>) -> &TyData<Tree> {
        &ty.data
    }

    fn const_eq(self, _: &Arc<TyNode>, a: &u32, b: &u32) -> bool {
        a == b
    }

    nodes! {
        InternedLifetime, intern_lifetime, lifetime_data: LifetimeData<Tree>;
        InternedConst, intern_const, const_data: ConstData<Tree>;
        InternedGenericArg, intern_generic_arg, generic_arg_data: GenericArgData<Tree>;
        InternedGoal, intern_goal, goal_data: GoalData<Tree>;
        InternedProgramClause, intern_program_clause, program_clause_data: ProgramClauseData<Tree>;
    }

    lists! {
        InternedGoals, intern_goals, goals_data: Goal<Tree>;
        InternedSubstitution, intern_substitution, substitution_data: GenericArg<Tree>;
        InternedProgramClauses, intern_program_clauses, program_clauses_data: ProgramClause<Tree>;
        InternedQuantifiedWhereClauses, intern_quantified_where_clauses,
            quantified_where_clauses_data: QuantifiedWhereClause<Tree>;
        InternedVariableKinds, intern_generic_arg_kinds, variable_kinds_data: VariableKind<Tree>;
        InternedCanonicalVarKinds, intern_canonical_var_kinds,
            canonical_var_kinds_data: CanonicalVarKind<Tree>;
        InternedConstraints, intern_constraints, constraints_data: InEnvironment<Constraint<Tree>>;
        InternedVariances, intern_variances, variances_data: Variance;
    }
}

/// Every constructor is invariant, and has at most four arguments.
impl UnificationDatabase<Tree> for Tree {
    fn fn_def_variance(&self, _: FnDefId<Tree>) -> Variances<Tree> {
        Variances::from_iter(Tree, [Variance::Invariant; 4])
    }

    fn adt_variance(&self, _: AdtId<Tree>) -> Variances<Tree> {
        Variances::from_iter(Tree, [Variance::Invariant; 4])
    }
}
