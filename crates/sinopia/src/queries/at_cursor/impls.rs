//! Describes the impl that contains a cursor: its neighbours in the specialization graph, and the
//! items that it does not define.

use hir_def::{GenericDefId, ImplId};
use itertools::Itertools;
use serde::Serialize;
use sinopia_check::open_items;
use sinopia_ir::{Impl, Owner};
use sinopia_lower::{assoc_items, impl_trait, locate};
use sinopia_rules::parent;
use sinopia_source::Db;

use crate::data::{Cursor, Error, Place};
use crate::host::{Snapshot, checked_crates, visible_impls};
use crate::scope::FilePosition;

/// A trait impl, with its neighbours in the specialization graph and the items that it does not
/// define.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct ImplDetails {
    /// The impl itself.
    #[serde(flatten)]
    pub this: ImplHeader,
    /// The impls that it specializes, nearest first. The first is its parent.
    pub ancestors: Vec<ImplHeader>,
    /// The impls that directly specialize it.
    pub children: Vec<ImplHeader>,
    /// The items that it must still define.
    pub required: Vec<OpenItem>,
    /// The items that it may define, but need not. An item that an ancestor has made final is in
    /// neither list.
    pub optional: Vec<OpenItem>,
}

/// The header of an impl.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct ImplHeader {
    /// Where the header is.
    #[serde(flatten)]
    pub place: Place,
    /// The header, as Rust.
    pub header: String,
}

/// An item of a trait that an impl does not define.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct OpenItem {
    /// The item's name.
    pub name: String,
    /// Where the item's name is in the trait.
    pub declaration: Place,
    /// The item's definition in the nearest ancestor of the impl, or else in the trait, if there is
    /// one.
    pub nearest: Option<Place>,
    /// The text of a definition to start from, with the impl's types filled in.
    pub stub: String,
    /// The other items that the impl must define if it defines this one, because they are in the
    /// same group.
    pub together_with: Vec<String>,
}

impl Snapshot {
    /// The innermost trait impl that contains `cursor`.
    pub fn impl_at(&self, cursor: &Cursor) -> Result<Option<ImplDetails>, Error> {
        self.run_query(|db| {
            let position = FilePosition::of(db, cursor)?;
            Ok(position.enclosing_items(db).into_iter().find_map(|def| match def {
                GenericDefId::ImplId(id) => impl_details(db, id),
                _ => None,
            }))
        })
    }
}

impl ImplHeader {
    fn of(db: &dyn Db, id: Impl) -> ImplHeader {
        ImplHeader {
            place: Place::of(db, locate::impl_span(db, id)),
            header: locate::impl_text(db, id),
        }
    }
}

fn impl_details(db: &dyn Db, written: ImplId) -> Option<ImplDetails> {
    let id = Impl::Written(written);
    let trait_id = impl_trait(db, id)?;
    let all = checked_crates(db).iter().flat_map(|it| visible_impls(db, *it, trait_id)).unique();
    let children = all.filter(|it| parent(db, *it) == Some(id)).map(|it| ImplHeader::of(db, it));
    let (required, optional) = open_items(db, written).into_iter().partition_map(|open| {
        let unit =
            open.nearest.iter().flat_map(|(owner, it)| assoc_items(db, *owner).atomic_unit(it));
        let others = unit.filter(|other| {
            other.name != open.item.name
                && assoc_items(db, Owner::Impl(id)).counterpart(other).is_none()
        });
        let item = OpenItem {
            name: open.item.name.as_str().to_owned(),
            declaration: Place::of(db, locate::name_span(db, open.item.id.into())),
            nearest: open
                .nearest
                .map(|(owner, it)| Place::of(db, locate::assoc_item_span(db, owner, it))),
            together_with: others.map(|it| it.name.as_str().to_owned()).collect(),
            stub: open.stub,
        };
        if open.is_required {
            itertools::Either::Left(item)
        } else {
            itertools::Either::Right(item)
        }
    });
    Some(ImplDetails {
        this: ImplHeader::of(db, id),
        ancestors: sinopia_rules::ancestors(db, id)
            .iter()
            .map(|it| ImplHeader::of(db, *it))
            .collect(),
        children: children.sorted_by(|a, b| a.place.cmp(&b.place)).collect(),
        required,
        optional,
    })
}
