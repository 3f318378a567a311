//! An item that is not `default` is final: E0520.

use sinopia_ir::{Defaultness, Impl, Member, Owner};
use sinopia_lower::{impl_data, members};
use sinopia_rules::ancestors;

use crate::checker::Checker;
use crate::{Applicability, Diagnostic, Site};

impl Checker<'_> {
    /// The nearest ancestor that defines the item decides. A complete one that leaves it out has
    /// inherited it, and an inherited item is final.
    pub(super) fn finality(&mut self, id: Impl, member: &Member) {
        let db = self.db;
        let decides = |it: &Impl| {
            let own = members(db, Owner::Impl(*it));
            let is_complete = impl_data(db, *it).as_ref().is_some_and(|it| it.is_complete());
            (own.counterpart(member).is_some() || is_complete)
                .then(|| (*it, own.counterpart(member), own.is_open))
        };
        let Some((parent, definition, is_open)) = ancestors(db, id).iter().find_map(decides) else {
            return;
        };
        let name = member.name.as_str();
        let error = |why: &str| {
            let message = format!("`{name}` specializes an item from a parent `impl`, but {why}");
            Diagnostic::error("E0520", Site::Header(self.def), message)
                .label(format!("cannot specialize final item `{name}`"))
        };
        let error = match definition {
            Some(it) if it.defaultness == Defaultness::Final => {
                let error = error("that item is not marked `default`")
                    .also(Site::member(Owner::Impl(parent), it), "the parent's definition");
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
                .also(Site::Impl(parent), format!("this impl leaves `{name}` out"))
                .help(format!("to keep `{name}` open, define it as `default` in the parent")),
            _ => return,
        };
        self.report(error);
    }
}
