//! The types of chalk-ir and of the engine, with [`Ir`] as their interner.

use super::Ir;

macro_rules! aliases {
    ($($name:ident)*) => { $(pub type $name = chalk_ir::$name<Ir>;)* };
}

aliases! {
    AliasEq AliasTy Const DomainGoal DynTy Environment FnPointer GenericArg GenericArgData Goal
    GoalData Lifetime LifetimeData ProgramClause ProjectionTy QuantifiedWhereClause Substitution
    TraitRef Ty TyKind VariableKind VariableKinds WhereClause
}

pub type Answer = sinopia_engine::Answer<Ir>;
pub type InferenceTable = sinopia_engine::InferenceTable<Ir>;
pub type Query = sinopia_engine::Query<Ir>;
pub type Solution = sinopia_engine::Solution<Ir>;
