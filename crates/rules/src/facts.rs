//! The program's only door to the database.
//!
//! Each read is noted, with its version, in the basis of the table being built. The version is a
//! salsa query that makes the same read and returns a new allocation, compared by address. It runs
//! again only if what it read has changed, so an equal version means an unchanged fact. And asking
//! for it makes the present query depend on the fact, even when a cached table is all that the
//! query uses.

use std::cell::RefCell;
use std::sync::Arc;

use base_db::Crate;
use hir_def::lang_item::LangItems;
use hir_def::type_ref::TypeRefId;
use hir_def::{AdtId, AssocItemId, CallableDefId, FunctionId, GenericDefId, TraitId, TypeAliasId};
use rustc_hash::FxHashMap;
use sinopia_engine::Reads;
use sinopia_ir::{
    AdtData, Bound, FnSig, Generic, Generics, Impl, ImplData, Owner, TraitData, Ty, WhereClause,
};
use sinopia_lower as lower;
use sinopia_source::Db;

use crate::families::{self, Instance};
use crate::index::{self, Index};
use crate::{Clause, graph};

/// A fact as it was in some revision.
#[derive(Clone, Debug)]
pub(crate) struct Version(Arc<Fact>);

impl PartialEq for Version {
    fn eq(&self, other: &Version) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
    }
}

#[salsa::tracked(returns(ref))]
fn version(db: &dyn Db, krate: Crate, fact: Fact) -> Version {
    fact.read(db, krate);
    Version(Arc::new(fact))
}

/// The database, as one session of the solver sees it.
pub(crate) struct World<'db> {
    db: &'db dyn Db,
    /// The crate whose impls, and whose dependencies' impls, exist.
    pub(crate) krate: Crate,
    versions: RefCell<FxHashMap<Fact, &'db Version>>,
}

impl<'db> World<'db> {
    pub(crate) fn new(db: &'db dyn Db, krate: Crate) -> Self {
        World { db, krate, versions: RefCell::default() }
    }

    fn version(&self, fact: Fact) -> &'db Version {
        self.versions.borrow_mut().entry(fact).or_insert_with(|| version(self.db, self.krate, fact))
    }

    pub(crate) fn still_holds(&self, read: &Version) -> bool {
        self.version(*read.0) == read
    }

    pub(crate) fn facts<'a>(&'a self, reads: &'a mut Reads<Version>) -> Facts<'a, 'db> {
        Facts { world: self, reads }
    }

    /// For what cannot change an answer: cancellation, and the text of traces.
    pub(crate) fn unnoted(&self) -> &'db dyn Db {
        self.db
    }
}

/// Reads the database on behalf of a table.
pub(crate) struct Facts<'a, 'db> {
    world: &'a World<'db>,
    reads: &'a mut Reads<Version>,
}

impl Facts<'_, '_> {
    pub(crate) fn krate(&self) -> Crate {
        self.world.krate
    }
}

/// Declares each fact once, so that a read and its version cannot drift apart.
macro_rules! facts {
    (|$db:ident, $krate:ident| $($variant:ident: fn $name:ident($($arg:ident: $ty:ty),*) -> $result:ty = $read:expr;)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        enum Fact {
            $($variant($($ty),*),)*
        }

        impl Fact {
            fn read(self, $db: &dyn Db, $krate: Crate) {
                match self {
                    $(Fact::$variant($($arg),*) => _ = $read,)*
                }
            }
        }

        impl<'db> Facts<'_, 'db> {
            $(pub(crate) fn $name(&mut self, $($arg: $ty),*) -> $result {
                self.reads.note(self.world.version(Fact::$variant($($arg),*)).clone());
                #[allow(unused_variables, reason = "most facts are the same for every crate")]
                let ($db, $krate) = (self.world.db, self.world.krate);
                $read
            })*
        }
    };
}

facts! { |db, krate|
    Impls: fn impls(id: TraitId) -> &'db Index = index::index(db, krate, id);
    Clauses: fn clauses(instance: Instance) -> &'db [Clause] = families::clauses(db, krate, instance);
    Parents: fn possible_parents(id: Impl) -> &'db [index::Entry] = graph::possible_parents(db, id);
    Trait: fn trait_data(id: TraitId) -> &'db TraitData = lower::trait_data(db, id);
    Impl: fn impl_data(id: Impl) -> Option<&'db ImplData> = lower::impl_data(db, id).as_ref();
    ImplGenerics: fn impl_generics(id: Impl) -> &'db Generics = lower::generics(db, id.generic_def(db));
    Adt: fn adt_data(id: AdtId) -> &'db AdtData = lower::adt_data(db, id);
    Generics: fn generics(def: GenericDefId) -> &'db Generics = lower::generics(db, def);
    Owner: fn owner(item: AssocItemId) -> Option<Owner> = Owner::of(db, item);
    Predicates: fn predicates(def: GenericDefId) -> &'db [Bound] = lower::predicates(db, def);
    Supertraits: fn supertrait_bounds(id: TraitId) -> &'db [Bound] = crate::hypotheses::direct_implications(db, id);
    ItemBounds: fn item_bounds(id: TypeAliasId) -> &'db [Bound] = lower::item_bounds(db, id);
    FinalValue: fn final_value(id: Impl, item: TypeAliasId) -> Option<&'db Generic<Ty>> = families::final_value(db, id, item);
    OpaqueBounds: fn opaque_bounds(id: FunctionId, at: TypeRefId) -> &'db [Bound] = lower::opaque_bounds(db, id, at);
    Signature: fn signature(id: CallableDefId) -> &'db Generic<FnSig> = lower::callable_sig(db, id);
    Callable: fn is_plain_function(id: CallableDefId) -> bool = families::is_plain_function(db, id);
    UnsizedTail: fn unsized_tail(id: AdtId) -> Option<&'db Generic<Ty>> = families::unsized_tail(db, id).as_ref();
    Outlives: fn outlives_of(id: AdtId) -> &'db Generic<Vec<WhereClause>> = families::outlives_of(db, id);
    LangItems: fn lang_items() -> &'db LangItems = lower::lang_items(db, krate);
}
