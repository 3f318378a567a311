//! An item that is not `default` is final: E0520.

use sinopia_ir::{AssocItem, Defaultness, Impl, Owner};
use sinopia_lower::{assoc_items, impl_data};
use sinopia_rules::ancestors;
use sinopia_source::Db;

use crate::checker::Checker;
use crate::diagnostic::{Applicability, Diagnostic, Site};

/// The nearest ancestor that defines the item decides whether it is final. A complete one that
/// leaves it out has inherited it, and an inherited item is final.
fn decider<'db>(
    db: &'db dyn Db,
    id: Impl,
    member: &AssocItem,
) -> Option<(Impl, Option<&'db AssocItem>)> {
    ancestors(db, id).iter().find_map(|&it| {
        let definition = assoc_items(db, Owner::Impl(it)).counterpart(member);
        let is_complete = impl_data(db, it).as_ref().is_some_and(|it| it.is_complete());
        (definition.is_some() || is_complete).then_some((it, definition))
    })
}

/// Whether the impls above `id` let it define `item`.
pub(super) fn is_open_below(db: &dyn Db, id: Impl, item: &AssocItem) -> bool {
    decider(db, id, item)
        .is_none_or(|(_, it)| it.is_some_and(|it| it.defaultness == Defaultness::Default))
}

impl Checker<'_> {
    pub(super) fn finality(&mut self, id: Impl, member: &AssocItem) {
        let db = self.db;
        let Some((parent, definition)) = decider(db, id, member) else { return };
        let is_open = assoc_items(db, Owner::Impl(parent)).has_unexpanded_macros;
        let name = member.name.as_str();
        let error = |why: &str| {
            let message = format!("`{name}` specializes an item from a parent `impl`, but {why}");
            Diagnostic::error("E0520", Site::Header(self.def), message)
                .label(format!("cannot specialize final item `{name}`"))
        };
        let error = match definition {
            Some(it) if it.defaultness == Defaultness::Final => {
                let error = error("that item is not marked `default`")
                    .label_at(Site::assoc_item(Owner::Impl(parent), it), "the parent's definition");
                match parent {
                    Impl::Written(_) if parent.krate(db) == self.krate => {
                        let edit = (Site::Before(it.id.into()), "default ".to_owned());
                        error.suggest(
                            format!("to specialize `{name}`, mark it `default` in the parent"),
                            [edit],
                            Applicability::MaybeIncorrect,
                        )
                    }
                    _ => error,
                }
            }
            None if !is_open => error("the parent inherits that item, which makes it final")
                .label_at(Site::Impl(parent), format!("this impl leaves `{name}` out"))
                .help(format!("to keep `{name}` open, define it as `default` in the parent")),
            _ => return,
        };
        self.report(error);
    }
}
