//! The only way in which candidate assembly reads the database.
//!
//! Each read is recorded, with its version, among the dependencies of the table that is being
//! built. A version is the result of a salsa query that makes the same read and returns a new
//! number. salsa runs that query again only if what it read has changed, so an equal version means
//! an unchanged fact. Asking for a version is itself a salsa read. So the running query depends on
//! the fact even if it only uses a cached table.

use std::cell::RefCell;

use base_db::Crate;
use hir_def::lang_item::LangItems;
use hir_def::type_ref::TypeRefId;
use hir_def::{
    AdtId, AssocItemId, CallableDefId, FunctionId, GenericDefId, HasModule, TraitId, TypeAliasId,
};
use parking_lot::RwLock;
use rustc_hash::{FxHashMap, FxHashSet};
use sinopia_engine::{Candidate, ReadLog, Tier};
use sinopia_ir::{
    AdtData, AssocItems, Bound, Const, EarlyBinder, FnPointer, GenericArg, Generics, Impl,
    ImplData, Ir, Owner, ProgramClause, Substitution, TraitData, Ty, TyKind, WhereClause,
};
use sinopia_lower as lower;
use sinopia_source::Db;
use smallvec::SmallVec;

use super::families::callable::is_plain_function;
use super::families::consts::{Evaluation, evaluation};
use super::families::structural::unsized_tail;
use super::instance::RuleInstance;
use crate::index::{ImplIndex, IndexedImpl, impl_index, possible_parents, unindexed_impls};
use crate::logic::ClauseLabel;
use crate::logic::elaborate::implied_by_trait;
use crate::logic::outlives::inferred_outlives_of;

/// One value that a fact has had. It is an index into its crate's [`VersionLog`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Version(usize);

/// The fact that each version belongs to.
#[derive(Default)]
struct VersionLog(RwLock<Vec<Fact>>);

/// This query has no dependencies, so salsa keeps the log across revisions.
#[salsa::tracked(returns(ref), no_eq)]
fn version_log(_db: &dyn Db, _krate: Crate) -> VersionLog {
    VersionLog::default()
}

fn new_version(db: &dyn Db, krate: Crate, fact: Fact) -> Version {
    let mut facts = version_log(db, krate).0.write();
    facts.push(fact);
    Version(facts.len() - 1)
}

#[salsa::tracked(returns(copy))]
fn version(db: &dyn Db, krate: Crate, fact: Fact) -> Version {
    fact.read(db, krate);
    new_version(db, krate, fact)
}

/// The clause of a rule instance, if it has one. Most facts are clauses, so to save memory one
/// query gives both the clause and its version.
struct VersionedClause {
    version: Version,
    clause: Option<(ClauseLabel, ProgramClause)>,
}

/// Ignores the version, so that salsa does not run a query again for a clause that was rebuilt
/// unchanged. Cached tables that read the old version are still rebuilt.
impl PartialEq for VersionedClause {
    fn eq(&self, other: &VersionedClause) -> bool {
        self.clause == other.clause
    }
}

#[salsa::tracked(returns(ref))]
fn versioned_clause(db: &dyn Db, krate: Crate, instance: RuleInstance) -> VersionedClause {
    let clause = instance.clause(db).map(|it| (it.label, it.clause));
    VersionedClause { version: new_version(db, krate, Fact::Clause(instance)), clause }
}

/// Reads facts for one solver session, and asks salsa for each only once.
pub(crate) struct FactReader<'db> {
    db: &'db dyn Db,
    /// The crate being solved for. Its impls and those of its dependencies are visible.
    pub(crate) krate: Crate,
    cache: RefCell<FactCache<'db>>,
    /// The versions that this session has found to be current.
    verified: RefCell<FxHashSet<Version>>,
}

impl<'db> FactReader<'db> {
    pub(crate) fn new(db: &'db dyn Db, krate: Crate) -> Self {
        FactReader { db, krate, cache: RefCell::default(), verified: RefCell::default() }
    }

    pub(crate) fn is_unchanged(&self, read: Version) -> bool {
        let (db, krate, mut current) = (self.db, self.krate, self.verified.borrow_mut());
        if current.contains(&read) {
            return true;
        }
        let fact = version_log(db, krate).0.read()[read.0];
        let now = match fact {
            Fact::Clause(instance) => versioned_clause(db, krate, instance).version,
            _ => version(db, krate, fact),
        };
        current.insert(now);
        now == read
    }

    pub(crate) fn facts<'a>(&'a self, reads: &'a mut ReadLog<Version>) -> Facts<'a, 'db> {
        Facts { reader: self, reads }
    }

    /// The database, for reads that cannot change an answer: cancellation, and the text of traces.
    pub(crate) fn untracked_db(&self) -> &'db dyn Db {
        self.db
    }
}

/// Reads the database for one table, and records each read.
pub(crate) struct Facts<'a, 'db> {
    reader: &'a FactReader<'db>,
    reads: &'a mut ReadLog<Version>,
}

impl Facts<'_, '_> {
    pub(crate) fn krate(&self) -> Crate {
        self.reader.krate
    }

    /// The impls of a trait whose header may unify with `args`.
    pub(crate) fn impls_matching(
        &mut self,
        id: TraitId,
        args: &[GenericArg],
    ) -> SmallVec<[IndexedImpl; 4]> {
        // Where a type is declared is part of its identity, so that is not a fact that can change.
        let db = self.reader.db;
        let mut impls = self.impls(id).matching(db, args);
        if let Some(TyKind::Adt(adt, _)) = args.first().and_then(|it| Some(it.ty(Ir)?.kind(Ir)))
            && adt.0.module(db).block(db).is_some()
        {
            impls.extend_from_slice(self.unindexed_impls(id, adt.0));
        }
        impls
    }

    pub(crate) fn clause(
        &mut self,
        instance: RuleInstance,
        tier: Tier,
    ) -> Option<Candidate<Ir, ClauseLabel>> {
        let FactReader { db, krate, cache: known, .. } = self.reader;
        let mut known = known.borrow_mut();
        let built = *known
            .clauses
            .entry(instance)
            .or_insert_with(|| versioned_clause(*db, *krate, instance));
        self.reads.record(built.version);
        built.clause.clone().map(|(label, clause)| Candidate { clause, label, tier })
    }
}

/// Generates each fact's key, cache and accessor from one line, so that the read and the query for
/// its version cannot differ.
macro_rules! facts {
    (|$db:ident, $krate:ident| $($variant:ident: fn $name:ident($($arg:ident: $ty:ty),*) -> $result:ty = $read:expr;)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        enum Fact {
            Clause(RuleInstance),
            $($variant($($ty),*),)*
        }

        impl Fact {
            fn read(self, $db: &dyn Db, $krate: Crate) {
                match self {
                    Fact::Clause(instance) => _ = versioned_clause($db, $krate, instance),
                    $(Fact::$variant($($arg),*) => _ = $read,)*
                }
            }
        }

        #[derive(Default)]
        struct FactCache<'db> {
            clauses: FxHashMap<RuleInstance, &'db VersionedClause>,
            $($name: FxHashMap<($($ty,)*), (Version, $result)>,)*
        }

        impl<'db> Facts<'_, 'db> {
            $(pub(crate) fn $name(&mut self, $($arg: $ty),*) -> $result {
                let ($db, $krate) = (self.reader.db, self.reader.krate);
                let read = || -> (Version, $result) {
                    (version($db, $krate, Fact::$variant($($arg),*)), $read)
                };
                let (version, value) =
                    *self.reader.cache.borrow_mut().$name.entry(($($arg,)*)).or_insert_with(read);
                self.reads.record(version);
                value
            })*
        }
    };
}

facts! { |db, krate|
    Impls: fn impls(id: TraitId) -> &'db ImplIndex = impl_index(db, krate, id);
    UnindexedImpls: fn unindexed_impls(id: TraitId, adt: AdtId) -> &'db [IndexedImpl] = unindexed_impls(db, id, adt);
    Parents: fn possible_parents(id: Impl) -> &'db [IndexedImpl] = possible_parents(db, id);
    Trait: fn trait_data(id: TraitId) -> &'db TraitData = lower::trait_data(db, id);
    Impl: fn impl_data(id: Impl) -> Option<&'db ImplData> = lower::impl_data(db, id).as_ref();
    ImplGenerics: fn impl_generics(id: Impl) -> &'db Generics = lower::generics(db, id.generic_def(db));
    Adt: fn adt_data(id: AdtId) -> &'db AdtData = lower::adt_data(db, id);
    Generics: fn generics(def: GenericDefId) -> &'db Generics = lower::generics(db, def);
    Owner: fn owner(item: AssocItemId) -> Option<Owner> = Owner::of(db, item);
    AssocItems: fn assoc_items(owner: Owner) -> &'db AssocItems = lower::assoc_items(db, owner);
    Predicates: fn predicates(def: GenericDefId) -> &'db [Bound] = lower::predicates(db, def);
    Supertraits: fn supertrait_bounds(id: TraitId) -> &'db [Bound] = implied_by_trait(db, id);
    ItemBounds: fn item_bounds(id: TypeAliasId) -> &'db [Bound] = lower::item_bounds(db, id);
    Evaluation: fn evaluation(constant: Const, suppliers: Substitution) -> Evaluation = evaluation(db, constant, suppliers);
    OpaqueBounds: fn opaque_bounds(id: FunctionId, at: TypeRefId) -> &'db [Bound] = lower::opaque_bounds(db, id, at);
    Signature: fn signature(id: CallableDefId) -> &'db EarlyBinder<FnPointer> = lower::poly_fn_sig(db, id);
    LateBound: fn late_bound_lifetimes(id: FunctionId) -> &'db [usize] = lower::late_bound_lifetimes(db, id);
    Callable: fn is_plain_function(id: CallableDefId) -> bool = is_plain_function(db, id);
    UnsizedTail: fn unsized_tail(id: AdtId) -> Option<&'db EarlyBinder<Ty>> = unsized_tail(db, id).as_ref();
    Outlives: fn outlives_of(id: AdtId) -> &'db EarlyBinder<Vec<WhereClause>> = inferred_outlives_of(db, id);
    LangItems: fn lang_items() -> &'db LangItems = lower::lang_items(db, krate);
}
