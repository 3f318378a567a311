//! Counts how much of the checked crates Sinopia understood.

use itertools::Itertools;
use serde::Serialize;
use sinopia_check::{Site, has_resolution_gaps, resolution_gaps};
use sinopia_engine::terms::TypeFlags;
use sinopia_infer::infer;
use sinopia_ir::term;
use sinopia_lower::{bodies, impls, impls_of_trait, items, visible_crates};

use crate::data::{Error, Place};
use crate::host::{Snapshot, checked_crates};

/// The size of the checked crates, and how much of them Sinopia could not work out.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Stats {
    /// The number of items that have a signature, including associated items.
    pub items: usize,
    /// The number of trait impls, including derived impls.
    pub impls: usize,
    /// The number of functions, consts and statics that have a body.
    pub bodies: usize,
    /// The number of expressions in those bodies, after macros are expanded and loops are
    /// desugared.
    pub expressions: usize,
    /// The number of expressions whose type is unknown, in whole or in part.
    pub untyped: usize,
    /// The first such expression in each body that has one.
    pub first_untyped: Vec<Place>,
    /// The places that could declare items but could not be read or expanded, including those in
    /// dependencies. An error is not reported if an item declared there could explain it. A build
    /// script that did not run is listed as the start of its crate.
    pub gaps: Vec<Place>,
}

impl Snapshot {
    /// Infers the types in every body of the checked crates, and returns the counts.
    pub fn stats(&self) -> Result<Stats, Error> {
        self.run_query(|db| {
            let mut stats = Stats::default();
            for &krate in checked_crates(db) {
                stats.items += items(db, krate).len();
                stats.impls += impls(db, krate)
                    .traits
                    .iter()
                    .map(|it| impls_of_trait(db, krate, *it).len())
                    .sum::<usize>();
                for body in bodies(db, krate) {
                    let exprs = &infer(db, body).exprs;
                    let untyped: Vec<_> = exprs
                        .iter()
                        .filter(|(_, it)| term::has(*it, TypeFlags::ERRORS))
                        .map(|(id, _)| *id)
                        .collect();
                    stats.bodies += 1;
                    stats.expressions += exprs.len();
                    stats.untyped += untyped.len();
                    let first = untyped.into_iter().min_by_key(|it| it.into_raw());
                    stats.first_untyped.extend(
                        first.map(|it| Place::of(db, Site::Node(body.into(), it.into()).span(db))),
                    );
                }
            }
            stats.first_untyped.sort();
            let visible = checked_crates(db).iter().flat_map(|it| visible_crates(db, *it));
            let gaps = visible
                .unique()
                .filter(|it| has_resolution_gaps(db, **it))
                .flat_map(|it| resolution_gaps(db, *it));
            stats.gaps = gaps.map(|it| Place::of(db, it)).sorted().dedup().collect();
            Ok(stats)
        })
    }
}
