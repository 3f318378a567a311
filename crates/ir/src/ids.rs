//! What terms refer to.

use base_db::{Crate, SourceDatabase};
use hir_def::hir::ExprId;
use hir_def::type_ref::TypeRefId;
use hir_def::{
    AssocItemId, BuiltinDeriveImplId, CallableDefId, DefWithBodyId, FunctionId, GenericDefId,
    HasModule, ImplId, ItemContainerId, Lookup, ModuleId, TraitId, TypeAliasId,
};

use crate::predicate::Predicate;

/// An impl, however it came about.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, salsa::Supertype)]
pub enum Impl {
    Written(ImplId),
    Derived(BuiltinDeriveImplId),
}

impl Impl {
    pub fn module(self, db: &dyn SourceDatabase) -> ModuleId {
        match self {
            Impl::Written(id) => id.module(db),
            Impl::Derived(id) => id.module(db),
        }
    }

    pub fn krate(self, db: &dyn SourceDatabase) -> Crate {
        self.module(db).krate(db)
    }

    /// The item that declares its generic parameters.
    pub fn generic_def(self, db: &dyn SourceDatabase) -> GenericDefId {
        match self {
            Impl::Written(id) => id.into(),
            Impl::Derived(id) => id.loc(db).adt.into(),
        }
    }
}

/// Something that defines associated items. A trait's provided items count as a `default impl`
/// above all of its impls.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, salsa::Supertype)]
pub enum Owner {
    Trait(TraitId),
    Impl(Impl),
}

impl Owner {
    pub fn as_impl(self) -> Option<Impl> {
        match self {
            Owner::Trait(_) => None,
            Owner::Impl(id) => Some(id),
        }
    }

    /// The trait or impl that `item` stands in.
    pub fn of(db: &dyn SourceDatabase, item: AssocItemId) -> Option<Owner> {
        let container = match item {
            AssocItemId::FunctionId(id) => id.lookup(db).container,
            AssocItemId::ConstId(id) => id.lookup(db).container,
            AssocItemId::TypeAliasId(id) => id.lookup(db).container,
        };
        match container {
            ItemContainerId::TraitId(id) => Some(Owner::Trait(id)),
            ItemContainerId::ImplId(id) => Some(Owner::Impl(Impl::Written(id))),
            ItemContainerId::ModuleId(_) | ItemContainerId::ExternBlockId(_) => None,
        }
    }

    pub fn generic_def(self, db: &dyn SourceDatabase) -> GenericDefId {
        match self {
            Owner::Trait(id) => id.into(),
            Owner::Impl(id) => id.generic_def(db),
        }
    }
}

/// chalk-ir has one type for the ids of traits, associated types, functions and the rest.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum DefId {
    Trait(TraitId),
    /// A predicate of our rules, which chalk-ir sees as a trait.
    Predicate(Predicate),
    /// An associated type of a trait, or an `extern` type.
    Type(TypeAliasId),
    /// A function or a constructor, as a type.
    Callable(CallableDefId),
    /// An `impl Trait` in the return type of a function.
    Opaque(FunctionId, TypeRefId),
    /// A closure or an `async` block.
    Closure(DefWithBodyId, ExprId),
    /// A trait or an impl, as the argument of a predicate.
    Owner(Owner),
    /// An associated item, as the argument of a predicate.
    AssocItem(AssocItemId),
}
