//! The `default { }` group around a position.

use hir_def::GenericDefId;
use serde::Serialize;
use sinopia_ir::{AssocItem, AssocKind, GroupId, Impl, Owner};
use sinopia_lower::{GroupLayout, assoc_items};
use sinopia_source::Db;
use sinopia_source::groups::extent;

use crate::data::{Cursor, Error, Place};
use crate::host::Snapshot;
use crate::scope::Spot;

/// A `default { }` group in a trait or an impl.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Group {
    /// From `default` to the closing brace.
    #[serde(flatten)]
    pub place: Place,
    /// The items in it, those of inner groups included.
    pub members: Vec<String>,
    /// The items that an impl must define if it overrides one of those: all that the outermost
    /// group around it defines.
    pub overridden_together: Vec<String>,
    /// The types and consts whose values its own items may assume.
    pub assumes: Vec<String>,
}

impl Snapshot {
    /// The innermost group around `cursor`.
    pub fn group_at(&self, cursor: &Cursor) -> Result<Option<Group>, Error> {
        self.ask(|db| {
            let spot = Spot::of(db, cursor)?;
            let mut owners = spot.items(db).into_iter().filter_map(|it| match it {
                GenericDefId::TraitId(id) => Some(Owner::Trait(id)),
                GenericDefId::ImplId(id) => Some(Owner::Impl(Impl::Written(id))),
                _ => None,
            });
            Ok(owners.find_map(|it| innermost(db, spot, it)))
        })
    }
}

fn innermost(db: &dyn Db, spot: Spot, owner: Owner) -> Option<Group> {
    // Groups are numbered as they open, so the outermost comes first.
    let groups = GroupLayout::of(db, owner).groups.into_iter().enumerate();
    let (around, ranges): (Vec<_>, Vec<_>) = groups
        .filter_map(|(n, it)| Some((GroupId(n), spot.around(db, it.mark.map(|it| extent(&it)))?)))
        .unzip();
    let (outermost, own) = (around.first()?, around.last()?);
    let names = |wanted: &dyn Fn(&AssocItem) -> bool| {
        let list = assoc_items(db, owner).list.iter().filter(|it| wanted(it));
        list.map(|it| it.name.as_str().to_owned()).collect()
    };
    let is_visible = |it: &AssocItem| it.groups.last().is_some_and(|it| around.contains(it));
    Some(Group {
        place: Place::of(db, spot.span(db, *ranges.last()?)),
        members: names(&|it| it.groups.contains(own)),
        overridden_together: names(&|it| it.is_defined() && it.groups.contains(outermost)),
        assumes: names(&|it| it.is_defined() && it.kind() != AssocKind::Function && is_visible(it)),
    })
}
