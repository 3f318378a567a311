//! Describes the `default { }` group that contains a cursor.

use hir_def::GenericDefId;
use serde::Serialize;
use sinopia_ir::{AssocItem, AssocKind, GroupId, Impl, Owner};
use sinopia_lower::{GroupLayout, assoc_items};
use sinopia_source::Db;
use sinopia_source::groups::group_range;

use crate::data::{Cursor, Error, Place};
use crate::host::Snapshot;
use crate::scope::FilePosition;

/// A `default { }` group in a trait or an impl.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Group {
    /// The group's range, from `default` to the closing brace.
    #[serde(flatten)]
    pub place: Place,
    /// The names of the items in the group, including those in nested groups.
    pub members: Vec<String>,
    /// The items that an impl must define if it overrides any member. These are all the items that
    /// the outermost enclosing group defines.
    pub overridden_together: Vec<String>,
    /// The associated types and consts whose values may be assumed by the items directly in this
    /// group.
    pub assumes: Vec<String>,
}

impl Snapshot {
    /// The innermost `default { }` group that contains `cursor`.
    pub fn group_at(&self, cursor: &Cursor) -> Result<Option<Group>, Error> {
        self.run_query(|db| {
            let position = FilePosition::of(db, cursor)?;
            let mut owners = position.enclosing_items(db).into_iter().filter_map(|def| match def {
                GenericDefId::TraitId(id) => Some(Owner::Trait(id)),
                GenericDefId::ImplId(id) => Some(Owner::Impl(Impl::Written(id))),
                _ => None,
            });
            Ok(owners.find_map(|it| innermost_group(db, position, it)))
        })
    }
}

fn innermost_group(db: &dyn Db, position: FilePosition, owner: Owner) -> Option<Group> {
    // Groups are numbered in the order of their opening braces, so the outermost comes first.
    let groups = GroupLayout::of(db, owner).groups.into_iter().enumerate();
    let (enclosing, ranges): (Vec<_>, Vec<_>) = groups
        .filter_map(|(n, group)| {
            Some((
                GroupId(n),
                position.enclosing_range(db, group.marker.map(|it| group_range(&it)))?,
            ))
        })
        .unzip();
    let (outermost, innermost) = (enclosing.first()?, enclosing.last()?);
    let names = |wanted: &dyn Fn(&AssocItem) -> bool| {
        let list = assoc_items(db, owner).list.iter().filter(|it| wanted(it));
        list.map(|it| it.name.as_str().to_owned()).collect()
    };
    let is_visible = |it: &AssocItem| it.groups.last().is_some_and(|it| enclosing.contains(it));
    Some(Group {
        place: Place::of(db, position.span(db, *ranges.last()?)),
        members: names(&|it| it.groups.contains(innermost)),
        overridden_together: names(&|it| it.is_defined() && it.groups.contains(outermost)),
        assumes: names(&|it| it.is_defined() && it.kind() != AssocKind::Function && is_visible(it)),
    })
}
