//! E0520: an impl may not define an item that one of its ancestors has made final.

use sinopia_ir::{AssocItem, Impl, Owner};
use sinopia_lower::{assoc_items, impl_trait};
use sinopia_rules::finalizing_ancestor;

use crate::checker::Checker;
use crate::diagnostic::{Applicability, Diagnostic, Site};

impl Checker<'_> {
    pub(super) fn check_finality(&mut self, id: Impl, member: &AssocItem) {
        let db = self.db;
        let declared =
            impl_trait(db, id).and_then(|it| assoc_items(db, Owner::Trait(it)).counterpart(member));
        let Some(declared) = declared else { return };
        let Some(parent) = finalizing_ancestor(db, &mut self.solver, id, declared.id) else {
            return;
        };
        let name = member.name.as_str();
        let error = |reason: &str| {
            let message =
                format!("`{name}` specializes an item from a parent `impl`, but {reason}");
            Diagnostic::error("E0520", Site::Header(self.def), message)
                .label(format!("cannot specialize final item `{name}`"))
        };
        let error = match assoc_items(db, Owner::Impl(parent)).counterpart(member) {
            Some(definition) => {
                let error = error("that item is not marked `default`").label_at(
                    Site::assoc_item(Owner::Impl(parent), definition),
                    "the parent's definition",
                );
                match parent {
                    Impl::Written(_) if parent.krate(db) == self.krate => {
                        let edit = (Site::Before(definition.id.into()), "default ".to_owned());
                        error.suggest(
                            format!("to specialize `{name}`, mark it `default` in the parent"),
                            [edit],
                            Applicability::MaybeIncorrect,
                        )
                    }
                    _ => error,
                }
            }
            None => error("the parent inherits that item, which makes it final")
                .label_at(Site::Impl(parent), format!("this impl leaves `{name}` out"))
                .help(format!("to keep `{name}` open, define it as `default` in the parent")),
        };
        self.report(error);
    }
}
