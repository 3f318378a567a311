//! The names of impls and definitions in clauses and traces.

use itertools::Itertools;
use sinopia_ir::print::{item_name, trait_name};
use sinopia_ir::{DefId, Owner};
use sinopia_lower::{assoc_items, locate};
use sinopia_source::{Db, File, Project};

/// `impl@12` for the impl on line 12 of the root file, `impl@vec.rs:12` for one elsewhere, and
/// `impl@12::{Key, get}` for a definition with the rest of its group.
pub fn item_label(db: &dyn Db, id: DefId) -> String {
    match id {
        DefId::Owner(Owner::Trait(id)) => trait_name(db, id).to_owned(),
        DefId::Owner(Owner::Impl(id)) => {
            let span = locate::impl_span(db, id);
            if Project::get(db)
                .crates(db)
                .first()
                .is_some_and(|it| it.data(db).root_file_id == span.file)
            {
                return format!("impl@{}", span.line(db));
            }
            let file = File::of(db, span.file).path(db).file_name().unwrap_or_default();
            format!("impl@{}:{}", file.display(), span.line(db))
        }
        DefId::AssocItem(item) if let Some(owner) = Owner::of(db, item) => {
            let (prefix, members) = (item_label(db, DefId::Owner(owner)), assoc_items(db, owner));
            match members.get(item).filter(|it| !it.groups.is_empty()) {
                Some(member) if matches!(owner, Owner::Impl(_)) => {
                    format!(
                        "{prefix}::{{{}}}",
                        members.atomic_unit(member).map(|it| it.name.as_str()).format(", ")
                    )
                }
                _ => format!("{prefix}::{}", item_name(db, item)),
            }
        }
        other => format!("{other:?}"),
    }
}
