//! What specializes what?

use base_db::Crate;
use hir_def::TraitId;
use itertools::Itertools;
use serde::Serialize;
use sinopia_ir::print::trait_name;
use sinopia_ir::{AssocItem, Impl, Owner, Polarity};
use sinopia_lower::{assoc_items, impl_data, impls_of_trait, locate, visible_crates};
use sinopia_rules::{Solver, ancestors, nearest_defining_ancestor, parent, seals};
use sinopia_source::Db;

use crate::clauses::traits_and_impls;
use crate::{Error, Place, Provision, Snapshot};

/// An impl in the specialization graph of its trait. The graph is a forest.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct GraphNode {
    /// Its position in the answer.
    pub id: usize,
    /// The `id` of the impl that it specializes.
    pub parent: Option<usize>,
    /// Where its header is.
    #[serde(flatten)]
    pub place: Place,
    /// The name of its trait.
    #[serde(rename = "trait")]
    pub trait_name: String,
    /// Where the trait is declared, which tells apart two traits of one name.
    pub trait_place: Place,
    /// Its header, as Rust.
    pub header: String,
    /// Whether it implements the trait.
    pub kind: ImplKind,
    /// The items that it defines.
    pub items: Vec<GraphItem>,
    /// The items that it leaves out, which makes them final from here down. One that only the
    /// trait provides is listed if an impl lies below.
    pub seals: Vec<String>,
}

/// Whether an impl implements its trait.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum ImplKind {
    /// It does.
    Complete,
    /// A `default impl`, which only provides items to the impls under it.
    Partial,
    /// It promises that there is no impl.
    Negative,
    /// It keeps the place for a future impl.
    Reservation,
}

/// An item that an impl defines.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct GraphItem {
    /// Its name.
    pub name: String,
    /// Whether it is `default`.
    pub provision: Provision,
    /// The `default { }` groups around it, outermost first, numbered within the impl.
    pub groups: Vec<usize>,
}

impl Snapshot {
    /// The impls of the trait at `trait_path`. Without a trait, the crate's own impls and those
    /// that they specialize. Each trait's impls are together, and each impl follows its parent.
    pub fn graph(&self, trait_path: Option<&str>) -> Result<Vec<GraphNode>, Error> {
        self.ask(|db| {
            let mut nodes = Vec::new();
            for (trait_id, impls) in traits_and_impls(db, trait_path)? {
                add_forest(db, &mut nodes, trait_id, &impls);
            }
            Ok(nodes)
        })
    }
}

/// Adds some impls of one trait, with those that they specialize, and gives them all in that order.
pub(crate) fn add_forest(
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

/// All impls of a trait that `krate` can see.
pub(crate) fn impls_in_view(db: &dyn Db, krate: Crate, id: TraitId) -> impl Iterator<Item = Impl> {
    visible_crates(db, krate).iter().flat_map(move |it| impls_of_trait(db, *it, id)).copied()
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
    let items = assoc_items(db, Owner::Impl(id)).list.iter().map(|it| GraphItem {
        name: it.name.as_str().to_owned(),
        provision: Provision::of(Some(it)),
        groups: it.groups.iter().map(|it| it.0).collect(),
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
