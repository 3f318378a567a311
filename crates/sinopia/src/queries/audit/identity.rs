//! Names an impl in a way that does not depend on where or how it is written.
//!
//! Items are named by their paths, parameters are numbered in order of first use, projections are
//! normalized, and where clauses are sorted.

use std::cell::RefCell;
use std::collections::{BTreeMap, BTreeSet};

use base_db::Crate;
use chalk_ir::PlaceholderIndex;
use hir_def::{GenericDefId, HasModule};
use itertools::Itertools;
use rustc_hash::FxHashSet;
use sinopia_check::audit::{Cause, declared_path, exported_paths};
use sinopia_ir::print::{Lifetimes, Printer};
use sinopia_ir::{
    BuiltinTrait, Generics, Impl, ImplData, Ir, Polarity, QuantifiedWhereClause, TraitRef,
    VariableKind, WhereClause, term,
};
use sinopia_lower::{generics, impl_data, items, locate, trait_data};
use sinopia_rules::{Solver, param_env};
use sinopia_source::Db;

use super::baseline::{Identity, Scope};
use super::is_std;
use crate::host::checked_crates;

pub(super) struct Identities<'db> {
    db: &'db dyn Db,
    /// The types and traits that the identities so far mention.
    mentioned: RefCell<FxHashSet<GenericDefId>>,
}

/// An impl's header and where clauses, normalized, and its parameters in order of first use.
struct Normalized {
    header: TraitRef,
    clauses: Vec<QuantifiedWhereClause>,
    params: Vec<usize>,
}

impl<'db> Identities<'db> {
    pub(super) fn new(db: &'db dyn Db) -> Self {
        Identities { db, mentioned: RefCell::default() }
    }

    pub(super) fn of_impl(&self, id: Impl) -> Option<Identity> {
        Some(self.of_header(id, impl_data(self.db, id).as_ref()?))
    }

    pub(super) fn of_header(&self, id: Impl, data: &ImplData) -> Identity {
        let Normalized { header, clauses, params } = self.normalize(id, data);
        let generics = generics(self.db, id.generic_def(self.db));
        // `Sized` is written by leaving it out, and the traits above it cannot be written.
        let size_bound = |clause: &QuantifiedWhereClause| {
            let WhereClause::Implemented(bound) = clause.skip_binders() else { return None };
            let builtin = trait_data(self.db, term::trait_of(bound)?).builtin?;
            let param = params
                .iter()
                .find(|it| generics.param_as_arg(**it) == *bound.substitution.at(Ir, 0))?;
            matches!(builtin, BuiltinTrait::Sized | BuiltinTrait::MetaSized)
                .then_some((*param, builtin))
        };
        self.print(id, &params, |printer| {
            let written = clauses.iter().filter(|it| size_bound(it).is_none());
            let mut bounds: BTreeSet<_> =
                written.map(|it| printer.quantified_where_clause(it)).collect();
            for &n in
                params.iter().filter(|it| matches!(generics.params[**it].kind, VariableKind::Ty(_)))
            {
                if !clauses.iter().any(|it| size_bound(it) == Some((n, BuiltinTrait::Sized))) {
                    bounds.insert(format!("{}: ?Sized", printer.arg(&generics.param_as_arg(n))));
                }
            }
            Identity {
                crate_name: self.crate_name(id.krate(self.db)).to_owned(),
                trait_path: self.path(data.trait_id.into()),
                header: format!(
                    "{}impl {}{} for {}",
                    if data.is_default_impl { "default " } else { "" },
                    if data.polarity == Polarity::Negative { "!" } else { "" },
                    printer.trait_path(&header),
                    printer.ty(&header.self_type_parameter(Ir))
                ),
                bounds,
            }
        })
    }

    /// Names a reason for the class of the impl `id`.
    pub(super) fn of_cause(&self, id: Impl, data: &ImplData, cause: Cause) -> String {
        let generics = generics(self.db, id.generic_def(self.db));
        self.print(id, &self.normalize(id, data).params, |printer| match cause {
            // Of several requirements only the first is found, and their order must not matter.
            Cause::Requirement => "a requirement on lifetimes".to_owned(),
            Cause::Repeated(n) => format!("a repeated {}", printer.arg(&generics.param_as_arg(n))),
            Cause::Bound(clause) => {
                printer.quantified_where_clause(&self.normalize_bound(id, clause))
            }
        })
    }

    /// What a baseline needs to know of an audit of `crates`, once all its identities are made.
    pub(super) fn into_scope(self, crates: &[Crate], has_deps: bool) -> Scope {
        let db = self.db;
        let is_unique = |def: &GenericDefId| {
            let namesakes = items(db, def.krate(db)).iter().filter(|other| {
                matches!(other, GenericDefId::AdtId(_) | GenericDefId::TraitId(_))
                    && locate::name(db, **other) == locate::name(db, *def)
            });
            namesakes.count() == 1
        };
        let mentioned = self.mentioned.take().into_iter();
        let unique = mentioned.filter(|it| !is_std(db, it.krate(db)) && is_unique(it)).map(|def| {
            let name =
                (self.crate_name(def.krate(db)).to_owned(), locate::name(db, def).to_owned());
            (name, self.path(def))
        });
        // Two crates of one name, such as two versions of a package, may give it two paths.
        let paths = unique.into_group_map().into_iter();
        let unique_paths: BTreeMap<_, _> = paths
            .filter_map(|(name, paths)| Some((name, paths.into_iter().all_equal_value().ok()?)))
            .collect();
        let crates = crates.iter().map(|it| self.crate_name(*it).to_owned()).collect();
        Scope { crates, has_deps, unique_paths }
    }

    fn normalize(&self, id: Impl, data: &ImplData) -> Normalized {
        let (db, written) = (self.db, *data.trait_ref.instantiate_identity());
        let environment = param_env(db, id.generic_def(db));
        let header =
            Solver::new(db, id.krate(db)).normalize(&environment, written).unwrap_or(written);
        let clauses = data.where_clauses.instantiate_identity().iter();
        let clauses: Vec<_> = clauses.map(|it| self.normalize_bound(id, *it)).collect();
        let mut params: Vec<_> = term::params_in(header).into_iter().unique().collect();
        // The other parameters are numbered by the clauses that mention them, in an order that does
        // not depend on their names.
        loop {
            let new_params = |clause: &QuantifiedWhereClause| {
                let all = term::params_in(*clause).into_iter();
                all.filter(|it| !params.contains(it)).unique().collect::<Vec<_>>()
            };
            let open = clauses.iter().filter(|it| !new_params(it).is_empty());
            let first = self.print(id, &params, |printer| {
                open.min_by_key(|it| {
                    (
                        term::params_in(**it).first().is_none_or(|it| !params.contains(it)),
                        printer.quantified_where_clause(it),
                    )
                })
            });
            match first.map(new_params) {
                Some(new) => params.extend(new),
                None => return Normalized { header, clauses, params },
            }
        }
    }

    fn normalize_bound(&self, id: Impl, clause: QuantifiedWhereClause) -> QuantifiedWhereClause {
        let (db, WhereClause::Implemented(_)) = (self.db, clause.skip_binders()) else {
            return clause;
        };
        let environment = param_env(db, id.generic_def(db));
        Solver::new(db, id.krate(db)).normalize(&environment, clause).unwrap_or(clause)
    }

    /// Calls `print` with a printer that numbers the parameters `params` of the impl, and writes
    /// its other parameters as `_`.
    fn print<R>(&self, id: Impl, params: &[usize], print: impl FnOnce(&Printer<'_>) -> R) -> R {
        let declared = &generics(self.db, id.generic_def(self.db)).params;
        let stem = |idx: usize| match declared[idx].kind {
            VariableKind::Lifetime => "'l",
            VariableKind::Ty(_) => "T",
            VariableKind::Const(_) => "N",
        };
        let names = (0..declared.len()).map(|idx| {
            let number =
                params.iter().filter(|it| stem(**it) == stem(idx)).position(|it| *it == idx);
            let name = number.map_or("_".to_owned(), |n| format!("{}{n}", stem(idx)));
            (PlaceholderIndex { ui: Generics::UNIVERSE, idx }, name)
        });
        let path = |def| {
            self.mentioned.borrow_mut().insert(def);
            self.path(def)
        };
        print(
            &locate::printer(self.db).lifetimes(Lifetimes::Shown).placeholders(names).paths(&path),
        )
    }

    /// An item of the standard library is named by its public path, which no toolchain changes.
    fn path(&self, def: GenericDefId) -> String {
        let (db, krate) = (self.db, def.krate(self.db));
        let public = is_std(db, krate).then(|| exported_paths(db, krate).get(&def)).flatten();
        public
            .cloned()
            .unwrap_or_else(|| format!("{}::{}", self.crate_name(krate), declared_path(db, def)))
    }

    /// A lone root file has no name but that of its file, which may change.
    fn crate_name(&self, krate: Crate) -> &'db str {
        let db = self.db;
        let is_lone_file = checked_crates(db) == [krate]
            && !is_std(db, krate)
            && krate.env(db).get("CARGO_PKG_NAME").is_none();
        if is_lone_file { "crate" } else { locate::crate_name(db, krate) }
    }
}
