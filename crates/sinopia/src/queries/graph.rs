//! Lists the specialization graph: which impl specializes which.

use hir_def::{GenericDefId, HasModule, TraitId};
use itertools::Itertools;
use serde::Serialize;
use sinopia_ir::print::trait_name;
use sinopia_ir::{AssocItem, Impl, Owner, Polarity};
use sinopia_lower::goal::trait_path;
use sinopia_lower::{assoc_items, impl_data, impls, impls_of_trait, items, locate};
use sinopia_rules::{Solver, ancestors, nearest_defining_ancestor, parent, seals};
use sinopia_source::Db;

use super::resolve::Provision;
use crate::data::{Error, Place};
use crate::host::{Snapshot, visible_impls};
use crate::scope::Scope;

/// An impl in the specialization graph of its trait. The graph is a forest.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct GraphNode {
    /// The node's index in the list of nodes.
    pub id: usize,
    /// The `id` of the impl that it specializes.
    pub parent: Option<usize>,
    /// Where the impl's header is.
    #[serde(flatten)]
    pub place: Place,
    /// The name of the impl's trait.
    #[serde(rename = "trait")]
    pub trait_name: String,
    /// Where the trait is declared. This distinguishes two traits with the same name.
    pub trait_place: Place,
    /// The impl's header, as Rust.
    pub header: String,
    /// Whether the impl implements the trait.
    pub kind: ImplKind,
    /// The items that the impl defines.
    pub items: Vec<GraphItem>,
    /// The items that the impl inherits without defining them, so that no more specific impl may
    /// override them. An item that only the trait defines is listed only if the impl has children.
    pub seals: Vec<String>,
}

/// Whether an impl implements its trait.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum ImplKind {
    /// An ordinary impl, which implements the trait.
    Complete,
    /// A `default impl`, which only provides items for more specific impls to inherit.
    Partial,
    /// A negative impl, which promises that the trait is not implemented.
    Negative,
    /// A `#[rustc_reservation_impl]`, which does not implement the trait but leaves room for a
    /// future impl.
    Reservation,
}

/// An item that an impl defines.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct GraphItem {
    /// The item's name.
    pub name: String,
    /// Whether the item is `default` or final.
    pub provision: Provision,
    /// The `default { }` groups that contain the item, outermost first. Groups are numbered within
    /// each impl.
    pub groups: Vec<usize>,
}

impl Snapshot {
    /// The specialization graph of the trait at `trait_path`. Without a path, the graph of the
    /// first checked crate's impls and the impls that they specialize. The impls of a trait are
    /// adjacent, and each impl comes after its parent.
    pub fn graph(&self, trait_path: Option<&str>) -> Result<Vec<GraphNode>, Error> {
        self.run_query(|db| {
            let mut nodes = Vec::new();
            for (trait_id, impls) in traits_and_impls(db, trait_path)? {
                add_forest(db, &mut nodes, trait_id, &impls);
            }
            Ok(nodes)
        })
    }

    /// Like [`Snapshot::graph`], but with only the impls that specialize another, or that another
    /// specializes.
    pub fn specializing_graph(&self, trait_path: Option<&str>) -> Result<Vec<GraphNode>, Error> {
        self.run_query(|db| {
            let mut nodes = Vec::new();
            for (trait_id, mut impls) in traits_and_impls(db, trait_path)? {
                impls.retain(|it| parent(db, *it).is_some());
                add_forest(db, &mut nodes, trait_id, &impls);
            }
            Ok(nodes)
        })
    }
}

/// The trait at the path `name`, with all its impls. Without a path, each trait that the first
/// checked crate declares or implements, with only that crate's impls.
pub(super) fn traits_and_impls(
    db: &dyn Db,
    name: Option<&str>,
) -> Result<Vec<(TraitId, Vec<Impl>)>, Error> {
    let scope = Scope::root(db);
    let krate = scope.krate(db);
    if let Some(name) = name {
        let id = trait_path(db, scope.0, name).map_err(|it| Error::malformed(name, it))?;
        return Ok(vec![(id, visible_impls(db, krate, id).collect())]);
    }
    let declared = items(db, krate).iter().filter_map(|def| match def {
        GenericDefId::TraitId(id) => Some(*id),
        _ => None,
    });
    let foreign = impls(db, krate).traits.iter().copied().filter(|it| it.krate(db) != krate);
    Ok(declared.chain(foreign).map(|id| (id, impls_of_trait(db, krate, id).clone())).collect())
}

/// Appends nodes for `impls`, which are impls of one trait, and for their ancestors. Returns the
/// impl of each new node, in the same order.
pub(super) fn add_forest(
    db: &dyn Db,
    nodes: &mut Vec<GraphNode>,
    trait_id: TraitId,
    impls: &[Impl],
) -> Vec<Impl> {
    let above = impls.iter().flat_map(|it| ancestors(db, *it));
    let mut all: Vec<_> = above.chain(impls).copied().unique().collect();
    all.sort_by_cached_key(|it| Place::of(db, locate::impl_span(db, *it)));
    let children = all.into_iter().into_group_map_by(|it| parent(db, *it));
    let below = |id| children.get(&id).into_iter().flatten().rev().copied();
    let mut stack: Vec<_> = below(None).map(|it| (it, None)).collect();
    let mut added = Vec::new();
    while let Some((id, parent)) = stack.pop() {
        added.push(id);
        let position = nodes.len();
        let is_parent = children.contains_key(&Some(id));
        nodes.push(GraphNode { id: position, parent, ..node(db, trait_id, id, is_parent) });
        stack.extend(below(Some(id)).map(|it| (it, Some(position))));
    }
    added
}

fn node(db: &dyn Db, trait_id: TraitId, id: Impl, is_parent: bool) -> GraphNode {
    let kind = match impl_data(db, id).as_ref().map(|it| (it.polarity, it.is_default_impl)) {
        Some((Polarity::Negative, _)) => ImplKind::Negative,
        Some((Polarity::Reservation, _)) => ImplKind::Reservation,
        Some((Polarity::Positive, true)) => ImplKind::Partial,
        Some((Polarity::Positive, false)) | None => ImplKind::Complete,
    };
    let mut solver = Solver::new(db, id.krate(db));
    let is_sealed = |item: &&AssocItem| {
        let is_worth_listing = match nearest_defining_ancestor(db, &mut solver, id, item) {
            Ok(Some((Owner::Impl(_), _))) => true,
            Ok(Some((Owner::Trait(_), _))) => is_parent,
            Ok(None) | Err(_) => false,
        };
        is_worth_listing && seals(&mut solver, id, item.id)
    };
    let items = assoc_items(db, Owner::Impl(id)).list.iter().map(|item| GraphItem {
        name: item.name.as_str().to_owned(),
        provision: Provision::of(Some(item)),
        groups: item.groups.iter().map(|it| it.0).collect(),
    });
    let declared = &assoc_items(db, Owner::Trait(trait_id)).list;
    GraphNode {
        id: 0,
        parent: None,
        place: Place::of(db, locate::impl_span(db, id)),
        trait_name: trait_name(db, trait_id).to_owned(),
        trait_place: Place::of(db, locate::owner_span(db, Owner::Trait(trait_id))),
        header: locate::impl_text(db, id),
        kind,
        items: items.collect(),
        seals: declared.iter().filter(is_sealed).map(|it| it.name.as_str().to_owned()).collect(),
    }
}
