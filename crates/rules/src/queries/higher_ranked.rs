//! Which bounds can lead to a higher-ranked one, such as `for<'a> T: Trait<'a>`.

use base_db::Crate;
use hir_def::TraitId;
use sinopia_engine::terms::TypeFlags;
use sinopia_ir::{QuantifiedWhereClause, WhereClause, term};
use sinopia_lower::{impl_data, impls_of_trait, visible_crates};
use sinopia_source::Db;

/// Whether `clause` is higher-ranked, or an impl that proves it may have a where clause that is.
/// Only such a bound can hold with lifetimes erased, and yet for no choice of them.
pub fn may_be_higher_ranked(db: &dyn Db, krate: Crate, clause: &QuantifiedWhereClause) -> bool {
    term::has(clause.skip_binders(), TypeFlags::ESCAPING)
        || trait_in(clause).is_some_and(|it| leads_to_higher_ranked(db, krate, it))
}

fn trait_in(clause: &QuantifiedWhereClause) -> Option<TraitId> {
    match clause.skip_binders() {
        WhereClause::Implemented(trait_ref) => term::trait_of(trait_ref),
        _ => None,
    }
}

/// Whether the where clauses of the trait's impls, followed from trait to trait, include a
/// higher-ranked one.
///
/// The impls of the standard library are passed over. They are many, and the functions that build
/// their types repeat such bounds, as `Iterator::filter` does.
#[salsa::tracked(returns(copy))]
fn leads_to_higher_ranked(db: &dyn Db, krate: Crate, id: TraitId) -> bool {
    let (mut traits, mut next) = (vec![id], 0);
    while let Some(&current) = traits.get(next) {
        next += 1;
        let Some(required) = traits_required_by_impls(db, krate, current) else { return true };
        for id in required {
            if !traits.contains(id) {
                traits.push(*id);
            }
        }
    }
    false
}

/// The traits in the where clauses of the impls of `id`. `None` if one of those is higher-ranked.
#[salsa::tracked(returns(ref))]
fn traits_required_by_impls(db: &dyn Db, krate: Crate, id: TraitId) -> Option<Vec<TraitId>> {
    let crates = visible_crates(db, krate).iter().filter(|it| !it.data(db).origin.is_lang());
    let impls = crates.flat_map(|it| impls_of_trait(db, *it, id));
    let mut traits = Vec::new();
    for data in impls.filter_map(|it| impl_data(db, *it).as_ref()) {
        for clause in data.where_clauses.instantiate_identity() {
            if term::has(clause.skip_binders(), TypeFlags::ESCAPING) {
                return None;
            }
            let required = trait_in(clause).filter(|it| !traits.contains(it));
            traits.extend(required);
        }
    }
    Some(traits)
}
